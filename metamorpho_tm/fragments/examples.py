"""What fragments give to composing: stored words that stand in the same long stretch as a word of the segment."""

import numpy as np

from metamorpho_tm.analysis.tokens import Tokens
from metamorpho_tm.fragments.index import END, ROW, START, STORED_START, FragmentIndex
from metamorpho_tm.fragments.parts import Tolerance
from metamorpho_tm.memory.bitext import Sentences
from metamorpho_tm.numeric.arrays import ranges

_EXACT = Tolerance(distance=0)
_FOR_EACH_WORD = 3


def fragment_examples(index: FragmentIndex, tokens: Tokens) -> list[tuple[int, int]]:
    """Places in the segment, each with positions in the corpus from its longest and then its newest fragments."""
    query = Sentences.encode(index.corpus.vocabulary, [tokens])
    content = np.flatnonzero(query["content"])
    matches = index.matches(query["lemma"][content], _EXACT)
    lengths = matches[:, END] - matches[:, START]
    words, rows = ranges(matches[:, START], lengths), matches[:, ROW].repeat(lengths)
    positions = index.positions(rows, ranges(matches[:, STORED_START], lengths))
    order = np.lexsort((-rows, -lengths.repeat(lengths), words))
    kept = order[np.arange(len(order)) - words[order].searchsorted(words[order]) < _FOR_EACH_WORD]
    return list(zip(content[words[kept]].tolist(), positions[kept].tolist(), strict=True))
