"""Asks for a new project's languages and files, and makes it."""

from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Future
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QGridLayout,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QWidget,
)

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.exchange import MEMORY_SUFFIXES
from metamorpho_tm.project.folders import is_project, project_beside
from metamorpho_tm.project.project import MEMORY_SUFFIX, PROJECT_SUFFIX, Project
from metamorpho_tm.text.language_codes import primary
from metamorpho_ui.documents import stated_languages
from metamorpho_ui.documents.waiting import in_thread
from metamorpho_ui.i18n import tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.views.file_dialog import BILINGUAL_SUFFIXES, MEMORIES, PROJECTS, Mode, ask_for_file, dropped_files
from metamorpho_ui.views.language_box import LanguageBox
from metamorpho_ui.views.notice import plain_label


class NewProjectDialog(QDialog):
    """It stays open, with the reason shown, until the project is made."""

    created = Signal(Path)

    def __init__(
        self, folder: Path, languages: tuple[str, str], files: Sequence[Path], file_kind: str, parent: QWidget
    ) -> None:
        super().__init__(parent)
        document = next(iter(files), None)
        self.setAcceptDrops(True)
        self.setWindowTitle(tr("New Project"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(620)
        self._folder = document.parent if document else folder
        self._followed: Path | None = None
        self._form = QFormLayout(self)
        self.source, self.target = (LanguageBox(code, self) for code in languages)
        self._form.addRow(tr("&Source language"), self.source)
        self._form.addRow(tr("&Target language"), self.target)
        self.documents = QListWidget(self)
        self._add_documents(file_kind)
        self._take(files)
        project = project_beside(document) if document else folder / (tr("Translation", "file name") + PROJECT_SUFFIX)
        self.project = self._add_file(tr("&Project file"), project, PROJECTS, "write")
        self.memory = self._add_file(tr("&Memory", "field"), None, MEMORIES, "either")
        self.memory.setPlaceholderText(tr("Optional: by default, the folder's memory for these languages"))
        self.problem = plain_label("", self, wrap=True)
        self._form.addRow(self.problem)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, self)
        buttons.addButton(tr("Create"), QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
        buttons.accepted.connect(self._create)
        buttons.rejected.connect(self.reject)
        self._form.addRow(buttons)

    def files(self) -> tuple[Path, ...]:
        items = map(self.documents.item, range(self.documents.count()))
        return tuple(Path(item.data(Qt.ItemDataRole.UserRole)) for item in items)

    def use_memory(self, memory: Path) -> None:
        self.memory.setText(str(memory))
        self._follow(memory, stated_languages.of_memory)

    def follow_files(self) -> None:
        """Takes the languages of the first bilingual file, which a project in any others would refuse."""
        files = self.files()
        first = next((file for file in files if file.suffix.lower() in BILINGUAL_SUFFIXES), None)
        read = stated_languages.of_document
        # A TMX file also serves the opposite direction, so it decides only where no document came before it.
        if not first and files and files[0].name.lower().endswith(MEMORY_SUFFIXES):
            first, read = files[0], stated_languages.of_tmx
        if first and first != self._followed and not self.memory.text():
            self._follow(first, read)

    def _follow(self, file: Path, read: Callable[[Path], stated_languages.Stated]) -> None:
        self._followed = file
        in_thread(self, tr("Reading {name}").format(name=file.name), partial(read, file), self._show_languages)

    def _show_languages(self, reading: Future[stated_languages.Stated]) -> None:
        try:
            stated = reading.result()
        except MetaMorphoError as error:
            self._complain(error)
            return
        for box, code in zip((self.source, self.target), stated, strict=True):
            # Where the document says en-US, English keeps the folder's usual memory.
            if code and (self.memory.text() or box.currentData() != primary(code)):
                box.select(code)

    def _complain(self, error: MetaMorphoError) -> None:
        self.problem.setText(f"⚠ {tr_message(str(error))}")
        self.adjustSize()

    def _add(self, files: Iterable[Path]) -> None:
        self._take(files)
        self.follow_files()

    def _take(self, files: Iterable[Path]) -> None:
        for file in files:
            if file not in self.files():
                QListWidgetItem(file.name, self.documents).setData(Qt.ItemDataRole.UserRole, str(file))

    def _remove(self) -> None:
        self.documents.takeItem(self.documents.currentRow())

    def _add_documents(self, kind: str) -> None:
        self.documents.setAccessibleName(tr("Documents and TMX files"))
        self.documents.setMaximumHeight(6 * self.fontMetrics().height())
        delete = QShortcut(QKeySequence.StandardKey.Delete, self.documents, self._remove)
        delete.setContext(Qt.ShortcutContext.WidgetShortcut)
        add, remove = (
            QPushButton(label, self, autoDefault=False) for label in (tr("&Add…", "file"), tr("&Remove", "file"))
        )
        add.clicked.connect(
            lambda: ask_for_file(self, tr("Add File"), self._folder, [kind], "read", lambda file: self._add([file]))
        )
        remove.clicked.connect(self._remove)
        grid = QGridLayout()
        grid.addWidget(self.documents, 0, 0, 3, 1)
        grid.addWidget(add, 0, 1)
        grid.addWidget(remove, 1, 1)
        grid.addWidget(plain_label(tr("Drop documents and TMX files here."), self), 3, 0)
        caption = plain_label(tr("&Files"), self)
        caption.setBuddy(self.documents)
        self._form.addRow(caption, grid)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(dropped_files(event)))

    def dropEvent(self, event: QDropEvent) -> None:
        self._add(dropped_files(event))

    def _add_file(self, label: str, path: Path | None, kind: str, mode: Mode) -> QLineEdit:
        title = label.replace("&", "")
        field = QLineEdit(str(path or ""), self)
        field.setAccessibleName(title)
        field.setAcceptDrops(False)
        browse = QPushButton(tr("Browse…"), self, autoDefault=False)
        browse.setAccessibleName(tr("Browse for the {field}").format(field=title.lower()))
        start = path or self._folder / f"memory{MEMORY_SUFFIX}"
        browse.clicked.connect(lambda: ask_for_file(self, title, start, [kind], mode, lambda p: field.setText(str(p))))
        row = QHBoxLayout()
        row.addWidget(field)
        row.addWidget(browse)
        caption = plain_label(label, self)
        caption.setBuddy(field)
        self._form.addRow(caption, row)
        return field

    def _create(self) -> None:
        try:
            path = self._make_project()
        except MetaMorphoError as error:
            self._complain(error)
        else:
            self.accept()
            self.created.emit(path)

    def _make_project(self) -> Path:
        source, target = self.source.code(), self.target.code()
        if not self.project.text().strip():
            raise MetaMorphoError(tr("Give the project file a name."))
        path = self._folder / Path(self.project.text().strip()).expanduser()
        if not is_project(path):
            path = Path(f"{path}{PROJECT_SUFFIX}")
        memory = Path(self.memory.text().strip() or f"{source}-{target}{MEMORY_SUFFIX}").expanduser()
        Project.create(path, source, target, path.parent / memory).close()
        return path
