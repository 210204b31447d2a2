"""Pairs the noun phrases of a unit, by the paper's matching score and by the word links."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from metamorpho_resources import MODELS
from metamorpho_tm.alignment.matching_score import MatchingScore
from metamorpho_tm.alignment.words import Pair, WeighedPair
from metamorpho_tm.analysis.tokens import Span, Tokens
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.derived import NounPhrasePair
from metamorpho_tm.numeric.arrays import sigmoid
from metamorpho_tm.numeric.network import linear, load_weights

WEIGHTS_FILE = MODELS / "noun_phrases.npz"
THRESHOLD = 0.7
_LINK_CHANCES = (0.5, 0.2)
_MOST_EXTRA_WORDS = 3


class Rival(NamedTuple):
    source: Span
    target: Span
    features: list[float]


def pair_noun_phrases(
    weighed: WeighedPair, source: Language, target: Language, chunks: list[Span] | None = None
) -> list[NounPhrasePair]:
    """The best pairs that do not overlap, in the order of the source. `chunks` are the source's, if they are known."""
    if not source.noun_phrases and target.noun_phrases:
        turned = Pair(weighed.pair.row, weighed.pair.target, weighed.pair.source, [])
        pairs = pair_noun_phrases(WeighedPair(turned, weighed.chances.T, weighed.known.T), target, source)
        return sorted((NounPhrasePair(p.target, p.source, p.score) for p in pairs), key=lambda p: p.source)
    found = list(rivals(weighed, source, target, chunks))
    if not found:
        return []
    features = np.array([rival.features for rival in found], np.float32)
    scores = sigmoid(linear(load_weights(WEIGHTS_FILE), "score", features))[:, 0].tolist()
    chosen: list[NounPhrasePair] = []
    for score, rival in sorted(zip(scores, found, strict=True), reverse=True):
        if score >= THRESHOLD and not any(collide(pair, rival.source, rival.target) for pair in chosen):
            chosen.append(NounPhrasePair(rival.source, rival.target, score))
    return sorted(chosen, key=lambda pair: pair.source)


def collide(pair: NounPhrasePair, source: Span, target: Span) -> bool:
    return _overlap(pair.source, source) or _overlap(pair.target, target)


def rivals(
    weighed: WeighedPair, source: Language, target: Language, chunks: list[Span] | None = None
) -> Iterator[Rival]:
    """Each source phrase with the target's phrases that it is linked to, and with the span that its links cover."""
    pair = weighed.pair
    source_content, target_content = pair.content
    chances = weighed.chances * source_content[:, None] * target_content
    target_chunks, is_content = target.chunks(pair.target), target_content.tolist()
    # A phrase has so few cells that lists are quicker than arrays.
    rows = chances.tolist()
    for start, end in source.chunks(pair.source) if chunks is None else chunks:
        reach = chances[start:end].max(axis=0).tolist()
        linked = [[j for j, best in enumerate(reach) if best > chance] for chance in _LINK_CHANCES]
        if not linked[-1]:
            continue
        spans = {
            _with_determiner(pair.target, (places[0], places[-1] + 1), target_chunks) for places in linked if places
        }
        spans |= {chunk for chunk in target_chunks if any(chunk[0] <= j < chunk[1] for j in linked[-1])}
        score = MatchingScore(weighed, (start, end))
        own_rows, other_rows = [rows[i] for i in range(start, end) if source_content[i]], rows[:start] + rows[end:]
        for left, right in sorted(spans):
            if right - left > 2 * (end - start) + _MOST_EXTRA_WORDS:
                continue
            leaving = reach[:left] + reach[right:] or [0.0]
            entering = [chance for row in other_rows for chance in row[left:right]] or [0.0]
            source_held = [max(row[left:right]) for row in own_rows] or [0.0]
            target_held = [reach[j] for j in range(left, right) if is_content[j]] or [0.0]
            links = [max(source_held), min(source_held), min(target_held), max(leaving), max(entering)]
            shape = [(left, right) in target_chunks, not target_chunks, math.log(len(source_held) * len(target_held))]
            features = [*score.terms((left, right)), *links, sum(leaving), sum(entering), *shape]
            yield Rival((start, end), (left, right), features)


def _with_determiner(tokens: Tokens, span: Span, chunks: list[Span]) -> Span:
    start, end = span
    while start and tokens[start - 1].pos == "DET" and any(a < start < b for a, b in chunks):
        start -= 1
    return start, end


def _overlap(first: Span, second: Span) -> bool:
    return first[0] < second[1] and second[0] < first[1]
