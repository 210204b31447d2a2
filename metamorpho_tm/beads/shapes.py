"""The shapes that a bead can have, and how common each is."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from metamorpho_tm.beads.bead import Bead
from metamorpho_tm.beads.evidence import Shape

MOST_SEGMENTS = 5
"""On one side of a bead."""
SHAPES = (*((a, b) for a in range(1, 5) for b in range(1, 6 - a)), (3, 3), (1, MOST_SEGMENTS), (MOST_SEGMENTS, 1))

_PRIOR_BEADS = 30
_PRIOR_MERGED = 0.15
_PRIOR_SKIP = 0.015


def shares_of(beads: Sequence[Bead]) -> dict[Shape, float]:
    """Also of 1-0 and 0-1, where a run of segments without counterparts counts once."""
    shapes = [(len(bead.source), len(bead.target)) for bead in beads]
    seen = Counter(shape for before, shape in pairwise([(1, 1), *shapes]) if all(shape) or all(before))
    # A pass cannot find a shape that the last one ruled out, so a third of the weight goes by a rule: each further
    # segment makes a bead rarer by one factor, which is larger in a freer translation.
    merged = sum(count for shape, count in seen.items() if sum(shape) > 2)
    factor = min((merged + _PRIOR_MERGED * _PRIOR_BEADS) / (seen.total() + _PRIOR_BEADS) / 1.5, 0.4)
    expected = {shape: factor ** (sum(shape) - 2) for shape in SHAPES} | {(1, 0): _PRIOR_SKIP, (0, 1): _PRIOR_SKIP}
    weight = _PRIOR_BEADS + seen.total() / 2
    counts = {shape: seen[shape] + weight * share / sum(expected.values()) for shape, share in expected.items()}
    return {shape: count / sum(counts.values()) for shape, count in counts.items()}
