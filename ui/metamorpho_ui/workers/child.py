"""The far end of a worker: runs one task at a time. It imports no widgets."""

import ctypes
import os
import signal
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection

from metamorpho_tm.errors import Cancelled, MetaMorphoError
from metamorpho_tm.progress import Progress
from metamorpho_ui.faults import log_fault

CANCEL = "cancel"
_REPORT_INTERVAL_S = 0.05
_NICENESS = 15
_THIS_PROCESS = -1
_BELOW_NORMAL_PRIORITY_CLASS = 0x4000


@dataclass(frozen=True)
class Step:
    stage: str
    done: int
    total: int


@dataclass(frozen=True)
class Done:
    value: object


@dataclass(frozen=True)
class Failed:
    message: str
    """For a cancelled task, what it has changed all the same."""
    cancelled: bool = False


def serve(connection: Connection, background: bool) -> None:
    """Returns when the window closes its end, or dies."""
    # Ctrl+C in a terminal is the window's to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform != "win32":
        # In a group of its own, it can be ended together with the pool that it may start.
        os.setpgrp()
    if background:
        _lower_priority()
    with suppress(EOFError, OSError):
        while True:
            task = connection.recv()
            if task != CANCEL:
                connection.send(_run(task, _reporter(connection)))


def _lower_priority() -> None:
    """The processes that this one starts inherit it."""
    if sys.platform == "win32":
        kernel = ctypes.windll.kernel32
        kernel.SetPriorityClass(ctypes.c_void_p(_THIS_PROCESS), _BELOW_NORMAL_PRIORITY_CLASS)
    else:
        with suppress(OSError):
            os.nice(_NICENESS)


def _run(task: Callable[[Progress], object], progress: Progress) -> Done | Failed:
    try:
        return Done(task(progress))
    except Cancelled as stop:
        return Failed(str(stop), cancelled=True)
    except MetaMorphoError as error:
        return Failed(str(error))
    except Exception as error:
        return Failed(log_fault(error, "worker"))


def _reporter(connection: Connection) -> Progress:
    due = 0.0

    def report(stage: str, done: int, total: int) -> None:
        nonlocal due
        # While a task runs, nothing arrives but its cancellation or the end of the pipe.
        if connection.poll():
            raise Cancelled
        if time.monotonic() >= due:
            due = time.monotonic() + _REPORT_INTERVAL_S
            try:
                connection.send(Step(stage, done, total))
            except OSError as error:
                raise Cancelled from error

    return report
