"""The commands that open the editor for rules and patterns."""

from typing import TYPE_CHECKING

from metamorpho_ui.commands import Command, Needs
from metamorpho_ui.i18n import tr
from metamorpho_ui.rules.dialog import RulesDialog

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


def add_commands(window: "MainWindow") -> None:
    def dialog() -> RulesDialog:
        if tr("Memory > Rules and Patterns") in window.notice.label.text():
            window.notice.hide()
        return window.current.findChild(RulesDialog) or RulesDialog(window.current)

    window.menus.menu("&Memory").addSeparator()
    editor = Command("rules", tr("Rules and Patter&ns…"), ("Ctrl+Shift+B",), Needs.PROJECT)
    window.add_command("&Memory", editor, lambda: dialog().begin())
    drafting = Command("make_pattern", tr("&Make a Pattern from This Segment"), ("Ctrl+Shift+Y",))
    window.add_command("&Memory", drafting, lambda: dialog().draft_pattern())
