"""Long sentences have long translations."""

import math
from collections.abc import Sequence

import numpy as np

from metamorpho_tm.beads.bead import Bead
from metamorpho_tm.beads.evidence import Tile, running_sums, span_sums, spans_of
from metamorpho_tm.numeric.arrays import Floats

# Student's t, since translators add and drop clauses far more often than a normal distribution allows.
_FREEDOM = 5
_PEAK = math.lgamma((_FREEDOM + 1) / 2) - math.lgamma(_FREEDOM / 2) - math.log(_FREEDOM * math.pi) / 2
_MEDIAN_DEVIATION = 0.727
_FIRST_SPREAD = 0.7
_PRIOR_BEADS = 10
_RAREST = -7.0


class Lengths:
    """Compares the square roots of the lengths, whose difference is about as large for long beads as for short ones."""

    def __init__(self, source: Floats, target: Floats, ratio: float) -> None:
        """`ratio` is a first guess at the target's characters for each of the source's."""
        self._lengths = source, target
        self._running = running_sums(source), running_sums(target)
        self._ratio = ratio
        self._spread = _FIRST_SPREAD

    def scores(self, tile: Tile) -> Floats:
        source, target = ({size: self._roots(tile, side, size) for size in tile.sizes(side)} for side in (0, 1))
        scores = tile.zeros()
        for own, (height, width) in zip(scores, tile.shapes, strict=True):
            (left, left_chance), (right, right_chance) = source[height], target[width]
            own -= (_FREEDOM + 1) / 2 * np.log(1 + (left[:, None] - right) ** 2 / (_FREEDOM * self._spread**2))
            own += _PEAK - math.log(self._spread) - (left_chance[:, None] + right_chance) / 2
        return scores

    def learn(self, beads: Sequence[Bead]) -> None:
        source, target = (
            running[ends] - running[starts]
            for running, (starts, ends) in zip(self._running, (spans_of(beads, 0), spans_of(beads, 1)), strict=True)
        )
        trust = len(beads) / (len(beads) + _PRIOR_BEADS)
        self._ratio *= float(target.sum() / source.sum() / self._ratio) ** trust
        deviation = np.median(np.abs(np.sqrt(source * self._scale(0)) - np.sqrt(target * self._scale(1))))
        self._spread = max(trust * float(deviation) / _MEDIAN_DEVIATION + (1 - trust) * _FIRST_SPREAD, 0.3)

    def _scale(self, side: int) -> float:
        """Counts both sides in the characters of the wordier one, so that the spread means the same in any script."""
        return max(1.0, 1 / self._ratio if side else self._ratio)

    def _roots(self, tile: Tile, side: int, size: int) -> tuple[Floats, Floats]:
        """The root of each span's length, and its log density among any `size` segments, by a gamma distribution."""
        lengths, scale = self._lengths[side], self._scale(side)
        mean = float(lengths.mean())
        form = min(max(mean**2 / (float(lengths.var()) + 1), 1.0), 4.0)
        unit, form = scale * mean / form, form * size
        spans = np.maximum(span_sums(self._running[side], tile.ends(side), size), 1) * scale
        density = (form - 0.5) * np.log(spans) - spans / unit + math.log(2) - form * math.log(unit) - math.lgamma(form)
        return np.sqrt(spans).astype(np.float32), np.maximum(density, _RAREST).astype(np.float32)
