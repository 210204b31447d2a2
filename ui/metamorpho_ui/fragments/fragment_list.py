"""The fragments of the current segment, as rows."""

import sys
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QKeySequence

from metamorpho_tm.project.aids import FoundFragment
from metamorpho_ui.assist.insertion import InsertionModel
from metamorpho_ui.i18n import tr
from metamorpho_ui.models.segments import Index
from metamorpho_ui.views.colours import ink

_HEADERS = (tr("Key", "keyboard"), tr("Fragment"), tr("Translation"))


def key_of(number: int) -> str:
    """Alt with a digit inserts a term. On macOS, Option with a digit types a sign, and Meta is the Control key."""
    return f"Meta+Shift+{number}" if sys.platform == "darwin" else f"Alt+Shift+{number}"


def origin_of(found: FoundFragment) -> str:
    unit = found.fragment.unit
    memory = found.reference.path.name if found.reference else tr("Memory")
    return f"{memory}: {unit.source.text} = {unit.target.text}"


class FragmentModel(InsertionModel[FoundFragment]):
    def __init__(self) -> None:
        super().__init__(_HEADERS)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        found = self.entries[index.row()]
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
