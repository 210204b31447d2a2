"""Shows the units that two people changed at once, and lets a reviewer choose."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget

from metamorpho_tm.memory.units import Unit
from metamorpho_ui.i18n import number, tr
from metamorpho_ui.manage.widgets import button
from metamorpho_ui.safety.task_dialog import TaskDialog
from metamorpho_ui.team import tasks
from metamorpho_ui.team.desk import desk_of
from metamorpho_ui.views.notice import plain_label

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


class ConflictsDialog(TaskDialog):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(tr("Team Conflicts"), window)
        self._memory, self._desk = window.current.memory, desk_of(window.current)
        self._conflicts: list[list[Unit]] = []
        self.sources, self.versions = QListWidget(self), QListWidget(self)
        self.sources.setAccessibleName(tr("Conflicts"))
        self.versions.setAccessibleName(tr("Versions"))
        self.versions.setWordWrap(True)
        self.versions.setSpacing(4)
        for each in (self.sources, self.versions):
            each.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.sources.currentRowChanged.connect(self._show_versions)
        self.keep = button(tr("&Keep Selected"), partial(self._settle, keep_all=False), self)
        self.keep_all = button(tr("Keep &All"), partial(self._settle, keep_all=True), self)
        about = plain_label(tr("Two people changed these units without seeing each other's change."), self, wrap=True)
        advice = plain_label(tr("Keeping one version deletes the others for the whole team."), self, wrap=True)
        self.lay_out([about, self.sources, advice, self.versions], [self.keep, self.keep_all])
        self.resize(720, 540)
        self.run(partial(tasks.list_conflicts, self._memory.path), self._list)

    def _settle(self, *, keep_all: bool) -> None:
        unit = self._conflicts[self.sources.currentRow()][self.versions.currentRow()]
        self.run(partial(tasks.settle, self._memory.path, unit.id, keep_all), self._settled)

    def _settled(self, left: list[list[Unit]]) -> None:
        self._list(left)
        self._memory.changed()
        self._desk.hurry()

    def _list(self, conflicts: list[list[Unit]]) -> None:
        row = max(self.sources.currentRow(), 0)
        self.sources.clear()
        self._conflicts = conflicts
        self.sources.addItems([" ".join(str(versions[0].source).split()) for versions in conflicts])
        self.sources.setCurrentRow(min(row, len(conflicts) - 1))
        for each in (self.keep, self.keep_all):
            each.setEnabled(bool(conflicts))
        count = tr("Conflicts to settle: {count}").format(count=number(len(conflicts)))
        self.outcome.setText(count if conflicts else tr("There are no conflicts."))
        self.versions.setFocus()

    def _show_versions(self, row: int) -> None:
        self.versions.clear()
        for unit in self._conflicts[row] if row >= 0 else ():
            author, date = unit.changer or unit.creator, unit.changed or unit.created
            history = ", ".join(filter(None, (author, date.partition("T")[0])))
            self.versions.addItem("\n".join(filter(None, (history, str(unit.source), str(unit.target)))))
        self.versions.setCurrentRow(0)
