"""Makes the candidates for a segment, and turns the best into a suggestion."""

from collections.abc import Sequence
from dataclasses import dataclass

from metamorpho_tm.alignment.grid import MOST_TOKENS
from metamorpho_tm.analysis.tokenizer import is_word
from metamorpho_tm.analysis.tokens import Tokens
from metamorpho_tm.composing.candidate import Candidate, Query
from metamorpho_tm.composing.choice import Rated, features_of, rate
from metamorpho_tm.composing.draft.drafter import draft
from metamorpho_tm.composing.draft.examples import GUIDES
from metamorpho_tm.composing.draft.usage import Usage
from metamorpho_tm.composing.fillers import Fillers
from metamorpho_tm.composing.repair import Repairer
from metamorpho_tm.matching.matcher import CorpusIndex
from metamorpho_tm.numeric.arrays import Floats
from metamorpho_tm.terminology.termbase import TermMatch

REPAIRED_MATCHES = 3
MOST_SKELETONS = 2
_FARTHEST_REPAIRED = 0.7
_MOST_OPEN = 0.6


@dataclass(frozen=True)
class Composite:
    best: Rated
    beats_match: bool
    """Whether it is expected to save more than the nearest unit's target as it stands."""
    untranslated: list[int]
    """Places whose words need a translation, and have none in it."""


class Composer:
    def __init__(self, usage: Usage, index: CorpusIndex) -> None:
        self._usage, self._index = usage, index
        self._fillers = Fillers(usage.corpus, usage.target)

    def compose(self, tokens: Tokens, terms: Sequence[TermMatch], skeleton_rows: Sequence[int]) -> Composite | None:
        """None where the memory knows too little of the segment."""
        if not (0 < len(tokens) <= MOST_TOKENS and self._usage.corpus.alive.any()):
            return None
        query = Query(tokens, self._usage.source.chunks(tokens), terms)
        candidates, features, needs = self.candidates(query, skeleton_rows)
        rated = rate(candidates, features, len(self._usage.corpus.alive))
        best = next(item for item in rated if item.candidate.method != "match")
        words = [word for word in best.candidate.words if word.sources and is_word(word.token.surface)]
        if sum(word.origin == "open" for word in words) > _MOST_OPEN * len(words):
            return None
        translated = {place for word in best.candidate.words for place in word.sources}
        untranslated = [place for place, need in enumerate(needs.tolist()) if need > 0.7 and place not in translated]
        return Composite(best, rated[0] is best, untranslated)

    def candidates(self, query: Query, skeleton_rows: Sequence[int]) -> tuple[list[Candidate], Floats, Floats]:
        """Also gives their features, and how surely each word of the segment needs a translation."""
        near = self._index.nearest(query.tokens, GUIDES)
        drafts = draft(query, near, self._usage, self._index)
        repairer = Repairer(query, drafts.candidates[0].words, self._usage, self._fillers)
        rows = [
            near[0].row,
            *(row for row, cost in near[1:REPAIRED_MATCHES] if cost <= _FARTHEST_REPAIRED),
            *skeleton_rows,
        ]
        found = list(drafts.candidates)
        for row in dict.fromkeys(rows):
            found += (c for c in repairer.candidates(row) if c.words and (c.method != "match" or row == rows[0]))
        return found, features_of(found, query, drafts.needs, self._usage), drafts.needs
