"""Fits the coefficients of the noun-phrase score to the labels of label_links.py: train_noun_phrases.py CORPORA WORK"""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import torch

from corpora import dictionary_entries, termbase_of
from metamorpho_tm.alignment.lexicon import Lexicon
from metamorpho_tm.alignment.matching_score import TERMS
from metamorpho_tm.alignment.noun_phrases import WEIGHTS_FILE, rivals
from metamorpho_tm.alignment.words import weigh_links
from metamorpho_tm.languages import language_for
from metamorpho_tm.memory.bitext import Bitext
from metamorpho_tm.numeric.network import Weights, linear
from metamorpho_tm.terminology.termbase import Termbase
from networks import fit, save, tensor
from situations import reverse
from train_word_links import NO_TERMS, labelled, sample


def examples(units: Bitext, source: str, target: str, termbase: Termbase) -> Iterator[list[float]]:
    """Features, and last the answer: a link between content words lies inside the pair, and none leaves it."""
    for weighed in weigh_links(units, Lexicon(), termbase, together=True):
        row = weighed.pair.row
        i, j = units.links[row].T
        content = (
            units.source["content"][units.source.starts[row] + i]
            & units.target["content"][units.target.starts[row] + j]
        )
        for rival in rivals(weighed, language_for(source), language_for(target)):
            left, right = (((a <= at) & (at < b))[content] for at, (a, b) in ((i, rival.source), (j, rival.target)))
            yield [*rival.features, left.any() and (left == right).all()]


def loss(weights: Weights, rows: Any) -> Any:
    rows = tensor(rows)
    return torch.nn.functional.binary_cross_entropy_with_logits(linear(weights, "score", rows[:, :-1]), rows[:, -1:])


def main(corpora: Path, work: Path) -> None:
    hungarian, german = labelled(corpora, work, "hu"), labelled(corpora, work, "de")
    dictionary = termbase_of(dictionary_entries(corpora), "en", "hu")
    memories = [(hungarian, "en", "hu", NO_TERMS, 3000), (reverse(hungarian), "hu", "en", NO_TERMS, 1000)]
    memories += [(german, "en", "de", NO_TERMS, 1000)]
    memories += [(hungarian, "en", "hu", termbase, 100) for termbase in (NO_TERMS, dictionary) for _ in range(10)]
    rows = np.array(
        [
            row
            for units, source, target, termbase, size in memories
            for row in examples(units.select(sample(units, size)), source, target, termbase)
        ]
    )
    np.random.default_rng(1).shuffle(rows)
    weights = fit({"score": (rows.shape[1] - 1, 1)}, np.array_split(rows, 100), loss, epochs=30, rate=0.05)
    print(dict(zip(TERMS, weights["score"][:, 0].round(2).tolist(), strict=False)))
    save(weights, WEIGHTS_FILE)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
