"""The team memory in the workbench: connecting, syncing in the background, and settling conflicts."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


def install(window: "MainWindow") -> None:
    """Adds the commands and the status, and a desk to each project."""
    # The worker imports this package for its tasks, and must not load Qt with it.
    from metamorpho_ui.commands import Command, Needs
    from metamorpho_ui.i18n import tr
    from metamorpho_ui.team.conflicts_dialog import ConflictsDialog
    from metamorpho_ui.team.desk import TeamDesk
    from metamorpho_ui.team.dialog import TeamDialog
    from metamorpho_ui.team.status import TeamStatus

    settings = Command("team_memory", tr("Team Memor&y…"), (), Needs.PROJECT)
    connect = window.add_command("&Memory", settings, lambda: TeamDialog(window).open())
    conflicts = Command("team_conflicts", tr("Team C&onflicts…"), (), Needs.PROJECT)
    review = window.add_command("&Review", conflicts, lambda: ConflictsDialog(window).open())
    window.notice.offer(tr("Memory > Team Memory"), connect)
    status = TeamStatus(window.status)
    window.status.addPermanentWidget(status)
    status.hide()
    status.clicked.connect(lambda: (review if status.conflicts else connect).trigger())
    window.opened.connect(lambda workspace: TeamDesk(workspace, window.workers.team, window.notice, status))
