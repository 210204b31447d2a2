"""Aligns two documents: a sketch over the whole search space, then passes near it that learn from each other."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, pairwise

import numpy as np

from metamorpho_tm.beads import tokens
from metamorpho_tm.beads.band import Band
from metamorpho_tm.beads.bead import Bead
from metamorpho_tm.beads.boundaries import Boundaries, closing_marks, paragraph_ends
from metamorpho_tm.beads.evidence import Evidence, Shape
from metamorpho_tm.beads.lengths import Lengths
from metamorpho_tm.beads.lexicon import Lexicon
from metamorpho_tm.beads.paths import Moves, Point, best_path
from metamorpho_tm.beads.shared_tokens import SharedTokens
from metamorpho_tm.formats.document import Document, DocumentSegment
from metamorpho_tm.numeric.arrays import Floats
from metamorpho_tm.numeric.threads import single_thread
from metamorpho_tm.progress import Progress, ignore_progress

_SHAPES = (*((a, b) for a in range(1, 6) for b in range(1, 6) if a + b <= 5), (3, 3), (1, 5), (5, 1))
_SKIPS = ((1, 0), (0, 1))
_PRIOR_BEADS = 30
_MOST_PASSES = 4
_SETTLED = 0.99
_REACH = 24
_MOST_WIDENINGS = 3
_SKETCH_POINTS = 60_000_000
# For evidence that partly repeats other evidence, as the words of a sentence do.
_DEPENDENT = 0.4

Weighted = Sequence[tuple[float, Evidence]]


def align_documents(
    source: Document, target: Document, source_language: str, target_language: str, progress: Progress = ignore_progress
) -> list[Bead]:
    """Every segment of both documents once, in order. No kind of evidence depends on the languages."""
    return align_segments(source.segments, target.segments, progress)


def align_segments(
    source: Sequence[DocumentSegment], target: Sequence[DocumentSegment], progress: Progress = ignore_progress
) -> list[Bead]:
    if not source or not target:
        return [Bead((i,), (), 1.0) for i in range(len(source))] + [Bead((), (j,), 1.0) for j in range(len(target))]
    sides = [[each.source for each in side] for side in (source, target)]
    lengths = [np.array([len("".join(each.text.split())) + 1.0 for each in side]) for side in sides]
    quick: Weighted = [
        (1.0, Boundaries(paragraph_ends(source), paragraph_ends(target), agreement=0.7)),
        (1.0, SharedTokens(tokens.tokens_of(sides, tokens.numbers), lengths)),
        (_DEPENDENT, SharedTokens(tokens.tokens_of(sides, tokens.tags), lengths)),
        (_DEPENDENT, SharedTokens(tokens.tokens_of(sides, tokens.cognates), lengths)),
    ]
    learned: Weighted = [
        (_DEPENDENT, Boundaries(closing_marks(source), closing_marks(target))),
        (_DEPENDENT, Lexicon(tokens.tokens_of(sides, tokens.stems), lengths)),
    ]
    with single_thread():
        beads, by_length = _sketch(lengths, quick, progress)
        evidence = [(1.0, by_length), *quick, *learned]
        for number in range(_MOST_PASSES):
            before = set(_path(beads))
            beads = _refined(beads, evidence, f"Aligning, pass {number + 1}", progress)
            # The first pass learns from a sketch that knows few shapes and no confidences, so it is never the last.
            if number and len(before.intersection(_path(beads))) >= _SETTLED * len(before):
                break
    return beads


def _sketch(lengths: Sequence[Floats], quick: Weighted, progress: Progress) -> tuple[list[Bead], Lengths]:
    """A rough alignment that looks far enough to find what follows a missing chapter."""
    source, target = lengths
    # A missing chapter misleads the ratio of the totals, and sentences split another way that of the means.
    totals, means = float(target.sum() / source.sum()), float(target.mean() / source.mean())
    guesses = [(means, {(1, 1): 0.86, (1, 2): 0.06, (2, 1): 0.06})]
    if abs(math.log(totals / means)) > 0.15:
        split = {(1, 1): 0.4, (1, 2): 0.4, (1, 3): 0.15, (2, 1): 0.03}
        guesses.append((totals, split if totals > means else {shape[::-1]: share for shape, share in split.items()}))
    sketches = []
    for ratio, shares in guesses:
        by_length = Lengths(source, target, ratio)
        moves = Moves(list(shares), (math.log(0.01), math.log(0.01)))
        path = [(row, row * len(target) // len(source)) for row in range(len(source) + 1)]
        reach = max(_SKETCH_POINTS // (len(source) + len(target)), _REACH)
        for _ in range(_MOST_WIDENINGS + 1):
            band = Band(path, reach, moves.shapes)
            scores = _scores(band, [(1.0, by_length), *quick], shares, "Comparing the documents", progress)
            path, score = best_path(band.rows(scores), moves, len(target))
            if not band.confines(path):
                break
        sketches.append((score, path, by_length))
    _, path, by_length = max(sketches, key=lambda sketch: sketch[0])
    return [Bead(tuple(range(a, c)), tuple(range(b, d)), 1.0) for (a, b), (c, d) in pairwise(path)], by_length


def _refined(beads: list[Bead], evidence: Weighted, stage: str, progress: Progress) -> list[Bead]:
    if linked := [bead for bead in beads if bead.source and bead.target]:
        for _, kind in evidence:
            kind.learn(linked)
    shares = _shares(beads)
    moves = Moves(_SHAPES, (math.log(shares[1, 0]), math.log(shares[0, 1])))
    for widening in range(_MOST_WIDENINGS + 1):
        band = Band(_path(beads), _REACH << widening, _SHAPES)
        beads = band.beads(_scores(band, evidence, shares, stage, progress), moves)
        if not band.confines(_path(beads)):
            break
    return beads


def _shares(beads: Sequence[Bead]) -> dict[Shape, float]:
    """How common each shape is in these documents. A run of segments without counterparts counts once."""
    shapes = [(len(bead.source), len(bead.target)) for bead in beads]
    seen = Counter(shape for before, shape in pairwise([(1, 1), *shapes]) if all(shape) or all(before))
    # Each further segment makes a bead rarer by the same factor, which is as small as the 1-1 beads are many.
    merged = sum(count for shape, count in seen.items() if sum(shape) > 2)
    factor = min((merged + 0.15 * _PRIOR_BEADS) / (seen.total() + _PRIOR_BEADS) / 1.5, 0.4)
    expected = {shape: factor ** (sum(shape) - 2) for shape in _SHAPES} | dict.fromkeys(_SKIPS, 0.015)
    weight = _PRIOR_BEADS + seen.total() / 2
    counts = {shape: seen[shape] + weight * share / sum(expected.values()) for shape, share in expected.items()}
    return {shape: count / sum(counts.values()) for shape, count in counts.items()}


def _scores(
    band: Band, evidence: Weighted, shares: Mapping[Shape, float], stage: str, progress: Progress
) -> Iterator[Floats]:
    for done, tile in enumerate(band.tiles):
        progress(stage, done, len(band.tiles))
        scores = tile.zeros()
        scores += np.log([shares[shape] for shape in tile.shapes], dtype=np.float32)[:, None, None]
        for weight, kind in evidence:
            scores += weight * kind.scores(tile)
        yield scores


def _path(beads: Sequence[Bead]) -> list[Point]:
    rows, columns = accumulate(len(bead.source) for bead in beads), accumulate(len(bead.target) for bead in beads)
    return [(0, 0), *zip(rows, columns, strict=True)]
