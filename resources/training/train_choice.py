"""Trains the network that chooses among candidates and scores them: train_choice.py CORPORA WORK"""

import sys
from collections import defaultdict
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import torch
from rapidfuzz.distance import Indel, LCSseq, Levenshtein

from metamorpho_tm.alignment.skeletons import skeleton_key
from metamorpho_tm.analysis.tokenizer import typed_words
from metamorpho_tm.analysis.tokens import text_of
from metamorpho_tm.composing.candidate import Query
from metamorpho_tm.composing.choice import CHOICE_WEIGHTS
from metamorpho_tm.composing.composer import MOST_SKELETONS, Composer
from metamorpho_tm.numeric.network import Weights, perceptron
from networks import fit, layers, save, tensor
from situations import Situation, gather, plans

BATCH = 32
LETTERS_WEIGHT, PERFECT_BONUS = 0.5, 0.1
"""A word with a wrong ending is quicker to mend than a wrong word, and a right sentence is only read."""


class Lesson(NamedTuple):
    features: Any
    merits: Any
    survivals: Any
    weight: float
    texts: list[str]
    source: str
    answer: str


def lessons(situation: Situation) -> list[Lesson]:
    usage, found = situation.usage, []
    composer, stored, skeletons = Composer(usage, situation.index), usage.corpus.bitext, defaultdict(list)
    for row in np.flatnonzero(stored.noun_phrases.lengths).tolist():
        tokens = stored.source.tokens(row)
        skeletons[skeleton_key(tokens, usage.source.chunks(tokens))].append(row)
    for row in range(len(situation.left_out)):
        tokens, answer = situation.left_out.source.tokens(row), text_of(situation.left_out.target.tokens(row))
        query = Query(tokens, usage.source.chunks(tokens), situation.termbase.matches(tokens))
        candidates, features, _ = composer.candidates(
            query, skeletons[skeleton_key(tokens, query.chunks)][-MOST_SKELETONS:]
        )
        texts = [text_of(candidate.tokens) for candidate in candidates]
        merits, survivals = np.array([_worth(text, answer) for text in texts], np.float32).T
        found.append(Lesson(features, merits, survivals, len(tokens) ** 0.5 / 3, texts, text_of(tokens), answer))
    return found


def _worth(text: str, answer: str) -> tuple[float, float]:
    offered, wanted = typed_words(text), typed_words(answer)
    saved = max(0, 1 - Levenshtein.distance(offered, wanted) / len(wanted))
    merit = saved + LETTERS_WEIGHT * Indel.normalized_similarity(text, answer) + PERFECT_BONUS * (text == answer)
    return merit, LCSseq.normalized_similarity(offered, wanted)


def padded(batch: list[Lesson]) -> list[Any]:
    most = max(len(lesson.merits) for lesson in batch)
    features = np.zeros((len(batch), most, batch[0].features.shape[1]), np.float32)
    merits, survivals, weights = np.zeros((3, len(batch), most), np.float32)
    for k, lesson in enumerate(batch):
        used = k, slice(len(lesson.merits))
        features[used], merits[used], survivals[used], weights[used] = lesson[:4]
    return [tensor(values) for values in (features, merits, survivals, weights)]


def loss(weights: Weights, batch: list[Any]) -> Any:
    """Only differences of merit within a segment count, and the candidates that come near the top count most."""
    features, merits, survivals, shares = batch
    outputs = perceptron(weights, "choice", features)
    chosen = (outputs[..., 0] * 25).masked_fill(shares == 0, -1e4).softmax(1)
    attention = chosen.detach() + shares / shares.sum(1, keepdim=True)
    errors = outputs[..., 0] - merits
    errors = errors - (errors * attention).sum(1, keepdim=True) / 2
    ranking = (10 * errors**2 * attention - 2 * chosen * merits) * shares
    calibration = torch.nn.functional.binary_cross_entropy_with_logits(
        outputs[..., 1], survivals, attention, reduction="sum"
    )
    return (ranking.sum() + calibration) / len(features)


def train(found: list[Lesson]) -> Weights:
    order = np.random.default_rng(1).permutation(len(found)).tolist()
    batches = [padded([found[k] for k in order[start : start + BATCH]]) for start in range(0, len(order), BATCH)]
    return fit(layers("choice", found[0].features.shape[1], 48, 24, 2), batches, loss, epochs=14)


if __name__ == "__main__":
    save(train(list(gather(lessons, plans(0.45, seed=2), Path(sys.argv[1]), Path(sys.argv[2])))), CHOICE_WEIGHTS)
