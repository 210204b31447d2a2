"""Splits and joins rows."""

from dataclasses import replace

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import numbered_after
from metamorpho_tm.memory.units import Context
from metamorpho_tm.project.rows import Place, Row, Status
from metamorpho_tm.text.segment import Segment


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
    if {tag.number for tag in first.source.tags} & {tag.number for tag in second.source.tags}:
        source, target = (numbered_after(first.source, side) for side in (second.source, second.target))
        second = replace(second, source=source, target=target)
    both = first.has_target and second.has_target
    return _new_row(
        Segment.join([first.source, gap, second.source]),
        Segment.join([first.target, gap if both else "", second.target]),
        Context(first.context.before, second.context.after),
        "\n".join(filter(None, (first.comment, second.comment))),
        first.place,
    )


def _new_row(source: Segment, target: Segment, context: Context, comment: str, place: Place) -> Row:
    return Row(0, source, target, Status.NEW, context, comment, place=place).edited(target)


def _refuse_locked(*rows: Row) -> None:
    if any(row.locked for row in rows):
        raise MetaMorphoError("A locked segment cannot be split or joined. Unlock it first.")
