"""Finds dates, in digits or with the month's name, and notes the style of each."""

import re
from calendar import monthrange
from collections.abc import Iterable, Iterator
from itertools import pairwise

from metamorpho_tm.languages.hu import endings
from metamorpho_tm.languages.hu.endings import DAY, WORD
from metamorpho_tm.transfer.values.calendar_names import ROMAN, Calendar
from metamorpho_tm.transfer.values.conventions import LETTER, Conventions, Name, folded, plain
from metamorpho_tm.transfer.values.model import OPEN, WEAK, Date, DateStyle, Piece, Reading
from metamorpho_tm.transfer.values.numbers import ordinal_suffix

_START = rf"(?<![{LETTER}\d_])(?<!\d[.,:/])"
_END = rf"(?![{LETTER}\d_%°]|[.,:/]\d)"
_THREE = re.compile(
    rf"{_START}(?<!\d-)(\d{{4}}|\d\d?)(\u200f?[/-]|\. ?| (?=[IVX]))(\d\d?|[IVX]{{1,4}})\2(\d{{4}}|\d\d?)"
    rf"(?:(?=T\d)|{_END}(?!-\d(?!\d*[./])))"
)
_TWO = re.compile(rf"{_START}(\d\d?)(/|\. ?)(\d\d?){_END}")
_MONTH = "\x01"
_REACH = 32

_Field = tuple[int, int, Piece]


