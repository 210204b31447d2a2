"""Rough links for a batch of new units, from how often words occur together.

This is IBM model 1 on stems, trained in both directions at once so that they agree, with a pull towards
the diagonal, towards like parts of speech and towards like spelling.
"""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from metamorpho_tm.alignment.grid import alignable
from metamorpho_tm.alignment.lexicon import Lexicon
from metamorpho_tm.memory.bitext import Bitext, Records
from metamorpho_tm.numeric.arrays import Floats, Ints, key_of, ranges
from metamorpho_tm.numeric.threads import usable_cores

_ROUNDS = 6
_DIAGONAL_PULL = 1.5
_SAME_POS, _SAME_STEM, _WORD_FOR_SIGN = 2.0, 20.0, 0.02
_UNLINKED = 0.002
_SMOOTHING = 0.01
_THRESHOLD = 0.3
_PART_CELLS = 200_000
"""The work on so many pairs of tokens stays in the processor's cache."""


def first_guess(units: Bitext, lexicon: Lexicon) -> Bitext:
    """The units with links. What the lexicon already knows counts as having been seen before."""
    cells = np.cumsum(units.source.lengths.astype(np.int64) * units.target.lengths * alignable(units))
    rows = np.split(np.arange(len(units)), np.flatnonzero(np.diff(cells // _PART_CELLS)) + 1)
    with ThreadPoolExecutor(usable_cores()) as threads:
        links = _links(map(units.select, rows), lexicon, threads.map if len(rows) > 1 else map)
    lengths, places = np.concatenate([each.lengths for each in links]), np.concatenate([each.values for each in links])
    return replace(units, links=Records(lengths, places))


def _links(pieces: Iterable[Bitext], lexicon: Lexicon, each: Callable[..., Iterator[Any]]) -> list[Records]:
    parts: list[_Part] = list(each(_Part, pieces))
    pairs = np.sort(np.concatenate([part.pairs for part in parts]))
    pairs = pairs[np.diff(pairs, prepend=-1) > 0]
    list(each(partial(_Part.find_in, all_pairs=pairs), parts))
    stems = pairs >> 32, pairs & 0xFFFFFFFF
    known = lexicon.pairs["stem", "stem"][key_of(*stems)]
    known_totals = lexicon.source["stem"][key_of(stems[0])], lexicon.target["stem"][key_of(stems[1])]

    chances: list[Floats] = []
    for _ in range(_ROUNDS):
        counts = np.zeros(len(pairs))
        for part, found in zip(parts, each(partial(_Part.counts, chances=chances), parts), strict=True):
            counts[part.pairs] += found
        chances = [
            ((counts + known) / (np.bincount(stem, counts)[stem] + total + _SMOOTHING)).astype(np.float32)
            for stem, total in zip(stems, known_totals, strict=True)
        ]
    return list(each(partial(_Part.links, chances=chances), parts))


class _Part:
    """Some of the units, with a cell for each pair of a source and a target token."""

    def __init__(self, units: Bitext) -> None:
        source, target = units.source, units.target
        widths = np.where(alignable(units), target.lengths, 0)[source.rows]
        i, j = np.repeat(np.arange(len(widths)), widths), ranges(target.starts[source.rows], widths)
        source_stem, target_stem = source["stem"][i], target["stem"][j]
        self.pairs, pair = np.unique(source_stem.astype(np.int64) << 32 | target_stem, return_inverse=True)
        """Its pairs of stems; after `find_in`, their places among those of all parts."""
        self._units, self._prior = units, _prior(units, i, j)
        self._prior[source_stem == target_stem] *= _SAME_STEM
        self._i, self._j, self._pair = (v.astype(np.min_scalar_type(v.max(initial=0))) for v in (i, j, pair))

    def find_in(self, all_pairs: Ints) -> None:
        self.pairs = all_pairs.searchsorted(self.pairs).astype(np.int32)

    def counts(self, chances: list[Floats]) -> Floats:
        return np.bincount(self._pair, self._posterior(chances), len(self.pairs)).astype(np.float64, copy=False)

    def links(self, chances: list[Floats]) -> Records:
        source, target, linked = self._units.source, self._units.target, self._posterior(chances) > _THRESHOLD
        i, j = self._i[linked], self._j[linked]
        places = np.stack((source.places[i], target.places[j]), axis=1).astype(np.int16)
        return Records(np.bincount(source.rows[i], minlength=len(source)), places)

    def _posterior(self, chances: list[Floats]) -> Floats:
        """`chances` has those of each pair of stems in both directions, or nothing in the first round."""
        i, j, pair = (values.astype(np.intp) for values in (self._i, self._j, self._pair))
        forward, backward = [self._prior * each[self.pairs][pair] for each in chances] or [self._prior] * 2
        return _share(forward, j) * _share(backward, i)


def _prior(units: Bitext, i: Ints, j: Ints) -> Floats:
    source, target = units.source, units.target
    along = [((side.places + 0.5) / side.lengths[side.rows]).astype(np.float32) for side in (source, target)]
    prior: Floats = np.exp(-_DIAGONAL_PULL * np.abs(along[0][i] - along[1][j]))
    prior[source["pos"][i] == target["pos"][j]] *= _SAME_POS
    prior[source["is_word"][i] != target["is_word"][j]] *= _WORD_FOR_SIGN
    return prior


def _share(weights: Floats, token: Ints) -> Floats:
    shares: Floats = weights / (np.bincount(token, weights).astype(np.float32)[token] + np.float32(_UNLINKED))
    return shares
