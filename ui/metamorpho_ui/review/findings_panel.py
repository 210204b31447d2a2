"""The list of findings, with the selected one in full."""

from PySide6.QtCore import QModelIndex
from PySide6.QtWidgets import QCheckBox, QFrame, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_ui import i18n
from metamorpho_ui.i18n import tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.review.findings import CHECK_LABELS, Entry
from metamorpho_ui.review.live_checks import LiveChecks
from metamorpho_ui.review.widgets import line_table
from metamorpho_ui.views.notice import plain_label
from metamorpho_ui.workspace import Workspace

# A shorter backlog is gone before its number could be read.
_LONG_BACKLOG = 20


class FindingsPanel(QWidget):
    def __init__(self, checks: LiveChecks, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._checks, self._model, self._workspace = checks, checks.findings, workspace
        self._visited: Entry | None = None
        self.table = line_table(tr("Findings"), self._model, ("00000", max(CHECK_LABELS.values(), key=len)), self)
        self.table.setFrameShape(QFrame.Shape.NoFrame)
        self.message = plain_label("", self, wrap=True)
        self.message.setMinimumWidth(1)
        self.ignore = QPushButton(self)
        self.show_ignored = QCheckBox(self)
        self._lay_out()
        self.table.clicked.connect(lambda index: self._go_to(index.row()))
        self.table.activated.connect(lambda index: self._go_to(index.row()))
        self.table.selectionModel().selectionChanged.connect(self._describe)
        self.ignore.clicked.connect(self.toggle_ignored)
        self.show_ignored.toggled.connect(self._model.show_ignored)
        self.show_ignored.toggled.connect(self._follow_grid)
        checks.changed.connect(self._refresh)
        workspace.grid.moved.connect(self._follow_grid)
        self._describe()

    def selected(self) -> Entry | None:
        rows = self.table.selectionModel().selectedRows()
        return self._model.entries[rows[0].row()] if rows else None

    def step(self, direction: int) -> None:
        """Goes to the next or the previous finding, round the document's ends."""
        self._checks.catch_up()
        self._workspace.show_panel(self)
        if not (entries := self._model.entries):
            self._workspace.told.emit(self.message.text())
            return
        selected = self.selected()
        if selected and selected == self._visited:
            place = self.table.currentIndex().row() + direction
        else:
            place = self._model.place_of(self._workspace.grid.current + (direction < 0)) - (direction < 0)
        self._go_to(place % len(entries))

    def toggle_ignored(self) -> None:
        self._workspace.show_panel(self)
        if not (entry := self.selected()):
            self._workspace.told.emit(tr("No finding is selected."))
            return
        try:
            self._checks.set_ignored(entry, not entry.ignored)
        except MetaMorphoError as error:
            self._workspace.told.emit(tr_message(str(error)))
            return
        self._follow_grid()
        message = tr_message(entry.finding.message)
        self._workspace.told.emit(
            tr("Reported again: {finding}").format(finding=message)
            if entry.ignored
            else tr("Ignored: {finding}").format(finding=message)
        )

    def _lay_out(self) -> None:
        buttons = QHBoxLayout()
        buttons.addWidget(self.ignore)
        buttons.addStretch()
        buttons.addWidget(self.show_ignored)
        below = QVBoxLayout()
        below.setContentsMargins(8, 4, 8, 6)
        below.addWidget(self.message)
        below.addLayout(buttons)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.table, stretch=1)
        layout.addLayout(below)

    def _go_to(self, place: int) -> None:
        self._visited = self._model.entries[place]
        self._workspace.grid.go_to(self._visited.number)
        self.table.setCurrentIndex(self._model.index(place, 0))

    def _refresh(self) -> None:
        selected = self.selected()
        if not (self.table.hasFocus() or (selected and selected.number == self._workspace.grid.current)):
            self._follow_grid()
        self._describe()
        count, panels = self._model.count(ignored=False), self._workspace.panels
        title = tr("Checks ({count})").format(count=i18n.number(count)) if count else tr("Checks")
        if panels.tabText(panels.indexOf(self)) != title:
            panels.setTabText(panels.indexOf(self), title)

    def _follow_grid(self) -> None:
        number = self._workspace.grid.current
        place = self._model.place_of(number)
        found = place < self._model.place_of(number + 1)
        self.table.setCurrentIndex(self._model.index(place, 0) if found else QModelIndex())
        self._describe()

    def _describe(self) -> None:
        entry = self.selected()
        self.message.setText(tr_message(entry.finding.message) if entry else self._summary())
        self.ignore.setEnabled(entry is not None)
        self.ignore.setText(tr("Report Again") if self._model.showing_ignored else tr("Ignore for Good"))
        self.show_ignored.setText(
            tr("Show ignored ({count})").format(count=i18n.number(self._model.count(ignored=True)))
        )

    def _summary(self) -> str:
        backlog = self._checks.backlog
        if backlog.problem:
            return tr("⚠ The checks have stopped. {problem}").format(problem=backlog.problem)
        if len(backlog) > _LONG_BACKLOG:
            return tr("Checking… {count} segments are left.").format(count=i18n.number(len(backlog)))
        if self._model.entries:
            return tr("This segment has none of these. F8 goes to the next.")
        return tr("No finding is ignored.") if self._model.showing_ignored else tr("The checks have found nothing.")
