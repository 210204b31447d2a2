"""Rough links for a batch of new units, from how often words occur together.

This is IBM model 1 on stems, trained in both directions at once so that they agree, with a pull towards
the diagonal, towards like parts of speech and towards like spelling.
"""

from dataclasses import replace

import numpy as np

from metamorpho_tm.alignment.grid import alignable
from metamorpho_tm.alignment.lexicon import Lexicon
from metamorpho_tm.memory.bitext import Bitext, Records
from metamorpho_tm.numeric.arrays import Floats, Ints, key_of, ranges

_ROUNDS = 6
_DIAGONAL_PULL = 1.5
_SAME_POS, _SAME_STEM, _WORD_FOR_SIGN = 2.0, 20.0, 0.02
_UNLINKED = 0.002
_SMOOTHING = 0.01
_THRESHOLD = 0.3


def first_guess(units: Bitext, lexicon: Lexicon) -> Bitext:
    """The units with links. What the lexicon already knows counts as having been seen before."""
    source, target = units.source, units.target
    widths = np.where(alignable(units), target.lengths, 0)[source.rows]
    i = np.repeat(np.arange(len(widths), dtype=np.int32), widths)
    j = ranges(target.starts[source.rows], widths).astype(np.int32)
    source_stem, target_stem = source["stem"][i], target["stem"][j]
    keys, pair = np.unique(key_of(source_stem, target_stem), return_inverse=True)
    stems = np.zeros((2, len(keys)), np.int32)
    stems[0, pair], stems[1, pair] = source_stem, target_stem
    known = lexicon.pairs["stem", "stem"][keys]
    known_totals = lexicon.source["stem"][key_of(stems[0])], lexicon.target["stem"][key_of(stems[1])]

    prior = _prior(units, i, j)
    prior[source_stem == target_stem] *= _SAME_STEM
    posterior = _share(prior, i) * _share(prior, j)
    for _ in range(_ROUNDS):
        counts = np.bincount(pair, posterior, len(keys))
        forward, backward = (
            ((counts + known) / (np.bincount(stem, counts)[stem] + total + _SMOOTHING)).astype(np.float32)
            for stem, total in zip(stems, known_totals, strict=True)
        )
        posterior = _share(prior * forward[pair], j) * _share(prior * backward[pair], i)

    i, j = i[posterior > _THRESHOLD], j[posterior > _THRESHOLD]
    places = np.stack((source.places[i], target.places[j]), axis=1).astype(np.int16)
    return replace(units, links=Records(np.bincount(source.rows[i], minlength=len(units)), places))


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
