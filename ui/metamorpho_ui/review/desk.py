"""The reviewer's tools on one open project."""

from functools import cached_property, partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from metamorpho_ui.commands import Command
from metamorpho_ui.i18n import tr
from metamorpho_ui.review import tasks
from metamorpho_ui.review.findings_panel import FindingsPanel
from metamorpho_ui.review.history_panel import HistoryPanel
from metamorpho_ui.review.links_dialog import LinksDialog
from metamorpho_ui.review.live_checks import LiveChecks
from metamorpho_ui.review.queue_dialog import QueueDialog
from metamorpho_ui.workspace import Workspace

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


class ReviewDesk(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self.checks = LiveChecks(workspace)
        self.findings = FindingsPanel(self.checks, workspace)
        self.history = HistoryPanel(workspace)
        workspace.add_panel(tr("Checks"), self.findings)
        workspace.add_panel(tr("History"), self.history)

    @cached_property
    def queue(self) -> QueueDialog:
        return QueueDialog(self._workspace, self.checks)

    def show_history(self) -> None:
        self._workspace.segments.save()
        self._workspace.show_panel(self.history)
        self.history.refresh()

    def show_links(self) -> None:
        workspace = self._workspace
        row = workspace.segments.row(workspace.grid.current)
        LinksDialog(partial(tasks.links_behind, workspace.project.path, row), workspace.memory, workspace).open()


def add_commands(window: "MainWindow") -> None:
    def desk() -> ReviewDesk:
        found = window.current.findChild(ReviewDesk)
        assert found
        return found

    window.opened.connect(lambda workspace: ReviewDesk(workspace))
    for command, handler in (
        (Command("review_queue", tr("Review &Queue…"), ("Ctrl+Shift+R",)), lambda: desk().queue.begin()),
        (Command("links", tr("Noun-Phrase &Links…"), ("Ctrl+Shift+K",)), lambda: desk().show_links()),
        (Command("history", tr("Segment &History"), ("Ctrl+Shift+H",)), lambda: desk().show_history()),
        (Command("next_finding", tr("&Next Finding"), ("F8",)), lambda: desk().findings.step(1)),
        (Command("previous_finding", tr("&Previous Finding"), ("Shift+F8",)), lambda: desk().findings.step(-1)),
        (Command("ignore_finding", tr("&Ignore Finding"), ("Ctrl+F8",)), lambda: desk().findings.toggle_ignored()),
    ):
        window.add_command("&Review", command, handler)
