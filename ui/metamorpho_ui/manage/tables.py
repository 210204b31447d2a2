"""The models that tables share. They hold plain text, which no view takes for markup."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import QAbstractTableModel, QObject, Qt

from metamorpho_ui.models.segments import ROOT, Index

Role = Qt.ItemDataRole

_LONGEST_CELL = 400


class HeadedTable(QAbstractTableModel):
    """A subclass supplies the rows."""

    def __init__(self, headers: Sequence[str], parent: QObject | None) -> None:
        super().__init__(parent)
        self._headers = headers

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._headers)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> object:
        return self._headers[section] if orientation is Qt.Orientation.Horizontal and role == Role.DisplayRole else None


class TextTable(HeadedTable):
    def __init__(self, headers: Sequence[str], parent: QObject, numbers: Sequence[int] = ()) -> None:
        """`numbers` are the columns that are set flush right."""
        super().__init__(headers, parent)
        self._numbers = numbers
        self.rows: list[Sequence[str]] = []

    def show(self, rows: Sequence[Sequence[str]]) -> None:
        self.beginResetModel()
        self.rows = list(rows)
        self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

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
        return super().headerData(section, orientation, role)

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        side = Qt.AlignmentFlag.AlignRight if column in self._numbers else Qt.AlignmentFlag.AlignLeft
        return side | Qt.AlignmentFlag.AlignVCenter
