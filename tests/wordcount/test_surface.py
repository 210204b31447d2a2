import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rapidfuzz.distance import Levenshtein

from metamorpho_tm import Segment
from metamorpho_tm.wordcount.surface import SurfaceIndex, words_of


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Don't re-open (A4) – 3.5 mm.", ["don't", "re-open", "a4", "3.5", "mm"]),
        ("one<1/>two <2>th</2>ree\u00a0four", ["one", "two", "three", "four"]),
        ("PDF文件。", ["pdf", "文", "件"]),
        ("* * *", []),
    ],
)
def test_words(text, words):
    assert words_of(Segment.parse(text)) == words


texts = st.lists(st.sampled_from("abcde"), max_size=8)


@settings(deadline=None)
@given(st.lists(texts, max_size=200), st.lists(st.sampled_from("abcdez"), max_size=8))
def test_the_best_score_is_that_of_a_full_scan(stored, query):
    lengths = [max(len(text), len(query), 1) for text in stored]
    scores = [100 * (n - Levenshtein.distance(text, query)) // n for text, n in zip(stored, lengths, strict=True)]
    best = max(scores, default=0) if query else 0
    assert SurfaceIndex(stored).best_score(query) == (min(best, 99) if best >= 50 else 0)


def test_the_best_match_is_found_behind_many_that_share_more_words():
    query = list("abcdefgh")
    decoys = [[*reversed(query), str(number)] for number in range(500)]
    assert SurfaceIndex([*decoys, list("abcdefxy")]).best_score(query) == 75
