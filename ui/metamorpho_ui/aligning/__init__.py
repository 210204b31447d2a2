"""The alignment editor: a document and its translation become units of the memory."""

from functools import partial
from typing import TYPE_CHECKING

from metamorpho_ui.aligning.editor import show_editor
from metamorpho_ui.commands import Command, Needs
from metamorpho_ui.i18n import tr

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


def install(window: "MainWindow") -> None:
    """Adds the command."""
    command = Command("align_documents", tr("Ali&gn Documents…"), ("Ctrl+Shift+J",), Needs.PROJECT)
    window.add_command("&Memory", command, partial(show_editor, window))
