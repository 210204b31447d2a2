"""Writes changed rows to the project: a confirmation at once, and typing within half a second."""

from collections.abc import Iterable
from itertools import islice

from PySide6.QtCore import QObject, QTimer, Signal

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rows import Row
from metamorpho_ui.i18n import tr
from metamorpho_ui.messages import tr_message

# Saving waits for the disk, which is too slow to do for every key.
_DELAY_MS = 400
_BATCH_ROWS = 200
_BATCH_DELAY_MS = 10
_RETRY_DELAY_MS = 10_000
_NOT_SAVED = tr(
    "Your latest changes are not saved yet. {problem} "
    "Keep this window open, or save them elsewhere with File > Save Project As."
)


class Saver(QObject):
    queued = Signal()
    """Something may have reached the project's outbox."""
    failed = Signal(str)
    recovered = Signal()

    def __init__(self, project: Project, author: str, parent: QObject) -> None:
        super().__init__(parent)
        self._project = project
        self._author = author
        self._rows: dict[int, Row] = {}
        self._position: int | None = None
        self._failing = False
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.save_latest)

    def latest(self, row: Row) -> Row:
        """For a row that was read from the project."""
        return self._rows.get(row.id, row)

    def note_rows(self, rows: Iterable[Row]) -> None:
        for row in rows:
            self._rows.pop(row.id, None)
            self._rows[row.id] = row
        self._save_soon()

    def note_position(self, segment_id: int) -> None:
        self._position = segment_id
        self._save_soon()

    def save_all(self) -> bool:
        return self._write(list(self._rows.values()))

    def save_latest(self) -> bool:
        """Writes the newest changes. Thousands at once would hold up the window, so the rest follow in batches."""
        return self._write(list(islice(reversed(self._rows.values()), _BATCH_ROWS))[::-1])

    def _write(self, rows: list[Row]) -> bool:
        """After a failure the rows stay here, and go out with the next change or the next try."""
        self._timer.stop()
        try:
            queued = (rows or self._position) and self._project.save(rows, self._author, self._position)
        except MetaMorphoError as error:
            self._failing = True
            self.failed.emit(_NOT_SAVED.format(problem=tr_message(str(error))))
            self._timer.start(_RETRY_DELAY_MS)
            return False
        for row in rows:
            del self._rows[row.id]
        self._position = None
        if self._rows:
            self._timer.start(_BATCH_DELAY_MS)
        if self._failing:
            self._failing = False
            self.recovered.emit()
        if queued:
            self.queued.emit()
        return True

    def _save_soon(self) -> None:
        if not self._timer.isActive() or self._timer.remainingTime() > _DELAY_MS:
            self._timer.start(_DELAY_MS)
