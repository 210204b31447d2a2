"""Preprocessing: the spans that no phrase may cross."""

import unicodedata
from collections.abc import Iterable, Iterator
from itertools import groupby

from metamorpho_tm.analysis.tokens import Span, Tokens
from metamorpho_tm.composing.names import is_name

_CLOSERS = {'"': '"', "“": "”“", "„": "”“", "«": "»", "»": "«", "‘": "’", "'": "'", "(": ")", "[": "]", "「": "」"}
_LONGEST_QUOTATION = 60


class Fences:
    """Tells in constant time whether a span overlaps a bracket without holding it or lying inside it."""

    def __init__(self, length: int, brackets: Iterable[Span]) -> None:
        self.last_end = [length] * (length + 1)
        """For a span that starts here."""
        self.first_start = [0] * (length + 1)
        """For a span that ends here."""
        for start, end in brackets:
            for inner in range(start + 1, min(end, length)):
                self.last_end[inner] = min(self.last_end[inner], end)
                self.first_start[inner] = max(self.first_start[inner], start)

    def crossed(self, start: int, end: int) -> bool:
        return end > self.last_end[start] or start < self.first_start[end]


def quotations(tokens: Tokens) -> Iterator[Span]:
    """With their marks. What stands in parentheses counts too."""
    opened: list[int] = []
    for i, token in enumerate(tokens):
        if opened and token.surface in _CLOSERS[tokens[opened[-1]].surface]:
            if i - (start := opened.pop()) <= _LONGEST_QUOTATION:
                yield start, i + 1
        elif token.surface in _CLOSERS and (token.surface not in "'\"" or token.spaced or i - 1 in opened[-1:]):
            opened.append(i)


def amounts(tokens: Tokens) -> Iterator[Span]:
    """A number with its currency or per cent sign. An address is one token already."""
    for i in range(len(tokens) - 1):
        pair = tokens[i].surface, tokens[i + 1].surface
        if any(a[0].isdigit() and (b == "%" or unicodedata.category(b[0]) == "Sc") for a, b in (pair, pair[::-1])):
            yield i, i + 2


def names(tokens: Tokens) -> Iterator[Span]:
    for named, run in groupby(range(len(tokens)), lambda i: is_name(tokens, i) and tokens[i].pos != "NUM"):
        places = list(run)
        if named and len(places) > 1:
            yield places[0], places[-1] + 1


def compounds(tokens: Tokens, chunks: Iterable[Span]) -> Iterator[Span]:
    """Each simple noun phrase without its determiners, which may go with more: "the files and folders"."""
    for start, end in chunks:
        while start < end and tokens[start].pos in ("DET", "PRON", "NUM"):
            start += 1
        yield start, end
