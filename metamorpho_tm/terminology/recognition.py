"""Says where in a segment's text the terms stand."""

from dataclasses import dataclass
from functools import cache, lru_cache

import regex

from metamorpho_tm.analysis.analysers import LemmaAnalyser
from metamorpho_tm.analysis.tokens import Span, Tokens, offsets
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.units import Term
from metamorpho_tm.terminology.termbase import Termbase
from metamorpho_tm.text.segment import Segment, Tag

# Where a space was left out after a dot: "approx.5", "torque.Next". The dot of a file name is not meant.
_TIGHT_DOT = regex.compile(r"(?<=\p{Ll})(?=\.[\d\p{Lu}])|(?<=\p{Ll}\.)(?=[\d\p{Lu}])")
_INNER_HYPHEN = regex.compile(r"(?<=\w)-(?=\w)")
_HYPHENS = str.maketrans("\u2010\u2011", "--")

_word_list = cache(LemmaAnalyser)


@dataclass(frozen=True, slots=True)
class TermHit:
    start: int
    end: int
    """In characters of the segment's text."""
    terms: tuple[Term, ...]
    """Each gives one translation of the words."""


def term_hits(termbase: Termbase, language: Language, segment: Segment) -> list[TermHit]:
    """In the order of reading, a longer term before those inside it. General dictionaries are left out."""
    found: dict[Span, dict[Term, None]] = {}
    for tokens, places in _readings(language, segment):
        earlier = [(span, set(terms)) for span, terms in found.items()]
        for match in termbase.matches(tokens):
            start, end = places[match.span[0]][0], places[match.span[1] - 1][1]
            known = {term for span, terms in earlier if span[0] < end and start < span[1] for term in terms}
            for entry in match.entries:
                if not entry.term.general and entry.term not in known:
                    found.setdefault((start, end), {})[entry.term] = None
    return [TermHit(*span, tuple(found[span])) for span in sorted(found, key=lambda span: (span[0], -span[1]))]


@lru_cache(maxsize=64)
def _readings(language: Language, segment: Segment) -> list[tuple[Tokens, list[Span]]]:
    """The ways to cut and lemmatize the text, the likeliest first. Each has its tokens' places in characters."""
    text = segment.text.translate(_HYPHENS)
    # No token runs through an empty tag.
    cuts = (Tag(1, "empty", found.start()) for found in _TIGHT_DOT.finditer(text))
    tags = tuple(sorted((*segment.tags, *cuts), key=lambda tag: tag.position))
    variants = Segment(text, segment.tags), Segment(text, tags), Segment(_INNER_HYPHEN.sub(" ", text), tags)
    readings: list[tuple[Tokens, list[Span]]] = []
    for variant in dict.fromkeys(variants):
        analyses = language.analyse([variant])
        if language.has_tags:
            # A tagger that takes a word for the wrong part of speech gives it the wrong lemma too.
            analyses += _word_list(language.code)([language.tokenize(variant)])
        readings += [(tokens, offsets(variant.text, tokens)) for tokens in analyses]
    return readings
