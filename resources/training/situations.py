"""Memories with units left out of them, on which the composer is trained: situations.py CORPORA WORK

Run by itself, it aligns the help memories with the shipped aligner, which the later recipes need.
"""

import pickle
import random
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import TypeVar

import numpy as np

from corpora import TARGET_LANGUAGES, analysed, dictionary_entries, termbase_of
from metamorpho_tm.alignment.aligner import Aligner
from metamorpho_tm.alignment.lexicon import Lexicon
from metamorpho_tm.composing.draft.usage import Usage
from metamorpho_tm.languages import language_for
from metamorpho_tm.matching.distance import levels_of
from metamorpho_tm.matching.matcher import CorpusIndex
from metamorpho_tm.memory.bitext import Bitext, Records, Sentences
from metamorpho_tm.memory.corpus import Corpus
from metamorpho_tm.memory.vocabulary import Vocabulary
from metamorpho_tm.numeric.arrays import Ints
from metamorpho_tm.terminology.termbase import Termbase

FOLDS = 10
"""Pages are dealt into folds. No recipe asks for the units of fold 0, which is kept for comparing methods."""
LONGEST_QUERY = 36
Result = TypeVar("Result")


@dataclass(frozen=True)
class Plan:
    """Without a `size`, the memory is all but one fold. With it, a run of neighbouring units, aligned by themselves."""

    language: str
    fold: int
    queries: int
    size: int = 0
    into_english: bool = False
    dictionary: bool = False
    shortest: int = 1
    """Units with fewer words are passed over, to make a memory of long sentences."""


@dataclass(frozen=True)
class Situation:
    usage: Usage
    index: CorpusIndex
    termbase: Termbase
    left_out: Bitext


def plans(share: float, seed: int = 0) -> list[Plan]:
    """With a share of 1, about 24,000 queries. The seed chooses other small memories."""
    large = [Plan("hu", fold, int(1700 * share), dictionary=fold == 9) for fold in range(1, FOLDS)]
    large += [Plan(language, fold, int(1100 * share)) for language in ("de", "es") for fold in (1, 2)]
    large += [Plan("hu", 1, int(900 * share), into_english=True), Plan("de", 3, int(300 * share), into_english=True)]
    small, chooser = [], random.Random(seed)
    for size, queries, count in ((4, 2, 120), (15, 5, 80), (60, 12, 40), (300, 50, 30), (2500, 150, 6)):
        for _ in range(max(1, int(count * share))):
            language = chooser.choice(("hu", "hu", "hu", "hu", "de", "es"))
            backwards = chooser.random() < 0.12
            dictionary = language == "hu" and not backwards and chooser.random() < 0.35
            shortest = chooser.choice((1, 1, 14)) if size in (60, 300) else 1
            small.append(Plan(language, chooser.randrange(1, 10**6), queries, size, backwards, dictionary, shortest))
    return large + small


def gather(job: Callable[[Situation], list[Result]], chosen: list[Plan], corpora: Path, work: Path) -> Iterator[Result]:
    with ProcessPoolExecutor() as pool:
        futures = [pool.submit(_run, job, plan, corpora, work) for plan in chosen]
        while futures:
            yield from futures.pop(0).result()


def situation(plan: Plan, corpora: Path, work: Path) -> Situation:
    units, folds = _aligned(work, plan.language)
    languages = ("en", plan.language)
    if plan.into_english:
        units, languages = reverse(units), languages[::-1]
    termbase = _dictionary(corpora) if plan.dictionary else termbase_of([], *languages)
    chooser = np.random.default_rng(plan.fold)
    if plan.size:
        usable = np.flatnonzero((folds != 0) & (units.source.lengths >= plan.shortest))
        rows = chooser.permutation(usable[chooser.integers(len(usable) - 2 * plan.size) :][: plan.size + plan.queries])
        memory, asked = align(units.select(rows[: plan.size]), *languages, termbase), rows[plan.size :]
    else:
        memory, asked = (
            units.select(np.flatnonzero(folds != plan.fold)),
            chooser.permutation(np.flatnonzero(folds == plan.fold)),
        )
    known = set(levels_of(memory.source)[-1])
    fit = (units.source.lengths[asked] <= LONGEST_QUERY) & (units.links.lengths[asked] > 0)
    written = levels_of(units.source.select(asked[fit]))[-1]
    new = [row for row, text in zip(asked[fit].tolist(), written, strict=True) if text not in known]
    corpus = Corpus(np.arange(len(memory)), memory)
    usage = Usage(corpus, *map(language_for, languages))
    return Situation(usage, CorpusIndex(corpus), termbase, units.select(np.array(new[: plan.queries], np.int64)))


def align(units: Bitext, source: str, target: str, termbase: Termbase) -> Bitext:
    found = dict(Aligner(language_for(source), language_for(target), Lexicon(), termbase).align(units))
    alignments = [found[row] for row in range(len(units))]
    pairs = Records.of([[(*pair.source, *pair.target) for pair in a.noun_phrases] for a in alignments], 4)
    return replace(units, links=Records.of([a.links for a in alignments], 2), noun_phrases=pairs)


def reverse(units: Bitext) -> Bitext:
    links, pairs = units.links, units.noun_phrases
    return Bitext(
        units.target,
        units.source,
        Records(links.lengths, links.values[:, ::-1]),
        Records(pairs.lengths, pairs.values[:, [2, 3, 0, 1]]),
    )


def _run(job: Callable[[Situation], list[Result]], plan: Plan, corpora: Path, work: Path) -> list[Result]:
    return job(situation(plan, corpora, work))


@cache
def _aligned(work: Path, language: str) -> tuple[Bitext, Ints]:
    loaded: tuple[Bitext, Ints] = pickle.loads((work / f"aligned-{language}.pickle").read_bytes())
    return loaded


@cache
def _dictionary(corpora: Path) -> Termbase:
    return termbase_of(dictionary_entries(corpora), "en", "hu")


def _align_memory(corpora: Path, work: Path, language: str) -> None:
    units, *sides = analysed(corpora, work, language)
    vocabulary = Vocabulary()
    bitext = Bitext.unaligned(*(Sentences.encode(vocabulary, side) for side in sides))
    pages = sorted({unit.page for unit in units})
    random.Random(1).shuffle(pages)
    fold_of = {page: number % FOLDS for number, page in enumerate(pages)}
    aligned = align(bitext, "en", language, termbase_of([], "en", language))
    (work / f"aligned-{language}.pickle").write_bytes(
        pickle.dumps((aligned, np.array([fold_of[u.page] for u in units])))
    )


if __name__ == "__main__":
    with ProcessPoolExecutor() as aligners:
        jobs = [aligners.submit(_align_memory, Path(sys.argv[1]), Path(sys.argv[2]), code) for code in TARGET_LANGUAGES]
        for finished in jobs:
            finished.result()
