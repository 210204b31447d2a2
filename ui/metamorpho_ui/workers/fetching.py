"""Fetches the current segment's suggestions and aids, and the next segments' suggestions ahead of time."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, Protocol

from PySide6.QtCore import QObject, Signal

from metamorpho_tm.memory.units import Context
from metamorpho_tm.project.aids import Aids
from metamorpho_tm.project.lookup import Findings
from metamorpho_tm.project.rows import Row
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.i18n import tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.models.suggestions import SuggestionModel
from metamorpho_ui.workers import tasks
from metamorpho_ui.workers.child import Failed

_MOST_KEPT = 50


class Submit(Protocol):
    def __call__(
        self, task: Callable[..., Any], row: Row, done: Callable[[Any], None], failed: Callable[[Failed], None]
    ) -> Callable[[], None]:
        """Returns the function that calls the task off."""


class Fetcher(QObject):
    """One call is out at a time, so a look-up for the current segment never waits behind a queue of others."""

    aided = Signal(Aids)
    """For the current segment. Empty ones are sent as soon as it changes."""

    def __init__(self, submit: Submit, parent: QObject) -> None:
        super().__init__(parent)
        self.suggestions = SuggestionModel(self)
        self._submit = submit
        self._row: Row | None = None
        self._upcoming: Sequence[Row] = ()
        self._kept: dict[tuple[Segment, Context], Findings] = {}
        self._call_off: Callable[[], None] | None = None
        self._keeping = True

    def show(self, row: Row) -> None:
        self._row, self._upcoming = row, ()
        self.aided.emit(Aids())
        if _key(row) in self._kept:
            self.suggestions.show(self._kept[_key(row)])
        else:
            self.suggestions.clear(tr("Looking up…"))
        # What was kept is looked up again all the same, since another program may have written to the memory.
        self._start()

    def fetch_ahead(self, rows: Sequence[Row]) -> None:
        self._upcoming = rows
        if not self._call_off:
            self._fetch_next()

    def refresh(self, *, keeping: bool) -> None:
        """Forgets all that was fetched. Without `keeping`, the memory is still changing and nothing is kept."""
        self._kept.clear()
        self._keeping = keeping
        self._start()

    def stop(self) -> None:
        if self._call_off:
            self._call_off()
        self._call_off = None

    def _start(self) -> None:
        self.stop()
        if row := self._row:
            self._call_off = self._submit(tasks.look_up, row, partial(self._found, row), self._not_found)

    def _found(self, row: Row, findings: Findings) -> None:
        self._keep(row, findings)
        self._call_off = self._submit(tasks.aids, row, self._aided, self._give_up)
        # Showing the same list again would take the selection from a user who is reading it.
        if findings != self.suggestions.from_memory:
            self.suggestions.show(findings)

    def _not_found(self, failure: Failed) -> None:
        self._give_up(failure)
        self.suggestions.clear(tr_message(failure.message))

    def _aided(self, aids: Aids) -> None:
        self._fetch_next()
        self.aided.emit(aids)

    def _fetch_next(self) -> None:
        self._call_off = None
        if self._keeping and (row := next((row for row in self._upcoming if _key(row) not in self._kept), None)):
            self._call_off = self._submit(tasks.look_up, row, partial(self._fetched, row), self._give_up)

    def _fetched(self, row: Row, findings: Findings) -> None:
        self._keep(row, findings)
        self._fetch_next()

    def _give_up(self, _: Failed) -> None:
        self._call_off = None

    def _keep(self, row: Row, findings: Findings) -> None:
        if self._keeping:
            self._kept[_key(row)] = findings
            if len(self._kept) > _MOST_KEPT:
                del self._kept[next(iter(self._kept))]


def _key(row: Row) -> tuple[Segment, Context]:
    return row.source, row.context
