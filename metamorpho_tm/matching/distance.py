"""How far two segments are apart: the paper's vector, and the cost by which matches are ranked."""

import math
from collections.abc import Sequence
from typing import AnyStr

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from metamorpho_tm.analysis.readings import Readings
from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Tokens
from metamorpho_tm.matching import ambiguity
from metamorpho_tm.memory.bitext import Sentences
from metamorpho_tm.numeric.arrays import Floats, Ints

WEIGHTS = {"form": 0.4, "lemma": 0.5, "pos": 0.1}
SLIGHT_COST = 0.01
"""For each difference in letter case, punctuation or spacing."""
MOST_SLIGHT_DIFFERENCES = 4
FAR = 0.3
"""Where this share of the words differs, a punctuation mark costs as much as a word; where none does, only a little."""

Levels = list[list[str]]
"""Sentences with a character a token: the words on each level of `WEIGHTS`, then all tokens folded, and as written."""
LEVELS = len(WEIGHTS) + 2

_CHARACTERS = 0x110000


def distance_vector(query: Tokens, stored: Tokens, readings: Readings | None = None) -> tuple[float, float, float]:
    """The edit distance on surface, lemma and part of speech, each divided by the length of the query."""
    sides = [([fold(t.surface) for t in s], [fold(t.lemma) for t in s], [t.pos for t in s]) for s in (query, stored)]
    surface, lemma, pos = (Levenshtein.distance(a, b) / max(len(query), 1) for a, b in zip(*sides, strict=True))
    if readings:
        lemma, pos = (ambiguity.edits(query, [stored], readings)[:, 0] / max(len(query), 1)).tolist()
    return surface, lemma, pos


def levels_of(sentences: Sentences) -> Levels:
    words = sentences["is_word"].astype(bool)
    counts = np.bincount(sentences.rows[words], minlength=len(sentences))
    written = 2 * sentences["surface"] + sentences.spaced
    whole = (_strings(ids, sentences.lengths) for ids in (sentences["form"], written))
    return [*(_strings(sentences[name][words], counts) for name in WEIGHTS), *whole]


def costs(
    query: Sequence[Sequence[AnyStr]], stored: Sequence[Sequence[AnyStr]], word_edits: Ints | None = None
) -> Floats:
    """The cost of each stored sentence for the one sentence of the query.

    `word_edits` take the place of those on lemma and part of speech.
    """
    edits = [
        process.cdist(a, b, scorer=Levenshtein.distance, dtype=np.int32)[0] for a, b in zip(query, stored, strict=True)
    ]
    if word_edits is not None:
        edits[1:3] = word_edits
    slight = np.minimum(edits[-1] - edits[0], MOST_SLIGHT_DIFFERENCES)
    weighted = sum(weight * edit for weight, edit in zip(WEIGHTS.values(), edits, strict=False))
    marks = (edits[-2] - edits[0]) * np.minimum(weighted / max(len(query[0][0]), 1) / FAR, 1)
    total: Floats = np.round((weighted + marks) / max(len(query[-1][0]), 1) + SLIGHT_COST * slight, 9)
    return total


def least_costs(weighted: Floats, marks: Floats, form_weight: float, words: int, tokens: int) -> Floats:
    """A lower bound on the cost, from one on the weighted word edits and on how many more edits all tokens need.

    Each of those further edits is either one of a mark, or one more of a word, which costs `form_weight`.
    """
    marks, size = marks.clip(0), max(tokens, 1)
    as_marks = marks * np.minimum(weighted / (max(words, 1) * FAR), 1)
    as_marks += SLIGHT_COST * size * np.minimum(marks, MOST_SLIGHT_DIFFERENCES)
    bounds: Floats = (weighted + np.minimum(as_marks, form_weight * marks)) / size
    return bounds


def score_of(cost: float) -> int:
    """Never 100, which is kept for identical segments."""
    return max(0, min(99, math.floor(100 * (1 - cost) + 1e-6)))


def _strings(ids: Ints, lengths: Ints) -> list[str]:
    text = (ids.astype("<u4") % _CHARACTERS).astype("<u4").tobytes().decode("utf-32-le", "surrogatepass")
    ends = np.cumsum(lengths).tolist()
    return [text[start:end] for start, end in zip([0, *ends], ends, strict=False)]
