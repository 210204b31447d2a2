"""Votes: how much each target word of each example speaks for its form, its lemma and its tag."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from metamorpho_tm.composing.draft.examples import Examples
from metamorpho_tm.numeric.arrays import Floats, Ints, ranges


@dataclass(frozen=True)
class Votes:
    """One for each target word of each example."""

    examples: Ints
    places: Ints
    positions: Ints
    """In the targets of the corpus."""
    inserted: Ints
    first: Ints
    last: Ints
    """Whether it is the first, and the last, of the words that share its anchor."""
    for_word: Floats
    for_lemma: Floats
    for_tag: Floats


def votes_of(examples: Examples, weights: Mapping[str, Floats]) -> Votes:
    usage = examples.usage
    counts = usage.anchored.counts[examples.positions]
    owner = np.repeat(np.arange(len(counts)), counts)
    places = usage.anchored.by_anchor[ranges(usage.anchor_starts[examples.positions], counts)]
    positions = usage.corpus.bitext.target.starts[examples.rows][owner] + places
    inserted = usage.anchored.inserted[positions]
    related = examples.related[owner]
    function_word = ~usage.corpus.bitext.target["content"][positions]
    for_word = np.where(
        inserted, weights["inserted"][owner] * (related | function_word), weights["form"][owner] * related
    )
    for_lemma = np.where(inserted, for_word, weights["lemma"][owner] * related)
    change = np.diff(owner, prepend=-1, append=-1) != 0
    ends = change[:-1], change[1:]
    return Votes(
        owner,
        examples.places[owner],
        positions,
        inserted,
        *ends,
        for_word,
        for_lemma,
        weights["tag"][owner] * ~inserted,
    )
