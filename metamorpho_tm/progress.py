"""How long work reports on itself."""

from collections.abc import Callable

Progress = Callable[[str, int, int], None]
"""Called with the stage ("Reading", "Analysing", ...), the amount done and the total. It may raise `Cancelled`."""


def ignore_progress(stage: str, done: int, total: int) -> None:
    """The callback for callers that show no progress."""
