"""Lists the current segment's fragments, shows where the selected one comes from, and inserts their translations."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QResizeEvent, QTextCharFormat
from PySide6.QtWidgets import QFrame, QHeaderView, QSizePolicy, QTableView, QVBoxLayout, QWidget

from metamorpho_tm.fragments.cutting import GAP
from metamorpho_tm.project.aids import Aids, FoundFragment
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.fragments.fragment_list import FragmentModel, origin_of
from metamorpho_ui.views.colours import wash
from metamorpho_ui.views.notice import plain_label
from metamorpho_ui.workspace import Workspace

_TITLE = "Fragments"
_NONE = "No part of this segment stands in the memory."
_PADDING_PX = 6
_MOST_NOTE_LINES = 3


class FragmentPanel(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.model = FragmentModel(self)
        self.table = self._make_table()
        self.note = plain_label(_NONE, self)
        self.note.setWordWrap(True)
        self.note.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.note.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.note.setContentsMargins(_PADDING_PX, 0, _PADDING_PX, 0)
        self.note.setMaximumHeight(_MOST_NOTE_LINES * self.fontMetrics().lineSpacing())
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, _PADDING_PX)
        layout.addWidget(self.table, 1)
        layout.addWidget(self.note)
        self.setFocusProxy(self.table)
        workspace.add_panel(_TITLE, self)
        workspace.memory.aided.connect(self._show)

    def _make_table(self) -> QTableView:
        table = QTableView(self)
        table.setAccessibleName(_TITLE)
        table.setModel(self.model)
        table.setFrameShape(QFrame.Shape.NoFrame)
        table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        table.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        table.setTabKeyNavigation(False)
        table.setShowGrid(False)
        table.verticalHeader().hide()
        table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header = table.horizontalHeader()
        header.setSectionsClickable(False)
        header.setHighlightSections(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        table.doubleClicked.connect(self._insert_selected)
        table.selectionModel().selectionChanged.connect(self._show_selected)
        return table

    def _show(self, aids: Aids) -> None:
        # Showing the same list again would take the selection from a user who is choosing.
        if aids.fragments != self.model.fragments:
            self.model.show(aids.fragments)
            panels, count = self._workspace.panels, len(aids.fragments)
            panels.setTabText(panels.indexOf(self), f"{_TITLE} ({count})" if count else _TITLE)
        self._show_selected()

    def _selected(self) -> FoundFragment | None:
        rows = self.table.selectionModel().selectedRows()
        return self.model.fragments[rows[0].row()] if rows else None

    def _show_selected(self) -> None:
        found, look = self._selected(), QTextCharFormat()
        look.setBackground(wash("teal", self.palette()))
        self._workspace.grid.source.set_marks("fragment", [(*found.fragment.span, look)] if found else [])
        self.note.setText(origin_of(found) if found else _NONE)
        self.note.setVisible(bool(found) or not self.model.fragments)

    def enter(self) -> None:
        self._workspace.show_panel(self)
        if self.model.fragments:
            self.table.selectRow(max(self.table.currentIndex().row(), 0))
            self.table.setFocus()

    def insert_numbered(self, number: int) -> None:
        if number <= len(self.model.fragments):
            self._insert(self.model.fragments[number - 1])
        else:
            self._workspace.told.emit(f"There is no fragment {number}.")

    def _insert_selected(self) -> None:
        if found := self._selected():
            self._insert(found)

    def _insert(self, found: FoundFragment) -> None:
        """A gap in the translation is left selected, so that typing fills it."""
        editor, (first, *others) = self._workspace.grid.target, found.fragment.pieces
        if editor.isReadOnly():
            self._workspace.told.emit("This segment is locked.")
            return
        before = editor.segment().text[: editor.cursor_offset()]
        # Two fragments inserted one after the other must not run together, unless the script has no spaces.
        follows_word = not editor.textCursor().hasSelection() and before[-1:].isalnum() and before[-1] < "\u2e80"
        editor.insert(Segment(" " * follows_word + found.fragment.translation))
        if others:
            gap = editor.cursor_offset() - len(found.fragment.translation) + len(first) + 1
            editor.setTextCursor(editor.cursor_over(gap, gap + len(GAP)))
        editor.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._insert_selected()
        elif event.key() == Qt.Key.Key_Escape:
            self._workspace.grid.setFocus()
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.table.resizeRowsToContents()
