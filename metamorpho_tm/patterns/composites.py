"""Brings what a user's patterns derive into the composite step."""

from collections.abc import Container, Sequence
from dataclasses import replace

from metamorpho_tm.analysis.tokenizer import is_word
from metamorpho_tm.composing.candidate import Candidate, Query, Word
from metamorpho_tm.composing.composer import Composite
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.units import Term
from metamorpho_tm.patterns.derivation import Derivation, Derivations
from metamorpho_tm.terminology.termbase import Entry, TermMatch, words_of

_SCORE = 95
"""Of a sentence whose every word is known. It is below that of a stored unit with other values."""


def from_patterns(derivations: Derivations, rejected: Container[str]) -> Composite | None:
    """The whole sentence, if a user's pattern gave it, or one inside a stored skeleton."""
    whole = derivations.whole
    if not whole or not whole.uses_user_pattern or whole.patterns[0].kind == "base" or derivations.text in rejected:
        return None
    words = [word for word in derivations.words if is_word(word.token.surface)]
    known = sum(word.origin != "open" for word in words) / max(len(words), 1)
    base = next((word.row for word in derivations.words if word.origin == "skeleton"), -1)
    return Composite(Candidate("skeleton", derivations.words, base), round(_SCORE * known), True, [], [])


def with_phrases(query: Query, phrases: Sequence[Derivation], target: Language) -> Query:
    """The query with each phrase as a term, which the composer must then use."""
    terms = [
        TermMatch(phrase.span, [Entry(Term("", phrase.text), words_of(phrase.text, target, general=False))])
        for phrase in _complete(phrases)
    ]
    return replace(query, terms=sorted([*terms, *query.terms], key=lambda match: match.span[0] - match.span[1]))


def relabelled(words: Sequence[Word], phrases: Sequence[Derivation]) -> list[Word]:
    """Gives the words that came through `with_phrases` their true origin."""
    ends = {phrase.span[1] - 1 for phrase in _complete(phrases)}
    return [
        word._replace(origin="pattern") if word.origin == "term" and word.anchor in ends else word for word in words
    ]


def _complete(phrases: Sequence[Derivation]) -> list[Derivation]:
    return [phrase for phrase in phrases if phrase.words and all(word.origin != "open" for word in phrase.words)]
