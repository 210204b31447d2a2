"""Babel writes the units, and the results are read back without any code of the product."""

import re
from datetime import date, datetime, time
from decimal import Decimal

import pytest
from babel import Locale
from babel.dates import format_date, format_time, tokenize_pattern
from babel.localedata import locale_identifiers
from babel.numbers import format_currency, format_decimal, parse_decimal
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from metamorpho_tm.transfer.values import Notations

LOCALES = st.sampled_from(["en_US", "en_GB", "hu", "de", "fr", "es", "pl", "ru", "fi", "ja"])
DATES = st.dates(date(1970, 1, 1), date(2068, 12, 31))
WIDTHS = st.sampled_from(["short", "medium", "long", "full"])
NUMBERS = st.builds(
    lambda digits, scale: Decimal(digits).scaleb(-scale), st.integers(-(10**10), 10**10), st.integers(0, 3)
)
MANY = settings(max_examples=300, deadline=None)


def transferred(source, target, old, shown, new):
    notations = Notations(source, target)
    (pair,) = notations.pair(f"Aaa ({old}) bbb", f"Ccc ({shown}) ddd")
    (value,) = notations.find(f"Aaa ({new}) bbb")
    ((start, end),) = pair.places
    return (pair.target[:start] + notations.write(value, pair).text + pair.target[end:])[5:-5]


def read_date(text, width, locale):
    months = {name: number for number, name in Locale.parse(locale).months["format"]["wide"].items()}
    months |= {name: number for number, name in Locale.parse(locale).months["format"]["abbreviated"].items()}
    expression = ""
    for kind, token in tokenize_pattern(Locale.parse(locale).date_formats[width].pattern):
        if kind == "chars":
            expression += re.escape(token)
        else:
            is_name = token[0] in "Ec" or (token[0] == "M" and token[1] > 2)
            expression += f"(?P<{token[0]}>\\D+?)" if is_name else f"(?P<{token[0]}>\\d+)"
    found = re.fullmatch(expression, text.replace("1er ", "1 "))
    year = datetime.strptime(found["y"], "%y" if len(found["y"]) == 2 else "%Y").year
    return date(year, months.get(found["M"]) or int(found["M"]), int(found["d"]))


@MANY
@given(LOCALES, LOCALES, WIDTHS, WIDTHS, DATES, DATES)
def test_a_date_keeps_its_value(source, target, own, width, old, new):
    old_text, new_text = (format_date(each, own, source) for each in (old, new))
    result = transferred(source, target, old_text, format_date(old, width, target), new_text)
    assert read_date(result, width, target) == new


@MANY
@given(LOCALES, LOCALES, st.sampled_from(["short", "medium"]), st.times(), st.times())
def test_a_time_keeps_its_value(source, target, width, old, new):
    old_text, new_text = (format_time(each, width, locale=source) for each in (old, new))
    result = transferred(source, target, old_text, format_time(old, width, locale=target), new_text)
    hour, *rest = map(int, re.findall(r"\d+", result))
    if result.endswith("M"):
        hour = hour % 12 + 12 * result.endswith("PM")
    assert time(hour, *rest) == time(new.hour, new.minute, new.second if width == "medium" else 0)


@MANY
@given(LOCALES, LOCALES, NUMBERS, NUMBERS)
def test_a_number_keeps_its_value(source, target, old, new):
    old_text, new_text = (format_decimal(each, locale=source) for each in (old, new))
    result = transferred(source, target, old_text, format_decimal(old, locale=target), new_text)
    assert parse_decimal(result.replace("−", "-"), target) == new


@MANY
@given(LOCALES, LOCALES, NUMBERS, NUMBERS)
def test_a_sum_of_money_keeps_its_value(source, target, old, new):
    old_text, new_text = (format_currency(each, "EUR", locale=source) for each in (old, new))
    result = transferred(source, target, old_text, format_currency(old, "EUR", locale=target), new_text)
    assert parse_decimal(re.sub("€|EUR", "", result).strip(), target) == round(new, 2)


PIECES = st.sampled_from([*"0123456789 .,:/-+%$€@()İ٣²", "May", "május", "PM", "th", "-án", "km", "www.", "2027", "h"])


@MANY
@given(st.sampled_from(["en hu", "hu en", "fr ja", "xx fr"]), *[st.lists(PIECES, max_size=12).map("".join)] * 3)
def test_any_text_gives_values_and_places_that_do_not_overlap(languages, source, target, text):
    notations = Notations(*languages.split())
    pairs = notations.pair(source, f"{target} {source}")
    assume(pairs)
    for spans in ([(p.value.start, p.value.end) for p in pairs], sorted(s for p in pairs for s in p.places)):
        edges = [edge for span in spans for edge in span]
        assert edges == sorted(edges)
    for value in notations.find(f"{text} {source}"):
        for pair in (None, *pairs):
            written = notations.write(value, pair, convert_units=True)
            assert written is None or any(map(str.isalnum, written.text))


@pytest.mark.parametrize("language", [code for code in sorted(locale_identifiers()) if len(code) == 2][::12])
def test_a_long_date_is_transferred_into_other_languages(language):
    shown, expected = (format_date(each, "long", language) for each in (date(2027, 1, 15), date(2028, 11, 23)))
    assert transferred("en", language, "15 January 2027", shown, "23 November 2028") == expected
