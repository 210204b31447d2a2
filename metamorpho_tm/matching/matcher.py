"""Finds the stored units nearest to a segment, whether or not they have been analysed yet."""

from dataclasses import dataclass

import numpy as np

from metamorpho_tm.analysis.tokens import Tokens
from metamorpho_tm.languages.language import Language
from metamorpho_tm.matching.distance import SLIGHT_COST, costs, distance_vector, levels_of, score_of
from metamorpho_tm.matching.index import Index, Match
from metamorpho_tm.memory.bitext import Bitext, Sentences
from metamorpho_tm.memory.corpus import Corpus
from metamorpho_tm.memory.derived import Derived
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.numeric.arrays import Bools, Ints
from metamorpho_tm.text.segment import Segment

_SURFACE_CANDIDATES = 4
"""For each match wanted, so many unanalysed units are found by their surface and then analysed."""


@dataclass(frozen=True, slots=True)
class FuzzyMatch:
    unit: Unit
    cost: float
    distance: tuple[float, float, float]

    @property
    def score(self) -> int:
        return score_of(self.cost)


class CorpusIndex:
    def __init__(self, corpus: Corpus) -> None:
        self.corpus = corpus
        self.index = Index()
        corpus.teach(self)

    def learn(self, units: Bitext, sign: int) -> None:
        if sign > 0:
            self.index.add(units.source)

    def nearest(self, tokens: Tokens, limit: int, max_cost: float = 1e6) -> list[Match]:
        query = Sentences.encode(self.corpus.vocabulary, [tokens])
        return self.index.nearest(query, limit, self.corpus.alive, max_cost)


class Matcher:
    def __init__(self, derived: Derived, aligned: CorpusIndex, language: Language) -> None:
        self._store, self._derived, self._aligned, self._language = derived.store, derived, aligned, language
        self._vocabulary = derived.vocabulary
        self._waiting = Index()
        self._waiting_ids: Ints = np.zeros(0, np.int64)
        self._still_waiting: Bools = np.zeros(0, bool)
        self.refresh()

    def refresh(self) -> None:
        """Takes in the units that are not in the corpus yet, by their bare tokens."""
        waiting = np.array(self._derived.unaligned_ids(), np.int64)
        if len(new := np.setdiff1d(waiting, self._waiting_ids)):
            sources = self._store.sources(new.tolist())
            self._waiting.add(Sentences.encode(self._vocabulary, list(map(self._language.tokenize, sources.values()))))
            self._waiting_ids = np.concatenate((self._waiting_ids, np.array(list(sources), np.int64)))
        self._still_waiting = np.isin(self._waiting_ids, waiting)

    def nearest(self, segment: Segment, tokens: Tokens, limit: int, min_score: int) -> list[FuzzyMatch]:
        """The best first. Of two that are as near, the one that a person confirmed."""
        corpus = self._aligned.corpus
        max_cost = 1 - min_score / 100 if min_score > 0 else 1e6
        found = {
            int(corpus.units[row]): (cost, corpus.bitext.source.tokens(row))
            for row, cost in self._aligned.nearest(tokens, 2 * limit, max_cost)
        }
        units = [unit for unit in map(self._store.unit, found) if unit]
        if self._still_waiting.any():
            unaligned = self._nearest_waiting(segment, limit)
            sources = self._language.analyse([unit.source for unit in unaligned])
            query, stored = (levels_of(Sentences.encode(self._vocabulary, side)) for side in ([tokens], sources))
            for unit, cost, source in zip(unaligned, costs(query, stored).tolist(), sources, strict=True):
                if unit.id not in found:
                    found[unit.id] = cost, source
                    units.append(unit)
        matches = [
            FuzzyMatch(
                unit, found[unit.id][0] + _tag_cost(segment, unit.source), distance_vector(tokens, found[unit.id][1])
            )
            for unit in units
        ]
        matches.sort(key=lambda match: (match.cost, not match.unit.confirmed))
        return [match for match in matches if match.score >= min_score][:limit]

    def _nearest_waiting(self, segment: Segment, limit: int) -> list[Unit]:
        bare = Sentences.encode(self._vocabulary, [self._language.tokenize(segment)])
        rows = [match.row for match in self._waiting.nearest(bare, _SURFACE_CANDIDATES * limit, self._still_waiting)]
        return [unit for unit in map(self._store.unit, self._waiting_ids[rows].tolist()) if unit]


def _tag_cost(query: Segment, stored: Segment) -> float:
    return SLIGHT_COST * ([tag.kind for tag in query.tags] != [tag.kind for tag in stored.tags])
