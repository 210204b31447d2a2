"""Tags the units that wait for it, a batch at a time."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from metamorpho_tm.analysis.tokens import Token
from metamorpho_tm.enrichment.workers import Workers
from metamorpho_tm.languages import language_for
from metamorpho_tm.memory.derived import Analyses, Derived, Waiting
from metamorpho_tm.memory.vocabulary import Word
from metamorpho_tm.numeric.threads import single_thread
from metamorpho_tm.progress import Progress
from metamorpho_tm.text.segment import Segment

BATCH_UNITS = 250
_MOST_REMEMBERED = 100_000

Findings = dict[tuple[str, Word], Word]
"""By language and word as the tagger leaves it: the word with its lemma, and with its features checked."""

_remembered: Findings = {}


class _Batch(NamedTuple):
    analyses: Analyses
    findings: Findings
    """Those that were new to its process."""


def analyse_waiting(derived: Derived, workers: Workers, progress: Progress) -> None:
    total, done = derived.count_unanalysed(), 0
    if total:
        progress("Analysing", 0, total)
    analyse = partial(_analyse, derived.store.source_language, derived.store.target_language)
    for analyses, findings in workers.map(analyse, _batches(derived)):
        # Finding a Hungarian word's lemma takes longer than tagging it ten times, so no two workers should do it.
        workers.tell(_remember, findings)
        derived.save_analyses(analyses)
        # Alignment needs them, and now the workers are busy.
        derived.read_words()
        done += len(analyses.units)
        progress("Analysing", min(done, total), total)


def analyse_unit(derived: Derived, unit_id: int) -> None:
    if waiting := derived.unanalysed(1, unit_id, unit_id):
        derived.save_analyses(_analyse(derived.store.source_language, derived.store.target_language, waiting).analyses)


def _batches(derived: Derived) -> Iterator[Waiting]:
    first = 0
    while waiting := derived.unanalysed(BATCH_UNITS, first):
        yield waiting
        first = waiting[-1][0] + 1


def _analyse(source: str, target: str, waiting: Waiting) -> _Batch:
    numbers: dict[Word, int] = {}
    findings: Findings = {}

    def encoded(code: str, segments: Sequence[Segment]) -> list[list[int]]:
        language, seen = language_for(code), dict[Token, int]()

        def number(token: Token) -> int:
            key = code, token[:4]
            if not (word := _remembered.get(key) or findings.get(key)):
                word = findings[key] = language.grammar.retag(language.analyser.lemmatised(token))[:4]
            seen[token] = 2 * numbers.setdefault(word, len(numbers)) + token.spaced
            return seen[token]

        analyser = language.analyser
        with single_thread():
            sentences = analyser.tagged([language.tokenize(segment) for segment in segments])
        return [[seen.get(token) or number(token) for token in sentence] for sentence in sentences]

    units, sources, targets = zip(*waiting, strict=True)
    sentences = encoded(source, sources) + encoded(target, targets)
    _remember(findings)
    names = "; ".join(language_for(code).analyser.name for code in (source, target))
    tokens = np.array([token for sentence in sentences for token in sentence], np.int64)
    return _Batch(Analyses(units, names, list(numbers), tokens, [len(sentence) for sentence in sentences]), findings)


def _remember(findings: Findings) -> None:
    if len(_remembered) > _MOST_REMEMBERED:
        _remembered.clear()
    _remembered.update(findings)
