"""Processes that take work off the one that holds the memory. They never open its file."""

import atexit
import gc
import os
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from multiprocessing import get_context, parent_process
from threading import Thread
from types import TracebackType
from typing import Any, Self, TypeVar

from threadpoolctl import threadpool_limits

from metamorpho_tm.analysis.without_torch import spare_torch
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.numeric.threads import usable_cores

Task = TypeVar("Task")
Result = TypeVar("Result")

LEAST_UNITS = 4_000
"""Below this, starting processes takes longer than it saves."""
_MOST_WORKERS = 8
_TASKS_AHEAD = 3
_OBJECTS_BETWEEN_COLLECTIONS = 100_000


class Workers:
    """None for little work or on one core. Each has a queue of its own, so that all can be told the same thing."""

    def __init__(self, units: int) -> None:
        count = min(usable_cores(), _MOST_WORKERS)
        self._queues: dict[ProcessPoolExecutor, list[Future[Any]]] = {}
        if units >= LEAST_UNITS and count > 1:
            self._queues = {ProcessPoolExecutor(1, get_context("spawn"), _start): [] for _ in range(count)}

    def __len__(self) -> int:
        return len(self._queues)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        # Debian 12's Python 3.11.2 waits for ever for a task that was cancelled before the shutdown, and not by it.
        ending = [Thread(target=worker.shutdown, kwargs={"cancel_futures": True}) for worker in self._queues]
        for thread in ending:
            thread.start()
        for thread in ending:
            thread.join()
        if isinstance(error, BrokenProcessPool):
            raise MetaMorphoError(
                "A process that analyses units was ended, perhaps for lack of memory. What it had finished is stored."
            ) from error

    def tell(self, function: Callable[..., None], *arguments: object) -> None:
        """Each worker calls the function before any task that it gets later."""
        for worker, futures in self._queues.items():
            futures.append(worker.submit(function, *arguments))

    def map(self, function: Callable[[Task], Result], tasks: Iterable[Task]) -> Iterator[Result]:
        """In order. Only a few tasks are taken ahead of their results. Without workers, this process does them."""
        if not self._queues:
            yield from map(function, tasks)
            return
        pending: deque[Future[Result]] = deque()
        for task in tasks:
            worker = min(self._queues, key=self._backlog)
            pending.append(worker.submit(function, task))
            self._queues[worker].append(pending[-1])
            if len(pending) >= _TASKS_AHEAD * len(self):
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()

    def _backlog(self, worker: ProcessPoolExecutor) -> int:
        """Also raises what went wrong in `tell`."""
        futures = self._queues[worker]
        while futures and futures[0].done():
            futures.pop(0).result()
        return len(futures)


@contextmanager
def rare_collections() -> Iterator[None]:
    """Tokens come by the million and form no cycles, and each full collection walks through the models' tables."""
    before = gc.get_threshold()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        yield
    finally:
        gc.set_threshold(*before)


def _start() -> None:
    # Ctrl+C reaches every process of the terminal, and is the parent's to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=_end_with_parent, daemon=True).start()
    threadpool_limits(1)
    spare_torch()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    # The parent would wait while the models are taken apart.
    atexit.register(os._exit, 0)


def _end_with_parent() -> None:
    """A killed parent cannot stop its workers."""
    if parent := parent_process():
        parent.join()
        os._exit(1)
