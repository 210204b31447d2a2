"""Unfinished drafts, and what the network knows of each next step."""

from dataclasses import dataclass, fields
from typing import Self

import numpy as np

from metamorpho_tm.composing.draft.table import OptionTable
from metamorpho_tm.numeric.arrays import Floats, Ints, columns, key_of

_HISTORY = 3
_FADING = 0.85


@dataclass(frozen=True)
class States:
    """A row for each draft."""

    history: Ints
    """Its last options, the latest first."""
    last_linked: Ints
    covered: Floats
    visits: Floats
    """For each place, how many linked words are anchored there."""
    used: Floats
    """For each option, 1 if it has just been taken, less if earlier, and 0 if never."""

    @classmethod
    def start(cls, table: OptionTable) -> Self:
        edge, places = table.size - 1, np.zeros((1, table.examples.length + 1), np.float32)
        return cls(
            np.full((1, _HISTORY), edge), np.array([edge]), places, places, np.zeros((1, table.size), np.float32)
        )

    @classmethod
    def stack(cls, states: list[Self]) -> Self:
        return cls(*(np.concatenate([getattr(state, f.name) for state in states]) for f in fields(cls)))

    def advance(self, table: OptionTable, rows: Ints, options: Ints) -> Self:
        visits, used, new = self.visits[rows], self.used[rows], np.arange(len(rows))
        visits[new, table.anchors[options]] += ~table.inserted[options]
        used *= _FADING
        used[new, options] += 1
        return type(self)(
            np.column_stack((options, self.history[rows, :-1])),
            np.where(table.inserted[options], self.last_linked[rows], options),
            np.minimum(self.covered[rows] + table.cover[options], 1),
            visits,
            used,
        )


class Steps:
    def __init__(self, table: OptionTable) -> None:
        self._table, self._model = table, table.model
        self._transitions = table.transitions()
        self._keys, self._shapes = (table.last("key"), table.first("key")), (table.last("shape"), table.first("shape"))
        self._distinct_shapes = np.unique(self._shapes[1], return_inverse=True)
        self._twins = [(ids[:, None] == ids).astype(np.float32) for ids in (table.last("key"), table.last("lemma"))]
        self._after_insertion = table.inserted.astype(np.float32)

    def of_places(self, states: States) -> Floats:
        """For each draft and each place."""
        content = np.append(self._table.examples.query["content"], 0)
        waiting = (1 - states.covered) * content
        earlier = np.cumsum(waiting, axis=1) - waiting
        previous = states.history[:, 0]
        stays = self._table.anchors[previous, None] == np.arange(len(content))
        passed = np.abs(earlier - earlier[np.arange(len(previous)), self._table.anchors[previous], None])
        return columns(
            states.covered,
            np.roll(states.covered, 1, axis=1),
            np.roll(states.covered, -1, axis=1),
            states.visits > 0,
            states.visits > 1,
            np.log1p(earlier),
            np.log1p(passed),
            np.log1p(earlier[:, -1:]),
            stays,
            stays * self._after_insertion[previous, None],
            self._after_insertion[previous, None],
        )

    def of_options(self, states: States) -> Floats:
        """For each draft and each option."""
        table, previous = self._table, states.history[:, 0]
        keys = self._keys[0][states.history]
        rows, options = np.nonzero(table.bigrams[previous])
        longer = np.zeros((3, len(previous), table.size), np.float32)
        longer[0, rows, options] = self._model.count("key", keys[rows, 1], keys[rows, 0], self._keys[1][options])
        rows, options = np.nonzero(longer[0])
        longer[1, rows, options] = self._model.count("key", *keys[rows].T[::-1], self._keys[1][options])
        rows, votes = np.nonzero(key_of(keys[:, 1], keys[:, 0])[:, None] == table.histories)
        cells = rows * (table.size + 1) + table.voted[votes]
        longer[2] = np.bincount(cells, table.votes.for_word[votes], len(previous) * (table.size + 1)).reshape(
            len(previous), -1
        )[:, :-1]
        history = table.bigrams[states.history[:, 1], previous][:, None]
        shapes = self._shapes[0][states.history]
        shape_history = self._model.count("shape", shapes[:, 1], shapes[:, 0])[:, None]
        shape_counts = self._model.count("shape", shapes[:, 1:2], shapes[:, :1], self._distinct_shapes[0])
        own = columns(
            np.log1p(longer[0]) / 3,
            np.sqrt(longer[0] / (history + 1)).clip(max=1),
            np.log1p(history) / 5,
            np.log1p(longer[1]) / 2,
            np.sqrt(longer[2] / (table.vote + 0.02)),
            np.sqrt(shape_counts / (shape_history + 1)).clip(max=1)[:, self._distinct_shapes[1]],
            np.log1p(shape_history) / 6,
            states.used > 0,
            *(np.sqrt(states.used @ twins) for twins in self._twins),
            states.covered @ table.cover.T,
            np.sqrt((1 - states.covered)[:, table.anchors] @ table.leads_to.T),
        )
        return np.concatenate((self._transitions[previous], own), axis=-1)
