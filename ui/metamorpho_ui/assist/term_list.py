"""The terms of the current segment, as rows."""

import sys
from collections.abc import Sequence

from PySide6.QtCore import QAbstractTableModel, QObject, Qt
from PySide6.QtGui import QGuiApplication

from metamorpho_tm.project.aids import FoundTerm
from metamorpho_ui.models.segments import ROOT, Index
from metamorpho_ui.views.colours import ink

MOST_KEYS = 9
_HEADERS = ("Key", "Term", "Translation", "From")


class TermModel(QAbstractTableModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.terms: Sequence[FoundTerm] = ()
        self.allowed: list[FoundTerm] = []
        """Those that can be inserted, in the order of their keys."""

    def show(self, terms: Sequence[FoundTerm]) -> None:
        self.beginResetModel()
        self.terms, self.allowed = terms, [found for found in terms if not found.term.forbidden]
        self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.terms)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(_HEADERS)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        found = self.terms[index.row()]
        if role == Qt.ItemDataRole.ForegroundRole and found.term.forbidden:
            return ink("red", QGuiApplication.palette())
        if role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            return None
        target = f"✗ Forbidden: {found.term.target}" if found.term.forbidden else found.term.target
        origin = found.reference.path.name if found.reference else "Memory"
        return (self._key(found), found.term.source, target, origin)[index.column()]

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> str | None:
        shown = orientation is Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole
        return _HEADERS[section] if shown else None

    def _key(self, found: FoundTerm) -> str:
        if found not in self.allowed[:MOST_KEYS]:
            return ""
        return f"{'' if sys.platform == 'darwin' else 'Alt+'}{self.allowed.index(found) + 1}"
