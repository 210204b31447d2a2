"""Aligns two documents: a sketch, and then passes near it, each of which learns from the one before."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

import numpy as np

from metamorpho_tm.beads import tokens
from metamorpho_tm.beads.band import Band
from metamorpho_tm.beads.bead import Bead
from metamorpho_tm.beads.boundaries import Boundaries, closing_marks, paragraph_ends
from metamorpho_tm.beads.evidence import Weighted, weighed
from metamorpho_tm.beads.lexicon import Lexicon
from metamorpho_tm.beads.meanings import Meanings
from metamorpho_tm.beads.paths import Moves, Point
from metamorpho_tm.beads.shapes import SHAPES, shares_of
from metamorpho_tm.beads.shared_tokens import SharedTokens
from metamorpho_tm.beads.sketch import sketch
from metamorpho_tm.encoder.vectors import Encoder
from metamorpho_tm.formats.document import DocumentSegment
from metamorpho_tm.numeric.threads import single_thread
from metamorpho_tm.progress import Progress, ignore_progress

_MOST_PASSES = 4
_SETTLED = 0.99
_REACHES = (24, 48, 96)
# The weight of evidence that partly repeats other evidence, as the words of a sentence do.
_DEPENDENT = 0.4
# People group sentences more freely than the model knows, so its odds are too long. They are raised to this power.
_CAUTION = 0.7


def align_segments(
    source: Sequence[DocumentSegment],
    target: Sequence[DocumentSegment],
    progress: Progress = ignore_progress,
    encoder: Encoder | None = None,
) -> list[Bead]:
    """Every segment of both sides once, in order. A segment without a counterpart is a bead of its own."""
    if not source or not target:
        return [Bead((i,), (), 1.0) for i in range(len(source))] + [Bead((), (j,), 1.0) for j in range(len(target))]
    sides = [[each.source for each in side] for side in (source, target)]
    lengths = [np.array([tokens.length(each) + 1.0 for each in side]) for side in sides]
    from_the_start: Weighted = [
        (1.0, Boundaries(paragraph_ends(source), paragraph_ends(target), agreement=0.7)),
        (1.0, SharedTokens(tokens.tokens_of(sides, tokens.numbers), lengths)),
        (_DEPENDENT, SharedTokens(tokens.tokens_of(sides, tokens.tags), lengths)),
        (_DEPENDENT, SharedTokens(tokens.tokens_of(sides, tokens.cognates), lengths)),
    ]
    once_learned: Weighted = [
        (_DEPENDENT, Boundaries(closing_marks(source), closing_marks(target))),
        (_DEPENDENT, Lexicon(tokens.tokens_of(sides, tokens.stems), lengths)),
    ]
    if encoder:
        texts = [each.text for side in sides for each in side]
        vectors = encoder.meanings(texts, lambda done: progress("Encoding", done, len(texts)))
        once_learned = [*once_learned, (_DEPENDENT, Meanings(np.split(vectors, [len(source)]), lengths))]
    with single_thread():
        beads, by_length = sketch(lengths, from_the_start, progress)
        evidence: Weighted = [(1.0, by_length), *from_the_start, *once_learned]
        for number in range(_MOST_PASSES):
            before = set(_path(beads))
            beads = _refined(beads, evidence, f"Aligning, pass {number + 1}", progress)
            # The first pass learns from a sketch that knows few shapes and no confidences, so it is never the last.
            if number and len(before.intersection(_path(beads))) >= _SETTLED * len(before):
                break
    return [replace(bead, confidence=_cautious(bead.confidence)) for bead in beads]


def _refined(beads: list[Bead], evidence: Weighted, stage: str, progress: Progress) -> list[Bead]:
    if linked := [bead for bead in beads if bead.source and bead.target]:
        for _, kind in evidence:
            kind.learn(linked)
    shares = shares_of(beads)
    moves = Moves(SHAPES, (math.log(shares[1, 0]), math.log(shares[0, 1])))
    for reach in _REACHES:
        band = Band(_path(beads), reach, SHAPES)
        beads = band.beads(weighed(band.tiles, evidence, shares, stage, progress), moves)
        # Which of two unmatched passages comes first makes no difference, so only pairs need room.
        ends = [end for bead, end in zip(beads, _path(beads)[1:], strict=True) if bead.source and bead.target]
        if not ends or not band.confines(ends):
            break
    return beads


def _path(beads: Sequence[Bead]) -> list[Point]:
    rows, columns = accumulate(len(bead.source) for bead in beads), accumulate(len(bead.target) for bead in beads)
    return [(0, 0), *zip(rows, columns, strict=True)]


def _cautious(probability: float) -> float:
    right, wrong = math.pow(probability, _CAUTION), math.pow(1 - probability, _CAUTION)
    return right / (right + wrong)
