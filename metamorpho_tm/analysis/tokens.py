"""The result of analysis."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

Span = tuple[int, int]
"""Token positions: the first, and one past the last."""

NOMINAL = frozenset({"NOUN", "PROPN"})
FUNCTION = frozenset({"ADP", "AUX", "CCONJ", "DET", "PART", "PRON", "SCONJ"})


class Token(NamedTuple):
    surface: str
    lemma: str
    pos: str
    """A Universal Dependencies part of speech; "X" where the language has no tagger."""
    features: str = ""
    """Universal Dependencies features, such as "Case=Acc|Number=Plur"."""
    spaced: bool = True
    """Whether white space stands before the token."""

    def feature(self, name: str) -> str:
        return parse_features(self.features).get(name, "")

    @property
    def is_article(self) -> bool:
        return self.feature("PronType") == "Art"


Tokens = Sequence[Token]


@lru_cache(maxsize=8192)
def parse_features(features: str) -> dict[str, str]:
    """The result is shared: copy it before changing it."""
    return {name: value for name, _, value in (pair.partition("=") for pair in features.split("|")) if value}


def format_features(features: dict[str, str]) -> str:
    return "|".join(f"{name}={features[name]}" for name in sorted(features, key=str.lower) if features[name])


def text_of(tokens: Tokens) -> str:
    return "".join(" " * (i > 0 and token.spaced) + token.surface for i, token in enumerate(tokens))


def offsets(text: str, tokens: Tokens) -> list[Span]:
    """Where in `text` each of its tokens starts and ends, in characters."""
    spans, end = [], 0
    for token in tokens:
        start = text.index(token.surface, end)
        end = start + len(token.surface)
        spans.append((start, end))
    return spans
