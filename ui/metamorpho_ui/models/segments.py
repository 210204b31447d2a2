"""The segments of one document. Confirmations are saved at once, and typing within half a second."""

from collections.abc import Iterable, Mapping, Sequence
from enum import IntEnum

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt, QTimer, Signal

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rows import Change, Row, Status
from metamorpho_tm.text.language_codes import display_name
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.models.undo import Step, UndoStack

Index = QModelIndex | QPersistentModelIndex
ROOT = QModelIndex()

_SAVE_DELAY_MS = 400

STATUS_LABELS = {
    Status.NEW: "○ New",
    Status.DRAFT: "◐ Draft",
    Status.TRANSLATED: "✓ Translated",
    Status.REVIEWED: "★ Reviewed",
    Status.REJECTED: "✗ Rejected",
    Status.LOCKED: "■ Locked",
}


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
    rows_changed = Signal(list)
    """The numbers of the rows. Another document, a split and a join reset the model instead."""
    findings_changed = Signal()

    def __init__(self, project: Project, author: str, parent: QObject) -> None:
        super().__init__(parent)
        self._project = project
        self._author = author
        self._rows: list[Row] = []
        self._numbers: dict[int, int] = {}
        self._findings: Mapping[int, Sequence[str]] = {}
        self.steps = UndoStack()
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
        self._numbers = {row.id: number for number, row in enumerate(rows)}
        self.endResetModel()
        self.counts_changed.emit()

    def row(self, number: int) -> Row:
        return self._rows[number]

    def number_of(self, segment_id: int) -> int:
        return self._numbers.get(segment_id, 0)

    def rows(self) -> Sequence[Row]:
        return self._rows

    def findings(self, segment_id: int) -> Sequence[str]:
        return self._findings.get(segment_id, ())

    def set_findings(self, findings: Mapping[int, Sequence[str]]) -> None:
        """The messages of the quality checks by row id, in place of all earlier ones."""
        self._findings = findings
        self.findings_changed.emit()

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
        row = self._rows[number]
        if target != row.target and not row.locked:
            self._do(Step("typing", (row,), (row.edited(target),)), typing=True)

    def confirm(self, number: int) -> bool:
        """Whether the confirmation is saved."""
        return self.set_status(number, Status.TRANSLATED)

    def set_status(self, number: int, status: Status) -> bool:
        """Whether it is saved. TRANSLATED and REVIEWED go to the memory. A locked or empty row is not confirmed."""
        row = self._rows[number]
        changed = row.with_status(status)
        if row.locked or (changed.confirmed and not (row.target.text.strip() or row.target.tags)):
            return False
        self._do(Step("the status", (row,), (changed,)))
        return self.save()

    def apply(self, changes: Iterable[Change], label: str) -> int:
        """Changes rows of any document as one step of undo, and returns how many. Locked rows are left alone."""
        by_id = {change.id: change for change in changes}
        elsewhere = self._project.rows_by_id(each for each in by_id if each not in self._numbers)
        rows = [self._rows[self._numbers[each]] for each in by_id if each in self._numbers]
        rows += [self._unsaved.get(row.id, row) for row in elsewhere]
        before = tuple(row for row in rows if not row.locked)
        if before:
            self._do(Step(label, before, tuple(by_id[row.id].applied_to(row) for row in before)))
        return len(before)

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

    def _do(self, step: Step, *, typing: bool = False) -> None:
        self.steps.push(step, typing=typing)
        self._unsaved.update((row.id, row) for row in step.after)
        numbers = [self._numbers[row.id] for row in step.after if row.id in self._numbers]
        for number in numbers:
            self._rows[number] = self._unsaved[self._rows[number].id]
        self._save_soon()
        if numbers:
            self.dataChanged.emit(self.index(min(numbers), Column.TARGET), self.index(max(numbers), Column.STATUS))
            self.rows_changed.emit(numbers)
        if any(old.confirmed != new.confirmed for old, new in zip(step.before, step.after, strict=True)):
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
