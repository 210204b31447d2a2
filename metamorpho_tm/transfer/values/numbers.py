"""Numbers: grouping, decimals, signs, digits of other scripts, and ordinals."""

import re
from collections.abc import Iterator
from functools import lru_cache

from metamorpho_tm.transfer.values.conventions import LETTER, SPACES, Conventions
from metamorpho_tm.transfer.values.model import OPEN, WEAK, Number, NumberStyle, Reading

_NUMERAL = re.compile(r"(?:(?<![^\s(=])\.)?\d+(?:[.,'’٫٬]\d+)*")
_SPACED = re.compile(rf"(?<![\d.,:])\d{{1,3}}(?:[{SPACES}]\d{{3}})+(?:[.,]\d+)?(?!\d|[.,:]\d)")
_SIGN = re.compile(r"(?:^|(?<!\d)\s|[(\[=;:,<>/*^\"“„«'‘])([-−–+])$")
LABEL_END = r"(?:(?<=[a-zß-ÿőűа-я]{3})|(?<=[^\W\d]_))"
"""Where a word ends that a number may be written on to."""
_LABEL = re.compile(rf"{LABEL_END}\d+(?![{LETTER}\d_])")
_BEFORE = re.compile(rf"(?<=[{LETTER}_])(?<!\d[xX])")
_AFTER = re.compile(rf"(?![xX]\d|E[+-]\d)[{LETTER}_]")
_LONGEST = 40
# CLDR has the classes of ordinals, but Babel has not their spellings. Model-written.
_ORDINALS = {
    "en": "st|nd|rd|th", "fr": "ère|ème|er|re|e", "nl": "ste|de|e", "sv": ":[ae]",
    "es": r"\.?(?:[ºª]|er)|[rdtmvn][oa]", **dict.fromkeys(("pt", "it", "gl"), r"\.?[ºª]"),
}  # fmt: skip
_DOTTED_ORDINALS = frozenset("bs cs da de et fi fo hr hu is lv nb nn pl sk sl sr tr".split())
_VERSION_CUE = re.compile(
    r"(?:\b(?:v|ver|versi\w+|verzió\w*|wersj\w+|release|build|sections?|chapters?|clause|article|paragraph|annex"
    r"|appendix|figure|fig|table|item|rule|abschnitt|kapitel)\.?|§)\s*$",
    re.IGNORECASE,
)
_NAME = re.compile(r"\b([A-Z]\w+)[ /-]$")
_OCTET = r"(?:25[0-5]|2[0-4]\d|1?\d?\d)"
_IP_ADDRESS = re.compile(rf"{_OCTET}(?:\.{_OCTET}){{3}}")
_REACH = 40


def read_numbers(text: str, conventions: Conventions) -> Iterator[Reading]:
    """Also those that touch letters, since the letters may be a unit."""
    for found in _SPACED.finditer(text):
        # In English "100 200" are two numbers, but "10 000" is one.
        may_be_two = re.fullmatch(r"\d+ [1-9]\d\d(?:[.,]\d+)?", found[0])
        doubt = WEAK if may_be_two and conventions.decimal == "." and conventions.group == "," else 0
        yield from _readings(text, *found.span(), conventions, doubt)
    for found in _NUMERAL.finditer(text):
        readings = list(_readings(text, *found.span(), conventions))
        yield from readings
        is_list = "," in found[0] and (not readings or conventions.decimal == ".")
        if is_list and all(each.doubt == WEAK for each in readings):
            for item in re.finditer(r"[^,]+", found[0]):
                yield from _readings(text, found.start() + item.start(), found.start() + item.end(), conventions)


def standing_alone(text: str, number: Reading, conventions: Conventions) -> Iterator[Reading]:
    """The readings of a number as a value of its own: a cardinal, an ordinal, a label or a version."""
    assert isinstance(number.meaning, Number) and isinstance(number.style, NumberStyle)
    start, end = number.start, number.end
    if _BEFORE.match(text, start):
        if (label := _LABEL.match(text, start)) and label.end() == end:
            yield number._replace(kind="label")
        return
    if not number.meaning.fraction and (suffix := ordinal_suffix(conventions.language).match(text, end)):
        yield number._replace(kind="ordinal", end=suffix.end(), style=number.style._replace(ordinal=suffix[0]))
    elif not _AFTER.match(text, end):
        written = text[start:end]
        if not number.doubt and (re.fullmatch(r"\d+\.\d+", written) or _IP_ADDRESS.fullmatch(written)):
            is_code = _is_code(text, start, end, bool(number.style.decimal))
            yield Reading("code", start, end, written, doubt=0 if is_code else OPEN)
            number = number._replace(doubt=OPEN if is_code else 0)
        yield number


def name_before(text: str, start: int) -> str:
    """A word that makes a version of the number at `start`, if it is a name: "Windows 8.1", but "Enter 8.1"."""
    found = _NAME.search(text, max(start - _REACH, 0), start)
    return found[1] if found and not _VERSION_CUE.search(found[0]) else ""


def _is_code(text: str, start: int, end: int, has_decimals: bool) -> bool:
    before = text[max(start - _REACH, 0) : start]
    if _VERSION_CUE.search(before) or text.count(".", start, end) == 3:
        return True
    is_heading = not before.strip() and re.match(r"\.?\s+[A-Z]", text[end : end + _REACH])
    name = name_before(text, start)
    is_name = name and (not name.istitle() or re.search(rf"\w,? {name}.$", before))
    return has_decimals and bool(is_heading or is_name)


