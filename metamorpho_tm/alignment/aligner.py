"""Everything that is derived from a pair of analysed sentences: word links, noun-phrase pairs, the skeleton."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from metamorpho_tm.alignment.encoder_evidence import encoder_chances
from metamorpho_tm.alignment.grid import alignable, grid_rows
from metamorpho_tm.alignment.lexicon import Lexicon
from metamorpho_tm.alignment.links import SURE, links_of
from metamorpho_tm.alignment.noun_phrases import collide, pair_noun_phrases
from metamorpho_tm.alignment.skeletons import skeleton_of
from metamorpho_tm.alignment.words import Cohort, WeighedPair, cohort_of, weigh_rows
from metamorpho_tm.encoder.vectors import Encoder
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.bitext import Bitext
from metamorpho_tm.memory.derived import Alignment, NounPhrasePair
from metamorpho_tm.numeric.arrays import Floats, Ints
from metamorpho_tm.terminology.termbase import Termbase


@dataclass(frozen=True)
class Aligner:
    source: Language
    target: Language
    lexicon: Lexicon
    termbase: Termbase

    def align(
        self,
        units: Bitext,
        corrections: Mapping[int, Sequence[NounPhrasePair]] | None = None,
        encoder: Encoder | None = None,
    ) -> Iterator[tuple[int, Alignment]]:
        """Each row with its alignment, in no set order. The units learn from each other, too.

        `corrections` has a person's pairs by row. One with an empty target says that the phrase has no counterpart.
        """
        cohort = cohort_of(units, self.lexicon, together=len(units) > 1)
        if encoder:
            cohort = replace(cohort, by_encoder=encoder_chances(encoder, units))
        for rows in (np.flatnonzero(~alignable(units)), *grid_rows(units)):
            yield from self.align_rows(cohort, rows, corrections or {})

    def align_rows(
        self, cohort: Cohort, rows: Ints, corrections: Mapping[int, Sequence[NounPhrasePair]]
    ) -> Iterator[tuple[int, Alignment]]:
        """The rows are those of one grid, or any that cannot be aligned."""
        if not len(rows) or not alignable(cohort.units, rows).all():
            yield from ((row, Alignment(np.zeros((0, 2), np.int16), [], None)) for row in rows.tolist())
            return
        for weighed in weigh_rows(cohort, rows, self.termbase):
            yield weighed.pair.row, self._alignment(weighed, corrections.get(weighed.pair.row, ()))

    def _alignment(self, weighed: WeighedPair, corrections: Sequence[NounPhrasePair]) -> Alignment:
        for correction in corrections:
            _confine(weighed.chances, correction)
        source, target = weighed.pair.source, weighed.pair.target
        chunks = self.source.chunks(source)
        pairs = [
            pair
            for pair in pair_noun_phrases(weighed, self.source, self.target, chunks)
            if not any(collide(correction, pair.source, pair.target) for correction in corrections)
        ]
        pairs += [correction for correction in corrections if correction.target[0] < correction.target[1]]
        pairs.sort(key=lambda pair: pair.source)
        return Alignment(
            links_of(weighed, self.source, self.target),
            pairs,
            skeleton_of(source, target, chunks, pairs),
        )


def _confine(chances: Floats, pair: NounPhrasePair) -> None:
    """Lets no link leave the pair, and gives it links if it has none."""
    rows, columns = slice(*pair.source), slice(*pair.target)
    inside = chances[rows, columns].copy()
    chances[rows] = chances[:, columns] = 0
    if inside.size:
        chances[rows, columns] = inside if inside.max() > SURE else (inside + 1e-9) / (inside.max() + 1e-9)
