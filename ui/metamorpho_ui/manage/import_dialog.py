"""Shows what a memory or a glossary holds, and asks how to read and store it, before anything is stored."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QGroupBox,
    QRadioButton,
    QVBoxLayout,
    QWidget,
)

from metamorpho_tm.exchange import Choices, Duplicates, Preview, preview_file, preview_terms
from metamorpho_tm.memory.units import Term, Unit
from metamorpho_tm.text.language_codes import display_name
from metamorpho_ui.manage import tasks
from metamorpho_ui.manage.editors import TERM_KINDS, kind_of
from metamorpho_ui.manage.jobs import JobBar
from metamorpho_ui.manage.reading_form import ReadingForm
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
_NOTICES_SHOWN = 4


class _PreviewDialog(QDialog):
    """A large file need not be read to its end before the import starts."""

    _noun: str
    _more_headers: tuple[str, ...] = ()
    _afterword: str

    def __init__(self, title: str, file: Path, read: Callable[..., Preview[Any]], workspace: Workspace) -> None:
        super().__init__(workspace)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(780, 600)
        self._file, self._read = file, read
        self._pair = workspace.project.source_language, workspace.project.target_language
        self.languages, self.count, self.notices = (plain_label("…", self, wrap=True) for _ in range(3))
        self.form = ReadingForm(self)
        self.units = TextTable([*map(display_name, self._pair), *self._more_headers], self)
        self._table = Table(f"The first {self._noun}s", self.units, (0, 1), self)
        self.bar = JobBar(workspace.memory, self)
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, self)
        self.start = self._buttons.addButton("&Import", QDialogButtonBox.ButtonRole.AcceptRole)
        self.start.setDefault(True)
        self._facts = QFormLayout()
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        self.finished.connect(self.bar.cancel)
        self.form.changed.connect(self._preview)
        self.bar.failed.connect(self._refuse)

    def _begin(self, options: QWidget) -> None:
        self._facts.addRow("File", plain_label(self._file.name, self, wrap=True))
        self._facts.addRow("Languages", self.languages)
        self._facts.addRow(f"{self._noun.capitalize()}s", self.count)
        self._facts.setRowVisible(self.languages, self._noun == "unit")
        layout = QVBoxLayout(self)
        layout.addLayout(self._facts)
        for widget in (self.form, self.notices, self._table, options, self.bar, self._buttons):
            layout.addWidget(widget, stretch=widget is self._table)
        self.notices.hide()
        self._preview()

    def _cells(self, item: Any) -> Sequence[str]:
        return str(item.source), str(item.target)

    def _preview(self) -> None:
        choices = self.form.choices
        task = partial(tasks.preview, self._read, self._file, self._pair, choices)
        self.bar.run("Previewing", task, partial(self._show, choices))

    def _show(self, choices: Choices, outcome: Preview[Unit | Term] | tasks.Unreadable) -> None:
        if choices != self.form.choices:
            return
        self.form.show_findings(outcome.findings)
        self.start.setEnabled(isinstance(outcome, Preview))
        notices = [notice.replace(str(self._file), "The file") for notice in outcome.findings.notices]
        self.notices.setText("\n".join(notices[:_NOTICES_SHOWN]))
        self.notices.setVisible(bool(notices))
        if isinstance(outcome, tasks.Unreadable):
            for label in (self.languages, self.count):
                label.setText("–")
            self.units.show([])
            self.bar.warn(outcome.message.replace(str(self._file), self._file.name))
            return
        named = (
            f"{display_name(code)} ({code}) in {counted(units, 'unit')}" for code, units in outcome.languages.items()
        )
        self.languages.setText(", ".join(named) or "None")
        skipped = f", of which {outcome.skipped:,} will be skipped" if outcome.skipped else ""
        more = outcome.units - outcome.skipped > len(outcome.first)
        self.count.setText(f"{outcome.units:,}{skipped}." + f" The first {len(outcome.first)} follow." * more)
        self.units.show([self._cells(item) for item in outcome.first])
        self.bar.tell(self._afterword)

    def _refuse(self, failure: Failed) -> None:
        self.start.setEnabled(failure.cancelled)


class ImportDialog(_PreviewDialog):
    chosen = Signal(str, object)
    """One of `Duplicates`, and the `Choices`."""
    _noun = "unit"
    _afterword = "An import can be undone under Memory > Past Imports."

    def __init__(self, file: Path, workspace: Workspace) -> None:
        super().__init__("Import Memory", file, preview_file, workspace)
        group = QGroupBox("Where the memory has the same source with another translation", self)
        self._choices = {key: QRadioButton(label, group) for key, label in _CHOICES.items()}
        options = QVBoxLayout(group)
        for choice in self._choices.values():
            options.addWidget(choice)
        self._begin(group)
        self._choices["keep-both"].setChecked(True)
        self._choices["keep-both"].setFocus()
        self.accepted.connect(self._choose)

    def _choose(self) -> None:
        self.chosen.emit(next(key for key, choice in self._choices.items() if choice.isChecked()), self.form.choices)


class TermImportDialog(_PreviewDialog):
    chosen = Signal(bool, object)
    """Whether it is a general dictionary, and the `Choices`."""
    _noun = "term"
    _more_headers = ("Kind",)
    _afterword = "An import of terms cannot be undone."

    def __init__(self, file: Path, workspace: Workspace) -> None:
        super().__init__("Import Terms", file, preview_terms, workspace)
        self.dictionary = QCheckBox("A general &dictionary: it helps, but is not enforced as terminology", self)
        self._begin(self.dictionary)
        self.start.setFocus()
        self.dictionary.toggled.connect(self._preview)
        self.accepted.connect(self._choose)

    def _cells(self, item: Term) -> Sequence[str]:
        term = Term(item.source, item.target, item.general or self.dictionary.isChecked(), item.forbidden)
        return term.source or "(anywhere)", term.target, TERM_KINDS[kind_of(term)]

    def _choose(self) -> None:
        self.chosen.emit(self.dictionary.isChecked(), self.form.choices)
