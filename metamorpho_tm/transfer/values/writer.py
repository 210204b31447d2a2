"""Writes a new value in the style that a stored pair shows, or in the target locale's own."""

import re
from dataclasses import dataclass

from metamorpho_tm.transfer.values import numbers, units
from metamorpho_tm.transfer.values.amounts import kind_of
from metamorpho_tm.transfer.values.date_writing import usual_date_style, with_weekday, write_date
from metamorpho_tm.transfer.values.model import (
    Amount,
    AmountStyle,
    Date,
    DateStyle,
    Draft,
    Link,
    Number,
    NumberStyle,
    Reading,
    Time,
    TimeStyle,
    Value,
)
from metamorpho_tm.transfer.values.reader import Reader


@dataclass(frozen=True)
class Writer:
    target: Reader
    convert_units: bool

    def usual(self, value: Value, new: Reading) -> Draft | None:
        target, meaning, style = self.target, new.meaning, new.style
        if not target.conventions.is_known:
            return Draft(value.bare)
        if isinstance(meaning, Number) and isinstance(style, NumberStyle):
            text = numbers.write_number(meaning, numbers.usual_style(style), target.conventions)
            return Draft(text + numbers.ordinal(int(meaning.whole), target.conventions) * bool(style.ordinal))
        if isinstance(meaning, Amount) and isinstance(style, AmountStyle):
            amount, unsure = self._in_unit(value, meaning, units.unit_for(meaning.unit, target.conventions.locale))
            usual = target.amounts.usual_style(amount.unit, style, numbers.usual_style(style.number))
            return target.amounts.write(amount, usual)._replace(unsure=unsure)
        if isinstance(meaning, Date):
            pieces = usual_date_style(new, target.calendar, in_digits=not target.dates.order_is_open)
            return write_date(meaning, pieces, target.conventions, target.calendar)
        if isinstance(meaning, Time) and isinstance(style, TimeStyle):
            return target.times.write(meaning, target.times.usual_style(style, meaning))
        return Draft(value.bare)

    def like(self, value: Value, new: Reading, link: Link) -> Draft | None:
        """The new reading is of the same type as the link's source."""
        meaning, shown = new.meaning, link.target.style
        if isinstance(meaning, Date) and isinstance(shown, DateStyle):
            return self._date(value, new, link)
        if isinstance(meaning, Time) and isinstance(shown, TimeStyle) and isinstance(link.source.meaning, Time):
            return self.target.times.write(meaning, shown, link.source.meaning)
        if isinstance(meaning, Amount):
            return self._amount(value, new, link)
        if isinstance(meaning, Number) and isinstance(shown, NumberStyle):
            if (new.kind == "ordinal") != (link.source.kind == "ordinal") or (shown.ordinal and meaning.fraction):
                return None
            text = numbers.write_number(_padded(meaning, link), _number_style(new, link), self.target.conventions)
            suffix = shown.ordinal and numbers.ordinal(int(meaning.whole), self.target.conventions, shown.ordinal)
            return Draft(text + suffix)
        return Draft(value.bare)

    def _date(self, value: Value, new: Reading, link: Link) -> Draft | None:
        date, old, shown, style = new.meaning, link.source.meaning, link.target.meaning, link.target.style
        assert isinstance(date, Date) and isinstance(old, Date) and isinstance(shown, Date)
        assert isinstance(style, DateStyle)
        if (date.day is None, date.last_day is None) != (old.day is None, old.last_day is None):
            return None
        if (date.year is None) != (old.year is None):
            draft = self.usual(value, new)
            return draft if draft and (draft.heard == link.target.heard or not link.target.ending) else None
        unsure = ""
        if date.weekday is not None and shown.weekday is None:
            if old.weekday is None and not link.target.ending:
                style = DateStyle(with_weekday(style.pieces, self.target.calendar))
            elif date.weekday != old.weekday:
                unsure = f'The stored translation has no weekday beside its date. Check that of "{value.text}".'
        draft = write_date(date, style, self.target.conventions, self.target.calendar)
        return draft and draft._replace(unsure=unsure or draft.unsure)

    def _amount(self, value: Value, new: Reading, link: Link) -> Draft | None:
        amount, old, shown, style = new.meaning, link.source.meaning, link.target.meaning, link.target.style
        assert isinstance(amount, Amount) and isinstance(old, Amount) and isinstance(new.style, AmountStyle)
        conventions, number_style = self.target.conventions, _number_style(new, link)
        amount = amount._replace(number=_padded(amount.number, link))
        if not isinstance(shown, Amount) or not isinstance(style, AmountStyle):
            # The unit is in words that are not known, so it has to stay.
            if amount.unit != old.unit:
                return None
            kept = self.convert_units and units.unit_for(amount.unit, conventions.locale) != amount.unit
            unsure = f'"{value.text}" is not converted, since its unit was not found in the translation.' * kept
            return Draft(numbers.write_number(amount.number, number_style, conventions), unsure=unsure)
        if new.kind != link.source.kind and "currency" in (new.kind, link.source.kind):
            return None
        was_converted = units.is_conversion(old, shown)
        wanted = shown.unit if was_converted and amount.unit == old.unit else None
        amount, unsure = self._in_unit(value, amount, wanted or units.unit_for(amount.unit, conventions.locale))
        if old.unit != shown.unit and not (was_converted and self.convert_units):
            unsure = f'The stored translation changes the unit. "{value.text}" is not converted.'
        same_plural = conventions.plural(amount.number.amount) == conventions.plural(shown.number.amount)
        if (
            amount.unit != shown.unit
            and (kind_of(amount.unit) != link.target.kind or not style.gap)
            and not style.before
        ):
            style = self.target.amounts.usual_style(amount.unit, style, number_style)
        elif amount.unit != shown.unit or (style.form in ("name", "noun") and not same_plural):
            style = style._replace(written="")
        return self.target.amounts.write(amount, style._replace(number=number_style))._replace(unsure=unsure)

    def _in_unit(self, value: Value, amount: Amount, unit: str) -> tuple[Amount, str]:
        if not self.convert_units or unit == amount.unit:
            return amount, ""
        if value.joined:
            return amount, f'"{value.text}" is not converted, since the number before it may have the same unit.'
        result = units.converted(amount, unit) or amount
        # An imperial gallon is not a US one, and a difference of temperatures has no offset.
        has_two_senses = re.search("gallon|fluid|temperature", unit + amount.unit)
        return result, f'Check the conversion of "{value.text}".' if has_two_senses else ""


def _padded(number: Number, link: Link) -> Number:
    return numbers.with_zeros(number, _number_of(link.source)[0], _number_of(link.target)[0])


def _number_style(new: Reading, link: Link) -> NumberStyle:
    number, style = _number_of(new)
    return numbers.style_for(style, _number_of(link.source), _number_of(link.target)[1], number)


def _number_of(reading: Reading) -> tuple[Number, NumberStyle]:
    meaning, style = reading.meaning, reading.style
    if isinstance(meaning, Amount) and isinstance(style, AmountStyle):
        return meaning.number, style.number
    assert isinstance(meaning, Number) and isinstance(style, NumberStyle)
    return meaning, style
