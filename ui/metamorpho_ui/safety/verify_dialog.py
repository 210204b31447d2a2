"""Checks the project's memory, and rebuilds what is derived from its units."""

from functools import partial
from typing import TYPE_CHECKING

from metamorpho_tm.upkeep.verifying import discard_derived, verify
from metamorpho_ui.i18n import tr
from metamorpho_ui.manage.widgets import button
from metamorpho_ui.messages import tr_message
from metamorpho_ui.safety.task_dialog import TaskDialog
from metamorpho_ui.views.notice import plain_label

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_ABOUT = tr(
    "Verifying reads the whole memory and changes nothing. Rebuilding makes the index, analyses and "
    "alignments anew, and keeps the units, terms and corrections."
)
_REBUILT = tr("The index is rebuilt. Analysis goes on in the background, and you can translate meanwhile.")


class VerifyDialog(TaskDialog):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(tr("Verify Memory"), window)
        self._link = window.current.memory
        buttons = [button(tr("&Verify"), self.verify, self), button(tr("&Rebuild"), self.rebuild, self)]
        self.lay_out([plain_label(_ABOUT, self, wrap=True)], buttons)
        self.resize(620, 140)
        self.verify()

    def verify(self) -> None:
        self.run(partial(verify, self._link.path), lambda verdict: self.outcome.setText(tr_message(verdict.summary())))

    def rebuild(self) -> None:
        if self._link.busy:
            self.outcome.setText("⚠ " + tr("Let the running job finish first, or cancel it."))
            return
        self._link.close()
        reopen = partial(self._link.open, self._link.path)
        self.run(partial(discard_derived, self._link.path), lambda _: self.outcome.setText(_REBUILT), reopen)
