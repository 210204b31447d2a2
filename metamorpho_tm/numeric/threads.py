"""The cores that may be used, and the threads of matrix products."""

import os
from contextlib import AbstractContextManager
from functools import cache
from typing import Any

import numpy  # noqa: F401  (loads the library that is to be limited)
from threadpoolctl import ThreadpoolController


def usable_cores() -> int:
    """Those that the process is pinned to, where the system tells."""
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def single_thread() -> AbstractContextManager[Any]:
    """Our matrix products are so small that further threads only wait for each other."""
    limit: AbstractContextManager[Any] = _controller().limit(limits=1)
    return limit


@cache
def _controller() -> Any:
    """Looking for the libraries takes milliseconds."""
    return ThreadpoolController()
