"""Finds the sentences of least cost without comparing the query with each of them.

Two sentences that share k words are at least `max(length) - k` edits apart (the count filter), and at least
as many as their lengths differ (the length filter). Sentences are compared in the order of that lower
bound, until it exceeds the cost of the matches in hand.
"""

from typing import NamedTuple

import numpy as np

from metamorpho_tm.matching.distance import LEVELS, WEIGHTS, Levels, costs, levels_of
from metamorpho_tm.memory.bitext import Sentences
from metamorpho_tm.numeric.arrays import Bools, Floats, Ints
from metamorpho_tm.numeric.tables import Postings

_COUNTED_LEVELS = ("form", "lemma")
_FIRST_BATCH = 64
_ROUNDING = 1e-5


class Match(NamedTuple):
    row: int
    cost: float


class Index:
    def __init__(self) -> None:
        self.levels: Levels = [[] for _ in range(LEVELS)]
        self._lengths: Ints = np.zeros(0, np.int32)
        self._postings = {name: Postings() for name in _COUNTED_LEVELS}

    def add(self, sentences: Sentences) -> None:
        """The sentences get the next rows."""
        for name, postings in self._postings.items():
            keys, rows = _occurrences(sentences, name)
            postings.add(keys, rows + len(self._lengths))
        levels = levels_of(sentences)
        for mine, new in zip(self.levels, levels, strict=True):
            mine += new
        self._lengths = np.concatenate((self._lengths, np.array([len(words) for words in levels[0]], np.int32)))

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

    def holding(self, query: Sentences, allowed: Bools, lengths: range) -> Ints:
        """The allowed rows of so many words that have all the words of the query; the shortest first."""
        rows = np.flatnonzero(allowed & (self._lengths >= lengths.start) & (self._lengths < lengths.stop))
        holders = [self._postings["form"][key] for key in _occurrences(query, "form")[0].tolist()]
        for found in sorted(holders, key=len):
            rows = np.intersect1d(rows, found, assume_unique=True)
        return rows[np.lexsort((-rows, self._lengths[rows]))]

    def _lower_bounds(self, query: Sentences, length: int) -> Floats:
        longer = np.maximum(self._lengths, length).astype(np.float32)
        bounds = np.abs(self._lengths - length).astype(np.float32) * WEIGHTS["pos"]
        for name, postings in self._postings.items():
            holders = [postings[key] for key in _occurrences(query, name)[0].tolist()]
            shared = np.bincount(np.concatenate([np.zeros(0, np.int32), *holders]), minlength=len(longer))
            bounds += (longer - shared.astype(np.float32)) * WEIGHTS[name]
        return bounds / max(len(query.words), 1)


def _occurrences(sentences: Sentences, name: str) -> tuple[Ints, Ints]:
    """A key for each word that tells its first occurrence in a sentence from its second, and the word's row."""
    words = sentences["is_word"].astype(bool)
    pairs = np.sort((sentences.rows[words].astype(np.int64) << 32) | sentences[name][words])
    earlier = np.arange(len(pairs)) - pairs.searchsorted(pairs)
    return (earlier << 32) | (pairs & 0xFFFFFFFF), pairs >> 32
