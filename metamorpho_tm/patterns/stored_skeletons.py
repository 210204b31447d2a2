"""Finds the stored skeletons whose words stand in a sentence, whatever fills the gaps between them."""

from collections.abc import Iterator

import numpy as np

from metamorpho_tm.alignment.dictionary_evidence import find_target
from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import FUNCTION, Span, Tokens
from metamorpho_tm.composing.bans import same_words
from metamorpho_tm.composing.candidate import Query
from metamorpho_tm.composing.fillers import article_of
from metamorpho_tm.languages.grammar import Grammar
from metamorpho_tm.memory.bitext import Bitext, Sentences
from metamorpho_tm.memory.corpus import Corpus
from metamorpho_tm.numeric.arrays import Bools, Ints, key_of, ranges
from metamorpho_tm.patterns.pattern import Pattern

_MOST_TRIED = 24
_SIEVES = 2


class Frames:
    """A frame is a unit without its noun phrases. The key of a skeleton would miss a gap that a pattern fills."""

    def __init__(self, corpus: Corpus) -> None:
        self._corpus = corpus
        self._sieves: Ints = np.zeros((_SIEVES, 0), np.int64)
        """For each row, a bit for each word of its frame."""
        self._facts: Ints = np.zeros((3, 0), np.int64)
        """The length of the frame, or 0 if it says nothing, and a key for each of its sides."""
        corpus.teach(self)

    def learn(self, units: Bitext, sign: int) -> None:
        if sign < 0:
            return
        source, pairs = units.source, units.noun_phrases
        rows = np.repeat(np.arange(len(units)), pairs.lengths)
        outside, source_keys = _frames(source, rows, pairs.values[:, :2], with_forms=False)
        _, target_keys = _frames(units.target, rows, pairs.values[:, 2:], with_forms=True)
        sieves = np.zeros((_SIEVES, len(units)), np.int64)
        for sieve, bits in zip(sieves, _bits(source["form"][outside]), strict=True):
            np.bitwise_or.at(sieve, source.rows[outside], bits)
        lengths, content = (
            np.bincount(source.rows[m], minlength=len(units)) for m in (outside, outside & source["content"])
        )
        facts = lengths * (content > 0) * (pairs.lengths > 0), source_keys, target_keys
        self._sieves = np.concatenate((self._sieves, sieves), axis=1)
        self._facts = np.concatenate((self._facts, facts), axis=1)

    def fitting(self, tokens: Tokens) -> Iterator[int]:
        """Rows, the longest frame first. Each frame comes once, with its most frequent translation."""
        forms = [self._corpus.vocabulary.string_id(fold(token.surface)) for token in tokens]
        fits = self._corpus.alive & (self._facts[0] > 0) & (self._facts[0] < len(tokens))
        for sieve, bits in zip(self._sieves, _bits(np.array(forms, np.int64)), strict=True):
            fits &= sieve & ~np.bitwise_or.reduce(bits) == 0
        rows = np.flatnonzero(fits)[::-1]
        _, newest, votes = np.unique(key_of(*self._facts[1:, rows]), return_index=True, return_counts=True)
        rows = rows[newest]
        rows = rows[np.lexsort((-rows, -votes, -self._facts[0, rows]))]
        rows = rows[np.sort(np.unique(self._facts[1, rows], return_index=True)[1])]
        return (row for row in rows[:_MOST_TRIED].tolist() if self._matches(row, forms))

    def slots(self, row: int) -> list[tuple[Span, Span]]:
        return sorted(((a, b), (c, d)) for a, b, c, d in self._corpus.bitext.noun_phrases[row].tolist())

    def _matches(self, row: int, forms: list[int]) -> bool:
        source = self._corpus.bitext.source
        frame: list[int] = source["form"][source.starts[row] : source.starts[row + 1]].tolist()
        for (start, end), _ in reversed(self.slots(row)):
            frame[start:end] = [0]
        ends = [0]
        for word in frame:
            if word:
                ends = [end + 1 for end in ends if end < len(forms) and forms[end] == word]
            else:
                ends = list(range(ends[0] + 1, len(forms) + 1))
            if not ends:
                return False
        return ends[-1] == len(forms)


def is_sound(skeleton: Pattern, grammar: Grammar) -> bool:
    """Whether each slot holds its whole phrase, and shows the form that another phrase must take."""
    for before, term in zip((None, *skeleton.target), skeleton.target, strict=False):
        if not term.slot:
            continue
        if before and (word := before.token) and (word.pos == "DET" or word.feature("PronType") in ("Dem", "Tot")):
            return False
        if [article_of(side, (0, 1)) for side in (term.slot_source, term.slot)] == ["Ind", "Def"]:
            return False
        head = term.slot[-1]
        form = grammar.inflect(head.lemma, head.pos, head.features) if head.pos == "NOUN" else None
        # An ending that the tagger has missed would be lost.
        if form and fold(form)[-1] != fold(head.surface)[-1]:
            return False
    return True


def is_allowed(skeleton: Pattern, query: Query) -> bool:
    """A skeleton may be older than a term, or than a ban."""
    own = {word for term in skeleton.source for word in term.words}
    frame = [term.token for term in skeleton.target if term.token]

    def in_frame(span: Span) -> bool:
        return any(fold(token.surface) in own for token in query.tokens[slice(*span)] if token.pos not in FUNCTION)

    for span, target, _ in query.bans:
        if in_frame(span) and any(same_words(target, frame[k : k + len(target)]) for k in range(len(frame))):
            return False
    for match in query.terms:
        terms = [entry for entry in match.entries if not entry.term.general]
        if terms and in_frame(match.span) and not any(find_target(entry, frame) for entry in terms):
            return False
    return True


def _frames(side: Sentences, rows: Ints, spans: Ints, with_forms: bool) -> tuple[Bools, Ints]:
    """Which positions lie outside the spans, and a key for the frame of each row."""
    starts = side.starts[rows] + spans[:, 0]
    outside = np.ones(len(side.words), bool)
    outside[ranges(starts, spans[:, 1] - spans[:, 0])] = False
    # The form of a slot is part of a translation. A form that the tagger got wrong is then outvoted.
    heads = side.starts[rows] + spans[:, 1] - 1
    kept, marks = outside.copy(), side["form"] * outside
    kept[heads], marks[heads] = True, side["tag"][heads] * with_forms
    at = np.flatnonzero(kept)
    order = np.arange(len(at)) - at.searchsorted(side.starts[:-1])[side.rows[at]]
    keys = np.zeros(len(side), np.int64)
    np.add.at(keys, side.rows[at], key_of(marks[at], order, 0, 0))
    return outside, keys


def _bits(forms: Ints) -> list[Ints]:
    mixed = key_of(forms, 0, 0)
    return [1 << ((mixed >> (32 + 8 * sieve)) & 63) for sieve in range(_SIEVES)]
