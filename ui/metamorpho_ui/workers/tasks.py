"""What the workers do. Each task takes a progress callback last, and runs in the worker's process."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from metamorpho_tm import exchange
from metamorpho_tm.encoder import chosen_encoder
from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.enrichment.analysing import is_outdated
from metamorpho_tm.errors import Cancelled
from metamorpho_tm.memory.store import Info
from metamorpho_tm.memory.units import Term
from metamorpho_tm.progress import Progress
from metamorpho_tm.project import lookup
from metamorpho_tm.project.aids import Aids, aids_for
from metamorpho_tm.project.outbox import deliver_next
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.references import references_of
from metamorpho_tm.project.rows import Row
from metamorpho_tm.project.rules import rulebook_of
from metamorpho_tm.project.shelf import Shelf, ShelfState
from metamorpho_ui.i18n import tr

T = TypeVar("T")
Exported = tuple[int, list[str]]
"""How many were written, and the notices."""

# The look-up worker keeps a memory open between tasks, since its index takes seconds to build.
_open_memories: dict[Path, TranslationMemory] = {}
_open_shelves: dict[Path, Shelf] = {}
"""By the path of their project."""


def _memory(path: Path) -> TranslationMemory:
    if path not in _open_memories:
        _open_memories[path] = TranslationMemory.open(path)
    return _open_memories[path]


def shelf_of(project_path: Path) -> Shelf:
    if project_path not in _open_shelves:
        with Project.open(project_path) as project:
            _open_shelves[project_path] = Shelf.of(project)
    _open_shelves[project_path].refresh()
    return _open_shelves[project_path]


def prepare(memory: Path, progress: Progress) -> list[str]:
    """Returns why a chosen analyser is not used."""
    opened = _memory(memory)
    opened.prepare()
    return opened.knowledge.problems()


def is_behind(memory: Path, progress: Progress) -> bool:
    """Whether `enrich` may have work although every unit is analysed."""
    # Finding the encoder's work goes over the whole memory, which the look-ups should not wait for.
    return bool(chosen_encoder()) or is_outdated(_memory(memory).knowledge)


def arrange_shelf(memory: Path, project_path: Path, progress: Progress) -> ShelfState:
    """Takes in the project's present list of reference memories and termbases."""
    shelf = shelf_of(project_path)
    with Project.open(project_path) as project:
        shelf.arrange(references_of(project))
    shelf.prepare()
    return shelf.state()


def take_rules(memory: Path, project_path: Path, progress: Progress) -> None:
    with Project.open(project_path) as project:
        shelf_of(project_path).rulebook = rulebook_of(project)


def count_faults(memory: Path, project_path: Path, progress: Progress) -> int:
    with Project.open(project_path) as project:
        return len(rulebook_of(project).problems(project.source_language, project.target_language))


def release(memory: Path, project_path: Path, progress: Progress) -> None:
    if project_path in _open_shelves:
        _open_shelves.pop(project_path).close()
    if memory in _open_memories:
        _open_memories.pop(memory).close()


def info(memory: Path, progress: Progress) -> Info:
    return _memory(memory).info()


def ask(memory: Path, project: Path, task: Callable[[TranslationMemory, Progress], T], progress: Progress) -> T:
    with shelf_of(project).lending_terms(_memory(memory)):
        return task(_memory(memory), progress)


def look_up(memory: Path, project: Path, row: Row, progress: Progress) -> lookup.Findings:
    return lookup.look_up(_memory(memory), row, shelf_of(project))


def aids(memory: Path, project: Path, row: Row, progress: Progress) -> Aids:
    return aids_for(_memory(memory), row.source, shelf_of(project))


def deliver(memory: Path, project_path: Path, progress: Progress) -> int:
    """Stores the project's waiting confirmations, and returns how many there were."""
    count = 0
    with Project.open(project_path) as project:
        while project.memory_path() == memory and deliver_next(project, _memory(memory)):
            count += 1
    return count


def enrich(memory: Path, progress: Progress) -> int:
    with TranslationMemory.open(memory) as opened:
        return opened.enrich(progress=progress, encoder=chosen_encoder())


def add_term(term: Term, memory: Path, progress: Progress) -> int:
    with _storing_terms(memory), TranslationMemory.open(memory) as opened:
        return opened.add_terms([term], progress=progress)


def import_tmx(
    file: Path,
    languages: tuple[str, str],
    memory: Path,
    progress: Progress,
    duplicates: exchange.Duplicates = "keep-both",
    choices: exchange.Choices = exchange.AUTOMATIC,
) -> exchange.ImportReport:
    """Imports a memory in any format."""
    source, target = languages
    return exchange.import_file(
        memory, file, source=source, target=target, duplicates=duplicates, choices=choices, progress=progress
    )


def import_terms(
    file: Path,
    languages: tuple[str, str],
    dictionary: bool,
    choices: exchange.Choices,
    memory: Path,
    progress: Progress,
) -> exchange.ImportReport:
    source, target = languages
    with _storing_terms(memory):
        return exchange.import_terms(
            memory, file, dictionary=dictionary, source=source, target=target, choices=choices, progress=progress
        )


@contextmanager
def _storing_terms(memory: Path) -> Iterator[None]:
    """Terms are stored first and their units aligned afterwards, so a cancellation may come too late."""

    def count() -> int:
        with TranslationMemory.open(memory) as opened:
            return opened.info().terms

    before = count()
    try:
        yield
    except Cancelled:
        raise Cancelled(tr("The new terms were stored already.") if count() > before else "") from None


def export_tmx(out: Path, memory: Path, progress: Progress) -> Exported:
    notices: list[str] = []
    return exchange.export_tmx(memory, out, notify=notices.append, progress=progress), notices


def export_terms(out: Path, memory: Path, progress: Progress) -> Exported:
    notices: list[str] = []
    return exchange.export_terms(memory, out, notify=notices.append, progress=progress), notices
