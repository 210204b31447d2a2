"""English noun phrases: a determiner, modifiers, nouns, and a number that names the thing ("page 5")."""

import re
from collections.abc import Iterator

from metamorpho_tm.analysis.tokens import NOMINAL, Span, Tokens
from metamorpho_tm.languages.chunking import find_chunks

# D determiner, A adjective, R adverb, P participle, 9 number, N noun, S possessive 's, - hyphen, H word before one
_MODIFIER = r"(?:[HAPN9R]-|R?[AP]|9)"
_PHRASE = re.compile(rf"(?:D{{1,2}}{_MODIFIER}*|(?:[HAPN9R]-P?|A|9|^P){_MODIFIER}*)?N(?:-?N|-[AP]+N|9|S{_MODIFIER}*N)*")


def noun_phrases(tokens: Tokens) -> Iterator[Span]:
    return find_chunks(tokens, _letter, _PHRASE)


def _letter(tokens: Tokens, i: int) -> str:
    token = tokens[i]
    if _is_hyphen(tokens, i):
        return "-"
    if token.pos in NOMINAL:
        return " " if _is_mistagged_verb(tokens, i) else "N"
    if token.pos == "DET" or token.feature("Poss") == "Yes":
        return "D"
    if token.pos == "PART" and token.lemma in ("'s", "'"):
        return "S"
    if token.pos == "VERB" and token.feature("VerbForm") in ("Part", "Ger"):
        # "Printing files" is an action, "Selected files" a thing.
        return "P" if i or token.feature("Tense") == "Past" else " "
    if letter := {"ADJ": "A", "ADV": "R", "NUM": "9"}.get(token.pos):
        return letter
    return "H" if _is_hyphen(tokens, i + 1) else "A" if i and _is_hyphen(tokens, i - 1) else " "


def _is_mistagged_verb(tokens: Tokens, i: int) -> bool:
    """In "The box disappears." the last word agrees with the one before it, and the sentence has no other verb."""
    if i < 2 or i != len(tokens) - 2 or tokens[-1].surface != "." or tokens[0].pos != "DET":
        return False
    subject, verb = tokens[i - 1], tokens[i]
    agrees = subject.pos in NOMINAL and verb.pos == "NOUN" and subject.feature("Number") != verb.feature("Number")
    return agrees and not any(token.pos in ("VERB", "AUX") for token in tokens)


def _is_hyphen(tokens: Tokens, i: int) -> bool:
    return i + 1 < len(tokens) and tokens[i].surface == "-" and not tokens[i].spaced and not tokens[i + 1].spaced
