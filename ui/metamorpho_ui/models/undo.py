"""What can be undone, in all of a project's documents."""

from collections import deque
from dataclasses import dataclass, replace

from metamorpho_tm.project.rows import Row

_MOST_STEPS = 1000


@dataclass(frozen=True)
class Step:
    """The rows as they were and as they became. Their ids differ only in a split or a join."""

    label: str
    before: tuple[Row, ...]
    after: tuple[Row, ...]

    def reversed(self) -> "Step":
        return Step(self.label, self.after, self.before)


class UndoStack:
    def __init__(self) -> None:
        self._done: deque[Step] = deque(maxlen=_MOST_STEPS)
        self._undone: list[Step] = []
        self._typing = False

    def push(self, step: Step, *, typing: bool = False) -> None:
        """Typing in one row grows into one step, until `seal` is called."""
        if typing and self._typing and self._done[-1].after == step.before:
            self._done[-1] = replace(self._done[-1], after=step.after)
        else:
            self._done.append(step)
        self._typing = typing
        self._undone.clear()

    def seal(self) -> None:
        self._typing = False

    def undo(self) -> Step | None:
        """The step that takes the last one back."""
        self.seal()
        if not self._done:
            return None
        self._undone.append(self._done.pop())
        return self._undone[-1].reversed()

    def redo(self) -> Step | None:
        if not self._undone:
            return None
        self._done.append(self._undone.pop())
        return self._done[-1]
