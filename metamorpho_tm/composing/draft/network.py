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
    shares: Any
    """For each place, the part that each option has in its likely translation."""
    word_classes: Any
    option_classes: Any
    """See `classes`."""


class StepInputs(NamedTuple):
    """A row for each unfinished draft."""

    previous: Any
    last_linked: Any
    covered: Any
    used: Any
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
    as_used: Any


def encode(weights: Weights, inputs: Inputs, xp: Any = np) -> Encoding:
    word_classes, option_classes = weights["source classes"], weights["target classes"]
    options = linear(weights, "option", inputs.options)
    options = options + linear(weights, "option class", option_classes[inputs.option_classes])
    words = linear(weights, "word", inputs.words) + linear(weights, "word class", word_classes[inputs.word_classes])
    words = relu(words + linear(weights, "likely", inputs.shares @ relu(options)))
    for layer in range(WORD_LAYERS):
        # The edge is the last row, so it is the neighbour of both ends.
        window = xp.concatenate((xp.roll(words, 1, 0), words, xp.roll(words, -1, 0)), axis=-1)
        words = words + relu(linear(weights, f"window{layer}", window))
    pairs = (
        linear(weights, "pair", inputs.pairs) + linear(weights, "from", words)[:, None] + linear(weights, "to", words)
    )
    pairs = relu(linear(weights, "pair.mix", relu(pairs)))
    options = relu(options + linear(weights, "anchor", words)[inputs.anchors])
    options = options + relu(linear(weights, "option.mix", options))
    roles = (linear(weights, role, options) for role in ("own", "previous", "last linked", "used"))
    return Encoding(inputs.anchors, linear(weights, "jump", pairs), linear(weights, "pending", pairs), *roles)


def step_logits(weights: Weights, encoding: Encoding, step: StepInputs) -> Any:
    """For each draft and option: the odds of taking it, of a capital letter on it, and of a space before it."""
    state = encoding.as_previous[step.previous] + encoding.as_last_linked[step.last_linked]
    state = (state + step.used @ encoding.as_used / 4)[:, None]
    pending = ((1 - step.covered) @ relu(encoding.pending)).swapaxes(0, 1)
    places = encoding.jumps[encoding.anchors[step.previous]] + linear(weights, "place", step.places) + state
    places = linear(weights, "place.mix", relu(places + linear(weights, "waiting", pending / 4)))
    return perceptron(
        weights,
        "step",
        relu(linear(weights, "next", step.options) + encoding.own + (places + state)[:, encoding.anchors]),
    )
