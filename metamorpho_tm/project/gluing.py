"""Puts rows that were split or joined back into the segments that the file was cut into."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from metamorpho_tm.formats.document import Document, DocumentSegment, SegmentStatus, Target, joined_source
from metamorpho_tm.project.rows import Row, Status, renumbered
from metamorpho_tm.text.segment import Segment

_LEAST_DONE_FIRST = (Status.REJECTED, Status.NEW, Status.DRAFT, Status.TRANSLATED, Status.REVIEWED)


def groups_of(rows: Sequence[Row]) -> list[list[Row]]:
    """Each row with the rows that were split from it."""
    groups: list[list[Row]] = []
    for row in rows:
        if row.place.continues:
            groups[-1].append(row)
        else:
            groups.append([row])
    return groups


def source_of(group: Sequence[Row]) -> Segment:
    return _glued(group, [row.source for row in group])


def targets_of(document: Document, rows: Sequence[Row]) -> list[Target | None] | None:
    """None if the rows do not add up to the document's segments."""
    groups = groups_of(rows)
    starts = [group[0].place.position for group in groups]
    targets: list[Target | None] = []
    for group, start, end in zip(groups, starts, [*starts[1:], len(document.segments)], strict=True):
        segments = document.segments[start:end]
        if not segments or any(segment.gap is None for segment in segments[1:]):
            return None
        source = joined_source(segments)
        if not same_but_for_numbers(source, source_of(group)):
            return None
        target = _target(group, source, len(segments) - 1)
        wanted = _differs(target, segments[0]) if document.languages else target.segment != Segment("")
        targets += [target if wanted else None, *[None] * target.joined]
    return targets


def same_but_for_numbers(first: Segment, second: Segment) -> bool:
    shapes = ([(tag.kind, tag.position) for tag in segment.tags] for segment in (first, second))
    return first.text == second.text and next(shapes) == next(shapes)


def with_sources_from(source: Segment, group: Sequence[Row]) -> list[Row]:
    """The rows with the tags of `source`, which is theirs but for the numbers and the markup behind the tags."""
    tags, rows = iter(source.tags), []
    for row in group:
        own = Segment(row.source.text, tuple(replace(next(tags), position=tag.position) for tag in row.source.tags))
        rows.append(replace(row, source=own, target=renumbered(row.target, row.source, own)) if own.tags else row)
    return rows


def _target(group: list[Row], source: Segment, joined: int) -> Target:
    group = with_sources_from(source, group)
    text, status = Segment(""), min((row.unlocked().status for row in group), key=_LEAST_DONE_FIRST.index)
    if any(row.has_target for row in group):
        text = _glued(group, [row.target if row.has_target else row.source for row in group])
        status = Status.DRAFT if status is Status.NEW and len(group) > 1 else status
    comment = "\n".join(row.comment for row in group if row.comment)
    return Target(text, cast(SegmentStatus, status.value), all(row.locked for row in group), comment, joined)


def _differs(target: Target, segment: DocumentSegment) -> bool:
    held = segment.target or Segment(""), segment.status, segment.locked, segment.comment
    return (target.segment, target.status, target.locked, target.comment) != held


def _glued(group: Sequence[Row], parts: Sequence[Segment]) -> Segment:
    if len(parts) == 1:
        return parts[0]
    pieces = [piece for row, part in zip(group, parts, strict=True) for piece in (row.place.gap or "", part)]
    return Segment.join(pieces[1:])
