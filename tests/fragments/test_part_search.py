from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rapidfuzz.distance import Levenshtein

from metamorpho_tm.analysis.tokens import Token
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.fragments.index import FragmentIndex
from metamorpho_tm.fragments.parts import WORDS_PER_EDIT, Comparer, Tolerance
from metamorpho_tm.memory.bitext import Bitext, Sentences
from metamorpho_tm.memory.corpus import Corpus
from metamorpho_tm.memory.vocabulary import Vocabulary

# Few words, so that they repeat; "0" is a stop word.
SENTENCES = st.text("0abcd", max_size=16)
TOLERANCES = st.builds(Tolerance, st.integers(2, 5), st.integers(0, 4))


def encoded(vocabulary, texts):
    return Sentences.encode(vocabulary, [[Token(c, c, "DET" if c == "0" else "NOUN") for c in text] for text in texts])


def by_definition(query, stored, tolerance):
    """Tries every part against every part."""
    for i, end in combinations(range(len(query) + 1), 2):
        for j, stop in combinations(range(len(stored) + 1), 2):
            a, b = query[i:end], stored[j:stop]
            if min(len(a), len(b)) < tolerance.min_length or a[0] != b[0] or a[-1] != b[-1]:
                continue
            grows = (i and j and query[i - 1] == stored[j - 1]) or query[end : end + 1] == (
                stored[stop : stop + 1] or 0
            )
            distance = Levenshtein.distance(a, b)
            if not grows and distance <= tolerance.distance and distance * WORDS_PER_EDIT < max(len(a), len(b)):
                yield i, end, j, stop, distance


@settings(max_examples=250, deadline=None)
@given(
    SENTENCES, st.lists(SENTENCES, max_size=4), st.lists(SENTENCES, min_size=1, max_size=3), TOLERANCES, st.booleans()
)
def test_the_filters_lose_no_match_while_units_come_and_go(query, first, later, tolerance, removing):
    vocabulary = Vocabulary()
    old, new = (Bitext.unaligned(side, side) for side in (encoded(vocabulary, first), encoded(vocabulary, later)))
    corpus = Corpus(np.arange(len(first)), old)
    index = corpus.teach(FragmentIndex(corpus))
    corpus.append(len(first) + np.arange(len(later)), new)
    if removing:
        corpus.remove(np.array([0]))
    query = query.replace("0", "")
    found = index.matches(encoded(vocabulary, [query])["lemma"], tolerance)
    living = [(row, text.replace("0", "")) for row, text in enumerate(first + later) if corpus.alive[row]]
    scanned = sorted((row, *match) for row, text in living for match in Comparer(query, tolerance).matches(text))
    assert sorted(map(tuple, found.tolist())) == scanned
    assert scanned == sorted((row, *match) for row, text in living for match in by_definition(query, text, tolerance))


@pytest.mark.parametrize("stored", ["xabcZdy", "abZcd", "aZcd", "abZd", "acde"])
def test_one_word_may_be_added_changed_or_missing(stored):
    assert [match[-1] for match in Comparer("abcde", Tolerance(4, 1)).matches(stored)] == [1]


@pytest.mark.parametrize("options", [{"min_length": 1}, {"distance": -1}, {"distance": 6}])
def test_an_impossible_tolerance_is_refused(options):
    with pytest.raises(MetaMorphoError, match="fragment"):
        Tolerance(**options)
