"""Scores beads by the tokens of one side that find a counterpart on the other."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from metamorpho_tm.beads.evidence import Tile, running_sums, span_sums
from metamorpho_tm.beads.tokens import Tokens
from metamorpho_tm.numeric.arrays import Floats, Ints

_MOST_CERTAIN = 0.95


@dataclass(frozen=True, slots=True)
class Counterparts:
    """Pairs of tokens. Each field has the source's values first and then the target's."""

    ids: Sequence[Ints]
    chances: Sequence[Floats]
    """That an occurrence of this side's token is rendered by the other side's."""


class TokenScorer:
    """A token counts for a bead as far as its counterpart is rare, and against it as far as one was to be expected."""

    def __init__(self, tokens: Sequence[Tokens], lengths: Sequence[Floats]) -> None:
        self._tokens = tokens
        self._shares = [running_sums(each / each.sum()) for each in lengths]

    def scores(self, tile: Tile, pairs: Counterparts) -> Floats:
        scores = tile.zeros()
        if not len(pairs.ids[0]):
            return scores
        found = [self._tokens[side].of(tile.segments(side)) for side in (0, 1)]
        present = np.ones(len(pairs.ids[0]), bool)
        for tokens, (ids, _), paired in zip(self._tokens, found, pairs.ids, strict=True):
            seen = np.zeros(len(tokens.counts), bool)
            seen[ids] = True
            present &= seen[paired]
        for side in (0, 1):
            self._add(scores, tile, side, pairs, np.flatnonzero(present), found)
        return scores

    def _add(
        self, scores: Floats, tile: Tile, side: int, pairs: Counterparts, present: Ints, found: list[tuple[Ints, Ints]]
    ) -> None:
        """Adds half of what this side's tokens say, since the other side's say much the same."""
        other = 1 - side
        (ids, owners), segments = found[side], tile.segments(side)
        rendered = np.bincount(pairs.ids[side], pairs.chances[side], len(self._tokens[side].counts))
        missed = 1 - np.minimum(rendered[ids], _MOST_CERTAIN)
        if_all_missed = running_sums(np.bincount(owners, np.log(missed), len(segments))).astype(np.float32)
        matched, support = self._support(tile, side, pairs, present, found)
        support /= missed[matched]
        # The matched tokens before each segment.
        before = owners[matched].searchsorted(np.arange(len(segments) + 1))
        ends, other_ends = tile.ends(side) - segments.start, tile.ends(other)
        for other_size in tile.sizes(other):
            share = np.maximum(span_sums(self._shares[other], other_ends, other_size), 1e-12).astype(np.float32)
            ratios = span_sums(support, other_ends - tile.segments(other).start, other_size).T / share
            running = (running_sums(np.log1p(ratios))[before] + if_all_missed[:, None]) / 2
            for own, shape in zip(scores, tile.shapes, strict=True):
                if shape[other] == other_size:
                    sums = span_sums(running, ends, shape[side])
                    own += sums.T if side else sums

    def _support(
        self, tile: Tile, side: int, pairs: Counterparts, present: Ints, found: list[tuple[Ints, Ints]]
    ) -> tuple[Ints, Floats]:
        """This side's tokens that have counterparts in the tile, and their weights, summed along the other side."""
        other = 1 - side
        own_ids, own_places = np.unique(pairs.ids[side][present], return_inverse=True)
        other_ids, other_places = np.unique(pairs.ids[other][present], return_inverse=True)
        weights = np.zeros((len(other_ids), len(own_ids)), np.float32)
        occurrences = self._tokens[other].counts[pairs.ids[other][present]]
        weights[other_places, own_places] = pairs.chances[side][present] / occurrences
        (ids, _), (others, owners) = found[side], found[other]
        matched, matching = np.flatnonzero(np.isin(ids, own_ids)), np.isin(others, other_ids)
        held = np.zeros((len(tile.segments(other)), len(other_ids)), np.float32)
        np.add.at(held, (owners[matching], other_ids.searchsorted(others[matching])), 1)
        return matched, running_sums(held @ weights)[:, own_ids.searchsorted(ids[matched])]
