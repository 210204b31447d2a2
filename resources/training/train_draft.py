"""Trains the drafting network to take the steps that left-out translations took: train_draft.py CORPORA WORK"""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import torch

from metamorpho_tm.composing.candidate import Query
from metamorpho_tm.composing.draft.anchors import anchored
from metamorpho_tm.composing.draft.classes import CLASSES
from metamorpho_tm.composing.draft.examples import GUIDES, Examples
from metamorpho_tm.composing.draft.network import PENDING_CHANNELS, WORD_LAYERS, Inputs, StepInputs, encode, step_logits
from metamorpho_tm.composing.draft.search import DRAFT_WEIGHTS, prepare, step_inputs
from metamorpho_tm.composing.draft.steps import States, Steps
from metamorpho_tm.composing.draft.table import OptionTable
from metamorpho_tm.memory.bitext import Bitext
from metamorpho_tm.numeric.arrays import Bools
from metamorpho_tm.numeric.network import Weights
from networks import fit, layers, save, tensor
from situations import Situation, gather, plans

CLASS, WORD, PAIR, WIDTH = 12, 48, 48, 64
EPOCHS = 5


class Lesson(NamedTuple):
    inputs: Inputs
    steps: StepInputs
    right: Any
    taken: Any
    spelling: Any
    """For each step: capital, spaced, and whether these count."""


def route(table: OptionTable, unit: Bitext) -> Iterator[tuple[Bools, int, tuple[bool, bool, bool]]]:
    """For each step, the options that count as right, the one taken, and the spelling.

    Where the translator's word is not on offer, any word for the same source word is right, and the best is taken.
    """
    answer, target = anchored(unit), unit.target
    keys, lemmas, free = table.last("key"), table.last("lemma"), np.arange(table.size) < table.size - 1
    visited: set[int] = set()
    for j, (anchor, inserted) in enumerate(zip(answer.anchors.tolist(), answer.inserted.tolist(), strict=True)):
        here, same = free & (table.anchors == anchor), free & (keys == target["key"][j])
        alike, beside = here & (table.inserted == inserted), np.abs(table.anchors - anchor) <= 2
        choices = [same & alike, same & here, same & beside & (table.inserted == inserted), same & beside]
        if not inserted:
            choices += [alike & (lemmas == target["lemma"][j]), same & ~table.inserted & target["content"][j]]
            choices.append(alike & (anchor not in visited) & (table.last("content") == target["content"][j]))
        right = next((choice for choice in choices if choice.any()), None)
        if right is not None:
            taken = int(np.argmax(right * table.chance))
            if not table.inserted[taken]:
                free[taken] = False
                visited.add(anchor)
            yield right | (same & here), taken, (target["capital"][j], target.spaced[j], same[taken])
    yield np.arange(table.size) == table.size - 1, table.size - 1, (False, False, False)


def lessons(situation: Situation) -> list[Lesson]:
    found = []
    for row in range(len(situation.left_out)):
        unit = situation.left_out.select(np.array([row]))
        tokens = unit.source.tokens(0)
        examples = Examples(situation.usage, unit.source, situation.index.nearest(tokens, GUIDES))
        table, inputs = prepare(examples, Query(tokens, [], situation.termbase.matches(tokens)))
        right, taken, spelling = map(np.array, zip(*route(table, unit), strict=True))
        # A free translation would teach the network to drop words.
        if len(taken) - 1 < 0.6 * len(unit.target.words) or len(unit.target.words) < 0.45 * len(tokens):
            continue
        states = [States.start(table)]
        for option in taken[:-1]:
            states.append(states[-1].advance(table, np.array([0]), np.array([option])))
        steps = step_inputs(Steps(table), States.stack(states))
        found.append(
            Lesson(
                Inputs(*map(_half, inputs)), StepInputs(*map(_half, steps)), right, taken, spelling.astype(np.float16)
            )
        )
    return found


def _half(values: Any) -> Any:
    return values.astype(np.float16) if values.dtype.kind == "f" else values


def loss(weights: Weights, lesson: Lesson) -> Any:
    encoding = encode(weights, Inputs(*map(tensor, lesson.inputs)), torch)
    logits = step_logits(weights, encoding, StepInputs(*map(tensor, lesson.steps)))
    odds, spelling = logits[..., 0], tensor(lesson.spelling)
    wrong_word = odds.logsumexp(1) - odds.masked_fill(~tensor(lesson.right), -1e4).logsumexp(1)
    guessed = logits[torch.arange(len(odds)), tensor(lesson.taken), 1:]
    misspelt = torch.nn.functional.binary_cross_entropy_with_logits(
        guessed, spelling[:, :2], spelling[:, 2:], reduction="sum"
    )
    return (wrong_word.sum() + misspelt) / 12


def shapes_for(lesson: Lesson) -> dict[str, tuple[int, int]]:
    words, pairs, options = (values.shape[-1] for values in lesson.inputs[:3])
    shapes = {"word": (words, WORD), **{f"window{layer}": (3 * WORD, WORD) for layer in range(WORD_LAYERS)}}
    shapes |= {"pair": (pairs, PAIR), "from": (WORD, PAIR), "to": (WORD, PAIR), "pair.mix": (PAIR, PAIR)}
    shapes |= {"jump": (PAIR, WIDTH), "pending": (PAIR, PENDING_CHANNELS), "waiting": (PENDING_CHANNELS, WIDTH)}
    shapes |= {"option": (options, WIDTH), "anchor": (WORD, WIDTH), "likely": (WIDTH, WORD)}
    shapes |= {"source classes": (CLASSES, CLASS), "target classes": (CLASSES, CLASS)}
    shapes |= {"word class": (CLASS, WORD), "option class": (CLASS, WIDTH)}
    shapes |= dict.fromkeys(("option.mix", "own", "previous", "last linked", "used", "place.mix"), (WIDTH, WIDTH))
    shapes |= {"place": (lesson.steps.places.shape[-1], WIDTH), "next": (lesson.steps.options.shape[-1], WIDTH)}
    return shapes | layers("step", WIDTH, 32, 3)


def main(corpora: Path, work: Path) -> None:
    found = list(gather(lessons, plans(1, seed=1), corpora, work))
    print(len(found), "lessons", flush=True)
    save(fit(shapes_for(found[0]), found, loss, epochs=EPOCHS, rate=3e-3, batch=8, processes=2), DRAFT_WEIGHTS)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
