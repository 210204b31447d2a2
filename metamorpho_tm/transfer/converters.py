"""The functions that a rule can name. Each turns the groups of an instance into those of the translation."""

from collections.abc import Callable, Sequence
from decimal import Decimal, InvalidOperation

from babel import Locale, UnknownLocaleError
from babel.numbers import format_decimal, parse_decimal

from metamorpho_tm.text.language_codes import primary

Groups = Sequence[str | None]
Converter = Callable[[Groups, str, str], Groups]
"""Takes the groups, the source language and the target language. Raises ValueError for groups that it cannot read."""


def _date_in(language: str | None) -> Converter:
    def convert(groups: Groups, source: str, target: str) -> Groups:
        day, month, *rest = groups
        if not (1 <= int(month or "") <= 12 and 1 <= int(day or "") <= 31):
            raise ValueError("no such date")
        return [str(int(day or "")), _locale(language or target).months["format"]["wide"][int(month or "")], *rest]

    return convert


def _english_time(groups: Groups, source: str, target: str) -> Groups:
    hour, *rest = (group for group in groups if group is not None)
    if not 0 <= int(hour) <= 24:
        raise ValueError("no such time")
    parts = [str(int(hour) % 12 or 12), *rest]
    parts[-1] += " p.m." if 12 <= int(hour) < 24 else " a.m."
    return [*parts, *[None] * (len(groups) - len(parts))]


def _numbers(groups: Groups, source: str, target: str) -> Groups:
    def converted(group: str) -> str:
        try:
            number = parse_decimal(group, _locale(source))
        except (ValueError, InvalidOperation):
            return group
        return _written(number, target) if number.is_finite() else group

    return [group and converted(group) for group in groups]


def _written(number: Decimal, language: str) -> str:
    decimals = -min(int(number.as_tuple().exponent), 0)
    return format_decimal(number, f"#,##0{'.' * bool(decimals)}{'0' * decimals}", _locale(language))


def _locale(language: str) -> Locale:
    for code in (language, primary(language)):
        try:
            return Locale.parse(code, sep="-")
        except (UnknownLocaleError, ValueError):
            continue
    raise ValueError(f"no notations are known for {language}")


CONVERTERS: dict[str, Converter] = {
    "ToEnglishDateRules": _date_in("en"),
    "ToEnglishTimeRules": _english_time,
    "ToHungarianDateRules": _date_in("hu"),
    "MonthName": _date_in(None),
    "Numbers": _numbers,
    "UpperCase": lambda groups, *_: [group and group.upper() for group in groups],
    "LowerCase": lambda groups, *_: [group and group.lower() for group in groups],
}
