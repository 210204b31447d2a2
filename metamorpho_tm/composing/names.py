"""Tells the tokens that are carried over untranslated from those that need a translation."""

from metamorpho_tm.analysis.tokenizer import is_word
from metamorpho_tm.analysis.tokens import Tokens


def is_name(tokens: Tokens, place: int) -> bool:
    """A proper name, an abbreviation, a number, an address or a code."""
    word, pos = tokens[place].surface, tokens[place].pos
    if any(c.isdigit() or c in "._@/" for c in word):
        return is_word(word)
    if word[1:] != word[1:].lower():
        return True
    return word[0].isupper() and (pos == "PROPN" or (pos == "X" and place > 0))
