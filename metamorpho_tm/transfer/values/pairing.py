"""Finds the places of a stored target that hold the values of its source."""

import re
from collections.abc import Iterator

from metamorpho_tm.transfer.values.conventions import LETTER, plain
from metamorpho_tm.transfer.values.date_writing import same_date
from metamorpho_tm.transfer.values.identifiers import same_phone
from metamorpho_tm.transfer.values.model import OPEN, WEAK, Amount, Date, Link, Number, Pair, Reading, Time, Value
from metamorpho_tm.transfer.values.reader import Reader, Scan
from metamorpho_tm.transfer.values.times import same_time
from metamorpho_tm.transfer.values.units import is_conversion

COPY = "copy"
"""The kind of a place that repeats the source's text."""

# How well a place fits, from the best.
_SAME, _COPIED, _BORNE_OUT, _CONVERTED, _RELATED = range(5)
# Pairing grows with the square, and no sentence has more.
_MOST_VALUES = 100


def pair_values(values: list[Value], target: str, reader: Reader) -> list[Pair]:
    if not values or len(values) > _MOST_VALUES:
        return [Pair(value, target) for value in values]
    scan = reader.scan(target)
    readings = [each for each in scan.readings if _is_free(each, scan)]
    choices = [
        (fit, number, link)
        for number, value in enumerate(values)
        for fit, link in _links(value, readings, target, reader)
    ]
    choices.sort(key=lambda choice: _rank(*choice))
    taken = bytearray(len(target))
    places: list[list[tuple[Link, ...]]] = [[] for _ in values]
    fits: dict[int, int] = {}
    # Each value gets one place before any gets a second.
    for further in (False, True):
        for fit, number, link in choices:
            start, end = link.target.start, link.target.end
            wanted = fits.get(number) == fit if further else number not in fits
            if wanted and not any(taken[start:end]):
                taken[start:end] = b"\1" * (end - start)
                fits[number] = fit
                rivals = [other for each, owner, other in choices if (each, owner) == (fit, number)]
                places[number].append(tuple(each for each in rivals if each.target[1:3] == (start, end)))
    holders: dict[tuple[int, int, bool], set[int]] = {}
    for fit, number, link in choices:
        holders.setdefault(_claim(fit, link), set()).add(number)
    pairs = []
    for number, (value, links) in enumerate(zip(values, places, strict=True)):
        contested = any(len(holders[_claim(fits[number], each[0])]) > 1 for each in links)
        pairs.append(Pair(value, target, tuple(sorted(links, key=lambda each: each[0].target.start)), contested))
    return pairs


def _claim(fit: int, link: Link) -> tuple[int, int, bool]:
    return fit, link.target.start, link.source.kind == link.target.kind


def _rank(fit: int, number: int, link: Link) -> tuple[int, ...]:
    """Values and places that fit equally are left in their order."""
    source, target = link
    kinds = isinstance(source.meaning, Number) and source.kind != target.kind
    return (
        fit,
        kinds,
        max(source.doubt, target.doubt, OPEN),
        number,
        target.start,
        -target.end,
        source.doubt + target.doubt,
    )


def _is_free(reading: Reading, scan: Scan) -> bool:
    """The 15 of a date is no place for a number, but that of "15 km" is."""
    around = scan.value_around(reading)
    if around is None or (reading.start <= around.start and reading.end >= around.end):
        return True
    whole = around.readings[0].meaning
    if isinstance(whole, Amount):
        return reading.meaning in (whole.number, whole.number._replace(sign="")) or reading.end > around.end
    return False


def _links(value: Value, readings: list[Reading], target: str, reader: Reader) -> Iterator[tuple[int, Link]]:
    for source in value.readings:
        for reading in readings:
            if (fit := _fit(source, reading)) is not None:
                yield fit, Link(source, reading)
    text, scan = plain(value.bare), reader.scan(target)
    edge = rf"[{LETTER}\d_]"
    for found in (
        re.finditer(rf"(?<!{edge}){re.escape(text)}(?!{edge})", plain(target)) if text in plain(target) else ()
    ):
        copy = reader.with_ending(target, Reading(COPY, *found.span(), text))
        around = [scan.value_around(copy._replace(start=at)) for at in (copy.start, copy.end - 1)]
        if all(each is None or (copy.start <= each.start and each.end <= copy.end) for each in around):
            yield _COPIED, Link(value.readings[0], copy)


def _fit(source: Reading, target: Reading) -> int | None:
    first, second = source.meaning, target.meaning
    weak = (source.doubt >= WEAK) + (target.doubt >= WEAK)
    if weak == 2:
        return None
    same = _BORNE_OUT if weak else _SAME
    if isinstance(first, Date) and isinstance(second, Date):
        return same if same_date(first, second) else None
    if isinstance(first, Time) and isinstance(second, Time):
        return same if same_time(first, second) else None
    if isinstance(first, str) and isinstance(second, str):
        is_phone = source.kind == target.kind == "phone"
        return same if first == second or (is_phone and same_phone(first, second)) else None
    if isinstance(first, Number) and isinstance(second, Number):
        return same if first.amount == second.amount else None
    if isinstance(first, Amount) and isinstance(second, Amount):
        if first.number.amount == second.number.amount:
            return same if first.unit == second.unit else _CONVERTED if not weak else None
        return _CONVERTED if is_conversion(first, second) else None
    if isinstance(first, Amount) and isinstance(second, Number):
        return _RELATED if first.number.amount == second.amount else None
    return None
