"""Asks for a file without starting a second event loop."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Literal

from PySide6.QtCore import Qt
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QFileDialog, QWidget

from metamorpho_ui.i18n import tr

Mode = Literal["read", "write", "either"]
"""`either` takes a file that exists and will be kept, or a new name."""

PROJECTS = tr("Projects (*.mmproject)")
MEMORIES = tr("Translation memories (*.mmtm)")
ALL_FILES = tr("All files (*)")
BILINGUAL_SUFFIXES = (".xlf", ".xliff", ".sdlxliff", ".mqxliff", ".mqxlz", ".sdlppx", ".sdlrpx", ".po")


def patterns(suffixes: Iterable[str]) -> str:
    return " ".join(f"*{suffix}" for suffix in suffixes if suffix)


def dropped_files(event: QDropEvent) -> list[Path]:
    return [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]


def ask_for_file(
    parent: QWidget, title: str, start: Path, filters: list[str], mode: Mode, then: Callable[[Path], object]
) -> None:
    """`start` is a folder, or a proposed file whose suffix is then added to a name that has none."""
    dialog = QFileDialog(parent, title, str(start))
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setNameFilters([*filters, ALL_FILES])
    # Qt's own dialog, which serves where the desktop has none, lacks the Hungarian for these two.
    dialog.setLabelText(QFileDialog.DialogLabel.LookIn, tr("&Look in:"))
    dialog.setLabelText(QFileDialog.DialogLabel.FileType, tr("Files of &type:"))
    if mode == "read":
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    else:
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(start.suffix)
    if mode == "either":
        dialog.setOption(QFileDialog.Option.DontConfirmOverwrite)
        dialog.setLabelText(QFileDialog.DialogLabel.Accept, tr("Choose"))
    dialog.fileSelected.connect(lambda name: then(Path(name)))
    dialog.open()
