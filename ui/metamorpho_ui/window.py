"""The main window: shows the start page or one project, and ties the commands to it."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QComboBox, QMainWindow, QMessageBox, QStackedWidget, QVBoxLayout, QWidget

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project.lookup import MOST_SUGGESTIONS
from metamorpho_ui import (
    about,
    aligning,
    assist,
    concordance,
    extraction,
    fragments,
    language_menu,
    manage,
    models_settings,
    mt,
    review,
    rules,
    safety,
    team,
)
from metamorpho_ui.commands import MEMORY_GROUPS, Command, Menus, Needs
from metamorpho_ui.documents.commands import DocumentCommands
from metamorpho_ui.editing_commands import EditingCommands
from metamorpho_ui.faults import log_fault
from metamorpho_ui.file_commands import FileCommands
from metamorpho_ui.i18n import tr
from metamorpho_ui.memory_commands import MemoryCommands
from metamorpho_ui.messages import tr_message
from metamorpho_ui.settings import Settings
from metamorpho_ui.views.file_dialog import dropped_files
from metamorpho_ui.views.notice import Notice
from metamorpho_ui.views.start import StartPage
from metamorpho_ui.views.status import StatusBar
from metamorpho_ui.workers.worker import Workers
from metamorpho_ui.workspace import Workspace

_TITLE = "MetaMorpho TM"
_FEATURES = (
    assist,
    fragments,
    concordance,
    review,
    manage,
    extraction,
    aligning,
    rules,
    mt,
    models_settings,
    safety,
    team,
)
_TOOLBAR = (("confirm", "copy_source"), ("add_document", "export_translation"), ("import_tmx", "add_term"))


class MainWindow(QMainWindow):
    opened = Signal(Workspace)
    """Sent before the project's memory is opened and its first document is shown."""

    def __init__(self, workers: Workers) -> None:
        super().__init__()
        self.workers = workers
        self.refused_project: Path | None = None
        """The last that could not be opened, for restoring it."""
        self.workspace: Workspace | None = None
        self.settings = Settings(self)
        self.menus = Menus(self)
        self.commands = self.menus.actions
        self.notice = Notice(self)
        self.status = StatusBar(self)
        self.start = StartPage([self.commands[name] for name in ("new_project", "open", "open_sample")], self)
        self.documents = QComboBox(self)
        self.files = FileCommands(self)
        self.document_commands = DocumentCommands(self)
        self.memory_commands = MemoryCommands(self)
        self._editing = EditingCommands(self)
        self._pages = QStackedWidget(self)
        self._toolbar = self.addToolBar(tr("Tools"))
        self._lay_out()
        for name, handler in self._handlers().items():
            self.commands[name].triggered.connect(lambda _=False, handler=handler: self.attempt(handler))
        self.start.chosen.connect(self.files.open_path)
        self.documents.activated.connect(lambda: self.attempt(self._show_chosen_document))
        for feature in _FEATURES:
            feature.install(self)
        language_menu.install(self)
        about.install(self)
        self.menus.regroup("&Memory", MEMORY_GROUPS)
        self._update()

    def add_command(self, menu_title: str, command: Command, handler: Callable[[], object]) -> QAction:
        action = self.menus.add(menu_title, command)
        action.triggered.connect(lambda: self.attempt(handler))
        return action

    @property
    def current(self) -> Workspace:
        """For the commands that are enabled only while a project is open."""
        assert self.workspace
        return self.workspace

    def attempt(self, work: Callable[[], object]) -> None:
        try:
            work()
        except MetaMorphoError as error:
            self.notice.warn(tr_message(str(error)))

    def open_project(self, path: Path) -> bool:
        """False if the user would rather stay in the open one, which also stays when the new one is refused."""
        if self.workspace and self.workspace.project.path.resolve() == path.resolve():
            return True
        self.refused_project = path
        workspace = Workspace(path, self.workers, self)
        self.refused_project = None
        if not self.close_project():
            workspace.release()
            workspace.deleteLater()
            return False
        self.workspace = workspace
        self.settings.note_project(workspace.project.path)
        self._pages.setCurrentIndex(self._pages.addWidget(workspace))
        workspace.told.connect(self.status.remark)
        workspace.documents_changed.connect(self._update)
        workspace.segments.save_failed.connect(self.notice.warn)
        workspace.rules.failed.connect(self.notice.warn)
        workspace.segments.save_recovered.connect(self.notice.hide)
        workspace.segments.counts_changed.connect(self._show_counts)
        workspace.memory.counted.connect(self.status.show_memory)
        workspace.memory.stepped.connect(self.status.show_step)
        workspace.memory.jobs_ended.connect(self.status.end_job)
        workspace.memory.told.connect(self.notice.tell)
        workspace.memory.failed.connect(self.notice.warn)
        self.opened.emit(workspace)
        workspace.resume()
        return True

    def close_project(self) -> bool:
        if workspace := self.workspace:
            workspace.grid.finish_typing()
            if not workspace.save_all() and not self._agrees(tr("Your latest changes could not be saved.")):
                return False
            if workspace.memory.busy and not self._agrees(
                tr("An import or export is still running, and will be cancelled.")
            ):
                return False
            self.workspace = None
            workspace.release()
            self._pages.removeWidget(workspace)
            workspace.deleteLater()
        self.notice.hide()
        self.status.reset()
        self._update()
        return True

    def save_typing(self) -> None:
        """For the end of the desktop session, which may not close the window first."""
        if self.workspace:
            self.workspace.grid.finish_typing()
            self.workspace.save_all()

    def survive(self, error: BaseException) -> None:
        """For an error that nothing has caught. What was typed is saved at once, in case worse follows."""
        told = tr_message(str(error)) if isinstance(error, MetaMorphoError) else log_fault(error, "window")
        saved = False
        try:
            self.save_typing()
            saved = not self.workspace or self.workspace.save_all()
        except Exception as another:
            log_fault(another, "window")
        state = (
            tr("Your work is saved.") if saved else tr("Your latest changes are not saved yet. Keep this window open.")
        )
        self.notice.warn(f"{told} {state}")

    def _agrees(self, cost: str) -> bool:
        buttons = QMessageBox.StandardButton
        question = tr("{cost} Close the project all the same?").format(cost=cost)
        return QMessageBox.warning(self, _TITLE, question, buttons.Yes | buttons.No, buttons.No) == buttons.Yes

    def _lay_out(self) -> None:
        self.documents.setAccessibleName(tr("Document"))
        self.documents.setPlaceholderText(tr("No document"))
        self.documents.setMinimumWidth(220)
        self._toolbar.setMovable(False)
        self._toolbar.addWidget(self.documents)
        for group in _TOOLBAR:
            self._toolbar.addSeparator()
            self._toolbar.addActions([self.commands[name] for name in group])
        self._pages.addWidget(self.start)
        centre = QWidget(self)
        layout = QVBoxLayout(centre)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.notice)
        layout.addWidget(self._pages, stretch=1)
        self.setCentralWidget(centre)
        self.setStatusBar(self.status)
        self.status.cancel.clicked.connect(lambda: self.current.memory.cancel_job())
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.setAcceptDrops(True)
        if not self.restoreGeometry(self.settings.geometry()):
            self.resize(1280, 700)

    def _handlers(self) -> dict[str, Callable[[], object]]:
        memory = self.memory_commands
        return {
            "new_project": self.files.new_project,
            "open": self.files.choose_and_open,
            "open_sample": self.files.open_sample,
            "close_project": self.close_project,
            "save": lambda: self.current.save(),
            **self.document_commands.handlers(),
            "quit": self.close,
            **self._editing.handlers(),
            "next_suggestion": lambda: self.current.pane.list.step(1),
            "previous_suggestion": lambda: self.current.pane.list.step(-1),
            "insert_selected": lambda: self.current.insert_selected(),
            **{f"insert_{number + 1}": partial(self._insert, number) for number in range(MOST_SUGGESTIONS)},
            "import_tmx": memory.import_tmx,
            "export_tmx": memory.export_tmx,
            "import_terms": memory.import_terms,
            "add_term": memory.add_term,
            "resume_analysis": lambda: self.current.memory.resume_analysis(),
            "choose_memory": memory.choose_memory,
        }

    def _insert(self, number: int) -> None:
        self.current.insert_suggestion(number)

    def _show_chosen_document(self) -> None:
        if self.documents.currentData() != self.current.segments.document_id:
            self.current.show_document(self.documents.currentData())

    def _show_counts(self) -> None:
        self.status.show_confirmed(self.current.segments.confirmed_count(), self.current.segments.rowCount())

    def _update(self) -> None:
        available = Needs.NOTHING
        self.documents.clear()
        if workspace := self.workspace:
            for document in workspace.project.documents():
                self.documents.addItem(document.name, document.id)
            self.documents.setCurrentIndex(self.documents.findData(workspace.segments.document_id))
            available = Needs.DOCUMENT if workspace.segments.rowCount() else Needs.PROJECT
        else:
            self.start.show_recent(self.settings.recent_projects())
        self.setWindowTitle(f"{workspace.project.path.stem} – {_TITLE}" if workspace else _TITLE)
        self._toolbar.setVisible(workspace is not None)
        self.menus.enable(available)

    def closeEvent(self, event: QCloseEvent) -> None:
        self.settings.note_geometry(self.saveGeometry())
        event.setAccepted(self.close_project())

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if dropped_files(event):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        self.files.take_dropped(dropped_files(event))
