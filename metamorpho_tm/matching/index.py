"""Finds the sentences of least cost without comparing the query with each of them.

Two sentences that share k words are at least `max(length) - k` edits apart (the count filter), and at least
as many as their lengths differ (the length filter). Sentences are compared in the order of that lower
bound, until it exceeds the cost of the matches in hand.
"""

from typing import NamedTuple

import numpy as np

from metamorpho_tm.matching.distance import LEVELS, WEIGHTS, Levels, costs, least_costs, levels_of
from metamorpho_tm.memory.bitext import Sentences
from metamorpho_tm.numeric.arrays import Bools, Floats, Ints
from metamorpho_tm.numeric.tables import Postings

_COUNTED = (("form", True), ("lemma", True), ("form", False))
"""The field by which shared tokens are counted, and whether of words or of signs."""
_FIRST_BATCH = 64
_ROUNDING = 1e-5


class Match(NamedTuple):
    row: int
    cost: float


class Index:
    def __init__(self) -> None:
        self.levels: Levels = [[] for _ in range(LEVELS)]
        self._lengths: Ints = np.zeros(0, np.int32)
        self._sizes: Ints = np.zeros(0, np.int32)
        self._postings = {counted: Postings() for counted in _COUNTED}

    def add(self, sentences: Sentences) -> None:
        """The sentences get the next rows."""
        for counted, postings in self._postings.items():
            keys, rows = _occurrences(sentences, *counted)
            postings.add(keys, rows + len(self._lengths))
        levels = levels_of(sentences)
        for mine, new in zip(self.levels, levels, strict=True):
            mine += new
        self._lengths = np.concatenate((self._lengths, np.array([len(words) for words in levels[0]], np.int32)))
        self._sizes = np.concatenate((self._sizes, sentences.lengths))

    def nearest(self, query: Sentences, limit: int, allowed: Bools, max_cost: float = 1e6) -> list[Match]:
        """The best of the allowed rows, least cost first. Among equals, later rows come first."""
        query_levels = levels_of(query)
        bounds = np.where(allowed, self._lower_bounds(query, len(query_levels[0][0])), np.inf)
        rows: Ints = np.zeros(0, np.int64)
        found: Floats = np.zeros(0)
        size = max(_FIRST_BATCH, limit)
        while len(batch := np.flatnonzero(bounds <= max_cost + _ROUNDING)):
            if len(batch) > size:
                batch = batch[np.argpartition(bounds[batch], size)[:size]]
            bounds[batch] = np.inf
            stored = [list(map(level.__getitem__, batch.tolist())) for level in self.levels]
            rows, found = np.concatenate((rows, batch)), np.concatenate((found, costs(query_levels, stored)))
            best = np.lexsort((-rows, found))[:limit]
            best = best[found[best] <= max_cost]
            rows, found = rows[best], found[best]
            if len(rows) == limit:
                max_cost = found[-1]
            size *= 8
        return [Match(row, cost) for row, cost in zip(rows.tolist(), found.tolist(), strict=True)]

    def _lower_bounds(self, query: Sentences, length: int) -> Floats:
        forms, lemmas, signs = (
            np.bincount(postings.all_of(_occurrences(query, *counted)[0]), minlength=len(self._sizes)).astype(
                np.float32
            )
            for counted, postings in self._postings.items()
        )
        longer, size = np.maximum(self._lengths, length).astype(np.float32), len(query.words)
        weighted = (longer - forms) * WEIGHTS["form"] + (longer - lemmas) * WEIGHTS["lemma"]
        weighted += np.abs(self._lengths - length).astype(np.float32) * WEIGHTS["pos"]
        marks = np.maximum(self._sizes, size).astype(np.float32) - longer - signs
        return least_costs(weighted, marks, WEIGHTS["form"], length, size)


def _occurrences(sentences: Sentences, name: str, of_words: bool) -> tuple[Ints, Ints]:
    """A key for each token that tells its first occurrence in a sentence from its second, and the token's row."""
    words = sentences["is_word"].astype(bool) == of_words
    pairs = np.sort((sentences.rows[words].astype(np.int64) << 32) | sentences[name][words])
    earlier = np.arange(len(pairs)) - pairs.searchsorted(pairs)
    return (earlier << 32) | (pairs & 0xFFFFFFFF), pairs >> 32
