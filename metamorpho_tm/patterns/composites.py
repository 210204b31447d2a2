"""Brings what a user's patterns derive into the composite step."""

from collections.abc import Container, Sequence
from dataclasses import replace

from metamorpho_tm.analysis.tokenizer import is_word
from metamorpho_tm.analysis.tokens import Tokens, text_of
from metamorpho_tm.composing.candidate import Candidate, Query, Word, smoothed
from metamorpho_tm.composing.capitals import with_opening_capitals
from metamorpho_tm.composing.composer import Composite
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.units import Term
from metamorpho_tm.patterns.derivation import NOUN_PHRASES, Derivation, Derivations
from metamorpho_tm.patterns.synthesis import spaced
from metamorpho_tm.terminology.termbase import Entry, TermMatch, words_of

_SCORE = 95
"""Of a sentence whose every word is known. It is below that of a stored unit with other values."""
_GRAMMAR_SCORE = 70
"""Of a sentence that the base grammar has joined. A stored unit that is repaired with more is the better frame."""


def from_patterns(derivations: Derivations, rejected: Container[str]) -> Composite | None:
    """None where the user's patterns gave noun phrases at most, which the composer takes as terms."""
    found = _derived(derivations.words, _SCORE) if is_users_sentence(derivations) else derivations.composite
    return found if found and text_of(found.candidate.tokens) not in rejected else None


def is_users_sentence(derivations: Derivations) -> bool:
    """Whether a user's pattern gave the whole sentence, or stands in a stored skeleton that did."""
    whole = derivations.whole
    return bool(whole and whole.uses_user_pattern and whole.patterns[0].kind != "base")


def around_fixed(derivations: Derivations, composed: Composite | None, tokens: Tokens, target: Language) -> Composite:
    """The sentence with the user's verb phrases and clauses, which the composer would inflect as nouns.

    `composed` is what the memory makes of the sentence without them.
    """
    whole = derivations.whole
    is_parsed = whole and all(phrase.patterns[0] in whole.patterns for phrase in derivations.fixed)
    is_near = composed and composed.candidate.method != "draft" and composed.score >= _GRAMMAR_SCORE
    if not composed or (is_parsed and not is_near):
        composed = _derived(derivations.words, _GRAMMAR_SCORE)
        if is_parsed:
            return composed
    words = composed.candidate.words
    for phrase in derivations.fixed:
        words = _spliced(words, phrase, tokens)
    words = with_opening_capitals(smoothed(words, target.grammar), tokens)
    spans = [range(*phrase.span) for phrase in derivations.fixed]
    left_out = [place for place in composed.untranslated if not any(place in span for span in spans)]
    return Composite(replace(composed.candidate, words=words), composed.score, True, left_out, [])


def _spliced(words: Sequence[Word], phrase: Derivation, tokens: Tokens) -> list[Word]:
    """The phrase takes the place of the first word that went with its span, and the others go."""
    span = range(*phrase.span)
    own = [j for j, word in enumerate(words) if word.anchor in span]
    at = own[0] if own else next((j for j, word in enumerate(words) if word.anchor >= span.stop), len(words))
    # A word that goes with nothing, such as a particle, belongs to those around it.
    rest = [w for j, w in enumerate(words[at:], at) if j not in own and (w.anchor >= 0 or not own or j > own[-1])]
    front, before = list(words[:at]), span.start - 1
    if front and before >= 0 and tokens[before].surface in (",", ";", ":", ".") and is_word(front[-1].token.surface):
        front.append(Word(tokens[before], "copied", -1, before, (before,)))
    return [*front, *spaced(phrase.words, words[at].token.spaced if own else True), *rest]


def _derived(words: list[Word], score: int) -> Composite:
    spoken = [word for word in words if is_word(word.token.surface)]
    known = sum(word.origin != "open" for word in spoken) / max(len(spoken), 1)
    base = next((word.row for word in words if word.origin == "skeleton"), -1)
    return Composite(Candidate("skeleton", words, base), round(score * known), True, [], [])


def with_phrases(query: Query, phrases: Sequence[Derivation], target: Language) -> Query:
    """The query with each noun phrase as a term, which the composer must then use."""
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
    return [phrase for phrase in phrases if phrase.category in NOUN_PHRASES and phrase.is_complete]
