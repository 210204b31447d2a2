"""Finds the verb of each verbal prefix that stands apart from it: "adja meg", "meg kell adni"."""

from collections.abc import Iterator

from metamorpho_tm.analysis.tokens import Tokens
from metamorpho_tm.languages.hu.verb_stems import PREFIXES

_FARTHEST_VERB = 4
_AUXILIARIES = frozenset({"van", "lesz", "kell", "lehet", "tud", "fog", "akar", "szeret", "kíván", "szabad"})


def particles(tokens: Tokens) -> Iterator[tuple[int, int]]:
    for place, token in enumerate(tokens):
        if token.pos not in ("PART", "ADV") or token.surface.lower() not in PREFIXES:
            continue
        before = tokens[place - 1] if place else token
        if before.pos in ("VERB", "ADJ") and before.lemma not in _AUXILIARIES:
            yield place, place - 1
            continue
        for later in range(place + 1, min(place + 1 + _FARTHEST_VERB, len(tokens))):
            if tokens[later].pos == "PUNCT":
                break
            verbal = tokens[later].pos == "VERB" or tokens[later].surface.endswith(("va", "ve"))
            if verbal and tokens[later].lemma not in _AUXILIARIES:
                yield place, later
                break
