"""The alignment editor's window: starts alignments, keeps them in the project, and hands them on."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QComboBox, QDialog, QHBoxLayout, QVBoxLayout

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project import alignment_work, alignments
from metamorpho_tm.project.alignment_work import Added, Handover
from metamorpho_ui.aligning.choosing import PairDialog
from metamorpho_ui.aligning.desk import Desk
from metamorpho_ui.i18n import number, tr
from metamorpho_ui.manage.jobs import JobBar
from metamorpho_ui.manage.widgets import ask_where_to_write, button, choices, confirm, export_report
from metamorpho_ui.messages import tr_message
from metamorpho_ui.views.notice import plain_label
from metamorpho_ui.workers.child import Failed

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_SAVE_DELAY_MS = 400
_NOTICES_SHOWN = 4
_SCOPES = {"all": tr("All pairs"), "sure": tr("All but the doubtful"), "approved": tr("Only the approved")}


class AlignmentEditor(QDialog):
    """It belongs to the workspace: closing only hides it, and it goes with its project."""

    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window.current, Qt.WindowType.Window)
        self.setWindowTitle(tr("Align Documents"))
        self.resize(1180, 700)
        self._window, self._workspace, self._project = window, window.current, window.current.project
        self._entry: alignments.AlignmentEntry | None = None
        self._unsaved = self._aligning = False
        self._saving = QTimer(self, singleShot=True, interval=_SAVE_DELAY_MS)
        self.kept = QComboBox(self, placeholderText=tr("No alignment yet"))
        self.kept.setAccessibleName(tr("Alignment"))
        self.kept.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.new = button(tr("&New…"), lambda: self.pair.ask(), self)
        self.discard = button(tr("&Discard…"), self._ask_to_discard, self)
        self.desk = Desk((self._project.source_language, self._project.target_language), self)
        self.counts = plain_label("", self)
        self.scope = choices(tr("Pairs to take"), _SCOPES, self)
        self.add = button(tr("&Add to Memory"), self._add, self)
        self.export = button(tr("Save as &TMX…"), self._export, self)
        self.bar = JobBar(self._workspace.memory, self)
        self.pair = PairDialog(window, self)
        self._lay_out()
        self.pair.accepted.connect(self._align)
        self.kept.activated.connect(lambda: self._attempt(partial(self._open, self.kept.currentData())))
        self.desk.changed.connect(self._note_change)
        self.desk.told.connect(self.bar.tell)
        self.bar.failed.connect(self._job_failed)
        self._saving.timeout.connect(self.save)
        self._workspace.closing.connect(self.save)

    def begin(self) -> None:
        """Shows the newest alignment of the project, or asks for the first."""
        self.show()
        self.raise_()
        self.activateWindow()
        if not self._entry:
            self._open(None)
        if not (self._entry or self.bar.busy):
            self.pair.ask()

    def save(self) -> bool:
        self._saving.stop()
        if self._entry and self._unsaved:
            try:
                alignments.save_beads(self._project, self._entry.id, self.desk.model.beads.all)
            except MetaMorphoError as error:
                message = tr("Your changes to the alignment are not saved yet. {problem}").format(
                    problem=tr_message(str(error))
                )
                self.bar.warn(message)
                self._window.notice.warn(message)
                return False
        self._unsaved = False
        return True

    def hideEvent(self, event: QHideEvent) -> None:
        if self._window.workspace is self._workspace:
            self.save()

    def _lay_out(self) -> None:
        top, handing, bottom = QHBoxLayout(), QHBoxLayout(), QHBoxLayout()
        for row, widgets in (
            (top, (self.kept, self.new, self.discard)),
            (handing, (self.counts, self.scope, self.add, self.export)),
            (bottom, (self.bar, button(tr("Close"), self.reject, self))),
        ):
            for widget in widgets:
                row.addWidget(widget, stretch=widget is widgets[0])
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.desk, stretch=1)
        layout.addLayout(handing)
        layout.addLayout(bottom)

    def _attempt(self, work: Callable[[], object]) -> None:
        try:
            work()
        except MetaMorphoError as error:
            self.bar.warn(tr_message(str(error)))

    def _open(self, alignment_id: int | None) -> None:
        """None opens the newest. Changes that cannot be saved keep the present one open."""
        entries = alignments.list_alignments(self._project)
        if self.save():
            alignment = alignments.load_alignment(self._project, alignment_id or entries[0].id) if entries else None
            self._entry = alignment.entry if alignment else None
            self.desk.load(alignment)
        self.kept.clear()
        for entry in entries:
            self.kept.addItem(f"{entry.id}. {entry.name}", entry.id)
        self.kept.setCurrentIndex(self.kept.findData(self._entry.id) if self._entry else -1)
        for widget in (self.kept, self.discard, self.scope, self.add, self.export):
            widget.setEnabled(self._entry is not None)
        self._show_counts()
        (self.desk if self._entry else self.new).setFocus()

    def _note_change(self) -> None:
        self._unsaved = True
        if not self._saving.isActive():
            self._saving.start()
        self._show_counts()

    def _show_counts(self) -> None:
        beads, waiting = self.desk.model.beads.all, self.desk.waiting.places
        doubtful = next((turn for turn, place in enumerate(waiting) if not beads[place].doubtful), len(waiting))
        alone = sum(not (bead.source and bead.target) for bead in beads)
        summary = (
            tr("{count} bead: {doubtful} doubtful, {approved} approved, {alone} with one side only")
            if len(beads) == 1
            else tr("{count} beads: {doubtful} doubtful, {approved} approved, {alone} with one side only")
        ).format(
            count=number(len(beads)),
            doubtful=number(doubtful),
            approved=number(len(beads) - len(waiting)),
            alone=number(alone),
        )
        self.counts.setText(summary if beads else "")

    def _align(self) -> None:
        def done(outcome: tuple[int, list[str]]) -> None:
            self._aligning = False
            self.new.setEnabled(True)
            self.bar.tell("\n".join(map(tr_message, outcome[1][:_NOTICES_SHOWN])))
            self._attempt(partial(self._open, outcome[0]))
            if not self.isVisible():
                self._window.notice.tell(tr("The documents are aligned. Memory > Align Documents shows them."))

        source, target = self.pair.chosen()
        self._aligning = True
        self.new.setEnabled(False)
        task = partial(alignment_work.align_files, self._project.path, source, target)
        self.bar.run(tr("Aligning {file}").format(file=source.file.name), task, done)
        self.bar.stop.setFocus()

    def _job_failed(self, failure: Failed) -> None:
        if self._aligning:
            self._aligning = False
            self.new.setEnabled(True)
            self.new.setFocus()
            if not failure.cancelled and self.isVisible():
                self.pair.ask(tr_message(failure.message))
            elif not failure.cancelled:
                self._window.notice.warn(tr_message(failure.message))

    def _handover(self) -> Handover | None:
        if self.bar.busy:
            self.bar.warn(tr("Let the running job finish first, or stop it."))
        elif self._entry and self.save():
            return Handover(self._project.path, self._entry.id, self.scope.currentData(), self._workspace.author)
        return None

    def _add(self) -> None:
        def done(added: Added) -> None:
            told = [
                (
                    tr("Added {count} pair as one import, {unreviewed} of them marked as aligned.")
                    if added.pairs == 1
                    else tr("Added {count} pairs as one import, {unreviewed} of them marked as aligned.")
                ).format(count=number(added.pairs), unreviewed=number(added.unreviewed))
            ]
            if added.duplicates:
                told.append(tr("Duplicates: {count}.").format(count=number(added.duplicates)))
            if added.replaced:
                told.append(tr("It takes the place of this alignment's earlier import."))
            self.bar.tell(" ".join([*told, tr("Memory > Past Imports can undo it.")]))

        if handover := self._handover():
            self.bar.run(
                tr("Adding the aligned pairs"), partial(alignment_work.add_to_memory, handover), done, locks=True
            )

    def _export(self) -> None:
        def start(out: Path) -> None:
            def done(outcome: tuple[int, list[str]]) -> None:
                self.bar.tell(export_report(out, outcome))

            if handover := self._handover():
                self.bar.run(
                    tr("Writing {file}").format(file=out.name), partial(alignment_work.save_as_tmx, handover, out), done
                )

        if self._entry:
            name = f"{self._entry.source.stem}.tmx"
            ask_where_to_write(self._window, self, name, "TMX (*.tmx *.tmx.gz)", start, self.bar.warn)

    def _ask_to_discard(self) -> None:
        def discard(entry: alignments.AlignmentEntry) -> None:
            alignments.discard_alignment(self._project, entry.id)
            self._unsaved &= entry != self._entry
            self._open(None)
            self.bar.tell(tr("Discarded {name}.").format(name=entry.name))

        if entry := self._entry:
            cost = tr("Your work on its beads is lost. The two files stay, and so does what was added to the memory.")
            confirm(
                self,
                tr("Discard {name}?").format(name=entry.name),
                cost,
                tr("Discard"),
                lambda: self._attempt(partial(discard, entry)),
            )


def show_editor(window: "MainWindow") -> None:
    (window.current.findChild(AlignmentEditor) or AlignmentEditor(window)).begin()
