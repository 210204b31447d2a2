"""The best way through two documents, and the sum over all ways. Both take the beads' scores a row at a time."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from metamorpho_tm.beads.evidence import Shape
from metamorpho_tm.numeric.arrays import Floats

Row = tuple[int, Floats]
"""The first column of a row, and from there on the scores of the beads that end in it, by shape and column."""
Point = tuple[int, int]
"""How many source and target segments lie behind."""

# A passage that one side lacks is one event, however long it is. If its segments cost much more, unrelated text would
# be cheaper to pair than to leave.
_PASSAGE_START = -9.0
_PASSAGE_STEP = -0.15
_MOVE, _OPENS_DOWN, _SKIPS, _ENDS_ACROSS, _OPENS_ACROSS = 15, 16, 32, 64, 128


@dataclass(frozen=True, slots=True)
class Moves:
    shapes: Sequence[Shape]
    """At most 14, so that a move and its flags fit in a byte."""
    skips: tuple[float, float]
    """The log probability of a single source segment without a counterpart, and of a target segment."""


class _Front:
    """The values of the last few rows."""

    def __init__(self, moves: Moves, width: int) -> None:
        self._moves = moves
        self._margin = max(max(shape) for shape in moves.shapes)
        self._rows = np.full((self._margin + 1, self._margin + width + 1), -np.inf)
        self._filled = [slice(0, 0)] * len(self._rows)
        self._down = np.full(width + 1, -np.inf)
        self._down_filled = slice(0, 0)
        self._row = 0

    def arrivals(self, first: int, scores: Floats) -> tuple[Floats, Floats, Floats]:
        """The values by each shape and by a skip, with room for one more; then by opening a passage, and within one."""
        width = scores.shape[1]
        values = np.empty((len(scores) + 2, width))
        for own, score, shape in zip(values, scores, self._moves.shapes, strict=False):
            np.add(self._before(shape, first, width), score, out=own)
        above = self._before((1, 0), first, width)
        values[-2] = above + min(self._moves.skips[0], _PASSAGE_STEP)
        if not self._row:
            values[0, 0] = 0
        return values, above + (_PASSAGE_START + _PASSAGE_STEP), self._down[first : first + width] + _PASSAGE_STEP

    def slopes(self, width: int) -> tuple[Floats, Floats]:
        """The cost of going along the row by skips, and within a passage."""
        steps = np.arange(width, dtype=np.float64)
        return steps * min(self._moves.skips[1], _PASSAGE_STEP), steps * _PASSAGE_STEP

    def advance(self, first: int, values: Floats, down: Floats) -> None:
        slot = self._row % len(self._rows)
        self._rows[slot, self._filled[slot]] = self._down[self._down_filled] = -np.inf
        self._filled[slot] = slice(self._margin + first, self._margin + first + len(values))
        self._down_filled = slice(first, first + len(values))
        self._rows[slot, self._filled[slot]], self._down[self._down_filled] = values, down
        self._row += 1

    def _before(self, shape: Shape, first: int, width: int) -> Floats:
        start = self._margin + first - shape[1]
        return self._rows[(self._row - shape[0]) % len(self._rows), start : start + width]


def summed(rows: Iterable[Row], moves: Moves, width: int) -> Iterator[Floats]:
    """For each point, the log of the summed probability of all ways to it. `width` counts the target's segments."""
    front = _Front(moves, width)
    for first, scores in rows:
        values, opening, going_on = front.arrivals(first, scores)
        down = values[-1] = np.logaddexp(opening, going_on)
        top = np.maximum(values.max(axis=0), -1e300)
        with np.errstate(divide="ignore"):
            arrived = top + np.log(np.exp(values - top).sum(axis=0))
        skipping, passing = front.slopes(len(arrived))
        total = np.logaddexp.accumulate(arrived - skipping) + skipping
        across = np.logaddexp.accumulate(arrived - passing)[:-1] + passing[1:] + _PASSAGE_START
        total[1:] = np.logaddexp(total[1:], across)
        front.advance(first, total, down)
        yield total


def best_path(rows: Iterable[Row], moves: Moves, width: int) -> tuple[list[Point], float]:
    """The ends of the beads from (0, 0) on, and the score."""
    front = _Front(moves, width)
    trail: list[tuple[int, NDArray[np.uint8]]] = []
    for first, scores in rows:
        values, opening, going_on = front.arrivals(first, scores)
        down = values[-1] = np.maximum(opening, going_on)
        arrived = values.max(axis=0)
        flags = np.zeros(len(arrived), np.uint8)
        for move in range(1, len(values)):
            np.maximum(flags, (values[move] == arrived) * np.uint8(move), out=flags)
        skipping, passing = front.slopes(len(arrived))
        by_skip, by_passage = arrived - skipping, arrived - passing
        skipped, passed = np.maximum.accumulate(by_skip), np.maximum.accumulate(by_passage)
        best, across = skipped + skipping, passed + passing + _PASSAGE_START
        for flag, holds in (
            (_OPENS_DOWN, opening >= going_on),
            (_SKIPS, skipped > by_skip),
            (_ENDS_ACROSS, across > best),
            (_OPENS_ACROSS, passed == by_passage),
        ):
            flags |= holds * np.uint8(flag)
        best = np.maximum(best, across)
        front.advance(first, best, down)
        trail.append((first, flags))
    return _traced(trail, moves, width), float(best[-1])


def _traced(trail: Sequence[tuple[int, NDArray[np.uint8]]], moves: Moves, width: int) -> list[Point]:
    path = [(len(trail) - 1, width)]

    def flags() -> int:
        first, own = trail[path[-1][0]]
        return int(own[path[-1][1] - first])

    def back(height: int, width: int) -> None:
        path.append((path[-1][0] - height, path[-1][1] - width))

    while path[-1] != (0, 0):
        if flags() & _ENDS_ACROSS:
            while not flags() & _OPENS_ACROSS:
                back(0, 1)
        else:
            while flags() & _SKIPS:
                back(0, 1)
        if path[-1] == (0, 0):
            break
        move = flags() & _MOVE
        if move < len(moves.shapes):
            back(*moves.shapes[move])
            continue
        while move > len(moves.shapes) and not flags() & _OPENS_DOWN:
            back(1, 0)
        back(1, 0)
    return path[::-1]
