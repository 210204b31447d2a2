"""What is known of a value in a text."""

from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from metamorpho_tm.analysis.tokens import Span
from metamorpho_tm.languages.hu.endings import Ending

OPEN = 1
"""The doubt of a reading that the locale neither asks for nor speaks against."""
WEAK = 2
"""The doubt of a reading that holds only if the other side of a unit bears it out."""


class Number(NamedTuple):
    """As digits, since 2.50 must not become 2.5."""

    whole: str
    fraction: str = ""
    sign: str = ""

    @property
    def amount(self) -> Decimal:
        return Decimal(f"{self.sign}{self.whole}.{self.fraction}")


class NumberStyle(NamedTuple):
    """The empty string for what the number does not show."""

    decimal: str = ""
    group: str = ""
    minus: str = ""
    zero: str = "0"
    ordinal: str = ""


class Amount(NamedTuple):
    number: Number
    unit: str
    """A currency's ISO code, or CLDR's name of a unit."""


class AmountStyle(NamedTuple):
    number: NumberStyle
    form: str
    """How the unit is written: "symbol", "code", "name" or "noun"."""
    written: str
    before: bool
    gap: str


class Date(NamedTuple):
    year: int | None
    """Under 100 if it was written with two digits."""
    month: int
    day: int | None
    weekday: int | None = None
    last_day: int | None = None
    """Of a range within the month."""


class Piece(NamedTuple):
    """A field of a date, by its letter in CLDR or "l" for a last day. Without a field, `form` is literal text."""

    field: str
    form: str
    case: str = ""
    ending: Ending | None = None


class DateStyle(NamedTuple):
    pieces: tuple[Piece, ...]


class Time(NamedTuple):
    hour: int
    minute: int = 0
    second: int | None = None


class TimeStyle(NamedTuple):
    marks: tuple[str, ...]
    """What follows the hour, the minutes and the seconds."""
    padded: bool
    minutes: bool
    twelve: bool = False
    periods: tuple[str, ...] = ()
    """The words for before and after noon, or one word for a part of the day, such as "evening"."""
    before: bool = False
    gap: str = " "


Meaning = Number | Amount | Date | Time | str
Style = NumberStyle | AmountStyle | DateStyle | TimeStyle | None


class Reading(NamedTuple):
    """One way to understand a stretch of text."""

    kind: str
    start: int
    end: int
    meaning: Meaning
    style: Style = None
    doubt: int = 0
    order: str = ""
    """Of the fields of a date in digits, such as "dMy"."""
    heard: str = ""
    """How its end is spoken, as the language's endings take it."""
    ending: Ending | None = None
    ending_text: str = ""
    """An ending after a hyphen, as it is written."""


@dataclass(frozen=True, slots=True)
class Value:
    text: str
    readings: tuple[Reading, ...]
    """All of one span, the likeliest first."""
    counts: bool = False
    """Whether a word follows it."""
    joined: bool = False
    """Whether it closes a range or a list whose first number may share its unit, as in "3-5 km"."""
    name: str = ""
    """The word before it, if that may be a name whose version it is."""

    @property
    def kind(self) -> str:
        return self.readings[0].kind

    @property
    def start(self) -> int:
        return self.readings[0].start

    @property
    def end(self) -> int:
        return self.readings[0].end

    @property
    def bare(self) -> str:
        """Without an ending after a hyphen."""
        return self.text.removesuffix(self.readings[0].ending_text)


class Link(NamedTuple):
    """A reading of a stored source, and one of its target that means the same."""

    source: Reading
    target: Reading


@dataclass(frozen=True, slots=True)
class Pair:
    value: Value
    target: str
    links: tuple[tuple[Link, ...], ...] = ()
    """For each place, the ways in which it can be the value, the likeliest first."""
    contested: bool = False
    """Whether another value of the source fits one of the places as well."""

    @property
    def places(self) -> tuple[Span, ...]:
        return tuple((links[0].target.start, links[0].target.end) for links in self.links)


class Written(NamedTuple):
    text: str
    unsure: str = ""
    """What the translator should check."""


class Draft(NamedTuple):
    """A written value that has no ending yet."""

    text: str
    heard: str = ""
    unsure: str = ""
