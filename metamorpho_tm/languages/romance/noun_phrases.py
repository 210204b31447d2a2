"""Noun phrases: determiners, a noun with its adjectives, and the bare nouns that a preposition ties to it."""

import re
from collections.abc import Iterator
from functools import partial

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Span, Tokens
from metamorpho_tm.languages.chunking import find_chunks
from metamorpho_tm.languages.romance.forms import is_contraction, is_participle

# D determiner, A adjective, P participle, R adverb, 9 number, N noun, M name, L linking preposition
_PHRASE = re.compile(r"(?:A?D{1,2})?9?A{0,2}[NM](?:[NM9]|R?[AP]|LA?N)*")


def noun_phrases(links: frozenset[str], tokens: Tokens) -> Iterator[Span]:
    for start, end in find_chunks(tokens, partial(_letter, links), _PHRASE):
        # Only "tous" stands before its article. Any other adjective there is a predicate.
        predicate = tokens[start].pos == "ADJ" and tokens[start + 1].pos == "DET" and tokens[start].lemma != "tout"
        yield start + predicate, end


def _letter(links: frozenset[str], tokens: Tokens, i: int) -> str:
    token = tokens[i]
    if token.pos == "ADP":
        return "L" if fold(token.surface) in links and not is_contraction(token) else " "
    if is_participle(token):
        # One with a complement begins a clause: "el archivo creado por el usuario".
        return " " if i + 1 < len(tokens) and tokens[i + 1].lemma in ("por", "par") else "P"
    return {"DET": "D", "ADJ": "A", "ADV": "R", "NUM": "9", "NOUN": "N", "PROPN": "M"}.get(token.pos, " ")
