"""Connects an open project to its memory: look-ups, confirmations and long jobs, all through the workers."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Signal

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.memory.store import Info
from metamorpho_tm.progress import Progress
from metamorpho_tm.project.aids import Aids
from metamorpho_tm.project.rows import Row
from metamorpho_tm.project.shelf import ShelfState
from metamorpho_ui.i18n import counted, tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.workers import tasks
from metamorpho_ui.workers.child import Failed, Step
from metamorpho_ui.workers.fetching import Fetcher
from metamorpho_ui.workers.worker import Call, Worker, Workers

T = TypeVar("T")

_ANALYSIS = tr("Learning from the memory")


@dataclass(frozen=True)
class Question:
    call_off: Callable[[], None]
    """Nobody is told the answer. It does nothing once the answer has come."""


class MemoryLink(QObject):
    """The look-up worker runs its calls in order, so a look-up sees every confirmation that was made before it."""

    counted = Signal(Info)
    stepped = Signal(str, Step)
    """The title of the running job, and how far it is."""
    jobs_ended = Signal()
    aided = Signal(Aids)
    """The terms and completions for the current segment."""
    shelved = Signal(ShelfState)
    told = Signal(str)
    failed = Signal(str)

    def __init__(self, project: Path, workers: Workers, parent: QObject) -> None:
        super().__init__(parent)
        self._fetcher = Fetcher(self._fetch, self)
        self._fetcher.aided.connect(self._aided)
        self.suggestions = self._fetcher.suggestions
        self.spelling_worker = workers.spelling
        self._reported: set[str] = set()
        self.project = project
        self._workers = workers
        self._memory = Path()
        self._calls: set[Call[Any]] = set()
        self._analysis: Call[int] | None = None
        self._jobs: dict[Call[Any], bool] = {}
        """In order, each with whether it locks the memory."""

    @property
    def path(self) -> Path:
        return self._memory

    @property
    def busy(self) -> bool:
        """Whether a job that the user asked for is not finished."""
        return bool(self._jobs)

    @property
    def idle(self) -> bool:
        return not self._calls

    def open(self, memory: Path) -> None:
        self._memory = memory
        self._prepare()
        self.references_changed()
        self.report_faulty_rules()

    def close(self) -> None:
        """Confirmations still go to the memory. Everything else is called off."""
        self._fetcher.stop()
        for call in list(self._calls):
            self._call_off(call)
        self._jobs.clear()
        self._analysis = None
        self._workers.lookups.submit(Call(partial(tasks.deliver, self._memory, self.project)))
        self._workers.lookups.submit(Call(partial(tasks.release, self._memory, self.project)))
        self.jobs_ended.emit()

    def look_up(self, row: Row) -> None:
        self._fetcher.show(row)

    def fetch_ahead(self, rows: Sequence[Row]) -> None:
        """Names the rows that are likely to be looked up after the current one."""
        self._fetcher.fetch_ahead(rows)

    def references_changed(self) -> None:
        """To be called after changing the project's reference memories or termbases."""
        self._submit(self._workers.lookups, tasks.arrange_shelf, self._shelved, self._tell_failure, self.project)
        self._refresh()

    def models_changed(self) -> None:
        """To be called after choosing an analyser or the encoder. A running analysis starts over with the new ones."""
        self._call_off(self._analysis)
        self._analysis = None
        if not self._jobs:
            self.jobs_ended.emit()
        self._prepare()

    def rules_changed(self) -> None:
        """To be called after saving the project's rules or patterns."""
        self._submit(self._workers.lookups, tasks.take_rules, lambda _: None, self._tell_failure, self.project)
        self._refresh()

    def report_faulty_rules(self) -> None:
        def report(count: int) -> None:
            if count:
                one = tr("The rules and patterns have {count} fault. The others work. See Memory > Rules and Patterns.")
                many = tr(
                    "The rules and patterns have {count} faults. The others work. See Memory > Rules and Patterns."
                )
                self.told.emit(counted(count, one, many))

        self._submit(self._workers.lookups, tasks.count_faults, report, self._tell_failure, self.project)

    def deliver(self) -> None:
        # Waiting for the write lock would hold up the look-ups.
        if not any(self._jobs.values()):
            self._submit(self._workers.lookups, tasks.deliver, self._delivered, self._not_delivered, self.project)
            self._refresh()

    def after_delivery(self, then: Callable[[], None]) -> None:
        """Calls `then` once every confirmation so far is in the memory."""
        self._submit(self._workers.lookups, tasks.deliver, lambda _: then(), self._not_delivered, self.project)

    def ask(
        self,
        task: Callable[[TranslationMemory, Progress], T],
        done: Callable[[T], None],
        failed: Callable[[Failed], None] | None = None,
    ) -> Question:
        """Runs a short, picklable task on the open memory, after the confirmations so far. Look-ups wait for it.

        The memory finds the terms of the project's termbases too. Without `failed`, a failure is shown to the user.
        """
        call = self._submit(self._workers.lookups, tasks.ask, done, failed or self._tell_failure, self.project, task)
        return Question(partial(self._call_off, call))

    def run_aside(
        self, task: Callable[[Path, Progress], T], done: Callable[[T], None], failed: Callable[[Failed], None]
    ) -> None:
        """Like `ask`, for a task that gets only the memory's path, and so works when that cannot be opened."""
        self._submit(self._workers.lookups, task, done, failed)

    def changed(self) -> None:
        """To be called after writing to the memory, so that suggestions and counts follow."""
        self._refresh()
        self._count(analyse=True)

    def run_job(
        self, title: str, task: Callable[[Path, Progress], T], done: Callable[[T], None], *, locks: bool = False
    ) -> None:
        """Runs a task on the memory's path. The analysis makes way for it, and resumes afterwards.

        `locks` marks a task that holds the memory's write lock to its end. Confirmations wait for it in the outbox.
        """

        def ended() -> None:
            del self._jobs[call]
            if not self._jobs:
                self.jobs_ended.emit()
            self._catch_up()

        def succeeded(value: T) -> None:
            ended()
            done(value)

        def failed(failure: Failed) -> None:
            ended()
            if failure.cancelled:
                outcome = tr_message(failure.message) or tr("Nothing has changed.")
                self.told.emit(tr("{job} was cancelled. {outcome}").format(job=title, outcome=outcome))
            else:
                self.failed.emit(tr_message(failure.message))

        self._call_off(self._analysis)
        self._analysis = None
        call = self._submit(self._workers.jobs, task, succeeded, failed)
        call.stepped = partial(self.stepped.emit, title)
        self._jobs[call] = locks
        self._refresh()
        self.stepped.emit(title, Step("", 0, 0))

    def cancel_job(self) -> None:
        if self._jobs:
            self._workers.jobs.cancel(next(iter(self._jobs)))
        elif self._analysis:
            self._workers.jobs.cancel(self._analysis)

    def resume_analysis(self) -> None:
        self._count(analyse=True)

    def _prepare(self) -> None:
        def prepared(problems: list[str]) -> None:
            if problems:
                self.failed.emit(
                    tr("{problems} See Memory > Language Models.").format(problems=" ".join(map(tr_message, problems)))
                )
            self._catch_up()

        self._submit(self._workers.lookups, tasks.prepare, prepared, self._unusable)

    def _catch_up(self) -> None:
        self.deliver()
        self._refresh()
        self._count(analyse=True)

    def _refresh(self) -> None:
        self._fetcher.refresh(keeping=not self._jobs)

    def _fetch(
        self, task: Callable[..., T], row: Row, done: Callable[[T], None], failed: Callable[[Failed], None]
    ) -> Callable[[], None]:
        return partial(self._call_off, self._submit(self._workers.lookups, task, done, failed, self.project, row))

    def _aided(self, aids: Aids) -> None:
        self._report(aids.problems)
        self.aided.emit(aids)

    def _shelved(self, state: ShelfState) -> None:
        self._reported &= set(state.problems.values())
        self._report(state.problems.values())
        self.shelved.emit(state)

    def _report(self, problems: Iterable[str]) -> None:
        if new := [problem for problem in problems if problem not in self._reported]:
            self._reported.update(new)
            self.failed.emit(
                tr("{problems} Work goes on with the rest. See Memory > References and Termbases.").format(
                    problems=" ".join(map(tr_message, new))
                )
            )

    def _tell_failure(self, failure: Failed) -> None:
        self.failed.emit(tr_message(failure.message))

    def _unusable(self, failure: Failed) -> None:
        self.failed.emit(
            tr("{problem} You can go on translating, or use Memory > Choose Memory.").format(
                problem=tr_message(failure.message)
            )
        )

    def _delivered(self, count: int) -> None:
        if count:
            self._count()

    def _not_delivered(self, failure: Failed) -> None:
        self.failed.emit(
            tr("The segment is confirmed in the project, and waits for the memory. {problem}").format(
                problem=tr_message(failure.message)
            )
        )

    def _count(self, *, analyse: bool = False) -> None:
        def got(info: Info) -> None:
            self.counted.emit(info)
            if analyse and info.analysed < info.units:
                self._analyse()
            elif analyse:
                self._submit(self._workers.lookups, tasks.is_behind, checked, self._tell_failure)

        def checked(behind: bool) -> None:
            if behind:
                self._analyse()

        self._submit(self._workers.lookups, tasks.info, got, self._unusable)

    def _analyse(self) -> None:
        if not (self._jobs or self._analysis):
            self._analysis = self._submit(self._workers.jobs, tasks.enrich, self._analysed, self._analysed)
            self._analysis.stepped = partial(self.stepped.emit, _ANALYSIS)
            self.stepped.emit(_ANALYSIS, Step("", 0, 0))

    def _analysed(self, outcome: int | Failed) -> None:
        self._analysis = None
        self.jobs_ended.emit()
        if isinstance(outcome, Failed) and outcome.cancelled:
            self.told.emit(
                tr("The analysis is stopped. It resumes with Memory > Resume Analysis, or on the next opening.")
            )
        elif isinstance(outcome, Failed):
            self.failed.emit(tr_message(outcome.message))
        self._refresh()
        self._count()

    def _submit(
        self,
        worker: Worker,
        task: Callable[..., T],
        done: Callable[[T], None],
        failed: Callable[[Failed], None],
        *arguments: object,
    ) -> Call[T]:
        def finish(tell: Callable[[Any], None], outcome: object) -> None:
            self._calls.discard(call)
            tell(outcome)

        call = Call(partial(task, self._memory, *arguments), partial(finish, done), partial(finish, failed))
        self._calls.add(call)
        worker.submit(call)
        return call

    def _call_off(self, call: Call[Any] | None) -> None:
        if call in self._calls and call:
            self._calls.remove(call)
            call.detach()
            for worker in (self._workers.lookups, self._workers.jobs):
                worker.cancel(call)
