"""How large a segment may be. Comparing and aligning take time by the square of its size."""

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text.segment import Segment

MOST_CHARACTERS = 20_000
"""Some six pages without a break."""
MOST_TAGS = 1_000
"""Each half of a pair counts."""

TOO_LONG = f"more than {MOST_CHARACTERS:,} characters"
TOO_MANY_TAGS = f"more than {MOST_TAGS:,} tags"


class SegmentTooLarge(MetaMorphoError):
    """Only this segment is refused, so work on many may go on with the next."""


def excess(segment: Segment) -> str:
    """The limit that the segment is past, in words. Empty if there is none."""
    if len(segment.text) > MOST_CHARACTERS:
        return TOO_LONG
    return TOO_MANY_TAGS if len(segment.tags) > MOST_TAGS else ""


def check_size(segment: Segment, name: str = "segment") -> None:
    if found := excess(segment):
        raise SegmentTooLarge(f"The {name} has {found}, which is the limit for a memory. Split it into shorter ones.")
