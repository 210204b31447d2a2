"""What an encoder gives. Nothing here needs PyTorch."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol

import numpy as np

from metamorpho_tm.numeric.arrays import Floats, Ints

Counter = Callable[[int], None]
"""Told after each batch how many of the inputs are done. It may raise `Cancelled`."""


class Pieces(NamedTuple):
    """The word pieces of a sentence, in order. A word of invisible characters has none."""

    vectors: Floats
    """Of length 1."""
    words: Ints
    """The place of the word that each belongs to."""


class Encoder(Protocol):
    name: str

    def pieces(self, sentences: Sequence[Sequence[str]], count: Counter | None = None) -> list[Pieces]:
        """For sentences that are split into words: what each piece means where it stands."""

    def meanings(self, texts: Sequence[str], count: Counter | None = None) -> Floats:
        """One vector for each text, of length 1, or 0 for a text with nothing to read."""


def unit_length(vectors: Floats) -> Floats:
    scaled: Floats = vectors / np.linalg.norm(vectors, axis=-1, keepdims=True).clip(1e-9)
    return scaled
