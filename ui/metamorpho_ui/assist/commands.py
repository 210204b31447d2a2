"""The Assistance menu, and the helpers that it sets up for each project."""

import sys
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from metamorpho_tm.project.aids import Aids
from metamorpho_ui.assist.completion import Completer
from metamorpho_ui.assist.insertion import MENU, add_insertions
from metamorpho_ui.assist.reference_list import ReferenceModel
from metamorpho_ui.assist.references_dialog import ReferencesDialog
from metamorpho_ui.assist.spelling import LiveSpelling
from metamorpho_ui.assist.spelling_dialog import SpellingDialog
from metamorpho_ui.assist.spelling_menu import Corrector
from metamorpho_ui.assist.spelling_settings import SpellingSettings
from metamorpho_ui.assist.term_list import MOST_KEYS
from metamorpho_ui.assist.term_panel import TermPanel
from metamorpho_ui.commands import Command, Needs
from metamorpho_ui.i18n import tr
from metamorpho_ui.workspace import Workspace

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_ROWS_AHEAD = 3


class Assistant(QObject):
    """Lasts as long as its workspace."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self.terms = TermPanel(workspace)
        self.completer = Completer(workspace.grid.target, workspace)
        self.spelling_settings = SpellingSettings(workspace.project.target_language, self)
        self.spelling = LiveSpelling(workspace.grid.target, self.spelling_settings, workspace.memory.spelling_worker)
        self.corrector = Corrector(workspace, self.spelling, self.spelling_settings)
        workspace.memory.aided.connect(self._show)
        workspace.grid.moved.connect(self._fetch_ahead)
        workspace.grid.moved.connect(self.completer.dismiss)
        workspace.closing.connect(self.spelling.stop)

    def _show(self, aids: Aids) -> None:
        self.terms.show_terms(aids.terms)
        self.completer.set_phrases(aids.completions)

    def _fetch_ahead(self, number: int) -> None:
        shown, segments = self._workspace.grid.shown, self._workspace.segments
        line = shown.line_of(number + 1)
        self._workspace.memory.fetch_ahead([segments.row(other) for other in shown.numbers[line : line + _ROWS_AHEAD]])


class AssistCommands(QObject):
    _assistant: Assistant
    """That of the open project. Without one, the commands are disabled."""

    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        window.opened.connect(self._set_up)
        # On macOS, ⌘Space belongs to the system, and Option with a digit types a sign.
        mac = sys.platform == "darwin"
        window.add_command(
            MENU, Command("complete", tr("&Complete Phrase"), ("Meta+Space" if mac else "Ctrl+Space",)), self._complete
        )
        window.add_command(
            MENU, Command("terms", tr("Choose a &Term"), ("Ctrl+I",)), lambda: self._assistant.terms.enter()
        )
        terms = [
            Command(f"term_{number}", tr("Term &{number}").format(number=number), () if mac else (f"Alt+{number}",))
            for number in range(1, MOST_KEYS + 1)
        ]
        add_insertions(window, tr("&Insert Term"), terms, self._insert_term)
        window.menus.menu(MENU).addSeparator()
        window.add_command(
            MENU,
            Command("spelling", tr("Next &Misspelling"), ("F7",)),
            lambda: self._assistant.corrector.correct_next(),
        )
        window.add_command(
            MENU, Command("dictionary", tr("&Spelling Dictionary…"), (), Needs.PROJECT), self._dictionary
        )
        window.add_command(
            "&Memory", Command("references", tr("Re&ferences and Termbases…"), (), Needs.PROJECT), self._references
        )

    def _set_up(self, workspace: Workspace) -> None:
        self._assistant = Assistant(workspace)
        self._assistant.spelling.failed.connect(self._window.notice.warn)

    def _complete(self) -> None:
        if not self._assistant.completer.ask():
            self._window.current.told.emit(tr("The memory has no phrase that goes on from here."))

    def _insert_term(self, number: int) -> None:
        if not self._assistant.terms.insert_numbered(number):
            self._window.current.told.emit(tr("There is no term {number}.").format(number=number))

    def _dictionary(self) -> None:
        SpellingDialog(self._assistant.spelling_settings, self._window.settings.folder(), self._window.current).open()

    def _references(self) -> None:
        workspace = self._window.current
        references = ReferenceModel(workspace.project)
        references.saved.connect(workspace.memory.references_changed)
        workspace.memory.shelved.connect(references.show_state)
        ReferencesDialog(references, workspace.project.path.parent, workspace).open()
        workspace.memory.references_changed()
