"""Hungarian noun phrases: a determiner, modifiers, and nouns up to the first one with an ending."""

import re
from collections.abc import Iterator

from metamorpho_tm.analysis.tokens import NOMINAL, Span, Tokens
from metamorpho_tm.languages.chunking import find_chunks

# D determiner, A adjective or number, R adverb, N bare noun, E noun with a case ending or in the plural,
# P possessed noun. A possessed noun starts a phrase of its own: "[az ablak] [mérete]".
_PHRASE = re.compile(r"D*(?:R?A)*(?:N+A*E|N+|E|P)")


def noun_phrases(tokens: Tokens) -> Iterator[Span]:
    return find_chunks(tokens, _letter, _PHRASE)


def _letter(tokens: Tokens, i: int) -> str:
    token = tokens[i]
    bare = token.feature("Case") in ("Nom", "")
    if token.pos in NOMINAL:
        if token.feature("Person[psor]"):
            return "P"
        return "N" if bare and token.feature("Number") != "Plur" else "E"
    if token.pos == "NUM" and i and tokens[i - 1].pos == "PROPN" and token.surface[0].isdigit():
        return "N" if bare else "E"
    if token.pos in ("ADJ", "NUM") or (token.pos == "VERB" and token.feature("VerbForm") == "Part"):
        return "A" if bare else " "
    if token.pos == "ADV":
        return "R" if i and tokens[i - 1].pos == "DET" else " "
    return "D" if token.pos == "DET" else " "
