"""Term candidates from the memory and from a new document."""

from functools import partial
from typing import TYPE_CHECKING

from metamorpho_ui.commands import Command, Needs
from metamorpho_ui.extraction.dialog import CandidateDialog
from metamorpho_ui.i18n import tr

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


def install(window: "MainWindow") -> None:
    """Adds the commands."""
    extract = Command("extract_terms", tr("Extract Term Candidate&s…"), ("Alt+Shift+E",), Needs.PROJECT)
    window.add_command("&Memory", extract, partial(CandidateDialog.open_on, window, of_document=False))
    missing = Command("missing_terms", tr("Document's &Unknown Terms…"), ("Alt+Shift+U",))
    window.add_command("&Memory", missing, partial(CandidateDialog.open_on, window, of_document=True))
