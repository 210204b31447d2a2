"""The segments of one document, and every change to them. Each change is saved, and can be undone."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from enum import IntEnum
from html import escape

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt, Signal

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project import cutting
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rows import REPETITION, Change, Row, Status, repeated
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.i18n import capitalised, language_name, tr
from metamorpho_ui.models.heap import long_lived
from metamorpho_ui.models.reports import KIND_NAMES
from metamorpho_ui.models.saver import Saver
from metamorpho_ui.models.undo import Step, UndoStack

Index = QModelIndex | QPersistentModelIndex
ROOT = QModelIndex()

STATUS_NAMES = {
    Status.NEW: tr("New", "status"),
    Status.DRAFT: tr("Draft", "status"),
    Status.TRANSLATED: tr("Translated", "status"),
    Status.REVIEWED: tr("Reviewed", "status"),
    Status.REJECTED: tr("Rejected", "status"),
    Status.LOCKED: tr("Locked", "status"),
}
STATUS_LABELS = {status: f"{sign} {name}" for sign, (status, name) in zip("○◐✓★✗■", STATUS_NAMES.items(), strict=True)}


class Column(IntEnum):
    NUMBER = 0
    SOURCE = 1
    TARGET = 2
    STATUS = 3


class SegmentModel(QAbstractTableModel):
    """A row's number is its place in the document, from 0, whatever the grid's filter hides."""

    confirmed = Signal()
    """A confirmation, or the taking back of one, has reached the project's outbox."""
    propagated = Signal(int)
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
        self._confirmed_count = 0
        self._findings: Mapping[int, Sequence[str]] = {}
        self._saver = Saver(project, author, self)
        self._saver.queued.connect(self.confirmed)
        self._saver.failed.connect(self.save_failed)
        self._saver.recovered.connect(self.save_recovered)
        self.steps = UndoStack()
        self.document_id: int | None = None
        self.languages = project.source_language, project.target_language
        self._headers = ("#", *(capitalised(language_name(code)) for code in self.languages), tr("Status"))

    def load(self, document_id: int) -> None:
        with long_lived():
            rows = list(map(self._saver.latest, self._project.rows(document_id)))
        self._reset(document_id, rows)

    def row(self, number: int) -> Row:
        return self._rows[number]

    def rows(self) -> Sequence[Row]:
        return self._rows

    def number_of(self, segment_id: int) -> int:
        return self._numbers.get(segment_id, 0)

    def confirmed_count(self) -> int:
        """Locked rows count, since nothing is left to do in them."""
        return self._confirmed_count

    def findings(self, segment_id: int) -> Sequence[str]:
        return self._findings.get(segment_id, ())

    def set_findings(self, findings: Mapping[int, Sequence[str]]) -> None:
        """The messages of the quality checks by row id, in place of all earlier ones."""
        self._findings = findings
        self.findings_changed.emit()

    def visit(self, number: int) -> None:
        """Makes this the row at which the project reopens."""
        self.steps.seal()
        self._saver.note_position(self._rows[number].id)

    def save(self) -> bool:
        """Writes all that has not been written, and returns whether that worked."""
        return self._saver.save_all()

    def edit(self, number: int, target: Segment) -> None:
        row = self._rows[number]
        if target != row.target and not row.locked:
            self._change(tr("the edit"), row, row.edited(target), typing=True)

    def set_comment(self, number: int, comment: str) -> None:
        row = self._rows[number]
        if comment != row.comment:
            self._change(tr("the comment"), row, replace(row, comment=comment), typing=True)

    def confirm(self, number: int) -> bool:
        """Whether the confirmation is saved. A reviewed row stays so."""
        reviewed = self._rows[number].status is Status.REVIEWED
        return self.set_status(number, Status.REVIEWED if reviewed else Status.TRANSLATED)

    def set_status(self, number: int, status: Status) -> bool:
        """Whether it is saved. TRANSLATED and REVIEWED go to the memory, and to the row's repetitions.

        A locked row is left alone, and an empty one is not confirmed.
        """
        row = self._rows[number]
        changed = row.with_status(status)
        if row.locked or (changed.confirmed and not (row.target.text.strip() or row.target.tags)):
            return False
        self._change(tr("the confirmation") if changed.confirmed else tr("the status"), row, changed)
        if changed.confirmed:
            self._propagate(changed)
            # However many repetitions wait to be written, this row is in the first batch.
            self._saver.note_rows([changed])
        return self._saver.save_latest()

    def toggle_lock(self, number: int) -> None:
        row = self._rows[number]
        self._change(tr("the lock"), row, row.unlocked() if row.locked else row.with_status(Status.LOCKED))
        self._saver.save_latest()

    def apply(self, changes: Iterable[Change], label: str) -> int:
        """Changes rows of any document as one step of undo, and returns how many. Locked rows are left alone."""
        by_id = {change.id: change for change in changes}
        before = tuple(row for row in self._rows_by_id(list(by_id)) if not row.locked)
        if before:
            self._do(Step(label, before, tuple(by_id[row.id].applied_to(row) for row in before)))
        return len(before)

    def split(self, number: int, offset: int) -> None:
        self._reshape(tr("the split"), self._rows[number : number + 1], cutting.split(self._rows[number], offset))

    def join(self, number: int) -> None:
        """With the next row."""
        if number + 1 == len(self._rows):
            raise MetaMorphoError(tr("This is the last segment, so there is none to join it with."))
        pair = self._rows[number : number + 2]
        self._reshape(tr("the join"), pair, [cutting.join(*pair)])

    def play(self, step: Step) -> None:
        """Carries out a step from `steps`. If the step names a document, that must be the loaded one."""
        if len(step.before) == len(step.after):
            self._put(step.after)
            self._saver.save_latest()
        else:
            self._save_first()
            self._project.exchange_rows(self.document_id or 0, step.before, step.after)
            self._exchange(step)

    def _propagate(self, row: Row) -> None:
        others = self._rows_by_id(self._project.repetitions(row))
        changes = filter(None, (repeated(row, other) for other in others))
        if count := self.apply(changes, tr("the propagation")):
            self.propagated.emit(count)

    def _rows_by_id(self, ids: list[int]) -> list[Row]:
        rows = [self._rows[self._numbers[each]] for each in ids if each in self._numbers]
        if elsewhere := [each for each in ids if each not in self._numbers]:
            rows += map(self._saver.latest, self._project.rows_by_id(elsewhere))
        return rows

    def _change(self, label: str, old: Row, new: Row, *, typing: bool = False) -> None:
        if old != new:
            self._do(Step(label, (old,), (new,), self.document_id), typing=typing)

    def _do(self, step: Step, *, typing: bool = False) -> None:
        self.steps.push(step, typing=typing)
        self._put(step.after)

    def _put(self, rows: Sequence[Row]) -> None:
        self._saver.note_rows(rows)
        numbers, count = [], self._confirmed_count
        for row in rows:
            if (number := self._numbers.get(row.id)) is not None:
                self._confirmed_count += row.done - self._rows[number].done
                self._rows[number] = row
                numbers.append(number)
        if numbers:
            self.dataChanged.emit(self.index(min(numbers), Column.TARGET), self.index(max(numbers), Column.STATUS))
            self.rows_changed.emit(numbers)
        if count != self._confirmed_count:
            self.counts_changed.emit()

    def _reshape(self, label: str, old: Sequence[Row], new: Sequence[Row]) -> None:
        self._save_first()
        stored = self._project.exchange_rows(self.document_id or 0, old, new, self._author)
        step = Step(label, tuple(old), tuple(stored), self.document_id)
        self.steps.push(step)
        self._exchange(step)

    def _save_first(self) -> None:
        if not self.save():
            raise MetaMorphoError(tr("Segments cannot be split or joined while your changes cannot be saved."))

    def _exchange(self, step: Step) -> None:
        first = self._numbers[step.before[0].id]
        self._reset(self.document_id, [*self._rows[:first], *step.after, *self._rows[first + len(step.before) :]])

    def _reset(self, document_id: int | None, rows: list[Row]) -> None:
        self.beginResetModel()
        self.document_id, self._rows = document_id, rows
        self._numbers = {row.id: number for number, row in enumerate(rows)}
        self._confirmed_count = sum(row.done for row in rows)
        self.endResetModel()
        self.counts_changed.emit()

    def _notes(self, row: Row) -> list[str]:
        notes = [f"⚠ {finding}" for finding in self.findings(row.id)]
        if row.comment:
            notes.append(tr("Comment: {comment}").format(comment=row.comment))
        if row.kind == REPETITION:
            notes.append(tr("Filled in from a repetition"))
        elif row.kind:
            notes.append(
                tr("Pre-translated: {kind}").format(kind=KIND_NAMES.get(row.kind, row.kind))
                + ("" if row.score is None else f", {row.score}%")
            )
        return notes

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(Column)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        return self.cell(index.row(), index.column(), role) if index.isValid() else None

    def cell(self, number: int, column: int, role: int) -> str | None:
        row = self._rows[number]
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            return str((number + 1, row.source, row.target, STATUS_LABELS[row.status])[column])
        if role == Qt.ItemDataRole.AccessibleDescriptionRole and column == Column.STATUS:
            return "\n".join(self._notes(row))
        if role == Qt.ItemDataRole.ToolTipRole and column == Column.STATUS and (notes := self._notes(row)):
            # A tooltip guesses whether its text is HTML, so it is given HTML that leaves no doubt.
            return "".join(f'<p style="white-space: pre-wrap">{escape(note)}</p>' for note in notes)
        return None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> str | None:
        shown = orientation is Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole
        return self._headers[section] if shown else None
