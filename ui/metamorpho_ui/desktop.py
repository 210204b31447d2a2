"""What the desktop knows of the program: its icon and menu entry, and the files that macOS asks it to open."""

import sys
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QFileOpenEvent, QGuiApplication, QIcon

from metamorpho_resources import ROOT

ICON = ROOT / "icons" / "metamorpho-tm.svg"


def join_desktop(application: QObject, open_path: Callable[[Path], object]) -> None:
    QGuiApplication.setWindowIcon(QIcon(str(ICON)))
    QGuiApplication.setDesktopFileName("metamorpho-tm")
    # A filter here sees every event of the program, so the systems that pass files as arguments go without.
    if sys.platform == "darwin":
        application.installEventFilter(FileOpener(application, open_path))


class FileOpener(QObject):
    """The Finder sends a double-clicked file as an event, also to a program that it has just started."""

    def __init__(self, parent: QObject, open_path: Callable[[Path], object]) -> None:
        super().__init__(parent)
        self._open_path = open_path

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent) and event.file():
            self._open_path(Path(event.file()))
            return True
        return False
