"""Learns the traits of Hungarian words: train_inflection.py UNIMORPH TREEBANKS OUT"""

import random
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from math import isqrt
from pathlib import Path

import technical_nouns
import unimorph
from metamorpho_tm.analysis.tokens import format_features, parse_features
from metamorpho_tm.languages.hu.inflection import WORD_CLASSES, inflect
from metamorpho_tm.languages.hu.sounds import Choose, variants
from metamorpho_tm.languages.hu.traits import TRAITS_FILE, Traits, trait_key
from recipes import training_sentences
from treebank import Word

EPOCHS = 5
MARGIN = 2
WEIGHT_SCALE = 4
# Enough to outvote the older forms of a word's everyday sense: "mezeje" for "mezője".
LISTED_WORD_COUNT = 25

Evidence = dict[tuple[str, str], dict[str, Counter[str]]]
"""By word class and word: the votes for each value of each trait."""


def running_words(treebanks: Path) -> Iterator[Word]:
    """The words that do not come from UniMorph."""
    yield from [*technical_nouns.words()] * LISTED_WORD_COUNT
    for sentence in training_sentences(treebanks, "hu"):
        for word in sentence:
            if word.pos in ("NOUN", "ADJ", "NUM", "VERB"):
                yield Word(word.form.lower(), word.lemma.lower(), word.pos, word.features)
            elif word.pos == "PROPN":
                yield word


def gather(words: Iterable[Word]) -> Evidence:
    """A form votes for a value when every way of making the form needs that value."""
    evidence: Evidence = defaultdict(lambda: defaultdict(Counter))
    for word, count in Counter(words).items():
        asked: set[tuple[str, str]] = set()

        def make(choose: Choose, word: Word = word, asked: set[tuple[str, str]] = asked) -> str | None:
            def chooser(spoken: str, word_class: str) -> Choose:
                asked.add((word_class, spoken))
                return choose

            return inflect(word.lemma, word.pos, word.features, chooser)

        ways = [traits for form, traits in variants(make) if form == word.form]
        key = WORD_CLASSES[word.pos], word.lemma.lower().rpartition("-")[2]
        if ways and key[1].isalpha() and asked <= {key}:
            votes = evidence[key]
            for trait, value in set.intersection(*(set(way.items()) for way in ways)):
                votes[trait][value] += isqrt(count)
    return evidence


def train(evidence: Evidence) -> Traits:
    traits = Traits({word_class: {} for word_class in WORD_CLASSES.values()}, {})
    for (word_class, word), votes in evidence.items():
        traits.words[word_class][word] = format_features({t: v.most_common(1)[0][0] for t, v in votes.items()})
    examples: dict[str, list[tuple[list[str], str]]] = defaultdict(list)
    for word_class, words in traits.words.items():
        for word, seen in words.items():
            for trait, value in parse_features(seen).items():
                clues, rows = traits.spelling_clues(word, word_class, trait), examples[trait_key(word_class, trait)]
                rows.append((clues, value))
                # The same word serves once as a new one and once as one that is partly known.
                if more := traits.lexicon_clues(word, word_class, trait):
                    rows.append((clues + more, value))
    traits.weights.update({key: perceptron(rows) for key, rows in examples.items()})
    return traits


def perceptron(examples: list[tuple[list[str], str]]) -> dict[str, dict[str, int]]:
    """Averaged, and with a margin. It touches only the clues that it needs, which keeps the model small."""
    values = sorted({value for _, value in examples})
    if len(values) == 1:
        return {clue: {values[0]: 1} for clue in WORD_CLASSES.values()}
    weights: dict[str, Counter[str]] = {value: Counter() for value in values}
    delays: dict[str, Counter[str]] = {value: Counter() for value in values}
    order, step = random.Random(0), 0
    for _ in range(EPOCHS):
        order.shuffle(examples)
        for clues, right in examples:
            step += 1
            scores = {value: _score(weights[value], clues) for value in values}
            rival = max((value for value in values if value != right), key=scores.__getitem__)
            if scores[right] - scores[rival] <= MARGIN * len(clues) / 4:
                for value, change in ((right, 1), (rival, -1)):
                    for clue in clues:
                        weights[value][clue] += change
                        delays[value][clue] += change * step
    averaged: dict[str, dict[str, int]] = defaultdict(dict)
    for value in values:
        for clue, weight in weights[value].items():
            if rounded := round(WEIGHT_SCALE * (weight - delays[value][clue] / step)):
                averaged[clue][value] = rounded
    return averaged


def _score(weights: Mapping[str, int], clues: list[str]) -> int:
    return sum(filter(None, map(weights.get, clues)))


if __name__ == "__main__":
    rows, treebanks, out = map(Path, sys.argv[1:])
    train(gather([*unimorph.read(rows), *running_words(treebanks)])).save(out / TRAITS_FILE)
