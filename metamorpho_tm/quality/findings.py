"""What the checks take, and what they find."""

from dataclasses import dataclass
from typing import Literal

from metamorpho_tm.text.segment import Segment

Check = Literal[
    "empty",
    "untranslated",
    "open_slots",
    "tags",
    "numbers",
    "terms",
    "forbidden_terms",
    "inconsistent",
    "spacing",
    "end_punctuation",
    "length",
]


@dataclass(frozen=True, slots=True)
class Translation:
    id: str
    """How its file or the grid names the segment."""
    source: Segment
    target: Segment
    offered: tuple[str, ...] | None = None
    """The open parts of the suggestion that the target began as. None: not known, so the memory is asked."""


@dataclass(frozen=True, slots=True)
class Finding:
    check: Check
    message: str
    key: str = ""
    """What it is about, such as the number or the term. Ignoring one finding leaves the check's others."""
