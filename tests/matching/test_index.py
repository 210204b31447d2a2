import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rapidfuzz.distance import Levenshtein

from memories import tokens
from metamorpho_tm.matching.distance import FAR, MOST_SLIGHT_DIFFERENCES, SLIGHT_COST, WEIGHTS, distance_vector
from metamorpho_tm.matching.index import Index
from metamorpho_tm.memory.bitext import Sentences
from metamorpho_tm.memory.vocabulary import Vocabulary

WORDS = tokens(
    "file/file/NOUN files/file/NOUN files/file/VERB File/file/NOUN open/open/VERB opens/open/VERB "
    "open/open/ADJ the/the/DET a/a/DET saw/see/VERB saw/saw/NOUN ././PUNCT ,/,/PUNCT"
)


def scanned_cost(query, stored):
    """The definition of the cost, on plain lists."""
    words = [[token for token in side if token.pos != "PUNCT"] for side in (query, stored)]
    levels = (lambda t: t.surface.lower(), lambda t: t.lemma, lambda t: t.pos)
    edits = [Levenshtein.distance(*(list(map(level, side)) for side in words)) for level in levels]
    written = Levenshtein.distance(*([token.surface for token in side] for side in (query, stored)))
    weighted = sum(weight * edit for weight, edit in zip(WEIGHTS.values(), edits, strict=True))
    marks = Levenshtein.distance(*([token.surface.lower() for token in side] for side in (query, stored))) - edits[0]
    marks *= min(weighted / max(len(words[0]), 1) / FAR, 1)
    return (weighted + marks) / max(len(query), 1) + SLIGHT_COST * min(written - edits[0], MOST_SLIGHT_DIFFERENCES)


@settings(deadline=None, max_examples=150)
@given(st.randoms(use_true_random=True), st.integers(0, 400), st.integers(1, 8), st.sampled_from([0.305, 0.705, 1e6]))
def test_the_index_finds_what_a_full_scan_finds(random, size, limit, max_cost):
    query, *stored = (random.choices(WORDS, k=random.randrange(10)) for _ in range(size + 1))
    allowed = np.array([random.random() < 0.9 for _ in stored], bool)
    vocabulary, index, cut = Vocabulary(), Index(), random.randint(0, size)
    for part in (stored[:cut], stored[cut:]):
        index.add(Sentences.encode(vocabulary, part))
    found = index.nearest(Sentences.encode(vocabulary, [query]), limit, allowed, max_cost)
    scanned = sorted((round(scanned_cost(query, stored[row]), 9), -row) for row in np.flatnonzero(allowed))
    expected = [(-row, pytest.approx(cost)) for cost, row in scanned if cost <= max_cost][:limit]
    assert found == expected


def test_the_vector_has_a_distance_for_each_level_over_the_query_length():
    query = tokens("opens/open/VERB the/the/DET files/file/NOUN ././PUNCT")
    stored = tokens("open/open/VERB the/the/DET red/red/ADJ door/door/NOUN ././PUNCT")
    assert distance_vector(query, stored) == (0.75, 0.5, 0.25)
