import multiprocessing
import os

import numpy as np
import pytest

from memories import imported
from metamorpho_tm import Cancelled, MetaMorphoError, Term, TranslationMemory
from metamorpho_tm.alignment import first_guess, grid
from metamorpho_tm.alignment.lexicon import Lexicon
from metamorpho_tm.enrichment import aligning, analysing, workers
from metamorpho_tm.numeric.threads import usable_cores

PAIRS = [(f"Slot {n} is empty.", f"A(z) {n}. rekesz üres.") for n in range(12)]
TOO_LONG = "word " * 300 + "end", "szó " * 300 + "vége"


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr(analysing, "BATCH_UNITS", 5)
    monkeypatch.setattr(aligning, "BATCH_UNITS", 5)
    monkeypatch.setattr(grid, "_CELLS", 1)


def use_workers(monkeypatch):
    monkeypatch.setattr(workers, "LEAST_UNITS", 1)
    monkeypatch.setattr(workers, "usable_cores", lambda: 2)


def stop_in(stage):
    def stop(now, done, total):
        if now == stage and done:
            raise Cancelled

    return stop


def derived_rows(memory):
    tables = "words", "analyses", "alignments", "noun_phrases", "skeletons"
    return [memory.store.db.execute(f"SELECT * FROM {table}").fetchall() for table in tables]


@pytest.mark.parametrize(("stage", "left"), [("Analysing", 12), ("Aligning", 8)])
def test_a_stopped_enrichment_resumes(tmp_path, stage, left):
    with imported(tmp_path, PAIRS, analysed=False) as memory, pytest.raises(Cancelled):
        memory.enrich(progress=stop_in(stage))
    with TranslationMemory.open(tmp_path / "memory.db") as memory:
        assert memory.enrich() == left
        assert memory.info().analysed == 12


def test_workers_store_just_what_one_process_stores(tmp_path, monkeypatch):
    monkeypatch.setattr(aligning, "ROUND_UNITS", 7)

    def enriched(name):
        (tmp_path / name).mkdir()
        with imported(
            tmp_path / name, [*PAIRS, TOO_LONG, ("The cable is long.", "A kábel hosszú.")], analysed=False
        ) as memory:
            memory.add_terms([Term("cable", "kábel")])
            children = []
            assert memory.enrich(progress=lambda *_: children.append(len(multiprocessing.active_children()))) == 14
            return derived_rows(memory), max(children)

    alone, _ = enriched("alone")
    use_workers(monkeypatch)
    assert enriched("workers") == (alone, 2)
    assert not multiprocessing.active_children()


def test_cancelling_leaves_no_worker_behind(monkeypatch):
    use_workers(monkeypatch)
    with pytest.raises(Cancelled), workers.Workers(1) as pool:
        assert next(pool.map(abs, range(-1, -(10**9), -1))) == 1
        raise Cancelled
    assert not multiprocessing.active_children()


def test_a_worker_that_dies_gives_a_message(monkeypatch):
    use_workers(monkeypatch)
    with pytest.raises(MetaMorphoError, match="was ended"), workers.Workers(1) as pool:
        list(pool.map(os._exit, [1]))
    assert not multiprocessing.active_children()


def test_the_workers_follow_the_cores_that_the_process_is_pinned_to(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {3}, raising=False)
    assert len(workers.Workers(10**6)) == 0
    monkeypatch.delattr(os, "sched_getaffinity")
    assert usable_cores() == os.cpu_count()


def test_the_first_guess_does_not_depend_on_how_the_units_are_split(tmp_path, monkeypatch):
    with imported(tmp_path, [TOO_LONG, *PAIRS]) as memory:
        units = memory.knowledge.corpus.bitext
    whole = first_guess.first_guess(units, Lexicon())
    monkeypatch.setattr(first_guess, "_PART_CELLS", 20)
    assert np.count_nonzero(whole.links.lengths) == 12
    assert first_guess.first_guess(units, Lexicon()).equals(whole)
