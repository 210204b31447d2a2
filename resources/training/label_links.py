"""Lets a multilingual encoder label word links for the aligner to learn from: label_links.py CORPORA WORK

Writes WORK/labels-LANG.pickle: for each sampled pair of texts, the links (mutual best cosine between word
pieces) and the best cosine of each pair of words.
"""

import pickle
import random
import sys
from pathlib import Path
from typing import Any

import numpy as np
import torch
from transformers import AutoModel, AutoTokenizer

from corpora import TARGET_LANGUAGES, help_units
from metamorpho_tm.languages import language_for
from metamorpho_tm.text.segment import Segment

ENCODER = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
LAYER = 6
PAIRS = {"hu": 20000, "de": 5000, "es": 5000}
BATCH = 48


def encode(model: Any, tokenizer: Any, sentences: list[list[str]]) -> list[tuple[Any, Any]]:
    """For each sentence, the unit vectors of its pieces and the word that each piece belongs to."""
    batch = tokenizer(sentences, is_split_into_words=True, padding=True, return_tensors="pt")
    with torch.inference_mode(), torch.autocast("cpu", torch.bfloat16):
        states = model(**batch).last_hidden_state
    vectors = torch.nn.functional.normalize(states.float(), dim=-1).numpy()
    encoded = []
    for row in range(len(sentences)):
        words = np.array([-1 if word is None else word for word in batch.word_ids(row)])
        encoded.append((vectors[row][words >= 0], words[words >= 0]))
    return encoded


def label(model: Any, tokenizer: Any, corpora: Path, language: str) -> dict[tuple[str, str], tuple[Any, Any]]:
    def words(code: str, text: str) -> list[str]:
        return [token.surface for token in language_for(code).tokenize(Segment(text))]

    units = [unit for unit in help_units(corpora, language) if " " in unit.source and len(unit.source) < 300]
    units = sorted(random.Random(1).sample(units, PAIRS[language]), key=lambda unit: len(unit.source))
    labels = {}
    for start in range(0, len(units), BATCH):
        batch = units[start : start + BATCH]
        sources, targets = [words("en", u.source) for u in batch], [words(language, u.target) for u in batch]
        sides = zip(encode(model, tokenizer, sources), encode(model, tokenizer, targets), strict=True)
        for k, ((left, left_words), (right, right_words)) in enumerate(sides):
            cosine = left @ right.T
            i, j = np.nonzero((cosine == cosine.max(0)) & (cosine == cosine.max(1, keepdims=True)))
            links = np.zeros((len(sources[k]), len(targets[k])), bool)
            links[left_words[i], right_words[j]] = True
            best = np.zeros(links.shape, np.float32)
            np.maximum.at(best, (left_words[:, None], right_words[None, :]), cosine)
            labels[batch[k].source, batch[k].target] = links, best.astype(np.float16)
    return labels


if __name__ == "__main__":
    encoder, pieces = (
        AutoModel.from_pretrained(ENCODER, num_hidden_layers=LAYER),
        AutoTokenizer.from_pretrained(ENCODER),
    )
    for code in TARGET_LANGUAGES:
        found = label(encoder.eval(), pieces, Path(sys.argv[1]), code)
        Path(sys.argv[2], f"labels-{code}.pickle").write_bytes(pickle.dumps(found))
