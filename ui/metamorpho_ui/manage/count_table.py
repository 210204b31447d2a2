"""A word count as a table."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QFont

from metamorpho_tm.wordcount.report import COLUMNS, MOST_RATE, Band, Line, Table
from metamorpho_ui.i18n import number, tr
from metamorpho_ui.manage.tables import TextTable
from metamorpho_ui.messages import tr_message
from metamorpho_ui.models.segments import Index

Role = Qt.ItemDataRole

RATE_COLUMN = COLUMNS.index("Rate %")


class CountTable(TextTable):
    """A word count whose rates can be typed over."""

    rate_entered = Signal(str, float)
    """The band, and its new rate."""
    refused = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__([tr_message(title) for title in COLUMNS], parent, range(1, len(COLUMNS)))

    def show_count(self, table: Table) -> None:
        """Keeps the selection, and a rate that is being typed."""
        rows: list[Sequence[str]] = [_cells(line) for line in table.lines]
        if not table.composites:
            rows.append((tr_message("Composites add"), "–", "–", "–", "", "–"))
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
            self.refused.emit(
                tr("A rate is a number from 0 to {most}, not “{value}”.").format(most=MOST_RATE, value=value)
            )
            return False
        self.rate_entered.emit(list(Band)[index.row()].value, rate)
        return True


def _is_rate(index: Index) -> bool:
    return index.column() == RATE_COLUMN and index.row() < len(Band)


def _cells(line: Line) -> Sequence[str]:
    counts = map(number, (line.tally.segments, line.tally.words, line.tally.characters))
    rate = "" if line.rate is None else number(line.rate, len(f"{line.rate:g}".partition(".")[2]))
    return tr_message(line.label), *counts, rate, number(line.weighted, 1)
