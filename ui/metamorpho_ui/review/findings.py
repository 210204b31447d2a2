"""The findings in the open document, in its order."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QObject, Qt

from metamorpho_tm.quality.findings import Check, Finding
from metamorpho_ui.i18n import tr
from metamorpho_ui.manage.tables import HeadedTable
from metamorpho_ui.messages import tr_message
from metamorpho_ui.models.segments import ROOT, Index

CHECK_LABELS: dict[Check, str] = {
    "empty": tr("Empty"),
    "untranslated": tr("Untranslated"),
    "open_slots": tr("Open slot"),
    "tags": tr("Tags"),
    "numbers": tr("Numbers"),
    "terms": tr("Term"),
    "forbidden_terms": tr("Forbidden"),
    "inconsistent": tr("Inconsistent"),
    "spacing": tr("Spacing"),
    "end_punctuation": tr("Punctuation"),
    "length": tr("Length"),
}
_HEADERS = ("#", tr("Check", "column"), tr("Finding"))


class Entry(NamedTuple):
    number: int
    """Of the row in the grid, from 0."""
    finding: Finding
    ignored: bool


class FindingModel(HeadedTable):
    """Lists either the findings that stand, or those that are ignored."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(_HEADERS, parent)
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

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole) or not index.isValid():
            return None
        number, finding, _ = self.entries[index.row()]
        return (str(number + 1), CHECK_LABELS[finding.check], tr_message(finding.message))[index.column()]


def _place(entries: Sequence[Entry], number: int) -> int:
    return bisect_left(entries, number, key=lambda entry: entry.number)
