"""The concordance: a panel that searches the project's memories for words, and inserts their translations."""

from typing import TYPE_CHECKING

from metamorpho_ui.commands import Command, Needs
from metamorpho_ui.concordance.panel import ConcordancePanel
from metamorpho_ui.i18n import tr

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


def install(window: "MainWindow") -> None:
    """Adds the command and the panel."""

    def search() -> None:
        if panel := window.current.findChild(ConcordancePanel):
            panel.search_selection()

    window.opened.connect(lambda workspace: workspace.add_panel(tr("Concordance"), ConcordancePanel(workspace)))
    window.add_command(
        "&Assistance", Command("concordance", tr("Concor&dance"), ("Ctrl+K", "F3"), Needs.PROJECT), search
    )
