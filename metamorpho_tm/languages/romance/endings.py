"""Rules that rewrite the end of a word."""

import re
from collections.abc import Mapping
from functools import cached_property


class Endings:
    """From entries such as "al:aux". The left side is a regular expression, and the first that fits is used."""

    def __init__(self, text: str) -> None:
        entries = (entry.rpartition(":") for entry in text.split())
        self._entries = [(ending, replacement) for ending, _, replacement in entries]

    @cached_property
    def _rules(self) -> list[tuple[re.Pattern[str], str]]:
        return [(re.compile(f"(?:{ending})$"), replacement) for ending, replacement in self._entries]

    def __call__(self, word: str) -> str:
        for ending, replacement in self._rules:
            if found := ending.search(word):
                return word[: found.start()] + (found.expand(replacement) if "\\" in replacement else replacement)
        return word


def family(word: str, table: Mapping[str, str]) -> tuple[str, str] | None:
    """What stands before the longest key that ends the word, and that key's entry. "^dar" ends no other word."""
    marked = f"^{word}"
    start = next((i for i in range(len(marked)) if marked[i:] in table), None)
    return None if start is None else (marked[1:start], table[marked[start:]])
