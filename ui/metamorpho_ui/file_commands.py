"""The File menu: projects, and the files that start them."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from metamorpho_tm.exchange import MEMORY_SUFFIXES
from metamorpho_tm.project.folders import is_project, project_beside
from metamorpho_tm.project.project import MEMORY_SUFFIX, PROJECT_SUFFIX
from metamorpho_tm.project.sample import sample_project
from metamorpho_ui.documents.commands import DOCUMENT_PATTERNS
from metamorpho_ui.i18n import tr
from metamorpho_ui.views.file_dialog import PROJECTS, Mode, ask_for_file, patterns
from metamorpho_ui.views.new_project import NewProjectDialog

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_DOCUMENTS_AND_MEMORIES = tr("Documents and memories ({patterns})").format(
    patterns=f"{DOCUMENT_PATTERNS} {patterns(MEMORY_SUFFIXES)}"
)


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

    def new_project(self, documents: tuple[Path, ...] = (), memory: Path | None = None) -> None:
        settings = self._window.settings
        folder = memory.parent if memory else settings.folder()
        dialog = NewProjectDialog(folder, settings.languages(), documents, _DOCUMENTS_AND_MEMORIES, self._window)

        def created(path: Path) -> None:
            settings.note_languages(dialog.source.code(), dialog.target.code())
            settings.note_folder(path.parent)
            self._window.attempt(partial(self._open_with, path, dialog.files()))

        dialog.created.connect(created)
        dialog.open()
        if memory:
            dialog.use_memory(memory)
        else:
            dialog.follow_files()

    def choose_and_open(self) -> None:
        both = tr("Projects and documents ({patterns})").format(patterns=f"*{PROJECT_SUFFIX} {DOCUMENT_PATTERNS}")
        self.ask(tr("Open"), [both, PROJECTS], self.open_path)

    def open_path(self, path: Path) -> None:
        """A document by itself gets a project beside it, and finds that again the next time."""
        self._window.attempt(partial(self._open_path, path.absolute()))

    def open_sample(self) -> None:
        self._window.open_project(sample_project())

    def take_dropped(self, paths: list[Path]) -> None:
        """Documents and memories go into the open project; without one they start a project."""
        if project := next(filter(is_project, paths), None):
            self.open_path(project)
        elif self._window.workspace:
            self._add(paths)
        elif len(paths) == 1 and not _is_memory(paths[0]):
            self.open_path(paths[0])
        elif paths:
            self.new_project(tuple(sorted(paths, key=_is_memory)))

    def _open_path(self, path: Path) -> None:
        if is_project(path):
            self._window.open_project(path)
        elif path.suffix.lower() == MEMORY_SUFFIX:
            self.new_project(memory=path)
        elif project_beside(path).exists():
            self._open_with(project_beside(path), (path,))
        else:
            self.new_project((path,))

    def _open_with(self, project: Path, documents: tuple[Path, ...]) -> None:
        if self._window.open_project(project):
            self._add(documents)

    def _add(self, paths: Sequence[Path]) -> None:
        def import_memories() -> None:
            for path in filter(_is_memory, paths):
                self._window.attempt(partial(self._window.memory_commands.import_tmx_file, path))

        self._window.document_commands.add([path for path in paths if not _is_memory(path)], import_memories)


def _is_memory(path: Path) -> bool:
    return path.name.lower().endswith(MEMORY_SUFFIXES)
