"""Carries the user's decisions to the memory, in order, and takes them back."""

from collections.abc import Mapping, Sequence
from functools import partial

from PySide6.QtCore import QObject, Signal
from shiboken6 import isValid

from metamorpho_tm.memory.term_decisions import Decision
from metamorpho_tm.memory.units import Term
from metamorpho_ui.extraction import tasks
from metamorpho_ui.extraction.model import OPEN, CandidateTable, verdict_on
from metamorpho_ui.i18n import tr
from metamorpho_ui.memory_link import MemoryLink
from metamorpho_ui.messages import tr_message
from metamorpho_ui.workers.child import Failed


class Decisions(QObject):
    """A row is marked at once, so that the user need not wait. It opens again if the memory cannot be written."""

    failed = Signal(str)

    def __init__(self, link: MemoryLink, table: CandidateTable, parent: QObject) -> None:
        super().__init__(parent)
        self._link, self._table = link, table
        self._stored: dict[int, Decision] = {}
        self._under_way: set[int] = set()
        self._steps: list[list[int]] = []
        self._unwanted: set[int] = set()
        """Taken back while they were under way."""

    def clear(self) -> None:
        self._stored.clear()
        self._steps.clear()

    def make(self, verdicts: Mapping[int, Term | None]) -> None:
        """For each row, the term to accept or None. It replaces an earlier decision."""
        if not (rows := [row for row in verdicts if row not in self._under_way]):
            return
        earlier = [self._stored[row] for row in rows if row in self._stored]
        task = partial(tasks.settle, earlier, [(self._table.proposal(row), verdicts[row]) for row in rows])
        before = self._begin(rows)
        for row in rows:
            self._table.mark(row, verdict_on(verdicts[row]), verdicts[row])
        self._steps.append(rows)
        self._link.ask(task, partial(self._made, rows), partial(self._not_stored, before))

    def undo(self) -> list[int]:
        """Opens the rows of the last decision again, and returns them."""
        while self._steps:
            if rows := [row for row in self._steps.pop() if self._table.verdict(row)]:
                self._unwanted.update(self._under_way.intersection(rows))
                self._reopen([row for row in rows if row not in self._under_way])
                return rows
        return []

    def _reopen(self, rows: list[int]) -> None:
        if rows:
            task = partial(tasks.settle, [self._stored[row] for row in rows], [])
            before = self._begin(rows)
            for row in rows:
                self._table.mark(row, OPEN)
            self._link.ask(task, partial(self._made, rows), partial(self._not_stored, before))

    def _begin(self, rows: list[int]) -> dict[int, tuple[str, Term]]:
        self._under_way.update(rows)
        return {row: (self._table.verdict(row), self._table.shown(row)) for row in rows}

    def _made(self, rows: list[int], decisions: Sequence[Decision]) -> None:
        self._link.changed()
        self._under_way.difference_update(rows)
        for row in rows:
            self._stored.pop(row, None)
        self._stored.update(zip(rows, decisions, strict=False))
        unwanted = [row for row in rows if row in self._unwanted and row in self._stored]
        self._unwanted.difference_update(rows)
        if isValid(self):
            self._reopen(unwanted)

    def _not_stored(self, before: Mapping[int, tuple[str, Term]], failure: Failed) -> None:
        self._under_way.difference_update(before)
        self._unwanted.difference_update(before)
        message = tr("The decision on a term was not stored. {problem}").format(problem=tr_message(failure.message))
        if not isValid(self):
            self._link.failed.emit(message)
            return
        for row, (verdict, term) in before.items():
            self._table.mark(row, verdict, term)
        self.failed.emit(message)
