"""What the units that match one part of a segment offer as its translation."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from rapidfuzz.distance import Levenshtein

from metamorpho_tm.analysis.tokenizer import fold, is_word
from metamorpho_tm.analysis.tokens import FUNCTION, Span, Token, Tokens, text_of
from metamorpho_tm.composing.bans import is_banned
from metamorpho_tm.composing.candidate import Ban, Word
from metamorpho_tm.composing.capitals import with_capital
from metamorpho_tm.fragments.cutting import GAP, Cut, LinkedUnit, balanced, lone_marks
from metamorpho_tm.fragments.index import DISTANCE, END, ROW, START, STORED_END, STORED_START, FragmentIndex
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.bitext import Sentences
from metamorpho_tm.numeric.arrays import Floats, Ints

EDIT_COST = 2.0
"""A word that differs is not translated, and its stored translation has to be deleted."""
_MOST_COMPARED = 8
_OPENERS = frozenset({"ADP", "DET", "AUX", "PART"})
_BREAKS = frozenset(".!?;:,()")
_HEADLESS_TRUST, _DANGLING_TRUST, _ROLE_TRUST, _SLIGHT_TRUST = 0.65, 0.8, 0.7, 0.38
_FORM_TRUST, _BREAK_TRUST, _LONE_TRUST, _CONTEXT_WEIGHT = 0.8, 0.5, 0.6, 1.5


@dataclass(frozen=True, slots=True)
class Offer:
    span: Span
    """Of the segment's tokens."""
    words: range
    """Of its content words."""
    translation: list[Token]
    unit: int
    stored_span: Span
    stored: Tokens
    distance: int
    trust: float

    @property
    def merit(self) -> float:
        return max(1, len(self.words) - EDIT_COST * self.distance) * self.trust


