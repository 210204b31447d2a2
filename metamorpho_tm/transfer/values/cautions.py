"""What a translator should check around a value that has changed."""

import re

from metamorpho_tm.languages.hu.endings import Ending
from metamorpho_tm.transfer.values.conventions import LETTER, Conventions
from metamorpho_tm.transfer.values.model import (
    WEAK,
    Amount,
    AmountStyle,
    Date,
    Link,
    Number,
    Pair,
    Reading,
    Time,
    TimeStyle,
    Value,
)
from metamorpho_tm.transfer.values.reader import Reader

_NEAR = 20
# CLDR gives these a plural, but a noun after a number does not take it.
_SINGULAR_AFTER_NUMBERS = frozenset("hu tr az kk ky uz tk ka hy fa eu mn".split())
# Here an ending or a particle on a number follows its sound, and only Hungarian's are made.
_ENDINGS = {
    **dict.fromkeys(("tr", "az", "tk", "uz"), re.compile(rf"['’-][{LETTER}]")),
    **dict.fromkeys(("fi", "sv"), re.compile(rf":[{LETTER}]")),
    **dict.fromkeys("hu et kk ky ru uk be bg pl hr sr".split(), re.compile(rf"\.?-[{LETTER}]{{1,4}}\b")),
    "ko": re.compile(r"(?:[은는이가을를과와]|으?로)\b"),
    "eu": re.compile(rf"-?[{LETTER}]"),
}


def caution(value: Value, new: Reading, pair: Pair, link: Link, target: Reader) -> str:
    """Empty if there is nothing to check."""
    conventions = target.conventions
    old, after = pair.value, pair.target[link.target.end : link.target.end + 40]
    if new.meaning == link.source.meaning:
        return ""
    if pair.contested:
        return f'The stored source has "{old.text}" more than once. Check that "{value.text}" is in the right place.'
    around = pair.target[max(link.target.start - _NEAR, 0) : link.target.start] + "|" + after[:_NEAR]
    if isinstance(new.meaning, Time) and (link.source.doubt > WEAK or target.times.has_part_of_day(around)):
        return f'Check the time of day of "{value.text}".'
    if new.kind == "date" and not _names_weekday(link.target) and target.calendar.has_weekday(around):
        return f'Check the weekday of "{value.text}".'
    if len(pair.links) > 1 and old.kind == "number" and len(old.bare) < 3:
        return f'The stored translation has "{old.bare}" more than once. Check that each one means "{value.bare}" now.'
    if (ending := _ENDINGS.get(conventions.language)) and ending.match(after):
        return f'Check the ending after "{value.bare}".'
    # "4-en" is "on four" and "four people", which are "3-on" and "3-an".
    if link.target.ending_text == "-en" and link.target.ending == Ending("Sup") and new.kind == "number":
        return f'Check the ending after "{value.bare}".'
    word = re.match(r"\s([^\W\d]+)", after)
    counts = old.counts or (isinstance(link.source.meaning, Amount) and isinstance(link.target.meaning, Number))
    if word and counts and link.target.kind == "number" and _changes_plural(new, link, conventions):
        return f'Check the form of "{word[1]}" after "{value.bare}".'
    if _changes_case(new, link, conventions):
        return f'Check the grammatical case of the unit in "{value.text}".'
    return ""


def shares_period(value: Value, new: Reading) -> str:
    if value.joined and isinstance(new.meaning, Time) and isinstance(new.style, TimeStyle) and new.style.periods:
        return f'Check the time before "{value.text}", which may be in the same half of the day.'
    return ""


def _names_weekday(reading: Reading) -> bool:
    return isinstance(reading.meaning, Date) and reading.meaning.weekday is not None


def _changes_plural(new: Reading, link: Link, conventions: Conventions) -> bool:
    numbers = [each.number if isinstance(each, Amount) else each for each in (new.meaning, link.target.meaning)]
    forms = {conventions.plural(each.amount) for each in numbers if isinstance(each, Number)}
    return len(forms) > 1 and conventions.language not in _SINGULAR_AFTER_NUMBERS and new.kind != "ordinal"


def _changes_case(new: Reading, link: Link, conventions: Conventions) -> bool:
    """CLDR's names of units are in the nominative, and the languages with several plurals have cases too."""
    style = link.target.style
    is_name = isinstance(style, AmountStyle) and style.form in ("name", "noun")
    return is_name and "few" in conventions.locale.plural_form.tags and _changes_plural(new, link, conventions)
