"""Machine translation in the workbench: its settings, and its suggestions."""

from typing import TYPE_CHECKING

from metamorpho_ui.i18n import tr

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


def install(window: "MainWindow") -> None:
    """Adds the command, and a desk to each project."""
    # The worker imports this package for its tasks, and must not load Qt with it.
    from metamorpho_ui.commands import Command, Needs
    from metamorpho_ui.mt.desk import MENU_PATH, MtDesk
    from metamorpho_ui.mt.dialog import MtDialog

    command = Command("machine_translation", tr("Machine Trans&lation…"), (), Needs.PROJECT)
    window.notice.offer(MENU_PATH, window.add_command("&Memory", command, lambda: MtDialog.open_on(window)))
    window.opened.connect(lambda workspace: MtDesk(workspace, window.workers.mt, window.notice))
