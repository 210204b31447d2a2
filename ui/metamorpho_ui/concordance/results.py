"""The state of a search: its pages, its groups, and the questions that are on their way to the worker."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Signal

from metamorpho_tm.concordance.hits import Hit
from metamorpho_tm.concordance.pages import PAGE_SIZE, Group, Page, Request, Summary
from metamorpho_ui.concordance import tasks
from metamorpho_ui.i18n import counted, number, tr
from metamorpho_ui.memory_link import MemoryLink, Question
from metamorpho_ui.messages import tr_message
from metamorpho_ui.workers.child import Failed


class Results(QObject):
    changed = Signal()
    summarised = Signal()

    def __init__(self, memory: MemoryLink, parent: QObject) -> None:
        super().__init__(parent)
        self._memory = memory
        self.request: Request | None = None
        self.summary: Summary | None = None
        self.group: Group | None = None
        self.number = 0
        """Of the page that is shown, from 0."""
        self._hits: list[tuple[str, Hit]] = []
        self._rest: Request | None = None
        self._problem = ""
        self._paging: Question | None = None
        self._counting: Question | None = None
        memory.shelved.connect(self._prepare)

    @property
    def shown(self) -> list[tuple[str, Hit]]:
        return self._hits[self.number * PAGE_SIZE : (self.number + 1) * PAGE_SIZE]

    @property
    def has_next(self) -> bool:
        return len(self._hits) > (self.number + 1) * PAGE_SIZE or bool(self._rest and not self._paging)

    def search(self, request: Request | None) -> None:
        if self._counting:
            self._counting.call_off()
        self.request, self.summary, self._counting = request, None, None
        self.choose(None)
        self.summarised.emit()

    def choose(self, group: Group | None) -> None:
        if self._paging:
            self._paging.call_off()
        self.group, self.number, self._hits, self._problem = group, 0, [], ""
        self._rest = self.request and replace(self.request, only=group.units if group else None)
        self._fill()

    def turn(self, step: int) -> None:
        if not self._paging and (self.has_next if step > 0 else self.number):
            self.number += step
            self._fill()

    def state(self) -> str:
        if self._problem or not self.request:
            return self._problem or tr("Select words and press Ctrl+K, or type them here.")
        if not (self.shown or self._paging):
            return (
                tr("No source holds these words.")
                if self.request.side == "source"
                else tr("No target holds these words.")
            )
        told = [self._position()] if self.shown else []
        if self.shown and self.request.scattered:
            told.append(tr("No unit has the phrase; these have its words."))
        if self.shown and self.summary and self.summary.counted < self.summary.total and self._rest and not self.group:
            told.append(
                counted(
                    self.summary.counted,
                    tr("Translations counted in {count} unit."),
                    tr("Translations counted in {count} units."),
                )
            )
        if self._paging:
            told.append(tr("Searching…"))
        return " ".join(told)

    def _position(self) -> str:
        first = self.number * PAGE_SIZE
        shown = f"{number(first + 1)}–{number(first + len(self.shown))}"
        if not self._rest:
            total = len(self._hits)
        elif self.group:
            total = len(self.group.units)
        elif not self.summary:
            return f"{shown}."
        elif self.summary.is_exact:
            total = self.summary.total
        else:
            return tr("{shown} of at most {total}.").format(shown=shown, total=number(self.summary.total))
        return tr("{shown} of {total}.").format(shown=shown, total=number(total))

    def _prepare(self) -> None:
        # The link reports a memory that cannot be used.
        self._memory.ask(partial(tasks.prepare, self._memory.project), lambda _: None, lambda _: None)

    def _fill(self) -> None:
        self._paging = None
        missing = (self.number + 1) * PAGE_SIZE - len(self._hits)
        if self._rest and missing > 0:
            task = partial(tasks.page, self._memory.project, self._rest, missing)
            self._paging = self._memory.ask(task, self._take, self._fail)
        elif self.number and not self.shown:
            self.number -= 1
        elif self.request and self._hits and not (self.summary or self._counting):
            count = partial(tasks.summary, self._memory.project, self.request, self._hits)
            self._counting = self._memory.ask(count, self._take_summary, self._fail)
        self.changed.emit()

    def _take(self, page: Page) -> None:
        self._hits, self._rest = self._hits + page.hits, page.rest
        if self.request and page.rest:
            self.request = replace(self.request, scattered=page.rest.scattered)
        self._fill()

    def _take_summary(self, summary: Summary) -> None:
        self.summary, self._counting = summary, None
        self.summarised.emit()
        self.changed.emit()

    def _fail(self, failure: Failed) -> None:
        self._problem, self._paging, self._rest = tr_message(failure.message), None, None
        self.changed.emit()
