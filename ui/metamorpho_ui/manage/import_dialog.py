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
from metamorpho_ui.i18n import capitalised, language_name, number, tr
from metamorpho_ui.manage import tasks
from metamorpho_ui.manage.editors import TERM_KINDS, kind_of
from metamorpho_ui.manage.jobs import JobBar
from metamorpho_ui.manage.reading_form import ReadingForm
from metamorpho_ui.manage.tables import TextTable
from metamorpho_ui.manage.widgets import Table
from metamorpho_ui.messages import tr_message
from metamorpho_ui.views.notice import plain_label
from metamorpho_ui.workers.child import Failed
from metamorpho_ui.workspace import Workspace

_CHOICES: dict[Duplicates, str] = {
    "keep-both": tr("Keep &both"),
    "keep-stored": tr("Keep the &stored one, and leave out the file's"),
    "replace": tr("&Replace the stored one, unless a person confirmed or edited it"),
}
_NOTICES_SHOWN = 4


class _PreviewDialog(QDialog):
    """A large file need not be read to its end before the import starts."""

    _count_title: str
    _table_name: str
    _has_languages: bool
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
        self.units = TextTable([*(capitalised(language_name(code)) for code in self._pair), *self._more_headers], self)
        self._table = Table(self._table_name, self.units, (0, 1), self)
        self.bar = JobBar(workspace.memory, self)
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, self)
        self.start = self._buttons.addButton(tr("&Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.start.setDefault(True)
        self._facts = QFormLayout()
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        self.finished.connect(self.bar.cancel)
        self.form.changed.connect(self._preview)
        self.bar.failed.connect(self._refuse)

    def _begin(self, options: QWidget) -> None:
        self._facts.addRow(tr("File"), plain_label(self._file.name, self, wrap=True))
        self._facts.addRow(tr("Languages"), self.languages)
        self._facts.addRow(self._count_title, self.count)
        self._facts.setRowVisible(self.languages, self._has_languages)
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
        self.bar.run(tr("Previewing"), task, partial(self._show, choices))

    def _show(self, choices: Choices, outcome: Preview[Unit | Term] | tasks.Unreadable) -> None:
        if choices != self.form.choices:
            return
        self.form.show_findings(outcome.findings)
        self.start.setEnabled(isinstance(outcome, Preview))
        notices = [tr_message(notice).replace(str(self._file), self._file.name) for notice in outcome.findings.notices]
        self.notices.setText("\n".join(notices[:_NOTICES_SHOWN]))
        self.notices.setVisible(bool(notices))
        if isinstance(outcome, tasks.Unreadable):
            for label in (self.languages, self.count):
                label.setText("–")
            self.units.show([])
            self.bar.warn(tr_message(outcome.message).replace(str(self._file), self._file.name))
            return
        named = (
            (
                tr("{language} ({code}) in {count} unit") if units == 1 else tr("{language} ({code}) in {count} units")
            ).format(language=language_name(code), code=code, count=number(units))
            for code, units in outcome.languages.items()
        )
        self.languages.setText(", ".join(named) or tr("None"))
        told = [
            tr("{count}, of which {skipped} will be skipped.").format(
                count=number(outcome.units), skipped=number(outcome.skipped)
            )
            if outcome.skipped
            else f"{number(outcome.units)}."
        ]
        if outcome.units - outcome.skipped > len(outcome.first):
            told.append(tr("The first {count} follow.").format(count=len(outcome.first)))
        self.count.setText(" ".join(told))
        self.units.show([self._cells(item) for item in outcome.first])
        self.bar.tell(self._afterword)

    def _refuse(self, failure: Failed) -> None:
        self.start.setEnabled(failure.cancelled)


class ImportDialog(_PreviewDialog):
    chosen = Signal(str, object)
    """One of `Duplicates`, and the `Choices`."""
    _count_title, _table_name, _has_languages = tr("Units"), tr("The first units"), True
    _afterword = tr("An import can be undone under Memory > Past Imports.")

    def __init__(self, file: Path, workspace: Workspace) -> None:
        super().__init__(tr("Import Memory"), file, preview_file, workspace)
        group = QGroupBox(tr("Where the memory has the same source with another translation"), self)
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
    _count_title, _table_name, _has_languages = tr("Terms"), tr("The first terms"), False
    _more_headers = (tr("Kind"),)
    _afterword = tr("An import of terms cannot be undone.")

    def __init__(self, file: Path, workspace: Workspace) -> None:
        super().__init__(tr("Import Terms"), file, preview_terms, workspace)
        self.dictionary = QCheckBox(tr("A general &dictionary: it helps, but is not enforced as terminology"), self)
        self._begin(self.dictionary)
        self.start.setFocus()
        self.dictionary.toggled.connect(self._preview)
        self.accepted.connect(self._choose)

    def _cells(self, item: Term) -> Sequence[str]:
        term = Term(item.source, item.target, item.general or self.dictionary.isChecked(), item.forbidden)
        return term.source or tr("(anywhere)"), term.target, TERM_KINDS[kind_of(term)]

    def _choose(self) -> None:
        self.chosen.emit(self.dictionary.isChecked(), self.form.choices)
