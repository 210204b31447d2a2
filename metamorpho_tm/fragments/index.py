"""Finds every part of a stored source that matches a part of a query, through an index of pairs of lemmas.

Neither filter loses a match. The count filter: parts of n words within e edits share n - 1 - 2e pairs of neighbours,
which `WORDS_PER_EDIT` keeps above zero. The position filter: a match with edits has another equal word within e + 1
places of such a pair, off the pair's own run. Exact matches are read off the index, and need no comparison.
"""

from functools import cache

import numpy as np

from metamorpho_tm.fragments.parts import MOST_DISTANCE, Comparer, Tolerance
from metamorpho_tm.memory.bitext import Bitext
from metamorpho_tm.memory.corpus import Corpus
from metamorpho_tm.numeric.arrays import Ints, ranges, starts_of
from metamorpho_tm.numeric.tables import Postings

ROW, START, END, STORED_START, STORED_END, DISTANCE = range(6)
"""The columns of a table of matches. Places count content words only."""

_MARGIN = MOST_DISTANCE + 3
_NO_MATCHES = np.zeros((0, 6), np.int64)


class FragmentIndex:
    def __init__(self, corpus: Corpus) -> None:
        self.corpus = corpus
        self._lemmas: Ints = np.zeros(_MARGIN, np.int32)
        """The content lemmas of all sources, with a zero after each source and a margin of zeros at the end."""
        self._positions: Ints = np.zeros(_MARGIN, np.int32)
        self._rows: Ints = np.zeros(0, np.int32)
        self._starts: Ints = np.zeros(1, np.int64)
        self._tokens = 0
        self._pairs = Postings()

    def learn(self, units: Bitext, sign: int) -> None:
        if sign < 0:
            return
        source, size = units.source, int(self._starts[-1])
        content = np.flatnonzero(source["content"])
        lengths = np.bincount(source.rows[content], minlength=len(units)) + 1
        starts = starts_of(lengths)
        lemmas, positions = np.zeros((2, starts[-1] + _MARGIN), np.int32)
        at = ranges(starts[:-1], lengths - 1)
        lemmas[at], positions[at] = source["lemma"][content], content + self._tokens
        first = at[lemmas[at + 1] > 0]
        self._pairs.add(_pair_keys(lemmas[first], lemmas[first + 1]), first + size)
        rows = np.arange(len(units), dtype=np.int32) + len(self._starts) - 1
        self._rows = np.concatenate((self._rows, np.repeat(rows, lengths)))
        self._lemmas = np.concatenate((self._lemmas[:size], lemmas))
        self._positions = np.concatenate((self._positions[:size], positions))
        self._starts = np.concatenate((self._starts, size + starts[1:]))
        self._tokens += len(source.words)

    def lemmas(self, row: int) -> list[int]:
        return list(self._lemmas[self._starts[row] : self._starts[row + 1] - 1].tolist())

    def positions(self, rows: Ints, places: Ints) -> Ints:
        """Where in the corpus's source these content words of these rows stand."""
        positions: Ints = self._positions[self._starts[rows] + places]
        return positions

    def matches(self, lemmas: Ints, tolerance: Tolerance) -> Ints:
        """All that `Comparer` finds in the living units, in no set order."""
        if len(lemmas) < tolerance.min_length:
            return _NO_MATCHES
        hits = [self._pairs[key] for key in _pair_keys(lemmas[:-1], lemmas[1:]).tolist()]
        at = np.concatenate(hits).astype(np.int64)
        places = np.arange(len(hits)).repeat([len(each) for each in hits])
        # A place before the start wraps round into the margin.
        query = np.concatenate((lemmas, np.full(_MARGIN, -1)))
        opens, closes = query[places - 1] != self._lemmas[at - 1], query[places + 2] != self._lemmas[at + 2]
        found = self._exact(places, at, opens.nonzero()[0], closes.nonzero()[0])
        found = found[self.corpus.alive[found[:, ROW]] & (found[:, END] - found[:, START] >= tolerance.min_length)]
        if not tolerance.distance:
            return found
        ahead, stored_ahead = _reach(tolerance.distance)
        near = query[places + ahead] == self._lemmas[at + stored_ahead]
        # The first rows look along the pair's own diagonal, where only a word beyond the end of the run counts.
        near[: tolerance.distance] &= opens
        near[tolerance.distance : 2 * tolerance.distance] &= closes
        comparer = Comparer(lemmas.tolist(), tolerance)
        approximate = [
            (row, *match)
            for row in set(self._rows[at[near.any(axis=0)]].tolist())
            if self.corpus.alive[row]
            for match in comparer.matches(self.lemmas(row))
            if match[-1]
        ]
        return np.concatenate((found, approximate)) if approximate else found

    def _exact(self, places: Ints, at: Ints, first: Ints, last: Ints) -> Ints:
        """Along each diagonal, the first pairs of runs and their last pairs take turns."""
        diagonals = at - places
        first, last = (each[diagonals[each].argsort(kind="stable")] for each in (first, last))
        table = np.zeros((6, len(first)), np.int64)
        table[ROW], table[START], table[END] = self._rows[at[first]], places[first], places[last] + 2
        table[STORED_START : STORED_END + 1] = table[START : END + 1] + (diagonals[first] - self._starts[table[ROW]])
        return table.T


def _pair_keys(first: Ints, second: Ints) -> Ints:
    keys: Ints = first.astype(np.int64) << 32 | second
    return keys


@cache
def _reach(distance: int) -> tuple[Ints, Ints]:
    """The steps from a pair's first word, in the query and the stored source, to where the next equal word may be."""
    steps = range(1, distance + 2)
    offsets = [(-a, -a) for a in steps[1:]] + [(1 + a, 1 + a) for a in steps[1:]]
    offsets += [each for a in steps for b in steps if a != b for each in ((-a, -b), (1 + a, 1 + b))]
    table = np.array(offsets)
    return table[:, :1], table[:, 1:]
