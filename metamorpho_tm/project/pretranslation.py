"""Finds drafts for the segments that nobody has worked on. It changes nothing: the caller applies them."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from textwrap import shorten
from typing import NamedTuple

from metamorpho_tm import mt
from metamorpho_tm.engine import TranslationMemory, suggest_or_skip
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.project.machine import active_setup
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rows import Change, Row, Status, with_tags_of
from metamorpho_tm.project.shelf import Shelf
from metamorpho_tm.rulebook import Rulebook
from metamorpho_tm.suggest import BATCH, Options, suggest_all
from metamorpho_tm.suggestion import Kind, Suggestion
from metamorpho_tm.text.limits import excess
from metamorpho_tm.text.segment import Segment

KINDS: tuple[Kind, ...] = ("exact", "composite", "fuzzy", "mt")
_MOST_PROBLEMS = 5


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
    """Why reference memories were left out, and what went wrong with machine translation."""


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
    chosen: dict[int, tuple[int | None, Suggestion]] = {}
    service = mt.service(setup) if "mt" in choice.kinds and (setup := active_setup(project)) else None
    for_provider = []
    told: list[str] = []
    with Shelf.of(project) as shelf:
        for done, row in enumerate(untouched):
            progress("Looking up", done, len(untouched))
            # Of equals the first wins, which is the project's own memory.
            best = max(_offers(memory, shelf, row, choice), key=lambda offer: offer[0], default=None)
            if offer := best or (None if service else _by_machine(memory, shelf, row, choice)):
                chosen[row.id] = offer
            if service and (_is_open(best[1]) if best else not (excess(row.source) or _is_held(memory, shelf, row))):
                for_provider.append(row)
        if service:
            for row, found in _by_provider(memory, shelf, for_provider, chosen, service, progress):
                chosen[row.id] = (None if found.kind == "mt" else found.score), found
                if found.kind == "mt" and found.warnings:
                    told.append(f"Check “{shorten(row.source.text, 60, placeholder='…')}”: {' '.join(found.warnings)}")
            told = [*reversed(service.take_problems()), *told]
            if len(told) > _MOST_PROBLEMS:
                told[_MOST_PROBLEMS:] = [f"More problems with machine translation: {len(told) - _MOST_PROBLEMS:,}."]
        problems = (*shelf.problems.values(), *told)
    drafts = [_draft(row, *chosen[row.id]) for row in untouched if row.id in chosen]
    return Pretranslation(drafts, len(untouched) - len(drafts), len(rows) - len(untouched), problems)


def _draft(row: Row, score: int | None, found: Suggestion) -> Draft:
    return Draft(row.source, Change(row.id, with_tags_of(row.source, found.target), Status.DRAFT, found.kind, score))


def _offers(memory: TranslationMemory, shelf: Shelf, row: Row, choice: Choice) -> list[tuple[int, Suggestion]]:
    """The first suggestion of each memory that the choice admits, with its score less the penalty."""
    with shelf.lending_terms(memory):
        offers = _first(memory, row, choice, shelf.rulebook, 0)
    for reference, other in shelf.memories():
        with shelf.guarding(reference), shelf.lending_terms(other, also=[memory]):
            offers += _first(other, row, choice, shelf.rulebook, reference.penalty)
    return offers


def _by_machine(memory: TranslationMemory, shelf: Shelf, row: Row, choice: Choice) -> tuple[None, Suggestion] | None:
    if "mt" not in choice.kinds or suggest_or_skip(memory, row.source, row.context, Options(only="exact")):
        return None
    with shelf.lending_terms(memory):
        found = suggest_or_skip(memory, row.source, row.context, Options(only="mt", rulebook=shelf.rulebook))
    return (None, found[0]) if found else None


def _is_open(found: Suggestion) -> bool:
    return any(part.origin == "open" for part in found.parts)


def _is_held(memory: TranslationMemory, shelf: Shelf, row: Row) -> bool:
    """A segment with an exact match is never sent."""
    memories = [memory, *(other for _, other in shelf.memories())]
    return any(each.suggest(row.source, row.context, options=Options(only="exact")) for each in memories)


def _by_provider(
    memory: TranslationMemory,
    shelf: Shelf,
    rows: Sequence[Row],
    drafted: Container[int],
    service: mt.Service,
    progress: Progress,
) -> Iterator[tuple[Row, Suggestion]]:
    """For a drafted row its composite with the open slots filled, and for any other the machine's translation."""
    options = Options(limit=3, mt=service, rulebook=shelf.rulebook)
    for start in range(0, len(rows), BATCH):

        def report(*_: object, done: int = start) -> None:
            progress("Translating by machine", done, len(rows))

        report()
        batch = rows[start : start + BATCH]
        with shelf.lending_terms(memory):
            lists = suggest_all(memory.knowledge, [(row.source, row.context) for row in batch], options, report)
        for row, offers in zip(batch, lists, strict=True):
            kind = "composite" if row.id in drafted else "mt"
            yield from (
                (row, each) for each in offers if each.kind == kind and any(p.origin == "mt" for p in each.parts)
            )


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
        return suggest_or_skip(memory, row.source, row.context, options)

    exact = of("exact")
    yield from exact
    # A segment that the memory holds gets that translation or none.
    if not exact and choice.least_score < 100:
        if "composite" in choice.kinds:
            yield from of(None)
        elif "fuzzy" in choice.kinds:
            yield from of("fuzzy")
