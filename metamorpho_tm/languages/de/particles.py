"""Finds the verb of each separable particle: "wählen Sie die Datei aus"."""

from collections.abc import Iterator

from metamorpho_tm.analysis.tokens import Tokens
from metamorpho_tm.languages.de.verbs import PARTICLES

_CLAUSE_ENDS = frozenset({*",;:.!?()–…", "und", "oder", "beziehungsweise", "bzw.", "aber", "sowie"})


def particles(tokens: Tokens) -> Iterator[tuple[int, int]]:
    """A particle ends its clause, and its verb is the last finite one outside the clauses in between."""
    verb, before_comma = -1, -1
    for place, token in enumerate(tokens):
        if token.surface in ".!?;":
            verb = before_comma = -1
        elif token.surface == ",":
            before_comma = verb if verb >= 0 else before_comma
        elif token.pos == "VERB" and token.feature("VerbForm") in ("Fin", ""):
            ends_clause = place + 1 < len(tokens) and tokens[place + 1].surface == ","
            verb = before_comma if ends_clause and before_comma >= 0 else place
        elif verb >= 0 and token.surface in PARTICLES and _ends_clause(tokens, place):
            yield place, verb
            verb = before_comma = -1


def _ends_clause(tokens: Tokens, place: int) -> bool:
    return place + 1 == len(tokens) or tokens[place + 1].surface in _CLAUSE_ENDS
