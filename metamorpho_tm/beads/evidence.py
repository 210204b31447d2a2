"""What a kind of evidence provides, and the part of the search space that it is asked about."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from metamorpho_tm.beads.bead import Bead
from metamorpho_tm.numeric.arrays import Floats, Ints
from metamorpho_tm.progress import Progress

Shape = tuple[int, int]
"""The number of source segments in a bead, and of target segments."""


@dataclass(frozen=True, slots=True)
class Tile:
    """The beads of these shapes that end before a source segment of `rows` and a target segment of `columns`."""

    rows: range
    columns: range
    shapes: Sequence[Shape]

    def ends(self, side: int) -> Ints:
        places = self.columns if side else self.rows
        return np.arange(places.start, places.stop)

    def sizes(self, side: int) -> set[int]:
        return {shape[side] for shape in self.shapes}

    def segments(self, side: int) -> range:
        """Those that its beads can hold. Side 0 is the source."""
        places = self.columns if side else self.rows
        return range(max(places.start - max(self.sizes(side)), 0), places.stop - 1)

    def zeros(self) -> Floats:
        return np.zeros((len(self.shapes), len(self.rows), len(self.columns)), np.float32)


class Evidence(Protocol):
    def scores(self, tile: Tile) -> Floats:
        """By shape, row and column: the log of how much likelier the two sides are as a translation than by chance.

        A bead that would start before its document may get any finite score.
        """

    def learn(self, beads: Sequence[Bead]) -> None:
        """Adapts to these documents. The beads are the last pass's that have both sides."""


Weighted = Sequence[tuple[float, Evidence]]


def weighed(
    tiles: Sequence[Tile], evidence: Weighted, shares: Mapping[Shape, float], stage: str, progress: Progress
) -> Iterator[Floats]:
    """Each tile's scores: how common the shape is, and all the evidence."""
    for done, tile in enumerate(tiles):
        progress(stage, done, len(tiles))
        scores = tile.zeros()
        scores += np.log([shares[shape] for shape in tile.shapes], dtype=np.float32)[:, None, None]
        for weight, kind in evidence:
            scores += weight * kind.scores(tile)
        yield scores


def span_sums(running: Floats, ends: Ints, size: int) -> Floats:
    """The sums of the `size` values before each end, from running sums that start with 0 along the first axis."""
    return running[ends] - running[np.maximum(ends - size, 0)]


def running_sums(values: Floats | Ints) -> Floats:
    running = np.zeros((len(values) + 1, *values.shape[1:]), np.result_type(values, np.float32))
    np.cumsum(values, axis=0, out=running[1:])
    return running


def spans_of(beads: Sequence[Bead], side: int) -> tuple[Ints, Ints]:
    """The first segment of each bead on one side, and the one after its last."""
    members = [bead.target if side else bead.source for bead in beads]
    return np.array([each[0] for each in members], np.int64), np.array([each[-1] + 1 for each in members], np.int64)
