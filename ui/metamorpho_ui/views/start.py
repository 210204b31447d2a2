"""What the window shows while no project is open."""

from collections.abc import Iterable
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QPushButton, QVBoxLayout, QWidget

from metamorpho_ui.i18n import tr
from metamorpho_ui.views.notice import plain_label

_WIDTH_PX = 560


class StartPage(QWidget):
    chosen = Signal(Path)

    def __init__(self, actions: Iterable[QAction], parent: QWidget) -> None:
        super().__init__(parent)
        column = QWidget(self)
        column.setFixedWidth(_WIDTH_PX)
        title = plain_label("MetaMorpho TM", column)
        font = title.font()
        font.setPointSizeF(font.pointSizeF() * 2)
        title.setFont(font)
        buttons = QHBoxLayout()
        for action in actions:
            button = QPushButton(action.iconText(), column)
            button.clicked.connect(action.trigger)
            buttons.addWidget(button)
        self._heading = plain_label(tr("Recent projects"), column)
        self.recent = QListWidget(column)
        self.recent.setAccessibleName(tr("Recent projects"))
        self.recent.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.recent.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.recent.itemActivated.connect(lambda item: self.chosen.emit(Path(item.data(Qt.ItemDataRole.UserRole))))
        layout = QVBoxLayout(column)
        layout.setSpacing(12)
        layout.addWidget(title)
        layout.addWidget(plain_label(tr("Start a project, or drop a document on this window."), column))
        layout.addLayout(buttons)
        layout.addWidget(self._heading)
        layout.addWidget(self.recent)
        QVBoxLayout(self).addWidget(column, alignment=Qt.AlignmentFlag.AlignCenter)

    def show_recent(self, projects: list[Path]) -> None:
        self.recent.clear()
        for path in projects:
            QListWidgetItem(f"{path.stem}  –  {path.parent}", self.recent).setData(Qt.ItemDataRole.UserRole, str(path))
        self._heading.setVisible(bool(projects))
        self.recent.setVisible(bool(projects))
