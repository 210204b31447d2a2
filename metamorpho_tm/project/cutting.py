"""Splits and joins rows, and puts their translations back into the segments that the file was cut into."""

import re
from collections.abc import Sequence
from dataclasses import replace

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Document
from metamorpho_tm.formats.plain_text import PlainText
from metamorpho_tm.memory.units import Context
from metamorpho_tm.project.rows import Place, Row, Status
from metamorpho_tm.text.segment import Segment

# What stands between two sentences of a line, or the end of a line within a wrapped paragraph.
_JOINABLE = re.compile("[^\n\r\v\f\x85\u2028\u2029\ufeff\x1a]*|[ \t]*\n[ \t]*")


def gaps(document: Document) -> list[str | None]:
    """The `Place.gap` of each segment. Only in plain text is it known."""
    if not isinstance(document, PlainText):
        return [None] * len(document.segments)
    pairs = zip(document.spans, document.spans[1:], strict=False)
    between = (re.sub("\r\n?", "\n", document.original.text[end:start]) for (_, end), (start, _) in pairs)
    return [None, *(gap if _JOINABLE.fullmatch(gap) else None for gap in between)]


def split(row: Row, offset: int) -> tuple[Row, Row]:
    """Cuts the source at a character. The translation stays with the first half. The halves have no ids yet."""
    _refuse_locked(row)
    text, tags = row.source.text, row.source.tags
    end, start = len(text[:offset].rstrip()), len(text) - len(text[offset:].lstrip())
    if end == 0 or start == len(text):
        raise MetaMorphoError("Put the cursor into the source, between the two halves, and split again.")
    cut = next(
        (n for n, tag in enumerate(tags) if tag.position > end or (tag.position, tag.kind) == (end, "open")), None
    )
    early, late = tags[:cut], tags[cut:] if cut is not None else ()
    if {tag.number for tag in early} & {tag.number for tag in late}:
        raise MetaMorphoError("A segment cannot be split between the two tags of a pair.")
    first = Segment(text[:end], early)
    second = Segment(text[start:], tuple(replace(tag, position=max(tag.position - start, 0)) for tag in late))
    place = Place(row.place.position, row.place.start + start, text[end:start], continues=True)
    return (
        _new_row(first, row.target, Context(row.context.before, second.text), row.comment, row.place),
        _new_row(second, Segment(""), Context(first.text, row.context.after), "", place),
    )


def join(first: Row, second: Row) -> Row:
    """The new row has no id yet."""
    _refuse_locked(first, second)
    gap = second.place.gap
    if gap is None:
        raise MetaMorphoError("The next segment is in another paragraph, so the two cannot be joined.")
    both = first.has_target and second.has_target
    return _new_row(
        Segment.join([first.source, gap, second.source]),
        Segment.join([first.target, gap if both else "", second.target]),
        Context(first.context.before, second.context.after),
        "\n".join(filter(None, (first.comment, second.comment))),
        first.place,
    )


def render(document: Document, rows: Sequence[Row]) -> bytes | None:
    """The translated file. None if the rows do not add up to the document's segments."""
    groups: list[list[Row]] = []
    for row in rows:
        if row.place.continues:
            groups[-1].append(row)
        else:
            groups.append([row])
    starts = [group[0].place.position for group in groups]
    ranges = list(zip(starts, [*starts[1:], len(document.segments)], strict=True))
    between = gaps(document)
    for group, (start, end) in zip(groups, ranges, strict=True):
        originals = [each.source for each in document.segments[start:end]]
        if _glued(originals, between[start:end]) != _glued([row.source for row in group], _gaps_of(group)):
            return None
    if isinstance(document, PlainText):
        spans = tuple((document.spans[start][0], document.spans[end - 1][1]) for start, end in ranges)
        document = replace(document, spans=spans)
    return document.render(list(map(_translation, groups)))


def _translation(group: list[Row]) -> Segment | None:
    if not any(row.has_target for row in group):
        return None
    return _glued([row.target if row.has_target else row.source for row in group], _gaps_of(group))


def _gaps_of(rows: list[Row]) -> list[str | None]:
    return [row.place.gap for row in rows]


def _glued(segments: Sequence[Segment], gaps_before: Sequence[str | None]) -> Segment:
    if len(segments) == 1:
        return segments[0]
    pieces = [piece for gap, segment in zip(gaps_before, segments, strict=True) for piece in (gap or "", segment)]
    return Segment.join(pieces[1:])


def _new_row(source: Segment, target: Segment, context: Context, comment: str, place: Place) -> Row:
    return Row(0, source, target, Status.NEW, context, comment, place=place).edited(target)


def _refuse_locked(*rows: Row) -> None:
    if any(row.locked for row in rows):
        raise MetaMorphoError("A locked segment cannot be split or joined. Unlock it first.")
