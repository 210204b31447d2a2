"""Tables over 64-bit keys that are read many keys at a time, and that learn without being rebuilt.

Each is a large sorted run and a small one. New entries join the small run, which joins the large
one when it has grown.
"""

import numpy as np

from metamorpho_tm.numeric.arrays import Floats, Ints, ranges

_SMALL_RUN_SHARE = 16


class Counts:
    def __init__(self) -> None:
        self._runs: list[tuple[Ints, Floats]] = []

    def add(self, keys: Ints, weights: float | Floats = 1.0) -> None:
        """A negative weight forgets."""
        runs = [(keys.ravel(), np.broadcast_to(weights, keys.shape).ravel()), *self._runs[1:]]
        self._runs = self._runs[:1]
        if self._runs and sum(len(run[0]) for run in runs) * _SMALL_RUN_SHARE > len(self._runs[0][0]):
            runs.append(self._runs.pop())
        distinct, inverse = np.unique(np.concatenate([run[0] for run in runs]), return_inverse=True)
        if len(distinct):
            sums = np.bincount(inverse, np.concatenate([run[1] for run in runs]))
            self._runs.append((distinct, sums.astype(np.float32)))

    def __getitem__(self, keys: Ints) -> Floats:
        counts = np.zeros(keys.shape, np.float32)
        for known, sums in self._runs:
            at = np.minimum(known.searchsorted(keys), len(known) - 1)
            counts += np.where(known[at] == keys, sums[at], 0)
        return counts


class Postings:
    """The values filed under each key, in the order of their adding."""

    def __init__(self) -> None:
        self._runs: list[tuple[Ints, Ints]] = []

    def add(self, keys: Ints, values: Ints) -> None:
        runs = [*self._runs[1:], (keys.astype(np.int64), values.astype(np.int32))]
        self._runs = self._runs[:1]
        if self._runs and sum(len(run[0]) for run in runs) * _SMALL_RUN_SHARE > len(self._runs[0][0]):
            runs.insert(0, self._runs.pop())
        all_keys, all_values = (np.concatenate(column) for column in zip(*runs, strict=True))
        order = np.argsort(all_keys, kind="stable")
        self._runs.append((all_keys[order], all_values[order]))

    def __getitem__(self, key: int) -> Ints:
        found = [values[keys.searchsorted(key) : keys.searchsorted(key, "right")] for keys, values in self._runs]
        return found[0] if len(found) == 1 else np.concatenate(found or [np.zeros(0, np.int32)])

    def all_of(self, keys: Ints) -> Ints:
        found: list[Ints] = [np.zeros(0, np.int32)]
        for known, values in self._runs:
            spans = zip(known.searchsorted(keys).tolist(), known.searchsorted(keys, "right").tolist(), strict=True)
            found += (values[start:end] for start, end in spans)
        return np.concatenate(found)

    def sample(self, keys: Ints, most: Ints) -> tuple[Ints, Ints]:
        """Values spread evenly over each key's list, the newest among them, and the index of the key of each.

        The small run is sampled by itself, so what was added lately is never crowded out.
        """
        owners, found = [np.zeros(0, np.int64)], [np.zeros(0, np.int32)]
        for known, values in self._runs:
            ends = known.searchsorted(keys, "right")
            sizes = ends - known.searchsorted(keys)
            taken = np.minimum(sizes, most)
            owner = np.repeat(np.arange(len(keys)), taken)
            steps = ranges(np.zeros_like(taken), taken) * sizes[owner] // taken[owner]
            owners.append(owner)
            found.append(values[ends[owner] - 1 - steps])
        return np.concatenate(found), np.concatenate(owners)
