"""The fragments of the current segment, as rows."""

import sys
from collections.abc import Sequence
from html import escape

from PySide6.QtCore import QAbstractTableModel, QObject, Qt
from PySide6.QtGui import QGuiApplication, QKeySequence

from metamorpho_tm.project.aids import FoundFragment
from metamorpho_ui.models.segments import ROOT, Index
from metamorpho_ui.views.colours import ink

_HEADERS = ("Key", "Fragment", "Translation")


def key_of(number: int) -> str:
    """Alt with a digit inserts a term. On macOS, Option with a digit types a sign, and Meta is the Control key."""
    return f"Meta+Shift+{number}" if sys.platform == "darwin" else f"Alt+Shift+{number}"


def origin_of(found: FoundFragment) -> str:
    unit = found.fragment.unit
    return f"{found.reference.path.name if found.reference else 'Memory'}: {unit.source.text} = {unit.target.text}"


class FragmentModel(QAbstractTableModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.fragments: Sequence[FoundFragment] = ()

    def show(self, fragments: Sequence[FoundFragment]) -> None:
        self.beginResetModel()
        self.fragments = fragments
        self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.fragments)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(_HEADERS)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        found = self.fragments[index.row()]
        fragment = found.fragment
        if role == Qt.ItemDataRole.ToolTipRole:
            return f"<p>{escape(origin_of(found))}</p>"
        if role == Qt.ItemDataRole.ForegroundRole and (fragment.distance or not index.column()):
            return ink("amber" if index.column() else "grey", QGuiApplication.palette())
        if role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            return None
        key = QKeySequence(key_of(index.row() + 1)).toString(QKeySequence.SequenceFormat.NativeText)
        text = f"{fragment.text}\n≈ {fragment.stored_text}" if fragment.distance else fragment.text
        return (key, text, fragment.translation)[index.column()]

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> str | None:
        shown = orientation is Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole
        return _HEADERS[section] if shown else None
