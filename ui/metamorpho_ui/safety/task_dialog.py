"""A dialog that runs one task at a time in the upkeep worker, and shows how it goes."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QHBoxLayout, QProgressBar, QPushButton, QVBoxLayout, QWidget

from metamorpho_tm.progress import Progress
from metamorpho_ui.i18n import tr
from metamorpho_ui.manage.widgets import button
from metamorpho_ui.messages import tr_message
from metamorpho_ui.views.notice import plain_label
from metamorpho_ui.workers.child import Failed, Step
from metamorpho_ui.workers.worker import Call

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

T = TypeVar("T")

_BAR_STEPS = 1000


class TaskDialog(QDialog):
    def __init__(self, title: str, window: "MainWindow") -> None:
        super().__init__(window)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._window = window
        self._call: Call[Any] | None = None
        self._controls: list[QWidget] = []
        self.outcome = plain_label("", self, wrap=True)
        self.outcome.setAccessibleName(tr("Outcome"))
        self.outcome.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._bar = QProgressBar(self)
        self._bar.hide()
        self._bar.setAccessibleName(tr("Progress"))
        self._close = button(tr("Close"), self.reject, self)

    @property
    def busy(self) -> bool:
        return self._call is not None

    def lay_out(self, parts: list[QWidget], buttons: list[QPushButton]) -> None:
        self._controls = [*parts, *buttons]
        layout, row = QVBoxLayout(self), QHBoxLayout()
        for part in (*parts, self.outcome, self._bar):
            layout.addWidget(part)
        for each in buttons:
            row.addWidget(each)
        row.addStretch()
        row.addWidget(self._close)
        layout.addLayout(row)
        for first, second in zip(self._controls, [*self._controls[1:], self._close], strict=True):
            self.setTabOrder(first, second)

    def run(
        self, task: Callable[[Progress], T], done: Callable[[T], object], ended: Callable[[], object] = lambda: None
    ) -> None:
        """`ended` is called first, however it went."""

        def finish() -> None:
            self._show(None)
            self._window.attempt(ended)

        def succeeded(value: T) -> None:
            finish()
            self._window.attempt(lambda: done(value))

        def failed(failure: Failed) -> None:
            finish()
            self.outcome.setText(tr("Stopped.") if failure.cancelled else f"⚠ {tr_message(failure.message)}")

        call = Call(task, succeeded, failed, self._step)
        self._show(call)
        self._window.workers.upkeep.submit(call)

    def reject(self) -> None:
        if self._call:
            self._window.workers.upkeep.cancel(self._call)
        else:
            super().reject()

    def _show(self, call: Call[Any] | None) -> None:
        self._call = call
        self.outcome.setText(tr("Starting") if call else "")
        self._close.setText(tr("Stop") if call else tr("Close"))
        self._bar.setMaximum(0)
        self._bar.setVisible(self.busy)
        for control in self._controls:
            control.setEnabled(not self.busy)

    def _step(self, step: Step) -> None:
        self.outcome.setText(tr_message(step.stage))
        self._bar.setMaximum(_BAR_STEPS if step.total else 0)
        self._bar.setValue(_BAR_STEPS * step.done // max(step.total, 1))
