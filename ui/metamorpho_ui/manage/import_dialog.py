"""Shows what a TMX file holds, and asks what to do with duplicates, before anything is stored."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QGroupBox, QRadioButton, QVBoxLayout

from metamorpho_tm.exchange import Duplicates, Preview
from metamorpho_tm.text.language_codes import display_name
from metamorpho_ui.manage import tasks
from metamorpho_ui.manage.jobs import JobBar
from metamorpho_ui.manage.tables import TextTable
from metamorpho_ui.manage.widgets import Table
from metamorpho_ui.models.reports import counted
from metamorpho_ui.views.notice import plain_label
from metamorpho_ui.workers.child import Failed
from metamorpho_ui.workspace import Workspace

_CHOICES: dict[Duplicates, str] = {
    "keep-both": "Keep &both",
    "keep-stored": "Keep the &stored one, and leave out the file's",
    "replace": "&Replace the stored one, unless a person confirmed or edited it",
}


class ImportDialog(QDialog):
    """A large file need not be read to its end before the import starts."""

    chosen = Signal(str)
    """One of `Duplicates`."""

    def __init__(self, file: Path, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.setWindowTitle("Import TMX")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(780, 560)
        pair = workspace.project.source_language, workspace.project.target_language
        self.languages, self.count = (plain_label("…", self, wrap=True) for _ in range(2))
        self.units = TextTable([display_name(code) for code in pair], self)
        self.bar = JobBar(workspace.memory, self)
        self._choices = {key: QRadioButton(label, self) for key, label in _CHOICES.items()}
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, self)
        self.start = self._buttons.addButton("&Import", QDialogButtonBox.ButtonRole.AcceptRole)
        self._lay_out(file)
        self.start.setDefault(True)
        self._choices["keep-both"].setChecked(True)
        self._choices["keep-both"].setFocus()
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        self.finished.connect(self.bar.cancel)
        self.accepted.connect(self._choose)
        self.bar.failed.connect(self._refuse)
        self.bar.run("Previewing", partial(tasks.preview, file, pair), self._show)

    def _lay_out(self, file: Path) -> None:
        facts = QFormLayout()
        facts.addRow("File", plain_label(file.name, self, wrap=True))
        facts.addRow("Languages", self.languages)
        facts.addRow("Units", self.count)
        group = QGroupBox("Where the memory has the same source with another translation", self)
        options = QVBoxLayout(group)
        for choice in self._choices.values():
            options.addWidget(choice)
        layout = QVBoxLayout(self)
        layout.addLayout(facts)
        layout.addWidget(Table("The first units", self.units, (0, 1), self), stretch=1)
        for widget in (group, self.bar, self._buttons):
            layout.addWidget(widget)

    def _show(self, preview: Preview) -> None:
        named = (
            f"{display_name(code)} ({code}) in {counted(units, 'unit')}" for code, units in preview.languages.items()
        )
        self.languages.setText(", ".join(named) or "None")
        skipped = f", of which {preview.skipped:,} will be skipped" if preview.skipped else ""
        shown = (
            f" The first {len(preview.first)} follow." if preview.units - preview.skipped > len(preview.first) else ""
        )
        self.count.setText(f"{preview.units:,}{skipped}.{shown}")
        self.units.show([(str(unit.source), str(unit.target)) for unit in preview.first])
        self.bar.tell("An import can be undone under Memory > Past Imports.")

    def _refuse(self, failure: Failed) -> None:
        self.start.setEnabled(failure.cancelled)

    def _choose(self) -> None:
        self.chosen.emit(next(key for key, choice in self._choices.items() if choice.isChecked()))
