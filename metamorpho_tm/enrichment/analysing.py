"""Tags the units that wait for it, and those that another analyser tagged, a batch at a time."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from metamorpho_tm.analysis.tokens import Token
from metamorpho_tm.enrichment.workers import Workers
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.languages import language_for
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.derived import Analyses, Derived, Waiting
from metamorpho_tm.memory.vocabulary import Word
from metamorpho_tm.progress import Progress
from metamorpho_tm.text.segment import Segment

BATCH_UNITS = 250
_MOST_REMEMBERED = 100_000
_LEAST_ROUNDS = 5
_ROUND_UNITS = 250, 10_000
"""The least and the most units that are analysed again before they are aligned, and compose nothing meanwhile."""
_NEWEST_CHECKED = 100_000

Findings = dict[tuple[str, str, Word], Word]
"""By language, analyser and word as the tagger leaves it: the word with its lemma, and with its features checked."""

_remembered: Findings = {}


class _Batch(NamedTuple):
    analyses: Analyses
    findings: Findings
    """Those that were new to its process."""


def analyse_waiting(derived: Derived, workers: Workers, progress: Progress) -> None:
    total, done = derived.count_unanalysed(), 0
    if total:
        progress("Analysing", 0, total)
    for analyses in _analysed(derived, _batches(derived), workers):
        derived.save_analyses(analyses)
        # Alignment needs them, and now the workers are busy.
        derived.read_words()
        done += len(analyses.units)
        progress("Analysing", min(done, total), total)


def analyse_unit(derived: Derived, unit_id: int) -> None:
    if waiting := derived.unanalysed(1, unit_id, unit_id):
        derived.save_analyses(_analyse(derived.store.source_language, derived.store.target_language, waiting).analyses)


def outdated_units(knowledge: Knowledge) -> list[int]:
    """Those that other analysers than the present ones have analysed, the oldest first."""
    names = _wanted_analysers(knowledge)
    return knowledge.derived.analysed_by_others(names) if names else []


def is_outdated(knowledge: Knowledge) -> bool:
    """Takes no longer in a larger memory: the newest units are the last to be analysed again, so it checks those."""
    names = _wanted_analysers(knowledge)
    return bool(names and knowledge.derived.analysed_by_others(names, _NEWEST_CHECKED))


def analyse_again(derived: Derived, unit_ids: list[int], workers: Workers, progress: Progress) -> Iterator[Progress]:
    """A round at a time, so that most of the memory stays in use. The caller aligns each, reporting to what it gets."""
    total, done = len(unit_ids), 0

    def report(*_: object) -> None:
        progress("Analysing again", done, total)

    size = min(max(total // _LEAST_ROUNDS + 1, _ROUND_UNITS[0]), _ROUND_UNITS[1])
    for round_ids in _cut(unit_ids, size):
        report()
        batches = filter(None, map(derived.segments, _cut(round_ids, BATCH_UNITS)))
        for analyses in _analysed(derived, batches, workers):
            derived.replace_analyses(analyses)
            done += len(analyses.units)
            report()
        yield report


def _wanted_analysers(knowledge: Knowledge) -> str:
    """Empty where the analyses must stay. Those of an analyser that is missing for now may have taken hours."""
    knowledge.refresh()
    if knowledge.derived.is_read_only() or knowledge.problems():
        return ""
    return _names((knowledge.source, knowledge.target))


def _names(languages: Iterable[Language]) -> str:
    return "; ".join(language.analyser_name for language in languages)


def _cut(unit_ids: list[int], size: int) -> Iterator[list[int]]:
    return (unit_ids[start : start + size] for start in range(0, len(unit_ids), size))


def _analysed(derived: Derived, batches: Iterable[Waiting], workers: Workers) -> Iterator[Analyses]:
    codes = derived.store.source_language, derived.store.target_language
    # Another library's model may take a gigabyte, which is too much for every worker. It has threads of its own.
    run = map if any(language_for(code).choice for code in codes) else workers.map
    for analyses, findings in run(partial(_analyse, *codes), batches):
        if run is not map:
            # Finding a Hungarian word's lemma takes longer than tagging it ten times, so no two workers should do it.
            workers.tell(_remember, findings)
        yield analyses


def _batches(derived: Derived) -> Iterator[Waiting]:
    first = 0
    while waiting := derived.unanalysed(BATCH_UNITS, first):
        yield waiting
        first = waiting[-1][0] + 1


def _analyse(source: str, target: str, waiting: Waiting) -> _Batch:
    numbers: dict[Word, int] = {}
    findings: Findings = {}

    def encoded(language: Language, segments: Sequence[Segment]) -> list[list[int]]:
        analyser, seen = language.analyser, dict[Token, int]()

        def number(token: Token) -> int:
            key = language.code, analyser.name, token[:4]
            if not (word := _remembered.get(key) or findings.get(key)):
                word = findings[key] = language.grammar.retag(analyser.lemmatised(token))[:4]
            seen[token] = 2 * numbers.setdefault(word, len(numbers)) + token.spaced
            return seen[token]

        sentences = analyser.tagged([language.tokenize(segment) for segment in segments])
        return [[seen.get(token) or number(token) for token in sentence] for sentence in sentences]

    units, sources, targets = zip(*waiting, strict=True)
    languages = language_for(source), language_for(target)
    sentences = encoded(languages[0], sources) + encoded(languages[1], targets)
    _remember(findings)
    names = _names(languages)
    tokens = np.array([token for sentence in sentences for token in sentence], np.int64)
    return _Batch(Analyses(units, names, list(numbers), tokens, [len(sentence) for sentence in sentences]), findings)


def _remember(findings: Findings) -> None:
    if len(_remembered) > _MOST_REMEMBERED:
        _remembered.clear()
    _remembered.update(findings)
