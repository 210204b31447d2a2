"""Units of like size, padded into one block that has a cell for each pair of a source and a target token."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from metamorpho_tm.memory.bitext import Bitext, Sentences
from metamorpho_tm.numeric.arrays import Bools, Floats, Ints

MOST_TOKENS = 250
"""A longer segment is stored and matched, but its words are not linked: the work grows with the square."""
_CELLS = 12_000


@dataclass(frozen=True)
class Padded:
    sentences: Sentences

    @cached_property
    def mask(self) -> Bools:
        mask: Bools = np.arange(self.sentences.lengths.max()) < self.sentences.lengths[:, None]
        return mask

    def __getitem__(self, name: str) -> Ints:
        return self.pad(self.sentences[name])

    def pad(self, values: Ints) -> Ints:
        block = np.zeros(self.mask.shape, values.dtype)
        block[self.mask] = values
        return block

    def same(self, name: str) -> Floats:
        """For each two tokens of a sentence, 1 if they agree in the field."""
        values = self[name]
        agree: Floats = ((values[:, :, None] == values[:, None, :]) & self.mask[:, None, :]).astype(np.float32)
        return agree


class Grid:
    def __init__(self, units: Bitext, rows: Ints) -> None:
        self.rows = rows
        self.units = units.select(rows)
        self.source, self.target = Padded(self.units.source), Padded(self.units.target)
        self.mask: Bools = self.source.mask[:, :, None] & self.target.mask[:, None, :]

    def links(self) -> Floats:
        block, links = np.zeros(self.mask.shape, np.float32), self.units.links
        block[np.repeat(np.arange(len(self.rows)), links.lengths), links.values[:, 0], links.values[:, 1]] = 1
        return block


def alignable(units: Bitext, rows: Ints | slice = slice(None)) -> Bools:
    lengths = np.stack((units.source.lengths[rows], units.target.lengths[rows]))
    fits: Bools = (lengths.min(axis=0) > 0) & (lengths.max(axis=0) <= MOST_TOKENS)
    return fits


def grid_rows(units: Bitext) -> Iterator[Ints]:
    """The rows of each grid. They cover every unit that can be aligned."""
    heights, widths = units.source.lengths, units.target.lengths
    order = np.lexsort((widths, heights))
    batch: list[int] = []
    width = 0
    for row in order[alignable(units)[order]].tolist():
        width = max(width, widths[row])
        if batch and (len(batch) + 1) * heights[row] * width > _CELLS:
            yield np.array(batch)
            batch, width = [], widths[row]
        batch.append(row)
    if batch:
        yield np.array(batch)
