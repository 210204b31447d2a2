"""What stands between two segments tells whether a bead ends there, and what stands at its other side's end."""

from collections.abc import Sequence

import numpy as np
import regex

from metamorpho_tm.beads.bead import Bead
from metamorpho_tm.beads.evidence import Tile, running_sums, span_sums, spans_of
from metamorpho_tm.formats.document import DocumentSegment
from metamorpho_tm.numeric.arrays import Floats, Ints, ranges

_PRIOR_BOUNDARIES = 20
_LAST_MARK = regex.compile(r"""(?r)([^\s"'\p{Pi}\p{Pf}\p{Pe}])[\s"'\p{Pi}\p{Pf}\p{Pe}]*\Z""")


class Boundaries:
    def __init__(self, source: Ints, target: Ints, agreement: float = 0.0) -> None:
        """Takes the kind of boundary after each segment. `agreement` is the share that a translation should keep."""
        self._kinds = source, target
        count = int(max(source.max(), target.max())) + 1
        self._shares = [(np.bincount(kinds, minlength=count) + 0.5) / (len(kinds) + count / 2) for kinds in self._kinds]
        self._chance = np.outer(*self._shares)
        kept = agreement * np.minimum(*self._shares)
        self._expected = np.diag(kept) + np.outer(*(shares - kept for shares in self._shares)) / (1 - kept.sum())
        self._at_end = np.log(self._expected / self._chance).astype(np.float32)
        self._inside: list[Floats] = [np.zeros(len(kinds) + 1) for kinds in self._kinds]

    def scores(self, tile: Tile) -> Floats:
        rows, columns = (np.maximum(tile.ends(side) - 1, 0) for side in (0, 1))
        at_end = self._at_end[self._kinds[0][rows]][:, self._kinds[1][columns]]
        scores = tile.zeros()
        for own, (height, width) in zip(scores, tile.shapes, strict=True):
            own += at_end
            own += span_sums(self._inside[0], rows, height - 1).astype(np.float32)[:, None]
            own += span_sums(self._inside[1], columns, width - 1).astype(np.float32)
        return scores

    def learn(self, beads: Sequence[Bead]) -> None:
        last = []
        for side, (kinds, shares) in enumerate(zip(self._kinds, self._shares, strict=True)):
            starts, ends = spans_of(beads, side)
            last.append(kinds[ends - 1])
            inside = np.bincount(kinds[ranges(starts, ends - starts - 1)], minlength=len(shares))
            smoothed = inside + _PRIOR_BOUNDARIES * shares
            self._inside[side] = running_sums(np.log(smoothed / smoothed.sum() / shares)[kinds])
        pairs = np.zeros_like(self._expected)
        np.add.at(pairs, (last[0], last[1]), 1)
        # One more pair seen and one more expected keep a rare pair of kinds from counting for much.
        seen = pairs + _PRIOR_BOUNDARIES * self._expected
        self._at_end = np.log((seen + 1) / (seen.sum() * self._chance + 1)).astype(np.float32)


def paragraph_ends(segments: Sequence[DocumentSegment]) -> Ints:
    return np.array([*(each.gap is None or "\n" in each.gap for each in segments[1:]), True], np.int64)


def closing_marks(segments: Sequence[DocumentSegment]) -> Ints:
    """Numbers each way to go on from a segment: its last punctuation mark, and whether a small letter follows."""
    numbers: dict[tuple[str, bool], int] = {}
    texts = [each.source.text for each in segments]
    kinds = []
    for text, following in zip(texts, [*texts[1:], ""], strict=True):
        mark = found[1] if (found := _LAST_MARK.match(text)) and regex.match(r"\p{P}", found[1]) else ""
        small = next(filter(str.isalnum, following), "").islower()
        kinds.append(numbers.setdefault((mark, small), len(numbers)))
    return np.array(kinds, np.int64)
