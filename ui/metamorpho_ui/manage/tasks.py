"""What the workers do for the project manager. Each task takes the memory and a progress callback last."""

import pickle
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

from metamorpho_tm import exchange
from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import Cancelled, MetaMorphoError
from metamorpho_tm.memory import browsing, editing, imports
from metamorpho_tm.memory.browsing import Entry, Listing, Page, Search, TermEntry
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import NounPhrase, Term
from metamorpho_tm.progress import Progress
from metamorpho_tm.project import pretranslation
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.word_count import count_project
from metamorpho_tm.text.segment import Segment
from metamorpho_tm.wordcount.export import write_report
from metamorpho_tm.wordcount.report import Rates, WordCount
from metamorpho_ui.i18n import tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.workers.child import Failed
from metamorpho_ui.workers.tasks import Exported

T = TypeVar("T")
PastImport = tuple[imports.ImportRecord, exchange.ImportReport]

DRAFTS_PER_PARCEL = 500


def guarded(task: Callable[[Path, Progress], T], memory: Path, progress: Progress) -> T | Failed:
    """Returns a failure as its result, so that the dialog which asked can show it in place of the main window."""
    try:
        return task(memory, progress)
    except Cancelled:
        return Failed("", cancelled=True)
    except MetaMorphoError as error:
        return Failed(str(error))


def find(listing: Listing, search: Search, start: int, memory: TranslationMemory, progress: Progress) -> Page[Entry]:
    return browsing.find(memory.store, listing, search, start)


def find_terms(search: Search, start: int, memory: TranslationMemory, progress: Progress) -> Page[TermEntry]:
    return browsing.find_terms(memory.store, search, start)


def past_imports(memory: TranslationMemory, progress: Progress) -> list[PastImport]:
    records = imports.list_imports(memory.store)
    return [(replace(record, report={}), exchange.report_of(record)) for record in records]


@dataclass(frozen=True, slots=True)
class Unreadable:
    """Other choices may mend it."""

    message: str
    findings: exchange.Findings


def preview(
    read: Callable[..., exchange.Preview[T]],
    file: Path,
    languages: tuple[str, str],
    choices: exchange.Choices,
    memory: Path,
    progress: Progress,
) -> exchange.Preview[T] | Unreadable:
    findings = exchange.Findings()
    try:
        return read(file, *languages, progress, choices=choices, findings=findings)
    except exchange.AmbiguousColumns as error:
        return Unreadable(tr("{cause} Choose the two columns above.").format(cause=tr_message(error.cause)), findings)
    except MetaMorphoError as error:
        return Unreadable(str(error), findings)


def undo_import(import_id: int, memory: Path, progress: Progress) -> imports.UndoReport:
    return exchange.undo_import(memory, import_id, progress)


def edit_unit(unit_id: int, source: Segment, target: Segment, author: str, memory: Path, progress: Progress) -> int:
    with Store.open(memory) as store:
        return editing.edit_unit(store, unit_id, source, target, author)


def mark_reviewed(unit_ids: Sequence[int], author: str, memory: Path, progress: Progress) -> int:
    with Store.open(memory) as store:
        return editing.mark_reviewed(store, unit_ids, author)


def delete_units(unit_ids: Sequence[int], memory: Path, progress: Progress) -> int:
    with Store.open(memory) as store:
        return editing.delete_units(store, unit_ids)


def correct_phrases(corrections: Sequence[tuple[int, NounPhrase]], memory: Path, progress: Progress) -> None:
    with TranslationMemory.open(memory) as opened:
        for unit_id, pair in corrections:
            opened.correct_noun_phrase(unit_id, pair)


def export_units(only: Sequence[int] | exchange.Found, out: Path, memory: Path, progress: Progress) -> Exported:
    notices: list[str] = []
    return exchange.export_tmx(memory, out, only=only, notify=notices.append, progress=progress), notices


def export_found(listing: Listing, search: Search, out: Path, memory: Path, progress: Progress) -> Exported:
    return export_units(exchange.Found(listing, search), out, memory, progress)


def save_term(term: Term, replaces: Sequence[int], memory: Path, progress: Progress) -> None:
    with TranslationMemory.open(memory) as opened, opened.store.writing():
        editing.delete_terms(opened.store, replaces)
        if not opened.add_terms([term], progress=progress):
            raise MetaMorphoError(tr("The termbase has this pair already. To change its kind, edit that entry."))


def delete_terms(term_ids: Sequence[int], memory: Path, progress: Progress) -> int:
    with Store.open(memory) as store:
        return editing.delete_terms(store, term_ids)


def pretranslate(
    project_path: Path, choice: pretranslation.Choice, memory: Path, progress: Progress
) -> tuple[pretranslation.Pretranslation, list[bytes]]:
    """The drafts travel apart, in pickled parcels: unpacking thousands at once would stall the window."""
    with Project.open(project_path) as project, TranslationMemory.open(memory) as opened:
        found = pretranslation.pretranslate(project, opened, choice, progress)
    starts = range(0, len(found.drafts), DRAFTS_PER_PARCEL)
    return replace(found, drafts=[]), [pickle.dumps(found.drafts[at : at + DRAFTS_PER_PARCEL]) for at in starts]


def count_words(project_path: Path, composites: bool, memory: Path, progress: Progress) -> WordCount:
    with Project.open(project_path) as project, TranslationMemory.open(memory) as opened:
        return count_project(project, opened, composites, progress)


def export_count(count: WordCount, rates: Rates, out: Path, memory: TranslationMemory, progress: Progress) -> None:
    write_report(count, rates, out)
