"""Noun-phrase chunking as a regular expression over one letter for each token."""

import re
from collections.abc import Callable, Iterator

from metamorpho_tm.analysis.tokens import Span, Tokens


def find_chunks(tokens: Tokens, letter: Callable[[Tokens, int], str], phrase: re.Pattern[str]) -> Iterator[Span]:
    letters = "".join(letter(tokens, i) for i in range(len(tokens)))
    return (found.span() for found in phrase.finditer(letters))
