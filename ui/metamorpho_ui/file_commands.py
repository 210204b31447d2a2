"""The File menu: projects and documents."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats import DOCUMENT_FORMATS
from metamorpho_tm.project.export import export_document, proposed_output
from metamorpho_tm.project.folders import is_project, project_beside
from metamorpho_tm.project.project import MEMORY_SUFFIX, PROJECT_SUFFIX
from metamorpho_tm.project.sample import sample_project
from metamorpho_ui.models.reports import export_report
from metamorpho_ui.views.file_dialog import PROJECTS, Mode, ask_for_file
from metamorpho_ui.views.new_project import NewProjectDialog

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_DOCUMENT_PATTERNS = " ".join(f"*{suffix}" for each in DOCUMENT_FORMATS for suffix in each.suffixes if suffix)
_DOCUMENTS = f"Documents ({_DOCUMENT_PATTERNS})"
_DOCUMENTS_AND_TMX = f"Documents and TMX files ({_DOCUMENT_PATTERNS} *.tmx *.tmx.gz *.tmx.xz)"


class FileCommands:
    def __init__(self, window: "MainWindow") -> None:
        self._window = window

    def ask(
        self,
        title: str,
        filters: list[str],
        then: Callable[[Path], object],
        name: Path | None = None,
        mode: Mode = "read",
    ) -> None:
        """Asks for a file, starting where the last one was, and shows any error that `then` raises."""
        settings = self._window.settings

        def chosen(path: Path) -> None:
            settings.note_folder(path.parent)
            self._window.attempt(partial(then, path))

        ask_for_file(self._window, title, settings.folder() / (name or ""), filters, mode, chosen)

    def new_project(self, documents: tuple[Path, ...] = ()) -> None:
        settings = self._window.settings
        dialog = NewProjectDialog(settings.folder(), settings.languages(), documents, _DOCUMENTS_AND_TMX, self._window)

        def created(path: Path) -> None:
            settings.note_languages(dialog.source.code(), dialog.target.code())
            settings.note_folder(path.parent)
            self._window.attempt(partial(self._open_with, path, dialog.files()))

        dialog.created.connect(created)
        dialog.open()

    def choose_and_open(self) -> None:
        both = f"Projects and documents (*{PROJECT_SUFFIX} {_DOCUMENT_PATTERNS})"
        self.ask("Open", [both, PROJECTS], self.open_path)

    def open_path(self, path: Path) -> None:
        """A document by itself gets a project beside it, and finds that again the next time."""
        self._window.attempt(partial(self._open_path, path.absolute()))

    def open_sample(self) -> None:
        self._window.open_project(sample_project())

    def add_document(self) -> None:
        self.ask("Add Document", [_DOCUMENTS], self._add)

    def export_translation(self) -> None:
        workspace = self._window.current
        document_id = workspace.segments.document_id or 0

        def export(out: Path) -> None:
            workspace.grid.finish_typing()
            if workspace.segments.save():
                self._window.notice.tell(export_report(out, export_document(workspace.project, document_id, out)))

        self.ask("Export Translation", [], export, proposed_output(workspace.project, document_id), "write")

    def take_dropped(self, paths: list[Path]) -> None:
        """Documents and TMX files go into the open project; without one they start a project."""
        if project := next(filter(is_project, paths), None):
            self.open_path(project)
        elif self._window.workspace:
            for path in paths:
                self._window.attempt(partial(self._add, path))
        elif len(paths) == 1 and not _is_tmx(paths[0]):
            self.open_path(paths[0])
        elif paths:
            self.new_project(tuple(sorted(paths, key=_is_tmx)))

    def _open_path(self, path: Path) -> None:
        if is_project(path):
            self._window.open_project(path)
        elif path.suffix.lower() == MEMORY_SUFFIX:
            raise MetaMorphoError(f"{path} is a memory. Start a new project, and choose this file as its memory.")
        elif project_beside(path).exists():
            self._open_with(project_beside(path), (path,))
        else:
            self.new_project((path,))

    def _open_with(self, project: Path, documents: tuple[Path, ...]) -> None:
        if self._window.open_project(project):
            for document in documents:
                self._window.attempt(partial(self._add, document))
            if len(documents) > 1 and (added := self._window.current.project.documents()):
                self._window.current.show_document(added[0].id)

    def _add(self, path: Path) -> None:
        if _is_tmx(path):
            self._window.memory_commands.import_tmx_file(path)
        elif notices := self._window.current.add_document(path):
            self._window.notice.tell("\n".join(notices))


def _is_tmx(path: Path) -> bool:
    return path.name.lower().endswith((".tmx", ".tmx.gz", ".tmx.xz"))
