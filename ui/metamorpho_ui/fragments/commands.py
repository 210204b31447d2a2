"""The commands that insert fragments."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from metamorpho_tm.fragments.finder import MOST_FRAGMENTS
from metamorpho_ui.assist.insertion import MENU, add_insertions
from metamorpho_ui.commands import Command
from metamorpho_ui.fragments.fragment_list import key_of
from metamorpho_ui.fragments.panel import FragmentPanel
from metamorpho_ui.i18n import tr
from metamorpho_ui.workspace import Workspace

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


class FragmentCommands(QObject):
    _panel: FragmentPanel
    """That of the open project. Without one, the commands are disabled."""

    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        window.opened.connect(self._set_up)
        window.menus.menu(MENU).addSeparator()
        window.add_command(
            MENU, Command("fragments", tr("Choose a &Fragment"), ("Ctrl+Shift+E",)), lambda: self._panel.enter()
        )
        fragments = [
            Command(f"fragment_{number}", tr("Fragment &{number}").format(number=number), (key_of(number),))
            for number in range(1, MOST_FRAGMENTS + 1)
        ]
        add_insertions(window, tr("Insert F&ragment"), fragments, self._insert)

    def _set_up(self, workspace: Workspace) -> None:
        self._panel = FragmentPanel(workspace)

    def _insert(self, number: int) -> None:
        if not self._panel.insert_numbered(number):
            self._window.current.told.emit(tr("There is no fragment {number}.").format(number=number))