@lru_cache(maxsize=64)
def ordinal_suffix(language: str) -> re.Pattern[str]:
    return re.compile(f"(?i:{_ORDINALS.get(language, '(?!)')})(?![{LETTER}\\d])")


def ordinal(number: int, conventions: Conventions, like: str = "") -> str:
    """The suffix. Of several spellings, and of the genders, it takes that of `like`."""
    language = conventions.language
    if language == "en":
        suffix = {"one": "st", "two": "nd", "few": "rd"}.get(conventions.locale.ordinal_form(number), "th")
    elif language == "fr":
        suffix = (like if like in ("re", "ère") else "er") if number == 1 else "ème" if "è" in like else "e"
    elif language == "sv":
        suffix = ":a" if conventions.locale.ordinal_form(number) == "one" else ":e"
    elif language == "nl":
        suffix = "e" if len(like) < 2 else "de" if 1 < number % 100 < 20 and number % 100 != 8 else "ste"
    elif language == "es" and like[-1:].isascii() and not (like.endswith("er") and number in (1, 3)):
        return ".ª" if like.endswith("a") else ".º"
    else:
        return like or ("º" if language in _ORDINALS else "." * has_dot(conventions))
    return suffix.upper() if like.isupper() else suffix


def has_dot(conventions: Conventions) -> bool:
    return conventions.language in _DOTTED_ORDINALS


def with_zeros(number: Number, old: Number, shown: Number) -> Number:
    """A translator who wrote 9 as 9,00 wants two decimals."""
    if len(shown.fraction) <= len(old.fraction) or shown.amount != old.amount:
        return number
    return number._replace(fraction=number.fraction.ljust(len(shown.fraction), "0"))


def style_for(new: NumberStyle, old: tuple[Number, NumberStyle], shown: NumberStyle, number: Number) -> NumberStyle:
    """The style for a number written as `new`, where the translator wrote the `old` one as `shown`."""
    if shown.group:
        # A year or a postal code has no groups in the source either.
        grouped = bool(new.group) or not old[1].group
    else:
        dropped = len(old[0].whole) if old[1].group else 0
        grouped = bool(new.group) and dropped < 5 and len(number.whole) > dropped
    return shown._replace(group=(shown.group or "?") if grouped else "")


def usual_style(new: NumberStyle) -> NumberStyle:
    return NumberStyle(group="?" if new.group else "")


def write_number(number: Number, style: NumberStyle, conventions: Conventions) -> str:
    """A `group` of "?" asks for the locale's own."""
    decimal = style.decimal or conventions.decimal
    group = conventions.group if style.group == "?" else style.group
    if group == decimal:
        other = "," if group == "." else "."
        decimal, group = (decimal, other) if style.decimal else (other, group)
    whole, groups = number.whole, list[str]()
    size = conventions.grouping[0]
    while group and len(whole) > size:
        whole, groups, size = whole[:-size], [whole[-size:], *groups], conventions.grouping[1]
    sign = (style.minus or "-") if number.sign == "-" else number.sign
    digits = group.join([whole, *groups]) + (decimal + number.fraction if number.fraction else "")
    return sign + in_digits(digits, style.zero)


def in_digits(text: str, zero: str) -> str:
    return text if zero == "0" else text.translate({48 + digit: ord(zero) + digit for digit in range(10)})


def ascii_digits(text: str) -> str:
    return text if text.isascii() else "".join(str(int(each)) if each.isdecimal() else each for each in text)


def sign_before(text: str, start: int) -> str:
    """A dash between two numbers is no sign."""
    found = start and text[start - 1] in "-−–+" and _SIGN.search(text, max(start - 2, 0), start)
    return found[1] if found else ""


def _readings(text: str, start: int, end: int, conventions: Conventions, doubt: int = 0) -> Iterator[Reading]:
    numeral = ascii_digits(text[start:end])
    if len(numeral) > _LONGEST:
        return
    sign = sign_before(text, start)
    digit = text[end - 1]
    meanings = set()
    for decimal in dict.fromkeys((conventions.decimal, ".", ",", "٫")):
        whole, _, fraction = numeral.partition(decimal)
        marks = set(re.findall(r"\D", whole))
        group = marks.pop() if marks else ""
        if marks or not (fraction.isdecimal() or not fraction) or not _is_whole(whole, group, conventions):
            continue
        number = Number(whole.replace(group, "") or "0", fraction, sign and ("+" if sign == "+" else "-"))
        if number not in meanings:
            meanings.add(number)
            own_group = group in SPACES + "٬" + conventions.group or (group in "'’" and conventions.group in "'’")
            own = own_group and (not fraction or decimal in (conventions.decimal, "٫"))
            style = NumberStyle(decimal * bool(fraction), group, sign.strip("+"), chr(ord(digit) - int(digit)))
            yield Reading("number", start - len(sign), end, number, style, doubt if own else WEAK)


def _is_whole(whole: str, group: str, conventions: Conventions) -> bool:
    """Leading zeros make a code."""
    if whole.startswith("0") and whole != "0":
        return False
    if not group:
        return True
    first, *middle, last = whole.split(group)
    return 0 < len(first) < 4 and len(last) == 3 and all(len(each) in (3, conventions.grouping[1]) for each in middle)
