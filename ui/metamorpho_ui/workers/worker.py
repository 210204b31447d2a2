"""A process that runs tasks in order, and reports on them in the window's event loop."""

import os
import signal
import sys
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing import get_context
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QObject, QTimer

from metamorpho_tm.progress import Progress
from metamorpho_ui.i18n import tr
from metamorpho_ui.workers.child import CANCEL, Done, Failed, Step, serve

T = TypeVar("T")

_POLL_INTERVAL_MS = 4
_EXIT_TIMEOUT_S = 2


def _ignore(_: object) -> None:
    """For a caller that has no use for an answer."""


@dataclass(eq=False)
class Call(Generic[T]):
    """A task, which must be picklable, and who is told how it goes. Exactly one of `done` and `failed` is called."""

    task: Callable[[Progress], T]
    done: Callable[[T], None] = _ignore
    failed: Callable[[Failed], None] = _ignore
    stepped: Callable[[Step], None] = _ignore

    def detach(self) -> None:
        """The task still runs, but nobody is told."""
        self.done = self.failed = self.stepped = _ignore


class Worker(QObject):
    """The process starts with the first call, and again if it has died. A `background` one yields the processor."""

    def __init__(self, parent: QObject | None = None, *, background: bool = False) -> None:
        super().__init__(parent)
        self._background = background
        self._waiting: deque[Call[Any]] = deque()
        self._running: Call[Any] | None = None
        self._child: tuple[BaseProcess, Connection] | None = None
        # Qt cannot watch a pipe on Windows, so it is polled, and only while a task runs.
        self._timer = QTimer(self, interval=_POLL_INTERVAL_MS)
        self._timer.timeout.connect(self._receive)

    @property
    def idle(self) -> bool:
        return self._running is None and not self._waiting

    def submit(self, call: Call[Any]) -> None:
        self._waiting.append(call)
        self._start_next()

    def cancel(self, call: Call[Any]) -> None:
        """A running task stops at its next progress report. If it makes none, it ends as usual."""
        if call in self._waiting:
            self._waiting.remove(call)
            call.failed(Failed("", cancelled=True))
        elif call is self._running:
            self._send(CANCEL)

    def stop(self, timeout_s: float) -> None:
        """Gives the calls that are left this long to finish, and ends the process."""
        deadline = time.monotonic() + timeout_s
        while self._child and self._running and (left_s := deadline - time.monotonic()) > 0:
            with suppress(OSError):
                self._child[1].poll(left_s)
            self._receive()
        self._waiting.clear()
        self._running = None
        self._timer.stop()
        self._end_process()

    def kill(self) -> None:
        """For a worker that writes nothing, and so need not be waited for."""
        if self._child:
            self._child[0].kill()
        self.stop(0)

    def _start_next(self) -> None:
        if self._running is None and self._waiting:
            self._running = self._waiting.popleft()
            if self._child and not self._child[0].is_alive():
                self._end_process()
            self._child = self._child or _start_process(self._background)
            self._send(self._running.task)
            self._timer.start()
        elif self._running is None:
            self._timer.stop()

    def _send(self, message: object) -> None:
        # `_receive` notices a process that has died.
        with suppress(OSError):
            if self._child:
                self._child[1].send(message)

    def _receive(self) -> None:
        while (call := self._running) and (message := self._next_message()):
            if isinstance(message, Step):
                call.stepped(message)
                continue
            self._running = None
            self._start_next()
            if isinstance(message, Done):
                call.done(message.value)
            else:
                call.failed(message)

    def _next_message(self) -> Step | Done | Failed | None:
        try:
            return self._child[1].recv() if self._child and self._child[1].poll() else None
        except (EOFError, OSError):
            self._end_process()
            return Failed(tr("The background process ended unexpectedly. Your translation is saved; try again."))

    def _end_process(self) -> None:
        if self._child:
            (process, connection), self._child = self._child, None
            connection.close()
            process.join(_EXIT_TIMEOUT_S)
            if sys.platform != "win32" and process.pid and process.is_alive():
                with suppress(ProcessLookupError):
                    os.killpg(process.pid, signal.SIGKILL)
            process.kill()
            process.join()


class Workers(QObject):
    """The workers outlive a project, so that the language models are loaded once."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.lookups = Worker(self)
        self.jobs = Worker(self, background=True)
        self.spelling = Worker(self, background=True)
        self.upkeep = Worker(self, background=True)
        self.mt = Worker(self, background=True)
        self.team = Worker(self, background=True)

    def stop(self, timeout_s: float = 10) -> None:
        self.spelling.kill()
        self.mt.kill()
        self.team.kill()
        self.lookups.stop(timeout_s)
        self.jobs.stop(timeout_s)
        self.upkeep.stop(timeout_s)


def _start_process(background: bool) -> tuple[BaseProcess, Connection]:
    context = get_context("spawn")
    near, far = context.Pipe()
    # Not a daemon: those may not start the pool that analyses a big import.
    process = context.Process(target=serve, args=(far, background))
    process.start()
    far.close()
    return process, near
