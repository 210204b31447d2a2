"""The segments of one document. Confirmations are saved at once, and typing within half a second."""

from dataclasses import replace
from enum import IntEnum

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt, QTimer, Signal

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rows import Row, Status
from metamorpho_tm.text.language_codes import display_name
from metamorpho_tm.text.segment import Segment

Index = QModelIndex | QPersistentModelIndex
ROOT = QModelIndex()

_SAVE_DELAY_MS = 400

STATUS_LABELS = {Status.NEW: "○ New", Status.DRAFT: "◐ Draft", Status.TRANSLATED: "✓ Translated"}


class Column(IntEnum):
    NUMBER = 0
    SOURCE = 1
    TARGET = 2
    STATUS = 3


class SegmentModel(QAbstractTableModel):
    confirmed = Signal()
    """A confirmation has reached the project's outbox."""
    save_failed = Signal(str)
    save_recovered = Signal()
    counts_changed = Signal()

    def __init__(self, project: Project, author: str, parent: QObject) -> None:
        super().__init__(parent)
        self._project = project
        self._author = author
        self._rows: list[Row] = []
        self._unsaved: dict[int, Row] = {}
        self._unsaved_position: int | None = None
        # Saving waits for the disk, which is too slow to do for every key.
        self._saving = QTimer(self, singleShot=True, interval=_SAVE_DELAY_MS)
        self._saving.timeout.connect(self.save)
        self._failing = False
        self.document_id: int | None = None
        languages = map(display_name, (project.source_language, project.target_language))
        self._headers = ("#", *languages, "Status")

    def load(self, document_id: int) -> None:
        rows = [self._unsaved.get(row.id, row) for row in self._project.rows(document_id)]
        self.beginResetModel()
        self.document_id, self._rows = document_id, rows
        self.endResetModel()
        self.counts_changed.emit()

    def row(self, number: int) -> Row:
        return self._rows[number]

    def number_of(self, segment_id: int) -> int:
        return next((number for number, row in enumerate(self._rows) if row.id == segment_id), 0)

    def confirmed_count(self) -> int:
        return sum(row.confirmed for row in self._rows)

    def next_unconfirmed(self, number: int) -> int | None:
        """The first one after this row, going on from the top when the end is reached."""
        count = len(self._rows)
        following = ((number + step) % count for step in range(1, count + 1))
        return next((other for other in following if not self._rows[other].confirmed), None)

    def visit(self, number: int) -> None:
        """Makes this the row at which the project reopens."""
        self._unsaved_position = self._rows[number].id
        self._save_soon()

    def edit(self, number: int, target: Segment) -> None:
        if target != self._rows[number].target:
            status = Status.DRAFT if target.text or target.tags else Status.NEW
            self._change(number, replace(self._rows[number], target=target, status=status))
            self._save_soon()

    def confirm(self, number: int) -> bool:
        """Whether the confirmation is saved."""
        self._change(number, replace(self._rows[number], status=Status.TRANSLATED))
        return self.save()

    def save(self) -> bool:
        """Writes what has not been written. After a failure it stays here, and goes out with the next change."""
        self._saving.stop()
        rows = list(self._unsaved.values())
        try:
            if rows or self._unsaved_position:
                self._project.save(rows, self._author, self._unsaved_position)
        except MetaMorphoError as error:
            self._failing = True
            self.save_failed.emit(f"Your latest changes are not saved yet. {error} Keep this window open.")
            return False
        self._unsaved.clear()
        self._unsaved_position = None
        if self._failing:
            self._failing = False
            self.save_recovered.emit()
        if any(row.confirmed for row in rows):
            self.confirmed.emit()
        return True

    def _save_soon(self) -> None:
        if not self._saving.isActive():
            self._saving.start()

    def _change(self, number: int, row: Row) -> None:
        was_confirmed = self._rows[number].confirmed
        self._rows[number] = self._unsaved[row.id] = row
        self.dataChanged.emit(self.index(number, Column.TARGET), self.index(number, Column.STATUS))
        if was_confirmed != row.confirmed:
            self.counts_changed.emit()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(Column)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole) or not index.isValid():
            return None
        row = self._rows[index.row()]
        return str((index.row() + 1, row.source, row.target, STATUS_LABELS[row.status])[index.column()])

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> str | None:
        shown = orientation is Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole
        return self._headers[section] if shown else None
