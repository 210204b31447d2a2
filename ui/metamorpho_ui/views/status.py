"""The status bar: the running job, the size of the memory, and how much of the document is done."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QProgressBar, QPushButton, QStatusBar, QWidget

from metamorpho_tm.memory.store import Info
from metamorpho_ui.i18n import number, tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.views.notice import plain_label
from metamorpho_ui.workers.child import Step

_REMARK_MS = 6000
# A progress bar counts in 32 bits, and a file's bytes may not fit.
_BAR_STEPS = 1000


class StatusBar(QStatusBar):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.job = plain_label("", self)
        self.bar = QProgressBar(self)
        self.bar.setAccessibleName(tr("Progress"))
        self.bar.setFixedWidth(140)
        self.cancel = QPushButton(tr("Cancel"), self)
        self.cancel.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.memory = plain_label("", self)
        self.confirmed = plain_label("", self)
        for label in (self.memory, self.confirmed):
            label.setContentsMargins(12, 4, 6, 4)
        for widget in (self.job, self.bar, self.cancel, self.memory, self.confirmed):
            self.addPermanentWidget(widget)
        self.reset()

    def reset(self) -> None:
        self.end_job()
        self.memory.clear()
        self.confirmed.clear()

    def remark(self, text: str) -> None:
        self.showMessage(text, _REMARK_MS)

    def show_step(self, title: str, step: Step) -> None:
        self.job.setText(f"{title}: {tr_message(step.stage).lower()}" if step.stage else title)
        self.bar.setMaximum(_BAR_STEPS if step.total else 0)
        self.bar.setValue(_BAR_STEPS * step.done // max(step.total, 1))
        for widget in (self.job, self.bar, self.cancel):
            widget.show()

    def end_job(self) -> None:
        for widget in (self.job, self.bar, self.cancel):
            widget.hide()

    def show_memory(self, info: Info) -> None:
        waiting = info.units - info.analysed
        wording = tr("Units: {count} ({waiting} to analyse)") if waiting > 0 else tr("Units: {count}")
        units = wording.format(count=number(info.units), waiting=number(waiting))
        terms = tr("Terms: {count}").format(count=number(info.terms))
        self.memory.setText(f"{units}    {terms}")

    def show_confirmed(self, confirmed: int, total: int) -> None:
        self.confirmed.setText(tr("Confirmed: {count} of {total}").format(count=number(confirmed), total=number(total)))
