"""What stands around each source word, as numbers that are equal where the surroundings are."""

import numpy as np

from metamorpho_tm.memory.bitext import Sentences
from metamorpho_tm.memory.vocabulary import POS_ID
from metamorpho_tm.numeric.arrays import Bools, Ints

_NEIGHBOURS = {
    "form": (0, -1, 1, -2, 2, -3, 3),
    "lemma": (0, -1, 1, -2, 2),
    "kind": (0, -1, 1, -2, 2),
    "tag": (0, -1, 1),
    "capital": (0, -1, 1),
    "pos": (0,),
    "stem": (0,),
    "key": (0,),
}
_PHRASE_POS = [POS_ID[pos] for pos in ("NOUN", "PROPN", "ADJ", "DET", "NUM")]
NAMES = (
    *(f"{name}{by:+}" if by else name for name, offsets in _NEIGHBOURS.items() for by in offsets),
    *("governor", "governor kind", "before governor", "determiner", "head", "follower", "verb", "next verb"),
    *("first", "last"),
)
COLUMN = {name: column for column, name in enumerate(NAMES)}


def surroundings(source: Sentences) -> Ints:
    """A row for each position and a column for each of `NAMES`. Ids are cut to 16 bits: rare mix-ups do no harm.

    A word's phrase is the run of nominal words around it. The governor stands before that, the follower after it.
    """
    outside, verbs = ~in_phrase(source), source["pos"] == POS_ID["VERB"]
    governor, follower = _previous(source, outside), _following(source, outside)
    here = np.arange(len(outside))
    first, last = source.starts[source.rows], source.starts[source.rows + 1] - 1
    opening = np.where(governor < 0, first, governor + 1)
    far = [
        ("lemma", governor),
        ("kind", governor),
        ("lemma", np.where(governor > first, governor - 1, -1)),
        ("shape", np.where(opening < here, opening, -1)),
        ("lemma", np.where(follower < 0, last, follower - 1)),
        ("kind", follower),
        ("lemma", _previous(source, verbs)),
        ("lemma", _following(source, verbs)),
        ("form", first),
        ("kind", last),
    ]
    values = [source.shifted(name, by) for name, offsets in _NEIGHBOURS.items() for by in offsets]
    values += [np.where(at < 0, 0, source[name][at]) for name, at in far]
    return np.stack([value.astype(np.uint16) for value in values], axis=1)


def in_phrase(source: Sentences) -> Bools:
    joining = ~source.spaced & ~np.roll(source.spaced, -1) & (source.shifted("is_word", 1) > 0)
    untagged = (source["pos"] == POS_ID["X"]) & source["content"]
    inside: Bools = np.isin(source["pos"], _PHRASE_POS) | untagged | (joining & ~source["is_word"])
    return inside


def _previous(source: Sentences, wanted: Bools) -> Ints:
    """The nearest wanted position before each one in its sentence, or -1."""
    latest = np.maximum.accumulate(np.where(wanted, np.arange(len(wanted)), -1))
    before = np.concatenate(([-1], latest))[:-1]
    return np.where(before >= source.starts[source.rows], before, -1)


def _following(source: Sentences, wanted: Bools) -> Ints:
    soonest = np.minimum.accumulate(np.where(wanted, np.arange(len(wanted)), len(wanted))[::-1])[::-1]
    after = np.concatenate((soonest, [len(wanted)]))[1:]
    return np.where(after < source.starts[source.rows + 1], after, -1)
