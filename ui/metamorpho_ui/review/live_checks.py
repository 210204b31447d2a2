"""Keeps the findings of the open document in step with its text and its terms."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project.ignored import note_offered, set_ignored
from metamorpho_tm.project.rows import Status
from metamorpho_tm.quality.consistency import Consistency
from metamorpho_tm.quality.open_slots import open_parts
from metamorpho_tm.suggestion import Suggestion
from metamorpho_ui.messages import tr_message
from metamorpho_ui.review import tasks
from metamorpho_ui.review.backlog import Backlog
from metamorpho_ui.review.findings import Entry, FindingModel
from metamorpho_ui.workspace import Workspace

# Half a sentence always lacks something, so the checks wait for a pause in the typing.
_TYPING_PAUSE_MS = 700


class LiveChecks(QObject):
    """A segment that nobody has begun is not reported: its status says so already."""

    changed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace, self._segments = workspace, workspace.segments
        self.findings = FindingModel(self)
        self.backlog: Backlog[tasks.Checked] = Backlog(
            self._segments,
            workspace.memory,
            lambda rows: partial(tasks.check_rows, workspace.project.path, self._segments.document_id or 0, rows),
            self._take,
        )
        self._consistency: Consistency[int] = Consistency()
        self._messages: dict[int, list[str]] = {}
        self._terms: object = None
        self._typed: int | None = None
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self.catch_up)
        self._segments.modelReset.connect(self._start_afresh)
        self._segments.rows_changed.connect(self._rows_changed)
        workspace.grid.moved.connect(self._arrive)
        workspace.memory.counted.connect(self._ask_about_terms)
        workspace.memory.shelved.connect(self._ask_about_terms)
        workspace.closing.connect(self._stop)

    def catch_up(self) -> None:
        """Checks what was last typed, without waiting for a pause."""
        self._pause.stop()
        if (number := self._typed) is not None:
            self._typed = None
            self.backlog.hurry(number)

    def set_ignored(self, entry: Entry, ignored: bool) -> None:
        set_ignored(self._workspace.project, self._segments.row(entry.number).id, entry.finding, ignored)
        entries = self.findings.of_row(entry.number)
        self._set_row(entry.number, [each._replace(ignored=ignored) if each == entry else each for each in entries])
        # An answer that is on its way was made before this.
        self.backlog.resume()
        self._announce()

    def note_inserted(self, number: int, suggestion: Suggestion) -> None:
        if parts := open_parts(suggestion):
            self._note_offered({self._segments.row(number).id: parts})

    def _arrive(self, number: int) -> None:
        self.catch_up()
        if number in self.backlog:
            self.backlog.hurry(number)

    def _stop(self) -> None:
        self._pause.stop()
        self._typed = None
        self.backlog.clear()

    def _start_afresh(self) -> None:
        self._stop()
        self._consistency, self._messages = Consistency(), {}
        self.findings.clear()
        self._check_all()

    def _check_all(self) -> None:
        self.backlog.add(number for number, row in enumerate(self._segments.rows()) if row.status is not Status.NEW)
        self._announce()

    def _rows_changed(self, numbers: list[int]) -> None:
        if numbers != [self._workspace.grid.current]:
            self.backlog.add(numbers)
            return
        row = self._segments.row(numbers[0])
        for suggestion in self._workspace.memory.suggestions.findings.suggestions:
            if suggestion.target.text == row.target.text:
                self.note_inserted(numbers[0], suggestion)
        self._typed = numbers[0]
        if row.status is Status.DRAFT:
            self._pause.start()
        else:
            self.catch_up()

    def _ask_about_terms(self) -> None:
        task = partial(tasks.terms_stamp, self._workspace.project.path)
        self._workspace.memory.ask(task, self._follow_terms, lambda _: None)

    def _follow_terms(self, stamp: object) -> None:
        former, self._terms = self._terms, stamp
        self.backlog.resume()
        if former not in (None, stamp):
            self._check_all()

    def _take(self, results: list[tuple[int, tasks.Checked]]) -> None:
        affected: set[int] = set()
        left_open: dict[int, Sequence[str]] = {}
        for number, checked in results:
            row = self._segments.row(number)
            for twin in (*checked.twins, (row.id, row.source.text, row.target.text)):
                affected |= self._consistency.note(*twin)
            found = [*checked.findings, *filter(None, [self._consistency.finding(row.id)])]
            if row.locked or row.status is Status.NEW:
                found = []
            self._set_row(number, [Entry(number, each, (each.check, each.key) in checked.ignored) for each in found])
            left_open[row.id] = [finding.key for finding in found if finding.check == "open_slots"]
        self._note_offered({segment_id: parts for segment_id, parts in left_open.items() if parts})
        places = ((each, self._segments.number_of(each)) for each in affected)
        self.backlog.add(number for each, number in places if self._segments.row(number).id == each)
        self._announce()

    def _note_offered(self, parts: dict[int, Sequence[str]]) -> None:
        try:
            if parts:
                note_offered(self._workspace.project, parts)
        except MetaMorphoError as error:
            self._workspace.told.emit(tr_message(str(error)))

    def _set_row(self, number: int, entries: list[Entry]) -> None:
        self.findings.set_row(number, entries)
        segment_id = self._segments.row(number).id
        if messages := [tr_message(entry.finding.message) for entry in entries if not entry.ignored]:
            self._messages[segment_id] = messages
        else:
            self._messages.pop(segment_id, None)

    def _announce(self) -> None:
        self._segments.set_findings(self._messages)
        self.changed.emit()
