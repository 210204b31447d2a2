"""Asks for a new project's languages and files, and makes it."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from PySide6.QtCore import QLocale, Qt, Signal
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QComboBox,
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
from metamorpho_tm.project.folders import is_project, project_beside
from metamorpho_tm.project.project import MEMORY_SUFFIX, PROJECT_SUFFIX, Project
from metamorpho_tm.text.language_codes import normalize
from metamorpho_ui.views.file_dialog import MEMORIES, PROJECTS, Mode, ask_for_file, dropped_files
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
        self.setWindowTitle("New Project")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(620)
        self._folder = document.parent if document else folder
        self._form = QFormLayout(self)
        self.source, self.target = (_LanguageBox(code, self) for code in languages)
        self._form.addRow("&Source language", self.source)
        self._form.addRow("&Target language", self.target)
        self.documents = QListWidget(self)
        self._add_documents(file_kind)
        self._take(files)
        project = project_beside(document) if document else folder / f"Translation{PROJECT_SUFFIX}"
        self.project = self._add_file("&Project file", project, PROJECTS, "write")
        self.memory = self._add_file("&Memory", None, MEMORIES, "either")
        self.memory.setPlaceholderText("Optional: by default, the folder's memory for these languages")
        self.problem = plain_label("", self, wrap=True)
        self._form.addRow(self.problem)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, self)
        buttons.addButton("Create", QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
        buttons.accepted.connect(self._create)
        buttons.rejected.connect(self.reject)
        self._form.addRow(buttons)

    def files(self) -> tuple[Path, ...]:
        items = map(self.documents.item, range(self.documents.count()))
        return tuple(Path(item.data(Qt.ItemDataRole.UserRole)) for item in items)

    def _take(self, files: Iterable[Path]) -> None:
        for file in files:
            if file not in self.files():
                QListWidgetItem(file.name, self.documents).setData(Qt.ItemDataRole.UserRole, str(file))

    def _remove(self) -> None:
        self.documents.takeItem(self.documents.currentRow())

    def _add_documents(self, kind: str) -> None:
        self.documents.setAccessibleName("Documents and TMX files")
        self.documents.setMaximumHeight(6 * self.fontMetrics().height())
        delete = QShortcut(QKeySequence.StandardKey.Delete, self.documents, self._remove)
        delete.setContext(Qt.ShortcutContext.WidgetShortcut)
        add, remove = (QPushButton(label, self, autoDefault=False) for label in ("&Add…", "&Remove"))
        add.clicked.connect(
            lambda: ask_for_file(self, "Add File", self._folder, [kind], "read", lambda file: self._take([file]))
        )
        remove.clicked.connect(self._remove)
        grid = QGridLayout()
        grid.addWidget(self.documents, 0, 0, 3, 1)
        grid.addWidget(add, 0, 1)
        grid.addWidget(remove, 1, 1)
        grid.addWidget(plain_label("Drop documents and TMX files here.", self), 3, 0)
        caption = plain_label("&Files", self)
        caption.setBuddy(self.documents)
        self._form.addRow(caption, grid)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(dropped_files(event)))

    def dropEvent(self, event: QDropEvent) -> None:
        self._take(dropped_files(event))

    def _add_file(self, label: str, path: Path | None, kind: str, mode: Mode) -> QLineEdit:
        title = label.replace("&", "")
        field = QLineEdit(str(path or ""), self)
        field.setAccessibleName(title)
        field.setAcceptDrops(False)
        browse = QPushButton("Browse…", self, autoDefault=False)
        browse.setAccessibleName(f"Browse for the {title.lower()}")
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
            self.problem.setText(f"⚠ {error}")
            self.adjustSize()
        else:
            self.accept()
            self.created.emit(path)

    def _make_project(self) -> Path:
        source, target = self.source.code(), self.target.code()
        if not self.project.text().strip():
            raise MetaMorphoError("Give the project file a name.")
        path = self._folder / Path(self.project.text().strip()).expanduser()
        if not is_project(path):
            path = Path(f"{path}{PROJECT_SUFFIX}")
        memory = Path(self.memory.text().strip() or f"{source}-{target}{MEMORY_SUFFIX}").expanduser()
        Project.create(path, source, target, path.parent / memory).close()
        return path


class _LanguageBox(QComboBox):
    """Offers languages by name, and takes any code such as pt-BR."""

    def __init__(self, code: str, parent: QWidget) -> None:
        super().__init__(parent, editable=True)
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        part_1 = QLocale.LanguageCodeType.ISO639Part1
        codes = {QLocale.languageToString(each): QLocale.languageToCode(each, part_1) for each in QLocale.Language}
        for name, each in sorted(codes.items()):
            if len(each) == 2:
                self.addItem(name, each)
        self.setCurrentIndex(self.findData(code))
        if self.currentIndex() < 0:
            self.setEditText(code)

    def code(self) -> str:
        listed = self.findText(self.currentText().strip(), Qt.MatchFlag.MatchFixedString)
        return normalize(self.itemData(listed) if listed >= 0 else self.currentText())
