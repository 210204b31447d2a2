"""Pairs the noun phrases of a unit, by the paper's matching score and by the word links."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from metamorpho_resources import MODELS
from metamorpho_tm.alignment.links import content_words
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


def pair_noun_phrases(weighed: WeighedPair, source: Language, target: Language) -> list[NounPhrasePair]:
    """The best pairs that do not overlap, in the order of the source."""
    if not source.noun_phrases and target.noun_phrases:
        turned = Pair(weighed.pair.row, weighed.pair.target, weighed.pair.source, [])
        pairs = pair_noun_phrases(WeighedPair(turned, weighed.chances.T, weighed.known.T), target, source)
        return sorted((NounPhrasePair(p.target, p.source, p.score) for p in pairs), key=lambda p: p.source)
    found = list(rivals(weighed, source, target))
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


def rivals(weighed: WeighedPair, source: Language, target: Language) -> Iterator[Rival]:
    """Each source phrase with the target's phrases that it is linked to, and with the span that its links cover."""
    pair = weighed.pair
    source_content, target_content = content_words(pair.source), content_words(pair.target)
    chances = weighed.chances * source_content[:, None] * target_content
    target_chunks = target.chunks(pair.target)
    for start, end in source.chunks(pair.source):
        reach = chances[start:end].max(axis=0)
        linked = [np.flatnonzero(reach > chance).tolist() for chance in _LINK_CHANCES]
        spans = {
            _with_determiner(pair.target, (places[0], places[-1] + 1), target_chunks) for places in linked if places
        }
        spans |= {chunk for chunk in target_chunks if any(chunk[0] <= j < chunk[1] for j in linked[-1])}
        score = MatchingScore(weighed, (start, end))
        for left, right in sorted(spans):
            if right - left > 2 * (end - start) + _MOST_EXTRA_WORDS:
                continue
            inside, leaving, entering = chances[start:end, left:right], reach.copy(), chances[:, left:right].copy()
            leaving[left:right] = entering[start:end] = 0
            source_held = inside.max(axis=1)[source_content[start:end]].tolist() or [0.0]
            target_held = inside.max(axis=0)[target_content[left:right]].tolist() or [0.0]
            links = [max(source_held), min(source_held), min(target_held), leaving.max(), entering.max()]
            shape = [(left, right) in target_chunks, not target_chunks, np.log(len(source_held) * len(target_held))]
            features = [*score.terms((left, right)), *links, leaving.sum(), entering.sum(), *shape]
            yield Rival((start, end), (left, right), features)


def _with_determiner(tokens: Tokens, span: Span, chunks: list[Span]) -> Span:
    start, end = span
    while start and tokens[start - 1].pos == "DET" and any(a < start < b for a, b in chunks):
        start -= 1
    return start, end


def _overlap(first: Span, second: Span) -> bool:
    return first[0] < second[1] and second[0] < first[1]
