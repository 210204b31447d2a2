"""Analyses and aligns the units that wait for it. Every step is stored at once, so a stopped run resumes."""

import os
import signal
from collections.abc import Iterator, Sequence
from concurrent.futures import Executor, ProcessPoolExecutor
from contextlib import contextmanager
from itertools import islice, repeat
from multiprocessing import get_context, parent_process
from threading import Thread

import numpy as np
from threadpoolctl import threadpool_limits

from metamorpho_tm.alignment.aligner import Aligner
from metamorpho_tm.analysis.tokens import Span, Token, Tokens, offsets
from metamorpho_tm.analysis.without_torch import spare_torch
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.languages import language_for
from metamorpho_tm.matching.surface.stored import save_blocks
from metamorpho_tm.memory.bitext import Bitext
from metamorpho_tm.memory.derived import Derived, NounPhrasePair
from metamorpho_tm.memory.units import NounPhrase, Term, Unit
from metamorpho_tm.numeric.arrays import Ints
from metamorpho_tm.numeric.threads import single_thread
from metamorpho_tm.progress import Progress
from metamorpho_tm.text.segment import Segment

Waiting = Sequence[tuple[int, Segment, Segment]]
Analyses = list[tuple[int, list[Token], list[Token]]]

_BATCH_UNITS = 500
_ROUND_UNITS = 40_000
"""So many units are aligned together, and learn from each other."""
_POOL_UNITS = 4_000
"""Below this, starting processes takes longer than it saves."""
_MOST_WORKERS = 8


def enrich(knowledge: Knowledge, progress: Progress) -> int:
    """Returns how many units it finished."""
    save_blocks(knowledge.store, progress)
    _analyse_all(knowledge.derived, progress)
    done = align_waiting(knowledge, progress)
    if done:
        knowledge.keep()
    return done


def align_waiting(knowledge: Knowledge, progress: Progress) -> int:
    derived = knowledge.derived
    total, done = derived.count_unaligned(), 0
    while len((waiting := derived.unaligned(_ROUND_UNITS))[0]):
        progress("Aligning", min(done, total), total)
        for count in _align(derived, knowledge.aligner(), *waiting):
            done += count
            progress("Aligning", min(done, total), total)
    return done


def enrich_unit(knowledge: Knowledge, unit_id: int) -> None:
    """Finishes one unit, however many others wait."""
    derived, store = knowledge.derived, knowledge.store
    if waiting := derived.unanalysed(1, only=unit_id):
        derived.save_analyses(*_analyse(waiting, store.source_language, store.target_language))
    sum(_align(derived, knowledge.aligner(), *derived.unaligned(1, only=unit_id)))
    knowledge.refresh()


def forget_units_with(knowledge: Knowledge, filed: Sequence[tuple[str, Term]]) -> bool:
    """Makes the units in which the terms may stand wait for a new alignment. Returns whether there are any."""
    knowledge.refresh()
    corpus = knowledge.corpus
    source = corpus.bitext.source
    words = [corpus.vocabulary.string_id(word) for word in {word for word, _ in filed}]
    rows = np.unique(source.rows[np.isin(source["form"], words) | np.isin(source["lemma"], words)])
    units = corpus.units[rows[corpus.alive[rows]]].tolist()
    knowledge.derived.forget_alignments(units)
    return bool(units)


def noun_phrases_of(knowledge: Knowledge, unit: Unit) -> list[NounPhrase]:
    enrich_unit(knowledge, unit.id)
    serial = knowledge.derived.serial_of(unit.id)
    bitext, found = knowledge.derived.aligned(serial - 1, serial)[2], []
    for row in range(len(bitext)):
        left, right = (
            offsets(unit.source.text, bitext.source.tokens(row)),
            offsets(unit.target.text, bitext.target.tokens(row)),
        )
        for a, b, c, d in sorted(bitext.noun_phrases[row].tolist()):
            found.append(NounPhrase((left[a][0], left[b - 1][1]), (right[c][0], right[d - 1][1])))
    return found


def _analyse(waiting: Waiting, source: str, target: str) -> tuple[Analyses, str]:
    """The analyses, and the names of the analysers."""
    languages = language_for(source), language_for(target)
    sources, targets = (
        languages[0].analyse([row[1] for row in waiting]),
        languages[1].analyse([row[2] for row in waiting]),
    )
    analyses = list(zip([row[0] for row in waiting], sources, targets, strict=True))
    return analyses, "; ".join(language.analyser.name for language in languages)


def _align(derived: Derived, aligner: Aligner, unit_ids: Ints, units: Bitext) -> Iterator[int]:
    """Stores the alignments in batches, and yields the size of each."""
    if not (ids := unit_ids.tolist()):
        return
    corrected = derived.store.corrected_units()
    corrections = {row: _corrections(derived, unit, units, row) for row, unit in enumerate(ids) if unit in corrected}
    alignments = aligner.align(units, corrections)
    with single_thread():
        while batch := list(islice(alignments, _BATCH_UNITS)):
            with derived.store.writing():
                for row, alignment in batch:
                    derived.save_alignment(ids[row], alignment)
            yield len(batch)


def _analyse_all(derived: Derived, progress: Progress) -> None:
    total, done = derived.count_unanalysed(), 0
    languages = repeat(derived.store.source_language), repeat(derived.store.target_language)
    with _pool(total) as pool:
        while waiting := derived.unanalysed(_ROUND_UNITS):
            progress("Analysing", min(done, total), total)
            batches = [waiting[start : start + _BATCH_UNITS] for start in range(0, len(waiting), _BATCH_UNITS)]
            for analyses, names in (pool.map if pool else map)(_analyse, batches, *languages):
                derived.save_analyses(analyses, names)
                done += len(analyses)
                progress("Analysing", min(done, total), total)


@contextmanager
def _pool(units: int) -> Iterator[Executor | None]:
    workers = min(os.cpu_count() or 1, _MOST_WORKERS)
    if units < _POOL_UNITS or workers == 1:
        yield None
        return
    pool = ProcessPoolExecutor(workers, get_context("spawn"), _start_worker)
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    threadpool_limits(1)
    spare_torch()
    # Ctrl+C reaches every process of the terminal, and is the parent's to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A killed parent cannot stop its workers."""
    if parent := parent_process():
        parent.join()
        os._exit(1)


def _corrections(derived: Derived, unit_id: int, units: Bitext, row: int) -> list[NounPhrasePair]:
    unit = derived.store.unit(unit_id)
    if not unit:
        return []
    source, target = units.source.tokens(row), units.target.tokens(row)
    return [
        NounPhrasePair(
            _token_span(unit.source, source, pair.source), _token_span(unit.target, target, pair.target), 1.0
        )
        for pair in derived.store.corrections(unit_id)
    ]


def _token_span(segment: Segment, tokens: Tokens, characters: Span) -> Span:
    places = [
        i
        for i, (start, end) in enumerate(offsets(segment.text, tokens))
        if max(start, characters[0]) < min(end, characters[1])
    ]
    return (places[0], places[-1] + 1) if places else (0, 0)
