"""The editor for a project's transfer rules and patterns."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


def install(window: "MainWindow") -> None:
    """Adds the commands."""
    # The worker imports this package for its tasks, and must not load Qt with it.
    from metamorpho_ui.rules.commands import add_commands

    add_commands(window)
