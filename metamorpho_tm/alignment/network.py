"""The network that weighs the evidence for each link against that of its rivals and its neighbours."""

from typing import Any

import numpy as np

from metamorpho_tm.alignment.evidence import Evidence
from metamorpho_tm.numeric.network import Weights, linear, relu

BLOCKS = 4
SHARED_CHANNELS = 6
"""How many of a cell's values its eight neighbours see."""


def link_logits(weights: Weights, evidence: Evidence, xp: Any = np) -> Any:
    """`xp` is the array library: NumPy, or PyTorch in training."""
    mask = evidence.mask
    state = linear(weights, "cells", evidence.cells)
    state = (
        state
        + linear(weights, "source", evidence.source)[:, :, None]
        + linear(weights, "target", evidence.target)[:, None]
    )
    state = relu(linear(weights, "mix", relu(state))) * mask
    for block in range(BLOCKS):
        odds = xp.exp(linear(weights, f"odds{block}", state).clip(-15, 15)) * mask
        in_row, in_column = (odds / (odds.sum(axis=axis, keepdims=True) + 1) for axis in (2, 1))
        shared = xp.concatenate((state[..., :SHARED_CHANNELS], in_row, in_column), axis=-1)
        change = linear(weights, f"near{block}", _with_neighbours(_with_neighbours(shared, 1, xp), 2, xp))
        change = change + linear(weights, f"own{block}", state)
        change = change + linear(weights, f"row{block}", (state * in_row).sum(axis=2, keepdims=True))
        change = change + linear(weights, f"column{block}", (state * in_column).sum(axis=1, keepdims=True))
        state = (state + linear(weights, f"out{block}", relu(change))) * mask
    return linear(weights, "link", state)[..., 0]


def _with_neighbours(values: Any, axis: int, xp: Any) -> Any:
    values = values.swapaxes(0, axis)
    edge = xp.zeros_like(values[:1])
    before, after = xp.concatenate((edge, values[:-1])), xp.concatenate((values[1:], edge))
    return xp.concatenate((before, values, after), axis=-1).swapaxes(0, axis)
