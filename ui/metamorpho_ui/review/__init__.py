"""The reviewer's queue, links, history and checks."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


def install(window: "MainWindow") -> None:
    """Adds the commands and panels."""
    # The worker imports this package for its tasks, and must not load Qt with it.
    from metamorpho_ui.review.desk import add_commands

    add_commands(window)
