"""The current segment's fragments: a panel, and keys that insert them."""

from typing import TYPE_CHECKING

from metamorpho_ui.fragments.commands import FragmentCommands

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


def install(window: "MainWindow") -> None:
    """Adds the commands and the panel."""
    FragmentCommands(window)
