"""The findings in the open document, in its order."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QAbstractTableModel, QObject, Qt

from metamorpho_tm.quality.findings import Check, Finding
from metamorpho_ui.models.segments import ROOT, Index

CHECK_LABELS: dict[Check, str] = {
    "empty": "Empty",
    "untranslated": "Untranslated",
    "open_slots": "Open slot",
    "tags": "Tags",
    "numbers": "Numbers",
    "terms": "Term",
    "forbidden_terms": "Forbidden",
    "inconsistent": "Inconsistent",
    "spacing": "Spacing",
    "end_punctuation": "Punctuation",
    "length": "Length",
}
_HEADERS = ("#", "Check", "Finding")


class Entry(NamedTuple):
    number: int
    """Of the row in the grid, from 0."""
    finding: Finding
    ignored: bool


class FindingModel(QAbstractTableModel):
    """Lists either the findings that stand, or those that are ignored."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.showing_ignored = False
        self._lists: dict[bool, list[Entry]] = {False: [], True: []}

    @property
    def entries(self) -> Sequence[Entry]:
        return self._lists[self.showing_ignored]

    def count(self, *, ignored: bool) -> int:
        return len(self._lists[ignored])

    def place_of(self, number: int) -> int:
        """Where the row's findings begin, or would."""
        return _place(self.entries, number)

    def of_row(self, number: int) -> list[Entry]:
        return [e for each in self._lists.values() for e in each[_place(each, number) : _place(each, number + 1)]]

    def set_row(self, number: int, entries: Sequence[Entry]) -> None:
        for ignored, listed in self._lists.items():
            start, end = _place(listed, number), _place(listed, number + 1)
            new = [entry for entry in entries if entry.ignored == ignored]
            if ignored != self.showing_ignored:
                listed[start:end] = new
            elif listed[start:end] != new:
                self._replace(listed, start, end, new)

    def show_ignored(self, shown: bool) -> None:
        self.beginResetModel()
        self.showing_ignored = shown
        self.endResetModel()

    def clear(self) -> None:
        self.beginResetModel()
        self._lists = {False: [], True: []}
        self.endResetModel()

    def _replace(self, listed: list[Entry], start: int, end: int, new: list[Entry]) -> None:
        if end > start:
            self.beginRemoveRows(ROOT, start, end - 1)
            del listed[start:end]
            self.endRemoveRows()
        if new:
            self.beginInsertRows(ROOT, start, start + len(new) - 1)
            listed[start:start] = new
            self.endInsertRows()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.entries)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(_HEADERS)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole) or not index.isValid():
            return None
        number, finding, _ = self.entries[index.row()]
        return (str(number + 1), CHECK_LABELS[finding.check], finding.message)[index.column()]

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> str | None:
        shown = orientation is Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole
        return _HEADERS[section] if shown else None


def _place(entries: Sequence[Entry], number: int) -> int:
    return bisect_left(entries, number, key=lambda entry: entry.number)
