"""Gives every target word to one source word, its anchor, and so tells what became of each source word.

A linked word's anchor is the last content word that it is linked to. A word without a link is *inserted*, and
shares the anchor of the next linked word. Articles always count as inserted, since their links are erratic.
"""

from dataclasses import dataclass, fields
from typing import Self

import numpy as np

from metamorpho_tm.composing.draft.surroundings import surroundings
from metamorpho_tm.memory.bitext import Bitext, Sentences
from metamorpho_tm.numeric.arrays import Bools, Ints, key_of

REACH = 3
"""Source words so far from an anchor can share its target word, as the parts of a compound do."""
OFFSETS = np.array([offset for offset in range(-REACH, REACH + 1) if offset])
OUTCOMES = ("form", "lemma", "tag", "inserted", "before", "after")
EDGE = 99
"""The distance to the start or the end of the sentence, as a neighbour."""
_CONTENT_FIRST = 1000


@dataclass(frozen=True)
class Anchored:
    # For each source position:
    surroundings: Ints
    counts: Ints
    """Of the target words that are anchored here."""
    outcomes: Ints
    """A number for each of `OUTCOMES`, equal where two words were translated alike in that respect."""
    neighbours: Ints
    """For the source words whose translations stand before and after this one's: see `neighbour_codes`."""
    partners: Bools
    """For each of `OFFSETS`, whether the content word there shares a target word with this one."""
    landing: Ints
    """The first target place that it is linked to, or -1."""
    # For each target position:
    anchors: Ints
    """As places; -1 in a unit without links."""
    inserted: Bools
    covers: Bools
    """For each of `OFFSETS` from the anchor, whether it is linked to the word there too."""
    # For each target position that has an anchor:
    by_anchor: Ints
    """Its place, in the order of the anchors."""

    def __add__(self, other: Self) -> Self:
        return type(self)(*(np.concatenate((getattr(self, f.name), getattr(other, f.name))) for f in fields(self)))


def anchored(units: Bitext) -> Anchored:
    source, target = units.source, units.target
    i, j = units.linked
    i, j = i[~target["article"][j]], j[~target["article"][j]]
    best = np.full(len(target.words), -1)
    np.maximum.at(best, j, source["content"][i] * _CONTENT_FIRST + source.places[i])
    inserted = best < 0
    anchors = _spread(target, np.where(inserted, -1, best % _CONTENT_FIRST))
    held = np.flatnonzero(anchors >= 0)
    owners = source.starts[target.rows] + anchors
    held = held[np.argsort(owners[held], kind="stable")]

    covers, partners = np.zeros((len(anchors), len(OFFSETS)), bool), np.zeros((len(source.words), len(OFFSETS)), bool)
    near = (i != owners[j]) & (np.abs(i - owners[j]) <= REACH)
    covers[j[near], OFFSETS.searchsorted((i - owners[j])[near])] = True
    near &= source["content"][i]
    for a, b in ((i[near], owners[j][near]), (owners[j][near], i[near])):
        partners[a, OFFSETS.searchsorted(b - a)] = True
    landing = np.full(len(source.words), np.iinfo(np.int16).max, np.int16)
    np.minimum.at(landing, i, target.places[j].astype(np.int16))
    landing[landing == np.iinfo(np.int16).max] = -1

    neighbours = _neighbours(units, anchors, owners, held)
    outcomes = np.zeros((len(source.words), len(OUTCOMES)), np.uint16)
    for column, (name, of_inserted) in enumerate((("key", False), ("lemma", False), ("tag", False), ("key", True))):
        words = held[inserted[held] == of_inserted]
        outcomes[:, column] = np.bincount(owners[words], target[name][words], len(outcomes)).astype(np.int64)
    outcomes[:, -2:] = neighbours[:, :, 1]
    counts = np.bincount(owners[held], minlength=len(outcomes)).astype(np.int16)
    places = target.places[held].astype(np.int16)
    return Anchored(
        surroundings(source),
        counts,
        outcomes,
        neighbours,
        partners,
        landing,
        anchors.astype(np.int16),
        inserted,
        covers,
        places,
    )


def neighbour_codes(distance: Ints, kind: Ints, lemma: Ints) -> Ints:
    """Three ways to name another source word: by distance, by side and kind, and by lemma. 0 names none."""
    codes = np.broadcast_arrays(distance + 2 * EDGE, key_of(kind, distance.clip(-2, 2)), lemma + 1)
    return np.stack(codes, axis=-1).astype(np.uint16)


def _spread(target: Sentences, anchors: Ints) -> Ints:
    """Gives each word without an anchor that of the next word with one, or failing that, of the previous."""
    here = np.arange(len(anchors))
    after = np.minimum.accumulate(np.where(anchors >= 0, here, len(here))[::-1])[::-1]
    before = np.maximum.accumulate(np.where(anchors >= 0, here, -1))
    donor = np.where(
        after < target.starts[target.rows + 1], after, np.where(before >= target.starts[target.rows], before, here)
    )
    return anchors[donor]


def _neighbours(units: Bitext, anchors: Ints, owners: Ints, held: Ints) -> Ints:
    source, target = units.source, units.target
    found = np.zeros((len(source.words), 2, 3), np.uint16)
    change = owners[held][1:] != owners[held][:-1]
    for side, (step, ends) in enumerate(((-1, np.r_[True, change]), (1, np.r_[change, True]))):
        at = held[ends[: len(held)]]
        inside = (target.places[at] + step >= 0) & (target.places[at] + step < target.lengths[target.rows[at]])
        other = np.where(inside, at + step, at)
        distance = np.where(inside, anchors[other] - anchors[at], EDGE)
        found[owners[at], side] = neighbour_codes(
            distance, *(source[n][owners[other]] * inside for n in ("kind", "lemma"))
        )
    return found
