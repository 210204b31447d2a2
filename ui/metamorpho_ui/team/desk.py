"""Syncs the open project's memory every few seconds, in a worker of its own."""

from functools import partial
from typing import Any

from PySide6.QtCore import QObject, QTimer

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.team.consent import named_url
from metamorpho_tm.team.syncing import SyncReport
from metamorpho_ui.i18n import tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.team import tasks
from metamorpho_ui.team.status import TeamStatus
from metamorpho_ui.views.notice import Notice
from metamorpho_ui.workers.child import Failed, Step
from metamorpho_ui.workers.worker import Call, Worker
from metamorpho_ui.workspace import Workspace

_SOON_MS = 500
_INTERVAL_MS = 3000
_OFFLINE_MS = 10_000
_REFUSED_MS = 120_000
"""Some servers lock an account that offers a wrong password too often."""
_LONG_SYNC = 1000
"""Of changes. A shorter one does not show its progress, which would only flicker."""


class TeamDesk(QObject):
    def __init__(self, workspace: Workspace, worker: Worker, notice: Notice, status: TeamStatus) -> None:
        super().__init__(workspace)
        self._memory, self._worker, self._notice, self._status = workspace.memory, worker, notice, status
        self._call: Call[Any] | None = None
        self._told: set[str] = set()
        self._in_touch = self._to_analyse = False
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._sync)
        self._timer.start(_SOON_MS)
        workspace.segments.confirmed.connect(self.hurry)
        workspace.closing.connect(self._stop)

    def restart(self) -> None:
        """To be called after connecting or disconnecting."""
        self._stop()
        self._told.clear()
        self._sync()

    def hurry(self) -> None:
        """To be called when there is something to send."""
        if self._in_touch and self._timer.remainingTime() > _SOON_MS:
            self._timer.start(_SOON_MS)

    def _stop(self) -> None:
        self._timer.stop()
        if self._call:
            self._call.detach()
            self._worker.cancel(self._call)
        if self._call or self._in_touch:
            self._worker.submit(Call(tasks.hang_up))
        self._call, self._in_touch = None, False
        self._status.hide()

    def _sync(self) -> None:
        try:
            url = named_url(self._memory.path)
        except MetaMorphoError:
            # Whatever else reads the preferences has complained already.
            url = ""
        if not url:
            self._stop()
            # The project may change to a memory that is connected.
            self._timer.start(_INTERVAL_MS)
            return
        if self._status.isHidden():
            self._status.say(tr("Team: connecting"))
        self._call = Call(partial(tasks.sync, self._memory.path), self._synced, self._failed, self._stepped)
        self._worker.submit(self._call)

    def _stepped(self, step: Step) -> None:
        if step.total > _LONG_SYNC:
            self._status.say(tr("Team: syncing, {percent}%").format(percent=100 * step.done // step.total))

    def _synced(self, outcome: SyncReport | tasks.Offline | None) -> None:
        self._call, self._in_touch = None, isinstance(outcome, SyncReport)
        self._timer.start(_INTERVAL_MS if self._in_touch else _OFFLINE_MS)
        if isinstance(outcome, SyncReport):
            self._status.show_report(outcome)
            if notices := [each for each in outcome.notices if each not in self._told]:
                self._told.update(notices)
                self._notice.tell(" ".join(map(tr_message, notices)))
            self._follow(outcome)
        elif outcome:
            self._status.say(tr("Team: offline"), tr_message(outcome.cause))
        else:
            self._status.say(tr("Team: stopped"), tr("This memory has been replaced or restored. Connect it again."))

    def _follow(self, report: SyncReport) -> None:
        if report.received:
            self._to_analyse = True
            self._memory.changed()
        elif self._to_analyse and self._memory.idle:
            # An analysis that was running when the units arrived may have ended without them.
            self._to_analyse = False
            self._memory.resume_analysis()

    def _failed(self, failure: Failed) -> None:
        self._call, self._in_touch = None, False
        self._timer.start(_REFUSED_MS)
        cause = tr_message(failure.message)
        self._status.say(tr("Team: stopped"), cause)
        if cause not in self._told:
            self._told.add(cause)
            self._notice.warn(tr("{cause} You can go on translating. See Memory > Team Memory.").format(cause=cause))


def desk_of(workspace: Workspace) -> TeamDesk:
    desk = workspace.findChild(TeamDesk)
    assert desk
    return desk
