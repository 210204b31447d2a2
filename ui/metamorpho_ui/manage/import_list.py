"""The browser's tab for past imports: their reports, and their undoing."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from metamorpho_tm.memory.imports import ImportRecord
from metamorpho_ui.i18n import number, tr
from metamorpho_ui.manage import tasks
from metamorpho_ui.manage.jobs import JobBar
from metamorpho_ui.manage.tables import TextTable
from metamorpho_ui.manage.widgets import Table, button, confirm, local_time
from metamorpho_ui.memory_link import MemoryLink
from metamorpho_ui.messages import tr_message
from metamorpho_ui.models.reports import import_details, undo_report
from metamorpho_ui.views.notice import plain_label

_COUNTS = {
    "read": tr("Read"),
    "imported": tr("Imported"),
    "duplicates": tr("Duplicates"),
    "skipped": tr("Skipped"),
    "replaced": tr("Replaced"),
}
_COST = tr(
    "Its units are removed, and those that it replaced come back. Units stay that a person has confirmed "
    "or edited, or that another import also brought."
)


class ImportList(QWidget):
    units_wanted = Signal(int, str)
    """An import's id, and its file's name."""

    def __init__(self, link: MemoryLink, bar: JobBar) -> None:
        super().__init__()
        self._link, self._bar = link, bar
        self._imports: list[tasks.PastImport] | None = None
        self.model = TextTable((tr("File"), tr("Date"), *_COUNTS.values()), self, range(2, 2 + len(_COUNTS)))
        self.table = Table(tr("Imports"), self.model, (0,), self)
        self.table.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.report = plain_label("", self, wrap=True)
        self.skips = TextTable((tr("Skipped unit"), tr("Why"), tr("Its text")), self)
        self._skips_table = Table(tr("Skipped units"), self.skips, (1, 2), self)
        self.show_units = button(tr("Sho&w Its Units"), self._show_units, self)
        self.undo = button(tr("Un&do Import…"), self._confirm_undo, self)
        actions = QHBoxLayout()
        actions.addWidget(self.show_units)
        actions.addWidget(self.undo)
        actions.addStretch()
        layout = QVBoxLayout(self)
        layout.addWidget(self.table, stretch=1)
        layout.addWidget(self.report)
        layout.addWidget(self._skips_table, stretch=1)
        layout.addLayout(actions)
        self.setFocusProxy(self.table)
        self.table.selectionModel().selectionChanged.connect(self._follow_selection)
        self.table.activated.connect(self.show_units.click)
        link.counted.connect(self.refresh)
        self._follow_selection()

    def refresh(self) -> None:
        if self.isVisible():
            self._link.ask(tasks.past_imports, self._show, lambda failure: self._bar.warn(tr_message(failure.message)))

    def _selected(self) -> tasks.PastImport | None:
        return next((self._imports[row] for row in self.table.selected_rows()), None) if self._imports else None

    def _show(self, imports: list[tasks.PastImport]) -> None:
        if imports != self._imports:
            self._imports = imports
            self.model.show(
                [
                    (record.file, local_time(record.date), *(number(getattr(report, name)) for name in _COUNTS))
                    for record, report in imports
                ]
            )
            self.table.select_row(0)
            self._follow_selection()

    def _follow_selection(self) -> None:
        selected = self._selected()
        for action in (self.show_units, self.undo):
            action.setEnabled(selected is not None)
        skips = selected[1].skips if selected else ()
        self.skips.show([(number(skip.number), tr_message(skip.reason), skip.text) for skip in skips])
        self._skips_table.setVisible(bool(skips))
        if selected:
            cut = [tr("The first {count} are listed.").format(count=number(len(skips)))] * (
                len(skips) < selected[1].skipped
            )
            self.report.setText("\n".join([*import_details(selected[1]), *cut]) or tr("Nothing was skipped."))
        else:
            self.report.setText(tr("No memory has been imported.") if self._imports == [] else "")

    def _show_units(self) -> None:
        if selected := self._selected():
            self.units_wanted.emit(selected[0].id, selected[0].file)

    def _confirm_undo(self) -> None:
        if selected := self._selected():
            confirm(
                self,
                tr("Undo the import of {file}?").format(file=selected[0].file),
                _COST,
                tr("Undo"),
                partial(self._undo, selected[0]),
            )

    def _undo(self, record: ImportRecord) -> None:
        self._bar.run(
            tr("Undoing {file}").format(file=record.file),
            partial(tasks.undo_import, record.id),
            lambda report: self._bar.tell(undo_report(record.file, report)),
            locks=True,
        )

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()
