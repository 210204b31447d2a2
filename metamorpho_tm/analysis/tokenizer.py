"""Cuts text into tokens. Every analyser works on these, so that units are comparable before and after analysis."""

import re
import unicodedata
from functools import cached_property, lru_cache
from itertools import pairwise

import regex

from metamorpho_tm.analysis.tokens import Token
from metamorpho_tm.text.segment import Segment

UNSPACED = r"\p{Han}\p{Hiragana}\p{Katakana}ーｰﾞﾟ〆"
"""Chinese and Japanese, with the signs that Unicode gives to no one script."""
WIDE_SIGNS = r"\u3001-\u3003\u3008-\u301f\u30fb\uff01-\uff0f\uff1a-\uff1f\uff5b-\uff65"
"""Their punctuation, which brings its own space."""
LETTER = rf"[\w--[{UNSPACED}]]"
"""A character of a word. In scripts that write no spaces, each character is a token."""

_EVERY_LANGUAGE = (
    rf"[{UNSPACED}][\p{{M}}ﾞﾟ]*",
    rf"(?:https?://|ftp://|www\.)[^\s<>\"{UNSPACED}{WIDE_SIGNS}]*[{LETTER}/]",
    rf"[{LETTER}.+\-]{{1,64}}@{LETTER}[{LETTER}\-]*(?:\.{LETTER}[{LETTER}\-]*)+",
    r"\.\.\.",
)
_ABBREVIATION = r"(?:\p{L}\.){2,}(?!\w)"
PLAIN_WORD = rf"{LETTER}+(?:(?:\.|(?<=\d)[,:](?=\d)){LETTER}+)*"
"""Takes in the inner dots of file names, and the separators of numbers and times."""
HYPHENATED_WORD = rf"{PLAIN_WORD}(?:-{PLAIN_WORD})*"

typed_words = re.compile(r"\w+|[^\w\s]").findall
"""The words and signs of a text, as editing effort is counted."""

UNSPACED_CHARACTER = regex.compile(f"[{UNSPACED}]")
has_unspaced = UNSPACED_CHARACTER.search


class Tokenizer:
    """`words` are a language's own regular expressions, tried in order. Any other character is a token alone."""

    def __init__(self, *words: str) -> None:
        self._words = words or (HYPHENATED_WORD,)

    @cached_property
    def _pattern(self) -> regex.Pattern[str]:
        choices = "|".join((*_EVERY_LANGUAGE, _ABBREVIATION, *self._words, r"\S"))
        return regex.compile(rf"(\s*)({choices})", regex.VERSION1)

    def __call__(self, segment: Segment) -> list[Token]:
        """Tokens as they are before analysis: their own lemma, and a part of speech guessed from the characters."""
        # An empty tag may stand for a line break or an image, so no word runs through one.
        cuts = [0, *(tag.position for tag in segment.tags if tag.kind == "empty"), len(segment.text)]
        tokens = []
        for start, end in pairwise(cuts):
            after_space = segment.text[start - 1 : start].isspace() if start else True
            for space, surface in self._pattern.findall(segment.text[start:end].rstrip()):
                tokens.append(bare_token(surface, after_space or bool(space)))
                after_space = False
        return tokens


@lru_cache(maxsize=20_000)
def bare_token(surface: str, spaced: bool = True) -> Token:
    if surface.isalpha():
        return Token(surface, surface, "X", "", spaced)
    if not is_word(surface):
        pos = "PUNCT" if unicodedata.category(surface[0]).startswith("P") else "SYM"
    else:
        pos = "X" if any(map(str.isalpha, surface)) else "NUM"
    return Token(surface, surface, pos, "", spaced)


def is_word(surface: str) -> bool:
    """Whether the token has a letter or a digit, and so is no punctuation mark or sign."""
    return surface.isalnum() or any(map(str.isalnum, surface))


def fold(word: str) -> str:
    """The spelling by which words are compared: without letter case, and with accents composed."""
    return word.lower() if word.isascii() else unicodedata.normalize("NFC", word).lower().replace("’", "'")
