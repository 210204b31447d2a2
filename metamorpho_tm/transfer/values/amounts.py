"""Numbers with a currency, a unit of measure or a percent sign."""

import re
from collections.abc import Iterator

from babel.numbers import get_currency_name, get_currency_symbol
from babel.units import format_unit

from metamorpho_tm.languages.hu.endings import WORD
from metamorpho_tm.transfer.values.conventions import LETTER, Conventions, Names, plain
from metamorpho_tm.transfer.values.model import WEAK, Amount, AmountStyle, Draft, Number, NumberStyle, Reading
from metamorpho_tm.transfer.values.numbers import sign_before, write_number
from metamorpho_tm.transfer.values.units import MORE_SYMBOLS, ONLY_SYMBOLS, PERCENT, SYMBOLS

# Not all of ISO 4217, where ALL, TOP, TRY and PHP are words too and most codes are of the past.
_CURRENCIES = """USD EUR GBP JPY CHF HUF PLN CZK RON SEK NOK DKK ISK BGN RSD UAH RUB CNY HKD TWD KRW INR IDR THB VND SGD
MYR AUD NZD CAD MXN BRL ARS CLP COP ZAR EGP NGN KES ILS AED SAR PKR KZT TRY PHP DEM FRF ITL ATS ESP""".split()
_ONLY_AFTER = ("TRY", "PHP", "ESP", "COP")
_SIGNS = {
    "$": "USD", "US$": "USD", "$ US": "USD", "€": "EUR", "£": "GBP", "¥": "JPY", "₹": "INR", "₽": "RUB", "₩": "KRW",
    "₺": "TRY", "₴": "UAH", "₪": "ILS", "Ft": "HUF", "zł": "PLN", "Kč": "CZK", "R$": "BRL",
}  # fmt: skip
# These are called by their noun alone: "5 dollars".
_BY_NOUN = ("USD", "EUR", "HUF", "JPY", "PLN", "RUB", "GBP")
_COUNTS = ("1", "2", "3", "5", "11", "100", "1.5")
_ALL_SYMBOLS = SYMBOLS | ONLY_SYMBOLS
_INCH_MARKS = '"″”'

_Unit = tuple[str, str]
"""A unit, and the form in which it is written."""