class Offers:
    def __init__(self, tokens: Tokens, query: Sentences, language: Language, bans: Sequence[Ban]) -> None:
        self._tokens, self._language, self._bans = tokens, language, bans
        self._negations, self._chunks = language.negations, language.chunks(tokens)
        self._forms = np.append(query["form"], [0, 0])
        self.places = np.flatnonzero(query["content"])

    def best(self, index: FragmentIndex, matches: Ints) -> Offer | None:
        """The translation that the likest units agree on. The matches are all of one part, at one distance."""
        stored = index.corpus.bitext.source
        start, end = int(self.places[matches[0, START]]), int(self.places[matches[0, END] - 1]) + 1
        rows = matches[:, ROW]
        first, last = (index.positions(rows, at) for at in (matches[:, STORED_START], matches[:, STORED_END] - 1))
        likeness = self._likeness(stored, first, last, start, end)
        votes: dict[str, float] = {}
        offers: dict[str, list[tuple[float, Offer]]] = {}
        for k in np.lexsort((-rows, -likeness))[:_MOST_COMPARED].tolist():
            row = int(rows[k])
            span = int(first[k] - stored.starts[row]), int(last[k] - stored.starts[row]) + 1
            unit = LinkedUnit(index.corpus.bitext, row)
            if offer := self._offer(unit, (start, end), span, int(index.corpus.units[row]), int(matches[k, DISTANCE])):
                text, weight = fold(text_of(offer.translation)), offer.trust**2 * _CONTEXT_WEIGHT ** likeness[k]
                votes[text] = votes.get(text, 0.0) + weight
                offers.setdefault(text, []).append((weight, offer))
        if not votes:
            return None
        winner = max(votes, key=votes.__getitem__)
        _, offer = max(offers[winner], key=lambda each: each[0])
        return replace(offer, trust=offer.trust * (0.7 + 0.3 * votes[winner] / sum(votes.values())))

    def _likeness(self, stored: Sentences, first: Ints, last: Ints, start: int, end: int) -> Floats:
        """The words around a part decide the endings and the order of its translation."""
        forms, rows = stored["form"], stored.rows[first]
        likeness: Floats = (last - first == end - 1 - start).astype(float)
        around = ((first - 2, start - 2), (first - 1, start - 1), (first, start), (last, end - 1), (last + 1, end))
        for at, place in around:
            inside = (at >= stored.starts[rows]) & (at < stored.starts[rows + 1])
            likeness += forms.take(at, mode="clip") * inside == self._forms[place]
        return likeness

    def _offer(self, unit: LinkedUnit, span: Span, stored_span: Span, unit_id: int, distance: int) -> Offer | None:
        tokens, (start, end), (first, last) = self._tokens, span, stored_span
        shared = 0
        while shared < min(start, first) and _is_same_opener(
            tokens[start - shared - 1], unit.source[first - shared - 1]
        ):
            shared += 1
        while shared and tokens[start - shared].is_article:
            shared -= 1
        (start, end), (first, last) = balanced(tokens, start - shared, end), balanced(unit.source, first - shared, last)
        own, stored = ([fold(t.surface) for t in part] for part in (tokens[start:end], unit.source[first:last]))
        if self._negations.isdisjoint(own) != self._negations.isdisjoint(stored) or not (cut := unit.cut(first, last)):
            return None
        translation = list(_joined(unit.target, cut))
        if self._is_banned((start, end), translation):
            return None
        opening = not any(is_word(token.surface) for token in unit.target[: cut.pieces[0][0]])
        translation[0] = self._cased(translation[0], start, opening)
        own_breaks, stored_breaks = ([form for form in forms if form in _BREAKS] for forms in (own, stored))
        # One changed word weighs less in a long part.
        changed = max(0, Levenshtein.distance(own, stored) - distance) * min(1, 4 / len(own))
        trust = (
            cut.trust
            * _SLIGHT_TRUST ** (sum(map(_says_something, tokens[span[0] : span[1]])) < 2)
            * (1 - distance / len(own))
            * _edge_trust(tokens, (start, end), self._chunks)
            * _edge_trust(unit.source, (first, last), self._language.chunks(unit.source))
            * _ROLE_TRUST ** (_is_verb(tokens[span[0]]) != _is_verb(unit.source[stored_span[0]]))
            * _FORM_TRUST**changed
            * _BREAK_TRUST ** Levenshtein.distance(own_breaks, stored_breaks)
            * _LONE_TRUST ** len(lone_marks(translation, 0, len(translation)))
        )
        words = range(*self.places.searchsorted(span).tolist())
        return Offer((start, end), words, translation, unit_id, (first, last), unit.source, distance, trust)

    def _cased(self, token: Token, start: int, opened_its_unit: bool) -> Token:
        capital = self._tokens[start].surface[0].isupper()
        if capital and not start:
            return with_capital(token, True)
        return with_capital(token, False) if opened_its_unit and not capital and token.lemma[0].islower() else token

    def _is_banned(self, span: Span, translation: Tokens) -> bool:
        bans = (ban for ban in self._bans if ban.span[0] < span[1] and span[0] < ban.span[1])
        return any(is_banned([Word(token, "phrase", -1, ban.span[0]) for token in translation], [ban]) for ban in bans)


def _edge_trust(tokens: Tokens, span: Span, chunks: Sequence[Span]) -> float:
    """A part that stops short of its noun, or of a verb's object, is translated as it cannot be used."""
    start, end = span
    for first, last in chunks:
        if first < end < last:
            return _DANGLING_TRUST if first <= start else _HEADLESS_TRUST
        if first == end and _is_verb(tokens[end - 1]):
            return _DANGLING_TRUST
    return 1.0


def _says_something(token: Token) -> bool:
    """Numbers and adverbs must match like any content word, but "only 2" is of little use."""
    return token.pos not in FUNCTION | {"NUM", "ADV"} and any(map(str.isalpha, token.surface))


def _is_verb(token: Token) -> bool:
    return token.pos == "VERB"


def _is_same_opener(own: Token, stored: Token) -> bool:
    return own.pos in _OPENERS and fold(own.surface) == fold(stored.surface)


def _joined(target: Tokens, cut: Cut) -> Iterator[Token]:
    for number, (start, end) in enumerate(cut.pieces):
        if number:
            yield Token(GAP, GAP, "PUNCT")
        yield target[start]._replace(spaced=True)
        yield from target[start + 1 : end]
