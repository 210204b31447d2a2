"""The models behind the project manager's tables. They hold plain text, which no view takes for markup."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import QAbstractTableModel, QObject, Qt, Signal
from PySide6.QtGui import QFont

from metamorpho_tm.wordcount.report import COLUMNS, MOST_RATE, Band, Table
from metamorpho_ui.models.segments import ROOT, Index

Role = Qt.ItemDataRole

RATE_COLUMN = COLUMNS.index("Rate %")
_LONGEST_CELL = 400


class TextTable(QAbstractTableModel):
    def __init__(self, headers: Sequence[str], parent: QObject, numbers: Sequence[int] = ()) -> None:
        """`numbers` are the columns that are set flush right."""
        super().__init__(parent)
        self._headers, self._numbers = headers, numbers
        self.rows: list[Sequence[str]] = []

    def show(self, rows: Sequence[Sequence[str]]) -> None:
        self.beginResetModel()
        self.rows = list(rows)
        self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._headers)

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        if role == Role.TextAlignmentRole:
            return self._alignment(index.column())
        if role not in (Role.DisplayRole, Role.AccessibleTextRole, Role.ToolTipRole):
            return None
        text = self.rows[index.row()][index.column()]
        if role == Role.ToolTipRole:
            return f"<p>{escape(text)}</p>" if text and index.column() not in self._numbers else None
        return text[:_LONGEST_CELL].replace("\n", "↵")

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> object:
        if orientation is Qt.Orientation.Horizontal and role == Role.TextAlignmentRole:
            return self._alignment(section)
        return self._headers[section] if orientation is Qt.Orientation.Horizontal and role == Role.DisplayRole else None

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        side = Qt.AlignmentFlag.AlignRight if column in self._numbers else Qt.AlignmentFlag.AlignLeft
        return side | Qt.AlignmentFlag.AlignVCenter


class CountTable(TextTable):
    """A word count whose rates can be typed over."""

    rate_entered = Signal(str, float)
    """The band, and its new rate."""
    refused = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(COLUMNS, parent, range(1, len(COLUMNS)))

    def show_count(self, table: Table) -> None:
        """Keeps the selection, and a rate that is being typed."""
        rows: list[Sequence[str]] = [line.texts for line in table.lines]
        if not table.composites:
            rows.append(("Composites add", "–", "–", "–", "", "–"))
        if not self.rows:
            self.show(rows)
            return
        self.rows = rows
        self.dataChanged.emit(self.index(0, 0), self.index(len(rows) - 1, len(COLUMNS) - 1))

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable if _is_rate(index) else super().flags(index)

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        if role == Role.FontRole and (index.row() == len(Band) or _is_rate(index)):
            font = QFont()
            font.setBold(not _is_rate(index))
            font.setUnderline(_is_rate(index))
            return font
        return super().data(index, Role.DisplayRole if role == Role.EditRole else role)

    def setData(self, index: Index, value: object, role: int = Role.EditRole) -> bool:
        try:
            rate = float(str(value).strip().removesuffix("%").replace(",", "."))
        except ValueError:
            rate = -1
        if not 0 <= rate <= MOST_RATE:
            self.refused.emit(f"A rate is a number from 0 to {MOST_RATE}, not “{value}”.")
            return False
        self.rate_entered.emit(list(Band)[index.row()].value, rate)
        return True


def _is_rate(index: Index) -> bool:
    return index.column() == RATE_COLUMN and index.row() < len(Band)
