from collections import Counter, defaultdict

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from metamorpho_tm.numeric.arrays import ranges, tally
from metamorpho_tm.numeric.tables import Counts, Postings

batches = st.lists(st.lists(st.integers(-3, 12), max_size=60), max_size=8)


@given(batches, st.randoms())
def test_counts_agree_with_a_counter_through_adding_and_forgetting(batches, random):
    counts, expected = Counts(), Counter()
    for batch in batches:
        sign = random.choice((1, 1, -1))
        counts.add(np.array(batch, np.int64), sign)
        expected.update({key: sign * count for key, count in Counter(batch).items()})
    assert counts[np.arange(-4, 14)].tolist() == [expected[key] for key in range(-4, 14)]


@given(batches)
def test_postings_keep_the_order_of_adding_and_always_sample_the_newest(batches):
    postings, expected, added = Postings(), defaultdict(list), 0
    for batch in batches:
        postings.add(np.array(batch, np.int64), added + np.arange(len(batch)))
        for value, key in enumerate(batch, added):
            expected[key].append(value)
        added += len(batch)
    keys = np.arange(-4, 14)
    values, owners = postings.sample(keys, np.full(len(keys), 3))
    for number, key in enumerate(keys.tolist()):
        assert postings[key].tolist() == expected[key]
        sampled = values[owners == number].tolist()
        assert set(expected[key][-1:]) <= set(sampled) <= set(expected[key])
        assert min(3, len(expected[key])) <= len(set(sampled)) == len(sampled) <= 6


def test_ranges_skip_empty_ones():
    assert ranges(np.array([2, 9, 7]), np.array([2, 0, 1])).tolist() == [2, 3, 7]


def test_tally_leaves_out_unwanted_values_and_repeats_wanted_ones():
    table = tally(np.array([0, 0, 1, 1]), 2, np.array([5, 5, 7, 9]), np.array([7, 5, 7]), np.array([1.0, 2, 4, 8]))
    assert table.tolist() == [[0, 3, 0], [4, 0, 4]]
