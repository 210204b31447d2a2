"""Compares the numbers of a source and its translation by value, each read in its own language's notation."""

import unicodedata
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal

import regex
from babel import Locale, UnknownLocaleError
from babel.numbers import format_decimal, get_decimal_symbol, get_group_symbol

from metamorpho_tm.quality.findings import Finding
from metamorpho_tm.quality.number_words import spells
from metamorpho_tm.text.language_codes import display_name, primary
from metamorpho_tm.text.segment import Segment, Tag

_SPACES = " \u00a0\u202f\u2009"
_NUMBER = regex.compile(
    rf"(?P<sign>(?<![^\s(=,;\"„“«])(?<!\d\s)[-−–])?"
    rf"(?P<digits>(?:[1-9]\d{{0,2}}(?:[{_SPACES}'’]\d{{3}})+(?!\d)|\d+)(?:[.,٫٬]\d+)*)"
)
# What tells a quantity from a version or a section, whose dot stays in every language.
_UNIT = regex.compile(
    r"\s?(?:[%‰°€$£]|(?:[kcmµ]?m|[km]?g|m?[lL]|[kMG]?(?:W|Hz|B)|[km]?V|mAh?|Nm|pt|bar|psi|EUR|USD)\b)"
)
_AFTERNOON = regex.compile(r"(?i)(?:[:.]\d\d)?\s?p\.?m\b")
_CLOCK = regex.compile(r"\d:$")
_MOST_DIGITS = 25
_OTHER_DIGIT = regex.compile(r"[^\D0-9]|[⁰¹²³⁴-⁹]+")


@dataclass(frozen=True, slots=True, eq=False)
class _Number:
    written: str
    value: Decimal | None
    """None for what is no number in this notation, such as a date or a version."""
    before: str
    after: str


class Notation:
    """How one language writes numbers. A language that CLDR lacks is read like English."""

    def __init__(self, language: str) -> None:
        self.language, self._locale = language, _locale(language)
        self._decimal, group = get_decimal_symbol(self._locale), get_group_symbol(self._locale)
        # Spaces group digits in every language, and where they are the rule a dot is common too.
        groups = regex.escape(group) + _SPACES + "'’٬" + ("." if self._decimal == "," else "")
        whole = rf"[1-9]\d{{0,2}}(?:[{groups}]\d{{2,3}})*[{groups}]\d{{3}}|\d+"
        self._well_formed = regex.compile(rf"({whole})(?:[{regex.escape(self._decimal)}٫](\d+))?")
        wide, short = (self._locale.months["format"][width] for width in ("wide", "abbreviated"))
        self._months = [
            regex.compile(rf"\b(?:{regex.escape(name)}|{regex.escape(short[month])}(?!\w))", regex.I * name.islower())
            for month, name in sorted(wide.items())
        ]

    def read(self, segment: Segment) -> list[_Number]:
        text = "".join("\n" * (p.kind == "empty") if isinstance(p, Tag) else p for p in segment.pieces())
        text = _OTHER_DIGIT.sub(_plain_digits, text)
        numbers = []
        for found in _NUMBER.finditer(text):
            value = None
            if parts := self._well_formed.fullmatch(found["digits"]):
                whole = "".join(filter(str.isdigit, parts[1]))
                value = Decimal(f"{'-' if found['sign'] else ''}{whole}.{parts[2] or ''}")
            around = text[max(found.start() - 3, 0) : found.start()], text[found.end() : found.end() + 10]
            numbers.append(_Number(found[0], value, *around))
        return numbers

    def write(self, value: Decimal) -> str:
        if len(value.as_tuple().digits) > _MOST_DIGITS:
            return str(value).replace(".", self._decimal)
        fraction = f"{value:f}".partition(".")[2]
        return format_decimal(value, "#,##0" + f".{'0' * len(fraction)}" * bool(fraction), self._locale)

    def names(self, text: str, value: Decimal | None) -> bool:
        """Whether the text has the number as a word, or as the name of a month."""
        if value is None or not 0 <= value <= 12 or value != int(value):
            return False
        return spells(text, int(value), self.language) or bool(value and self._months[int(value) - 1].search(text))


