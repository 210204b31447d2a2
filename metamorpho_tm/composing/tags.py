"""Puts a segment's inline tags around the words that translate what they mark."""

from collections.abc import Sequence

from metamorpho_tm.analysis.tokens import Span, Tokens, offsets
from metamorpho_tm.composing.candidate import Word
from metamorpho_tm.text.segment import Segment, Tag

Placement = tuple[list[list[Tag]], list[list[Tag]]]
"""For each word, the tags right before it and those right after it."""


def place_tags(segment: Segment, tokens: Tokens, words: Sequence[Word]) -> Placement:
    """Every tag is placed, and pairs come out nested or apart, never crossed."""
    before: list[list[Tag]] = [[] for _ in words]
    after: list[list[Tag]] = [[] for _ in words]
    spans = offsets(segment.text, tokens)
    tags: list[Tag] = []
    repeated: list[Tag] = []
    closers: dict[int, Tag] = {}
    for tag in segment.tags:
        (repeated if tag.kind != "empty" and tag.number in closers else tags).append(tag)
        if tag.kind == "close":
            closers.setdefault(tag.number, tag)
    extents: dict[int, Span] = {}
    for tag in tags:
        closer = closers.get(tag.number) if tag.kind == "open" else None
        if closer:
            marked = {i for i, (start, end) in enumerate(spans) if start < closer.position and tag.position < end}
            if extent := _extent(marked, tokens, words):
                extents[tag.number] = _uncrossed(extent, list(extents.values()))

    # Where several pairs open or close at one word, the wider is outside, and of equals the source's outer.
    for tag in tags:
        if tag.kind != "empty" and tag.number in extents:
            start, end = extents[tag.number]
            side = before[start] if tag.kind == "open" else after[end - 1]
            width = end - start if tag.kind == "open" else start - end
            side.insert(next((k for k, other in enumerate(side) if _width(other, extents) < width), len(side)), tag)
        else:
            _place_alone(tag, spans, words, before, after)
    # Two pairs of one number cannot be told apart once they nest, so the later ones go to the end.
    if repeated:
        after[-1] += repeated
    return before, after


def _width(tag: Tag, extents: dict[int, Span]) -> float:
    if tag.kind == "empty" or tag.number not in extents:
        return float("inf")
    start, end = extents[tag.number]
    return end - start if tag.kind == "open" else start - end


def _extent(marked: set[int], tokens: Tokens, words: Sequence[Word]) -> Span | None:
    if len(marked) == len(tokens):
        return 0, len(words)
    found = [j for j, word in enumerate(words) if marked.intersection(word.sources)]
    if not found:
        return None
    start = found[0]
    if tokens[min(marked)].pos == "DET" and start and words[start - 1].token.pos == "DET":
        start -= 1
    return start, found[-1] + 1


def _uncrossed(extent: Span, earlier: list[Span]) -> Span:
    """Cuts the extent back where it would run through the edge of another."""
    start, end = extent
    while crossed := [(a, b) for a, b in earlier if a < start < b < end or start < a < end < b]:
        a, b = crossed[0]
        start, end = (b, end) if a < start else (start, a)
    return start, end


def _place_alone(
    tag: Tag, spans: list[Span], words: Sequence[Word], before: list[list[Tag]], after: list[list[Tag]]
) -> None:
    """Keeps the tag at its end of the segment, or beside the word that it touches."""
    following = next((i for i, (_, end) in enumerate(spans) if end > tag.position), len(spans))
    if following == 0:
        before[0].append(tag)
        return
    touches_previous = following == len(spans) or spans[following - 1][1] == tag.position < spans[following][0]
    previous = [j for j, word in enumerate(words) if following - 1 in word.sources]
    if following < len(spans) and touches_previous and previous:
        after[previous[-1]].append(tag)
        return
    later = [
        (min(i for i in word.sources if i >= following), j)
        for j, word in enumerate(words)
        if max(word.sources, default=-1) >= following
    ]
    (before[min(later)[1]] if later else after[-1]).append(tag)
