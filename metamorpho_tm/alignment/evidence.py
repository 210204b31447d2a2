"""What the link network sees of a grid: the lexicon, the terms, spelling, parts of speech and position.

No feature names a word or a language, so one network serves every memory.
"""

import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Indel, Prefix

from metamorpho_tm.alignment.grid import Grid, Padded
from metamorpho_tm.alignment.lexicon import LEVELS, Lexicon
from metamorpho_tm.memory.vocabulary import PARTS_OF_SPEECH
from metamorpho_tm.numeric.arrays import Floats, Ints, key_of

LEXICON_CHANCES = slice(1, 3)
"""In `Evidence.cells`: how often the source lemma, and the target lemma, is linked to the other."""

# Letters that related words swap between Latin-script languages.
_SOUNDS = (
    ("ph", "f"),
    ("th", "t"),
    ("sz", "s"),
    ("ch", "k"),
    ("c", "k"),
    ("q", "k"),
    ("y", "i"),
    ("w", "v"),
    ("z", "s"),
)
_FLAGS = ("is_word", "content", "capital", "digits")
_FEATURES = ("Number=Plur", "Case=Nom", "Case=Acc", "Case=", "[psor]", "VerbForm=Fin", "VerbForm=Part", "PronType=Art")


class Evidence(NamedTuple):
    cells: Floats
    source: Floats
    target: Floats
    mask: Floats


def gather(grid: Grid, lexicons: Sequence[Lexicon], dictionary: Floats, learned: bool) -> Evidence:
    """`learned` says that the lexicons hold the grid's own links, which then must not vouch for themselves."""
    source, target = grid.source, grid.target
    own = grid.links()
    cells, source_totals, target_totals = [], [], []
    for a, b in LEVELS:
        keys = key_of(source[a][:, :, None], target[b][:, None, :])
        pairs = sum(lexicon.pairs[a, b][keys] for lexicon in lexicons) + np.zeros(keys.shape, np.float32)
        left = np.sum([lexicon.source[a][key_of(source[a])] for lexicon in lexicons], axis=0)
        right = np.sum([lexicon.target[b][key_of(target[b])] for lexicon in lexicons], axis=0)
        if learned:
            same_source, same_target = source.same(a), target.same(b)
            pairs -= same_source @ own @ same_target
            left, right = left - same_source.sum(2), right - same_target.sum(2)
        pairs, left, right = pairs.clip(0), left.clip(0), right.clip(0)
        chances = (np.sqrt(pairs / (total + 0.5)).clip(max=1.2) for total in (left[:, :, None], right[:, None, :]))
        cells += [np.log1p(pairs) / 4, *chances]
        source_totals.append(left)
        target_totals.append(right)

    offset = _along(source)[:, :, None] - _along(target)[:, None, :]
    cells += [offset, np.abs(offset), source["pos"][:, :, None] == target["pos"][:, None, :], *_spelling(grid)]
    units = sum(lexicon.units for lexicon in lexicons)
    return Evidence(
        np.concatenate((np.stack(cells, axis=-1, dtype=np.float32), dictionary), axis=-1),
        _token_evidence(source, source_totals, units),
        _token_evidence(target, target_totals, units),
        grid.mask[..., None].astype(np.float32),
    )


def _along(side: Padded) -> Floats:
    along: Floats = (np.arange(side.mask.shape[1]) + 0.5) / side.sentences.lengths[:, None]
    return along


def _spelling(grid: Grid) -> list[Floats]:
    source, target = grid.source["form"], grid.target["form"]
    strings = grid.units.source.vocabulary.strings
    (left, at_left), (right, at_right) = (np.unique(ids, return_inverse=True) for ids in (source, target))
    sounds = [[_sound(strings[i]) for i in ids.tolist()] for ids in (left, right)]
    at = at_left.reshape(source.shape)[:, :, None], at_right.reshape(target.shape)[:, None, :]
    likeness = process.cdist(*sounds, scorer=Indel.normalized_similarity, dtype=np.float32)[at]
    shared = process.cdist(*sounds, scorer=Prefix.similarity, dtype=np.float32)[at]
    return [source[:, :, None] == target[:, None, :], likeness**2, shared.clip(max=6) / 6]


@lru_cache(maxsize=100_000)
def _sound(form: str) -> str:
    plain = "".join(c for c in unicodedata.normalize("NFD", form) if not unicodedata.combining(c))
    for spelling, sound in _SOUNDS:
        plain = plain.replace(spelling, sound)
    return plain


def _token_evidence(side: Padded, totals: list[Floats], units: int) -> Floats:
    strings = side.sentences.vocabulary.strings
    tags, tag_at = np.unique(side["tag"], return_inverse=True)
    features = np.array([[feature in strings[tag] for feature in _FEATURES] for tag in tags.tolist()])
    lengths: Ints = side.sentences.lengths[:, None]
    columns = [
        *(np.log1p(total) / 6 for total in totals[:3]),
        totals[0] == 0,
        np.sqrt(totals[0] / (units + 10)),
        np.log1p(units) / 10,
        *(side[name] for name in _FLAGS),
        side.pad(side.sentences.spaced.astype(np.int8)),
        np.log1p(side["length"]) / 2,
        np.log(lengths) / 3,
        _along(side),
        side.same("lemma").sum(2) > 1,
    ]
    blocks = (
        np.stack(np.broadcast_arrays(*columns), axis=-1),
        np.eye(len(PARTS_OF_SPEECH))[side["pos"]],
        features[tag_at.reshape(side.mask.shape)],
    )
    return np.concatenate(blocks, axis=-1, dtype=np.float32)
