"""The conventional match score: word edit distance on the surface. Prices rest on it, so it knows no grammar."""

from collections import Counter
from collections.abc import Iterable
from itertools import pairwise

import numpy as np
import regex
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from metamorpho_tm.analysis.tokenizer import UNSPACED, WIDE_SIGNS, fold
from metamorpho_tm.numeric.arrays import Ints
from metamorpho_tm.numeric.tables import Postings
from metamorpho_tm.text.segment import Segment

LEAST_SCORE = 50

_LETTER = rf"[[\p{{L}}\p{{M}}\p{{N}}]--[{UNSPACED}]]"
_WORD = regex.compile(rf"[{UNSPACED}][\p{{M}}ﾞﾟ]*|{_LETTER}(?:[^\s{UNSPACED}{WIDE_SIGNS}]*{_LETTER})?", regex.VERSION1)
_FIRST_BATCH = 32


def words_of(segment: Segment) -> list[str]:
    """What stands between spaces, if it has a letter or a digit, without the punctuation around it.

    A single tag parts words like a space. In Chinese and Japanese each character is a word.
    """
    cuts = [0, *(tag.position for tag in segment.tags if tag.kind == "empty"), len(segment.text)]
    return [word for start, end in pairwise(cuts) for word in _WORD.findall(fold(segment.text[start:end]))]


class SurfaceIndex:
    """Texts that share k words score at most k over the longer length. They are compared in the order of that bound."""

    def __init__(self, texts: Iterable[list[str]]) -> None:
        self._ids: dict[str, int] = {}
        distinct = {tuple(self._ids.setdefault(word, len(self._ids)) for word in words) for words in texts}
        self._texts = list(filter(None, distinct))
        self._lengths = np.array([len(text) for text in self._texts], np.int64)
        self._postings = Postings()
        keys = np.fromiter((key for text in self._texts for key in _occurrences(text)), np.int64)
        self._postings.add(keys, np.repeat(np.arange(len(self._texts)), self._lengths))

    def best_score(self, words: list[str]) -> int:
        """At most 99, since the same words do not make the same segment. Below `LEAST_SCORE` it is 0."""
        query = [self._ids.get(word, len(self._ids)) for word in words]
        holders = [self._postings[key] for key in _occurrences(query)]
        shared = np.bincount(np.concatenate([np.zeros(0, np.int32), *holders]))
        rows: Ints = np.flatnonzero(100 * shared >= LEAST_SCORE * len(query))
        longer = np.maximum(self._lengths[rows], len(query))
        bounds = 100 * shared[rows] // longer
        best, size = LEAST_SCORE - 1, _FIRST_BATCH
        while len(hopeful := np.flatnonzero(bounds > best)):
            batch = hopeful[np.argsort(-bounds[hopeful])[:size]]
            stored = [self._texts[row] for row in rows[batch].tolist()]
            edits = process.cdist([query], stored, scorer=Levenshtein.distance, dtype=np.int32)[0]
            best = max(best, int((100 * (longer[batch] - edits) // longer[batch]).max()))
            bounds[batch] = 0
            size *= 8
        return min(best, 99) if best >= LEAST_SCORE else 0


def _occurrences(text: Iterable[int]) -> list[int]:
    """A key for each word that tells its first occurrence from its second."""
    return [earlier << 32 | word for word, count in Counter(text).items() for earlier in range(count)]
