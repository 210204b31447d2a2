"""Finds drafts for the segments that nobody has worked on. It changes nothing: the caller applies them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rows import Change, Row, Status, with_tags_of
from metamorpho_tm.project.shelf import Shelf
from metamorpho_tm.rulebook import Rulebook
from metamorpho_tm.suggest import Options
from metamorpho_tm.suggestion import Kind, Suggestion
from metamorpho_tm.text.segment import Segment

KINDS: tuple[Kind, ...] = ("exact", "composite", "fuzzy", "mt")


@dataclass(frozen=True, slots=True)
class Choice:
    kinds: tuple[Kind, ...] = ("exact", "composite", "fuzzy")
    least_score: int = 70
    """It does not apply to machine translation, which has no score."""
    document_id: int | None = None
    """None for every document."""


class Draft(NamedTuple):
    source: Segment
    change: Change

    def fits(self, row: Row) -> bool:
        """Whether it may still go in. The row may have been typed in, locked, split or joined meanwhile."""
        return is_untouched(row) and row.source == self.source


@dataclass(frozen=True, slots=True)
class Pretranslation:
    drafts: list[Draft]
    unmatched: int
    spared: int
    """Rows that hold a person's work, or are locked."""
    problems: tuple[str, ...]
    """Why reference memories were left out."""


def is_untouched(row: Row) -> bool:
    """Empty, or holding only the draft of an earlier pre-translation."""
    if row.status is Status.NEW:
        return not (row.target.text or row.target.tags)
    return row.status is Status.DRAFT and row.automatic and row.kind in KINDS


def pretranslate(
    project: Project, memory: TranslationMemory, choice: Choice, progress: Progress = ignore_progress
) -> Pretranslation:
    documents = [each.id for each in project.documents() if choice.document_id in (None, each.id)]
    rows = [row for document in documents for row in project.rows(document)]
    untouched = list(filter(is_untouched, rows))
    drafts = []
    with Shelf.of(project) as shelf:
        for done, row in enumerate(untouched):
            progress("Looking up", done, len(untouched))
            # Of equals the first wins, which is the project's own memory.
            best = max(_offers(memory, shelf, row, choice), key=lambda offer: offer[0], default=None)
            if chosen := best or _by_machine(memory, shelf, row, choice):
                score, found = chosen
                change = Change(row.id, with_tags_of(row.source, found.target), Status.DRAFT, found.kind, score)
                drafts.append(Draft(row.source, change))
        problems = tuple(shelf.problems.values())
    return Pretranslation(drafts, len(untouched) - len(drafts), len(rows) - len(untouched), problems)


def _offers(memory: TranslationMemory, shelf: Shelf, row: Row, choice: Choice) -> list[tuple[int, Suggestion]]:
    """The first suggestion of each memory that the choice admits, with its score less the penalty."""
    with shelf.lending_terms(memory):
        offers = _first(memory, row, choice, shelf.rulebook, 0)
    for reference, other in shelf.memories():
        with shelf.guarding(reference), shelf.lending_terms(other, also=[memory]):
            offers += _first(other, row, choice, shelf.rulebook, reference.penalty)
    return offers


def _by_machine(memory: TranslationMemory, shelf: Shelf, row: Row, choice: Choice) -> tuple[None, Suggestion] | None:
    if "mt" not in choice.kinds or memory.suggest_or_skip(row.source, row.context, Options(only="exact")):
        return None
    with shelf.lending_terms(memory):
        found = memory.suggest_or_skip(row.source, row.context, Options(only="mt", rulebook=shelf.rulebook))
    return (None, found[0]) if found else None


def _first(
    memory: TranslationMemory, row: Row, choice: Choice, rulebook: Rulebook, penalty: int
) -> list[tuple[int, Suggestion]]:
    for found in _suggestions(memory, row, choice, rulebook):
        score = min(found.score, 100) - penalty if penalty else found.score
        if found.kind != "mt" and found.kind in choice.kinds and score >= choice.least_score:
            return [(score, found)]
    return []


def _suggestions(memory: TranslationMemory, row: Row, choice: Choice, rulebook: Rulebook) -> Iterator[Suggestion]:
    """In the fall-back order. Each step runs only if it is asked for, since composing takes most of the time."""

    def of(kind: Kind | None) -> list[Suggestion]:
        options = Options(min_score=choice.least_score, limit=2, only=kind, rulebook=rulebook)
        return memory.suggest_or_skip(row.source, row.context, options)

    exact = of("exact")
    yield from exact
    # A segment that the memory holds gets that translation or none.
    if not exact and choice.least_score < 100:
        if "composite" in choice.kinds:
            yield from of(None)
        elif "fuzzy" in choice.kinds:
            yield from of("fuzzy")
