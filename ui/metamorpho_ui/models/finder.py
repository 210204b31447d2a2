"""Goes through a document's rows to filter, find and replace, a few milliseconds at a time."""

import time
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from PySide6.QtCore import QObject, QTimer, Signal

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project.rows import Change, Row, Status
from metamorpho_tm.project.search import Search
from metamorpho_ui.i18n import number, tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.models.segments import STATUS_NAMES, Column, SegmentModel

_SLICE_S = 0.008

# A comment is found under the status column, which bears its mark.
PLACES = {
    tr("in both languages"): (Column.SOURCE, Column.TARGET),
    tr("in the source"): (Column.SOURCE,),
    tr("in the translation"): (Column.TARGET,),
    tr("in comments"): (Column.STATUS,),
}

Test = Callable[[Row], object]


def _repeated(segments: SegmentModel) -> Test:
    counts = Counter(row.source.text for row in segments.rows())
    return lambda row: counts[row.source.text] > 1


def _having(status: Status) -> Callable[[SegmentModel], Test]:
    return lambda _: lambda row: row.status is status


ALL = tr("All segments")
FILTERS: dict[str, Callable[[SegmentModel], Test]] = {
    ALL: lambda _: lambda row: True,
    tr("Unconfirmed"): lambda _: lambda row: not row.done,
    **{name: _having(status) for status, name in STATUS_NAMES.items()},
    tr("With a comment"): lambda _: lambda row: row.comment,
    tr("With a warning"): lambda segments: lambda row: segments.findings(row.id),
    tr("Filled in, not checked"): lambda _: lambda row: row.automatic,
    tr("Repeated"): _repeated,
}


@dataclass(frozen=True)
class Query:
    search: Search | None = None
    columns: tuple[Column, ...] = (Column.SOURCE, Column.TARGET)
    filter: str = ALL

    def spans(self, row: Row, column: Column) -> list[tuple[int, int]]:
        text = ("", row.source.text, row.target.text, row.comment)[column]
        return self.search.spans(text) if self.search and text and column in self.columns else []


class Finder(QObject):
    found = Signal(list, list)
    """The numbers of the rows that pass the filter, and of those among them that have the text."""
    replaced = Signal(str)
    """A report."""
    failed = Signal(str)

    def __init__(self, segments: SegmentModel, parent: QObject) -> None:
        super().__init__(parent)
        self._segments = segments
        self._work: Iterator[None] = iter(())
        self._timer = QTimer(self, interval=0)
        self._timer.timeout.connect(self._go_on)
        segments.modelAboutToBeReset.connect(self.stop)

    @property
    def busy(self) -> bool:
        return self._timer.isActive()

    def stop(self) -> None:
        self._timer.stop()

    def find(self, query: Query) -> None:
        self._start(self._finding(query))

    def replace_all(self, query: Query, replacement: str) -> None:
        """In the translations that pass the filter, as one step of undo. If it fails or is stopped, none changes."""
        if query.search:
            self._start(self._replacing(query.search, FILTERS[query.filter](self._segments), replacement))

    def _start(self, work: Iterator[None]) -> None:
        self._work = work
        self._timer.start()
        self._go_on()

    def _go_on(self) -> None:
        deadline = time.perf_counter() + _SLICE_S
        try:
            for _ in self._work:
                if time.perf_counter() > deadline:
                    return
        except MetaMorphoError as error:
            self.stop()
            self.failed.emit(tr_message(str(error)))

    def _finding(self, query: Query) -> Iterator[None]:
        passes, passed, matched = FILTERS[query.filter](self._segments), [], []
        for place, row in enumerate(self._segments.rows()):
            if passes(row):
                passed.append(place)
                if not query.search or any(query.spans(row, column) for column in query.columns):
                    matched.append(place)
            yield
        self.stop()
        self.found.emit(passed, matched)

    def _replacing(self, search: Search, passes: Test, replacement: str) -> Iterator[None]:
        planned, locked, tagged = [], 0, 0
        rows = self._segments.rows()
        for place, row in enumerate(rows):
            if row.target.text and passes(row):
                result = search.replace(row.target, replacement)
                if row.locked:
                    locked += result.count + result.skipped
                else:
                    tagged += result.skipped
                    if result.segment != row.target:
                        planned.append((place, row, Change(row.id, result.segment), result.count))
            yield
        self.stop()
        # What was typed meanwhile is kept.
        valid = [(change, count) for place, row, change, count in planned if rows[place] is row]
        changed = self._segments.apply((change for change, _ in valid), tr("the replacement"))
        report = [
            tr("Replaced: {count}. Segments changed: {changed}.").format(
                count=number(sum((count for _, count in valid))), changed=number(changed)
            )
        ]
        report += [tr("Left in locked segments: {count}.").format(count=number(locked))] if locked else []
        report += [tr("Left because of a tag within: {count}.").format(count=number(tagged))] if tagged else []
        self.replaced.emit(" ".join(report))
