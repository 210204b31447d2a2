"""Adds, orders and removes a project's reference memories and termbases."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QLabel, QSpinBox, QTableView, QVBoxLayout, QWidget

from metamorpho_tm.exchange import GLOSSARY_SUFFIXES
from metamorpho_tm.project.references import MOST_PENALTY
from metamorpho_ui.assist.forms import SettingsDialog
from metamorpho_ui.assist.reference_list import ReferenceModel
from metamorpho_ui.i18n import tr
from metamorpho_ui.views.file_dialog import MEMORIES, ask_for_file
from metamorpho_ui.views.notice import plain_label

_TERMBASES = tr("Termbases and glossaries (*.mmtm {patterns})").format(
    patterns=" ".join(f"*{suffix}" for suffix in GLOSSARY_SUFFIXES)
)
_INTRODUCTION = tr(
    "These are searched beside the project's own memory, and are never written to. A penalty is taken "
    "off the score of a memory's suggestions. Of equal scores, the one from higher in the list comes "
    "first."
)


class ReferencesDialog(SettingsDialog):
    def __init__(self, references: ReferenceModel, folder: Path, parent: QWidget) -> None:
        super().__init__(tr("References and Termbases"), parent)
        references.setParent(self)
        self.references, self._folder = references, folder
        self.table = QTableView(self)
        self._add_memory = self.button(tr("Add &Memory…"), partial(self._ask, terms_only=False))
        self._add_termbase = self.button(tr("Add &Termbase…"), partial(self._ask, terms_only=True))
        self._up = self.button(tr("Move &Up"), partial(self._move, -1))
        self._down = self.button(tr("Move &Down"), partial(self._move, 1))
        self._remove = self.button(tr("&Remove"), self._remove_selected)
        self.penalty = QSpinBox(self, maximum=MOST_PENALTY)
        self._path = plain_label("", self, wrap=True)
        self._set_table()
        self._lay_out()
        self.penalty.valueChanged.connect(self._set_penalty)
        self.table.selectionModel().currentChanged.connect(self._show_selected)
        references.dataChanged.connect(self.table.resizeRowsToContents)
        self._select(0)

    def _set_table(self) -> None:
        self.table.setAccessibleName(tr("Reference memories and termbases"))
        self.table.setModel(self.references)
        self.table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.table.setTabKeyNavigation(False)
        self.table.setShowGrid(False)
        self.table.verticalHeader().hide()
        header = self.table.horizontalHeader()
        header.setSectionsClickable(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Interactive)
        header.resizeSection(0, 170)
        header.setStretchLastSection(True)

    def _lay_out(self) -> None:
        label = QLabel(tr("&Penalty"), self)
        label.setBuddy(self.penalty)
        self.penalty.setAccessibleName(tr("Penalty"))
        side = QVBoxLayout()
        for group in (
            (self._add_memory, self._add_termbase),
            (self._up, self._down, self._remove),
            (label, self.penalty),
        ):
            for widget in group:
                side.addWidget(widget)
            side.addSpacing(12)
        side.addStretch()
        middle = QHBoxLayout()
        middle.addWidget(self.table, stretch=1)
        middle.addLayout(side)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(_INTRODUCTION, self, wrap=True))
        layout.addLayout(middle, stretch=1)
        layout.addWidget(self._path)
        self.end_with_close(layout)
        self.resize(820, 420)

    @property
    def _row(self) -> int:
        return self.table.currentIndex().row()

    def _ask(self, *, terms_only: bool) -> None:
        title, kinds = (tr("Add Termbase"), _TERMBASES) if terms_only else (tr("Add Reference Memory"), MEMORIES)
        ask_for_file(self, title, self._folder, [kinds], "read", partial(self._add, terms_only=terms_only))

    def _add(self, path: Path, *, terms_only: bool) -> None:
        self._folder = path.parent
        if self.attempt(partial(self.references.add, path, terms_only=terms_only)):
            self._select(self.references.rowCount() - 1)

    def _move(self, rows: int) -> None:
        if self.attempt(partial(self.references.swap, self._row, self._row + rows)):
            self._select(self._row + rows)

    def _remove_selected(self) -> None:
        row = self._row
        if self.attempt(partial(self.references.remove, row)):
            self._select(min(row, self.references.rowCount() - 1))

    def _set_penalty(self, penalty: int) -> None:
        if not self.attempt(partial(self.references.set_penalty, self._row, penalty)):
            self._show_selected()

    def _select(self, row: int) -> None:
        self.table.selectRow(row)
        self._show_selected()

    def _show_selected(self) -> None:
        selected = self.references.references[self._row] if self._row >= 0 else None
        self._up.setEnabled(self._row > 0)
        self._down.setEnabled(0 <= self._row < self.references.rowCount() - 1)
        self._remove.setEnabled(selected is not None)
        self.penalty.setEnabled(selected is not None and not selected.terms_only)
        self._path.setText(str(selected.path) if selected else "")
        with QSignalBlocker(self.penalty):
            self.penalty.setValue(selected.penalty if selected else 0)
