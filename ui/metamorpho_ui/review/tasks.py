"""What the look-up worker does for the reviewer. Each task takes the open memory and a progress callback last."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from metamorpho_tm import phrases
from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.memory.units import NounPhrase
from metamorpho_tm.progress import Progress
from metamorpho_tm.project import checks, review
from metamorpho_tm.project.ignored import ignored_findings
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rows import Row
from metamorpho_tm.quality.findings import Finding
from metamorpho_ui.workers.tasks import shelf_of

T = TypeVar("T")
R = TypeVar("R")

# The translator's look-ups wait behind a batch.
_BATCH_S = 0.05


@dataclass(frozen=True)
class Checked:
    findings: list[Finding]
    ignored: set[tuple[str, str]]
    twins: list[tuple[int, str, str]]
    """The id, source and target of the segments with the same source in other documents."""


def check_rows(
    path: Path, document_id: int, rows: Sequence[Row], memory: TranslationMemory, progress: Progress
) -> list[Checked]:
    with Project.open(path) as project:
        translations = checks.translations_of(project, rows)
        with checks.checker_for(project, memory, shelf_of(path)) as checker:
            found = _for_a_while(checker.check, translations)
        rows = rows[: len(found)]
        ignored = ignored_findings(project, (row.id for row in rows))
        twins = checks.twins_elsewhere(project, document_id, rows)
    return [
        Checked(findings, ignored.get(row.id, set()), twins.pop(row.source.text, []))
        for row, findings in zip(rows, found, strict=True)
    ]


def terms_stamp(path: Path, memory: TranslationMemory, progress: Progress) -> object:
    """Differs from its last value when the terms to check may have changed."""
    lent = [(each.reference.path, each.terms_revision()) for each in shelf_of(path).opened]
    return memory.store.path, memory.store.terms_revision(), lent


def certainties(path: Path, rows: Sequence[Row], memory: TranslationMemory, progress: Progress) -> list[int | None]:
    shelf = shelf_of(path)
    with shelf.lending_terms(memory):
        return _for_a_while(lambda row: review.certainty(memory, row, shelf.rulebook), rows)


def propose(path: Path, row: Row, memory: TranslationMemory, progress: Progress) -> review.Proposal | None:
    shelf = shelf_of(path)
    with shelf.lending_terms(memory):
        return review.propose(memory, row, shelf.rulebook)


def reject(source: str, target: str, whole: bool, memory: TranslationMemory, progress: Progress) -> None:
    (phrases.reject_composite if whole else phrases.reject_phrase)(memory.knowledge, source, target)


def links_of(unit_ids: Sequence[int], memory: TranslationMemory, progress: Progress) -> list[review.LinkedUnit]:
    return review.linked_units(memory, unit_ids)


def links_behind(path: Path, row: Row, memory: TranslationMemory, progress: Progress) -> list[review.LinkedUnit]:
    shelf = shelf_of(path)
    with shelf.lending_terms(memory):
        return review.linked_units(memory, review.units_behind(memory, row, shelf.rulebook))


def mend(unit_id: int, pair: NounPhrase, memory: TranslationMemory, progress: Progress) -> list[review.LinkedUnit]:
    memory.correct_noun_phrase(unit_id, pair)
    return review.linked_units(memory, [unit_id])


def _for_a_while(work: Callable[[T], R], items: Sequence[T]) -> list[R]:
    """The results for the first item, and for as many more as there is time for."""
    results, deadline = [], time.monotonic() + _BATCH_S
    for item in items:
        results.append(work(item))
        if time.monotonic() > deadline:
            break
    return results
