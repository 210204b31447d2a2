"""Chooses a project's provider, and says what it would be sent before it is switched on."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtWidgets import QComboBox, QDialogButtonBox, QFormLayout, QLineEdit, QVBoxLayout

from metamorpho_tm import keys, mt
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.mt import Setup
from metamorpho_tm.mt.web import key_place
from metamorpho_tm.progress import Progress
from metamorpho_tm.project import machine
from metamorpho_ui.assist.forms import SettingsDialog
from metamorpho_ui.i18n import tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.mt import tasks
from metamorpho_ui.mt.desk import MENU_PATH, MtDesk
from metamorpho_ui.views.notice import plain_label
from metamorpho_ui.workers.child import Failed, Step
from metamorpho_ui.workers.worker import Call, Worker
from metamorpho_ui.workspace import Workspace

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_ABOUT = tr("A provider adds its translation to the suggestions of each segment that has no exact match.")
_OFF = tr("No text is sent anywhere. The built-in translation is offered where the languages have one.")


class MtDialog(SettingsDialog):
    def __init__(self, workspace: Workspace, worker: Worker) -> None:
        super().__init__(tr("Machine Translation"), workspace)
        self._workspace, self._worker = workspace, worker
        self._call: Call[Any] | None = None
        self.provider = QComboBox(self)
        self.provider.addItem(tr("None", "provider"), "")
        for name, description in mt.PROVIDERS.items():
            self.provider.addItem(tr_message(description.label), name)
        self.address, self.model = QLineEdit(self), QLineEdit(self)
        self.key = QLineEdit(self, echoMode=QLineEdit.EchoMode.Password)
        self.statement = plain_label("", self, wrap=True)
        self.statement.setAccessibleName(tr("What is sent"))
        self.state = plain_label("", self, wrap=True)
        self.state.setAccessibleName(tr("State"))
        self.switch = self.button("", self._switch)
        self.forget_key = self.button(tr("&Forget Key"), lambda: self._run(partial(tasks.forget_key, self._setup())))
        self.clear_cache = self.button(tr("Clea&r Cache"), lambda: self._run(tasks.clear_cache))
        self._form = QFormLayout()
        self._lay_out()
        self._named = named = machine.named_setup(workspace.project)
        if named:
            self.provider.setCurrentIndex(max(self.provider.findData(named.provider), 0))
            self.address.setText(named.address)
            self.model.setText(named.model)
        active = machine.active_setup(workspace.project)
        self.state.setText(
            tr("This project has its provider switched on.")
            if active
            else tr("This project has no provider switched on.")
        )
        self.provider.currentIndexChanged.connect(self._change_provider)
        self.address.textChanged.connect(self._update)
        self.finished.connect(self._call_off)
        workspace.closing.connect(self.reject)
        self._update()

    @classmethod
    def open_on(cls, window: "MainWindow") -> None:
        if MENU_PATH in window.notice.label.text():
            window.notice.hide()
        cls(window.current, window.workers.mt).open()

    def _lay_out(self) -> None:
        fields = {
            tr("&Provider"): self.provider,
            tr("&Address"): self.address,
            tr("&Model"): self.model,
            tr("&Key"): self.key,
        }
        for label, field in fields.items():
            self._form.addRow(label, field)
            field.setAccessibleName(label.replace("&", ""))
        font = self.statement.font()
        font.setBold(True)
        self.statement.setFont(font)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close, self)
        buttons.rejected.connect(self.reject)
        buttons.addButton(self.switch, QDialogButtonBox.ButtonRole.ApplyRole)
        for button in (self.clear_cache, self.forget_key):
            buttons.addButton(button, QDialogButtonBox.ButtonRole.ResetRole)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(_ABOUT, self, wrap=True))
        layout.addLayout(self._form)
        layout.addSpacing(8)
        layout.addWidget(self.statement)
        layout.addStretch()
        for widget in (self.state, self.problem, buttons):
            layout.addWidget(widget)
        self.resize(640, 300)

    def _setup(self) -> Setup:
        return Setup(self.provider.currentData(), self.address.text().strip(), self.model.text().strip())

    def _change_provider(self) -> None:
        for field in (self.address, self.model, self.key):
            field.clear()
        self.problem.hide()
        self._update()

    def _update(self) -> None:
        setup = self._setup()
        description = mt.PROVIDERS.get(setup.provider)
        hosts, model = (description.hosts, description.model) if description else ((), "")
        for field, shown in ((self.address, hosts), (self.model, model), (self.key, hosts)):
            self._form.setRowVisible(field, bool(shown))
        self.forget_key.setVisible(bool(hosts))
        self.address.setPlaceholderText(f" {tr('or')} ".join(hosts))
        self.model.setPlaceholderText(model)
        variable = keys.variable_of(key_place(Setup(setup.provider))[0])
        self.key.setPlaceholderText(tr("Empty: the keyring's, or {variable}").format(variable=variable))
        self.switch.setText(
            tr("&Switch Off") if not description else tr("Agree and &Switch On") if hosts else tr("&Switch On")
        )
        self.switch.setEnabled(bool(description or self._named))
        try:
            self.statement.setText(tr_message(mt.statement(setup)) if description else _OFF)
        except MetaMorphoError as error:
            self.statement.setText(tr_message(str(error)))

    def _switch(self) -> None:
        setup, project = self._setup(), self._workspace.project
        if not setup.provider:
            self._apply(partial(machine.switch_off, project))
        elif self.attempt(partial(mt.service, setup)):
            languages = project.source_language, project.target_language
            trial = partial(tasks.try_out, setup, self.key.text().strip(), languages)
            self._run(trial, lambda _: self._apply(partial(machine.switch_on, project, setup)))

    def _apply(self, change: Callable[[], None]) -> None:
        if self.attempt(change):
            if desk := self._workspace.findChild(MtDesk):
                desk.take_setup()
            self.accept()

    def _run(self, task: Callable[[Progress], object], done: Callable[[Any], None] | None = None) -> None:
        self._call_off()
        # It may be waiting for the very server that the user wants to leave.
        if not self._worker.idle:
            self._worker.kill()
        self.problem.hide()
        self.state.setText(tr("Working…"))
        self._call = Call(task, done or self.state.setText, self._failed, self._stepped)
        self._worker.submit(self._call)

    def _stepped(self, step: Step) -> None:
        stage = tr_message(step.stage)
        self.state.setText(f"{stage}: {100 * step.done // step.total}%" if step.total else f"{stage}…")

    def _failed(self, failure: Failed) -> None:
        self.state.setText(tr("The project's provider has not changed."))
        self.problem.setText(f"⚠ {tr_message(failure.message)}")
        self.problem.show()

    def _call_off(self) -> None:
        if call := self._call:
            call.detach()
            self._worker.cancel(call)
        self._call = None
