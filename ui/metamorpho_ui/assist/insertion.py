"""What the panels of terms and fragments share: a list whose entries go into the translation, by key or by choice."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Generic, TypeVar

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QFrame, QHeaderView, QSizePolicy, QTableView, QVBoxLayout, QWidget

from metamorpho_ui.commands import Command
from metamorpho_ui.i18n import tr
from metamorpho_ui.manage.tables import HeadedTable
from metamorpho_ui.models.segments import ROOT, Index
from metamorpho_ui.views.notice import plain_label
from metamorpho_ui.workspace import Workspace

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

T = TypeVar("T")

MENU = "&Assistance"
_PADDING_PX = 6
_MOST_NOTE_LINES = 3


class InsertionModel(HeadedTable, Generic[T]):
    def __init__(self, headers: Sequence[str], parent: QObject | None = None) -> None:
        super().__init__(headers, parent)
        self.entries: Sequence[T] = ()

    def show(self, entries: Sequence[T]) -> None:
        self.beginResetModel()
        self.entries = entries
        self.endResetModel()

    def numbered(self) -> Sequence[T]:
        """Those that a key inserts, in the order of the keys."""
        return self.entries

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.entries)


class InsertionPanel(QWidget, Generic[T]):
    """A subclass says how an entry is inserted."""

    def __init__(self, title: str, model: InsertionModel[T], note: str, workspace: Workspace) -> None:
        super().__init__()
        self._title, self._workspace = title, workspace
        self.model = model
        model.setParent(self)
        self.table = self._make_table()
        self.note = plain_label(note, self, wrap=True)
        self.note.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.note.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.note.setContentsMargins(_PADDING_PX, 0, _PADDING_PX, 0)
        self.note.setMaximumHeight(_MOST_NOTE_LINES * self.fontMetrics().lineSpacing())
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, _PADDING_PX)
        layout.addWidget(self.table, 1)
        layout.addWidget(self.note)
        self.setFocusProxy(self.table)
        workspace.add_panel(title, self)

    def enter(self) -> None:
        self._workspace.show_panel(self)
        if self.model.entries:
            self.table.selectRow(max(self.table.currentIndex().row(), 0))
            self.table.setFocus()

    def insert_numbered(self, number: int) -> bool:
        """False if no entry has the number."""
        entries = self.model.numbered()
        if number <= len(entries):
            self._insert_unless_locked(entries[number - 1])
        return number <= len(entries)

    def _insert(self, entry: T) -> None:
        raise NotImplementedError

    def _list(self, entries: Sequence[T]) -> None:
        # Showing the same list again would take the selection from a user who is choosing.
        if entries != self.model.entries:
            self.model.show(entries)
            panels = self._workspace.panels
            panels.setTabText(panels.indexOf(self), f"{self._title} ({len(entries)})" if entries else self._title)

    def _selected(self) -> T | None:
        rows = self.table.selectionModel().selectedRows()
        return self.model.entries[rows[0].row()] if rows else None

    def _insert_selected(self) -> None:
        if entry := self._selected():
            self._insert_unless_locked(entry)

    def _insert_unless_locked(self, entry: T) -> None:
        if self._workspace.grid.target.isReadOnly():
            self._workspace.told.emit(tr("This segment is locked."))
        else:
            self._insert(entry)

    def _make_table(self) -> QTableView:
        table = QTableView(self)
        table.setAccessibleName(self._title)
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
        return table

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


def add_insertions(
    window: "MainWindow", title: str, commands: Sequence[Command], insert: Callable[[int], None]
) -> None:
    """A submenu whose commands call `insert` with their number, from 1."""
    menu = window.menus.menu(MENU)
    submenu = menu.addMenu(title)
    for number, command in enumerate(commands, 1):
        action = window.add_command(MENU, command, partial(insert, number))
        menu.removeAction(action)
        submenu.addAction(action)
