"""The network that chooses a draft's next word. `xp` is the array library: NumPy, or PyTorch in training."""

from typing import Any, NamedTuple

import numpy as np

from metamorpho_tm.numeric.network import Weights, linear, perceptron, relu

PENDING_CHANNELS = 8
WORD_LAYERS = 2


class Inputs(NamedTuple):
    """What stays the same while a segment is drafted."""

    words: Any
    pairs: Any
    options: Any
    anchors: Any


class StepInputs(NamedTuple):
    """A row for each unfinished draft."""

    previous: Any
    last_linked: Any
    covered: Any
    places: Any
    options: Any


class Encoding(NamedTuple):
    anchors: Any
    jumps: Any
    pending: Any
    """For each two places, what it means for the first that the second is not translated yet."""
    own: Any
    as_previous: Any
    as_last_linked: Any


def encode(weights: Weights, inputs: Inputs, xp: Any = np) -> Encoding:
    words = relu(linear(weights, "word", inputs.words))
    for layer in range(WORD_LAYERS):
        # The edge is the last row, so it is the neighbour of both ends.
        window = xp.concatenate((xp.roll(words, 1, 0), words, xp.roll(words, -1, 0)), axis=-1)
        words = words + relu(linear(weights, f"window{layer}", window))
    pairs = (
        linear(weights, "pair", inputs.pairs) + linear(weights, "from", words)[:, None] + linear(weights, "to", words)
    )
    pairs = relu(linear(weights, "pair.mix", relu(pairs)))
    options = relu(linear(weights, "option", inputs.options) + linear(weights, "anchor", words)[inputs.anchors])
    options = options + relu(linear(weights, "option.mix", options))
    roles = (linear(weights, role, options) for role in ("own", "previous", "last linked"))
    return Encoding(inputs.anchors, linear(weights, "jump", pairs), linear(weights, "pending", pairs), *roles)


def step_logits(weights: Weights, encoding: Encoding, step: StepInputs) -> Any:
    """For each draft and option: the odds of taking it, of a capital letter on it, and of a space before it."""
    state = (encoding.as_previous[step.previous] + encoding.as_last_linked[step.last_linked])[:, None]
    pending = ((1 - step.covered) @ relu(encoding.pending)).swapaxes(0, 1)
    places = encoding.jumps[encoding.anchors[step.previous]] + linear(weights, "place", step.places) + state
    places = linear(weights, "place.mix", relu(places + linear(weights, "waiting", pending / 4)))
    return perceptron(
        weights,
        "step",
        relu(linear(weights, "next", step.options) + encoding.own + (places + state)[:, encoding.anchors]),
    )
