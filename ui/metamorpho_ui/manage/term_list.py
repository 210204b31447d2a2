"""The browser's tab for the termbase."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.memory.browsing import Page, Search, TermEntry
from metamorpho_tm.progress import Progress
from metamorpho_ui.manage import tasks
from metamorpho_ui.manage.editors import TERM_KINDS, TermEditor, kind_of
from metamorpho_ui.manage.jobs import JobBar
from metamorpho_ui.manage.paged_list import PagedList
from metamorpho_ui.manage.widgets import confirm
from metamorpho_ui.models.reports import counted

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_FILTERS = {"all": "All entries", "terms": "Terms", "forbidden": "Forbidden", "dictionary": "Dictionary entries"}


class TermList(PagedList[TermEntry]):
    def __init__(self, window: "MainWindow", bar: JobBar) -> None:
        super().__init__("Terms", ("Kind",), _FILTERS, window, bar)
        self.add = self._add_action("&Add…", lambda: self._edit(None), lambda _: True)
        self.details.setFixedHeight(2 * self.fontMetrics().height() + 12)

    def _finder(self, search: Search, start: int) -> Callable[[TranslationMemory, Progress], Page[TermEntry]]:
        return partial(tasks.find_terms, search, start)

    def _cells(self, entry: TermEntry) -> Sequence[str]:
        term = entry.term
        return term.source or "(anywhere)", term.target, "✗ " * term.forbidden + TERM_KINDS[kind_of(term)]

    def _describe(self, entry: TermEntry) -> str:
        term = entry.term
        if term.forbidden:
            return f"“{term.target}” must not be used {f'for “{term.source}”' if term.source else 'anywhere'}."
        verb = "may" if term.general else "must"
        return f"“{term.source}” {verb} be translated as “{term.target}”."

    def _edit(self, entry: TermEntry | None) -> None:
        TermEditor(entry, self._workspace, self).open()

    def _delete(self, entries: list[TermEntry]) -> None:
        what = counted(len(entries), "term")
        task = partial(tasks.delete_terms, [entry.id for entry in entries])
        start = partial(self._bar.run, "Deleting", task, lambda _: self._bar.tell(f"Deleted {what}."))
        confirm(self, f"Delete {what}?", "This cannot be undone.", "Delete", start)
