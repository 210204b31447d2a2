import math

import numpy as np
import pytest

from metamorpho_tm.beads.band import Band
from metamorpho_tm.beads.paths import _PASSAGE_START, _PASSAGE_STEP, Moves

MOVES = Moves([(1, 1), (1, 2), (2, 1), (2, 2)], (-3.0, -4.0))


def all_paths(scores, end, point=(0, 0), after_across=False):
    """Each way to the end, as its score and its beads with two sides."""
    if point == end:
        yield 0.0, ()
    row, column = point
    steps = [((1, 0), MOVES.skips[0])]
    steps += [((size, 0), _PASSAGE_START + size * _PASSAGE_STEP) for size in range(1, end[0] + 1)]
    for size in () if after_across else range(1, end[1] + 1):
        steps += [((0, size), size * MOVES.skips[1]), ((0, size), _PASSAGE_START + size * _PASSAGE_STEP)]
    for shape, cost in [*steps, *((shape, None) for shape in MOVES.shapes)]:
        reached = row + shape[0], column + shape[1]
        if reached[0] <= end[0] and reached[1] <= end[1]:
            own = ((tuple(range(row, reached[0])), tuple(range(column, reached[1]))),) * all(shape)
            score = float(scores[MOVES.shapes.index(shape), *reached]) if own else cost
            for rest, beads in all_paths(scores, end, reached, not shape[0]):
                yield score + rest, own + beads


@pytest.mark.parametrize("seed", range(8))
def test_the_path_and_its_confidences_are_those_of_trying_every_path(seed):
    end = (3, 5) if seed % 2 else (5, 3)
    scores = np.random.default_rng(seed).normal(-seed * 2, 4, (4, end[0] + 1, end[1] + 1)).astype(np.float32)
    beads = Band([(0, 0), end], 24, MOVES.shapes).beads([scores], MOVES)
    paths = list(all_paths(scores, end))
    assert tuple((bead.source, bead.target) for bead in beads if bead.source and bead.target) == max(paths)[1]
    total = sum(math.exp(score) for score, _ in paths)
    for bead in beads:
        own = bead.source, bead.target
        if all(own):
            agreeing = [score for score, pairs in paths if own in pairs]
        else:
            side = int(not bead.source)
            agreeing = [score for score, pairs in paths if not any(own[side][0] in pair[side] for pair in pairs)]
        assert bead.confidence == pytest.approx(sum(map(math.exp, agreeing)) / total, abs=1e-4)
