"""The definite article: "az" before a vowel sound, else "a"."""

from functools import lru_cache

from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.languages.editing import next_spoken, opens_sentence
from metamorpho_tm.languages.hu.speech import starts_with_vowel

_SPELLINGS = frozenset({"a", "az", "A", "Az", "AZ"})
# No article stands before these, so an "az" before them is the pronoun and an "A" is a letter.
_NEVER_AFTER_ARTICLE = frozenset({"a", "az", "és", "vagy", "is", "pedig", "hogy", "sem", "azonban", "viszont"})
_starts_with_vowel = lru_cache(maxsize=50_000)(starts_with_vowel)


def smooth(tokens: Tokens) -> list[Token]:
    mended = list(tokens)
    for i, token in enumerate(tokens):
        if token.surface in _SPELLINGS and (following := next_spoken(tokens, i)) and _is_article(tokens, i, following):
            vowel = _starts_with_vowel(following.surface)
            if vowel is not None and vowel != (len(token.surface) == 2):
                shouted = token.surface == "A" and all(t.surface == t.surface.upper() for t in tokens)
                z = "Z" if shouted and sum(len(t.surface) > 4 for t in tokens) > 1 else "z"
                article = token.surface[0] + z * vowel
                mended[i] = token._replace(surface=article, lemma=article.lower())
    return mended


def _is_article(tokens: Tokens, i: int, following: Token) -> bool:
    token = tokens[i]
    if token.pos not in ("DET", "X") or token.feature("PronType") == "Dem" or not tokens[i + 1].spaced:
        return False
    if i and tokens[i - 1].surface.lower() in ("a", "az") and tokens[i - 1].is_article:
        return False
    if token.surface[0] == "A" and not opens_sentence(tokens, i) and not tokens[i - 1].surface.isupper():
        return False
    if following is not tokens[i + 1]:
        return True
    if following.surface in _NEVER_AFTER_ARTICLE:
        return following.surface in ("a", "az") and following.pos in ("NOUN", "PROPN", "SYM")
    return not (following.surface.islower() and following.surface in ("van", "volt", "lesz", "lehet", "nincs", "kell"))
