"""The indefinite article: "an" before a vowel sound, else "a"."""

import re

from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.languages.editing import next_spoken, opens_sentence

_SPELLINGS = frozenset({"a", "an", "A", "An", "AN"})
_LETTERS_NAMED_WITH_A_VOWEL = "aefhilmnorsx"
_SILENT_H = re.compile(r"hour|hono|honest|heir")
_CONSONANT_SOUND = re.compile(r"eu|ewe|one\b|once|ubi|uk|u[rst][aeiou]|uni(?![mn]|de|ss)|unanim")
_READ_AS_A_WORD = re.compile(
    r"(?:[^aeiou]|[fs][lr]|s[chkmnptw]r?)[aeiou][a-z]{2,}|[^aeiou][aiou][^aeiouf]|[aeiou].{3,}"
)
_NEVER_AFTER_ARTICLE = frozenset({"and", "or", "is", "are", "in", "of", "as", "if", "a", "an", "the"})


def smooth(tokens: Tokens) -> list[Token]:
    mended = list(tokens)
    for i, token in enumerate(tokens):
        if token.surface in _SPELLINGS and (following := next_spoken(tokens, i)) and _is_article(tokens, i, following):
            vowel = _starts_with_vowel(following.surface)
            if vowel is not None and vowel != (len(token.surface) == 2):
                mended[i] = token._replace(surface=token.surface[0] + "n" * vowel)
    return mended


def _is_article(tokens: Tokens, i: int, following: Token) -> bool:
    token = tokens[i]
    if token.pos not in ("DET", "X") or not tokens[i + 1].spaced:
        return False
    if token.surface == "A" and not opens_sentence(tokens, i):
        return False
    hyphenated = i + 2 < len(tokens) and tokens[i + 2].surface == "-"
    return following is not tokens[i + 1] or hyphenated or following.surface not in _NEVER_AFTER_ARTICLE


def _starts_with_vowel(word: str) -> bool | None:
    if digits := re.match(r"\d+", word.replace(",", "")):
        # Eleven and eighteen lead 11 000 and the year 1800, but not 110.
        teens = digits[0][:2] in ("11", "18") and (len(digits[0]) % 3 == 2 or (len(word) == 4 and word.isdecimal()))
        return word[0] == "8" or teens
    letters = re.match(r"[A-Z]+(?![a-z])|[^\W\d_][a-z]*", word)
    if not letters:
        return None
    low = letters[0].lower()
    spelled = not _READ_AS_A_WORD.fullmatch(low) if letters[0].isupper() else not re.search("[aeiouy]", low)
    if low.isascii() and (spelled or len(low) == 1):
        return low[0] in _LETTERS_NAMED_WITH_A_VOWEL
    return bool(_SILENT_H.match(low)) or (low[0] in "aeiouáéíóöúü" and not _CONSONANT_SOUND.match(low))
