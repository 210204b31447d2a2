"""A lexicon learned from the beads of the last pass."""

from collections.abc import Sequence

import numpy as np

from metamorpho_tm.beads.bead import Bead
from metamorpho_tm.beads.evidence import Tile, spans_of
from metamorpho_tm.beads.token_scores import Counterparts, TokenScorer
from metamorpho_tm.beads.tokens import Tokens
from metamorpho_tm.numeric.arrays import Floats, Ints, ranges, starts_of

_LEAST_CONFIDENCE = 0.5
_MOST_PAIRS = 3_000_000
_MOST_PAIRS_IN_BEAD = 20_000
_ROUNDS = 5
_DISCOUNT = 0.3
_PRIOR_OCCURRENCES = 1.0
_DIAGONAL = 3.0
_UNLINKED = 0.002
# Keeps a rare word from being taken for the translation of all around it.
_DAMPING = 5


class Lexicon:
    """A tile is scored without what its own beads taught, or every mistake of the last pass would confirm itself."""

    def __init__(self, tokens: Sequence[Tokens], lengths: Sequence[Floats]) -> None:
        self._tokens = tokens
        self._scorer = TokenScorer(tokens, lengths)
        self._lesson: _Lesson | None = None

    def scores(self, tile: Tile) -> Floats:
        return self._scorer.scores(tile, self._lesson.without(tile.segments(0))) if self._lesson else tile.zeros()

    def learn(self, beads: Sequence[Bead]) -> None:
        sure = [bead for bead in beads if bead.confidence >= _LEAST_CONFIDENCE]
        source, target = (tokens.within(*spans_of(sure, side))[1] for side, tokens in enumerate(self._tokens))
        pairs = source * target
        usable = np.flatnonzero((pairs > 0) & (pairs <= _MOST_PAIRS_IN_BEAD))
        chosen = usable[:: int(pairs[usable].sum()) // _MOST_PAIRS + 1]
        self._lesson = _Lesson(self._tokens, [sure[place] for place in chosen]) if len(chosen) else None


class _Lesson:
    """How often each pair of words is linked in these beads, and which bead gave which links."""

    def __init__(self, tokens: Sequence[Tokens], beads: Sequence[Bead]) -> None:
        count = len(tokens[0].counts)
        self._spans = spans_of(beads, 0)
        self._words, sizes = zip(
            *(each.within(*spans_of(beads, side)) for side, each in enumerate(tokens)), strict=True
        )
        self._starts = [starts_of(each) for each in sizes]
        self._occurrences = [np.bincount(words, minlength=count) for words in self._words]
        owners = np.repeat(np.arange(len(beads)), sizes[0])
        source = np.repeat(np.arange(len(owners)), sizes[1][owners])
        target = ranges(self._starts[1][owners], sizes[1][owners])
        keys, pairs = np.unique(self._words[0][source] * count + self._words[1][target], return_inverse=True)
        ids = np.divmod(keys, count)
        nearness = np.exp(-_DIAGONAL * np.abs(_positions(sizes[0])[source] - _positions(sizes[1])[target]))
        links = _links((source, target), pairs, ids, self._occurrences, nearness)
        totals = np.bincount(pairs, links)
        kept = totals > _DISCOUNT
        self._ids, self._totals = [each[kept] for each in ids], totals[kept]
        used = kept[pairs]
        self._pairs, self._links = (np.cumsum(kept) - 1)[pairs[used]], links[used]
        self._link_starts = owners[source[used]].searchsorted(np.arange(len(beads) + 1))

    def without(self, segments: range) -> Counterparts:
        """What the beads teach that hold none of these source segments."""
        first = self._spans[1].searchsorted(segments.start, "right")
        end = max(first, self._spans[0].searchsorted(segments.stop))
        own = slice(self._link_starts[first], self._link_starts[end])
        totals = self._totals - np.bincount(self._pairs[own], self._links[own], len(self._totals)) - _DISCOUNT
        kept = np.flatnonzero(totals > 0)
        ids, chances = [each[kept] for each in self._ids], []
        for paired, words, starts, occurrences in zip(ids, self._words, self._starts, self._occurrences, strict=True):
            elsewhere = occurrences - np.bincount(words[starts[first] : starts[end]], minlength=len(occurrences))
            chances.append(totals[kept] / (elsewhere[paired] + _PRIOR_OCCURRENCES))
        return Counterparts(ids, chances)


def _positions(sizes: Ints) -> Floats:
    """Of each word in its bead, from 0 to 1."""
    positions: Floats = (ranges(np.zeros_like(sizes), sizes) + 0.5) / np.repeat(sizes, sizes)
    return positions


def _links(
    places: Sequence[Ints], pairs: Ints, ids: Sequence[Ints], occurrences: Sequence[Ints], nearness: Floats
) -> Floats:
    """The chance of a link for each two words that share a bead: IBM model 1 both ways, counting what both agree on."""
    links = nearness / np.sqrt(
        np.bincount(places[0], nearness)[places[0]] * np.bincount(places[1], nearness)[places[1]]
    )
    for _ in range(_ROUNDS):
        totals = np.bincount(pairs, links)
        agreed = np.ones(len(pairs))
        for side in (0, 1):
            weights = (totals / (occurrences[1 - side][ids[1 - side]] + _DAMPING))[pairs] * nearness
            agreed *= weights / (np.bincount(places[side], weights) + _UNLINKED)[places[side]]
        links = np.sqrt(agreed)
    return agreed
