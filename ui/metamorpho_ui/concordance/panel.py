"""The concordance's tab: the query, the translations by frequency, and a page of hits."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QListWidget,
    QSplitter,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from metamorpho_tm.concordance.pages import Group, Request
from metamorpho_tm.concordance.query import literal
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.concordance.hit_list import HitList
from metamorpho_ui.concordance.results import Results
from metamorpho_ui.i18n import number, tr
from metamorpho_ui.workspace import Workspace

_MOST_GROUPS = 200
_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)


class ConcordancePanel(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self.results = Results(workspace.memory, self)
        self.query = QLineEdit(self, placeholderText=tr("Words, a phrase, or wild*cards"))
        self.side = QComboBox(self)
        self.groups = QListWidget(self)
        self.hits = HitList(self)
        self.state = QLabel(self, textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.previous = self._page_button(tr("Previous page (Page Up)"), Qt.ArrowType.LeftArrow, -1)
        self.next = self._page_button(tr("Next page (Page Down)"), Qt.ArrowType.RightArrow, 1)
        self._listed: list[Group | None] = []
        self._lay_out()
        for widget in (self.query, self.side, self.groups, self.hits):
            widget.installEventFilter(self)
        self.side.activated.connect(self._search)
        self.groups.currentRowChanged.connect(self._choose)
        self.groups.doubleClicked.connect(self._insert_group)
        self.hits.doubleClicked.connect(self._insert_hit)
        self.results.changed.connect(self._show)
        self.results.summarised.connect(self._show_groups)
        self._show()

    def search_selection(self) -> None:
        """That of the editor with the focus, else of the other. Without one, the user types."""
        grid = self._workspace.grid
        editors = (grid.source, grid.target) if grid.source.hasFocus() else (grid.target, grid.source)
        selected = [(editor, text) for editor in editors if (text := literal(editor.selection().text))]
        self._workspace.show_panel(self)
        if selected and not self.isAncestorOf(self.window().focusWidget() or self.window()):
            self.query.setText(selected[0][1])
            self.side.setCurrentIndex(selected[0][0] is grid.target)
            self._search()
            self.hits.setFocus()
        else:
            self.query.selectAll()
            self.query.setFocus()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent):
            return False
        if event.type() is QEvent.Type.ShortcutOverride and event.key() == Qt.Key.Key_Escape:
            # Else an open notice would take the key.
            event.accept()
        if event.type() is not QEvent.Type.KeyPress:
            return False
        key, in_list = event.key(), watched in (self.groups, self.hits)
        if key == Qt.Key.Key_Escape:
            self._workspace.grid.setFocus()
        elif key in _ENTER and in_list:
            (self._insert_hit if watched is self.hits else self._insert_group)()
        elif key in _ENTER:
            self._search()
            self.hits.setFocus()
        elif key in (Qt.Key.Key_PageUp, Qt.Key.Key_PageDown):
            self.results.turn(1 if key == Qt.Key.Key_PageDown else -1)
        elif key in (Qt.Key.Key_Left, Qt.Key.Key_Right) and in_list:
            (self.groups if key == Qt.Key.Key_Left else self.hits).setFocus()
        elif key == Qt.Key.Key_Down and watched is self.query:
            self.hits.setFocus()
        else:
            return False
        return True

    def _search(self) -> None:
        text = self.query.text().strip()
        self.results.search(Request(text, "target" if self.side.currentIndex() else "source") if text else None)

    def _choose(self, row: int) -> None:
        if row >= 0 and self._listed[row] is not self.results.group:
            self.results.choose(self._listed[row])

    def _show(self) -> None:
        self.hits.show_hits(self.results.shown)
        self.state.setText(self.results.state())
        self.previous.setEnabled(self.results.number > 0)
        self.next.setEnabled(self.results.has_next)

    def _show_groups(self) -> None:
        summary = self.results.summary
        self.groups.setCurrentRow(-1)
        self.groups.clear()
        self._listed = [None, *summary.groups[:_MOST_GROUPS]] if summary else []
        self.groups.addItems([_label(group) for group in self._listed])
        self.groups.setCurrentRow(0)

    def _insert_hit(self) -> None:
        if self.hits.currentRow() >= 0:
            self._insert(self.hits.hits[self.hits.currentRow()][1].insertion)

    def _insert_group(self) -> None:
        group, request = self.results.group, self.results.request
        # The groups of a search in the translations are in the source language.
        if group and request and request.side == "source":
            self._insert(group.translation)
        else:
            self.hits.setFocus()

    def _insert(self, text: str) -> None:
        editor = self._workspace.grid.target
        if self._workspace.grid.current < 0:
            self._workspace.told.emit(tr("There is no segment to insert into."))
        elif not text:
            self._workspace.told.emit(tr("No word of this translation is linked to the hit."))
        elif editor.isReadOnly():
            self._workspace.told.emit(tr("This segment is locked."))
        else:
            editor.insert(Segment(text))
            editor.setFocus()

    def _page_button(self, name: str, arrow: Qt.ArrowType, step: int) -> QToolButton:
        button = QToolButton(self, arrowType=arrow, autoRaise=True)
        button.setAccessibleName(name)
        button.setToolTip(name)
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        button.clicked.connect(lambda: self.results.turn(step))
        return button

    def _lay_out(self) -> None:
        self.query.setAccessibleName(tr("Words to search for"))
        self.side.setAccessibleName(tr("Side to search"))
        self.side.addItems([tr("In source"), tr("In target")])
        self.groups.setAccessibleName(tr("Translations by frequency"))
        self.groups.setFrameShape(QFrame.Shape.NoFrame)
        self.groups.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        lists = QSplitter(self, childrenCollapsible=False)
        lists.addWidget(self.groups)
        lists.addWidget(self.hits)
        lists.setSizes([1000, 2300])
        top, bottom, layout = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        top.addWidget(self.query, stretch=1)
        top.addWidget(self.side)
        bottom.addWidget(self.state, stretch=1)
        bottom.addWidget(self.previous)
        bottom.addWidget(self.next)
        layout.setContentsMargins(4, 4, 4, 2)
        layout.setSpacing(3)
        layout.addLayout(top)
        layout.addWidget(lists, stretch=1)
        layout.addLayout(bottom)


def _label(group: Group | None) -> str:
    if not group:
        return tr("All")
    translation = group.translation or tr("(not linked)")
    return f"{number(len(group.units))} × {translation}"
