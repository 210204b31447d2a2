"""The browser's tab for the termbase."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.memory.browsing import Page, Search, TermEntry
from metamorpho_tm.progress import Progress
from metamorpho_ui.i18n import counted, tr
from metamorpho_ui.manage import tasks
from metamorpho_ui.manage.editors import TERM_KINDS, TermEditor, kind_of
from metamorpho_ui.manage.jobs import JobBar
from metamorpho_ui.manage.paged_list import PagedList
from metamorpho_ui.manage.widgets import confirm

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_FILTERS = {
    "all": tr("All entries"),
    "terms": tr("Terms"),
    "forbidden": tr("Forbidden"),
    "dictionary": tr("Dictionary entries"),
}


class TermList(PagedList[TermEntry]):
    def __init__(self, window: "MainWindow", bar: JobBar) -> None:
        super().__init__(tr("Terms"), (tr("Kind"),), _FILTERS, window, bar)
        self.add = self._add_action(tr("&Add…"), lambda: self._edit(None), lambda _: True)
        self.details.setFixedHeight(2 * self.fontMetrics().height() + 12)

    def _finder(self, search: Search, start: int) -> Callable[[TranslationMemory, Progress], Page[TermEntry]]:
        return partial(tasks.find_terms, search, start)

    def _cells(self, entry: TermEntry) -> Sequence[str]:
        term = entry.term
        return term.source or tr("(anywhere)"), term.target, "✗ " * term.forbidden + TERM_KINDS[kind_of(term)]

    def _describe(self, entry: TermEntry) -> str:
        term = entry.term
        if term.forbidden and term.source:
            return tr("“{target}” must not be used for “{source}”.").format(target=term.target, source=term.source)
        if term.forbidden:
            return tr("“{target}” must not be used anywhere.").format(target=term.target)
        if term.general:
            return tr("“{source}” may be translated as “{target}”.").format(source=term.source, target=term.target)
        return tr("“{source}” must be translated as “{target}”.").format(source=term.source, target=term.target)

    def _edit(self, entry: TermEntry | None) -> None:
        TermEditor(entry, self._workspace, self).open()

    def _delete(self, entries: list[TermEntry]) -> None:
        what = counted(len(entries), tr("{count} term"), tr("{count} terms"))
        task = partial(tasks.delete_terms, [entry.id for entry in entries])
        start = partial(
            self._bar.run, tr("Deleting"), task, lambda _: self._bar.tell(tr("Deleted {entries}.").format(entries=what))
        )
        confirm(self, tr("Delete {entries}?").format(entries=what), tr("This cannot be undone."), tr("Delete"), start)
