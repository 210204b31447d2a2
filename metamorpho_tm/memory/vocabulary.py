"""Numbers for words, so that a whole memory can be searched and counted as arrays."""

from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from metamorpho_tm.analysis.tokenizer import fold, is_word
from metamorpho_tm.analysis.tokens import FUNCTION, Token
from metamorpho_tm.numeric.arrays import Floats, Ints

PARTS_OF_SPEECH = (
    *("X", "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN"),
    *("NUM", "PART", "PRON", "PROPN", "PUNCT", "SCONJ", "SYM", "VERB"),
)
POS_ID = {pos: number for number, pos in enumerate(PARTS_OF_SPEECH)}

Word = tuple[str, str, str, str]
"""Surface, lemma, part of speech and features."""

WORD = np.dtype(
    [
        ("surface", np.int32),
        ("form", np.int32),  # the surface without letter case
        ("lemma", np.int32),  # without letter case
        ("stem", np.int32),  # the lemma's first five letters, which derived words and compounds share
        ("tail", np.int32),  # its last four, which the head of a compound shares
        ("tag", np.int32),  # part of speech and features; without a tagger, the ending
        ("kind", np.int32),  # the form of a function word or sign, else the part of speech
        ("shape", np.int32),  # the form of a function word or sign, else the tag
        ("key", np.int32),  # the form; but one for a and an, and another for a word in capitals
        ("pos", np.int8),
        ("length", np.int16),
        ("is_word", np.bool_),
        ("content", np.bool_),
        ("capital", np.bool_),
        ("digits", np.bool_),
        ("article", np.bool_),
    ]
)
_SHORTEST_UNTAGGED_CONTENT_WORD = 4
_FEATURES = (
    *("Number=Plur", "Case=Nom", "Case=Acc", "Case=Dat", "Case=", "[psor]", "Definite=Def", "Definite=Ind", "Mood=Imp"),
    *("VerbForm=Fin", "VerbForm=Part", "VerbForm=Inf", "VerbForm=Ger", "Tense=Past", "Person=3", "PronType=Rel"),
)


class Vocabulary:
    """The ids are those of this process alone. `vocabulary[field]` has that field of `WORD` for every word id."""

    def __init__(self) -> None:
        self.words: list[Word] = []
        self.strings: list[str] = [""]
        self._word_ids: dict[Word, int] = {}
        self._string_ids = {"": 0}
        self._columns = {name: np.zeros(1024, WORD[name]) for name in WORD.names or ()}

    def __getitem__(self, field: str) -> Ints:
        return self._columns[field]

    def string_id(self, text: str) -> int:
        number = self._string_ids.get(text)
        if number is None:
            number = self._string_ids[text] = len(self.strings)
            self.strings.append(text)
        return number

    def word_id(self, word: Word | Token) -> int:
        known = self._word_ids.get(word[:4])
        return int(self.encode([word])[0]) if known is None else known

    def encode(self, words: Iterable[Word | Token]) -> Ints:
        first_new, ids = len(self.words), []
        for item in words:
            word = item[:4]
            ids.append(self._word_ids.setdefault(word, len(self.words)))
            if ids[-1] == len(self.words):
                self.words.append(word)
        if len(self.words) > first_new:
            rows = np.array([self._describe(*word) for word in self.words[first_new:]], WORD)
            for name, column in self._columns.items():
                if len(column) < len(self.words):
                    column = self._columns[name] = np.resize(column, 2 * len(self.words))
                column[first_new : len(self.words)] = rows[name]
        return np.array(ids, np.int32)

    def _describe(self, surface: str, lemma: str, pos: str, features: str) -> tuple[int, ...]:
        by_ending = _shares_forms_among_cases(lemma, pos, features)
        form, lemma, word = fold(surface), fold(lemma), is_word(surface)
        untagged = pos == "X" and not features
        short = untagged and len(form) < _SHORTEST_UNTAGGED_CONTENT_WORD and form.isalpha() and form < "\u2e80"
        content = word and pos not in FUNCTION and not short
        tag = f"X {surface[0].isupper():d} {form[-2:]}" if untagged else f"{pos} {features}"
        if by_ending:
            ending = form[len(lemma) :] if pos == "NOUN" else form[-2:]
            tag = f"{pos} {features.partition('|')[2]} {ending}"
        strings = surface, form, lemma, lemma[:5], lemma[-4:], tag, pos if content else form, tag if content else form
        article = "PronType=Art" in features and "Definite=" in features
        key = tag if article and not by_ending else surface if len(surface) > 1 and surface.isupper() else form
        flags = word, content, surface[0].isupper(), not surface.isalpha() and any(map(str.isdigit, surface))
        return *map(self.string_id, (*strings, key)), POS_ID.get(pos, 0), min(len(surface), 99), *flags, article


def _shares_forms_among_cases(lemma: str, pos: str, features: str) -> bool:
    """As in German, where "die Datei" is subject or object. The tagged case is then a guess, and the ending a fact."""
    if pos not in ("NOUN", "ADJ", "DET") or not features.startswith("Case="):
        return False
    has_capital = pos == "NOUN" and lemma.istitle() and lemma[1:].replace("-", "").isalpha()
    return "Gender=" in features or "PronType=Art" in features or has_capital


def grammar_features(vocabulary: Vocabulary, pos: Ints, tags: Ints) -> Floats:
    """For a network: a row of ones and zeros for each word's part of speech and commonest features."""
    features = np.array([_flags(vocabulary.strings[tag]) for tag in tags.tolist()], np.float32)
    return np.concatenate((np.eye(len(PARTS_OF_SPEECH), dtype=np.float32)[pos], features), axis=1)


@lru_cache(maxsize=8192)
def _flags(tag: str) -> tuple[bool, ...]:
    return tuple(feature in tag for feature in _FEATURES)
