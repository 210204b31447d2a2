"""The commands that insert fragments."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from metamorpho_tm.fragments.finder import MOST_FRAGMENTS
from metamorpho_ui.commands import Command
from metamorpho_ui.fragments.fragment_list import key_of
from metamorpho_ui.fragments.panel import FragmentPanel
from metamorpho_ui.workspace import Workspace

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_MENU = "&Assistance"


class FragmentCommands(QObject):
    _panel: FragmentPanel
    """That of the open project. Without one, the commands are disabled."""

    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        window.opened.connect(self._set_up)
        menu = window.menus.menu(_MENU)
        menu.addSeparator()
        window.add_command(
            _MENU, Command("fragments", "Choose a &Fragment", ("Ctrl+Shift+E",)), lambda: self._panel.enter()
        )
        insertions = menu.addMenu("Insert F&ragment")
        for number in range(1, MOST_FRAGMENTS + 1):
            command = Command(f"fragment_{number}", f"Fragment &{number}", (key_of(number),))
            action = window.add_command(_MENU, command, partial(self._insert, number))
            menu.removeAction(action)
            insertions.addAction(action)

    def _set_up(self, workspace: Workspace) -> None:
        self._panel = FragmentPanel(workspace)

    def _insert(self, number: int) -> None:
        self._panel.insert_numbered(number)