class DateReader:
    def __init__(self, conventions: Conventions, calendar: Calendar) -> None:
        self._conventions, self._calendar = conventions, calendar
        self._order = calendar.order("yMd")
        self._dots = any("." in piece.form for piece in calendar.patterns["yMd"])
        self._padded = {piece.field for piece in calendar.patterns["yMd"] if piece.form == "padded"}
        self.order_is_open = not conventions.is_known or str(conventions.locale) == "en"
        """English without a region has both orders of day and month."""
        orders = {calendar.order(name) for name in calendar.patterns if name not in ("yMd", "Md")}
        if conventions.language == "en":
            orders |= {"dMy", "Mdy", "dM", "Md"}
        self._named = [(order, self._expression(order)) for order in sorted(orders, key=lambda o: (-len(o), o))]
        words = _either(calendar.words)
        self._after_weekday = re.compile(rf",? ?(?:(?:{words}) )?$")

    def read(self, text: str) -> Iterator[Reading]:
        low = folded(text)
        for found in _THREE.finditer(plain(text)):
            yield from self._three_numbers(text, low, found)
        for found in _TWO.finditer(plain(text)):
            # "15.01." is a date, and "3.2." a section.
            like_date = self._dots and re.match(r"\d\d\. ?\d\d\.", text[found.start() : found.end() + 1])
            for order in ("dM", "Md"):
                if order == self._order.replace("y", "") or self.order_is_open:
                    yield from self._numeric(text, low, found, order, 0 if like_date else WEAK)
        for start in self._calendar.month_start.finditer(low):
            at = start.start()
            inside = re.match(r"\d" if low[at].isdecimal() else f"[{LETTER}]", low[at - 1 : at])
            if not inside and (month := self._calendar.month_names.at(low, at)):
                yield from self._with_name(text, low, month)

    def _three_numbers(self, text: str, low: str, found: re.Match[str]) -> Iterator[Reading]:
        first, mark, month, last = found.groups()
        if len(first) == 4:
            yield from self._numeric(text, low, found, "yMd", 0) if int(first) >= 1000 else ()
            return
        # 1.2.10 is a version, and 1-2-10 a code.
        like_date = len(last) == 4 or "/" in mark or (self._dots and "." in mark and len(first + month) == 4)
        readings: list[Reading] = []
        for order in ("dMy", "Mdy", "yMd"):
            if self.order_is_open or (self._order == "yMd" and len(last) == 4):
                # Whoever writes dots puts the day first.
                usual = "dMy" if "." in mark or self._order == "yMd" else self._order
                doubt = 0 if order == usual else WEAK if order == "yMd" or "." in mark else OPEN
            else:
                doubt = 0 if order == self._order else WEAK
            readings += self._numeric(text, low, found, order, doubt if like_date else WEAK + (doubt > 0))
        if like_date and len(readings) == 1 and readings[0].order != "yMd":
            readings[0] = readings[0]._replace(doubt=0)
        yield from readings

    def _numeric(self, text: str, low: str, found: re.Match[str], order: str, doubt: int) -> Iterator[Reading]:
        groups = dict(zip(order, (1, 3, 4), strict=False))
        written = {field: found[group] for field, group in groups.items()}
        if len(written.get("y", "00")) == 1 or max(len(written["d"]), len(written["M"]) * written["M"].isdecimal()) > 2:
            return
        roman = written["M"] in ROMAN
        if not all(each.isdecimal() or (field == "M" and roman) for field, each in written.items()):
            return
        month = ROMAN.index(written["M"]) + 1 if roman else int(written["M"])
        date = Date(int(written["y"]) if "y" in written else None, month, int(written["d"]))
        small = [each for field, each in written.items() if field != "y" and each.isdecimal() and int(each) < 10]
        fields = []
        for field, group in groups.items():
            each = written[field]
            if field == "y":
                form = "short" if len(each) == 2 else ""
            elif not each.isdecimal():
                form = "roman"
            elif shown := [each] if int(each) < 10 else small:
                form = "padded" * (len(shown[0]) == 2)
            else:
                form = "padded" * (not roman and (field in self._padded or order == "yMd"))
            fields.append((*found.span(group), Piece(field, form)))
        if reading := self._reading(text, low, date, fields, "-" not in found[2]):
            yield reading._replace(doubt=doubt, order=order)

    def _expression(self, order: str) -> re.Pattern[str]:
        words = _either(self._calendar.words)
        suffix = ordinal_suffix(self._conventions.language).pattern
        day = rf"(?P<d>\d\d?)(?P<dth>{suffix})?(?:(?:\.?[-–]|\.? – )(?P<l>\d\d?)(?P<lth>{suffix})?)?"
        parts = {"d": day, "M": _MONTH, "y": r"(?P<y>[12]\d{3}|(?<=\x01[-/])\d\d)"}
        if order != "dMy":
            parts["y"] = r"(?P<y>[12]\d{3})"
        expression = parts[order[0]]
        for pair in pairwise(order):
            comma = ",?" * ("y" in pair)
            gap = rf"(?:\.?{comma}[ /-]?(?:(?:{words})\.?{comma} ?)?|{_either(self._calendar.gaps(*pair))})"
            expression += gap + r"(?<!\d)" * (pair[1] != "M") + parts[pair[1]]
        return re.compile(_START * (order[0] != "M") + expression + _END * (order[-1] != "M"))

    def _with_name(self, text: str, low: str, month: Name[tuple[int, str]]) -> Iterator[Reading]:
        number = month.items[0][0]
        start = max(month.start - _REACH, 0)
        window = plain(text[start : month.start] + _MONTH + text[month.end : month.end + _REACH])
        shift = month.end - month.start - 1
        for order, expression in self._named:
            found = expression.search(window)
            if not found or (month.ending and order[-1] != "M"):
                continue
            forms = [form for _, form in month.items]
            form = next((each for each in forms if ("d" in order) != each.startswith("stand")), forms[0])
            if "d" not in order and forms[0].endswith("wide") and not form.endswith("wide"):
                form = forms[0]
            case = _case(text[month.start : month.end], self._calendar.months[form][number])
            if case == "lower" and self._conventions.language == "en":
                # "5 may be too few"
                return
            fields = [(month.start, month.end, Piece("M", form, case))]
            numbers = {field: digits for field in "ydl" if (digits := found.groupdict().get(field))}
            for field, digits in numbers.items():
                begin = start + found.start(field) + shift * (found.start(field) > month.start - start)
                written = digits + (found.groupdict().get(f"{field}th") or "")
                fields.append((begin, begin + len(written), self._number_piece(field, digits, written)))
            year, day, last_day = (int(numbers[field]) if field in numbers else None for field in "ydl")
            if reading := self._reading(
                text, low, Date(year, number, day, None, last_day), sorted(fields), True, month
            ):
                yield reading

    def _number_piece(self, field: str, digits: str, written: str) -> Piece:
        if field == "y":
            return Piece("y", "short" * (len(digits) == 2))
        if written != digits or (self._conventions.language == "fr" and int(digits) > 1 and digits[0] != "0"):
            return Piece(field, "ordinal", written.removeprefix(digits))
        return Piece(field, "padded" * (digits[0] == "0"))

    def _reading(
        self,
        text: str,
        low: str,
        date: Date,
        fields: list[_Field],
        tail: bool,
        month: Name[tuple[int, str]] | None = None,
    ) -> Reading | None:
        """With what follows the last field, and a weekday on either side."""
        if not 1 <= date.month <= 12 or not _has_day(date):
            return None
        start, (last_start, end, last) = fields[0][0], fields[-1]
        field = last.field.replace("l", "d")
        heard = DAY if field == "d" else WORD if month and last.field == "M" else ""
        ending = month.ending if month else None
        inner = self._conventions.has_endings and endings.ending_after(text, last_start, end, heard)
        if inner:
            after = inner[0]
        else:
            tails = sorted(self._calendar.tails[field], key=len, reverse=True) if tail else ()
            after = end = end + next((len(each) for each in tails if _has_at(low, end, folded(each))), 0)
        gap = re.match(r"[,،၊]? ?", low[after : after + 2])
        weekday = self._calendar.weekday_names.at(low, after + (gap.end() if gap else 0))
        if date.day and weekday and self._is_weekday(text, weekday) and self._calendar.patterns["full"][0].field != "E":
            if inner:
                fields[-1] = (last_start, after, last._replace(ending=inner[1]))
            heard, ending, end = WORD, weekday.ending, weekday.end
            if inner and not ending and inner[1].case == "Sup":
                ending = endings.Ending("Sup")
        else:
            lead = self._after_weekday.search(low, max(start - 8, 0), start)
            weekday = self._calendar.weekday_names.before(low, lead.start() if lead else start)
            weekday = weekday if date.day and weekday and self._is_weekday(text, weekday) else None
        if weekday:
            number, form = weekday.items[0]
            case = _case(text[weekday.start : weekday.end], self._calendar.weekdays[form][number])
            fields = sorted([*fields, (weekday.start, weekday.end, Piece("E", form, case))])
            date, start = date._replace(weekday=number), fields[0][0]
        pieces, done = [], start
        for begin, stop, piece in fields:
            pieces += [Piece("", text[done:begin]), piece]
            done = stop
        style = DateStyle((*pieces, Piece("", text[done:end])))
        return Reading("date", start, end, date, style, heard=heard, ending=ending)

    def _is_weekday(self, text: str, name: Name[tuple[int, str]]) -> bool:
        """A short one may be a word too, such as "sat" or "So", unless a comma or a dot sets it off."""
        number, form = name.items[0]
        written = text[name.start : name.end]
        if form.endswith("wide") or written.endswith("."):
            return True
        return len(written) > 1 and written == self._calendar.weekdays[form][number] and not written.islower()


def _has_day(date: Date) -> bool:
    days = [day for day in (date.day, date.last_day) if day is not None]
    return all(1 <= day <= monthrange(date.year or 2000, date.month)[1] for day in days)


def _has_at(text: str, start: int, tail: str) -> bool:
    end = start + len(tail)
    return text.startswith(tail, start) and not re.match(f"[{LETTER}]{{2}}", text[end - 1 : end + 1])


def _case(written: str, name: str) -> str:
    if written[0] == name[0] and not (written.isupper() and not name.isupper()):
        return ""
    return "upper" if written.isupper() else "title" if written[0].isupper() else "lower"


def _either(words: Iterable[str]) -> str:
    return "|".join(re.escape(plain(word)) for word in sorted(words, key=len, reverse=True)) or "(?!)"
