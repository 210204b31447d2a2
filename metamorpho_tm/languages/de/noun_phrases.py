"""German noun phrases: determiners, adjectives, the noun, and what names the thing ("das Symbol Drucken")."""

import re
from collections.abc import Iterator

from metamorpho_tm.analysis.tokens import NOMINAL, Span, Tokens
from metamorpho_tm.languages.chunking import find_chunks
from metamorpho_tm.languages.de.declension import split_ending

# D determiner, A adjective with an ending, R adverb, 9 number, N noun, H first half of "Groß- und Kleinschreibung"
_PHRASE = re.compile(r"(?:D{1,2}(?:R{0,2}A|9)*|[A9](?:R?A|9)*)?(?:H&)?N[N9]*")
_LETTERS = {"DET": "D", "ADV": "R", "NUM": "9", "CCONJ": "&"}


def noun_phrases(tokens: Tokens) -> Iterator[Span]:
    return find_chunks(tokens, _letter, _PHRASE)


def _letter(tokens: Tokens, i: int) -> str:
    token = tokens[i]
    if len(token.surface) > 1 and token.surface.endswith("-"):
        return "H"
    if token.pos == "ADJ":
        return "A" if split_ending(token.surface)[1] or token.surface.endswith(".") else "R"
    return "N" if token.pos in NOMINAL else _LETTERS.get(token.pos, " ")
