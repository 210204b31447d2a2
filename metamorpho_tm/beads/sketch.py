"""A rough alignment with few shapes, which looks as far as it takes to find what follows a missing chapter."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from metamorpho_tm.beads.band import Band
from metamorpho_tm.beads.bead import Bead
from metamorpho_tm.beads.evidence import Shape, Weighted, weighed
from metamorpho_tm.beads.lengths import Lengths
from metamorpho_tm.beads.paths import Moves, best_path
from metamorpho_tm.beads.shapes import MOST_SEGMENTS
from metamorpho_tm.numeric.arrays import Floats
from metamorpho_tm.progress import Progress

_FIRST_REACH = 256
_MOST_POINTS = 400_000_000
"""Each takes a byte."""
_ENOUGH_LINKED = 0.97
_SKIP = math.log(0.01)


def sketch(lengths: Sequence[Floats], others: Weighted, progress: Progress) -> tuple[list[Bead], Lengths]:
    """The beads, and the model of lengths that explained the documents best."""
    source, target = lengths
    diagonal = [(0, 0), *((row, row * len(target) // len(source)) for row in range(1, len(source) + 1))]
    for number, reach in enumerate(_reaches(len(source), len(target))):
        stage = "Looking for missing passages" if number else "Comparing the documents"
        tries = []
        for ratio, shares in _guesses(source, target):
            by_length, moves = Lengths(source, target, ratio), Moves(list(shares), (_SKIP, _SKIP))
            band = Band(diagonal, reach, moves.shapes)
            scores = weighed(band.tiles, [(1.0, by_length), *others], shares, stage, progress)
            tries.append((*best_path(band.rows(scores), moves, len(target)), by_length))
        path, _, by_length = max(tries, key=lambda each: each[1])
        beads = [Bead(tuple(range(a, c)), tuple(range(b, d)), 1.0) for (a, b), (c, d) in pairwise(path)]
        linked = [bead for bead in beads if bead.source and bead.target]
        share = max(
            sum(len(bead.source) for bead in linked) / len(source),
            sum(len(bead.target) for bead in linked) / len(target),
        )
        if share >= _ENOUGH_LINKED and not band.confines(path):
            break
    return beads, by_length


def _reaches(height: int, width: int) -> Iterator[int]:
    """How far from the diagonal to look: not far at first, and at last everywhere, as memory allows."""
    farthest = 2 * max(height, width)
    if height * width > _MOST_POINTS:
        farthest = max(_MOST_POINTS // (height + width), _FIRST_REACH)
    reach = _FIRST_REACH
    while 4 * reach < min(farthest, height, width):
        yield reach
        reach *= 6
    yield farthest


def _guesses(source: Floats, target: Floats) -> Iterator[tuple[float, dict[Shape, float]]]:
    """Ratios of length, each with its shapes. A side with fewer segments either lacks text or is split less finely."""
    yield float(target.mean() / source.mean()), {(1, 1): 0.86, (1, 2): 0.06, (2, 1): 0.06}
    split = max(len(target) / len(source), len(source) / len(target))
    if 1.15 < split <= MOST_SEGMENTS:
        # Poisson's distribution of the segments beyond the first.
        more = {
            count: math.exp(1 - split) * (split - 1) ** count / math.factorial(count) for count in range(MOST_SEGMENTS)
        }
        shares = {(1, 1 + count): share for count, share in more.items() if share > 0.02} | {(2, 1): 0.03}
        if len(source) > len(target):
            shares = {(width, height): share for (height, width), share in shares.items()}
        yield float(target.sum() / source.sum()), shares
