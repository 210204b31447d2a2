"""Backups and restore, verifying the memory, and saving a project that has lost its file."""

from typing import TYPE_CHECKING

from metamorpho_ui.commands import Command, Needs
from metamorpho_ui.i18n import tr
from metamorpho_ui.safety.backups_dialog import BackupsDialog
from metamorpho_ui.safety.moving import move_project
from metamorpho_ui.safety.schedule import BackupSchedule
from metamorpho_ui.safety.verify_dialog import VerifyDialog

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


def install(window: "MainWindow") -> None:
    """Adds the commands, and backs up the open project and its memory."""
    file_menu, following = window.menus.menu("&File"), window.commands["save"]
    following = file_menu.actions()[file_menu.actions().index(following) + 1]
    for command, handler in (
        (Command("save_as", tr("Save Pro&ject As…"), (), Needs.PROJECT), lambda: move_project(window)),
        (Command("backups", tr("&Backups…"), (), Needs.NOTHING), lambda: BackupsDialog(window).open()),
    ):
        action = window.add_command("&File", command, handler)
        file_menu.insertAction(following, action)
        window.notice.offer(window.menus.path("&File", command.name), action)
    verify = Command("verify_memory", tr("&Verify Memory…"), (), Needs.PROJECT)
    window.add_command("&Memory", verify, lambda: VerifyDialog(window).open())
    window.opened.connect(lambda workspace: BackupSchedule(workspace, window.workers.upkeep, window.notice.warn))
