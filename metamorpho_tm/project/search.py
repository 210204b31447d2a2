"""Finds and replaces text in segments. Tags are no part of the text, so no pattern can damage one."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from math import prod

import regex

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text.segment import Segment

# For one segment, in processor time. An ordinary pattern takes microseconds.
_TIMEOUT_S = 0.04
# Compiling unrolls counted repeats, and has no time-out.
_MOST_REPEATS = 100_000
_REPEAT = regex.compile(r"(?<!\\)\{\s*([0-9]{1,12})")
_DOLLAR = regex.compile(r"\\.|\$([0-9]+)|\$\{(\w+)\}", regex.DOTALL)


@dataclass(frozen=True, slots=True)
class Replaced:
    segment: Segment
    count: int
    skipped: int
    """Matches that were left, because a tag stands within them."""


class Search:
    def __init__(self, text: str, *, is_regex: bool = False, match_case: bool = False) -> None:
        self._is_regex = is_regex
        if is_regex and prod(max(int(count), 1) for count in _REPEAT.findall(text)) > _MOST_REPEATS:
            raise MetaMorphoError("The counts in { } are too large. Use + or * instead.")
        with _explained("regular expression"):
            self._pattern = regex.compile(text if is_regex else regex.escape(text), 0 if match_case else regex.I)

    def spans(self, text: str) -> list[tuple[int, int]]:
        return [match.span() for match in self._matches(text)]

    def replace(self, segment: Segment, replacement: str, only: tuple[int, int] | None = None) -> Replaced:
        """Replaces every match, or the one with this span. With a regular expression, `\\1` and `$1` are groups."""
        text, tags, count, skipped = segment.text, segment.tags, 0, 0
        for match in reversed(self._matches(text)):
            start, end = match.span()
            if only not in (None, (start, end)):
                continue
            if any(start < tag.position < end for tag in segment.tags):
                skipped += 1
                continue
            new = self._expand(match, replacement)
            text, count = text[:start] + new + text[end:], count + 1
            growth = len(new) - (end - start)
            tags = tuple(replace(tag, position=tag.position + growth) if tag.position > start else tag for tag in tags)
        return Replaced(Segment(text, tags), count, skipped)

    def _matches(self, text: str) -> list[regex.Match[str]]:
        try:
            return sorted(self._pattern.finditer(text, timeout=_TIMEOUT_S), key=lambda match: match.span())
        except (TimeoutError, MemoryError):
            raise MetaMorphoError("The regular expression takes too long, and was stopped. Simplify it.") from None

    def _expand(self, match: regex.Match[str], replacement: str) -> str:
        if not self._is_regex:
            return replacement
        with _explained("replacement"):
            return match.expand(_DOLLAR.sub(_as_backslash, replacement))


def _as_backslash(found: regex.Match[str]) -> str:
    if group := found[1] or found[2]:
        return rf"\g<{group}>"
    return "$" if found[0] == r"\$" else found[0]


@contextmanager
def _explained(what: str) -> Iterator[None]:
    try:
        yield
    except (regex.error, IndexError, KeyError, ValueError, OverflowError, RecursionError) as error:
        raise MetaMorphoError(f"The {what} is not valid: {error}.") from None
