"""The browser's tabs for units, skeletons and noun phrases."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.memory.browsing import Entry, Listing, Page, Search
from metamorpho_tm.progress import Progress
from metamorpho_ui.manage import tasks
from metamorpho_ui.manage.editors import PhraseEditor, UnitEditor, unlinked
from metamorpho_ui.manage.jobs import JobBar
from metamorpho_ui.manage.paged_list import PagedList
from metamorpho_ui.manage.widgets import ask_where_to_write, confirm, local_time
from metamorpho_ui.models.reports import counted
from metamorpho_ui.workers.tasks import Exported

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_NOUNS: dict[Listing, str] = {"units": "unit", "skeletons": "skeleton", "noun_phrases": "noun phrase"}
_FILTERS = {
    "all": "All units",
    "confirmed": "Confirmed or edited",
    "imported": "Only imported",
    "aligned": "Aligned, not reviewed",
    "several": "With several translations",
    "waiting": "Not analysed yet",
}
_COSTS: dict[Listing, str] = {
    "units": "Skeletons and noun phrases go with their units. This cannot be undone.",
    "skeletons": "The noun phrases in the slots are unlinked for good. The units stay.",
    "noun_phrases": "The links are removed for good. The units stay.",
}


class UnitList(PagedList[Entry]):
    def __init__(self, listing: Listing, window: "MainWindow", bar: JobBar) -> None:
        filters = {key: label for key, label in _FILTERS.items() if listing == "units" or key != "waiting"}
        super().__init__(f"{_NOUNS[listing].capitalize()}s", ("Origin", "By", "Date"), filters, window, bar)
        self._listing = listing
        self._filter_count = len(filters)
        if listing == "units":
            self.review = self._add_action(
                "Mark &Reviewed", self._review, lambda count: bool(count and self._selected_aligned())
            )
            self.review.setToolTip("Lifts the penalty from the selected aligned units")
        self.export_selected = self._add_action("Export Se&lected…", self._export_selected, bool)
        self.export_found = self._add_action("Export &All Found…", self._export_found, lambda _: bool(self.model.rows))
        if listing != "units":
            for action in (self.export_selected, self.export_found):
                action.setToolTip("Writes the units that they come from")

    def show_import(self, import_id: int, name: str) -> None:
        self.only.removeItem(self._filter_count)
        self.only.addItem(f"From {name[:40]}", import_id)
        self.only.setCurrentIndex(self._filter_count)
        self.text.clear()
        self.search()

    def _finder(self, search: Search, start: int) -> Callable[[TranslationMemory, Progress], Page[Entry]]:
        return partial(tasks.find, self._listing, search, start)

    def _cells(self, entry: Entry) -> Sequence[str]:
        unit = entry.unit
        origin = "Confirmed" if unit.confirmed else "Aligned" if unit.aligned else "Imported"
        date = local_time(unit.changed or unit.created)
        return str(entry.source), str(entry.target), origin, unit.changer or unit.creator, date

    def _describe(self, entry: Entry) -> str:
        unit = entry.unit
        history = [
            " ".join(filter(None, (verb, name and f"by {name}", date and f"on {local_time(date)}"))) + "."
            for verb, name, date in (("Made", unit.creator, unit.created), ("Changed", unit.changer, unit.changed))
            if name or date
        ]
        history += ["From aligned documents, and not reviewed yet."] * unit.aligned
        return f"{unit.source}\n{unit.target}\n{' '.join([f'Unit {unit.id}.', *history])}"

    def _edit(self, entry: Entry) -> None:
        if self._listing == "noun_phrases":
            PhraseEditor(entry.unit, entry.pairs[0], self._workspace, self).open()
        else:
            UnitEditor(entry.unit, self._workspace, self).open()

    def _delete(self, entries: list[Entry]) -> None:
        what = counted(len(entries), _NOUNS[self._listing])
        task: Callable[[Path, Progress], object]
        if self._listing == "units":
            task = partial(tasks.delete_units, [entry.unit.id for entry in entries])
        else:
            pairs = [(entry.unit.id, unlinked(pair)) for entry in entries for pair in entry.pairs]
            task = partial(tasks.correct_phrases, pairs)
        start = partial(self._bar.run, "Deleting", task, lambda _: self._bar.tell(f"Deleted {what}."))
        confirm(self, f"Delete {what}?", _COSTS[self._listing], "Delete", start)

    def _selected_aligned(self) -> list[int]:
        return [entry.unit.id for entry in self.selection() if entry.unit.aligned]

    def _review(self) -> None:
        task = partial(tasks.mark_reviewed, self._selected_aligned(), self._workspace.author)
        self._bar.run("Marking", task, lambda count: self._bar.tell(f"Marked {counted(count, 'unit')} as reviewed."))
        self.table.setFocus()

    def _export_selected(self) -> None:
        self._export(partial(tasks.export_units, [entry.unit.id for entry in self.selection()]))

    def _export_found(self) -> None:
        self._export(partial(tasks.export_found, self._listing, self._shown_search))

    def _export(self, task: Callable[[Path, Path, Progress], Exported]) -> None:
        def start(out: Path) -> None:
            self._bar.run(
                f"Exporting {out.name}",
                partial(task, out),
                lambda done: self._bar.tell("\n".join([f"Wrote {counted(done[0], 'unit')} to {out}.", *done[1][:3]])),
            )

        ask_where_to_write(self._window, self, "selection.tmx", "TMX (*.tmx *.tmx.gz)", start, self._bar.warn)
