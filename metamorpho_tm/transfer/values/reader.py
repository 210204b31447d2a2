"""Reads the values of a text in one language."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cache, cached_property, lru_cache
from itertools import groupby
from typing import NamedTuple

from metamorpho_tm.languages.hu import endings
from metamorpho_tm.transfer.values.amounts import Amounts
from metamorpho_tm.transfer.values.calendar_names import Calendar
from metamorpho_tm.transfer.values.conventions import Conventions, plain
from metamorpho_tm.transfer.values.date_reading import DateReader
from metamorpho_tm.transfer.values.identifiers import may_have_address, read_addresses, read_codes
from metamorpho_tm.transfer.values.model import WEAK, AmountStyle, Reading, Value
from metamorpho_tm.transfer.values.numbers import name_before, read_numbers, standing_alone
from metamorpho_tm.transfer.values.times import Times

_DIGIT = re.compile(r"\d")
_WORD = re.compile(r"\s[^\W\d]")
_JOINED = re.compile(r"\d(?: ?[-–—x×/] ?| [^\W\d]{1,4} )$")
# Of two that read the same stretch of text.
_PRECEDENCE = "email url date time currency percentage measure ordinal postcode phone number label code".split()


class Scan(NamedTuple):
    values: list[Value]
    """Left to right, without overlap."""
    readings: list[Reading]
    """All, also those that the values leave out."""

    def value_around(self, reading: Reading) -> Value | None:
        at = bisect_right(self.values, reading.start, key=lambda value: value.start) - 1
        return self.values[at] if at >= 0 and reading.start < self.values[at].end else None


class Reader:
    """Its tables are made when a text first has a digit."""

    def __init__(self, language: str) -> None:
        self._language = language
        self.scan = lru_cache(maxsize=256)(self._scan)

    @cached_property
    def conventions(self) -> Conventions:
        return Conventions(self._language)

    @cached_property
    def calendar(self) -> Calendar:
        return Calendar(self.conventions)

    @cached_property
    def dates(self) -> DateReader:
        return DateReader(self.conventions, self.calendar)

    @cached_property
    def times(self) -> Times:
        return Times(self.conventions)

    @cached_property
    def amounts(self) -> Amounts:
        return Amounts(self.conventions)

    def values(self, text: str) -> list[Value]:
        return list(self.scan(text).values) if _DIGIT.search(text) or may_have_address(text) else []

    def with_ending(self, text: str, reading: Reading) -> Reading:
        if self.conventions.has_endings and not reading.ending and "-" in text[reading.end : reading.end + 2]:
            heard = "" if reading.heard == endings.WORD else reading.heard
            if found := endings.ending_after(text, reading.start, reading.end, heard):
                return reading._replace(end=found[0], ending=found[1], ending_text=text[reading.end : found[0]])
        return reading

    def _scan(self, text: str) -> Scan:
        readings = list(read_addresses(text))
        if _DIGIT.search(text):
            readings += self._with_digits(text)
        readings = [self.with_ending(text, each) for each in readings]
        readings.sort(key=lambda each: (each.start, -each.end, each.doubt, _PRECEDENCE.index(each.kind)))
        spans = [tuple(same) for _, same in groupby(readings, lambda each: (each.start, each.end))]
        taken, values = bytearray(len(text)), []
        # "00-950" is no number and its sign, and in "5 May 2027" the date with the year wins.
        for same in sorted(spans, key=lambda same: same[0].start - same[0].end):
            start, end = same[0].start, same[0].end
            if same[0].doubt < WEAK and not any(taken[start:end]):
                taken[start:end] = b"\1" * (end - start)
                joined = bool(_JOINED.search(text, max(start - 8, 0), start))
                counts = bool(_WORD.match(text, end))
                values.append(Value(text[start:end], same, counts, joined, name_before(text, start)))
        return Scan(sorted(values, key=lambda value: value.start), readings)

    def _with_digits(self, text: str) -> Iterator[Reading]:
        numbers = list(read_numbers(text, self.conventions))
        sure = {(each.start, each.end) for each in numbers if each.doubt < WEAK}
        ends = {end for _, end in sure}
        alone, spaced = set(), plain(text)
        for number in numbers:
            for reading in standing_alone(text, number, self.conventions):
                yield reading
                if reading.doubt < WEAK:
                    alone.add(reading.end)
            # A unit makes a number of "1.5" in a language that writes "1,5".
            for amount in self.amounts.read(spaced, number, number.doubt if number.end in ends else 0):
                assert isinstance(amount.style, AmountStyle)
                at = number.start - len(amount.style.gap) if amount.style.before else number.end
                yield amount._replace(style=amount.style._replace(gap=text[at : at + len(amount.style.gap)]))
        yield from self.dates.read(text)
        yield from self.times.read(text)
        for code in read_codes(text, self.conventions):
            is_number = code.kind == "code" and code.end in alone and (code.start, code.end) in sure
            if not is_number:
                yield code


@cache
def reader_for(language: str) -> Reader:
    return Reader(language)
