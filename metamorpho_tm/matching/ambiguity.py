"""The paper's second strategy for ambiguity: two tokens agree on a level when any of their readings do."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from metamorpho_tm.analysis.readings import Readings
from metamorpho_tm.analysis.tokenizer import is_word
from metamorpho_tm.analysis.tokens import Tokens
from metamorpho_tm.numeric.arrays import Ints

Level = Sequence[frozenset[str]]
"""What each token may be."""


def edits(query: Tokens, stored: Sequence[Tokens], readings: Readings) -> Ints:
    """Two rows, of the edit distance on lemma and on part of speech, with a column for each stored sentence."""
    asked, others = [readings(token) for token in query], [[readings(token) for token in each] for each in stored]
    rows = [
        distances([token[level] for token in asked], [[token[level] for token in each] for each in others])
        for level in (0, 1)
    ]
    return np.array(rows, np.int32)


def word_edits(query: Tokens, stored: Sequence[Tokens], readings: Readings) -> Ints:
    """`edits` without punctuation and signs, as ranking counts them."""
    asked, *others = ([token for token in each if is_word(token.surface)] for each in (query, *stored))
    return edits(asked, others, readings)


def distances(query: Level, stored: Sequence[Level]) -> list[int]:
    """Agreement is not transitive, so tokens cannot be coded as characters for rapidfuzz.

    Myers's algorithm holds a column of the table in two integers, and asks only which places a token agrees with.
    """
    if not query:
        return [len(sentence) for sentence in stored]
    places: defaultdict[str, int] = defaultdict(int)
    for place, values in enumerate(query):
        for value in values:
            places[value] |= 1 << place
    every, found = (1 << len(query)) - 1, []
    for sentence in stored:
        rising, falling = every, 0
        for values in sentence:
            agreeing = falling
            for value in values:
                agreeing |= places[value]
            level = (((agreeing & rising) + rising) ^ rising) | agreeing
            up, down = (falling | ~(level | rising)) << 1 | 1, (rising & level) << 1
            rising, falling = (down | ~(level | up)) & every, up & level & every
        found.append(len(sentence) + rising.bit_count() - falling.bit_count())
    return found
