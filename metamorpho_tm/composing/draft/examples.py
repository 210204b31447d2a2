"""Examples: stored source words that are like the words of a new segment, each with a weight for its likeness."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from rapidfuzz.distance import Levenshtein, Prefix

from metamorpho_tm.composing.draft.anchors import OFFSETS, OUTCOMES
from metamorpho_tm.composing.draft.surroundings import COLUMN, surroundings
from metamorpho_tm.composing.draft.usage import SEARCHES, Usage, search_keys
from metamorpho_tm.matching.index import Match
from metamorpho_tm.memory.bitext import Sentences
from metamorpho_tm.memory.vocabulary import POS_ID
from metamorpho_tm.numeric.arrays import Bools, Floats, Ints, columns, key_of, ranges, starts_of
from metamorpho_tm.numeric.network import Weights, perceptron

GUIDES = 8
"""So many near units always give examples."""
_PARTNER_COLUMNS = [COLUMN.get(f"lemma{by:+}", COLUMN[f"form{by:+}"]) for by in OFFSETS]
_SIDE_COLUMNS = [[COLUMN[f"form{side * by:+}"] for by in (1, 2, 3)] for side in (-1, 1)]
_POS_GROUPS = np.array([POS_ID[pos] for pos in ("NOUN", "VERB", "ADJ", "PROPN", "ADP", "NUM", "X")])


@dataclass(frozen=True, slots=True)
class Guide:
    """A near unit, with the position in it that each word of the segment answers to, or -1."""

    row: int
    likeness: float
    positions: Ints


class Examples:
    """Sorted by `places`, the places in the segment of the words that they are examples of."""

    def __init__(
        self, usage: Usage, query: Sentences, near: Sequence[Match], fragments: Sequence[tuple[int, int]] = ()
    ) -> None:
        self.usage, self.query, self.length = usage, query, len(query.words)
        self.around = surroundings(query)
        self.frequencies = usage.source_lemmas[key_of(query["lemma"])]
        stored = usage.corpus.bitext.source
        self.guides = [Guide(row, max(0.05, 1 - cost), _counterparts(query, stored, row)) for row, cost in near]
        most = np.repeat(list(SEARCHES.values()), self.length)
        positions, owners = usage.examples.sample(search_keys(self.around).ravel(), most)
        self._guided = [(np.flatnonzero(g.positions >= 0) << 32) | g.positions[g.positions >= 0] for g in self.guides]
        in_fragments = np.array([place << 32 | position for place, position in fragments], np.int64)
        pairs = np.unique(np.concatenate((((owners % self.length) << 32) | positions, in_fragments, *self._guided)))
        self._pairs = pairs[usage.corpus.alive[stored.rows[pairs & 0xFFFFFFFF]]]
        self.places: Ints = self._pairs >> 32
        self.positions: Ints = self._pairs & 0xFFFFFFFF
        self.rows: Ints = stored.rows[self.positions]
        self.same: Bools = usage.anchored.surroundings[self.positions] == self.around[self.places]
        self.same_partners: Bools = self.same[:, _PARTNER_COLUMNS]

    @cached_property
    def of_same_word(self) -> Bools:
        """Compares whole ids, since these examples supply the words of the translation."""
        stored = self.usage.corpus.bitext.source
        lemma, form = (stored[name][self.positions] == self.query[name][self.places] for name in ("lemma", "form"))
        same: Bools = lemma | form
        return same

    @cached_property
    def related(self) -> Bools:
        """Only the word itself, or one of its family, can tell how it is translated."""
        related, strings = self.of_same_word.copy(), self.usage.vocabulary.strings
        others = np.flatnonzero(self.same[:, COLUMN["stem"]] & ~related)
        lemmas = (
            self.query["lemma"][self.places[others]],
            self.usage.corpus.bitext.source["lemma"][self.positions[others]],
        )
        related[others] = [
            _are_kin(strings[a], strings[b]) for a, b in zip(*(ids.tolist() for ids in lemmas), strict=True)
        ]
        return related

    def features(self) -> Floats:
        anchored, bitext, at = self.usage.anchored, self.usage.corpus.bitext, self.positions
        likeness, guided = np.zeros(len(self.usage.corpus.alive), np.float32), np.zeros(len(at), np.float32)
        for guide in self.guides:
            likeness[guide.row] = guide.likeness
        if self.guides:
            guided = np.isin(self._pairs, np.concatenate(self._guided)) * likeness[self.rows]
        partners, lengths = anchored.partners[at], bitext.source.lengths[self.rows]
        peers = np.bincount(self.places, self.of_same_word, self.length)
        own = columns(
            *self._overlap(),
            likeness[self.rows],
            guided,
            *(self.same[:, side].cumprod(axis=1).sum(axis=1) / 3 for side in _SIDE_COLUMNS),
            (partners & self.same_partners).any(axis=1),
            (partners & ~self.same_partners).any(axis=1),
            anchored.landing[at] < 0,
            anchored.counts[at] == 0,
            anchored.counts[at].clip(max=5) / 3,
            np.abs(np.log(lengths / self.length)),
            np.log(lengths) / 3,
            np.abs(np.log(bitext.target.lengths[self.rows].clip(1) / lengths)),
            (np.log1p(self.frequencies) / 6)[self.places],
            (np.log1p(peers) / 4)[self.places],
            np.log1p(len(self.usage.corpus.alive)) / 10,
            *(self.query[name][self.places] for name in ("content", "is_word", "capital")),
            self.query.places[self.places] == 0,
        )
        return np.concatenate(
            (self.same, own, self.query["pos"][self.places, None] == _POS_GROUPS), axis=1, dtype=np.float32
        )

    def weigh(self, weights: Weights) -> dict[str, Floats]:
        """For each of `OUTCOMES`, the chance that the word will fare as in each example. The rest is for none."""
        odds = np.exp(perceptron(weights, "examples", self.features()).clip(-20, 20))
        shares = (column / (np.bincount(self.places, column, self.length) + 1)[self.places] for column in odds.T)
        return dict(zip(OUTCOMES, shares, strict=True))

    def _overlap(self) -> tuple[Floats, Floats]:
        """The rare words that an example's unit shares with the segment, as a part of the one and of the other."""
        stored = self.usage.corpus.bitext.source
        rarity = np.log((len(stored) + 2) / (self.frequencies + 1)).clip(0.1)
        by_lemma = np.zeros(len(self.usage.vocabulary.strings), np.float32)
        by_lemma[self.query["lemma"]] = rarity
        rows, row_of = np.unique(self.rows, return_inverse=True)
        lengths = stored.lengths[rows]
        sums = np.concatenate(
            ([0], np.cumsum(by_lemma[stored["lemma"][ranges(stored.starts[rows], lengths)]], dtype=float))
        )
        shared = np.diff(sums[starts_of(lengths)])
        others = (shared[row_of] - rarity[self.places] * self.same[:, COLUMN["lemma"]]).clip(0)
        return (others / rarity.sum()).clip(max=1), (shared / lengths / rarity.mean()).clip(max=1.5)[row_of]


def _are_kin(first: str, second: str) -> bool:
    """Like "economy" and "economic", and unlike "election" and "electricity"."""
    return Prefix.similarity(first, second) >= max(5, min(len(first), len(second)) - 2)


def _counterparts(query: Sentences, stored: Sentences, row: int) -> Ints:
    start, end = stored.starts[row : row + 2]
    positions = np.full(len(query.words), -1)
    for tag, a, b, c, d in Levenshtein.opcodes(query["lemma"].tolist(), stored["lemma"][start:end].tolist()):
        if tag in ("equal", "replace"):
            positions[a:b] = np.arange(start + c, start + d)
    # A word that has moved answers to itself, not to what took its place.
    same = query["lemma"][:, None] == stored["lemma"][start:end]
    moved = (same.sum(axis=1) == 1) & query["content"]
    return np.where(moved, start + same.argmax(axis=1), positions) if end > start else positions
