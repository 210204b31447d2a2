"""Builds analysed tokens from a short notation, so that tests of grammar need no tagger.

A word is `surface/lemma/POS/values`, with the values of its features joined by dots. An empty lemma is the surface.
"""

from metamorpho_tm.analysis.tokenizer import bare_token
from metamorpho_tm.analysis.tokens import Span, Token, format_features, parse_features

_VALUES = {
    **{case: f"Case={case}" for case in ("Nom", "Acc", "Dat", "Ins", "Ine", "Ela", "Ill", "Sup", "Sbl")},
    "Sing": "Number=Sing", "Plur": "Number=Plur", "Its": "Number[psor]=Sing|Person[psor]=3",
    "Their": "Number[psor]=Plur|Person[psor]=3", "Def": "Definite=Def", "Ind": "Definite=Ind", "Art": "PronType=Art",
    "Dem": "PronType=Dem", "Poss": "Poss=Yes", "Inf": "VerbForm=Inf", "Part": "Tense=Past|VerbForm=Part",
    "Pres": "Mood=Ind|Person=3|Tense=Pres|VerbForm=Fin", "Past": "Mood=Ind|Person=3|Tense=Past|VerbForm=Fin",
    "Imp": "Mood=Imp|Person=3|Tense=Pres|VerbForm=Fin",
}  # fmt: skip
_ARTICLES = {"a": "Def", "az": "Def", "egy": "Ind", "the": "Def", "an": "Ind"}


def features(values: str) -> str:
    return format_features(parse_features("|".join(_VALUES[value] for value in values.split(".") if value)))


def tagged(text: str) -> list[Token]:
    """A word with no slash is an article, a punctuation mark or an untagged word."""
    return [_token(word) for word in text.split()]


def with_slot(text: str) -> tuple[list[Token], Span]:
    """The tokens, and the span between `[` and `]`."""
    before, slot, after = (tagged(part) for part in text.replace("]", "[").split("["))
    return before + slot + after, (len(before), len(before) + len(slot))


def _token(word: str) -> Token:
    if "/" in word:
        surface, lemma, pos, values = (*word.split("/"), "")[:4]
        return Token(surface, lemma or surface, pos, features(values), not surface.startswith("'"))
    if kind := _ARTICLES.get(word.lower()):
        return Token(word, word.lower(), "DET", features(f"{kind}.Art"))
    return bare_token(word, spaced=word not in ".,?")
