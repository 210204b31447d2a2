"""Fetches machine translation for the current segment, once the memory's suggestions are shown."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, QTimer

from metamorpho_tm.enquiry import Replies
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.mt import Request, Setup
from metamorpho_tm.project import machine
from metamorpho_tm.project.lookup import Offer
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.i18n import tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.mt import tasks
from metamorpho_ui.views.notice import Notice
from metamorpho_ui.workers.child import Failed
from metamorpho_ui.workers.worker import Call, Worker
from metamorpho_ui.workspace import Workspace

MENU_PATH = tr("Memory > Machine Translation")
_DELAY_MS = 150
"""A segment that the user only passes through is not sent."""


class MtDesk(QObject):
    """The look-up worker prepares the requests and uses the replies. Only `worker` ever waits for a provider."""

    def __init__(self, workspace: Workspace, worker: Worker, notice: Notice) -> None:
        super().__init__(workspace)
        self._workspace, self._worker, self._notice = workspace, worker, notice
        self._suggestions = workspace.memory.suggestions
        self._setup: Setup | None = None
        self._call_off: Callable[[], None] | None = None
        self._told: list[str] = []
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self._begin)
        self._suggestions.modelReset.connect(self._restart)
        workspace.closing.connect(self._close)
        self.take_setup()

    @property
    def busy(self) -> bool:
        return self._timer.isActive() or self._call_off is not None

    def take_setup(self) -> None:
        """To be called when the project's setup has changed."""
        project, self._setup, self._told = self._workspace.project, None, []
        try:
            self._setup = machine.active_setup(project)
            if not self._setup and machine.named_setup(project):
                self._notice.tell(
                    tr(
                        "This project names a machine translation provider. It is off until you agree in Memory > "
                        "Machine Translation."
                    )
                )
        except MetaMorphoError as error:
            self._tell([str(error)])
        if (findings := self._suggestions.from_memory) is not None:
            self._suggestions.show(findings)

    def _close(self) -> None:
        self._setup = None
        self._restart()

    def _restart(self) -> None:
        self._timer.stop()
        if self._call_off:
            self._call_off()
        self._call_off = None
        findings = self._suggestions.from_memory
        if self._setup and findings is not None and all(each.kind != "exact" for each in findings.suggestions):
            self._timer.start()

    def _begin(self) -> None:
        workspace = self._workspace
        if self._setup and workspace.grid.current >= 0:
            row = workspace.segments.row(workspace.grid.current)
            if not row.locked:
                task = partial(tasks.requests, workspace.project.path, row.source)
                send = partial(self._send, self._setup, row.source)
                self._call_off = workspace.memory.ask(task, send, self._failed).call_off

    def _send(self, setup: Setup, source: Segment, requests: list[Request]) -> None:
        def call_off() -> None:
            call.detach()
            self._worker.cancel(call)

        call = Call(partial(tasks.translate, setup, requests), partial(self._received, source), self._failed)
        self._call_off = call_off
        self._worker.submit(call)

    def _received(self, source: Segment, outcome: tuple[Replies, list[str]]) -> None:
        replies, problems = outcome
        self._call_off = None
        self._tell(problems)
        if any(replies.values()):
            task = partial(tasks.offers, self._workspace.project.path, source, replies)
            self._call_off = self._workspace.memory.ask(task, self._show, self._failed).call_off

    def _show(self, offers: list[Offer]) -> None:
        self._call_off = None
        self._suggestions.append(offers)

    def _failed(self, failure: Failed) -> None:
        self._call_off = None
        self._tell([failure.message])

    def _tell(self, problems: list[str]) -> None:
        """A lasting fault is told once, not at each segment."""
        if problems and problems != self._told:
            self._notice.warn(
                tr("{problems} The memory's suggestions go on. See Memory > Machine Translation.").format(
                    problems=" ".join(map(tr_message, problems))
                )
            )
        self._told = problems
