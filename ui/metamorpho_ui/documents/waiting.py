"""Reads or writes a long document while the window stays alive, and takes no input that the work could overtake."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QProgressBar, QVBoxLayout, QWidget

from metamorpho_tm.project.project import Project
from metamorpho_ui.views.notice import plain_label

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

T = TypeVar("T")

PATIENCE_S = 0.05
"""Work that ends within this shows no dialog."""


class WaitDialog(QDialog):
    ended = Signal()

    def __init__(self, title: str, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Dialog | Qt.WindowType.CustomizeWindowHint)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setAccessibleName(title)
        self.setMinimumWidth(360)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(f"{title}…", self, wrap=True))
        layout.addWidget(QProgressBar(self, maximum=0, textVisible=False))
        self.ended.connect(self.accept, Qt.ConnectionType.QueuedConnection)

    def reject(self) -> None:
        """Escape does not close it, since the work would go on."""


def wait_for(window: "MainWindow", title: str, work: Callable[[Project], T], done: Callable[[T], object]) -> None:
    """Saves what was typed, and gives `work` a connection of its own to the project. The window shows any error."""
    workspace = window.current
    workspace.grid.finish_typing()
    if not workspace.segments.save():
        return

    def finish(future: Future[T]) -> None:
        if window.workspace is workspace:
            window.attempt(lambda: done(future.result()))

    in_thread(window, title, partial(_with_project, workspace.project.path, work), finish)


def in_thread(parent: QWidget, title: str, work: Callable[[], T], finish: Callable[[Future[T]], object]) -> None:
    """`finish` is called in the window's thread."""
    thread = ThreadPoolExecutor(1)
    future = thread.submit(work)
    thread.shutdown(wait=False)

    def wake(_: Future[T]) -> None:
        # The window may be gone, if the desktop session ended.
        with suppress(RuntimeError):
            dialog.ended.emit()

    if wait([future], PATIENCE_S).done:
        finish(future)
    else:
        dialog = WaitDialog(title, parent)
        dialog.accepted.connect(lambda: finish(future))
        dialog.open()
        future.add_done_callback(wake)


def _with_project(path: Path, work: Callable[[Project], T]) -> T:
    with Project.open(path) as project:
        return work(project)
