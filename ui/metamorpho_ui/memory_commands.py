"""The Memory menu: what goes into and out of the project's memory."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.exchange import AUTOMATIC, GLOSSARY_SUFFIXES, MEMORY_SUFFIXES, Choices, Duplicates
from metamorpho_tm.memory.units import Term
from metamorpho_tm.progress import Progress
from metamorpho_ui.i18n import number, tr
from metamorpho_ui.manage.import_dialog import ImportDialog, TermImportDialog
from metamorpho_ui.messages import tr_message
from metamorpho_ui.models.reports import import_report, terms, units
from metamorpho_ui.views.file_dialog import BILINGUAL_SUFFIXES, MEMORIES, patterns
from metamorpho_ui.views.term_dialog import TermDialog
from metamorpho_ui.workers import tasks

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_TMX = "TMX (*.tmx *.tmx.gz *.tmx.xz)"
_MEMORY_SUFFIXES = (*MEMORY_SUFFIXES, ".txt", ".csv", ".tsv", ".xlsx", *BILINGUAL_SUFFIXES)
_MEMORIES = tr("Memories, tables and bilingual documents ({patterns})").format(patterns=patterns(_MEMORY_SUFFIXES))
_TERMS = tr("Termbases and glossaries ({patterns})").format(patterns=patterns(GLOSSARY_SUFFIXES))
_TERM_EXPORTS = tr("Terms, in the format that the name ends in (*.tbx *.xlsx *.csv *.tsv)")


class MemoryCommands:
    def __init__(self, window: "MainWindow") -> None:
        self._window = window

    def import_tmx(self) -> None:
        """Imports a memory in any format, as do the next two."""
        self._window.files.ask(tr("Import Memory"), [_MEMORIES], self.preview_tmx_file)

    def preview_tmx_file(self, file: Path) -> None:
        dialog = ImportDialog(file, self._window.current)
        dialog.chosen.connect(partial(self.import_tmx_file, file))
        dialog.open()

    def import_tmx_file(self, file: Path, duplicates: Duplicates = "keep-both", choices: Choices = AUTOMATIC) -> None:
        self._window.current.memory.run_job(
            tr("Importing {name}").format(name=file.name),
            partial(tasks.import_tmx, file, self._languages(), duplicates=duplicates, choices=choices),
            lambda report: self._window.notice.tell(import_report(file, units, report)),
            locks=True,
        )

    def import_terms(self) -> None:
        self._window.files.ask(tr("Import Terms"), [_TERMS], self.preview_terms_file)

    def preview_terms_file(self, file: Path) -> None:
        def start(dictionary: bool, choices: Choices) -> None:
            self._window.current.memory.run_job(
                tr("Importing {name}").format(name=file.name),
                partial(tasks.import_terms, file, self._languages(), dictionary, choices),
                lambda report: self._window.notice.tell(import_report(file, terms, report)),
            )

        dialog = TermImportDialog(file, self._window.current)
        dialog.chosen.connect(start)
        dialog.open()

    def export_tmx(self) -> None:
        self._export(tr("Export TMX"), [_TMX], ".tmx", tr("Wrote {out}. Units: {count}."), tasks.export_tmx)

    def export_terms(self) -> None:
        self._export(
            tr("Export Terms"), [_TERM_EXPORTS], ".tbx", tr("Wrote {out}. Terms: {count}."), tasks.export_terms
        )

    def _export(
        self,
        title: str,
        filters: list[str],
        suffix: str,
        summary: str,
        task: Callable[[Path, Path, Progress], tasks.Exported],
    ) -> None:
        workspace = self._window.current

        def start(out: Path) -> None:
            workspace.memory.run_job(
                tr("Exporting {name}").format(name=out.name),
                partial(task, out),
                lambda done: self._window.notice.tell(
                    "\n".join([summary.format(out=out, count=number(done[0])), *map(tr_message, done[1])])
                ),
            )

        def chosen(out: Path) -> None:
            workspace.project.check_output(out)
            workspace.memory.after_delivery(partial(start, out))

        self._refuse_if_busy()
        name = Path(f"{workspace.project.memory_path().stem}{suffix}")
        self._window.files.ask(title, filters, chosen, name, "write")

    def _languages(self) -> tuple[str, str]:
        project = self._window.current.project
        return project.source_language, project.target_language

    def add_term(self) -> None:
        workspace = self._window.current

        def add(term: Term) -> None:
            def added(count: int) -> None:
                outcome = tr("Added the term {term}") if count else tr("The termbase already has {term}")
                self._window.status.remark(outcome.format(term=f"{term.source} = {term.target}"))

            workspace.memory.run_job(tr("Adding a term"), partial(tasks.add_term, term), added)

        selected = (editor.selection().text.strip() for editor in (workspace.grid.source, workspace.grid.target))
        dialog = TermDialog(Term(next(selected), next(selected)), self._window)
        dialog.entered.connect(add)
        dialog.open()

    def choose_memory(self) -> None:
        workspace = self._window.current

        def choose(memory: Path) -> None:
            workspace.choose_memory(memory)
            self._window.notice.tell(
                tr("The project now uses {memory}, and its confirmed segments go into it.").format(memory=memory)
            )

        self._refuse_if_busy()
        self._window.files.ask(tr("Choose Memory"), [MEMORIES], choose, workspace.project.memory_path(), "either")

    def _refuse_if_busy(self) -> None:
        if self._window.current.memory.busy:
            raise MetaMorphoError(tr("Let the running job finish first, or cancel it."))
