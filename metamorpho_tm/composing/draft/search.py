"""Beam search for the likeliest drafts."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from metamorpho_resources import MODELS
from metamorpho_tm.composing.candidate import Query
from metamorpho_tm.composing.draft.classes import classes
from metamorpho_tm.composing.draft.examples import Examples
from metamorpho_tm.composing.draft.network import Inputs, StepInputs, encode, step_logits
from metamorpho_tm.composing.draft.options import OptionFinder
from metamorpho_tm.composing.draft.order import pair_features, word_features
from metamorpho_tm.composing.draft.steps import States, Steps
from metamorpho_tm.composing.draft.table import OptionTable
from metamorpho_tm.composing.draft.votes import votes_of
from metamorpho_tm.numeric.arrays import Floats
from metamorpho_tm.numeric.network import Weights, load_weights

EXAMPLE_WEIGHTS = MODELS / "examples.npz"
DRAFT_WEIGHTS = MODELS / "draft.npz"
BEAM = 8
_MARGIN = 2.0
_WORD_COST = 0.8
"""A guess at what each content word will cost. Without it the search would put them off."""
_MOST_USED_CHARACTER = 0.9
"""A linked word is used once, but a character may come again in its word, if not at once: "クリック"."""
_LEAST_END_CHANCE = np.log(0.03)


class Step(NamedTuple):
    option: int
    log_chance: float
    capital: bool
    spaced: bool


@dataclass(frozen=True, slots=True)
class Path:
    steps: tuple[Step, ...]
    log_chance: float
    score: float


def prepare(examples: Examples, query: Query) -> tuple[OptionTable, Inputs]:
    weights = examples.weigh(load_weights(EXAMPLE_WEIGHTS))
    votes = votes_of(examples, weights)
    table = OptionTable(examples, votes, OptionFinder(examples, votes, query).find())
    shares = (table.anchors == np.arange(examples.length + 1)[:, None]) * table.chance * ~table.inserted
    usage = examples.usage
    return table, Inputs(
        word_features(examples, weights),
        pair_features(examples, weights),
        table.features(),
        table.anchors,
        (shares / (shares.sum(axis=1, keepdims=True) + 0.01)).astype(np.float32),
        classes(usage.vocabulary, examples.query.words, usage.source.code),
        classes(usage.vocabulary, np.array([option.words[-1] for option in table.options]), usage.target.code),
    )


def step_inputs(steps: Steps, states: States) -> StepInputs:
    return StepInputs(
        states.history[:, 0],
        states.last_linked,
        states.covered,
        states.used,
        steps.of_places(states),
        steps.of_options(states),
    )


def search(table: OptionTable, inputs: Inputs, penalties: Floats) -> list[Path]:
    """Finished drafts, the best first. There is at least one.

    A finished draft pays `penalties` for the words that it leaves out.
    """
    weights: Weights = load_weights(DRAFT_WEIGHTS)
    encoding, steps, states = encode(weights, inputs), Steps(table), States.start(table)
    penalties = np.append(penalties, 0).astype(np.float32)
    to_come = np.append(table.examples.query["content"], False) * np.float32(_WORD_COST)
    keys, linked = table.last("key").tolist(), ~table.inserted
    most_used = table.of_one_character() * np.float32(_MOST_USED_CHARACTER)
    paths: list[tuple[Step, ...]] = [()]
    spellings: list[int] = [0]
    totals = np.zeros(1, np.float32)
    finished: list[Path] = []
    longest = 2 * table.examples.length + 4
    for length in range(longest + 1):
        logits = step_logits(weights, encoding, step_inputs(steps, states))
        odds = logits[..., 0] - logits[..., 0].max(axis=1, keepdims=True)
        chances = odds - np.log(np.exp(odds).sum(axis=1, keepdims=True))
        chances[(states.used > most_used) & linked] = -np.inf
        waiting = (1 - states.covered) * to_come
        scores = (totals - waiting.sum(axis=1))[:, None] + chances + waiting @ table.cover.T
        endings = totals + chances[:, -1]
        stuck = length == longest or not np.isfinite(scores[:, :-1]).any()
        for row in np.flatnonzero((chances[:, -1] > _LEAST_END_CHANCE) | stuck).tolist() if length else ():
            finished.append(
                Path(paths[row], float(endings[row]), float(endings[row] - (1 - states.covered[row]) @ penalties))
            )
        scores = scores[:, :-1]
        best_finished = max((path.score for path in finished), default=-np.inf)
        if stuck or (totals[:, None] + chances[:, :-1]).max() < best_finished - _MARGIN:
            break

        # Drafts that spell the same words differ only in their anchors, and the best stands for all.
        kept: dict[int, tuple[int, int]] = {}
        cells = np.argpartition(-scores.ravel(), min(3 * BEAM, scores.size - 1))[: 3 * BEAM]
        for cell in cells[np.argsort(-scores.ravel()[cells])].tolist():
            row, option = divmod(cell, scores.shape[1])
            if len(kept) < BEAM and np.isfinite(scores[row, option]):
                kept.setdefault(
                    hash((spellings[row], keys[option], linked[option] or table.anchors[option])), (row, option)
                )
        rows, options = np.array(list(kept.values())).T
        taken = zip(
            options.tolist(), chances[rows, options].tolist(), *(logits[rows, options, 1:] > 0).T.tolist(), strict=True
        )
        paths = [(*paths[row], Step(*step)) for row, step in zip(rows.tolist(), taken, strict=True)]
        spellings = [hash((spellings[row], keys[option])) for row, option in kept.values()]
        totals, states = totals[rows] + chances[rows, options], states.advance(table, rows, options)
    return sorted(finished, key=lambda path: -path.score)