class Amounts:
    def __init__(self, conventions: Conventions) -> None:
        self._conventions, self._locale = conventions, conventions.locale
        self._counts = list({conventions.plural(_number(each).amount): _number(each) for each in _COUNTS}.values())
        signs = [(sign, (code, "symbol")) for sign, code in _SIGNS.items()]
        own = [(symbol, (code, "symbol")) for code in _CURRENCIES if (symbol := self._symbol(code)) != code]
        codes = [(code, (code, "code")) for code in _CURRENCIES]
        self._prefixes = Names(
            conventions,
            [
                *(each for each in own + signs + codes if each[0] not in _ONLY_AFTER and not _is_letter(each[0])),
                *[("%", (PERCENT, "symbol"))] * self._locale.percent_formats[None].pattern.startswith("%"),
            ],
        )
        self._suffixes = Names(conventions, [*own, *signs, *codes, *self._measures(), *self._currency_names()])
        scales = self._locale.compact_decimal_formats["long"].values()
        words = {each.pattern.strip("0 \xa0") for patterns in scales for each in patterns.values()}
        self._scales = Names(conventions, [(word, word) for word in (*words, "bn", "k", "K", "m", "M", "B") if word])

    def read(self, text: str, number: Reading, doubt: int) -> Iterator[Reading]:
        """The amounts that a number of the `plain` text is part of."""
        assert isinstance(number.meaning, Number) and isinstance(number.style, NumberStyle)
        start, end = number.start, number.end
        after = end + (text[end : end + 1] == " ")
        prefix = self._prefixes.before(text, start - (text[start - 1 : start] == " "))
        # The currency of "$5 million" must not come between the two, and "$A$1" is a cell.
        if prefix and not self._scales.at(text, after) and not re.match(f"[{LETTER}]", text[end : end + 1]):
            (unit, form), sign = prefix.items[0], sign_before(text, prefix.start).strip("+")
            if not re.match(r"[\w$]", text[prefix.start - 1 : prefix.start]) or not text[prefix.start - 1].isascii():
                style = number.style._replace(minus=sign or number.style.minus)
                meaning = Amount(number.meaning._replace(sign="-") if sign else number.meaning, unit)
                shown = AmountStyle(style, form, text[prefix.start : prefix.end], True, text[prefix.end : start])
                is_cell = self._conventions.language != "pt" and re.fullmatch(r"[A-Z]\$\d+", text[prefix.start : end])
                yield Reading(kind_of(unit), prefix.start - len(sign), end, meaning, shown, WEAK if is_cell else doubt)
        if re.match(f"[{LETTER}_]", text[start - 1 : start]):
            return
        if name := self._suffixes.at(text, after):
            (unit, form), written = name.items[0], text[after : name.end]
            if written in _INCH_MARKS and (after > end or len(re.findall('["“„”]', text[:start])) % 2):
                return
            is_word = written in ("in", "ha", "bar", "mi", "ac") and after > end and re.match(r" \S", text[name.end :])
            if (
                is_word
                or {"mass-pound", "GBP"} <= {each for each, _ in name.items}
                or re.match(r"/\w", text[name.end :])
            ):
                doubt = WEAK
            shown = AmountStyle(number.style, form, "" if name.ending else written, False, text[end:after])
            meaning = Amount(number.meaning, unit)
            heard = self._heard(unit, form)
            yield Reading(kind_of(unit), start, name.end, meaning, shown, doubt, heard=heard, ending=name.ending)

    def usual_style(self, unit: str, new: AmountStyle, number: NumberStyle) -> AmountStyle:
        if new.form in ("name", "noun"):
            return AmountStyle(number, new.form, "", False, " ")
        if kind_of(unit) == "measure":
            return AmountStyle(number, "symbol", "", False, "" if unit == "angle-degree" else " ")
        formats = self._locale.currency_formats["standard"] if unit.isupper() else self._locale.percent_formats[None]
        pattern = re.sub("[\u200e\u200f]", "", formats.pattern.split(";")[0])
        gap = re.search(r"\s", pattern)
        return AmountStyle(number, new.form, "", pattern[0] in "¤%", gap[0] if gap else "")

    def write(self, amount: Amount, style: AmountStyle) -> Draft:
        """The unit is the style's `written`, if it has any."""
        form = style.form if amount.unit not in ONLY_SYMBOLS else "symbol"
        unit = style.written or self._unit(amount.unit, form, amount.number)
        number = write_number(amount.number, style.number, self._conventions)
        if not style.before:
            gap = style.gap or " " * (form in ("name", "noun") and bool(re.match(f"[{LETTER}]", unit)))
            return Draft(number + gap + unit, self._heard(amount.unit, form))
        sign = number[: len(amount.number.sign)]
        gap = style.gap or "\xa0" * (unit[-1].isalpha() and not style.written)
        return Draft(unit + gap + number if gap else sign + unit + number.removeprefix(sign))

    def _unit(self, unit: str, form: str, number: Number) -> str:
        if not unit.isupper():
            name = self._measure_name(unit, "short" if form == "symbol" else "long", number)
            # Some locales spell out the short form too.
            is_symbol = name and (not name.isascii() and not re.search("[À-ɏ]", name))
            return name if name and (form != "symbol" or is_symbol) else _ALL_SYMBOLS[unit]
        if form in ("code", "symbol"):
            return unit if form == "code" else self._symbol(unit)
        name = get_currency_name(unit, number.amount, self._locale)
        return self._noun(unit, name) if form == "noun" and unit in _BY_NOUN else name

    def _symbol(self, code: str) -> str:
        return get_currency_symbol(code, self._locale)

    def _noun(self, code: str, name: str) -> str:
        """The word of the name that does not say the country. The Australian dollar shows at which end it is."""
        dollar, other = (re.split("[ -]", get_currency_name(each, 2, self._locale)) for each in ("CAD", "AUD"))
        return re.split("[ -]", name)[0 if dollar[0] == other[0] else -1]

    def _measure_name(self, unit: str, length: str, number: Number) -> str:
        """Empty where the name does not simply follow the number."""
        text = format_unit(number.amount, unit, "long" if length == "long" else "short", "0", self._locale)
        found = re.fullmatch(r"-?\d+\s?(\D+)", text)
        return found[1] if found and unit not in text else ""

    def _heard(self, unit: str, form: str) -> str:
        if form in ("name", "noun"):
            return WORD
        if unit.isupper() or unit.endswith("dot-per-inch") or not self._conventions.has_endings:
            return ""
        return re.split("[ /-]", self._measure_name(unit, "long", Number("2")).lower())[-1]

    def _measures(self) -> Iterator[tuple[str, _Unit]]:
        yield from ((symbol, (unit, "symbol")) for unit, symbol in _ALL_SYMBOLS.items())
        yield from ((symbol, (unit, "symbol")) for symbol, unit in MORE_SYMBOLS.items())
        yield from ((mark, ("length-inch", "symbol")) for mark in _INCH_MARKS)
        for unit in SYMBOLS:
            for count in self._counts:
                name = self._measure_name(unit, "long", count)
                yield name, (unit, "name")
                if self._conventions.language == "en":
                    yield re.sub(r"(met|lit)(?:er|re)", r"\1re", name), (unit, "name")
                    yield re.sub(r"(met|lit)(?:er|re)", r"\1er", name), (unit, "name")
                yield self._unit(unit, "symbol", count), (unit, "symbol")

    def _currency_names(self) -> Iterator[tuple[str, _Unit]]:
        for form, codes in (("noun", _BY_NOUN), ("name", _CURRENCIES)):
            for code in codes:
                yield from ((plain(self._unit(code, form, count)), (code, form)) for count in self._counts)


def kind_of(unit: str) -> str:
    return "currency" if unit.isupper() else "percentage" if unit.startswith("concentr") else "measure"


def _number(text: str) -> Number:
    return Number(*text.split("."))


def _is_letter(symbol: str) -> bool:
    return len(symbol) == 1 and symbol.isalpha()
