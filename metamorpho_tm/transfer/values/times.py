"""Times of day, on the clocks of 12 and of 24 hours."""

import re
from collections.abc import Iterator
from datetime import time

from babel.dates import get_period_id

from metamorpho_tm.languages.hu.endings import WORD
from metamorpho_tm.transfer.values.conventions import LETTER, SPACES, Conventions, Names, folded
from metamorpho_tm.transfer.values.model import WEAK, Draft, Reading, Time, TimeStyle

_CLOCK = re.compile(
    rf"(?<![{LETTER}\d_])(?<!\d[.,:])(?P<hour>\d\d?)(?:(?P<mark>[:.])(?P<minute>\d\d)(?:(?P=mark)(?P<second>\d\d))?"
    rf"|(?P<h>[{SPACES}]?h[{SPACES}]?)(?P<after_h>\d\d)"
    r"|(?P<sign>[時时点點시])(?:(?P<space> ?)(?P<counted>\d\d?)[分분](?: ?(?P<seconds>\d\d?)[秒초])?)?)?(?!\d|[.,:]\d)"
)
_FRENCH_HOUR = re.compile(rf"[{SPACES}]?h\b")
_LATIN_PERIODS = [("am", "pm"), ("a.m.", "p.m."), ("a. m.", "p. m.")]
_CLOCK_CUE = re.compile(r"\b(?:klo|kl\.?|pukul|godz\.|godzin\w+) $")
_PART_OF_DAY = re.compile(r"morning|afternoon|evening|night\d")

_Period = tuple[str, tuple[str, ...]]
"""CLDR's name of a period, and the `periods` of its style."""


