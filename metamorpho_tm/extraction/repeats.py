"""Phase 1: the expressions that a text repeats, from a suffix array that is sorted only as deep as a term is long."""

from dataclasses import dataclass

import numpy as np

from metamorpho_tm.numeric.arrays import Bools, Ints, key_of


@dataclass(frozen=True)
class Occurrences:
    """Parallel arrays, ordered by expression and then by position."""

    expression: Ints
    start: Ints
    length: Ints

    def __len__(self) -> int:
        return len(self.start)

    @property
    def last(self) -> Ints:
        return self.start + self.length - 1

    def select(self, which: Ints | Bools) -> "Occurrences":
        return Occurrences(self.expression[which], self.start[which], self.length[which])


def find_repeats(symbols: Ints, rows: Ints, usable: Bools, longest: int, least: int) -> tuple[Occurrences, Ints]:
    """Each run of usable symbols within a row that occurs `least` times or more, and a key for each expression.

    The suffixes are sorted one symbol deeper in each round. An interval of equal beginnings is an expression, and a
    suffix whose interval has become too small drops out. A key is the same in any text with the same symbols.
    """
    goes_on = np.append(usable[1:] & (rows[1:] == rows[:-1]), False)
    suffixes = np.flatnonzero(usable)
    keys = np.zeros(len(suffixes), np.int64)
    expressions, starts, lengths, all_keys, known = [], [], [], [], 0
    for length in range(1, longest + 1):
        keys = key_of(keys, symbols[suffixes + length - 1], length).astype(np.int64)
        order = np.argsort(keys, kind="stable")
        distinct, sizes = np.unique(keys, return_counts=True)
        order = order[np.repeat(sizes >= least, sizes)]
        suffixes, keys, distinct, sizes = suffixes[order], keys[order], distinct[sizes >= least], sizes[sizes >= least]
        expressions.append(known + np.repeat(np.arange(len(sizes)), sizes))
        starts.append(suffixes)
        lengths.append(np.full(len(suffixes), length))
        all_keys.append(distinct)
        known += len(sizes)
        longer = goes_on[suffixes + length - 1]
        suffixes, keys = suffixes[longer], keys[longer]
    found = Occurrences(np.concatenate(expressions), np.concatenate(starts), np.concatenate(lengths))
    return found, np.concatenate(all_keys)


def outermost(found: Occurrences, positions: int) -> Bools:
    """Longest first: which occurrences are left when each expression takes its words out of the text."""
    reach = np.full(positions, -1)
    np.maximum.at(reach, found.start, found.last)
    from_before = np.append(-1, np.maximum.accumulate(reach)[:-1])
    left: Bools = (reach[found.start] == found.last) & (from_before[found.start] < found.last)
    return left
