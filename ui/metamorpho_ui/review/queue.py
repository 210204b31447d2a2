"""The unconfirmed segments that have a composite, least certain first. It fills in the background."""

from bisect import bisect_left
from functools import partial

from PySide6.QtCore import QObject, Qt, Signal

from metamorpho_tm.project.review import MT_CERTAINTY
from metamorpho_tm.project.rows import Row
from metamorpho_ui.i18n import tr
from metamorpho_ui.manage.tables import HeadedTable
from metamorpho_ui.memory_link import MemoryLink
from metamorpho_ui.models.segments import ROOT, Index, SegmentModel
from metamorpho_ui.review import tasks
from metamorpho_ui.review.backlog import Backlog

_HEADERS = (tr("Score"), "#", tr("Source"))


class QueueModel(HeadedTable):
    """It keeps only scores. A composite is made when it is shown, so it follows every decision before it."""

    progressed = Signal()

    def __init__(self, segments: SegmentModel, memory: MemoryLink, parent: QObject) -> None:
        super().__init__(_HEADERS, parent)
        self._segments = segments
        self._entries: list[tuple[int, int]] = []
        self._scores: dict[int, int] = {}
        self._running = False
        self.backlog: Backlog[int | None] = Backlog(
            segments, memory, lambda rows: partial(tasks.certainties, memory.project, rows), self._take
        )
        segments.modelReset.connect(self._start_afresh)
        segments.rows_changed.connect(self._drop_settled)

    def number_at(self, place: int) -> int:
        return self._entries[place][1]

    def fill(self) -> None:
        """Goes over the document once more, since the memory may have learned something."""
        self._running = True
        self.backlog.resume()
        self.backlog.add(number for number, row in enumerate(self._segments.rows()) if _waits(row))
        self.progressed.emit()

    def stop(self) -> None:
        self._running = False
        self.backlog.clear()

    def set_score(self, number: int, score: int | None) -> None:
        """None takes the row out."""
        old = self._scores.pop(number, None)
        start = bisect_left(self._entries, (old or 0, number))
        if score is None:
            if old is not None:
                self.beginRemoveRows(ROOT, start, start)
                del self._entries[start]
                self.endRemoveRows()
            return
        self._scores[number] = score
        end = bisect_left(self._entries, (score, number))
        if old is None:
            self.beginInsertRows(ROOT, end, end)
            self._entries.insert(end, (score, number))
            self.endInsertRows()
        elif end in (start, start + 1):
            self._entries[start] = score, number
            self.dataChanged.emit(self.index(start, 0), self.index(start, 0))
        else:
            self.beginMoveRows(ROOT, start, start, ROOT, end)
            del self._entries[start]
            self._entries.insert(end - (end > start), (score, number))
            self.endMoveRows()

    def _take(self, results: list[tuple[int, int | None]]) -> None:
        for number, score in results:
            self.set_score(number, score if _waits(self._segments.row(number)) else None)
        self.progressed.emit()

    def _drop_settled(self, numbers: list[int]) -> None:
        for number in numbers:
            if number in self._scores and not _waits(self._segments.row(number)):
                self.set_score(number, None)

    def _start_afresh(self) -> None:
        self.backlog.clear()
        self.beginResetModel()
        self._entries, self._scores = [], {}
        self.endResetModel()
        if self._running:
            self.fill()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._entries)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole) or not index.isValid():
            return None
        score, number = self._entries[index.row()]
        return (
            tr("MT") if score == MT_CERTAINTY else f"{score}%",
            str(number + 1),
            self._segments.row(number).source.text,
        )[index.column()]


def _waits(row: Row) -> bool:
    return not (row.confirmed or row.locked)