def numbers(source: Segment, target: Segment, notations: tuple[Notation, Notation]) -> Iterator[Finding]:
    theirs, ours = notations
    wanted, found = theirs.read(source), ours.read(target)
    everywhere = {number.value for number in wanted} & {number.value for number in found} - {None}
    _pair_off(wanted, found, _same_value)
    for old, new in _pair_off(wanted, found, lambda a, b: a.written == b.written):
        if old.value is not None and _is_quantity(old, new):
            message = f"{display_name(ours.language)} writes {old.written} as {ours.write(old.value)}."
            yield Finding("numbers", message, f"notation {old.written}")
    wanted, found = _taken_apart(wanted, found), _taken_apart(found, wanted)
    _pair_off(wanted, found, lambda a, b: _same_value(a, b) or _same_hour(a, b) or _same_hour(b, a))
    if not (wanted and found):
        wanted, found = ([number for number in side if not _is_in_name(number)] for side in (wanted, found))
    for left, other, notation, message, key in (
        (wanted, target, ours, "Numbers missing from the translation", "missing"),
        (found, source, theirs, "Numbers that the source lacks", "added"),
    ):
        unmatched = [
            number.written
            for number in left
            if not (number.value in everywhere or _is_full_hour(number) or notation.names(other.text, number.value))
        ]
        if listed := "; ".join(dict.fromkeys(unmatched)):
            yield Finding("numbers", f"{message}: {listed}", f"{key} {listed}")


def _pair_off(
    wanted: list[_Number], found: list[_Number], same: Callable[[_Number, _Number], bool]
) -> list[tuple[_Number, _Number]]:
    """Takes the pairs out of both lists."""
    pairs = []
    for old in list(wanted):
        if new := next((new for new in found if same(old, new)), None):
            wanted.remove(old)
            found.remove(new)
            pairs.append((old, new))
    return pairs


def _is_quantity(old: _Number, new: _Number) -> bool:
    """For a number that was copied letter by letter, though the target's notation reads it otherwise or not at all."""
    if old.before[-1:].isalpha() or old.before[-1:] in ("(", "=", ",", ";"):
        return False
    grouped = len(regex.findall("[.,]", old.written)) > 1
    return new.value is not None or grouped or bool(_UNIT.match(old.after)) or old.before.endswith(("$", "€", "£"))


def _taken_apart(own: list[_Number], others: list[_Number]) -> list[_Number]:
    """A date, a time or a list may be one run of digits and separators in one language, and several in the other."""
    theirs = {group for other in others for group in _groups(other)}
    result: list[_Number] = []
    for number in own:
        groups = _groups(number)
        # Two quantities with the same digits, such as 1.5 and 5,1, are still two quantities.
        rival = number.value is not None and any(o.value is not None and len(_groups(o)) > 1 for o in others)
        if len(groups) > 1 and not rival and len(theirs.intersection(groups)) >= len(set(groups)) - (len(groups) > 2):
            result += (_Number(str(group), group, number.before, number.after) for group in groups)
        else:
            result.append(number)
    return result


def _groups(number: _Number) -> list[Decimal]:
    return [Decimal(group) for group in regex.findall(r"\d+", number.written)]


def _same_value(first: _Number, second: _Number) -> bool:
    return first.value is not None and first.value == second.value


def _same_hour(twelve: _Number, twenty_four: _Number) -> bool:
    return bool(_AFTERNOON.match(twelve.after)) and twelve.value is not None and twelve.value + 12 == twenty_four.value


def _is_in_name(number: _Number) -> bool:
    """HEX2OCT, m² and 3D may be translated without their digits. A4 and F5 may not."""
    in_word = len(number.before) == 3 and number.before.isalpha()
    return in_word or number.before.endswith("^") or (number.written in ("2", "3") and number.after.startswith("D"))


def _plain_digits(found: regex.Match[str]) -> str:
    return ("" if found[0].isdecimal() else "^") + "".join(str(unicodedata.digit(digit, 0)) for digit in found[0])


def _is_full_hour(number: _Number) -> bool:
    return number.written == "00" and bool(_CLOCK.search(number.before))


def _locale(language: str) -> Locale:
    for code in (language, primary(language)):
        with suppress(UnknownLocaleError, ValueError):
            return Locale.parse(code, sep="-")
    return Locale("en")
