"""Backs up the open project and its memory in the background, whenever one is due."""

from collections.abc import Callable
from datetime import UTC, datetime
from functools import partial

from PySide6.QtCore import QObject, QTimer

from metamorpho_tm.memory.backups import is_due
from metamorpho_tm.upkeep.restoring import back_up_if_due
from metamorpho_ui.i18n import tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.workers.child import Failed
from metamorpho_ui.workers.worker import Call, Worker
from metamorpho_ui.workspace import Workspace

# The first waits until the memory has opened, which needs the disk more.
_FIRST_DELAY_MS = 30_000
_INTERVAL_MS = 300_000


class BackupSchedule(QObject):
    def __init__(self, workspace: Workspace, worker: Worker, warn: Callable[[str], None]) -> None:
        super().__init__(workspace)
        self._workspace, self._worker, self._warn = workspace, worker, warn
        self._told: set[str] = set()
        self._timer = QTimer(self)
        self._timer.timeout.connect(self.back_up)
        self._timer.start(_FIRST_DELAY_MS)
        workspace.closing.connect(self._timer.stop)

    def back_up(self) -> None:
        self._timer.start(_INTERVAL_MS)
        if self._worker.idle:
            for path in (self._workspace.project.path, self._workspace.memory.path):
                if is_due(path, datetime.now(UTC)):
                    self._worker.submit(Call(partial(back_up_if_due, path), failed=self._failed))

    def _failed(self, failure: Failed) -> None:
        if not failure.cancelled and failure.message not in self._told:
            self._told.add(failure.message)
            self._warn(tr("No backup was made. {problem}").format(problem=tr_message(failure.message)))
