"""What an alignment of two documents consists of."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Bead:
    """Neighbouring segments and their translation, by their places in the documents. One side may be empty."""

    source: tuple[int, ...]
    target: tuple[int, ...]
    confidence: float
    """The probability that exactly these segments belong together."""
