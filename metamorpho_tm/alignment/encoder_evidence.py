"""What a multilingual encoder says of a unit's word links, and how that joins the link network's chances."""

import numpy as np

from metamorpho_tm.alignment.grid import alignable
from metamorpho_tm.encoder.vectors import Counter, Encoder, Pieces
from metamorpho_tm.memory.bitext import Bitext
from metamorpho_tm.numeric.arrays import Floats, sigmoid

_TEMPERATURE = 0.05
"""The scale at which sentence encoders are commonly trained to compare cosines."""
_LEAST, _MOST = 1e-5, 1 - 1e-3
"""Neither witness is ever certain."""


def encoder_chances(encoder: Encoder, units: Bitext, count: Counter | None = None) -> dict[int, Floats]:
    """By row, for the units that can be aligned. `count` is told of sentences, two to a unit."""
    rows = np.flatnonzero(alignable(units)).tolist()
    sentences = [[token.surface for token in side.tokens(row)] for row in rows for side in (units.source, units.target)]
    pieces = encoder.pieces(sentences, count)
    return {
        row: _chances(pieces[2 * k], pieces[2 * k + 1], (len(sentences[2 * k]), len(sentences[2 * k + 1])))
        for k, row in enumerate(rows)
    }


def _chances(source: Pieces, target: Pieces, shape: tuple[int, int]) -> Floats:
    """Two pieces are linked as far as each prefers the other to its rivals, and two words as their best pieces are."""
    chances = np.zeros(shape, np.float32)
    weights = np.exp((source.vectors @ target.vectors.T) / _TEMPERATURE)
    mutual = weights / np.sqrt(weights.sum(axis=0) * weights.sum(axis=1, keepdims=True))
    np.maximum.at(chances, (source.words[:, None], target.words[None]), mutual)
    return chances


def pooled(network: Floats, encoder: Floats) -> Floats:
    """The geometric mean of their odds."""
    return sigmoid((_log_odds(network) + _log_odds(encoder)) / 2)


def _log_odds(chances: Floats) -> Floats:
    chances = chances.clip(_LEAST, _MOST)
    odds: Floats = np.log(chances / (1 - chances))
    return odds
