"""The word embedding of the shipped spaCy pipelines.

spaCy's own embedding sees the last three letters of a word. A Hungarian ending is often longer
than that, so this one hashes endings of one to five letters.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any
from zlib import crc32

import numpy as np
from spacy.lang.lex_attrs import word_shape
from spacy.tokens import Doc
from spacy.util import registry
from thinc.api import HashEmbed, Maxout, Model, chain, concatenate, with_array

ARCHITECTURE = "metamorpho.AffixEmbed.v1"

# Rows of the hash table for each feature, in the order of `_features`.
_ROWS = (20000, 5000, 300, 1500, 4000, 7000, 9000, 800)
_TABLE_WIDTH = 48
_WORD_DROPOUT = 0.15


@lru_cache(maxsize=100_000)
def _features(word: str) -> tuple[int, ...]:
    low = word.lower()
    parts = (low, low[:4], low[-1:], low[-2:], low[-3:], low[-4:], low[-5:], word_shape(word))
    return tuple(crc32(part.encode("utf-8", "replace")) for part in parts)


def _extract(model: Model[Any, Any], docs: list[Doc], is_train: bool) -> tuple[Any, Callable[..., Any]]:
    tables = []
    for doc in docs:
        table = np.array([_features(token.text) for token in doc], dtype="uint64").reshape(-1, len(_ROWS))
        if is_train:
            # Hiding the word itself teaches the model to read words that it has never seen.
            table[np.random.random(len(table)) < _WORD_DROPOUT, :2] = 0
        tables.append(table)
    return tables, lambda _gradient: []


def affix_embed(width: int, table_width: int = _TABLE_WIDTH) -> Model[Any, Any]:
    tables: list[Model[Any, Any]] = [
        HashEmbed(table_width, rows, column=column, seed=column, dropout=0.0) for column, rows in enumerate(_ROWS)
    ]
    mix = Maxout(width, table_width * len(_ROWS), nP=2, dropout=0.0, normalize=True)
    layers: Any = chain(concatenate(*tables), mix)
    return chain(Model("affixes", _extract), with_array(layers))


registry.architectures.register(ARCHITECTURE, func=affix_embed)
