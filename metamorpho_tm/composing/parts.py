"""Writes a candidate out as the parts of a suggestion."""

from collections.abc import Callable, Sequence
from itertools import groupby

from metamorpho_tm.analysis.tokenizer import has_unspaced
from metamorpho_tm.analysis.tokens import Tokens
from metamorpho_tm.composing.candidate import Word
from metamorpho_tm.composing.tags import place_tags
from metamorpho_tm.composing.typography import spaced_apart, typeset
from metamorpho_tm.suggestion import Origin, Part
from metamorpho_tm.text.segment import Segment, Tag

_UNSURE = -2
"""In the place of a row, which such a word never has."""


def parts_of(
    words: Sequence[Word],
    segment: Segment,
    tokens: Tokens,
    unit_of: Callable[[int], int],
    target_of: Callable[[int], str],
) -> tuple[Part, ...]:
    """Neighbours of one origin make one part. A space belongs to the skeleton if that is beside it.

    `unit_of` and `target_of` give the id and the target text of the unit in a row.
    """
    if has_unspaced(segment.text):
        words = spaced_apart(words)
    before, after = place_tags(segment, tokens, words)
    labels = _labels(words)
    pieces: list[tuple[tuple[Origin, int], str | Tag]] = []
    for j, (word, (space, surface)) in enumerate(zip(words, typeset(words, target_of), strict=True)):
        # An empty tag with no space beside it in the source, such as a line break, parts the words by itself.
        parted = any(tag.kind == "empty" and _is_tight(tag, segment) for tag in before[j])
        if j and word.token.spaced and not parted:
            pieces.append((labels[j if labels[j][0] == "skeleton" or labels[j - 1][0] == "open" else j - 1], space))
        tagged: list[str | Tag] = [*before[j], surface, *after[j]]
        pieces += ((labels[j], piece) for piece in tagged)
    text = segment.text
    pieces.insert(0, (labels[0], text[: len(text) - len(text.lstrip())]))
    pieces.append((labels[-1], text[len(text.rstrip()) :]))
    return tuple(
        Part(Segment.join(piece for _, piece in group), origin, unit_of(row) if row >= 0 else None, row == _UNSURE)
        for (origin, row), group in groupby(pieces, key=lambda piece: piece[0])
    )


def _labels(words: Sequence[Word]) -> list[tuple[Origin, int]]:
    """A word that translates nothing, such as an article, is part of the phrase that it goes with."""
    labels = [(word.origin, _UNSURE if word.unsure else -1 if word.origin == "open" else word.row) for word in words]
    for j in reversed(range(len(words) - 1)):
        joins = not words[j].sources and words[j].origin != "skeleton" and words[j].anchor == words[j + 1].anchor
        if joins and labels[j + 1][0] != "open":
            labels[j] = labels[j + 1]
    return labels


def _is_tight(tag: Tag, segment: Segment) -> bool:
    around = segment.text[max(tag.position - 1, 0) : tag.position + 1]
    return len(around) == 2 and not any(map(str.isspace, around))
