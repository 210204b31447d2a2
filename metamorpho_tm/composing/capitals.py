"""Capital letters, which a word gains or loses when it moves to or from the start of a sentence."""

from collections.abc import Sequence

from metamorpho_tm.analysis.tokenizer import is_word
from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.composing.candidate import Word
from metamorpho_tm.composing.names import is_name

_WIDE_ENDS = ("。", "！", "？")
_SENTENCE_ENDS = (".", "!", "?", *_WIDE_ENDS, "।", "؟")


def with_capital(token: Token, capital: bool) -> Token:
    """Leaves alone a word with capitals further in, such as "PDF" or "iPhone"."""
    first, rest = token.surface[0], token.surface[1:]
    if first.isupper() == capital or rest != rest.lower():
        return token
    return token._replace(surface=(first.title() if capital else first.lower()) + rest)


def with_opening_capitals(words: Sequence[Word], source: Tokens) -> list[Word]:
    """Each sentence begins with a capital where the source's does."""
    result, wanted = [], _opens_with_capital(source)
    for word in words:
        if is_word(word.token.surface):
            if wanted and word.origin != "copied":
                word = word._replace(token=with_capital(word.token, True))
            wanted = False
        elif word.token.surface in _SENTENCE_ENDS and word.sources and source[word.anchor].surface in _SENTENCE_ENDS:
            rest = source[word.anchor + 1 :]
            wanted = _opens_with_capital(rest) and (rest[0].spaced or source[word.anchor].surface in _WIDE_ENDS)
        result.append(word)
    return result


def without_opening_capital(word: Word, source: Tokens) -> Word:
    """For a word that may have its capital only because it opened its sentence."""
    own_capital = word.token.lemma[0].isupper() and word.origin != "open"
    if own_capital or any(is_name(source, i) or (i > 0 and source[i].surface[0].isupper()) for i in word.sources):
        return word
    return word._replace(token=with_capital(word.token, False))


def _opens_with_capital(tokens: Tokens) -> bool:
    """In a script without capitals, a stop at the end tells a sentence from a mere phrase."""
    first = next((token.surface[0] for token in tokens if is_word(token.surface)), "")
    return first.isupper() or (first.isalpha() and not first.islower() and tokens[-1].surface in _SENTENCE_ENDS)
