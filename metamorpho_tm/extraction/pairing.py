"""Phases 3 and 4: the translation that an expression's sentences share, and the same question asked in reverse."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from metamorpho_tm.extraction.expressions import Expressions
from metamorpho_tm.extraction.repeats import Occurrences
from metamorpho_tm.extraction.syntax import Role
from metamorpho_tm.memory.bitext import Bitext
from metamorpho_tm.numeric.arrays import Floats, Ints, ranges, starts_of

_SAMPLE = 60
"""So many occurrences of an expression are looked at."""
_BATCH = 300
_LINKS_WEIGHT = 0.75
_LEAST_FORWARD, _LEAST_BACKWARD = 0.3, 0.2
_LEAST_OF_BEST = 0.4
"""In reverse, a synonym may be the better translation, but not by more than this ratio."""
_CLEAR = 0.5


@dataclass(frozen=True)
class Pair:
    source: int
    target: int
    confidence: float
    sources: Ints
    targets: Ints
    """Parallel: occurrences that translate each other."""


@dataclass(frozen=True)
class _Shared:
    """What the translations of one expression's sentences share."""

    others: Ints
    strengths: Floats
    own: Ints
    other: Ints
    """Parallel: occurrences that the links join."""


class _Direction:
    def __init__(self, own: Expressions, other: Expressions, links: tuple[Ints, Ints]) -> None:
        self._own, self._other = own, other
        self._partners = links[1][np.argsort(links[0], kind="stable")]
        self._bounds = starts_of(np.bincount(links[0], minlength=len(own.roles)))
        self._needs_link = ~np.isin(own.roles, (Role.LINK, Role.HYPHEN))
        self._other_content = np.isin(other.roles, (Role.MODIFIER, Role.NOUN, Role.CLOSING)) | (
            other.text["content"] != 0
        )

    def coverage(self, own: Occurrences, other: Occurrences) -> Floats:
        """The share of each occurrence's words that are linked into its counterpart, and to no other content word."""
        pair, positions = np.repeat(np.arange(len(own)), own.length), ranges(own.start, own.length)
        pair, positions = pair[self._needs_link[positions]], positions[self._needs_link[positions]]
        degrees = self._bounds[positions + 1] - self._bounds[positions]
        word = np.repeat(np.arange(len(positions)), degrees)
        partners = self._partners[ranges(self._bounds[positions], degrees)]
        inside = (partners >= other.start[pair[word]]) & (partners <= other.last[pair[word]])
        within = np.bincount(word, inside, len(positions))
        astray = np.bincount(word, ~inside & self._other_content[partners], len(positions))
        covered = np.bincount(pair, within / np.maximum(within + astray, 1), len(own))
        return covered / np.maximum(np.bincount(pair, minlength=len(own)), 1)

    def shared(self, expressions: Ints, reverse: "_Direction") -> Iterator[_Shared]:
        """Intersects the sentences on the other side. An expression that some of them lack is only weakened."""
        own, other = self._own, self._other
        for start in range(0, len(expressions), _BATCH):
            batch = expressions[start : start + _BATCH]
            sample = own.sample(batch, _SAMPLE)
            at, theirs = other.in_rows(own.rows[sample])
            left, right = own.found.select(sample[at]), other.found.select(theirs)
            agreement = (self.coverage(left, right) * reverse.coverage(right, left)) ** 2
            # Of an expression that a sentence has twice, the better linked occurrence counts.
            order = np.lexsort((-agreement, right.expression, at))
            order = order[np.unique((at * len(other.keys) + right.expression)[order], return_index=True)[1]]
            sizes = np.minimum(own.counts[batch], _SAMPLE)
            bounds = at[order].searchsorted(starts_of(sizes))
            for number, expression in enumerate(batch.tolist()):
                part = order[bounds[number] : bounds[number + 1]]
                others, which, together = np.unique(right.expression[part], return_inverse=True, return_counts=True)
                count, size = own.counts[expression], sizes[number]
                dice = np.minimum(2 * together * (count / size) / (count + other.counts[others]), 1)
                linked = np.bincount(which, agreement[part], len(others)) / size
                clear = part[agreement[part] >= _CLEAR]
                strengths = _LINKS_WEIGHT * linked + (1 - _LINKS_WEIGHT) * dice
                yield _Shared(others, strengths, sample[at[clear]], theirs[clear])


def pair_up(bitext: Bitext, source: Expressions, target: Expressions, wanted: Ints) -> Iterator[Pair]:
    """The best translation of each wanted expression, if it leads back to that expression."""
    forward, backward = _Direction(source, target, bitext.linked), _Direction(target, source, bitext.linked[::-1])
    proposals = [
        (expression, int(shared.others[shared.strengths.argmax()]), shared)
        for expression, shared in zip(wanted.tolist(), forward.shared(wanted, backward), strict=True)
        if shared.strengths.max(initial=0) >= _LEAST_FORWARD
    ]
    proposed = np.unique(np.array([translation for _, translation, _ in proposals], np.int64))
    reverse = dict(zip(proposed.tolist(), backward.shared(proposed, forward), strict=True))
    for expression, translation, shared in proposals:
        back = reverse[translation]
        strength = back.strengths[back.others == expression].max(initial=0)
        seen = target.found.expression[shared.other] == translation
        if seen.any() and strength >= max(_LEAST_BACKWARD, _LEAST_OF_BEST * back.strengths.max(initial=0)):
            confidence = float(np.sqrt(shared.strengths.max() * strength))
            yield Pair(expression, translation, confidence, shared.own[seen], shared.other[seen])
