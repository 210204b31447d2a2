"""Help while translating: completion, terms, spelling and reference memories."""

from typing import TYPE_CHECKING

from metamorpho_ui.assist.commands import AssistCommands

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


def install(window: "MainWindow") -> None:
    """Adds the commands and panels."""
    AssistCommands(window)
