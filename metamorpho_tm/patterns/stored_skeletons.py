"""Finds the stored skeletons whose words stand in a sentence, whatever fills the gaps between them."""

from collections.abc import Iterator

import numpy as np

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Span, Tokens
from metamorpho_tm.memory.bitext import Bitext, Sentences
from metamorpho_tm.memory.corpus import Corpus
from metamorpho_tm.numeric.arrays import Bools, Ints, key_of, ranges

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
        sides = (source, pairs.values[:, :2]), (units.target, pairs.values[:, 2:])
        (outside, source_keys), (_, target_keys) = (_frames(side, rows, spans) for side, spans in sides)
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


def _frames(side: Sentences, rows: Ints, spans: Ints) -> tuple[Bools, Ints]:
    """Which positions lie outside the spans, and a key for the frame of each row."""
    starts = side.starts[rows] + spans[:, 0]
    outside = np.ones(len(side.words), bool)
    outside[ranges(starts, spans[:, 1] - spans[:, 0])] = False
    kept = outside.copy()
    kept[starts] = True
    at = np.flatnonzero(kept)
    order = np.arange(len(at)) - at.searchsorted(side.starts[:-1])[side.rows[at]]
    keys = np.zeros(len(side), np.int64)
    np.add.at(keys, side.rows[at], key_of(side["form"][at] * outside[at], order, 0, 0))
    return outside, keys


def _bits(forms: Ints) -> list[Ints]:
    mixed = key_of(forms, 0, 0)
    return [1 << ((mixed >> (32 + 8 * sieve)) & 63) for sieve in range(_SIEVES)]
