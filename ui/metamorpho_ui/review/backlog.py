"""Takes the rows of a document through the look-up worker, a few at a time."""

from collections import OrderedDict
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import islice
from typing import Generic, TypeVar

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.progress import Progress
from metamorpho_tm.project.rows import Row
from metamorpho_ui.memory_link import MemoryLink, Question
from metamorpho_ui.messages import tr_message
from metamorpho_ui.models.segments import SegmentModel
from metamorpho_ui.workers.child import Failed

T = TypeVar("T")

_MOST_ROWS = 40


class Backlog(Generic[T]):
    """`task` answers for the first few rows that it is given. `take` gets those that have not changed meanwhile."""

    def __init__(
        self,
        segments: SegmentModel,
        memory: MemoryLink,
        task: Callable[[Sequence[Row]], Callable[[TranslationMemory, Progress], list[T]]],
        take: Callable[[list[tuple[int, T]]], None],
    ) -> None:
        self._segments, self._memory, self._task, self._take = segments, memory, task, take
        self._waiting: OrderedDict[int, None] = OrderedDict()
        self._question: Question | None = None
        self.problem = ""
        """Why the work has stopped, if it has."""

    def __len__(self) -> int:
        return len(self._waiting)

    def __contains__(self, number: int) -> bool:
        return number in self._waiting

    def add(self, numbers: Iterable[int]) -> None:
        self._waiting.update(dict.fromkeys(numbers))
        self._ask()

    def hurry(self, number: int) -> None:
        self._waiting[number] = None
        self._waiting.move_to_end(number, last=False)
        self._ask()

    def clear(self) -> None:
        self._waiting.clear()
        self.resume()

    def resume(self) -> None:
        """Asks anew: after a failure, or because a change of memory has called the question off."""
        if self._question:
            self._question.call_off()
        self._question, self.problem = None, ""
        self._ask()

    def _ask(self) -> None:
        if self._waiting and not (self._question or self.problem):
            rows = {number: self._segments.row(number) for number in islice(self._waiting, _MOST_ROWS)}
            task = self._task(list(rows.values()))
            self._question = self._memory.ask(task, partial(self._answered, rows), self._failed)

    def _answered(self, rows: dict[int, Row], answers: list[T]) -> None:
        pairs = zip(rows, answers, strict=False)
        fresh = [(number, answer) for number, answer in pairs if self._segments.row(number) == rows[number]]
        for number, _ in fresh:
            del self._waiting[number]
        self._question = None
        self._take(fresh)
        self._ask()

    def _failed(self, failure: Failed) -> None:
        self._question, self.problem = None, tr_message(failure.message)
        self._take([])
