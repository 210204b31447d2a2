"""Tokens that a translation keeps as they are: numbers, tags, names and cognates."""

from collections.abc import Sequence

import numpy as np

from metamorpho_tm.beads.bead import Bead
from metamorpho_tm.beads.evidence import Tile, spans_of
from metamorpho_tm.beads.token_scores import Counterparts, TokenScorer
from metamorpho_tm.beads.tokens import Tokens
from metamorpho_tm.numeric.arrays import Floats

_FIRST_RATE = 0.5
_PRIOR_OCCURRENCES = 4


class SharedTokens:
    def __init__(self, tokens: Sequence[Tokens], lengths: Sequence[Floats]) -> None:
        self._tokens = tokens
        self._scorer = TokenScorer(tokens, lengths)
        self._most = np.minimum(tokens[0].counts, tokens[1].counts)
        self._ids = np.flatnonzero(self._most)
        chances = [_FIRST_RATE * self._most[self._ids] / each.counts[self._ids] for each in tokens]
        self._pairs = Counterparts((self._ids, self._ids), chances)

    def scores(self, tile: Tile) -> Floats:
        return self._scorer.scores(tile, self._pairs)

    def learn(self, beads: Sequence[Bead]) -> None:
        """How often each token is kept. That tells a name from two words that only look alike."""
        count, seen, placed = len(self._most), [], []
        if not len(self._ids):
            return
        for side, tokens in enumerate(self._tokens):
            ids, sizes = tokens.within(*spans_of(beads, side))
            seen.append(np.bincount(ids, minlength=count)[self._ids])
            placed.append(np.unique(np.repeat(np.arange(len(beads)), sizes) * count + ids, return_counts=True))
        both, left, right = np.intersect1d(placed[0][0], placed[1][0], assume_unique=True, return_indices=True)
        kept = np.bincount(both % count, np.minimum(placed[0][1][left], placed[1][1][right]), count)[self._ids]
        possible = np.minimum(*seen)
        rate = ((kept / np.maximum(possible, 1)).sum() + _PRIOR_OCCURRENCES * _FIRST_RATE) / (
            np.count_nonzero(possible) + _PRIOR_OCCURRENCES
        )
        chances = [
            (kept + _PRIOR_OCCURRENCES * rate * self._most[self._ids] / tokens.counts[self._ids])
            / (occurrences + _PRIOR_OCCURRENCES)
            for tokens, occurrences in zip(self._tokens, seen, strict=True)
        ]
        self._pairs = Counterparts((self._ids, self._ids), chances)
