"""The result of a word count, and its lines under a set of rates."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum


class Band(StrEnum):
    REPETITIONS = "repetitions"
    IN_CONTEXT = "101"
    EXACT = "100"
    FROM_95 = "95-99"
    FROM_85 = "85-94"
    FROM_75 = "75-84"
    FROM_50 = "50-74"
    NO_MATCH = "no-match"

    @property
    def label(self) -> str:
        return f"{self.replace('-', '–')}%" if self[0].isdigit() else self.replace("-", " ").capitalize()


Rates = Mapping[Band, float]
"""What a word of each band costs, in percent of a new word."""

DEFAULT_RATES: Rates = dict(zip(Band, (30, 10, 30, 50, 60, 70, 100, 100), strict=True))
MOST_RATE = 200
COLUMNS = ("Band", "Segments", "Words", "Characters", "Rate %", "Weighted words")
COMPOSITES_NOTE = (
    "“Composites add” counts the segments that an assembled translation lifts into a better band, and the weighted "
    "words that this would save. It is no part of the total."
)

_LEAST_SCORES = dict(zip(list(Band)[1:], (101, 100, 95, 85, 75, 50, 0), strict=True))


def band_of(score: int) -> Band:
    return next((band for band, least in _LEAST_SCORES.items() if score >= least), Band.NO_MATCH)


@dataclass(frozen=True, slots=True)
class Tally:
    segments: int = 0
    words: int = 0
    characters: int = 0
    """Without spaces and tags."""

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(self.segments + other.segments, self.words + other.words, self.characters + other.characters)


@dataclass(frozen=True, slots=True)
class DocumentCount:
    name: str
    bands: dict[Band, Tally] = field(default_factory=lambda: dict.fromkeys(Band, Tally()))
    lifted: dict[tuple[Band, Band], Tally] = field(default_factory=dict)
    """The segments whose composite is in a better band: by their own band, and the composite's."""


@dataclass(frozen=True, slots=True)
class Line:
    label: str
    tally: Tally
    rate: float | None
    weighted: float

    @property
    def values(self) -> tuple[str, int, int, int, float | None, float]:
        """One for each of `COLUMNS`."""
        return self.label, self.tally.segments, self.tally.words, self.tally.characters, self.rate, self.weighted

    @property
    def texts(self) -> tuple[str, ...]:
        counts = (f"{count:,}" for count in self.values[1:4])
        return self.label, *counts, "" if self.rate is None else f"{self.rate:g}", f"{self.weighted:,.1f}"


@dataclass(frozen=True, slots=True)
class Table:
    title: str
    bands: dict[Band, Line]
    total: Line
    composites: Line | None
    """Its weighted words are negative: they would be saved."""

    @property
    def lines(self) -> list[Line]:
        return [*self.bands.values(), self.total, *filter(None, [self.composites])]


@dataclass(frozen=True, slots=True)
class WordCount:
    memory: str
    documents: tuple[DocumentCount, ...]
    with_composites: bool
    notices: tuple[str, ...] = ()

    def summary(self, rates: Rates) -> Table:
        title = self.documents[0].name if len(self.documents) == 1 else "All documents"
        return self._table(title, self.documents, rates)

    def by_document(self, rates: Rates) -> list[Table]:
        return [self._table(document.name, (document,), rates) for document in self.documents]

    def tables(self, rates: Rates) -> list[Table]:
        """The summary, and then each document if there are several."""
        return [self.summary(rates), *(self.by_document(rates) if len(self.documents) > 1 else ())]

    def _table(self, title: str, documents: tuple[DocumentCount, ...], rates: Rates) -> Table:
        bands = {}
        for band in Band:
            tally = _sum(document.bands[band] for document in documents)
            bands[band] = Line(band.label, tally, rates[band], round(tally.words * rates[band] / 100, 2))
        weighted = round(sum(line.weighted for line in bands.values()), 2)
        total = Line("Total", _sum(line.tally for line in bands.values()), None, weighted)
        lifted = [item for document in documents for item in document.lifted.items()]
        change = sum(tally.words * (rates[better] - rates[band]) for (band, better), tally in lifted)
        composites = Line("Composites add", _sum(tally for _, tally in lifted), None, round(change / 100, 2))
        return Table(title, bands, total, composites if self.with_composites else None)


def _sum(tallies: Iterable[Tally]) -> Tally:
    return sum(tallies, Tally())
