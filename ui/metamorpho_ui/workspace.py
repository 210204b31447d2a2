"""One open project: its grid and its suggestions, and what a translator does with them."""

import getpass
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLockFile, Qt, Signal
from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rows import Status, missing_tag, with_tags_of
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.i18n import number, tr
from metamorpho_ui.memory_link import MemoryLink
from metamorpho_ui.models.rules import RulesModel
from metamorpho_ui.models.segments import SegmentModel
from metamorpho_ui.models.suggestions import part_to_mend
from metamorpho_ui.models.undo import Step
from metamorpho_ui.views.comment import CommentEditor
from metamorpho_ui.views.find_bar import FindBar
from metamorpho_ui.views.grid import SegmentGrid
from metamorpho_ui.views.panels import Panels
from metamorpho_ui.views.preview import Preview
from metamorpho_ui.views.suggestion_pane import SuggestionPane
from metamorpho_ui.workers.worker import Workers


class Workspace(QSplitter):
    told = Signal(str)
    """A passing remark, for the status bar."""
    documents_changed = Signal()
    closing = Signal()
    """Sent while the project and its memory are still open."""

    def __init__(self, path: Path, workers: Workers, parent: QWidget) -> None:
        self.project = Project.open(path)
        try:
            self._lock = lock_project(path)
        except MetaMorphoError:
            self.project.close()
            raise
        super().__init__(Qt.Orientation.Horizontal, parent)
        self.author = _user_name()
        self.segments = SegmentModel(self.project, self.author, self)
        self.memory = MemoryLink(self.project.path, workers, self)
        self.rules = RulesModel(self.project, self)
        editing = QWidget(self)
        self.grid = SegmentGrid(self.segments, editing)
        self.find_bar = FindBar(self.grid, editing)
        layout = QVBoxLayout(editing)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.find_bar)
        layout.addWidget(self.grid, stretch=1)
        self.pane = SuggestionPane(self.memory.suggestions, self)
        self.panels = Panels(self.pane)
        self.panels.setAccessibleName(tr("Panels"))
        self.add_panel(tr("Origins"), self.pane.origins)
        self.preview = Preview(self.grid)
        self.comment = CommentEditor(self.grid)
        self.add_panel(tr("Preview"), self.preview)
        self.add_panel(tr("Comment"), self.comment)
        self.pane.setSizes([1000, 900])
        self.setChildrenCollapsible(False)
        self.setSizes([1850, 1000])
        self.setFocusProxy(self.grid)
        self.grid.moved.connect(self._arrive)
        self.grid.target.refused.connect(self._refuse_locked)
        self.grid.target.escaped.connect(self.find_bar.dismiss)
        self.segments.propagated.connect(
            lambda count: self.told.emit(tr("Repetitions filled in: {count}.").format(count=number(count)))
        )
        self.segments.confirmed.connect(self.memory.deliver)
        self.rules.saved.connect(self.memory.rules_changed)
        self.pane.list.chosen.connect(self.insert_suggestion)

    def add_panel(self, title: str, widget: QWidget) -> None:
        """Adds a tab below the suggestions."""
        widget.setAccessibleName(widget.accessibleName() or title)
        self.panels.addTab(widget, title)

    def show_panel(self, widget: QWidget) -> None:
        self.panels.setCurrentWidget(widget)

    def resume(self) -> None:
        """Opens the memory, and goes to where work was left."""
        self.memory.open(self.project.memory_path())
        self.memory.deliver()
        if position := self.project.position():
            self.show_document(*position)
        else:
            self.memory.suggestions.clear(tr("Add a document with File > Add Document, or drop one on this window."))
            self.documents_changed.emit()

    def release(self) -> None:
        self.closing.emit()
        self.memory.close()
        self.project.close()
        self._lock.unlock()

    def show_document(self, document_id: int, segment_id: int | None = None) -> None:
        self.grid.finish_typing()
        self.segments.load(document_id)
        if segment_id is None:
            self.grid.go_to(self.grid.shown.next_unconfirmed(-1) or 0)
        else:
            self.grid.go_to(self.segments.number_of(segment_id))
        self.find_bar.refresh()
        self.documents_changed.emit()

    def save_all(self) -> bool:
        return all((self.segments.save(), self.rules.save()))

    def save(self) -> None:
        if self.save_all():
            self.told.emit(tr("Saved. Every change is saved as you type."))

    def choose_memory(self, memory: Path) -> None:
        self.project.set_memory(memory, self.author)
        self.memory.close()
        self.memory.open(self.project.memory_path())

    def confirm(self, status: Status = Status.TRANSLATED) -> None:
        """A translator goes on to the next unconfirmed row, and a reviewer to the next one."""
        self.grid.finish_typing()
        number = self.grid.current
        row = self.segments.row(number)
        if not (row.locked or row.target.text.strip() or row.target.tags):
            self.told.emit(tr("There is no translation to confirm. Type one, or insert a suggestion."))
        elif status is Status.REVIEWED:
            if row.locked or self.segments.set_status(number, status):
                self.grid.step(1)
        elif row.locked or self.segments.confirm(number):
            self.go_to_unconfirmed()

    def mark(self, status: Status) -> None:
        self.grid.finish_typing()
        row = self.segments.row(self.grid.current)
        if row.locked:
            self._refuse_locked()
        elif row.has_target:
            self.segments.set_status(self.grid.current, status)
        else:
            self.told.emit(tr("This segment has no translation yet."))

    def toggle_lock(self) -> None:
        self.grid.finish_typing()
        self.segments.toggle_lock(self.grid.current)

    def split(self) -> None:
        self._reshape(partial(self.segments.split, offset=self.grid.source.cursor_offset()))

    def join(self) -> None:
        self._reshape(self.segments.join)

    def undo(self) -> None:
        self.grid.finish_typing()
        step = self.segments.steps.undo(self._play)
        self.told.emit(tr("Undone: {step}.").format(step=step.label) if step else tr("There is nothing to undo."))

    def redo(self) -> None:
        self.grid.finish_typing()
        step = self.segments.steps.redo(self._play)
        self.told.emit(tr("Redone: {step}.").format(step=step.label) if step else tr("There is nothing to redo."))

    def _play(self, step: Step) -> None:
        if step.document and step.document != self.segments.document_id:
            self.show_document(step.document, step.before[0].id)
        self.segments.play(step)
        reshaped = self.grid.current < 0
        if step.document:
            self.grid.go_to(self.segments.number_of(step.after[0].id), focus=not self.comment.hasFocus())
        if reshaped:
            self.find_bar.refresh()

    def _reshape(self, change: Callable[[int], None]) -> None:
        self.grid.finish_typing()
        number = self.grid.current
        change(number)
        self.grid.go_to(number)
        self.find_bar.refresh()

    def _refuse_locked(self) -> None:
        self.told.emit(tr("This segment is locked. Segment > Lock or Unlock frees it."))

    def go_to_unconfirmed(self) -> None:
        following = self.grid.shown.next_unconfirmed(self.grid.current)
        if following is None and self.grid.shown.filtered:
            self.told.emit(tr("Every segment that the filter shows is confirmed."))
        elif following is None:
            self.told.emit(tr("Every segment is confirmed. File > Export Translation writes the document."))
        else:
            self.grid.go_to(following)

    def insert_suggestion(self, number: int) -> None:
        """An open or unsure part is left selected, so that typing replaces it."""
        suggestion = self.memory.suggestions.suggestion(number)
        if suggestion is None:
            self.told.emit(tr("There is no suggestion {place}.").format(place=number + 1))
            return
        source = self.segments.row(self.grid.current).source
        pieces = (with_tags_of(source, part.segment) for part in suggestion.parts)
        self.grid.target.replace(pieces, part_to_mend(suggestion))
        self.pane.list.setCurrentIndex(self.memory.suggestions.index(number))
        self.grid.setFocus()

    def insert_selected(self) -> None:
        self.insert_suggestion(max(self.pane.list.currentIndex().row(), 0))

    def copy_source(self) -> None:
        self.grid.target.replace([self.segments.row(self.grid.current).source])
        self.grid.setFocus()

    def insert_tag(self) -> None:
        row = self.segments.row(self.grid.current)
        if tag := missing_tag(row.source, row.target):
            self.grid.target.insert(Segment.join([tag]))
        else:
            self.told.emit(tr("No tag of the source is missing."))

    def _arrive(self, number: int) -> None:
        self.segments.visit(number)
        self.memory.look_up(self.segments.row(number))


def lock_project(path: Path) -> QLockFile:
    """Two windows on one project would write over each other's text."""
    lock = QLockFile(f"{path.resolve()}.lock")
    # The lock lasts as long as its process, however long that is.
    lock.setStaleLockTime(0)
    if not lock.tryLock(0) and lock.error() is QLockFile.LockError.LockFailedError:
        raise MetaMorphoError(tr("{path} is open in another window. Close it there first.").format(path=path))
    return lock


def _user_name() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError):
        return ""
