"""Turns a bead into the two sides of a unit."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from itertools import count

import regex

from metamorpho_tm.formats.document import DocumentSegment, numbered_after
from metamorpho_tm.text.segment import Segment, Tag

_UNSPACED_END = regex.compile(r"[\p{Han}\p{Hiragana}\p{Katakana}。！？、，」』）]\Z")
_LIKENESSES: tuple[Callable[[Tag, str], Hashable], ...] = (
    lambda tag, inside: (tag.kind, tag.native, inside),
    lambda tag, inside: (tag.kind, tag.native),
    lambda tag, inside: (tag.kind, inside),
    lambda tag, inside: tag.kind,
)


def pair_of(
    source_segments: Sequence[DocumentSegment], target_segments: Sequence[DocumentSegment]
) -> tuple[Segment, Segment]:
    """Each side as one segment. A target tag gets the number of its twin, or else one that the source does not use."""
    source, target = _joined(source_segments), _joined(target_segments)
    numbers = _twins(source, target)
    unused = count(max((tag.number for tag in source.tags), default=0) + 1)
    for tag in target.tags:
        if tag.number not in numbers:
            numbers[tag.number] = next(unused)
    return source, Segment(target.text, tuple(replace(tag, number=numbers[tag.number]) for tag in target.tags))


def _joined(segments: Sequence[DocumentSegment]) -> Segment:
    whole = segments[0].source if segments else Segment("")
    for following in segments[1:]:
        gap = following.gap
        if gap is None or "\n" in gap:
            gap = "" if _UNSPACED_END.search(whole.text) else " "
        whole = Segment.join([whole, gap, numbered_after(whole, following.source)])
    return whole


def _twins(source: Segment, target: Segment) -> dict[int, int]:
    """The source's number for each number of the target. The most alike are paired first, and equals in their order."""
    numbers: dict[int, int] = {}
    originals, translated = _contents(source), _contents(target)
    for likeness in _LIKENESSES:
        taken = set(numbers.values())
        waiting: dict[Hashable, list[int]] = {}
        for tag, inside in reversed(originals):
            if tag.number not in taken:
                waiting.setdefault(likeness(tag, inside), []).append(tag.number)
        for tag, inside in translated:
            if tag.number not in numbers and (alike := waiting.get(likeness(tag, inside))):
                numbers[tag.number] = alike.pop()
    return numbers


def _contents(segment: Segment) -> list[tuple[Tag, str]]:
    """The opening and the empty tags, each with the text that it encloses."""
    ends = {tag.number: tag.position for tag in segment.tags if tag.kind == "close"}
    starts = (tag for tag in segment.tags if tag.kind != "close")
    return [(tag, segment.text[tag.position : ends.get(tag.number, tag.position)]) for tag in starts]
