from collections import defaultdict

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from metamorpho_tm.extraction.repeats import find_repeats, outermost


def repeats(sentences, longest=4):
    """The symbol 0 is a punctuation mark."""
    symbols = np.array([symbol for sentence in sentences for symbol in sentence])
    rows = np.repeat(np.arange(len(sentences)), [len(sentence) for sentence in sentences])
    return symbols, rows, find_repeats(symbols, rows, symbols != 0, longest, 2)[0]


@given(st.lists(st.lists(st.integers(0, 3), min_size=1, max_size=8), min_size=1, max_size=6))
def test_the_repeats_are_those_of_a_plain_count(sentences):
    symbols, rows, found = repeats(sentences)
    expected, got = defaultdict(list), defaultdict(list)
    for start in range(len(symbols)):
        for end in range(start + 1, min(start + 4, len(symbols)) + 1):
            if rows[start] == rows[end - 1] and symbols[start:end].all():
                expected[tuple(symbols[start:end])].append((start, end - start))
    for expression, start, length in zip(found.expression, found.start, found.length, strict=True):
        got[expression].append((start, length))
    assert sorted(got.values()) == sorted(places for places in expected.values() if len(places) > 1)


def test_a_longer_expression_takes_its_words_first():
    symbols, _, found = repeats([[1, 2, 3], [1, 2, 3], [2, 3, 4]])
    left = found.select(outermost(found, len(symbols)))
    assert sorted(zip(left.start, left.length, strict=True)) == [(0, 3), (3, 3), (6, 2)]
