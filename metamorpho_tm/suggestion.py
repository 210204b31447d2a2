"""What a look-up returns."""

from dataclasses import dataclass
from typing import Literal

from metamorpho_tm.memory.units import Unit
from metamorpho_tm.text.segment import Segment

Kind = Literal["exact", "composite", "fuzzy", "mt"]

Origin = Literal[
    "unit", "skeleton", "noun_phrase", "phrase", "term", "dictionary", "rule", "pattern", "copied", "open", "mt"
]
"""Where a part comes from:

- unit: a stored target, whole and unchanged
- skeleton: the frame of a stored target, around its slots
- noun_phrase, phrase: cut out of a stored target through the alignment
- term, dictionary: from the termbase, or from a general dictionary
- rule: a value, such as a date, that a transfer rule wrote
- pattern: words of a translation pattern
- copied: a name, number or sign carried over from the source
- open: no translation is known: the source text, or a guess from a related word
- mt: from a machine translation provider
"""


@dataclass(frozen=True, slots=True)
class Part:
    segment: Segment
    origin: Origin
    unit: int | None = None
    """The id of the unit that the part was taken from."""
    unsure: bool = False
    """It may be wrong, as a date is whose day and month could be either way round. A warning says why."""


@dataclass(frozen=True, slots=True)
class Suggestion:
    kind: Kind
    parts: tuple[Part, ...]
    score: int
    """0 to 100, and 101 for an exact match in the same context."""
    unit: Unit | None = None
    """The matched unit. For a composite, the unit that gave most of it."""
    distance: tuple[float, float, float] | None = None
    """To the unit's source, on surface, lemma and part of speech."""
    warnings: tuple[str, ...] = ()
    """What the translator must check, such as a changed number or negation."""

    @property
    def aligned(self) -> bool:
        """Its unit was made by document alignment and is not reviewed yet. The score has the penalty taken off."""
        return self.unit is not None and self.unit.aligned

    @property
    def target(self) -> Segment:
        return Segment.join(part.segment for part in self.parts)
