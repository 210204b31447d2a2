"""The review queue: one key accepts, edits or rejects the composite that is shown."""

from functools import partial

from PySide6.QtCore import QModelIndex, QSize, Qt, QTimer
from PySide6.QtWidgets import QDialog, QHBoxLayout, QSplitter, QVBoxLayout, QWidget

from metamorpho_tm.project.review import Proposal
from metamorpho_tm.project.rows import Change, Status, with_tags_of
from metamorpho_ui import i18n
from metamorpho_ui.i18n import tr
from metamorpho_ui.memory_link import Question
from metamorpho_ui.messages import tr_message
from metamorpho_ui.models.suggestions import part_to_mend
from metamorpho_ui.review import tasks
from metamorpho_ui.review.links_dialog import LinksDialog
from metamorpho_ui.review.live_checks import LiveChecks
from metamorpho_ui.review.proposal_view import ProposalView
from metamorpho_ui.review.queue import QueueModel
from metamorpho_ui.review.widgets import BUSY, key_button, line_table
from metamorpho_ui.views.notice import plain_label
from metamorpho_ui.workers.child import Failed
from metamorpho_ui.workspace import Workspace


class QueueDialog(QDialog):
    def __init__(self, workspace: Workspace, checks: LiveChecks) -> None:
        super().__init__(workspace)
        self.setWindowTitle(tr("Review Queue"))
        self._workspace, self._segments, self._checks = workspace, workspace.segments, checks
        self._number: int | None = None
        self._editing: int | None = None
        self._question: Question | None = None
        self.queue = QueueModel(workspace.segments, workspace.memory, self)
        self.table = line_table(tr("Composites, least certain first"), self.queue, (tr("Score"), "00000"), self)
        self.view = ProposalView(self)
        self.progress, self.remark = plain_label("", self), plain_label("", self, wrap=True)
        self.buttons = {
            "accept": key_button(tr("Accept"), ["A"], self._accept, self),
            "edit": key_button(tr("Edit"), ["E"], self._edit, self),
            "reject": key_button(tr("Reject"), ["R"], self._reject, self),
            "phrase": key_button(tr("Reject Phrase"), ["P"], self._reject_phrase, self),
            "links": key_button(tr("Links…"), ["L"], self._show_links, self),
        }
        self._lay_out()
        self.table.selectionModel().currentRowChanged.connect(self._select)
        self.queue.progressed.connect(self._progressed)
        self.queue.modelReset.connect(lambda: self._select(QModelIndex()))
        self.finished.connect(self._stop)
        workspace.closing.connect(self._stop)
        workspace.segments.rows_changed.connect(self._come_back)
        workspace.grid.moved.connect(self._forget_editing)

    def begin(self) -> None:
        self._workspace.grid.finish_typing()
        self._segments.save()
        self._editing = None
        self.remark.clear()
        self.open()
        self.table.setFocus()
        self.queue.fill()
        self._load()

    def _lay_out(self) -> None:
        left = QWidget(self)
        column = QVBoxLayout(left)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.progress)
        column.addWidget(self.table)
        panes = QSplitter(Qt.Orientation.Horizontal, self, childrenCollapsible=False)
        panes.addWidget(left)
        panes.addWidget(self.view)
        panes.setSizes([360, 840])
        row = QHBoxLayout()
        for button in self.buttons.values():
            row.addWidget(button)
        row.addSpacing(8)
        row.addWidget(self.remark, stretch=1)
        row.addWidget(key_button(tr("Close"), ["Esc"], self.reject, self))
        layout = QVBoxLayout(self)
        layout.addWidget(panes, stretch=1)
        layout.addLayout(row)
        self.setTabOrder(self.table, self.view.slots)
        self.resize(self.screen().availableSize().boundedTo(QSize(1240, 620)))

    def _stop(self) -> None:
        self.queue.stop()
        self._call_off()

    def _call_off(self) -> None:
        if self._question:
            self._question.call_off()

    def _progressed(self) -> None:
        count, left = self.queue.rowCount(), len(self.queue.backlog)
        self.progress.setText(
            tr("Least certain first: {count} so far, {left} to look at").format(
                count=i18n.number(count), left=i18n.number(left)
            )
            if left
            else tr("Least certain first: {count}").format(count=i18n.number(count))
        )
        if self._number is None:
            if count and not left:
                self.table.setCurrentIndex(self.queue.index(0, 0))
            else:
                self._load()

    def _select(self, index: QModelIndex) -> None:
        self._number = self.queue.number_at(index.row()) if index.isValid() else None
        if self.isVisible():
            self._load()

    def _load(self) -> None:
        """Until the answer has come the keys do nothing, so nobody accepts what they have not seen."""
        self._call_off()
        if self._number is None:
            waiting = tr("Finding the composites… Press Down to begin with those found so far.")
            done = tr("No unconfirmed segment of this document has a composite.")
            self._tell(self.queue.backlog.problem or (waiting if self.queue.backlog else done))
            return
        self._tell(tr("Composing…"))
        task = partial(tasks.propose, self._workspace.project.path, self._segments.row(self._number))
        self._question = self._workspace.memory.ask(task, partial(self._present, self._number), self._failed)

    def _failed(self, failure: Failed) -> None:
        self._tell(tr_message(failure.message))

    def _tell(self, note: str) -> None:
        self.view.tell(note)
        for button in self.buttons.values():
            button.setEnabled(False)

    def _present(self, number: int, proposal: Proposal | None) -> None:
        if proposal:
            self.view.present(proposal, self._segments.row(number).target)
            for name, button in self.buttons.items():
                button.setEnabled({"phrase": bool(proposal.slots), "links": bool(proposal.units)}.get(name, True))
        else:
            self._step_past()
        self.queue.set_score(number, proposal.certainty if proposal else None)
        self._progressed()

    def _step_past(self) -> None:
        """To the next entry, or from the last to the first."""
        count = self.queue.rowCount()
        following = self.queue.index((self.table.currentIndex().row() + 1) % count, 0) if count > 1 else QModelIndex()
        self.table.setCurrentIndex(following)

    def _accept(self) -> None:
        if (number := self._number) is None or not (suggestion := self.view.suggestion()):
            return
        row = self._segments.row(number)
        self._checks.note_inserted(number, suggestion)
        self._step_past()
        change = Change(row.id, with_tags_of(row.source, suggestion.target), Status.REVIEWED)
        self._segments.apply([change], tr("accepting a composite"))
        saved = self._segments.set_status(number, Status.REVIEWED)
        self.remark.setText(
            tr("Segment {number} is accepted.").format(number=number + 1)
            if saved
            else tr("⚠ The project could not be saved.")
        )
        self.table.setFocus()
        # The next composite may rest on what was just learned.
        self._load()
        self.queue.fill()

    def _edit(self) -> None:
        """The grid has the translator's tools. What a person has typed there stays."""
        if (number := self._number) is None or not (suggestion := self.view.suggestion()):
            return
        row, grid = self._segments.row(number), self._workspace.grid
        self.accept()
        grid.go_to(number)
        if row.automatic or not row.target.text.strip():
            self._checks.note_inserted(number, suggestion)
            # The history then shows what the reviewer changed in the composite.
            target = with_tags_of(row.source, suggestion.target)
            score = None if suggestion.kind == "mt" else suggestion.score
            change = Change(row.id, target, kind=suggestion.kind, score=score)
            self._segments.apply([change], tr("inserting a composite"))
            self._segments.save()
            if (place := part_to_mend(suggestion)) is not None:
                start = sum(len(part.segment.text) for part in suggestion.parts[:place])
                end = start + len(suggestion.parts[place].segment.text.rstrip())
                grid.target.setTextCursor(grid.target.cursor_over(start, end))
        self._editing = number
        self._workspace.told.emit(tr("Confirming this segment brings you back to the queue."))

    def _come_back(self, numbers: list[int]) -> None:
        if self._editing is not None and self._editing in numbers and self._segments.row(self._editing).confirmed:
            self._editing = None
            # The confirmation is not yet saved, nor on its way to the memory.
            QTimer.singleShot(0, self, self.begin)

    def _forget_editing(self) -> None:
        self._editing = None

    def _reject(self) -> None:
        number, proposal = self._number, self.view.proposal
        if number is None or not proposal or not self._memory_is_free():
            return
        target = proposal.suggestion.target.text
        self._store_rejection(
            proposal.source.text,
            target,
            tr("The composite for segment {number} will not be offered again.").format(number=number + 1),
            whole=True,
        )
        if self._segments.row(number).target.text == target:
            self._segments.set_status(number, Status.REJECTED)
        self._step_past()
        self.queue.set_score(number, None)
        self.queue.backlog.hurry(number)
        self.table.setFocus()

    def _reject_phrase(self) -> None:
        proposal, line = self.view.proposal, self.view.line()
        if not proposal or not line or not self._memory_is_free():
            return
        source, phrase = proposal.source_phrase(line[0]), line[1]
        if phrase.origin == "open":
            self.remark.setText(tr("An open slot has no translation to reject."))
            return
        self._store_rejection(
            source,
            phrase.phrase,
            tr("“{target}” for “{source}” will not be offered again.").format(target=phrase.phrase, source=source),
            whole=False,
        )
        self._reconsider()

    def _memory_is_free(self) -> bool:
        if self._workspace.memory.busy:
            self.remark.setText(BUSY)
        return not self._workspace.memory.busy

    def _store_rejection(self, source: str, target: str, report: str, *, whole: bool) -> None:
        def stored(_: None) -> None:
            self.remark.setText(report)
            self._workspace.memory.changed()

        task = partial(tasks.reject, source, target, whole)
        self._workspace.memory.ask(
            task, stored, lambda failure: self.remark.setText(f"⚠ {tr_message(failure.message)}")
        )

    def _show_links(self) -> None:
        if proposal := self.view.proposal:
            line = self.view.line()
            first = [line[1].unit] if line and self.view.slots.hasFocus() else []
            unit_ids = [*first, *(part.unit for part in proposal.suggestion.parts), *proposal.units]
            links = LinksDialog(partial(tasks.links_of, list(filter(None, unit_ids))), self._workspace.memory, self)
            links.mended.connect(self._reconsider)
            links.open()

    def _reconsider(self) -> None:
        self._load()
        self.queue.fill()
