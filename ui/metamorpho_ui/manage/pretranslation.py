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
from metamorpho_ui.i18n import tr
from metamorpho_ui.manage import tasks
from metamorpho_ui.manage.widgets import choices
from metamorpho_ui.models.reports import pretranslation_report
from metamorpho_ui.models.undo import Step
from metamorpho_ui.views.notice import plain_label

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_KINDS: dict[Kind, str] = {
    "exact": tr("&Exact matches"),
    "composite": tr("C&omposites"),
    "fuzzy": tr("&Fuzzy matches"),
    "mt": tr("&Machine translation, where nothing else is good enough"),
}
_HINT = tr("The translations go in as drafts, and one Undo takes them all out. What a person typed or locked stays.")


class PretranslationDialog(QDialog):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window.current)
        self._window = window
        self.setWindowTitle(tr("Pre-translate"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(440)
        self.scope = choices(tr("Documents"), {"all": tr("All documents"), "this": tr("This document")}, self)
        self.kinds = {kind: QCheckBox(label, self) for kind, label in _KINDS.items()}
        self.least_score = QSpinBox(self, minimum=0, maximum=101, value=Choice().least_score, suffix="%")
        self.least_score.setToolTip(tr("101 admits only exact matches in the same context"))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, self)
        self.start = buttons.addButton(tr("&Pre-translate"), QDialogButtonBox.ButtonRole.AcceptRole)
        form = QFormLayout(self)
        form.addRow(tr("&Documents"), self.scope)
        for kind, box in self.kinds.items():
            form.addRow(tr("Use", "kinds of suggestions") if kind == "exact" else "", box)
            box.setChecked(kind in Choice().kinds)
            box.toggled.connect(lambda: self.start.setEnabled(bool(self._chosen_kinds())))
        form.addRow(tr("&Least score"), self.least_score)
        hint = plain_label(_HINT, self, wrap=True)
        hint.setContentsMargins(0, 8, 0, 8)
        form.addRow(hint)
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
            workspace.memory.run_job(
                tr("Pre-translating"), task, lambda result: _Arrival(window, choice, *result).start()
            )


class _Arrival(QObject):
    """Prepares a parcel of drafts in each turn of the event loop, and then puts them all in as one step."""

    def __init__(self, window: "MainWindow", choice: Choice, outcome: Pretranslation, parcels: list[bytes]) -> None:
        super().__init__(window.current)
        self._window, self._workspace, self._segments = window, window.current, window.current.segments
        self._choice, self._outcome, self._parcels = choice, outcome, parcels
        self._unpacked = self._draft_count = 0
        self._before: dict[int, Row] = {}
        self._after: dict[int, Row] = {}
        self._kinds: Counter[str] = Counter()
        self._segments.rows_changed.connect(self._give_way)
        self._segments.modelReset.connect(self._begin_again)
        self._segments.propagated.connect(self._begin_again)

    def start(self) -> None:
        if self._window.workspace is not self._workspace:
            return
        # Rows of other documents are read from the file, so it must hold all that was typed.
        if self._unpacked == 0 and not self._segments.save():
            self.deleteLater()
            return
        if self._unpacked < len(self._parcels):
            self._prepare(pickle.loads(self._parcels[self._unpacked]))
            self._unpacked += 1
            QTimer.singleShot(0, self, partial(self._window.attempt, self.start))
        else:
            self._apply()

    def _prepare(self, drafts: list[Draft]) -> None:
        segments, ids = self._segments, [draft.change.id for draft in drafts]
        rows = {row.id: row for row in map(segments.row, map(segments.number_of, ids))}
        rows.update((row.id, row) for row in self._workspace.project.rows_by_id(set(ids).difference(rows)))
        self._draft_count += len(drafts)
        for draft in drafts:
            if (row := rows.get(draft.change.id)) and draft.fits(row):
                self._before[row.id], self._after[row.id] = row, draft.change.applied_to(row)
                self._kinds[draft.change.kind] += 1

    def _give_way(self, numbers: list[int]) -> None:
        for row in map(self._segments.row, numbers):
            if self._before.pop(row.id, None):
                self._kinds[self._after.pop(row.id).kind] -= 1

    def _begin_again(self) -> None:
        self._unpacked = self._draft_count = 0
        for prepared in (self._before, self._after, self._kinds):
            prepared.clear()

    def _apply(self) -> None:
        self._workspace.grid.finish_typing()
        self._segments.rows_changed.disconnect(self._give_way)
        self.deleteLater()
        if self._before:
            step = Step(tr("the pre-translation"), tuple(self._before.values()), tuple(self._after.values()))
            self._segments.steps.push(step)
            self._segments.play(step)
        overtaken = self._draft_count - len(self._before)
        report = [pretranslation_report(self._kinds, self._outcome, overtaken)]
        if self._outcome.unmatched:
            report.append(tr("The least score was {score}%.").format(score=self._choice.least_score))
        self._window.notice.tell("\n".join(report))
