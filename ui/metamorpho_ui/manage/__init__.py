"""The project manager's imports, browsers, pre-translation and word count."""

from functools import partial
from typing import TYPE_CHECKING

from metamorpho_ui.commands import Command, Needs
from metamorpho_ui.i18n import tr
from metamorpho_ui.manage.browser import Tab, show_browser
from metamorpho_ui.manage.pretranslation import PretranslationDialog
from metamorpho_ui.manage.word_count import WordCountDialog

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


def install(window: "MainWindow") -> None:
    """Adds the commands."""
    window.menus.menu("&Memory").addSeparator()
    for tab, command in (
        (Tab.UNITS, Command("browse_memory", tr("&Browse Memory…"), ("Ctrl+Shift+M",), Needs.PROJECT)),
        (Tab.TERMS, Command("edit_terms", tr("E&dit Termbase…"), ("Ctrl+Shift+T",), Needs.PROJECT)),
        (Tab.IMPORTS, Command("past_imports", tr("&Past Imports…"), (), Needs.PROJECT)),
    ):
        window.add_command("&Memory", command, partial(show_browser, window, tab))
    export = Command("export_terms", tr("E&xport Terms…"), (), Needs.PROJECT)
    window.add_command("&Memory", export, window.memory_commands.export_terms)
    for dialog, command in (
        (PretranslationDialog, Command("pretranslate", tr("&Pre-translate…"), ("Ctrl+Shift+P",))),
        (WordCountDialog, Command("count_words", tr("&Word Count…"), ("Ctrl+Shift+A",))),
    ):
        window.add_command("&Project", command, partial(dialog.open_on, window))
