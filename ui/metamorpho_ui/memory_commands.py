"""The Memory menu: what goes into and out of the project's memory."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.exchange import Duplicates
from metamorpho_tm.memory.units import Term
from metamorpho_ui.manage.import_dialog import ImportDialog
from metamorpho_ui.manage.tasks import import_tmx
from metamorpho_ui.models.reports import import_report
from metamorpho_ui.views.file_dialog import MEMORIES
from metamorpho_ui.views.term_dialog import TermDialog
from metamorpho_ui.workers import tasks

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

_TMX = "TMX (*.tmx *.tmx.gz *.tmx.xz)"
_TERMS = "Tab-separated terms (*.tsv *.txt *.tab)"


class MemoryCommands:
    def __init__(self, window: "MainWindow") -> None:
        self._window = window

    def import_tmx(self) -> None:
        self._window.files.ask("Import TMX", [_TMX], self.preview_tmx_file)

    def preview_tmx_file(self, file: Path) -> None:
        dialog = ImportDialog(file, self._window.current)
        dialog.chosen.connect(partial(self.import_tmx_file, file))
        dialog.open()

    def import_tmx_file(self, file: Path, duplicates: Duplicates = "keep-both") -> None:
        project = self._window.current.project
        self._window.current.memory.run_job(
            f"Importing {file.name}",
            partial(import_tmx, file, (project.source_language, project.target_language), duplicates),
            lambda report: self._window.notice.tell(import_report(file, "unit", report)),
            locks=True,
        )

    def import_terms(self) -> None:
        def start(file: Path) -> None:
            self._window.current.memory.run_job(
                f"Importing {file.name}",
                partial(tasks.import_terms, file),
                lambda report: self._window.notice.tell(import_report(file, "term", report)),
            )

        self._window.files.ask("Import Terms", [_TERMS], start)

    def export_tmx(self) -> None:
        workspace = self._window.current

        def start(out: Path) -> None:
            workspace.memory.run_job(
                f"Exporting {out.name}",
                partial(tasks.export_tmx, out),
                lambda count: self._window.notice.tell(f"Wrote {out}. Units: {count:,}."),
            )

        def chosen(out: Path) -> None:
            workspace.project.check_output(out)
            workspace.memory.after_delivery(partial(start, out))

        self._refuse_if_busy()
        name = Path(f"{workspace.project.memory_path().stem}.tmx")
        self._window.files.ask("Export TMX", [_TMX], chosen, name, "write")

    def add_term(self) -> None:
        workspace = self._window.current

        def add(term: Term) -> None:
            def added(count: int) -> None:
                outcome = "Added the term" if count else "The termbase already has"
                self._window.status.remark(f"{outcome} {term.source} = {term.target}")

            workspace.memory.run_job("Adding a term", partial(tasks.add_term, term), added)

        selected = (editor.selection().text.strip() for editor in (workspace.grid.source, workspace.grid.target))
        dialog = TermDialog(Term(next(selected), next(selected)), self._window)
        dialog.entered.connect(add)
        dialog.open()

    def choose_memory(self) -> None:
        workspace = self._window.current

        def choose(memory: Path) -> None:
            workspace.choose_memory(memory)
            self._window.notice.tell(f"The project now uses {memory}, and its confirmed segments go into it.")

        self._refuse_if_busy()
        self._window.files.ask("Choose Memory", [MEMORIES], choose, workspace.project.memory_path(), "either")

    def _refuse_if_busy(self) -> None:
        if self._window.current.memory.busy:
            raise MetaMorphoError("Let the running job finish first, or cancel it.")
