"""Finds the stored units nearest to a segment, whether or not they have been analysed yet."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from metamorpho_tm.analysis.readings import Readings
from metamorpho_tm.analysis.tokenizer import fold, typed_words
from metamorpho_tm.analysis.tokens import Tokens
from metamorpho_tm.languages.language import Language
from metamorpho_tm.matching.ambiguity import word_edits
from metamorpho_tm.matching.distance import SLIGHT_COST, WEIGHTS, costs, distance_vector, levels_of, score_of
from metamorpho_tm.matching.index import Index, Match
from metamorpho_tm.matching.surface.block import bare_tokens, parted
from metamorpho_tm.matching.surface.search import Searcher, nearest
from metamorpho_tm.matching.surface.stored import SurfaceIndex
from metamorpho_tm.memory.bitext import Bitext, Sentences
from metamorpho_tm.memory.corpus import Corpus
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.numeric.arrays import Floats
from metamorpho_tm.text.segment import Segment

_LEAST_COMPARED = 10
_NEARLY_IDENTICAL = 90
_SURFACE_CANDIDATES = 4
"""For each match wanted, so many unanalysed units are found by their surface and then analysed."""
_SURFACE_EXCESS = 2.25
"""A word in another form costs so many times as much while its lemma is not known."""
_READINGS_CANDIDATES = 4
"""For each match wanted, so many are found by the analyser's readings and then ranked by all."""


@dataclass(frozen=True, slots=True)
class FuzzyMatch:
    unit: Unit
    cost: float
    distance: tuple[float, float, float]

    @property
    def score(self) -> int:
        return score_of(self.cost)


class CorpusIndex:
    readings: Readings | None = None
    """With them, words agree in any of their readings."""

    def __init__(self, corpus: Corpus) -> None:
        self.corpus = corpus
        self.index = Index()
        corpus.teach(self)

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name != "readings"}

    def learn(self, units: Bitext, sign: int) -> None:
        if sign > 0:
            self.index.add(units.source)

    def nearest(self, tokens: Tokens, limit: int, max_cost: float = 1e6) -> list[Match]:
        query = Sentences.encode(self.corpus.vocabulary, [tokens])
        if not self.readings:
            return self.index.nearest(query, limit, self.corpus.alive, max_cost)
        # The index's bounds hold for one reading. The others lower a cost, but not the written words' share of it.
        wider = self.index.nearest(query, _READINGS_CANDIDATES * limit, self.corpus.alive, max_cost / WEIGHTS["form"])
        found = self.costs(tokens, [self.corpus.bitext.source.tokens(row) for row, _ in wider]).tolist()
        matches = (Match(row, cost) for (row, _), cost in zip(wider, found, strict=True) if cost <= max_cost)
        return sorted(matches, key=lambda match: match.cost)[:limit]

    def costs(self, tokens: Tokens, stored: Sequence[Tokens]) -> Floats:
        query, others = (levels_of(Sentences.encode(self.corpus.vocabulary, side)) for side in ([tokens], stored))
        return costs(query, others, word_edits(tokens, stored, self.readings) if self.readings else None)


class Matcher:
    """Units that are not in the corpus are found by their written words, and analysed on the spot."""

    def __init__(self, store: Store, aligned: CorpusIndex, surface: SurfaceIndex, language: Language) -> None:
        self._store, self._aligned, self._surface, self._language = store, aligned, surface, language
        self._seen: object = None
        self._searchers: list[Searcher] = []

    def nearest(self, segment: Segment, tokens: Tokens, limit: int, min_score: int) -> list[FuzzyMatch]:
        """The best first."""
        corpus = self._aligned.corpus
        max_cost = 1 - min_score / 100 if min_score > 0 else 1e6
        found = {
            int(corpus.units[row]): (cost, corpus.bitext.source.tokens(row))
            for row, cost in self._aligned.nearest(tokens, max(2 * limit, _LEAST_COMPARED), max_cost)
        }
        units = [unit for unit in map(self._store.unit, found) if unit]
        if unaligned := self._nearest_waiting(segment, limit, max_cost):
            sources = self._language.analyse([unit.source for unit in unaligned])
            for unit, cost, source in zip(
                unaligned, self._aligned.costs(tokens, sources).tolist(), sources, strict=True
            ):
                if unit.id not in found:
                    found[unit.id] = cost, source
                    units.append(unit)
        matches = [
            FuzzyMatch(
                unit,
                found[unit.id][0] + _tag_cost(segment, unit.source),
                distance_vector(tokens, found[unit.id][1], self._aligned.readings),
            )
            for unit in units
        ]
        return [match for match in _ranked(matches) if match.score >= min_score][:limit]

    def holding(self, tokens: Tokens, lengths: range, most: int) -> list[int]:
        """The ids of units of so many words whose sources have all these words; the shortest, and then the newest."""
        forms = {fold(each.surface) for token in tokens for each in bare_tokens(token.surface, self._language.tokenize)}
        units, sizes = [np.zeros(0, np.int64)], [np.zeros(0, np.int64)]
        for piece in self._surface.pieces():
            block = piece.source
            rows = block.rows_with_all([form] for form in forms)
            counts = block.word_counts[rows].astype(np.int64)
            fitting = piece.alive[rows] & (counts >= lengths.start) & (counts < lengths.stop)
            units.append(block.units[rows[fitting]].astype(np.int64))
            sizes.append(counts[fitting])
        found = np.concatenate(units)
        return list(found[np.lexsort((-found, np.concatenate(sizes)))[:most]].tolist())

    def waiting(self) -> list[Searcher]:
        """Over the units that are not in the corpus."""
        corpus, pieces = self._aligned.corpus, self._surface.pieces()
        if (state := (self._store.revision(), len(corpus.alive), int(corpus.alive.sum()))) != self._seen:
            self._seen, self._searchers = state, []
            last = max((int(piece.source.units.max(initial=0)) for piece in pieces), default=0)
            outside = np.ones(max(last, int(corpus.units.max(initial=0))) + 1, bool)
            outside[corpus.units[corpus.alive]] = False
            for piece in pieces:
                allowed = piece.alive & outside.take(piece.source.units)
                if allowed.any():
                    piece.searcher.allow(allowed)
                    self._searchers.append(piece.searcher)
        return self._searchers

    def _nearest_waiting(self, segment: Segment, limit: int, max_cost: float) -> list[Unit]:
        if not (searchers := self.waiting()):
            return []
        bare = bare_tokens(parted(segment), self._language.tokenize)
        found = nearest(searchers, bare, _SURFACE_CANDIDATES * limit, max_cost * _SURFACE_EXCESS)
        return [unit for unit in (self._store.unit(unit_id) for unit_id, _ in found) if unit]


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
