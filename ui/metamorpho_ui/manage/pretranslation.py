"""Asks how to pre-translate, runs it in the background, and puts its drafts in as one step of undo."""

import pickle
from collections import Counter
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QFormLayout, QSpinBox

from metamorpho_tm.project.pretranslation import Choice, Draft, Pretranslation
from metamorpho_tm.project.rows import Row
from metamorpho_tm.suggestion import Kind
from metamorpho_ui.manage import tasks
from metamorpho_ui.manage.widgets import choices
from metamorpho_ui.models.reports import pretranslation_report
from metamorpho_ui.views.notice import plain_label

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_KINDS: dict[Kind, str] = {"exact": "&Exact matches", "composite": "C&omposites", "fuzzy": "&Fuzzy matches"}
_HINT = "The translations go in as drafts, and one Undo takes them all out. What a person typed or locked stays."


class PretranslationDialog(QDialog):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window.current)
        self._window = window
        self.setWindowTitle("Pre-translate")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(440)
        self.scope = choices("Documents", {"all": "All documents", "this": "This document"}, self)
        self.kinds = {kind: QCheckBox(label, self) for kind, label in _KINDS.items()}
        self.least_score = QSpinBox(self, minimum=0, maximum=101, value=Choice().least_score, suffix="%")
        self.least_score.setToolTip("101 admits only exact matches in the same context")
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, self)
        self.start = buttons.addButton("&Pre-translate", QDialogButtonBox.ButtonRole.AcceptRole)
        form = QFormLayout(self)
        form.addRow("&Documents", self.scope)
        for kind, box in self.kinds.items():
            form.addRow("Use" if kind == "exact" else "", box)
            box.setChecked(True)
            box.toggled.connect(lambda: self.start.setEnabled(bool(self._chosen_kinds())))
        form.addRow("&Least score", self.least_score)
        form.addRow(plain_label(_HINT, self, wrap=True))
        form.addRow(buttons)
        self.start.setDefault(True)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.accepted.connect(self._run)

    @classmethod
    def open_on(cls, window: "MainWindow") -> None:
        cls(window).open()

    def _chosen_kinds(self) -> tuple[Kind, ...]:
        return tuple(kind for kind, box in self.kinds.items() if box.isChecked())

    def _run(self) -> None:
        window, workspace = self._window, self._window.current
        document_id = workspace.segments.document_id if self.scope.currentData() == "this" else None
        choice = Choice(self._chosen_kinds(), self.least_score.value(), document_id)
        task = partial(tasks.pretranslate, workspace.project.path, choice)
        workspace.grid.finish_typing()
        if workspace.segments.save():
            workspace.memory.run_job("Pre-translating", task, lambda result: _Arrival(window, *result).start())


class _Arrival(QObject):
    """Unpacks a parcel of drafts in each turn of the event loop, and then applies them all."""

    def __init__(self, window: "MainWindow", outcome: Pretranslation, parcels: list[bytes]) -> None:
        super().__init__(window.current)
        self._window, self._workspace = window, window.current
        self._outcome, self._parcels = outcome, parcels
        self._drafts: list[Draft] = []

    def start(self) -> None:
        if self._window.workspace is not self._workspace:
            return
        if self._parcels:
            self._drafts += pickle.loads(self._parcels.pop(0))
        if self._parcels:
            QTimer.singleShot(0, self, self.start)
        else:
            self._window.attempt(self._apply)
            self.deleteLater()

    def _apply(self) -> None:
        segments = self._workspace.segments
        self._workspace.grid.finish_typing()
        # Rows of other documents are read from the file, so it must hold all that was typed.
        if not segments.save():
            return
        rows: dict[int, Row] = {row.id: row for row in segments.rows()}
        elsewhere = [draft.change.id for draft in self._drafts if draft.change.id not in rows]
        rows.update((row.id, row) for row in self._workspace.project.rows_by_id(elsewhere))
        changes = [each.change for each in self._drafts if each.change.id in rows and each.fits(rows[each.change.id])]
        segments.apply(changes, "pre-translation")
        overtaken = len(self._drafts) - len(changes)
        kinds = Counter(change.kind for change in changes)
        self._window.notice.tell(pretranslation_report(kinds, self._outcome, overtaken))
