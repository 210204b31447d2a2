"""Long work that a dialog starts, follows and may call off."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QWidget

from metamorpho_tm.progress import Progress
from metamorpho_ui.i18n import tr
from metamorpho_ui.manage import tasks
from metamorpho_ui.manage.widgets import button
from metamorpho_ui.memory_link import MemoryLink
from metamorpho_ui.messages import tr_message
from metamorpho_ui.views.notice import plain_label
from metamorpho_ui.workers.child import Failed, Step

T = TypeVar("T")

_BAR_STEPS = 1000


class Job(QObject):
    """One task in the memory's queue. It belongs to the link, so that it can be cancelled after its dialog is gone."""

    stepped = Signal(str, Step)
    ended = Signal(object)
    """The task's result, or `Failed`."""

    def __init__(self, link: MemoryLink, title: str, task: Callable[[Path, Progress], object], locks: bool) -> None:
        super().__init__(link)
        self._link, self._title = link, title
        self._cancelled = self._over = False
        link.stepped.connect(self._step)
        # Queued, since the link sends it before it hands over the last job's result.
        link.jobs_ended.connect(self._end_if_lost, Qt.ConnectionType.QueuedConnection)
        link.run_job(title, partial(tasks.guarded, task), self._end, locks=locks)

    def cancel(self) -> None:
        self._cancelled = True

    def _step(self, title: str, step: Step) -> None:
        if title == self._title and step.stage and not self._over:
            self.stepped.emit(title, step)
            # The link cancels the first job of its queue, and only a report shows that this one is it.
            if self._cancelled:
                self._link.cancel_job()

    def _end_if_lost(self) -> None:
        """The worker died, or the job was cancelled before it began."""
        if not self._link.busy:
            self._end(Failed(tr("{job} did not finish. The main window says why.").format(job=self._title)))

    def _end(self, outcome: object) -> None:
        if not self._over:
            self._over = True
            self.ended.emit(outcome)
            self.deleteLater()


class JobBar(QWidget):
    """Shows the progress of a dialog's jobs, and then how the last one went."""

    failed = Signal(Failed)

    def __init__(self, link: MemoryLink, parent: QWidget) -> None:
        super().__init__(parent)
        self._link = link
        self._jobs: dict[QObject, tuple[Job, Callable[[Any], object]]] = {}
        self.label = plain_label("", self, wrap=True)
        self.label.setAccessibleName(tr("Outcome"))
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._bar = QProgressBar(self)
        self._bar.setAccessibleName(tr("Progress"))
        self._bar.setFixedWidth(140)
        self.stop = button(tr("Stop"), self.cancel, self)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.label, stretch=1)
        layout.addWidget(self._bar)
        layout.addWidget(self.stop)
        self.setMinimumHeight(self.stop.sizeHint().height())
        self._show_progress()

    @property
    def busy(self) -> bool:
        return bool(self._jobs)

    def run(
        self, title: str, task: Callable[[Path, Progress], T], done: Callable[[T], object], *, locks: bool = False
    ) -> None:
        """`done` is not called once this widget is gone."""
        self.tell(tr("{job}: waiting for the running job").format(job=title) if self._link.busy else title)
        job = Job(self._link, title, task, locks)
        self._jobs[job] = job, done
        job.stepped.connect(self._show_step)
        job.ended.connect(self._finish)
        self._show_progress()

    def cancel(self) -> None:
        for job, _ in self._jobs.values():
            job.cancel()

    def tell(self, text: str) -> None:
        self.label.setText(text)

    def warn(self, text: str) -> None:
        self.label.setText(f"⚠ {text}")

    def _show_step(self, title: str, step: Step) -> None:
        self.tell(f"{title}: {tr_message(step.stage).lower()}")
        self._bar.setMaximum(_BAR_STEPS if step.total else 0)
        self._bar.setValue(_BAR_STEPS * step.done // max(step.total, 1))

    def _finish(self, outcome: object) -> None:
        _, done = self._jobs.pop(self.sender())
        self._show_progress()
        if isinstance(outcome, Failed):
            if outcome.cancelled:
                self.tell(tr("Stopped. Nothing has changed."))
            else:
                self.warn(tr_message(outcome.message))
            self.failed.emit(outcome)
        else:
            self.tell("")
            done(outcome)

    def _show_progress(self) -> None:
        self._bar.setMaximum(0)
        for widget in (self._bar, self.stop):
            widget.setVisible(self.busy)
