"""A language's locale in CLDR, and the little about its notations that CLDR does not say."""

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import cached_property
from typing import Generic, NamedTuple, TypeVar

from babel import Locale, UnknownLocaleError

from metamorpho_tm.languages.hu import endings
from metamorpho_tm.languages.hu.endings import Ending
from metamorpho_tm.text.language_codes import primary

LETTER = "A-Za-zÀ-ÖØ-öø-ɏͰ-ԯ"
"""Of the scripts in which a digit that touches a letter is part of a code. In Chinese it is just a number."""
SPACES = " \xa0\u202f\u2009"
_LETTERS = re.compile(f"[{LETTER}]*")
_Item = TypeVar("_Item")


class Conventions:
    def __init__(self, code: str) -> None:
        self.language = primary(code)
        self.locale = _locale(code)
        self.is_known = str(self.locale) != "root"
        self.has_endings = self.language == "hu"
        symbols = self.locale.number_symbols["latn"]
        self.decimal: str = symbols["decimal"]
        self.group: str = symbols["group"]

    @cached_property
    def grouping(self) -> tuple[int, int]:
        """The sizes of the last group of digits and of those before it."""
        last, others = self.locale.decimal_formats[None].grouping
        return (last, others) if last < 10 else (3, 3)

    def plural(self, amount: Decimal) -> str:
        return str(self.locale.plural_form(abs(amount)))

    def ending_of(self, word: str, form: str) -> Ending | None:
        return endings.ending_of(word, form) if self.has_endings else None


class Name(NamedTuple, Generic[_Item]):
    start: int
    end: int
    items: list[_Item]
    ending: Ending | None = None


class Names(Generic[_Item]):
    """Finds the longest of many names at one place of a text, as a whole word or with an ending."""

    def __init__(self, conventions: Conventions, names: Iterable[tuple[str, _Item]]) -> None:
        self._conventions = conventions
        self._items: dict[str, list[_Item]] = {}
        for name, item in names:
            self._items.setdefault(plain(name), []).append(item)
        self._lengths = sorted({len(name) for name in self._items if name}, reverse=True)
        # A last a or e is lengthened before a Hungarian ending.
        self._stems = {
            name[:-1] + {"a": "á", "e": "é"}.get(name[-1], name[-1]): name
            for name in self._items
            if conventions.has_endings and len(name) > 3 and name[-4:].isalpha()
        }

    def __iter__(self) -> Iterator[str]:
        return iter(self._items)

    def at(self, text: str, start: int) -> Name[_Item] | None:
        """The text is `plain`."""
        for length in self._lengths:
            name, end = text[start : start + length], start + length
            if end > len(text) or (name not in self._items and name not in self._stems):
                continue
            more = _letters_at(text, end) if _letters_at(name, length - 1) else ""
            if not more and name in self._items and not (name[-1].isalnum() and _continues_code(text, end, name)):
                return Name(start, end, self._items[name])
            if more and (word := self._stems.get(name)):
                last = re.split(r"[ -]", word)[-1]
                if ending := self._conventions.ending_of(last, name[-len(last) :] + more):
                    return Name(start, end + len(more), self._items[word], ending)
        return None

    def before(self, text: str, end: int) -> Name[_Item] | None:
        for length in self._lengths:
            start = end - length
            if start >= 0 and (items := self._items.get(text[start:end])):
                inside_word = start > 0 and _letters_at(text, start - 1) and _letters_at(text, start)
                if not inside_word:
                    return Name(start, end, items)
        return None


def plain(text: str) -> str:
    """With ordinary spaces, and of the same length."""
    return text.replace("\xa0", " ").replace("\u202f", " ").replace("\u2009", " ")


def folded(text: str) -> str:
    """Plain, in lower case, and of the same length."""
    return plain(text).replace("İ", "i").lower()


def _letters_at(text: str, start: int) -> str:
    found = _LETTERS.match(text, start)
    return found[0] if found else ""


def _continues_code(text: str, end: int, name: str) -> bool:
    return text[end : end + 1].isdecimal() and (name[-1].isdecimal() or bool(_letters_at(name, len(name) - 1)))


def _locale(code: str) -> Locale:
    for each in (code.replace("_", "-"), primary(code)):
        try:
            return Locale.parse(each, sep="-")
        except (UnknownLocaleError, ValueError):
            continue
    return Locale("root")
