"""Trains the network that weighs examples: train_examples.py CORPORA WORK"""

import sys
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import torch

from metamorpho_tm.composing.draft.anchors import OUTCOMES, anchored
from metamorpho_tm.composing.draft.examples import GUIDES, Examples
from metamorpho_tm.composing.draft.search import EXAMPLE_WEIGHTS
from metamorpho_tm.numeric.network import Weights, perceptron
from networks import fit, layers, save, tensor
from situations import Situation, gather, plans


class Lesson(NamedTuple):
    features: Any
    places: Any
    right: Any
    """For each example and outcome, whether the left-out unit did the same."""
    counted: Any
    """For each place and outcome, whether it says anything."""


def lessons(situation: Situation) -> list[Lesson]:
    found = []
    for row in range(len(situation.left_out)):
        unit = situation.left_out.select(np.array([row]))
        examples = Examples(situation.usage, unit.source, situation.index.nearest(unit.source.tokens(0), GUIDES))
        answer = anchored(unit)
        right = situation.usage.anchored.outcomes[examples.positions] == answer.outcomes[examples.places]
        right[:, :2] &= examples.related[:, None]
        counted = np.ones(answer.outcomes.shape, np.float16)
        counted[answer.counts == 0, 2:] = 0
        if len(right):
            found.append(
                Lesson(examples.features().astype(np.float16), examples.places, right.astype(np.float16), counted)
            )
    return found


def loss(weights: Weights, lesson: Lesson) -> Any:
    features, places, right, counted = map(tensor, lesson)
    odds = perceptron(weights, "examples", features).clip(-20, 20).exp()
    total, good = (torch.zeros(counted.shape).index_add(0, places, values) for values in (odds, odds * right))
    return ((torch.log1p(total) - torch.log(good + (good == 0))) * counted).sum() / 30


def main(corpora: Path, work: Path) -> None:
    found = list(gather(lessons, plans(0.3), corpora, work))
    shapes = layers("examples", found[0].features.shape[1], 64, 32, len(OUTCOMES))
    save(fit(shapes, found, loss, epochs=3, batch=4, processes=2), EXAMPLE_WEIGHTS)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
