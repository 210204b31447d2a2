"""Says where in a segment's text the terms stand."""

from dataclasses import dataclass

from metamorpho_tm.analysis.tokens import offsets
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.units import Term
from metamorpho_tm.terminology.termbase import Termbase
from metamorpho_tm.text.segment import Segment


@dataclass(frozen=True, slots=True)
class TermHit:
    start: int
    end: int
    """In characters of the segment's text."""
    terms: tuple[Term, ...]
    """Each gives one translation of the words."""


def term_hits(termbase: Termbase, language: Language, segment: Segment) -> list[TermHit]:
    """In the order of reading, a longer term before those inside it. General dictionaries are left out."""
    tokens = language.analyse([segment])[0]
    places = offsets(segment.text, tokens)
    hits = []
    for match in termbase.matches(tokens):
        if terms := tuple(dict.fromkeys(entry.term for entry in match.entries if not entry.term.general)):
            hits.append(TermHit(places[match.span[0]][0], places[match.span[1] - 1][1], terms))
    return sorted(hits, key=lambda hit: (hit.start, -hit.end))
