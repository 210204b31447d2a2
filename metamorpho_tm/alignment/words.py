"""The chance that each source word translates each target word."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from metamorpho_resources import MODELS
from metamorpho_tm.alignment import dictionary_evidence
from metamorpho_tm.alignment.encoder_evidence import pooled
from metamorpho_tm.alignment.evidence import LEXICON_CHANCES, Evidence, gather
from metamorpho_tm.alignment.first_guess import first_guess
from metamorpho_tm.alignment.grid import Grid, grid_rows
from metamorpho_tm.alignment.lexicon import Lexicon
from metamorpho_tm.alignment.network import link_logits
from metamorpho_tm.analysis.tokenizer import is_word
from metamorpho_tm.analysis.tokens import FUNCTION, Token, Tokens
from metamorpho_tm.memory.bitext import Bitext
from metamorpho_tm.numeric.arrays import Bools, Floats, Ints, sigmoid
from metamorpho_tm.numeric.network import load_weights
from metamorpho_tm.terminology.termbase import Termbase, TermMatch

WEIGHTS_FILE = MODELS / "word_links.npz"


@dataclass(frozen=True)
class Pair:
    """A unit's two sides, and the terms in its source."""

    row: int
    source: list[Token]
    target: list[Token]
    terms: list[TermMatch]

    @cached_property
    def content(self) -> tuple[Bools, Bools]:
        """Which tokens of the source, and of the target, are content words."""
        return content_words(self.source), content_words(self.target)


@dataclass(frozen=True, slots=True)
class WeighedPair:
    """The tables have a row for each source token and a column for each target token."""

    pair: Pair
    chances: Floats
    known: Floats
    """How surely the lexicon alone takes the two words for translations."""


@dataclass(frozen=True, slots=True)
class Cohort:
    """Units that are aligned in one go. Once it is made, any rows of it can be weighed apart from the others."""

    units: Bitext
    lexicons: list[Lexicon]
    """The memory's; and that of the units' own rough links, if they learn from each other."""
    learned: bool = False
    """Whether the lexicons hold the units' own links."""
    by_encoder: Mapping[int, Floats] = field(default_factory=dict)
    """By row, an encoder's chances of the links."""


def content_words(tokens: Tokens) -> Bools:
    return np.array([token.pos not in FUNCTION and is_word(token.surface) for token in tokens], bool)


def cohort_of(units: Bitext, lexicon: Lexicon, together: bool) -> Cohort:
    """`together` lets the units also learn from each other, so that a first import needs no lexicon."""
    if not together:
        return Cohort(units, [lexicon])
    units, own = first_guess(units, lexicon), Lexicon()
    own.learn(units, 1)
    return Cohort(units, [lexicon, own], learned=True)


def weigh_links(units: Bitext, lexicon: Lexicon, termbase: Termbase, together: bool) -> Iterator[WeighedPair]:
    """Goes through the units in an order of its own, and leaves out those that are empty or too long."""
    cohort = cohort_of(units, lexicon, together)
    for rows in grid_rows(units):
        yield from weigh_rows(cohort, rows, termbase)


def weigh_rows(cohort: Cohort, rows: Ints, termbase: Termbase) -> Iterator[WeighedPair]:
    """The rows are those of one grid."""
    _, pairs, evidence = _batch(cohort, rows, termbase)
    chances = sigmoid(link_logits(load_weights(WEIGHTS_FILE), evidence))
    known = evidence.cells[..., LEXICON_CHANCES].max(axis=-1) ** 2
    for k, pair in enumerate(pairs):
        cut = k, slice(len(pair.source)), slice(len(pair.target))
        if pair.row in cohort.by_encoder:
            yield WeighedPair(pair, pooled(chances[cut], cohort.by_encoder[pair.row]), known[cut])
        else:
            yield WeighedPair(pair, chances[cut], known[cut])


def batches(
    units: Bitext, lexicon: Lexicon, termbase: Termbase, together: bool
) -> Iterator[tuple[Grid, list[Pair], Evidence]]:
    """What the network sees, for its training."""
    cohort = cohort_of(units, lexicon, together)
    return (_batch(cohort, rows, termbase) for rows in grid_rows(units))


def _batch(cohort: Cohort, rows: Ints, termbase: Termbase) -> tuple[Grid, list[Pair], Evidence]:
    units, grid = cohort.units, Grid(cohort.units, rows)
    dictionary = np.zeros((*grid.mask.shape, dictionary_evidence.WIDTH), np.float32)
    pairs = []
    for k, row in enumerate(rows.tolist()):
        source, target = units.source.tokens(row), units.target.tokens(row)
        pairs.append(Pair(row, source, target, termbase.matches(source)))
        if terms := pairs[-1].terms:
            cells = dictionary_evidence.dictionary_evidence(terms, len(source), target)
            dictionary[k, : len(source), : len(target)] = cells
        if row in cohort.by_encoder:
            dictionary_evidence.add_guesses(dictionary[k, : len(source), : len(target)], cohort.by_encoder[row])
    return grid, pairs, gather(grid, cohort.lexicons, dictionary, cohort.learned)
