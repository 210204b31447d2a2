"""A translation means the same, as far as a multilingual encoder can tell."""

from collections.abc import Sequence

import numpy as np

from metamorpho_tm.beads.bead import Bead
from metamorpho_tm.beads.evidence import Tile, running_sums, span_sums, spans_of
from metamorpho_tm.encoder.vectors import unit_length
from metamorpho_tm.numeric.arrays import Floats

_PRIOR_BEADS = 10
_FIRST_MEANS = np.array([0.6, 0.1])
"""The cosine of a translation, and of the text next to it."""
_FIRST_VARIANCE = 0.15**2
_FREE = 0.02
"""The share of translations that are no more alike than chance."""


class Meanings:
    """Scores the cosine of a bead's sides, each the sum of its segments' vectors by their lengths."""

    def __init__(self, vectors: Sequence[Floats], lengths: Sequence[Floats]) -> None:
        # What all segments of a side share is its language and its subject, which tell no two of them apart.
        centred = (each - each.sum(axis=0) / (len(each) + _PRIOR_BEADS) for each in vectors)
        self._running = [running_sums(each * length[:, None]) for each, length in zip(centred, lengths, strict=True)]
        self._means, self._variance = _FIRST_MEANS, _FIRST_VARIANCE

    def scores(self, tile: Tile) -> Floats:
        source, target = (
            {size: unit_length(span_sums(running, tile.ends(side), size)) for size in tile.sizes(side)}
            for side, running in enumerate(self._running)
        )
        cosines = np.stack([source[height] @ target[width].T for height, width in tile.shapes])
        # Two normal distributions of one variance. An encoder that does not know the languages gets no say.
        slope = max(self._means[0] - self._means[1], 0) / self._variance
        ratios = slope * (cosines - self._means.mean())
        scores: Floats = np.logaddexp(ratios + np.log1p(-_FREE), np.log(_FREE)).astype(np.float32)
        return scores

    def learn(self, beads: Sequence[Bead]) -> None:
        source, target = (
            unit_length(running[ends] - running[starts])
            for running, (starts, ends) in zip(self._running, (spans_of(beads, 0), spans_of(beads, 1)), strict=True)
        )
        if len(beads) > 1:
            cosines = np.stack([(source * np.roll(target, shift, axis=0)).sum(axis=1) for shift in (0, 1)])
            trust = len(beads) / (len(beads) + _PRIOR_BEADS)
            self._means = trust * cosines.mean(axis=1) + (1 - trust) * _FIRST_MEANS
            self._variance = trust * float(cosines.var(axis=1).mean()) + (1 - trust) * _FIRST_VARIANCE
