"""From the text of a pattern file to patterns that are ready for the parser."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from metamorpho_tm.languages.language import Language
from metamorpho_tm.patterns.heads import with_heads
from metamorpho_tm.patterns.notation import read_pattern
from metamorpho_tm.patterns.pattern import PARTS_OF_SPEECH, Kind, Pattern
from metamorpho_tm.patterns.terms import PHRASES, Fault
from metamorpho_tm.patterns.trie import build_trie


class Problem(NamedTuple):
    line: int
    message: str


class PatternSet:
    def __init__(self, patterns: Iterable[Pattern], problems: Iterable[Problem] = ()) -> None:
        self.patterns = tuple(patterns)
        self.problems = tuple(problems)
        self.root = build_trie([*self.patterns, *filter(None, map(_unclosed, self.patterns))])
        terms = (term for pattern in self.patterns for term in pattern.source)
        self.fuzzy_words = frozenset(word for term in terms if term.fuzzy for word in term.words)

    def __len__(self) -> int:
        return len(self.patterns)


def _unclosed(pattern: Pattern) -> Pattern | None:
    """A sentence may also be a heading, an exclamation or the first of two clauses."""
    if pattern.kind != "user" or pattern.category != "S" or len(pattern.source) < 3 or len(pattern.target) < 2:
        return None
    *source, stop = pattern.source
    *target, last = pattern.target
    closed = stop.words == {"."} and not stop.link and last.token and last.token.surface == "."
    if not closed or pattern.agreements or not any(term.words for term in source):
        return None
    return replace(pattern, source=tuple(source), target=tuple(target), cost=pattern.cost + 0.3, unclosed=True)


def compile_patterns(text: str, name: str, source: Language, target: Language, *, kind: Kind = "user") -> PatternSet:
    """A faulty line is left out, and named in the set's `problems`."""
    patterns, problems = [], []
    for number, written in enumerate(re.split(r"\r\n?|\n", unicodedata.normalize("NFC", text)), 1):
        line = " ".join(written.lstrip("\ufeff").split())
        if line and not line.startswith("#"):
            try:
                patterns.append(read_pattern(line, source, target, kind, name, number))
            except Fault as fault:
                problems.append(Problem(number, str(fault)))
    known = {"", *PARTS_OF_SPEECH, *PHRASES, *(pattern.category for pattern in patterns)}
    usable = []
    for pattern in patterns:
        # The memory gives the base grammar categories of its own.
        if kind == "user" and (unknown := {term.category for term in pattern.source} - known):
            message = f"No pattern makes the category {min(unknown)}. A noun phrase is NP."
            problems.append(Problem(pattern.line, message))
        else:
            usable.append(pattern)
    return PatternSet(with_heads(usable, source), sorted(problems))
