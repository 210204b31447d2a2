"""Trains the word aligner on the labels of label_links.py: train_word_links.py CORPORA WORK

The examples mix what users have: memories of every size, both directions, with and without a dictionary or terms.
"""

import pickle
import random
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import torch

from corpora import TARGET_LANGUAGES, analysed, dictionary_entries, termbase_of
from metamorpho_tm.alignment.evidence import Evidence
from metamorpho_tm.alignment.first_guess import first_guess
from metamorpho_tm.alignment.lexicon import Lexicon
from metamorpho_tm.alignment.network import BLOCKS, SHARED_CHANNELS, link_logits
from metamorpho_tm.alignment.words import WEIGHTS_FILE, batches
from metamorpho_tm.memory.bitext import Bitext, Records, Sentences
from metamorpho_tm.memory.units import Term
from metamorpho_tm.memory.vocabulary import POS_ID, Vocabulary
from metamorpho_tm.numeric.arrays import Floats, Ints
from metamorpho_tm.numeric.network import Weights
from metamorpho_tm.terminology.termbase import Termbase
from networks import fit, save, tensor
from situations import reverse

WIDTH = 32
Example = tuple[Evidence, Floats]
RANDOM = random.Random(1)
NO_TERMS = termbase_of([], "en", "hu")


def labelled(corpora: Path, work: Path, language: str) -> Bitext:
    labels = pickle.loads((work / f"labels-{language}.pickle").read_bytes())
    rows = [
        row for row in zip(*analysed(corpora, work, language), strict=True) if (row[0].source, row[0].target) in labels
    ]
    vocabulary = Vocabulary()
    sides = (
        Sentences.encode(vocabulary, [row[1] for row in rows]),
        Sentences.encode(vocabulary, [row[2] for row in rows]),
    )
    links = Records.of([np.argwhere(labels[unit.source, unit.target][0]) for unit, _, _ in rows], 2)
    return replace(Bitext.unaligned(*sides), links=links)


def sample(units: Bitext, size: int) -> Ints:
    """Small memories are about one subject, so half of the samples are neighbours."""
    if RANDOM.random() < 0.5:
        return np.arange(size) + RANDOM.randrange(len(units) - size + 1)
    return np.array(RANDOM.sample(range(len(units)), size), np.int64)


def terms_from(units: Bitext) -> list[Term]:
    """Stands in for a user's termbase: the nouns that the labels link most often."""
    i, j = units.linked
    nouns = (units.source["pos"][i] == POS_ID["NOUN"]) & (units.target["pos"][j] == POS_ID["NOUN"])
    pairs, counts = np.unique(
        np.stack((units.source["lemma"][i], units.target["lemma"][j]), 1)[nouns], axis=0, return_counts=True
    )
    strings = units.source.vocabulary.strings
    best = {strings[a]: strings[b] for a, b in pairs[counts > 1][np.argsort(counts[counts > 1])].tolist()}
    return [Term(source, target) for source, target in best.items() if RANDOM.random() < 0.7]


def examples(
    units: Bitext, lexicon: Lexicon, termbase: Termbase, together: bool, share: float = 1
) -> Iterator[Example]:
    for grid, _, evidence in batches(units, lexicon, termbase, together):
        if RANDOM.random() < share:
            labels, links = np.zeros(grid.mask.shape, np.float16), units.links.select(grid.rows)
            labels[np.repeat(np.arange(len(grid.rows)), links.lengths), links.values[:, 0], links.values[:, 1]] = 1
            # Several small updates teach more than one large one.
            for part in np.array_split(np.arange(len(labels)), min(len(labels), 1 + labels.size // 3500)):
                yield Evidence(*(values[part].astype(np.float16) for values in evidence)), labels[part]


def imports(units: Bitext, termbase: Termbase, size: int, wanted: int) -> Iterator[Example]:
    for _ in range(max(1, wanted // size)):
        yield from examples(units.select(sample(units, size)), Lexicon(), termbase, True, wanted / size)


def additions(units: Bitext, termbase: Termbase, size: int, wanted: int, foreign: bool = False) -> Iterator[Example]:
    """New units for a memory of `size` units. A `foreign` memory is large, but knows few of their words."""
    known, lexicon = sample(units, size), Lexicon()
    if size:
        lexicon.learn(first_guess(units.select(known), Lexicon()), 1)
    lexicon.units = RANDOM.randrange(5000, 50000) if foreign else size
    others = np.setdiff1d(np.arange(len(units)), known)
    yield from examples(units.select(np.array(RANDOM.sample(others.tolist(), wanted))), lexicon, termbase, False)


def all_examples(corpora: Path, work: Path) -> Iterator[Example]:
    hungarian, *others = (labelled(corpora, work, language) for language in TARGET_LANGUAGES)
    dictionary, terms = (
        termbase_of(dictionary_entries(corpora), "en", "hu"),
        termbase_of(terms_from(hungarian), "en", "hu"),
    )
    yield from imports(hungarian, NO_TERMS, len(hungarian), 8000)
    yield from imports(hungarian, dictionary, 6000, 1500)
    for termbase in (NO_TERMS, terms, dictionary):
        for size, wanted in ((300, 900), (30, 300), (3, 150)):
            yield from imports(hungarian, termbase, size, wanted)
        for size in (0, 20, 300, 12000):
            yield from additions(hungarian, termbase, size, 400)
    for size in (30, 100, 200, 500, 1500):
        yield from additions(hungarian, dictionary, size, 1400, foreign=True)
        yield from additions(hungarian, NO_TERMS, size, 200, foreign=True)
    for units in (reverse(hungarian), *others):
        yield from imports(units, NO_TERMS, len(units), 2500)
        yield from imports(units, NO_TERMS, 200, 400)
        for size in (0, 100, 3000):
            yield from additions(units, NO_TERMS, size, 250)
    yield from imports(reverse(others[0]), NO_TERMS, 3000, 600)


def loss(weights: Weights, example: Example) -> Any:
    evidence = Evidence(*map(tensor, example[0]))
    errors = torch.nn.functional.binary_cross_entropy_with_logits(
        link_logits(weights, evidence, torch), tensor(example[1]), evidence.mask[..., 0], reduction="sum"
    )
    return errors / 200


def main(corpora: Path, work: Path) -> None:
    found = list(all_examples(corpora, work))
    shapes = {name: (getattr(found[0][0], name).shape[-1], WIDTH) for name in ("cells", "source", "target")}
    shapes |= {"mix": (WIDTH, WIDTH), "link": (WIDTH, 1)}
    for block in range(BLOCKS):
        shapes |= {f"odds{block}": (WIDTH, 1), f"near{block}": (9 * (SHARED_CHANNELS + 2), WIDTH)}
        shapes |= {f"{name}{block}": (WIDTH, WIDTH) for name in ("own", "row", "column", "out")}
    print(len(found), "examples", flush=True)
    save(fit(shapes, found, loss, epochs=5), WEIGHTS_FILE)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
