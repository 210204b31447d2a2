"""What the workers do for the table of candidates. Each task takes the memory and a progress callback last."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.extraction.candidates import Candidate, extract_terms, missing_terms
from metamorpho_tm.extraction.decisions import decide
from metamorpho_tm.memory import term_decisions
from metamorpho_tm.memory.term_decisions import Decision
from metamorpho_tm.memory.units import Term
from metamorpho_tm.progress import Progress
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.shelf import Shelf

_MOST_SHOWN = 2000
"""More would stall the window as they arrive. The next ones move up once these are decided."""


@dataclass(frozen=True)
class Found:
    candidates: list[Candidate]
    total: int
    unanalysed: int


def find(project_path: Path, document_id: int | None, memory: Path, progress: Progress) -> Found:
    """In the document, or without one in the memory."""
    with (
        Project.open(project_path) as project,
        TranslationMemory.open(memory) as opened,
        Shelf.of(project) as shelf,
        shelf.lending_terms(opened),
    ):
        if document_id is None:
            found = extract_terms(opened.knowledge, progress)
        else:
            found = missing_terms(opened.knowledge, [row.source for row in project.rows(document_id)], progress)
        info = opened.info()
    return Found(found[:_MOST_SHOWN], len(found), info.units - info.analysed)


def settle(
    taken_back: Sequence[Decision],
    verdicts: Sequence[tuple[Term, Term | None]],
    memory: TranslationMemory,
    progress: Progress,
) -> list[Decision]:
    with memory.store.writing():
        for decision in taken_back:
            term_decisions.take_back(memory.store, decision)
        return [decide(memory.knowledge, proposed, accepted) for proposed, accepted in verdicts]


def forget_rejections(memory: TranslationMemory, progress: Progress) -> int:
    return term_decisions.forget_rejected_terms(memory.store)
