"""The live trial: a sentence, what it is translated as, and what each rule and pattern did to it."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QTextCursor
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QTextEdit, QVBoxLayout, QWidget

from metamorpho_tm.project.rules_trial import Trial
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.i18n import tr
from metamorpho_ui.memory_link import Question
from metamorpho_ui.messages import tr_message
from metamorpho_ui.review.widgets import begin_paragraph, key_button, look
from metamorpho_ui.rules import tasks
from metamorpho_ui.views.notice import plain_label
from metamorpho_ui.views.segment_text import insert_segment
from metamorpho_ui.views.suggestion_text import SuggestionWriter
from metamorpho_ui.workers.child import Failed
from metamorpho_ui.workspace import Workspace

_DELAY_MS = 250


class TrialView(QWidget):
    tried = Signal(Trial)
    """Only for the texts as they are now."""

    def __init__(self, workspace: Workspace, parent: QWidget) -> None:
        super().__init__(parent)
        self._workspace = workspace
        self._question: Question | None = None
        self.trial: Trial | None = None
        self.sentence = QLineEdit(self, placeholderText=tr("A sentence to try them on"))
        self.result = QTextEdit(self, readOnly=True, tabChangesFocus=True, undoRedoEnabled=False)
        self.result.setAccessibleName(tr("Result of the trial"))
        self.result.document().setDocumentMargin(10)
        self._title = plain_label("", self)
        self._title.setBuddy(self.sentence)
        self._steps = [
            key_button(label, [keys], partial(self._step, rows), self)
            for label, keys, rows in ((tr("Previous"), "Alt+Up", -1), (tr("Next"), "Alt+Down", 1))
        ]
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self.run)
        heading = QHBoxLayout()
        heading.addWidget(self._title, stretch=1)
        for button in self._steps:
            heading.addWidget(button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(heading)
        layout.addWidget(self.sentence)
        layout.addWidget(self.result, stretch=1)
        self.sentence.textEdited.connect(self._take_typed)
        self._source = Segment("")

    def follow_segment(self) -> None:
        number = self._workspace.grid.current
        self._source = self._workspace.segments.row(number).source if number >= 0 else Segment("")
        self._title.setText(tr("T&rial on segment {number}").format(number=number + 1) if number >= 0 else tr("T&rial"))
        self.sentence.setText(self._source.text)
        self.sentence.setCursorPosition(0)
        for button in self._steps:
            button.setEnabled(number >= 0)
        self._tell(tr("Trying…"))
        self.run()

    def run_soon(self) -> None:
        self.stop()
        self._timer.start()

    def run(self) -> None:
        self.stop()
        task = partial(tasks.try_out, self._workspace.rules.rulebook, self._source)
        self._question = self._workspace.memory.ask(task, self._show, self._failed)

    def stop(self) -> None:
        self._timer.stop()
        self.trial = None
        if self._question:
            self._question.call_off()

    def _step(self, rows: int) -> None:
        grid = self._workspace.grid
        if 0 <= grid.current + rows < self._workspace.segments.rowCount():
            grid.go_to(grid.current + rows, focus=False)
        self.follow_segment()

    def _take_typed(self, text: str) -> None:
        self._source = Segment(text)
        self._title.setText(tr("T&rial on your sentence"))
        self.run_soon()

    def _failed(self, failure: Failed) -> None:
        self._tell(tr("⚠ The trial could not be run. {problem}").format(problem=tr_message(failure.message)))

    def _tell(self, note: str) -> None:
        self.result.clear()
        QTextCursor(self.result.document()).insertText(note, look(self.palette(), "grey"))

    def _show(self, trial: Trial) -> None:
        self.trial = trial
        self.result.clear()
        document, palette = self.result.document(), self.palette()
        cursor = QTextCursor(document)
        cursor.beginEditBlock()
        if offer := trial.offer:
            # The unit's credit stands in the account below.
            bare = offer._replace(suggestion=replace(offer.suggestion, unit=None, distance=None))
            SuggestionWriter(document, palette).write_suggestion(bare, "")
        cursor.movePosition(QTextCursor.MoveOperation.End)
        for note in trial.notes:
            begin_paragraph(cursor, 8)
            if note.place:
                sign, hue = ("✔", "green") if note.applied else ("–", "grey")
                cursor.insertText(f"{sign} {tr_message(note.place)}: ", look(palette, hue, bold=True))
            cursor.insertText(tr_message(note.text), look(palette))
        if trial.without is not None:
            begin_paragraph(cursor, 8)
            cursor.insertText(tr("Without your rules and patterns: "), look(palette, "grey", bold=True))
            insert_segment(cursor, trial.without, palette, look(palette))
        if offer:
            SuggestionWriter(document, palette).write_origins(offer)
        cursor.endEditBlock()
        self.result.moveCursor(QTextCursor.MoveOperation.Start)
        self.tried.emit(trial)
