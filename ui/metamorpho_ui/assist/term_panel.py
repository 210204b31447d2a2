"""Lists the current segment's terms, underlines them in the source, and inserts their translations."""

from collections.abc import Sequence

from PySide6.QtGui import QResizeEvent, QTextCharFormat
from PySide6.QtWidgets import QHeaderView

from metamorpho_tm.project.aids import FoundTerm
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.assist.insertion import InsertionPanel
from metamorpho_ui.assist.term_list import TermModel
from metamorpho_ui.i18n import tr
from metamorpho_ui.views.colours import ink, wash
from metamorpho_ui.workspace import Workspace

_ORIGIN_COLUMN = 3


class TermPanel(InsertionPanel[FoundTerm]):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(tr("Terms"), TermModel(), tr("No known term stands in this segment."), workspace)
        self.table.horizontalHeader().setSectionResizeMode(_ORIGIN_COLUMN, QHeaderView.ResizeMode.Fixed)

    def show_terms(self, terms: Sequence[FoundTerm]) -> None:
        self._list(terms)
        self.note.setVisible(not terms)
        look = QTextCharFormat()
        look.setFontUnderline(True)
        look.setUnderlineColor(ink("purple", self.palette()))
        look.setBackground(wash("purple", self.palette(), 0.1))
        places = {place for found in terms for place in found.places}
        self._workspace.grid.source.set_marks("terms", [(start, end, look) for start, end in sorted(places)])

    def _insert(self, found: FoundTerm) -> None:
        editor = self._workspace.grid.target
        if found.term.forbidden:
            self._workspace.told.emit(
                tr("“{target}” is forbidden as a translation of “{source}”.").format(
                    target=found.term.target, source=found.term.source
                )
            )
        else:
            editor.insert(Segment(found.term.target))
            editor.setFocus()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.table.setColumnWidth(_ORIGIN_COLUMN, self.width() // 5)
        super().resizeEvent(event)
