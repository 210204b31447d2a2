"""Term candidates for a person to judge: those of a memory, and those of a new document."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Span, Tokens, offsets, text_of
from metamorpho_tm.extraction.expressions import Expressions
from metamorpho_tm.extraction.pairing import Pair, pair_up
from metamorpho_tm.extraction.wording import Wording
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.memory.bitext import Bitext, Sentences
from metamorpho_tm.memory.term_decisions import rejected_terms
from metamorpho_tm.memory.units import Term
from metamorpho_tm.numeric.arrays import Ints
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.text.segment import Segment

_EXAMPLES = 3
_EXAMPLE_TOKENS = 12
"""The length of the most telling example."""
_SAMPLE = 60
_BATCH = 200
_UNTRANSLATED, _NAME, _COMPOUND = 0.4, 0.7, 1.25
"""Factors on the score: for the same words on both sides, for a name, and for one word that answers to several."""


@dataclass(frozen=True, slots=True)
class Marked:
    text: str
    span: Span
    """Of the term, in characters."""


@dataclass(frozen=True, slots=True)
class Example:
    source: Marked
    target: Marked | None = None
    """None in a sentence of the new document."""


@dataclass(frozen=True, slots=True)
class Candidate:
    source: str
    target: str
    """Empty for a document's term that the memory cannot translate."""
    count: int
    """Of the source's occurrences."""
    confidence: float
    """In the translation, from 0 to 1."""
    score: float
    examples: tuple[Example, ...]


def extract_terms(knowledge: Knowledge, progress: Progress = ignore_progress) -> list[Candidate]:
    """The best first, from the aligned units. Known, forbidden and rejected terms are left out."""
    progress("Finding repeated expressions", 0, 0)
    bitext, settled = _aligned(knowledge), _Settled(knowledge)
    if not len(bitext):
        return []
    source, target = Expressions(bitext.source, knowledge.source), Expressions(bitext.target, knowledge.target)
    progress("Finding translations", 0, 0)
    pairs = list(pair_up(bitext, source, target, np.flatnonzero(source.alone > 1)))
    found = []
    for done, pair in enumerate(pairs):
        if done % _BATCH == 0:
            progress("Finding dictionary forms", done, len(pairs))
        left, right = Wording(source, pair.sources), Wording(target, pair.targets)
        term = Term(left.text(right), right.text(left))
        if len(pair.sources) > 1 and not settled.holds(term, left.tokens):
            score = source.termhood[pair.source] * pair.confidence * _kind_factor(term, left, right)
            count, examples = int(source.counts[pair.source]), _examples(source, target, pair)
            found.append(Candidate(term.source, term.target, count, pair.confidence, float(score), examples))
    return _ranked(found)


def missing_terms(
    knowledge: Knowledge, segments: Sequence[Segment], progress: Progress = ignore_progress
) -> list[Candidate]:
    """The terms that a document repeats and the termbase lacks, the best first, with the memory's translations."""
    bitext, settled = _aligned(knowledge), _Settled(knowledge)
    # A sentence that is repeated whole does not make its words terms.
    distinct, analysed = list({segment.text: segment for segment in segments}.values()), []
    for start in range(0, len(distinct), _BATCH):
        progress("Analysing", start, len(distinct))
        analysed += knowledge.source.analyse(distinct[start : start + _BATCH])
    if not any(analysed):
        return []
    document = Expressions(Sentences.encode(knowledge.corpus.vocabulary, analysed), knowledge.source)
    wanted = np.flatnonzero(document.alone > 1)
    progress("Finding translations", 0, 0)
    translations = _translations(knowledge, bitext, document.keys[wanted]) if len(bitext) else {}
    found = []
    for expression in wanted.tolist():
        occurrences = document.sample(np.array([expression]), _SAMPLE)
        wording = Wording(document, occurrences)
        term, confidence, stored = translations.get(int(document.keys[expression])) or (Term(wording.text(), ""), 0, ())
        if not settled.holds(term, wording.tokens):
            own = (Example(_marked(document, occurrences[at])) for at in _telling(document, occurrences)[:2])
            count, score = int(document.counts[expression]), float(document.termhood[expression])
            found.append(Candidate(term.source, term.target, count, confidence, score, (*own, *stored[:2])))
    return _ranked(found)


class _Settled:
    """What a person has decided already."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge = knowledge
        refused = (*rejected_terms(knowledge.store), *knowledge.store.forbidden_terms())
        self._refused = {(fold(term.source), fold(term.target)) for term in refused}

    def holds(self, term: Term, seen: Tokens) -> bool:
        source, target = fold(term.source), fold(term.target)
        if not self._refused.isdisjoint(((source, target), (source, ""), ("", target))):
            return True
        return any(
            match.span == (0, len(tokens)) and not all(entry.term.general for entry in match.entries)
            for tokens in (seen, self._knowledge.source.tokenize(Segment(term.source)))
            for match in self._knowledge.termbase.matches(tokens)
        )


def _aligned(knowledge: Knowledge) -> Bitext:
    knowledge.refresh()
    corpus = knowledge.corpus
    return corpus.bitext if corpus.alive.all() else corpus.bitext.select(np.flatnonzero(corpus.alive))


def _translations(
    knowledge: Knowledge, bitext: Bitext, keys: Ints
) -> dict[int, tuple[Term, float, tuple[Example, ...]]]:
    """By the key of the source. Here one occurrence in the memory is enough."""
    source, target = Expressions(bitext.source, knowledge.source, 1), Expressions(bitext.target, knowledge.target, 1)
    found = {}
    for pair in pair_up(bitext, source, target, np.flatnonzero(np.isin(source.keys, keys) & (source.counts > 0))):
        left, right = Wording(source, pair.sources), Wording(target, pair.targets)
        term = Term(left.text(right), right.text(left))
        found[int(source.keys[pair.source])] = term, pair.confidence, _examples(source, target, pair)
    return found


def _kind_factor(term: Term, source: Wording, target: Wording) -> float:
    if fold(term.source) == fold(term.target):
        return _UNTRANSLATED
    if source.is_name(target):
        return _NAME
    return _COMPOUND if (" " in term.source) != (" " in term.target) else 1


def _ranked(candidates: list[Candidate]) -> list[Candidate]:
    """A source that was analysed in two ways is listed once."""
    best: dict[str, Candidate] = {}
    for candidate in sorted(candidates, key=lambda candidate: (-candidate.score, candidate.source)):
        best.setdefault(fold(candidate.source), candidate)
    return list(best.values())


def _examples(source: Expressions, target: Expressions, pair: Pair) -> tuple[Example, ...]:
    chosen = _telling(source, pair.sources)
    return tuple(Example(_marked(source, pair.sources[at]), _marked(target, pair.targets[at])) for at in chosen)


def _telling(side: Expressions, occurrences: Ints) -> list[int]:
    """The places in `occurrences` of a few in different sentences, where the term stands alone if it ever does."""
    rows, first = np.unique(side.rows[occurrences], return_index=True)
    order = np.lexsort((np.abs(side.text.lengths[rows] - _EXAMPLE_TOKENS), ~side.standing[occurrences[first]]))
    return [int(at) for at in first[order[:_EXAMPLES]]]


def _marked(side: Expressions, occurrence: int) -> Marked:
    tokens = side.text.tokens(side.rows[occurrence])
    text, first = text_of(tokens), side.text.places[side.found.start[occurrence]]
    places = offsets(text, tokens)
    return Marked(text, (places[first][0], places[first + side.found.length[occurrence] - 1][1]))
