"""What a memory stores as the truth: units and terms. Everything else in it is derived from these."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Any

from metamorpho_tm.text.segment import Segment


@dataclass(frozen=True, slots=True)
class Context:
    """The source text of the segments around a segment. It is empty at either end of a document."""

    before: str = ""
    after: str = ""


@dataclass(frozen=True, slots=True)
class Unit:
    """A source segment with its translation. Dates are ISO 8601 in UTC; unknown dates and names are empty."""

    source: Segment
    target: Segment
    contexts: tuple[Context, ...] = ()
    created: str = ""
    creator: str = ""
    changed: str = ""
    changer: str = ""
    metadata: Mapping[str, Any] = field(default_factory=dict, hash=False)
    """What else its file said about it (properties, notes, attributes), as JSON values, to be written back."""
    confirmed: bool = False
    """Whether it entered the memory by a person's confirming it, rather than by import."""
    id: int = 0
    aligned: bool = False
    """Made by document alignment, and not reviewed yet. Its matches carry a penalty."""


@dataclass(frozen=True, slots=True)
class Term:
    source: str
    target: str
    general: bool = False
    """An entry of a general dictionary: it helps, but is not enforced as terminology."""
    forbidden: bool = False
    """The target must not be used for this source; if the source is empty, not anywhere."""


@dataclass(frozen=True, slots=True)
class NounPhrase:
    """A phrase of a unit's source and its translation, each as the start and the end in that side's text."""

    source: tuple[int, int]
    target: tuple[int, int]


def now() -> str:
    return datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
