"""Lists the current segment's terms, underlines them in the source, and inserts their translations."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent, QResizeEvent, QTextCharFormat
from PySide6.QtWidgets import QFrame, QHeaderView, QTableView

from metamorpho_tm.project.aids import FoundTerm
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.assist.term_list import TermModel
from metamorpho_ui.views.colours import ink, wash
from metamorpho_ui.workspace import Workspace

_TITLE = "Terms"
_PADDING_PX = 10


class TermPanel(QTableView):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.terms = TermModel(self)
        self.setModel(self.terms)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.verticalHeader().hide()
        header = self.horizontalHeader()
        header.setSectionsClickable(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(3, QHeaderView.ResizeMode.Fixed)
        self.doubleClicked.connect(self._insert_selected)
        workspace.add_panel(_TITLE, self)

    def show_terms(self, terms: Sequence[FoundTerm]) -> None:
        # Showing the same list again would take the selection from a user who is choosing.
        if terms != self.terms.terms:
            self.terms.show(terms)
            self.resizeRowsToContents()
            panels = self._workspace.panels
            panels.setTabText(panels.indexOf(self), f"{_TITLE} ({len(terms)})" if terms else _TITLE)
        look = QTextCharFormat()
        look.setFontUnderline(True)
        look.setUnderlineColor(ink("purple", self.palette()))
        look.setBackground(wash("purple", self.palette(), 0.1))
        places = {place for found in terms for place in found.places}
        self._workspace.grid.source.set_marks("terms", [(start, end, look) for start, end in sorted(places)])

    def enter(self) -> None:
        self._workspace.show_panel(self)
        if self.terms.terms:
            self.selectRow(max(self.currentIndex().row(), 0))
            self.setFocus()

    def insert_numbered(self, number: int) -> None:
        if number <= len(self.terms.allowed):
            self._insert(self.terms.allowed[number - 1])
        else:
            self._workspace.told.emit(f"There is no term {number}.")

    def _insert_selected(self) -> None:
        if self.currentIndex().isValid():
            self._insert(self.terms.terms[self.currentIndex().row()])

    def _insert(self, found: FoundTerm) -> None:
        editor = self._workspace.grid.target
        if found.term.forbidden:
            self._workspace.told.emit(f"“{found.term.target}” is forbidden as a translation of “{found.term.source}”.")
        elif editor.isReadOnly():
            self._workspace.told.emit("This segment is locked.")
        else:
            editor.insert(Segment(found.term.target))
            editor.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._insert_selected()
        elif event.key() == Qt.Key.Key_Escape:
            self._workspace.grid.setFocus()
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.setColumnWidth(3, self.viewport().width() // 5)
        super().resizeEvent(event)
        self.resizeRowsToContents()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.terms.terms:
            with QPainter(self.viewport()) as painter:
                painter.setPen(ink("grey", self.palette()))
                area = self.viewport().rect().adjusted(_PADDING_PX, _PADDING_PX, -_PADDING_PX, 0)
                painter.drawText(area, Qt.TextFlag.TextWordWrap, "No known term stands in this segment.")
