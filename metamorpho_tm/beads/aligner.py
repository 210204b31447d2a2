"""Aligns two documents."""

import math

from metamorpho_tm.beads.bead import Bead
from metamorpho_tm.formats.document import Document
from metamorpho_tm.progress import Progress, ignore_progress

_COSTS = {(1, 1): 0.1, (1, 0): 5.0, (0, 1): 5.0, (1, 2): 3.0, (2, 1): 3.0, (2, 2): 4.5}


def align_documents(
    source: Document, target: Document, source_language: str, target_language: str, progress: Progress = ignore_progress
) -> list[Bead]:
    """Every segment of both documents once, in order."""
    left, right = ([len(each.source.text) for each in side.segments] for side in (source, target))
    ratio = (sum(left) + 1) / (sum(right) + 1)
    best = {(0, 0): (0.0, 0, 0, 0.0)}
    for i in range(len(left) + 1):
        progress("Aligning", i, len(left))
        for j in range(len(right) + 1):
            steps = []
            for (a, b), cost in _COSTS.items():
                if (i - a, j - b) in best:
                    x, y = sum(left[i - a : i]), ratio * sum(right[j - b : j])
                    cost += (x - y) ** 2 / (7 * (x + y + 1)) if a and b else 0
                    steps.append((best[i - a, j - b][0] + cost, a, b, cost))
            if steps:
                best[i, j] = min(steps)
    beads, i, j = [], len(left), len(right)
    while i or j:
        _, a, b, cost = best[i, j]
        beads.append(Bead(tuple(range(i - a, i)), tuple(range(j - b, j)), math.exp(-cost / 4)))
        i, j = i - a, j - b
    return beads[::-1]
