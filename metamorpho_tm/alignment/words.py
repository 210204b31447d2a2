"""The chance that each source word translates each target word."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from metamorpho_resources import MODELS
from metamorpho_tm.alignment import dictionary_evidence
from metamorpho_tm.alignment.evidence import LEXICON_CHANCES, Evidence, gather
from metamorpho_tm.alignment.first_guess import first_guess
from metamorpho_tm.alignment.grid import Grid, grids
from metamorpho_tm.alignment.lexicon import Lexicon
from metamorpho_tm.alignment.network import link_logits
from metamorpho_tm.analysis.tokens import Token
from metamorpho_tm.memory.bitext import Bitext
from metamorpho_tm.numeric.arrays import Floats, sigmoid
from metamorpho_tm.numeric.network import load_weights
from metamorpho_tm.terminology.termbase import Termbase, TermMatch

WEIGHTS_FILE = MODELS / "word_links.npz"


@dataclass(frozen=True, slots=True)
class Pair:
    """A unit's two sides, and the terms in its source."""

    row: int
    source: list[Token]
    target: list[Token]
    terms: list[TermMatch]


@dataclass(frozen=True, slots=True)
class WeighedPair:
    """The tables have a row for each source token and a column for each target token."""

    pair: Pair
    chances: Floats
    known: Floats
    """How surely the lexicon alone takes the two words for translations."""


def weigh_links(units: Bitext, lexicon: Lexicon, termbase: Termbase, together: bool) -> Iterator[WeighedPair]:
    """Goes through the units in an order of its own, and leaves out those that are empty or too long."""
    for _, pairs, evidence in batches(units, lexicon, termbase, together):
        chances = sigmoid(link_logits(load_weights(WEIGHTS_FILE), evidence))
        known = evidence.cells[..., LEXICON_CHANCES].max(axis=-1) ** 2
        for k, pair in enumerate(pairs):
            cut = k, slice(len(pair.source)), slice(len(pair.target))
            yield WeighedPair(pair, chances[cut], known[cut])


def batches(
    units: Bitext, lexicon: Lexicon, termbase: Termbase, together: bool
) -> Iterator[tuple[Grid, list[Pair], Evidence]]:
    """`together` lets the units also learn from each other, so that a first import needs no lexicon."""
    lexicons = [lexicon]
    if together:
        units = first_guess(units, lexicon)
        lexicons.append(Lexicon())
        lexicons[-1].learn(units, 1)
    for grid in grids(units):
        dictionary = np.zeros((*grid.mask.shape, dictionary_evidence.WIDTH), np.float32)
        pairs = []
        for k, row in enumerate(grid.rows.tolist()):
            source, target = units.source.tokens(row), units.target.tokens(row)
            pairs.append(Pair(row, source, target, termbase.matches(source)))
            if terms := pairs[-1].terms:
                cells = dictionary_evidence.dictionary_evidence(terms, len(source), target)
                dictionary[k, : len(source), : len(target)] = cells
        yield grid, pairs, gather(grid, lexicons, dictionary, together)
