"""Keeps Python's cycle collector from stalling the window."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_MANY_OBJECTS = 10_000


@contextmanager
def long_lived() -> Iterator[None]:
    """If many objects are made within, the collector passes over all that exist afterwards.

    A full collection comes at any keystroke, and with 20,000 rows takes 90 ms. Frozen objects are still freed when
    their last reference goes, and frozen cycles the next time that this freezes.
    """
    gc.disable()
    try:
        yield
        if gc.get_count()[0] > _MANY_OBJECTS:
            if gc.get_freeze_count() > _MANY_OBJECTS:
                gc.unfreeze()
                gc.collect()
            gc.freeze()
    finally:
        gc.enable()
