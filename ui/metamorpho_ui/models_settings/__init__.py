"""The settings of the language models: each language's analyser, and the encoder."""

from typing import TYPE_CHECKING

from metamorpho_ui.commands import Command, Needs
from metamorpho_ui.i18n import tr
from metamorpho_ui.models_settings.dialog import ModelsDialog

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


def install(window: "MainWindow") -> None:
    command = Command("language_models", tr("Language M&odels…"), (), Needs.PROJECT)
    window.add_command("&Memory", command, lambda: ModelsDialog(window).open())
