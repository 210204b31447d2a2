"""Spanish words whose form depends on the next one: el agua, primer paso, e índices, u otro."""

import re

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.languages.editing import next_spoken
from metamorpho_tm.languages.romance.concord import respelled
from metamorpho_tm.languages.word_lists import pairs, words

SHORTENED = pairs("primer:primero tercer:tercero buen:bueno mal:malo gran:grande")
_SHORT_FORMS = {full: short for short, full in SHORTENED.items()}
# The masculine nouns among those with a stressed first a take these forms anyway.
_STRESSED_A = words("agua ala alba alga alma alta alza ama ancla ansia arca arma arpa asa asta aula ave habla hacha")
_STRESSED_A |= words("acta hada hambre haya aura asma")
_BEFORE_STRESSED_A = pairs("la:el una:un alguna:algún ninguna:ningún")
_I_SOUND = re.compile("h?[ií](?![aeoáéó])")
_O_SOUND = re.compile(r"h?[oó]|8|11(?:\d{3})*(?!\d)")


def before_sound(tokens: Tokens) -> list[Token]:
    mended = list(tokens)
    for i, token in enumerate(tokens[:-1]):
        if (form := _form(tokens, i)) and form != fold(token.surface):
            mended[i] = respelled(token, form)
    return mended


def _form(tokens: Tokens, i: int) -> str | None:
    token, following = tokens[i], tokens[i + 1]
    word, after = fold(token.surface), fold(following.surface)
    if token.pos == "CCONJ" and token.surface in ("y", "e", "o", "u"):
        spoken = next_spoken(tokens, i)
        return _conjunction(word, spoken.surface) if spoken and following.spaced and token.spaced else None
    if following.pos != "NOUN":
        return None
    if token.pos == "DET" and word in _BEFORE_STRESSED_A:
        stressed = after in _STRESSED_A or after.startswith(("á", "há"))
        return _BEFORE_STRESSED_A[word] if stressed else None
    # An adjective after one noun is not the next one's.
    if token.pos == "ADJ" and word in _SHORT_FORMS and not (i and tokens[i - 1].pos in ("NOUN", "ADV", "AUX")):
        return _SHORT_FORMS[word] if following.surface.islower() and following.feature("Number") != "Plur" else None
    return None


def _conjunction(word: str, following: str) -> str | None:
    """A foreign name or an abbreviation may sound otherwise than it is spelled, so the translator's choice stays."""
    low, native = fold(following), following[1:].islower() or following.isdecimal()
    plain, other, sound = ("y", "e", _I_SOUND) if word in "ye" else ("o", "u", _O_SOUND)
    if sound.match(low):
        return other if native else None
    return plain if following[0].isalnum() and not low.startswith(("e", "y", "h")) else None
