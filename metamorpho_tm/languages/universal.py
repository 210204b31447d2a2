"""Noun phrases from Universal Dependencies tags alone, for a language that has a tagger but no folder."""

import re
from collections.abc import Iterator

from metamorpho_tm.analysis.tokens import NOMINAL, Span, Tokens
from metamorpho_tm.languages.chunking import find_chunks

# D determiner, A adjective, 9 number, N noun, P name
_PHRASE = re.compile(r"D*[A9]*(?:NP*|P+)9?")
_ADJECTIVES_FOLLOW = re.compile(r"D*[A9]*(?:NP*|P+)9?A*")
_NOUN_FIRST = frozenset("ar ca cy fa ga gd gl he id it ms pt ro th vi".split())


def noun_phrases(code: str, tokens: Tokens) -> Iterator[Span]:
    return find_chunks(tokens, _letter, _ADJECTIVES_FOLLOW if code in _NOUN_FIRST else _PHRASE)


def _letter(tokens: Tokens, i: int) -> str:
    token = tokens[i]
    if token.pos in NOMINAL:
        return "N" if token.pos == "NOUN" else "P"
    return "D" if token.feature("Poss") == "Yes" else {"DET": "D", "ADJ": "A", "NUM": "9"}.get(token.pos, " ")
