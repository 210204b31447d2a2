"""The concordance feature."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


def install(window: "MainWindow") -> None:
    """Adds the commands."""
