"""Save Project As: the way out when the project's file is gone, read-only or on a full disk."""

from pathlib import Path
from typing import TYPE_CHECKING

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project.project import PROJECT_SUFFIX
from metamorpho_ui.i18n import tr
from metamorpho_ui.views.file_dialog import PROJECTS

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


def move_project(window: "MainWindow") -> None:
    workspace = window.current

    def chosen(path: Path) -> None:
        if workspace.memory.busy:
            raise MetaMorphoError(tr("Let the running job finish first, or cancel it."))
        workspace.grid.finish_typing()
        workspace.project.save_as(path)
        # The workers know the project by its old name until it is opened again.
        if workspace.save_all() and window.close_project() and window.open_project(path):
            window.notice.tell(tr("The project is now {path}, with all your changes.").format(path=path))

    name = Path(tr("{name} copy").format(name=workspace.project.path.stem) + PROJECT_SUFFIX)
    window.files.ask(tr("Save Project As"), [PROJECTS], chosen, name, "either")
