"""Chooses among the candidates, and predicts how much of each will survive editing."""

from collections.abc import Sequence
from typing import NamedTuple, get_args

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Indel, Levenshtein

from metamorpho_resources import MODELS
from metamorpho_tm.analysis.tokenizer import typed_words
from metamorpho_tm.analysis.tokens import text_of
from metamorpho_tm.composing.candidate import Candidate, Method, Query
from metamorpho_tm.composing.draft.usage import Usage
from metamorpho_tm.matching.distance import distance_vector
from metamorpho_tm.memory.bitext import Sentences
from metamorpho_tm.numeric.arrays import Floats, columns, sigmoid
from metamorpho_tm.numeric.network import load_weights, perceptron

CHOICE_WEIGHTS = MODELS / "choice.npz"
EVIDENCE = ("slots", "whole fillers", "replaced", "inserted", "deleted", "unlinked")
_HEAD_START, _SMALL_MEMORY_HEAD_START, _SMALL_MEMORY = 0.05, 0.8, 60
_ORIGINS = ("skeleton", "open", "copied")


class Rated(NamedTuple):
    candidate: Candidate
    merit: float
    """Comparable within one segment only."""
    survival: float
    """The share of its words that is expected to stay."""


def rate(candidates: Sequence[Candidate], features: Floats, units: int) -> list[Rated]:
    """The best first. A skeleton has a head start, most of all where few units can teach a draft its grammar."""
    smallness = _SMALL_MEMORY_HEAD_START * _SMALL_MEMORY / (_SMALL_MEMORY + units)
    head_starts = [
        _HEAD_START + smallness if is_whole_skeleton(candidate) else smallness / 3 * (candidate.method == "skeleton")
        for candidate in candidates
    ]
    outputs = perceptron(load_weights(CHOICE_WEIGHTS), "choice", features)
    merits = outputs[:, 0] + head_starts
    rated = map(Rated, candidates, merits.tolist(), sigmoid(outputs[:, 1]).tolist())
    return sorted(rated, key=lambda item: -item.merit)


def is_whole_skeleton(candidate: Candidate) -> bool:
    """Whether a term, a stored phrase or a name fills each slot that differs, and nothing else differs."""
    return candidate.method == "skeleton" and candidate.evidence["slots"] == candidate.evidence["whole fillers"]


def features_of(candidates: Sequence[Candidate], query: Query, needs: Floats, usage: Usage) -> Floats:
    """The first candidate is the likeliest draft."""
    bitext, length = usage.corpus.bitext, len(query.tokens)
    sentences = Sentences.encode(usage.vocabulary, [candidate.tokens for candidate in candidates])
    sizes = sentences.lengths.clip(1)
    methods = np.array([candidate.method for candidate in candidates])
    drafts = methods == "draft"
    log_chances, scores = (
        np.array([c.evidence.get(name, 0.0) for c in candidates]) for name in ("log chance", "search score")
    )
    distances = {row: distance_vector(query.tokens, bitext.source.tokens(row)) for row in {c.base for c in candidates}}
    distance = np.array([distances[candidate.base] for candidate in candidates]).clip(max=1.5)
    fluency = [usage.target_model.log_chances(sentences, name) for name in ("key", "shape", "tag")]
    missing = np.array([_missing(candidate, needs) for candidate in candidates])
    return columns(
        *(methods == method for method in get_args(Method)),
        log_chances / sizes,
        np.log1p((scores[0] - scores).clip(0) * drafts),
        *_agreement(candidates, scores, methods),
        *distance.T,
        *(values / 4 for values in fluency),
        *(values - values[0] for values in fluency),
        np.log(sizes / (length * (len(bitext.target.words) + 1) / (len(bitext.source.words) + 1))),
        np.log(sizes / sizes[0]) * 2,
        np.log1p(missing),
        [is_whole_skeleton(candidate) for candidate in candidates],
        np.log1p([_other_numbers(candidate, query) for candidate in candidates]),
        missing / (needs.sum() + 0.5),
        *(np.log1p([c.evidence.get(name, 0.0) for c in candidates]) for name in EVIDENCE),
        *([sum(word.origin == origin for word in c.words) for c in candidates] / sizes for origin in _ORIGINS),
        [sum(word.chance for word in c.words) for c in candidates] / sizes,
        [min((word.chance for word in c.words), default=0) for c in candidates],
        [sum(word.anchor < 0 for word in c.words) for c in candidates] / sizes,
        log_chances[0] / sizes[0],
        distance[:, 1].min(),
        np.log(length) / 3,
        np.log1p(len(bitext)) / 10,
        bool(usage.target.model),
    )


def _other_numbers(candidate: Candidate, query: Query) -> int:
    """How many nouns are singular for a plural, or the reverse."""
    nouns = ((word.token, query.tokens[word.anchor]) for word in candidate.words if word.sources and word.anchor >= 0)
    return sum(a.pos == b.pos == "NOUN" and a.feature("Number") != b.feature("Number") for a, b in nouns)


def _missing(candidate: Candidate, needs: Floats) -> float:
    return float(needs.sum() - needs[list({place for word in candidate.words for place in word.sources})].sum())


def _agreement(candidates: Sequence[Candidate], scores: Floats, methods: Floats) -> list[Floats]:
    """How much typing each candidate would save if the others were the right translation."""
    codes: dict[str, str] = {}
    texts = [
        "".join(codes.setdefault(w, chr(len(codes) + 1)) for w in typed_words(text_of(c.tokens))) for c in candidates
    ]
    sizes = np.array([len(text) for text in texts]).clip(1)
    saved = (1 - process.cdist(texts, texts, scorer=Levenshtein.distance) / sizes).clip(0)
    alike = process.cdist(texts, texts, scorer=Indel.normalized_similarity)
    drafts = methods == "draft"
    voters = [np.exp((scores - scores[0]).clip(max=0) / warmth) * drafts for warmth in (0.7, 2.5)]
    voters += [np.isin(methods, ("skeleton", "repair")) * 1.0, (methods == "match") * 1.0]
    means = [table @ (weights / (weights.sum() + 1e-6)) for weights in voters for table in (saved, alike)]
    return [
        *means,
        *((mean - mean.max()) * 4 for mean in means[::2]),
        (saved == 1) @ (voters[0] / voters[0].sum()),
        saved[:, 0],
    ]
