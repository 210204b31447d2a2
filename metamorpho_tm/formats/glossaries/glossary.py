"""What a reader of terms gives."""

from dataclasses import dataclass, field

from metamorpho_tm.formats.tables.choices import Findings
from metamorpho_tm.memory.units import Term

_FORBIDDEN = ("forbidden", "deprecated", "superseded", "obsolete", "notrecommended", "donotuse", "rejected", "tiltott")


@dataclass(slots=True)
class Glossary:
    source: str | None
    """The language as it was asked for, or else as the file names it."""
    target: str | None
    findings: Findings
    place: str
    """What the numbers in `skipped` count: a line, a row or an entry."""
    terms: list[Term] = field(default_factory=list)
    skipped: dict[str, list[int]] = field(default_factory=dict)
    """The places that gave no term, by reason."""

    def skip(self, reason: str, number: int) -> None:
        self.skipped.setdefault(reason, []).append(number)


def tidy(text: str) -> str:
    return " ".join(text.split())


def forbids(status: str) -> bool:
    """Whether a term's status, such as TBX's `deprecatedTerm-admn-sts`, says that it must not be used."""
    return bool(status) and "".join(filter(str.isalpha, status)).lower().startswith(_FORBIDDEN)
