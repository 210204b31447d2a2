"""Keeps matrix products on one thread. Ours are so small that further threads only wait for each other."""

from contextlib import AbstractContextManager
from functools import cache
from typing import Any

import numpy  # noqa: F401  (loads the library that is to be limited)
from threadpoolctl import ThreadpoolController


def single_thread() -> AbstractContextManager[Any]:
    limit: AbstractContextManager[Any] = _controller().limit(limits=1)
    return limit


@cache
def _controller() -> Any:
    """Looking for the libraries takes milliseconds."""
    return ThreadpoolController()
