"""Finds the stored units nearest to a segment, whether or not they have been analysed yet."""

from dataclasses import dataclass

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from metamorpho_tm.analysis.tokenizer import typed_words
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

_LEAST_COMPARED = 10
_NEARLY_IDENTICAL = 90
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
        """The best first."""
        corpus = self._aligned.corpus
        max_cost = 1 - min_score / 100 if min_score > 0 else 1e6
        found = {
            int(corpus.units[row]): (cost, corpus.bitext.source.tokens(row))
            for row, cost in self._aligned.nearest(tokens, max(2 * limit, _LEAST_COMPARED), max_cost)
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
        return [match for match in _ranked(matches) if match.score >= min_score][:limit]

    def holding(self, tokens: Tokens, lengths: range) -> list[int]:
        """The ids of the units of so many words whose sources have all these words; the shortest first."""
        corpus, query = self._aligned.corpus, Sentences.encode(self._vocabulary, [tokens])
        aligned = corpus.units[self._aligned.index.holding(query, corpus.alive, lengths)]
        waiting = self._waiting_ids[self._waiting.holding(query, self._still_waiting, lengths)]
        return [*aligned.tolist(), *waiting.tolist()]

    def _nearest_waiting(self, segment: Segment, limit: int) -> list[Unit]:
        bare = Sentences.encode(self._vocabulary, [self._language.tokenize(segment)])
        rows = [match.row for match in self._waiting.nearest(bare, _SURFACE_CANDIDATES * limit, self._still_waiting)]
        return [unit for unit in map(self._store.unit, self._waiting_ids[rows].tolist()) if unit]


def _ranked(matches: list[FuzzyMatch]) -> list[FuzzyMatch]:
    """Of two with one score, the one that a person confirmed; else the one whose target is most like the others'."""
    targets = [typed_words(match.unit.target.text) for match in matches]
    lengths = np.array([max(len(target), 1) for target in targets])
    typicality = (1 - process.cdist(targets, targets, scorer=Levenshtein.distance) / lengths).clip(0).sum(axis=1)
    keys = [
        (-match.score, match.cost * (match.score >= _NEARLY_IDENTICAL), not match.unit.confirmed, -typical)
        for match, typical in zip(matches, typicality.tolist(), strict=True)
    ]
    return [matches[k] for k in sorted(range(len(matches)), key=keys.__getitem__)]


def _tag_cost(query: Segment, stored: Segment) -> float:
    return SLIGHT_COST * ([tag.kind for tag in query.tags] != [tag.kind for tag in stored.tags])
