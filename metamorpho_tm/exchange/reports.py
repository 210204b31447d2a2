"""What an import will do, and what it did."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Generic, TypeVar

from metamorpho_tm.formats.tables.choices import Findings
from metamorpho_tm.formats.tmx.reader import Skipped
from metamorpho_tm.memory import imports

T = TypeVar("T")

PREVIEWED = 20


@dataclass(frozen=True, slots=True)
class ImportReport:
    source: str
    """The memory's source language."""
    target: str
    imported: int
    duplicates: int
    reasons: Mapping[str, int]
    """How many were skipped, by reason."""
    notices: tuple[str, ...] = ()
    """What had to be assumed, in sentences for the user."""
    skips: tuple[Skipped, ...] = ()
    """The first thousand units that were skipped."""
    passed_over: int = 0
    """Those of the duplicates that were left out because the memory has another translation."""
    replaced: int = 0
    """Stored units that gave way to the file's."""
    import_id: int | None = None
    doubts: tuple[str, ...] = ()
    """The fields of `Choices` that would overrule what the notices tell."""

    @property
    def skipped(self) -> int:
        return sum(self.reasons.values())

    @property
    def read(self) -> int:
        return self.imported + self.duplicates + self.skipped


@dataclass(frozen=True, slots=True)
class Preview(Generic[T]):
    """Of units, or of terms."""

    languages: Mapping[str, int]
    """How many have text in each."""
    units: int
    skipped: int
    first: tuple[T, ...]
    findings: Findings


def report_of(record: imports.ImportRecord) -> ImportReport:
    """The report that a past import gave."""
    kept = {"source": "", "target": "", "imported": 0, "duplicates": 0, "reasons": {}, **record.report}
    skips = tuple(Skipped(**skip) for skip in kept.pop("skips", ()))
    notices, doubts = (tuple(kept.pop(name, ())) for name in ("notices", "doubts"))
    return ImportReport(skips=skips, notices=notices, doubts=doubts, **kept)
