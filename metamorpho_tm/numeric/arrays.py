"""Small operations on arrays that hold many sentences end to end."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.integer[Any]]
Floats = NDArray[np.floating[Any]]
Bools = NDArray[np.bool_]

# Odd, and with its bits spread evenly, so that keys made from small ids differ.
_MULTIPLIER = np.int64(0x2545F4914F6CDD1D)


def starts_of(lengths: Ints) -> Ints:
    """Where each run starts, and where the last one ends."""
    return np.concatenate(([0], np.cumsum(lengths, dtype=np.int64)))


def ranges(starts: Ints, lengths: Ints) -> Ints:
    """The numbers of each range, joined: [2, 7] and [2, 1] give [2, 3, 7]."""
    offsets = starts_of(lengths)
    joined: Ints = np.repeat(starts - offsets[:-1], lengths) + np.arange(offsets[-1])
    return joined


def key_of(*columns: Any) -> Ints:
    """One 64-bit key for each combination of ids. The columns broadcast against each other."""
    key = np.array(columns[0], np.int64, ndmin=1) + 1
    for column in columns[1:]:
        key = (key ^ (key >> 29)) * _MULTIPLIER + column
    return key


def sigmoid(values: Floats) -> Floats:
    chances: Floats = 1 / (1 + np.exp(-np.clip(values, -30, 30)))
    return chances


def columns(*values: Any) -> Floats:
    """The values side by side along a new last axis. They broadcast against each other."""
    block = np.empty((*np.broadcast_shapes(*map(np.shape, values)), len(values)), np.float32)
    for column, value in enumerate(values):
        block[..., column] = value
    return block


def tally(rows: Ints, height: int, values: Ints, wanted: Ints, weights: Floats) -> Floats:
    """A table with the weight that each row has for each wanted value. The first and last two are parallel."""
    known, column_of = np.unique(wanted, return_inverse=True)
    at = np.minimum(known.searchsorted(values), len(known) - 1)
    sums = np.bincount(rows * len(known) + at, weights * (known[at] == values), height * len(known))
    return sums.astype(np.float32).reshape(height, len(known))[:, column_of]
