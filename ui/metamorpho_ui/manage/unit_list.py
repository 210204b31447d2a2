"""The browser's tabs for units, skeletons and noun phrases."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.memory.browsing import Entry, Listing, Page, Search
from metamorpho_tm.progress import Progress
from metamorpho_ui.i18n import counted, tr
from metamorpho_ui.manage import tasks
from metamorpho_ui.manage.editors import PhraseEditor, UnitEditor, unlinked
from metamorpho_ui.manage.jobs import JobBar
from metamorpho_ui.manage.paged_list import PagedList
from metamorpho_ui.manage.widgets import ask_where_to_write, confirm, export_report, local_time
from metamorpho_ui.workers.tasks import Exported

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_NAMES: dict[Listing, str] = {"units": tr("Units"), "skeletons": tr("Skeletons"), "noun_phrases": tr("Noun phrases")}
_FILTERS = {
    "all": tr("All units"),
    "confirmed": tr("Confirmed or edited"),
    "imported": tr("Only imported"),
    "aligned": tr("Aligned, not reviewed"),
    "several": tr("With several translations"),
    "waiting": tr("Not analysed yet"),
}
_COSTS: dict[Listing, str] = {
    "units": tr("Skeletons and noun phrases go with their units. This cannot be undone."),
    "skeletons": tr("The noun phrases in the slots are unlinked for good. The units stay."),
    "noun_phrases": tr("The links are removed for good. The units stay."),
}
_MADE = tr("Made by {name} on {date}."), tr("Made by {name}."), tr("Made on {date}.")
_CHANGED = tr("Changed by {name} on {date}."), tr("Changed by {name}."), tr("Changed on {date}.")


class UnitList(PagedList[Entry]):
    def __init__(self, listing: Listing, window: "MainWindow", bar: JobBar) -> None:
        filters = {key: label for key, label in _FILTERS.items() if listing == "units" or key != "waiting"}
        super().__init__(_NAMES[listing], (tr("Origin"), tr("By"), tr("Date")), filters, window, bar)
        self._listing = listing
        self._filter_count = len(filters)
        if listing == "units":
            self.review = self._add_action(
                tr("Mark &Reviewed"), self._review, lambda count: bool(count and self._selected_aligned())
            )
            self.review.setToolTip(tr("Lifts the penalty from the selected aligned units"))
        self.export_selected = self._add_action(tr("Export Se&lected…"), self._export_selected, bool)
        self.export_found = self._add_action(
            tr("Export &All Found…"), self._export_found, lambda _: bool(self.model.rows)
        )
        if listing != "units":
            for action in (self.export_selected, self.export_found):
                action.setToolTip(tr("Writes the units that they come from"))

    def show_import(self, import_id: int, name: str) -> None:
        self.only.removeItem(self._filter_count)
        self.only.addItem(tr("From {file}").format(file=name[:40]), import_id)
        self.only.setCurrentIndex(self._filter_count)
        self.text.clear()
        self.search()

    def _finder(self, search: Search, start: int) -> Callable[[TranslationMemory, Progress], Page[Entry]]:
        return partial(tasks.find, self._listing, search, start)

    def _cells(self, entry: Entry) -> Sequence[str]:
        unit = entry.unit
        origin = tr("Confirmed") if unit.confirmed else tr("Aligned") if unit.aligned else tr("Imported")
        date = local_time(unit.changed or unit.created)
        return str(entry.source), str(entry.target), origin, unit.changer or unit.creator, date

    def _describe(self, entry: Entry) -> str:
        unit = entry.unit
        facts = (
            tr("Unit {number}.").format(number=unit.id),
            _event(_MADE, unit.creator, unit.created),
            _event(_CHANGED, unit.changer, unit.changed),
            tr("From aligned documents, and not reviewed yet.") if unit.aligned else "",
        )
        return f"{unit.source}\n{unit.target}\n{' '.join(filter(None, facts))}"

    def _edit(self, entry: Entry) -> None:
        if self._listing == "noun_phrases":
            PhraseEditor(entry.unit, entry.pairs[0], self._workspace, self).open()
        else:
            UnitEditor(entry.unit, self._workspace, self).open()

    def _delete(self, entries: list[Entry]) -> None:
        what = _how_many(self._listing, len(entries))
        task: Callable[[Path, Progress], object]
        if self._listing == "units":
            task = partial(tasks.delete_units, [entry.unit.id for entry in entries])
        else:
            pairs = [(entry.unit.id, unlinked(pair)) for entry in entries for pair in entry.pairs]
            task = partial(tasks.correct_phrases, pairs)
        start = partial(
            self._bar.run, tr("Deleting"), task, lambda _: self._bar.tell(tr("Deleted {entries}.").format(entries=what))
        )
        confirm(self, tr("Delete {entries}?").format(entries=what), _COSTS[self._listing], tr("Delete"), start)

    def _selected_aligned(self) -> list[int]:
        return [entry.unit.id for entry in self.selection() if entry.unit.aligned]

    def _review(self) -> None:
        task = partial(tasks.mark_reviewed, self._selected_aligned(), self._workspace.author)
        self._bar.run(
            tr("Marking"),
            task,
            lambda count: self._bar.tell(
                counted(count, tr("Marked {count} unit as reviewed."), tr("Marked {count} units as reviewed."))
            ),
        )
        self.table.setFocus()

    def _export_selected(self) -> None:
        self._export(partial(tasks.export_units, [entry.unit.id for entry in self.selection()]))

    def _export_found(self) -> None:
        self._export(partial(tasks.export_found, self._listing, self._shown_search))

    def _export(self, task: Callable[[Path, Path, Progress], Exported]) -> None:
        def start(out: Path) -> None:
            self._bar.run(
                tr("Exporting {file}").format(file=out.name),
                partial(task, out),
                lambda done: self._bar.tell(export_report(out, done)),
            )

        ask_where_to_write(self._window, self, tr("selection.tmx"), "TMX (*.tmx *.tmx.gz)", start, self._bar.warn)


def _event(sentences: tuple[str, str, str], name: str, date: str) -> str:
    both, named, dated = sentences
    sentence = both if name and date else named if name else dated if date else ""
    return sentence.format(name=name, date=date and local_time(date))


def _how_many(listing: Listing, count: int) -> str:
    if listing == "units":
        return counted(count, tr("{count} unit"), tr("{count} units"))
    if listing == "skeletons":
        return counted(count, tr("{count} skeleton"), tr("{count} skeletons"))
    return counted(count, tr("{count} noun phrase"), tr("{count} noun phrases"))
