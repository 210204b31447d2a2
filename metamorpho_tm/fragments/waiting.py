"""Units that are not analysed yet: those likeliest to share a part with a segment are analysed on the spot."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Tokens
from metamorpho_tm.fragments.index import ROW, FragmentIndex
from metamorpho_tm.fragments.parts import Tolerance
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.memory.bitext import Bitext, Records, Sentences
from metamorpho_tm.memory.corpus import Corpus
from metamorpho_tm.numeric.arrays import Ints

_MOST_ANALYSED = 40
_FOR_EACH_PAIR = 5
_MOST_WORDS = 60


def waiting_index(knowledge: Knowledge, words: Tokens, lemmas: Ints, tolerance: Tolerance) -> FragmentIndex | None:
    """`words` are the segment's content words. Nothing is written to the memory."""
    units = [unit for unit in map(knowledge.store.unit, _candidates(knowledge, words[:_MOST_WORDS])) if unit]
    if not units:
        return None
    vocabulary = knowledge.corpus.vocabulary
    sources = Sentences.encode(vocabulary, knowledge.source.analyse([unit.source for unit in units]))
    rows = np.unique(
        _indexed(np.arange(len(units)), Bitext.unaligned(sources, sources)).matches(lemmas, tolerance)[:, ROW]
    )
    if not len(rows):
        return None
    units = [units[row] for row in rows.tolist()]
    targets = Sentences.encode(vocabulary, knowledge.target.analyse([unit.target for unit in units]))
    bitext = Bitext.unaligned(sources.select(rows), targets)
    alignments = dict(knowledge.aligner().align(bitext))
    links = Records.of([alignments[row].links for row in range(len(units))], 2)
    return _indexed(np.array([unit.id for unit in units]), replace(bitext, links=links))


def _indexed(units: Ints, bitext: Bitext) -> FragmentIndex:
    corpus = Corpus(units, bitext)
    return corpus.teach(FragmentIndex(corpus))


def _candidates(knowledge: Knowledge, words: Tokens) -> list[int]:
    """For each two neighbours, units that hold both: those with the most other such pairs, and then the shortest."""
    best: list[list[tuple[float, int]]] = [[] for _ in words[1:]]
    for searcher in knowledge.matcher.waiting() if best else ():
        block = searcher.block
        holding = [block.rows_with_all([{fold(word.surface), fold(word.lemma)}]) for word in words]
        both = [np.intersect1d(a, b, assume_unique=True) for a, b in pairwise(holding)]
        pairs = np.bincount(np.concatenate(both), minlength=len(block.units))
        for found, holders in zip(best, both, strict=True):
            rows = holders[searcher.allowed[holders]]
            merits = pairs[rows] - block.word_counts[rows] / 10
            top = np.argsort(-merits, kind="stable")[:_FOR_EACH_PAIR]
            found += zip(merits[top].tolist(), block.units[rows[top]].tolist(), strict=True)
    ranked = [sorted(found, reverse=True) for found in best]
    in_turn = (found[rank][1] for rank in range(_FOR_EACH_PAIR) for found in ranked if rank < len(found))
    return list(dict.fromkeys(in_turn))[:_MOST_ANALYSED]
