"""The File menu's commands on documents: adding, new versions, exports, and the round trip for review."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats import DOCUMENT_FORMATS
from metamorpho_tm.formats.document import Reading
from metamorpho_tm.project.export import Export, prepare_export, proposed_output
from metamorpho_tm.project.handoff import Returned, send_out, take_back
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.updating import Update, earlier_version, update_document
from metamorpho_tm.text.decoding import UnknownEncoding
from metamorpho_ui.documents import reports
from metamorpho_ui.documents.dialogs import ReadingDialog, TagProblemsDialog, ask_whether_version
from metamorpho_ui.documents.waiting import wait_for
from metamorpho_ui.i18n import tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.views.file_dialog import patterns

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

DOCUMENT_PATTERNS = patterns(suffix for each in DOCUMENT_FORMATS for suffix in each.suffixes)
_DOCUMENTS = tr("Documents ({patterns})").format(patterns=DOCUMENT_PATTERNS)
_READ_AGAIN = tr(
    "The document is read again, and segments that stay the same keep their translations. The rules "
    "and the choice of hidden text also hold for documents that you add later."
)


class DocumentCommands:
    def __init__(self, window: "MainWindow") -> None:
        self._window = window

    def handlers(self) -> dict[str, Callable[[], object]]:
        ask = self._window.files.ask
        returned = [tr("XLIFF and review tables (*.xlf *.xliff *.docx)")]
        return {
            "add_document": lambda: ask(tr("Add Document"), [_DOCUMENTS], lambda file: self.add([file])),
            "update_document": lambda: ask(
                tr("Load New Version"), [_DOCUMENTS], lambda file: self.update(self._shown, file)
            ),
            "reading_options": self._choose_reading,
            "export_translation": lambda: ask(tr("Export Translation"), [], self.export, self._proposed(), "write"),
            "send_xliff": lambda: ask(tr("Export as XLIFF"), [], self.send_out, self._proposed(".xlf"), "write"),
            "send_table": lambda: ask(
                tr("Export Review Table"), [], self.send_out, self._proposed(".review.docx"), "write"
            ),
            "take_back": lambda: ask(tr("Import Reviewed File"), returned, self.take_back),
        }

    def add(self, files: Sequence[Path], then: Callable[[], object] = lambda: None) -> None:
        """Adds one after the other, shows the first, and calls `then`."""
        _Adding(self._window, files, then).next()

    def update(self, document_id: int, file: Path | None, reading: Reading | None = None) -> None:
        name = file.name if file else self._window.documents.currentText()

        def done(update: Update) -> None:
            _show_anew(self._window, document_id)
            self._window.notice.tell(reports.update_report(name, update))
            if reading:
                self._window.current.project.set_usual_reading(reading)

        wait_for(
            self._window,
            tr("Reading {name}").format(name=name),
            lambda project: update_document(project, document_id, file, reading),
            done,
        )

    def export(self, out: Path) -> None:
        window, document_id = self._window, self._shown

        def save(export: Export) -> None:
            export.save()
            window.notice.tell(reports.export_report(export))

        def prepared(export: Export) -> None:
            if not export.problems:
                save(export)
                return
            dialog = TagProblemsDialog(export.problems, window)
            dialog.accepted.connect(lambda: window.attempt(partial(save, export)))
            dialog.chosen.connect(lambda number: window.current.grid.go_to(number))
            dialog.open()

        wait_for(
            window,
            tr("Writing {name}").format(name=out.name),
            lambda project: prepare_export(project, document_id, out),
            prepared,
        )

    def send_out(self, out: Path) -> None:
        def done(notices: list[str]) -> None:
            self._window.notice.tell(
                reports.lines(
                    [
                        tr("Wrote {out}. File > Import Reviewed File takes it back.").format(out=out),
                        *map(tr_message, notices),
                    ]
                )
            )

        wait_for(
            self._window,
            tr("Writing {name}").format(name=out.name),
            partial(send_out, document_id=self._shown, out=out),
            done,
        )

    def take_back(self, file: Path) -> None:
        def done(returned: Returned) -> None:
            self._window.current.segments.apply(returned.changes, tr("the reviewed file"))
            self._window.notice.tell(reports.returned_report(file, returned))

        wait_for(
            self._window,
            tr("Reading {name}").format(name=file.name),
            partial(take_back, document_id=self._shown, file=file),
            done,
        )

    @property
    def _shown(self) -> int:
        return self._window.current.segments.document_id or 0

    def _proposed(self, suffix: str | None = None) -> Path:
        return proposed_output(self._window.current.project, self._shown, suffix)

    def _choose_reading(self) -> None:
        original = self._window.current.project.original(self._shown)
        dialog = ReadingDialog(
            original.name, original.reading, self._window.settings.folder(), self._window, _READ_AGAIN
        )
        dialog.accepted.connect(lambda: self.update(self._shown, None, dialog.reading()))
        dialog.open()


class _Adding:
    """One file's error or question does not keep the others out."""

    def __init__(self, window: "MainWindow", files: Sequence[Path], then: Callable[[], object]) -> None:
        self._window, self._waiting, self._then = window, list(files), then
        self._added: list[int] = []
        self._notices: list[str] = []
        self._errors: list[str] = []

    def next(self) -> None:
        if not self._waiting:
            self._finish()
            return
        file = self._waiting.pop(0)
        if earlier := earlier_version(self._window.current.project, file):
            ask_whether_version(self._window, file.name, partial(self._answered, file, earlier))
        else:
            self._read(file)

    def _answered(self, file: Path, earlier: int, is_version: bool | None) -> None:
        if is_version is None:
            self.next()
        else:
            self._read(file, earlier if is_version else None)

    def _read(self, file: Path, earlier: int | None = None, reading: Reading | None = None) -> None:
        def work(project: Project) -> tuple[int, Sequence[str]] | MetaMorphoError:
            try:
                if earlier:
                    return earlier, [reports.update_report(file.name, update_document(project, earlier, file, reading))]
                added, notices = project.add_document(file, reading)
                return added, list(map(tr_message, notices))
            except MetaMorphoError as error:
                return error

        def done(outcome: tuple[int, Sequence[str]] | MetaMorphoError) -> None:
            if isinstance(outcome, UnknownEncoding):
                window = self._window
                usual = reading or window.current.project.usual_reading()
                dialog = ReadingDialog(file.name, usual, file.parent, window, tr_message(str(outcome)))
                dialog.accepted.connect(lambda: self._read(file, earlier, dialog.reading()))
                dialog.rejected.connect(self.next)
                dialog.open()
                return
            if isinstance(outcome, MetaMorphoError):
                self._errors.append(tr_message(str(outcome)))
            else:
                self._added.append(outcome[0])
                self._notices += outcome[1]
                if earlier:
                    _show_anew(self._window, earlier)
            self.next()

        wait_for(self._window, tr("Reading {name}").format(name=file.name), work, done)

    def _finish(self) -> None:
        workspace, notice = self._window.current, self._window.notice
        if self._added and self._added[0] != workspace.segments.document_id:
            workspace.show_document(self._added[0])
        elif self._added:
            workspace.documents_changed.emit()
        if self._errors or self._notices:
            (notice.warn if self._errors else notice.tell)(reports.lines([*self._errors, *self._notices]))
        self._then()


def _show_anew(window: "MainWindow", document_id: int) -> None:
    """The rows have changed in the file, so no earlier step can be undone on them."""
    window.current.segments.steps.clear()
    window.current.show_document(document_id)
