"""What can be undone, in all of a project's documents."""

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, replace

from metamorpho_tm.project.rows import Row

_MOST_STEPS = 1000


@dataclass(frozen=True)
class Step:
    """The rows as they were and as they became. Their ids differ only in a split or a join."""

    label: str
    before: tuple[Row, ...]
    after: tuple[Row, ...]
    document: int | None = None
    """Set for a step at one place, to which undoing it goes."""

    def reversed(self) -> "Step":
        return replace(self, before=self.after, after=self.before)


class UndoStack:
    def __init__(self) -> None:
        self._done: deque[Step] = deque(maxlen=_MOST_STEPS)
        self._undone: list[Step] = []
        self._typing = False

    def push(self, step: Step, *, typing: bool = False) -> None:
        """Typing in one row grows into one step, until `seal` is called."""
        if typing and self._typing and (self._done[-1].label, self._done[-1].after) == (step.label, step.before):
            self._done[-1] = replace(self._done[-1], after=step.after)
        else:
            self._done.append(step)
        self._typing = typing
        self._undone.clear()

    def clear(self) -> None:
        self._done.clear()
        self._undone.clear()
        self.seal()

    def seal(self) -> None:
        self._typing = False

    def undo(self, play: Callable[[Step], None]) -> Step | None:
        """Plays the last step backwards. If that raises, the step can still be undone later."""
        self.seal()
        if not self._done:
            return None
        play(self._done[-1].reversed())
        self._undone.append(self._done.pop())
        return self._undone[-1]

    def redo(self, play: Callable[[Step], None]) -> Step | None:
        if not self._undone:
            return None
        play(self._undone[-1])
        self._done.append(self._undone.pop())
        return self._done[-1]
