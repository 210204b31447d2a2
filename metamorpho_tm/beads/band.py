"""The part of the search space around a path, and the beads in it with their posterior probabilities."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

import numpy as np

from metamorpho_tm.beads.bead import Bead
from metamorpho_tm.beads.evidence import Shape, Tile
from metamorpho_tm.beads.paths import Moves, Point, Row, best_path, summed
from metamorpho_tm.numeric.arrays import Floats, Ints, starts_of

_TILE_ROWS = 16


class Band:
    def __init__(self, path: Sequence[Point], reach: int, shapes: Sequence[Shape]) -> None:
        """Holds the points within `reach` rows and columns of the path."""
        rows, columns = np.array(path).T
        self.height, self.width = path[-1]
        self.tiles = []
        for start in range(0, self.height + 1, _TILE_ROWS):
            own = range(start, min(start + _TILE_ROWS, self.height + 1))
            before = max(int(rows.searchsorted(own.start - reach // 2)) - 1, 0)
            after = min(int(rows.searchsorted(own.stop + reach // 2)), len(path) - 1)
            first, last = max(columns[before] - reach // 2, 0), min(columns[after] + reach // 2, self.width)
            self.tiles.append(Tile(own, range(first, last + 1), shapes))
        self._firsts = np.array([tile.columns.start for tile in self.tiles for _ in tile.rows])
        self._widths = np.array([len(tile.columns) for tile in self.tiles for _ in tile.rows])
        self._starts = starts_of(self._widths)

    def confines(self, path: Sequence[Point]) -> bool:
        """Whether the path comes so near an edge that a better one may lie beyond it."""
        rows, columns = np.array(path).T
        firsts, lasts = self._firsts[rows], (self._firsts + self._widths - 1)[rows]
        return bool((((columns - firsts < 3) & (firsts > 0)) | ((lasts - columns < 3) & (lasts < self.width))).any())

    def rows(self, tile_scores: Iterable[Floats]) -> Iterator[Row]:
        for tile, scores in zip(self.tiles, tile_scores, strict=True):
            for row in range(len(tile.rows)):
                yield tile.columns.start, scores[:, row]

    def beads(self, tile_scores: Iterable[Floats], moves: Moves) -> list[Bead]:
        """The best path. A bead's confidence is the share of all paths' probability that goes through it."""
        scores = np.empty((len(moves.shapes), self._starts[-1]), np.float32)
        for tile, own in zip(self.tiles, tile_scores, strict=True):
            scores[:, self._starts[tile.rows.start] : self._starts[tile.rows.stop]] = own.reshape(len(own), -1)
        rows = [
            (int(first), scores[:, a:b]) for first, (a, b) in zip(self._firsts, pairwise(self._starts), strict=True)
        ]
        path, _ = best_path(rows, moves, self.width)
        self._make_posteriors(scores, rows, moves)
        linked = self._linked(scores, moves.shapes)
        beads = []
        for (top, left), (bottom, right) in pairwise(path):
            if top == bottom or left == right:
                confidence = 1 - (linked[1][left] if top == bottom else linked[0][top])
            else:
                shape = moves.shapes.index((bottom - top, right - left))
                confidence = scores[shape, self._starts[bottom] + right - self._firsts[bottom]]
            beads.append(
                Bead(tuple(range(top, bottom)), tuple(range(left, right)), min(max(float(confidence), 0.0), 1.0))
            )
        return beads

    def _make_posteriors(self, scores: Floats, rows: Sequence[Row], moves: Moves) -> None:
        """Replaces the scores, which `rows` are views of."""
        points = self._points()
        forward = np.concatenate([*summed(rows, moves, self.width), [-np.inf]])
        # The way back is the way forward through both documents reversed, where a bead ends at its start.
        by_start = np.full((len(scores), len(forward)), -np.inf, np.float32)
        for own, moved, shape in zip(scores, by_start, moves.shapes, strict=True):
            moved[self._origins(points, shape)] = own
        mirrored = [
            (self.width + 1 - int(first + b - a), by_start[:, a:b][:, ::-1])
            for first, (a, b) in zip(self._firsts, pairwise(self._starts), strict=True)
        ]
        backward = np.concatenate(list(summed(mirrored[::-1], moves, self.width)))[::-1]
        for own, shape in zip(scores, moves.shapes, strict=True):
            own[:] = np.exp(forward[self._origins(points, shape)] + own + backward - forward[-2])

    def _linked(self, posteriors: Floats, shapes: Sequence[Shape]) -> list[Floats]:
        """For each segment of either side, the probability that it has a counterpart."""
        linked: list[Floats] = [np.zeros(self.height + 1), np.zeros(self.width + 1)]
        for side, ends in enumerate(self._points()):
            for own, shape in zip(posteriors, shapes, strict=True):
                ending = np.bincount(ends, own, len(linked[side]))
                for back in range(1, shape[side] + 1):
                    linked[side][:-back] += ending[back:]
        return linked

    def _points(self) -> tuple[Ints, Ints]:
        rows = np.repeat(np.arange(self.height + 1), self._widths)
        return rows, np.arange(len(rows)) - self._starts[rows] + self._firsts[rows]

    def _origins(self, points: tuple[Ints, Ints], shape: Shape) -> Ints:
        """Where a bead starts that ends at each point; -1 if outside the band."""
        rows = np.maximum(points[0] - shape[0], 0)
        offsets = points[1] - shape[1] - self._firsts[rows]
        inside = (points[0] >= shape[0]) & (offsets >= 0) & (offsets < self._widths[rows])
        return np.where(inside, self._starts[rows] + offsets, -1)
