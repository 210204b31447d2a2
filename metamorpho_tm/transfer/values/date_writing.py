"""Writes a date in a given style, or in the locale's own."""

import calendar as gregorian

from metamorpho_tm.languages.hu import endings
from metamorpho_tm.languages.hu.endings import DAY, WORD
from metamorpho_tm.transfer.values.calendar_names import ROMAN, Calendar
from metamorpho_tm.transfer.values.conventions import Conventions
from metamorpho_tm.transfer.values.model import Date, DateStyle, Draft, Piece, Reading
from metamorpho_tm.transfer.values.numbers import ordinal

# As in POSIX, two digits stand for a year from 1969 to 2068.
_FIRST_YEAR = 1969
_ONLY_THE_FIRST_IS_ORDINAL = ("fr", "es", "pt", "it", "gl")


def same_date(first: Date, second: Date) -> bool:
    if first.last_day != second.last_day:
        return False
    if first[1:3] != second[1:3] or first.year is None or second.year is None:
        return first[:3] == second[:3]
    return first.year == second.year or (min(first.year, second.year) < 100 and (first.year - second.year) % 100 == 0)


def usual_date_style(reading: Reading, calendar: Calendar, *, in_digits: bool) -> DateStyle:
    date, style = reading.meaning, reading.style
    assert isinstance(date, Date) and isinstance(style, DateStyle)
    if reading.order == "yMd" and Piece("", "-") in style.pieces and date.weekday is None:
        return style
    if date.day is None:
        return DateStyle(calendar.patterns["yMMMM"])
    if date.year is None:
        pieces = calendar.patterns["MMMMd"]
    else:
        pieces = calendar.patterns["yMd" if reading.order and in_digits else "long"]
        if reading.order and date.year < 100:
            pieces = tuple(Piece("y", "short") if piece.field == "y" and in_digits else piece for piece in pieces)
    if date.last_day:
        at = next(at for at, piece in enumerate(pieces) if piece.field == "d") + 1
        dotted = pieces[0].field == "d" and pieces[1].form.startswith(".")
        pieces = (*pieces[:at], Piece("", ".–" if dotted else "–"), Piece("l", ""), *pieces[at:])
    return DateStyle(pieces if date.weekday is None else with_weekday(pieces, calendar))


def with_weekday(pieces: tuple[Piece, ...], calendar: Calendar) -> tuple[Piece, ...]:
    full = calendar.patterns["full"]
    if full[0].field == "E":
        return (*full[:2], *pieces)
    return (*pieces, Piece("", ", " if "," in full[-2].form else " "), Piece("E", "format wide"))


def write_date(date: Date, style: DateStyle, conventions: Conventions, calendar: Calendar) -> Draft | None:
    """None if the style has a weekday that the date does not tell."""
    text, heard, unsure = "", "", ""
    for piece in style.pieces:
        if not piece.field:
            text += piece.form
            continue
        if piece.field == "y":
            year, heard = date.year or 0, ""
            if piece.form == "short" and (year < 100 or _full_year(year % 100) == year):
                text += f"{year % 100:02}"
            else:
                text += str(_full_year(year))
                unsure = f"Check the century of the year {year:02}." if year < 100 else ""
        elif piece.field in "dl":
            day = date.day if piece.field == "d" else date.last_day
            text, heard = text + _day(day or 1, piece, conventions), DAY
        elif piece.field == "M" and piece.form not in calendar.months:
            digits = f"{date.month:02}" if piece.form == "padded" else str(date.month)
            text, heard = text + (ROMAN[date.month - 1] if piece.form == "roman" else digits), ""
        elif piece.field == "M":
            text, heard = text + _cased(calendar.months[piece.form][date.month], piece.case), WORD
        elif (weekday := _weekday(date)) is None:
            return None
        else:
            text, heard = text + _cased(calendar.weekdays[piece.form][weekday], piece.case), WORD
        if piece.ending:
            text = endings.attach(text, piece.ending, heard) or text
    return Draft(text, heard, unsure)


def _day(day: int, piece: Piece, conventions: Conventions) -> str:
    if piece.form == "ordinal" and (day == 1 or conventions.language not in _ONLY_THE_FIRST_IS_ORDINAL):
        return f"{day}{ordinal(day, conventions, piece.case)}"
    return f"{day:02}" if piece.form == "padded" else str(day)


def _weekday(date: Date) -> int | None:
    """The one that the source names, even if the calendar has another."""
    if date.weekday is not None or date.year is None or date.day is None:
        return date.weekday
    return gregorian.weekday(_full_year(date.year), date.month, date.day)


def _full_year(year: int) -> int:
    return year if year >= 100 else _FIRST_YEAR + (year - _FIRST_YEAR) % 100


def _cased(name: str, case: str) -> str:
    return {"upper": name.upper(), "lower": name.lower(), "title": name[0].upper() + name[1:]}.get(case, name)
