"""The rows that the grid shows: all of the document's, or those that a filter has let through."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import chain

from PySide6.QtCore import QAbstractTableModel, QObject, Qt

from metamorpho_ui.models.segments import ROOT, Column, Index, SegmentModel


class ShownRows(QAbstractTableModel):
    """A line is a place in the grid, and a number a place in the document.

    Qt's own proxy would call into Python for each of the rows, and would hide a row while it is being edited.
    """

    def __init__(self, segments: SegmentModel, parent: QObject) -> None:
        super().__init__(parent)
        self._segments = segments
        self.numbers: Sequence[int] = range(segments.rowCount())

    @property
    def filtered(self) -> bool:
        return len(self.numbers) < self._segments.rowCount()

    def show(self, numbers: Sequence[int] | None) -> None:
        """In ascending order. None shows every row."""
        self.beginResetModel()
        self.numbers = range(self._segments.rowCount()) if numbers is None else numbers
        self.endResetModel()

    def line_of(self, number: int) -> int:
        """For a hidden row, the line of the next one that is shown."""
        return bisect_left(self.numbers, number)

    def shows(self, number: int) -> bool:
        line = self.line_of(number)
        return line < len(self.numbers) and self.numbers[line] == number

    def next_unconfirmed(self, number: int) -> int | None:
        """The first one after this row, going on from the top when the end is reached."""
        line, rows = self.line_of(number + 1), self._segments.rows()
        return next((other for other in chain(self.numbers[line:], self.numbers[:line]) if not rows[other].done), None)

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.numbers)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(Column)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        return self._segments.cell(self.numbers[index.row()], index.column(), role) if index.isValid() else None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> str | None:
        return self._segments.headerData(section, orientation, role)
