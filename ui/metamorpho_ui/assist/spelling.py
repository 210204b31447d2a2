"""Underlines the wrong words of the translation that is being typed."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QTextCharFormat

from metamorpho_tm.progress import Progress
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.assist.spelling_settings import SpellingSettings
from metamorpho_ui.i18n import tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.views.colours import ink
from metamorpho_ui.views.editor import SegmentEditor
from metamorpho_ui.workers.child import Failed
from metamorpho_ui.workers.worker import Call, Worker

T = TypeVar("T")


class LiveSpelling(QObject):
    """One check is out at a time. When it returns for a text that has changed since, the next one starts."""

    failed = Signal(str)

    def __init__(self, editor: SegmentEditor, settings: SpellingSettings, worker: Worker) -> None:
        super().__init__(editor)
        self._editor, self._settings, self._worker = editor, settings, worker
        self._calls: set[Call[Any]] = set()
        self._checking: Call[Any] | None = None
        self._checked: Segment | None = None
        self._wrong: list[tuple[int, int]] = []
        self._typed_at: int | None = None
        self._halted = False
        # The editor sends several signals for one change, some before the text is whole.
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self._update)
        editor.edited.connect(self._note_typing)
        editor.textChanged.connect(self._soon.start)
        editor.cursorPositionChanged.connect(self._soon.start)
        settings.changed.connect(self._restart)

    @property
    def idle(self) -> bool:
        return not (self._calls or self._soon.isActive())

    def wrong_words(self) -> list[tuple[int, int]]:
        """Their starts and ends. Empty while the present text has not been checked."""
        return self._wrong if self._checked == self._editor.segment() else []

    def run(self, task: Callable[[Progress], T], done: Callable[[T], None]) -> Call[T]:
        """A failure is reported, and halts the live checking until the settings change."""

        def succeeded(value: T) -> None:
            self._calls.discard(call)
            done(value)

        def failed(failure: Failed) -> None:
            self.stop()
            self.failed.emit(
                tr("The spelling is not checked. {problem} See Assistance > Spelling Dictionary.").format(
                    problem=tr_message(failure.message)
                )
            )

        call = Call(task, succeeded, failed)
        self._calls.add(call)
        self._worker.submit(call)
        return call

    def call_off(self, call: Call[Any] | None) -> None:
        if call and call in self._calls:
            self._calls.remove(call)
            call.detach()
            self._worker.cancel(call)

    def stop(self) -> None:
        self._halted, self._checking = True, None
        for call in list(self._calls):
            self.call_off(call)

    def _restart(self) -> None:
        self.call_off(self._checking)
        self._halted, self._checking, self._checked = False, None, None
        self._update()

    def _note_typing(self) -> None:
        self._typed_at = self._editor.cursor_offset()

    def _update(self) -> None:
        segment = self._editor.segment()
        speller = self._settings.speller() if segment.text.strip() and not self._halted else None
        if not speller:
            self._checked, self._wrong = segment, []
        if segment == self._checked:
            self._underline()
        elif speller and not self._checking:
            self._checking = self.run(partial(speller.misspelled, segment), partial(self._take, segment))

    def _take(self, segment: Segment, wrong: list[tuple[int, int]]) -> None:
        self._checking, self._checked, self._wrong = None, segment, wrong
        self._update()

    def _underline(self) -> None:
        if self._typed_at != self._editor.cursor_offset():
            self._typed_at = None
        look = QTextCharFormat()
        look.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
        look.setUnderlineColor(ink("red", self._editor.palette()))
        # The word that is being typed is not wrong yet.
        self._editor.set_marks("spelling", [(start, end, look) for start, end in self._wrong if end != self._typed_at])
