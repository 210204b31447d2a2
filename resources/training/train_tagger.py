"""Trains the part-of-speech and feature tagger of one language: train_tagger.py LANG TREEBANKS OUT"""

import random
import sys
import time
from pathlib import Path
from typing import Any

import spacy
from spacy.language import Language
from spacy.tokens import Doc
from spacy.training import Example
from spacy.training.batchers import minibatch_by_words
from thinc.api import Adam, NumpyOps, fix_random_seed, set_current_ops

from metamorpho_tm.analysis.embedding import ARCHITECTURE
from recipes import Recipe, recipe_for, training_sentences
from treebank import Sentence, as_written

# Features that describe the treebank's text rather than the word.
IGNORED_FEATURES = ("Typo", "Style", "Abbr", "Foreign", "ExtPos", "NumForm")
# Running text has "zum" and "del" whole, but text that comes in a treebank's tokens has them split.
SPLIT_SHARE = 0.35


def network(recipe: Recipe) -> dict[str, Any]:
    embed = {"@architectures": ARCHITECTURE, "width": recipe.width, "table_width": recipe.table_width}
    encode = {"width": recipe.width, "depth": 3, "window_size": 1, "maxout_pieces": 2}
    encoder = {"embed": embed, "encode": {"@architectures": "spacy.MaxoutWindowEncoder.v2", **encode}}
    return {"@architectures": "spacy.Tagger.v2", "tok2vec": {"@architectures": "spacy.Tok2Vec.v2", **encoder}}


def example(nlp: Language, sentence: Sentence) -> Example:
    words = [word.form for word in sentence]
    features = ["|".join(f for f in w.features.split("|") if not f.startswith(IGNORED_FEATURES)) for w in sentence]
    gold = Doc(nlp.vocab, words=words, pos=[word.pos for word in sentence], morphs=features)
    return Example(Doc(nlp.vocab, words=words), gold)


def train(language: str, treebanks: Path, out: Path) -> None:
    set_current_ops(NumpyOps(use_blis=False))
    fix_random_seed(1)
    rng, recipe = random.Random(1), recipe_for(language)
    # The product brings its own tokens, so the pipeline needs no language's tokenizer rules.
    nlp = spacy.blank("xx")
    nlp.add_pipe("morphologizer", config={"model": network(recipe), "label_smoothing": 0.0})
    sentences = training_sentences(treebanks, language)
    split = [example(nlp, sentence) for sentence in sentences]
    whole = [example(nlp, as_written(sentence)) for sentence in sentences]
    optimizer = Adam(0.002, L2=0.01, grad_clip=1.0)
    started = time.monotonic()
    for epoch in range(recipe.epochs):
        examples = [
            a if len(a) > len(b) and rng.random() < SPLIT_SHARE else b for a, b in zip(split, whole, strict=True)
        ]
        examples += [example(nlp, sentence) for sentence in recipe.augment(sentences, rng)]
        if epoch == 0:
            nlp.initialize(lambda: examples + split + whole)  # noqa: B023
        rng.shuffle(examples)
        batches = list(minibatch_by_words(examples, size=1500))
        losses: dict[str, float] = {}
        for step, batch in enumerate(batches):
            optimizer.learn_rate = 0.003 * (1 - (epoch + step / len(batches)) / recipe.epochs)
            nlp.update(batch, sgd=optimizer, drop=0.15, losses=losses)
        print(f"epoch {epoch + 1}: {losses}, {time.monotonic() - started:.0f} s", flush=True)
    nlp.vocab.strings._reset_and_load(list(nlp.pipe_labels["morphologizer"]))
    nlp.meta.update(name=f"metamorpho_{language}", version="1.0.0", license="CC BY-SA 4.0")
    nlp.to_disk(out)


if __name__ == "__main__":
    train(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]))
