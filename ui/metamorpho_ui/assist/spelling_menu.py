"""Goes to the next wrong word, and offers corrections for it."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QAction, QContextMenuEvent
from PySide6.QtWidgets import QMenu

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.assist.editing import replace_text
from metamorpho_ui.assist.spelling import LiveSpelling
from metamorpho_ui.assist.spelling_settings import SpellingSettings
from metamorpho_ui.i18n import language_name, tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.views.segment_text import offset_at
from metamorpho_ui.workers.spelling import Speller
from metamorpho_ui.workers.worker import Call
from metamorpho_ui.workspace import Workspace

_ROWS_A_CALL = 100


class Corrector(QObject):
    def __init__(self, workspace: Workspace, spelling: LiveSpelling, settings: SpellingSettings) -> None:
        super().__init__(workspace)
        self._workspace, self._spelling, self._settings = workspace, spelling, settings
        self._editor = workspace.grid.target
        self._search: Call[Any] | None = None
        self._editor.viewport().installEventFilter(self)
        # A search that ended after the user went on would take the cursor from under their fingers.
        self._editor.textChanged.connect(self._stop_search)
        workspace.segments.modelReset.connect(self._stop_search)
        workspace.grid.moved.connect(self._stop_search)

    def correct_next(self) -> None:
        """Looks from the cursor to the end of the document, and on from its top."""
        self._stop_search()
        if not (speller := self._settings.speller()):
            language = language_name(self._settings.language)
            raise MetaMorphoError(
                tr("No dictionary is in use for {language}. See Assistance > Spelling Dictionary.").format(
                    language=language
                )
            )
        self._workspace.grid.finish_typing()
        self._workspace.told.emit(tr("Checking the spelling…"))
        task = partial(speller.misspelled, self._editor.segment())
        self._search = self._spelling.run(task, partial(self._in_current, speller))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QContextMenuEvent) and (speller := self._settings.speller()):
            offset = offset_at(self._editor.segment(), self._editor.cursorForPosition(event.pos()).position())
            for start, end in self._spelling.wrong_words():
                if start <= offset <= end:
                    self._offer(speller, start, end)
                    return True
        return False

    def _stop_search(self) -> None:
        self._spelling.call_off(self._search)

    def _in_current(self, speller: Speller, wrong: list[tuple[int, int]]) -> None:
        # A word that is selected has been shown already. One that the cursor merely ends has just been typed.
        cursor = self._editor.cursor_offset() + self._editor.textCursor().hasSelection()
        following = [span for span in wrong if span[1] >= cursor]
        if found := following or (not self._editor.textCursor().hasSelection() and wrong):
            self._offer(speller, *found[0])
        else:
            self._search_rows(speller, 1)

    def _search_rows(self, speller: Speller, passed: int) -> None:
        rows, current = self._workspace.segments.rows(), self._workspace.grid.current
        if passed > len(rows):
            self._workspace.told.emit(tr("No misspelled word was found in this document."))
            return
        steps = range(passed, min(passed + _ROWS_A_CALL, len(rows) + 1))
        numbers = [number for step in steps if not rows[number := (current + step) % len(rows)].locked]
        targets = [rows[number].target for number in numbers]

        def take(found: tuple[int, int, int] | None) -> None:
            if found is None:
                self._search_rows(speller, steps.stop)
            elif self._workspace.segments.row(numbers[found[0]]).target != targets[found[0]]:
                self._search_rows(speller, passed)
            else:
                self._workspace.grid.go_to(numbers[found[0]])
                if self._workspace.grid.current == numbers[found[0]]:
                    self._offer(speller, *found[1:])

        self._search = self._spelling.run(partial(speller.first_misspelled, targets), take)

    def _offer(self, speller: Speller, start: int, end: int) -> None:
        editor = self._editor
        segment = editor.segment()
        word = segment.text[start:end]
        editor.setTextCursor(editor.cursor_over(start, end))
        self._workspace.told.emit("")
        menu = QMenu(editor)
        menu.setAccessibleName(tr("Corrections for {word}").format(word=word))
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        waiting = menu.addAction(tr("Looking for corrections…"))
        waiting.setEnabled(False)
        menu.addSeparator()
        _add(menu, tr("&Add to My Words"), partial(self._add_word, word))
        _add(menu, tr("&Ignore for Now"), partial(self._settings.ignore, word))

        def fill(corrections: list[str]) -> None:
            waiting.setText(tr("No corrections found"))
            waiting.setVisible(not corrections)
            for number, correction in enumerate(corrections):
                action = QAction(correction.replace("&", "&&"), menu)
                action.triggered.connect(lambda _=False, text=correction: self._correct(segment, start, end, text))
                menu.insertAction(waiting, action)
                if not number and not menu.activeAction():
                    menu.setActiveAction(action)

        call = self._spelling.run(partial(speller.corrections, word), fill)
        menu.aboutToHide.connect(partial(self._spelling.call_off, call))
        menu.popup(editor.viewport().mapToGlobal(editor.cursorRect(editor.cursor_over(start, start)).bottomLeft()))

    def _correct(self, checked: Segment, start: int, end: int, correction: str) -> None:
        if self._editor.segment() == checked:
            replace_text(self._editor, start, end, correction)

    def _add_word(self, word: str) -> None:
        try:
            self._settings.add_word(word)
        except MetaMorphoError as error:
            self._spelling.failed.emit(tr_message(str(error)))


def _add(menu: QMenu, label: str, handler: Callable[[], None]) -> None:
    menu.addAction(label).triggered.connect(lambda: handler())