class Times:
    def __init__(self, conventions: Conventions) -> None:
        self._conventions = conventions
        self._pattern: str = conventions.locale.time_formats["short"].pattern
        self._mark = "." if re.search(r"[Hh]\.mm", self._pattern) else ":"
        widths = conventions.locale.day_periods["format"]
        own = [(widths[each].get("am"), widths[each].get("pm")) for each in ("abbreviated", "wide")]
        self._halves = [(am, pm) for am, pm in own if am and pm] or [("AM", "PM")]
        # In German "5 am Montag" has no time in it.
        latin = _LATIN_PERIODS if conventions.language == "en" else [("AM", "PM"), *_LATIN_PERIODS[1:]]
        names: list[tuple[str, _Period]] = [
            (folded(word), (half, words))
            for words in (*latin, *self._halves)
            for half, word in zip(("am", "pm"), words, strict=True)
        ]
        self._parts: dict[str, str] = {key: word for key, word in widths["wide"].items() if _PART_OF_DAY.match(key)}
        names += [(folded(word), (key, (word,))) for key, word in self._parts.items()]
        self._periods = Names(conventions, names)
        twelve = conventions.locale.datetime_skeletons["hm"].pattern
        self._period_first = twelve.lstrip()[0] in "aB"

    def read(self, text: str) -> Iterator[Reading]:
        low = folded(text)
        for found in _CLOCK.finditer(text):
            start, end = found.span()
            minute, second = (
                found["minute"] or found["after_h"] or found["counted"],
                found["second"] or found["seconds"],
            )
            clock = Time(int(found["hour"]), int(minute or 0), int(second) if second else None)
            if clock[:2] > (24, 0) or clock.minute > 59 or (clock.second or 0) > 59:
                continue
            marks: tuple[str, ...] = (found["mark"] or self._mark,) * 2
            if found["sign"]:
                gap = " " if found["sign"] == "시" else ""
                marks = (found["sign"] + gap, *(("분 ", "초") if gap else "分秒"))
            elif found["h"]:
                marks = (found["h"],)
            elif not minute and self._conventions.language == "fr" and (hour := _FRENCH_HOUR.match(text, end)):
                marks, end = (hour[0] + hour[0][:-1],), hour.end()
            padded = found["hour"][0] == "0" if clock.hour < 10 else "HH" in self._pattern and len(marks) == 2
            style = TimeStyle(marks, padded and bool(minute), bool(minute))
            if with_period := self._with_period(text, low, Reading("time", start, end, clock, style)):
                yield with_period
                continue
            if re.match(f"[{LETTER}_]", text[end : end + 1]) or text[end - 1 : end + 1] in ("時間", "시간"):
                continue
            sure = found["mark"] == ":" or found["h"] or found["counted"] or (minute and _CLOCK_CUE.search(low[:start]))
            yield Reading("time", start, end, clock, style, 0 if sure else WEAK)
            if 0 < clock.hour < 12:
                afternoon = clock._replace(hour=clock.hour + 12)
                yield Reading("time", start, end, afternoon, style._replace(twelve=True, padded=False), WEAK + 1)

    def _with_period(self, text: str, low: str, reading: Reading) -> Reading | None:
        clock, style, start, end = reading.meaning, reading.style, reading.start, reading.end
        assert isinstance(clock, Time) and isinstance(style, TimeStyle)
        after = self._periods.at(low, end + (low[end : end + 1] == " "))
        before = self._periods.before(low, start - (low[start - 1 : start] == " "))
        if before and not self._period_first and len(before.items[0][1]) == 2:
            before = None
        name = (before or after) if self._period_first else (after or before)
        if not name or name.ending or clock.hour > 12:
            return None
        (key, words), written = name.items[0], text[name.start : name.end]
        if written == "am" and self._conventions.language == "de":
            return None
        if len(words) == 2:
            cased = str.upper if written.isupper() else str.lower if written.islower() else str
            words = tuple(written if folded(word) == folded(written) else cased(word) for word in words)
        elif written[0].isupper():
            words = (written,)
        is_before = name is before
        gap = text[name.end : start] if is_before else text[end : name.start]
        padded = text[start] == "0" and clock.hour > 0
        style = style._replace(twelve=True, periods=words, before=is_before, gap=gap, padded=padded)
        # "Este 5" may as well be five of something in the evening.
        doubt = WEAK if len(words) == 1 and not style.minutes and len(style.marks) == 2 else 0
        clock = clock._replace(hour=_hour(clock.hour, key))
        return Reading("time", min(start, name.start), max(end, name.end), clock, style, doubt)

    def has_part_of_day(self, text: str) -> bool:
        return any(folded(word) in folded(text) for word in self._parts.values())

    def usual_style(self, new: TimeStyle, clock: Time) -> TimeStyle:
        marks = (self._mark,) * 2
        # Without its half of the day, "3:15" may be in the afternoon, or a duration.
        if not new.twelve and not new.padded and 0 < clock.hour <= 12:
            return TimeStyle(marks, False, True)
        if "a" not in re.sub("'.*?'", "", self._pattern) or clock.hour == 24:
            return TimeStyle(marks, "HH" in self._pattern, True)
        return TimeStyle(marks, False, new.minutes, True, self._halves[0], self._period_first)

    def write(self, clock: Time, style: TimeStyle, old: Time | None = None) -> Draft:
        unsure = ""
        if (
            style.twelve
            and not style.periods
            and not (old and clock.hour > 12 and self._part(old) == self._part(clock))
        ):
            style = style._replace(twelve=False)
            unsure = "The stored translation counts 12 hours. Check the words for the time of day."
        hour = (clock.hour % 12 or 12) if style.twelve else clock.hour
        fields = [f"{hour:02}" if style.padded else str(hour)]
        if style.minutes or clock.minute or clock.second is not None:
            fields += [f"{each:02}" for each in clock[1:] if each is not None]
        if len(style.marks) == 3:
            text = "".join(f"{int(field)}{mark}" for field, mark in zip(fields, style.marks, strict=False)).strip()
        elif len(style.marks) == 1 and len(fields) < 3:
            text = (fields[0] + style.marks[0] + "".join(fields[1:])).rstrip(SPACES)
        else:
            text = (style.marks[0] if len(style.marks) == 2 else ":").join(fields)
        if not style.periods:
            return Draft(text, unsure=unsure)
        period = self._period(clock, style.periods)
        if style.before:
            return Draft(period + style.gap + text)
        return Draft(text + style.gap + period, WORD if len(style.periods) == 1 else "")

    def _period(self, clock: Time, periods: tuple[str, ...]) -> str:
        hour = clock.hour % 24
        if len(periods) == 2:
            return periods[hour >= 12]
        key = self._part(clock)
        word = self._parts[key] if key in self._parts and _hour(hour, key) == hour else self._halves[0][hour >= 12]
        return word[0].upper() + word[1:] if periods[0][0].isupper() else word

    def _part(self, clock: Time) -> str:
        # At the full hour CLDR may say "noon", which does not go with a number.
        return str(get_period_id(time(clock.hour % 24, clock.minute, 1), locale=self._conventions.locale))


def same_time(first: Time, second: Time) -> bool:
    return (first.hour % 24, first.minute, first.second or 0) == (second.hour % 24, second.minute, second.second or 0)


def _hour(hour: int, period: str) -> int:
    hour %= 12
    late = hour > 5 if period.startswith("night") else period.startswith(("pm", "afternoon", "evening"))
    return 0 if period.startswith("evening") and not hour else hour + 12 * late
