"""The concordance of a project: its memory first, then its reference memories."""

import gc
from collections.abc import Sequence

from metamorpho_tm.concordance.forms import morphology_for
from metamorpho_tm.concordance.hits import Hit
from metamorpho_tm.concordance.pages import Memories, Page, Request, Summary, find_page, summarise
from metamorpho_tm.concordance.search import Search
from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.progress import Progress
from metamorpho_tm.project.shelf import Shelf

OWN = ""
"""The name of the project's own memory. That of a reference memory is its path."""
_LARGE_UNITS = 10_000


def prepare(memory: TranslationMemory, shelf: Shelf) -> None:
    """Loads what the first search would otherwise wait for. It is for a process that only serves look-ups."""
    for language in (memory.knowledge.source, memory.knowledge.target):
        morphology_for(language.code).prepare()
    units = 0
    for knowledge in _memories(memory, shelf).values():
        Search(knowledge, "0", "source").candidates()
        Search(knowledge, "0", "target").candidates()
        units += sum(len(piece.alive) for piece in knowledge.surface.pieces())
    # A full collection of all that is loaded takes longer than a page. What an earlier project left is let go first.
    gc.unfreeze()
    if units >= _LARGE_UNITS:
        gc.collect()
        gc.freeze()


def page(memory: TranslationMemory, shelf: Shelf, request: Request, size: int) -> Page:
    return find_page(_memories(memory, shelf), request, size)


def summary(
    memory: TranslationMemory, shelf: Shelf, request: Request, seen: Sequence[tuple[str, Hit]], progress: Progress
) -> Summary:
    return summarise(_memories(memory, shelf), request, seen, progress)


def _memories(memory: TranslationMemory, shelf: Shelf) -> Memories:
    memories = {OWN: memory.knowledge}
    for reference, other in shelf.memories():
        # One that is damaged is left out here, and the others are searched.
        with shelf.guarding(reference):
            other.knowledge.surface.pieces()
            other.knowledge.refresh()
            memories[str(reference.path)] = other.knowledge
    return memories
