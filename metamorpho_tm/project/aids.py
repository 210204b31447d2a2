"""What helps with typing a segment's translation: its terms and fragments, and the phrases that may be completed."""

import re
from dataclasses import dataclass

from metamorpho_tm import phrases
from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.fragments.finder import MOST_FRAGMENTS, Fragment, find_fragments
from metamorpho_tm.memory.units import Term
from metamorpho_tm.project.open_reference import termbase_of
from metamorpho_tm.project.references import Reference
from metamorpho_tm.project.shelf import Shelf
from metamorpho_tm.terminology.recognition import term_hits
from metamorpho_tm.text.segment import Segment


@dataclass(frozen=True, slots=True)
class FoundTerm:
    term: Term
    places: tuple[tuple[int, int], ...]
    """In characters of the segment's text."""
    reference: Reference | None
    """None for the project's own memory."""


@dataclass(frozen=True, slots=True)
class FoundFragment:
    fragment: Fragment
    reference: Reference | None
    """None for the project's own memory."""


@dataclass(frozen=True, slots=True)
class Aids:
    terms: tuple[FoundTerm, ...] = ()
    """In the order of reading."""
    completions: tuple[str, ...] = ()
    """The best first."""
    problems: tuple[str, ...] = ()
    """Why some reference memories or termbases were left out."""
    fragments: tuple[FoundFragment, ...] = ()
    """The best first."""


def aids_for(memory: TranslationMemory, source: Segment, shelf: Shelf) -> Aids:
    terms = _terms(memory, source, shelf)
    with shelf.lending_terms(memory):
        offered = phrases.completions(memory.knowledge, source, shelf.rulebook)
    fragments = [FoundFragment(each, None) for each in find_fragments(memory.knowledge, source)]
    for reference, other in shelf.memories():
        with shelf.guarding(reference), shelf.lending_terms(other, also=[memory]):
            offered += phrases.completions(other.knowledge, source, shelf.rulebook)
            fragments += (FoundFragment(each, reference) for each in find_fragments(other.knowledge, source))
    offered += [found.term.target for found in terms]
    never = [term for term in (*memory.store.forbidden_terms(), *shelf.forbidden_terms()) if not term.source]
    forbidden = {term.target.casefold() for term in (*never, *(found.term for found in terms)) if term.forbidden}
    best = _best_fragments(fragments, forbidden)
    offered += (piece for found in best for piece in found.fragment.pieces)
    completions = tuple(phrase for phrase in dict.fromkeys(offered) if phrase.casefold() not in forbidden)
    return Aids(terms, completions, tuple(shelf.problems.values()), best)


def _best_fragments(fragments: list[FoundFragment], forbidden: set[str]) -> tuple[FoundFragment, ...]:
    """A part of the segment with one translation is listed once, from the first memory that has it."""
    best: dict[tuple[tuple[int, int], str], FoundFragment] = {}
    for found in fragments:
        text = found.fragment.translation.casefold()
        if not any(re.search(rf"(?<!\w){re.escape(phrase)}(?!\w)", text) for phrase in forbidden):
            best.setdefault((found.fragment.span, text), found)
    return tuple(sorted(best.values(), key=lambda found: -found.fragment.merit)[:MOST_FRAGMENTS])


def _terms(memory: TranslationMemory, source: Segment, shelf: Shelf) -> tuple[FoundTerm, ...]:
    """A pair is listed once, from the first place that has it. What one termbase forbids, no other allows."""
    knowledge = memory.knowledge
    knowledge.refresh()
    languages = knowledge.source, knowledge.target
    termbases = [(termbase_of(memory.store.forbidden_terms(), *languages), None)]
    forbidding = [(termbase_of(each.forbidden_terms(), *languages), each.reference) for each in shelf.opened]
    allowing = [(each.termbase(), each.reference) for each in shelf.opened]
    found: dict[tuple[str, str], FoundTerm] = {}
    for termbase, reference in (*termbases, *forbidding, (knowledge.termbase, None), *allowing):
        hits = term_hits(termbase, knowledge.source, source)
        for term in (term for hit in hits for term in hit.terms):
            places = tuple((hit.start, hit.end) for hit in hits if term in hit.terms)
            found.setdefault((term.source.casefold(), term.target.casefold()), FoundTerm(term, places, reference))
    return tuple(sorted(found.values(), key=lambda each: (each.places[0][0], -each.places[0][1], each.term.forbidden)))
