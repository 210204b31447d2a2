"""Makes the candidates for a segment, and turns the best into a suggestion."""

from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass, field
from functools import partial

from rapidfuzz.distance import Indel

from metamorpho_tm.alignment.dictionary_evidence import find_target
from metamorpho_tm.alignment.grid import MOST_TOKENS
from metamorpho_tm.analysis.tokenizer import fold, is_word, typed_words
from metamorpho_tm.analysis.tokens import text_of
from metamorpho_tm.composing.bans import is_banned
from metamorpho_tm.composing.candidate import Candidate, Query, Word
from metamorpho_tm.composing.choice import Rated, features_of, rate
from metamorpho_tm.composing.draft.drafter import draft
from metamorpho_tm.composing.draft.examples import GUIDES
from metamorpho_tm.composing.draft.usage import Usage
from metamorpho_tm.composing.fillers import Fillers
from metamorpho_tm.composing.repair import Repairer
from metamorpho_tm.matching.matcher import CorpusIndex
from metamorpho_tm.numeric.arrays import Floats

REPAIRED_MATCHES = 3
MOST_SKELETONS = 2
_FARTHEST_REPAIRED = 0.7
_LEAST_KNOWN = 0.4
_TERM_PENALTY = 0.4
_GUIDE_WEIGHT = 0.3
"""Less than a term's, so that a machine never outvotes the termbase."""


@dataclass(frozen=True)
class Composite:
    candidate: Candidate
    score: int
    beats_match: bool
    """Whether it is expected to save more than the nearest unit's target as it stands."""
    untranslated: list[int]
    """Places whose words need a translation, and have none in it."""
    rivals: list[Candidate]
    """The other candidates, the best first."""
    doubts: tuple[str, ...] = ()
    guided: Callable[[str], "Composite | None"] | None = field(default=None, compare=False)
    """Chooses among the same candidates again, favouring those like a machine's translation of the segment."""


class Composer:
    def __init__(self, usage: Usage, index: CorpusIndex) -> None:
        self.usage, self._index = usage, index
        self.fillers = Fillers(usage.corpus, usage.target)

    def compose(self, query: Query, skeleton_rows: Sequence[int], rejected: Container[str]) -> Composite | None:
        """None where the memory knows too little of the segment. `rejected` has whole texts not to offer."""
        if not (0 < len(query.tokens) <= MOST_TOKENS and self.usage.corpus.alive.any()):
            return None
        candidates, features, needs = self.candidates(query, skeleton_rows)
        return _chosen(rate(candidates, features, len(self.usage.corpus.alive)), query, needs, rejected)

    def candidates(self, query: Query, skeleton_rows: Sequence[int]) -> tuple[list[Candidate], Floats, Floats]:
        """Also gives their features, and how surely each word of the segment needs a translation."""
        near = self._index.nearest(query.tokens, GUIDES)
        drafts = draft(query, near, self.usage, self._index)
        repairer = Repairer(query, drafts.candidates[0].words, self.usage, self.fillers)
        rows = [
            near[0].row,
            *(row for row, cost in near[1:REPAIRED_MATCHES] if cost <= _FARTHEST_REPAIRED),
            *skeleton_rows,
        ]
        found = list(drafts.candidates)
        for row in dict.fromkeys(rows):
            found += (c for c in repairer.candidates(row) if c.words and (c.method != "match" or row == rows[0]))
        return found, features_of(found, query, drafts.needs, self.usage), drafts.needs


def _chosen(
    ratings: Sequence[Rated], query: Query, needs: Floats, rejected: Container[str], guide: str = ""
) -> Composite | None:
    guiding = typed_words(fold(guide))

    def demerit(item: Rated) -> float:
        words = typed_words(fold(text_of(item.candidate.tokens))) if guiding else []
        support = _GUIDE_WEIGHT * Indel.normalized_similarity(words, guiding) if guiding else 0
        return _TERM_PENALTY * _missed_terms(item.candidate, query) - item.merit - support

    rated, candidates = sorted(ratings, key=demerit), [item.candidate for item in ratings]
    offers = [
        item
        for item in rated
        if item.candidate.method != "match"
        and not is_banned(item.candidate.words, query.bans)
        and text_of(item.candidate.tokens) not in rejected
    ]
    if not offers:
        return None
    best, *others = (item.candidate for item in offers)
    known = [word for word in best.words if word.origin != "open"]
    if _count_words(known) < _LEAST_KNOWN * _count_words(best.words):
        return None
    translated = {place for word in best.words for place in word.sources}
    untranslated = [place for place, need in enumerate(needs.tolist()) if need > 0.7 and place not in translated]
    # The match with some untranslated words put in is no better than the match.
    plain = [fold(t.surface) for c in candidates if c.method == "match" for t in c.tokens]
    adds_nothing = len(known) < len(best.words) and [fold(word.token.surface) for word in known] == plain
    score = min(99, round(100 * min(offers[0].survival, len(known) / len(best.words))))
    beats_match = rated[0].candidate.method != "match" and not adds_nothing
    guided = partial(_chosen, ratings, query, needs, rejected)
    return Composite(best, score, beats_match, untranslated, others, guided=guided)


def _count_words(words: Sequence[Word]) -> int:
    return sum(bool(word.sources) and is_word(word.token.surface) for word in words)


def _missed_terms(candidate: Candidate, query: Query) -> int:
    """A stored translation may be older than the terms."""
    tokens, missed, taken = candidate.tokens, 0, set[int]()
    for match in query.terms:
        entries = [entry for entry in match.entries if not entry.term.general]
        if entries and taken.isdisjoint(range(*match.span)):
            taken.update(range(*match.span))
            text = fold(text_of(tokens))
            missed += not any(fold(entry.term.target) in text or find_target(entry, tokens) for entry in entries)
    return missed
