"""Vectors for words that stand alone."""

from collections.abc import Sequence

from metamorpho_tm.encoder.vectors import Counter, Encoder, unit_length
from metamorpho_tm.numeric.arrays import Floats

_UNRELATED = (
    "river justice hammer sleep yellow doctor quickly bread engine music winter borrow narrow village number anger "
    "window explain metal holiday bird contract heavy shoulder language throw market ancient paper storm choose button"
).split()


def word_vectors(encoder: Encoder, words: Sequence[str], count: Counter | None = None) -> Floats:
    """Less what any word has in common with any other, so that unrelated words have a cosine near 0."""
    return unit_length(encoder.meanings(words, count) - encoder.meanings(_UNRELATED).mean(axis=0))
