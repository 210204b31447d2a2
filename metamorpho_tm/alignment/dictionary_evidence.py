"""How well a target word fits what the terms and the dictionary say of a source word."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

import numpy as np

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.numeric.arrays import Floats
from metamorpho_tm.terminology.termbase import Entry, TermMatch

WIDTH = 7
"""Has entries; same word; same beginning; holds a translation; is part of one; a longer entry fits; a term fits."""
SAME_WORD, LONGER_ENTRY, TERM = 1, 5, 6
_SHORTEST_PART, _FULL_PART = 3, 8
_LONGEST_WORD = 40


def dictionary_evidence(matches: Sequence[TermMatch], source_length: int, target: Tokens) -> Floats:
    cells = np.zeros((source_length, len(target), WIDTH), np.float32)
    spellings = [(fold(token.surface), fold(token.lemma)) for token in target]
    for match in matches:
        start, end = match.span
        if end - start == 1:
            translations = _translations(tuple(match.entries))
            cells[start, :, :LONGER_ENTRY] = [translations.fit(*spelling) for spelling in spellings]
        for entry in match.entries:
            if (end - start > 1 or not entry.term.general) and (places := find_target(entry, target)):
                cells[start:end, places, LONGER_ENTRY] = end - start > 1
                cells[start:end, places, TERM] += not entry.term.general
    return cells.clip(max=1)


def add_guesses(cells: Floats, chances: Floats) -> None:
    """Shows an encoder's links to the network as it knows a dictionary's, so that they sway their neighbours too."""
    cells[..., 0] = 1
    fits = cells[..., SAME_WORD:LONGER_ENTRY]
    np.maximum(fits, chances[..., None], out=fits)


def find_target(entry: Entry, target: Tokens) -> list[int]:
    """The places of the entry's target words, in any inflected form. Empty unless all of them are there."""
    places = []
    for word in entry.target_words:
        found = [j for j, token in enumerate(target) if _is_form_of(word, token)]
        if not found:
            return []
        places += found
    return places


def _is_form_of(word: str, token: Token) -> bool:
    form = fold(token.surface)
    # A last letter may change before an ending, and the tagger may have missed the lemma.
    stem = word[:-1] if len(word) > 5 else word
    return word in (form, fold(token.lemma)) or (len(word) > 3 and form.startswith(stem) and len(form) < len(word) + 6)


class _Translations:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self._words = {word for entry in entries for word in entry.target_words}
        self._beginnings = {word[:end] for word in self._words for end in range(_SHORTEST_PART, _FULL_PART + 1)}
        self._joined = " ".join(sorted(self._words))

    def fit(self, form: str, lemma: str) -> tuple[float, ...]:
        beginning = _SHORTEST_PART
        while beginning <= len(form) and form[:beginning] in self._beginnings:
            beginning += 1
        held = max(map(len, self._words & _parts(form, lemma)), default=0)
        inside = len(lemma) > _SHORTEST_PART and lemma[:6] in self._joined
        return (
            1.0,
            form in self._words or lemma in self._words,
            (beginning - _SHORTEST_PART) / (_FULL_PART - _SHORTEST_PART),
            held / _FULL_PART,
            inside * len(lemma) / 6,
        )


@lru_cache(maxsize=5_000)
def _translations(entries: tuple[Entry, ...]) -> _Translations:
    return _Translations(entries)


@lru_cache(maxsize=10_000)
def _parts(form: str, lemma: str) -> frozenset[str]:
    words = {form[:_LONGEST_WORD], lemma[:_LONGEST_WORD]}
    return frozenset(w[a:b] for w in words for a in range(len(w)) for b in range(a + _SHORTEST_PART, len(w) + 1))
