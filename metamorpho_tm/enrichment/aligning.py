"""Aligns the analysed units that wait for it, a round at a time."""

import pickle
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from metamorpho_tm.alignment.aligner import Aligner
from metamorpho_tm.alignment.grid import alignable, grid_rows
from metamorpho_tm.alignment.words import Cohort, cohort_of
from metamorpho_tm.analysis.tokens import Span, Tokens, offsets
from metamorpho_tm.enrichment.workers import Workers
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.languages import language_for
from metamorpho_tm.memory.bitext import Bitext
from metamorpho_tm.memory.derived import Derived, NounPhrasePair, StoredAlignment, stored_form
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import Term
from metamorpho_tm.numeric.arrays import Ints
from metamorpho_tm.numeric.threads import single_thread
from metamorpho_tm.progress import Progress
from metamorpho_tm.terminology.termbase import Termbase
from metamorpho_tm.text.segment import Segment

BATCH_UNITS = 250
_BATCH_GRIDS = 4
ROUND_UNITS = 40_000
"""So many units are aligned together, and learn from each other."""


@dataclass(frozen=True)
class _Round:
    """All that it takes to align any of its units without the memory file."""

    languages: tuple[str, str]
    unit_ids: Ints
    cohort: Cohort
    terms: dict[str, list[Term]]
    corrections: dict[int, list[NounPhrasePair]]

    def align(self, groups: list[Ints]) -> list[StoredAlignment]:
        with single_thread():
            return [
                stored_form(int(self.unit_ids[row]), alignment)
                for rows in groups
                for row, alignment in self._aligner.align_rows(self.cohort, rows, self.corrections)
            ]

    @cached_property
    def _aligner(self) -> Aligner:
        source, target = map(language_for, self.languages)
        termbase = Termbase(defaultdict(list, self.terms).__getitem__, source, target)
        return Aligner(source, target, self.cohort.lexicons[0], termbase)


_received: list[_Round] = []
"""In a worker, the round that its tasks belong to."""


def align_waiting(knowledge: Knowledge, workers: Workers, progress: Progress) -> int:
    derived = knowledge.derived
    total, done, first = derived.count_unaligned(), 0, 0
    while len((waiting := derived.unaligned(ROUND_UNITS, first))[0]):
        progress("Aligning", min(done, total), total)
        for count in _align_round(knowledge, workers, *waiting):
            done += count
            progress("Aligning", min(done, total), total)
        first = int(waiting[0][-1]) + 1
    return done


def align_unit(knowledge: Knowledge, unit_id: int) -> None:
    derived = knowledge.derived
    unit_ids, units = derived.unaligned(1, unit_id, unit_id)
    if len(units):
        with single_thread():
            _, alignment = next(knowledge.aligner().align(units, corrections_of(derived, unit_ids, units)))
        derived.save_alignments([stored_form(unit_id, alignment)])


def _align_round(knowledge: Knowledge, workers: Workers, unit_ids: Ints, units: Bitext) -> Iterator[int]:
    """Stores the alignments in batches, and yields the size of each."""
    derived, store = knowledge.derived, knowledge.store
    cohort = cohort_of(units, knowledge.aligner().lexicon, together=len(units) > 1)
    languages = store.source_language, store.target_language
    work = _Round(languages, unit_ids, cohort, _terms(store, units), corrections_of(derived, unit_ids, units))
    if workers:
        workers.tell(_receive, pickle.dumps(work, pickle.HIGHEST_PROTOCOL))
    for alignments in workers.map(_align_received if workers else work.align, _batches(units)):
        derived.save_alignments(alignments)
        yield len(alignments)
    workers.tell(_receive, None)


def _receive(pickled: bytes | None) -> None:
    _received[:] = [pickle.loads(pickled)] if pickled else []


def _align_received(groups: list[Ints]) -> list[StoredAlignment]:
    return _received[0].align(groups)


def _batches(units: Bitext) -> Iterator[list[Ints]]:
    """The work on a unit grows with its length, so long ones come in smaller batches, and the cores end together."""
    batch: list[Ints] = []
    others = np.flatnonzero(~alignable(units))
    for rows in (*np.split(others, range(BATCH_UNITS, len(others), BATCH_UNITS)), *grid_rows(units)):
        if len(rows):
            batch.append(rows)
        if sum(map(len, batch)) >= BATCH_UNITS or len(batch) >= _BATCH_GRIDS:
            yield batch
            batch = []
    if batch:
        yield batch


def _terms(store: Store, units: Bitext) -> dict[str, list[Term]]:
    """Those that are filed under a word of the sources."""
    vocabulary, words = units.source.vocabulary, np.unique(units.source.words)
    strings = np.union1d(vocabulary["form"][words], vocabulary["lemma"][words]).tolist()
    with store.reading():
        return {word: terms for i in strings if (terms := store.terms_under(word := vocabulary.strings[i]))}


def corrections_of(derived: Derived, unit_ids: Ints, units: Bitext) -> dict[int, list[NounPhrasePair]]:
    """By row."""
    store, found = derived.store, {}
    for row in np.flatnonzero(np.isin(unit_ids, list(store.corrected_units()))).tolist():
        if unit := store.unit(int(unit_ids[row])):
            source, target = units.source.tokens(row), units.target.tokens(row)
            found[row] = [
                NounPhrasePair(
                    _token_span(unit.source, source, pair.source), _token_span(unit.target, target, pair.target), 1.0
                )
                for pair in store.corrections(unit.id)
            ]
    return found


def _token_span(segment: Segment, tokens: Tokens, characters: Span) -> Span:
    places = [
        i
        for i, (start, end) in enumerate(offsets(segment.text, tokens))
        if max(start, characters[0]) < min(end, characters[1])
    ]
    return (places[0], places[-1] + 1) if places else (0, 0)
