"""The terms of the current segment, as rows."""

import sys
from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from metamorpho_tm.project.aids import FoundTerm
from metamorpho_ui.assist.insertion import InsertionModel
from metamorpho_ui.i18n import tr
from metamorpho_ui.models.segments import Index
from metamorpho_ui.views.colours import ink

MOST_KEYS = 9
_HEADERS = (tr("Key", "keyboard"), tr("Term"), tr("Translation"), tr("From"))


class TermModel(InsertionModel[FoundTerm]):
    def __init__(self) -> None:
        super().__init__(_HEADERS)

    def numbered(self) -> Sequence[FoundTerm]:
        return [found for found in self.entries if not found.term.forbidden][:MOST_KEYS]

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        found = self.entries[index.row()]
        if role == Qt.ItemDataRole.ForegroundRole and found.term.forbidden:
            return ink("red", QGuiApplication.palette())
        if role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            return None
        target = tr("✗ Forbidden: {term}").format(term=found.term.target) if found.term.forbidden else found.term.target
        origin = found.reference.path.name if found.reference else tr("Memory")
        return (self._key(found), found.term.source, target, origin)[index.column()]

    def _key(self, found: FoundTerm) -> str:
        if found not in (numbered := self.numbered()):
            return ""
        return f"{'' if sys.platform == 'darwin' else 'Alt+'}{numbered.index(found) + 1}"
