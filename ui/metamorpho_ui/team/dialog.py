"""Connects the project's memory to a team memory, or disconnects it."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from metamorpho_tm.team import consent
from metamorpho_ui.i18n import tr
from metamorpho_ui.manage.widgets import button
from metamorpho_ui.safety.task_dialog import TaskDialog
from metamorpho_ui.team import tasks
from metamorpho_ui.team.desk import desk_of
from metamorpho_ui.views.notice import plain_label

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_EXAMPLE = "postgresql://anna@server/job?sslmode=verify-full"


class TeamDialog(TaskDialog):
    def __init__(self, window: "MainWindow") -> None:
        url = consent.named_url(window.current.memory.path)
        super().__init__(tr("Team Memory"), window)
        self._memory, self._desk = window.current.memory.path, desk_of(window.current)
        statement = tr(
            "Connecting sends all units and terms of {memory} to this server, and brings in the team's. "
            "From then on, every change goes both ways within seconds, deletions too. "
            "Without a connection you work as usual, and the changes follow later."
        )
        fields = QWidget(self)
        self.address = QLineEdit(url, fields, placeholderText=_EXAMPLE)
        self.password = QLineEdit(fields, echoMode=QLineEdit.EchoMode.Password)
        self.password.setPlaceholderText(tr("Kept in this computer's keyring. Leave it empty to use the one there."))
        form = QFormLayout(fields)
        form.setContentsMargins(0, 6, 0, 0)
        form.addRow(tr("&Address:"), self.address)
        form.addRow(tr("&Password:"), self.password)
        self.join = button(tr("C&onnect"), self._join, self)
        self.leave = button(tr("&Disconnect"), partial(window.attempt, self._leave), self)
        about = plain_label(statement.format(memory=self._memory.name), self, wrap=True)
        self.lay_out([about, fields], [self.join, self.leave])
        self.join.setDefault(True)
        self.leave.setVisible(bool(url))
        self.setMinimumWidth(600)
        self.address.setFocus()

    def _join(self) -> None:
        task = partial(tasks.join, self._memory, self.address.text().strip(), self.password.text())
        self.run(task, self._joined, (self.password if self.password.hasFocus() else self.address).setFocus)

    def _joined(self, _: None) -> None:
        self._desk.restart()
        self.accept()

    def _leave(self) -> None:
        consent.revoke(self._memory)
        self._desk.restart()
        self.leave.hide()
        self.outcome.setText(tr("The memory no longer syncs. It keeps what it has."))
