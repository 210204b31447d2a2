"""What a project holds: documents, and a row for each of their segments."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from pathlib import Path
from typing import Any, NamedTuple

from metamorpho_tm.memory.store import load_segment
from metamorpho_tm.memory.units import Context
from metamorpho_tm.text.segment import Segment, Tag


class Status(StrEnum):
    NEW = "new"
    DRAFT = "draft"
    TRANSLATED = "translated"
    REVIEWED = "reviewed"
    REJECTED = "rejected"
    LOCKED = "locked"


CONFIRMED = (Status.TRANSLATED, Status.REVIEWED)
_DONE = frozenset((*CONFIRMED, Status.LOCKED))
REPETITION = "repetition"


@dataclass(frozen=True, slots=True)
class DocumentEntry:
    id: int
    name: str
    origin: Path
    """Where the file was when it was added. The project has its own copy."""


class Place(NamedTuple):
    """Where a row stands among the segments that the file was cut into. Splits and joins make the two differ."""

    position: int = 0
    start: int = 0
    """Orders the rows that share a position."""
    gap: str | None = None
    """The text between the previous row and this one. None if the two cannot be joined."""
    continues: bool = False
    """It was split from the previous row."""


@dataclass(frozen=True, slots=True)
class Row:
    id: int
    source: Segment
    target: Segment
    status: Status
    context: Context
    comment: str = ""
    kind: str = ""
    """Of the suggestion that pre-translation put here, or "repetition". It stays when the text is edited."""
    score: int | None = None
    automatic: bool = False
    """The program wrote the target, and nobody has changed or confirmed it since."""
    unlocks_to: Status | None = None
    place: Place = field(default_factory=Place)

    @property
    def confirmed(self) -> bool:
        return self.status in CONFIRMED

    @property
    def locked(self) -> bool:
        return self.status is Status.LOCKED

    @property
    def done(self) -> bool:
        return self.status in _DONE

    @property
    def has_target(self) -> bool:
        return bool(self.target.text or self.target.tags)

    def edited(self, target: Segment) -> "Row":
        """With a text that a person wrote."""
        if target.text or target.tags:
            return replace(self, target=target, status=Status.DRAFT, automatic=False)
        return replace(self, target=target, status=Status.NEW, automatic=False, kind="", score=None)

    def with_status(self, status: Status) -> "Row":
        """With a status that a person chose."""
        if status is Status.LOCKED:
            return self if self.locked else replace(self, status=status, unlocks_to=self.status)
        return replace(self, status=status, automatic=False, unlocks_to=None)

    def unlocked(self) -> "Row":
        return replace(self, status=self.unlocks_to or Status.DRAFT, unlocks_to=None) if self.locked else self


@dataclass(frozen=True, slots=True)
class Change:
    """A new target for a row of any document. With a `kind` it is the program's, and without one a person's."""

    id: int
    target: Segment
    status: Status = Status.DRAFT
    kind: str = ""
    score: int | None = None
    comment: str | None = None
    """None leaves the row's as it is."""

    def applied_to(self, row: Row) -> Row:
        if self.comment is not None:
            row = replace(row, comment=self.comment)
        if not self.kind:
            edited = row.edited(self.target)
            return edited if self.status in (Status.NEW, Status.DRAFT) else edited.with_status(self.status)
        return replace(row, target=self.target, status=self.status, kind=self.kind, score=self.score, automatic=True)


def repeated(confirmed: Row, other: Row) -> Change | None:
    """What a confirmation changes in another row: nothing, if a person has written, confirmed or rejected that."""
    untouched = other.status is Status.NEW or (other.automatic and not other.locked)
    if not untouched or other.source != confirmed.source or (other.confirmed and other.target == confirmed.target):
        return None
    # A PO file tells equal sources apart by their context or plural form, and these are in the comments.
    if confirmed.comment and other.comment and confirmed.comment != other.comment:
        return None
    target = with_tags_of(other.source, confirmed.target) if other.source.tags else confirmed.target
    return Change(other.id, target, Status.TRANSLATED, REPETITION)


_EMPTY = Segment("")
ROW_COLUMNS = (
    "id, source, source_tags, target, target_tags, status, before, after, comment, kind, score, automatic, unlocks_to, "
    "position, start, gap, continues"
)


def load_row(values: Sequence[Any]) -> Row:
    """From the values of `ROW_COLUMNS`."""
    row_id, source, source_tags, target, target_tags, status, before, after, *rest = values
    comment, kind, score, automatic, unlocks_to, position, start, gap, continues = rest
    return Row(
        row_id,
        load_segment(source, source_tags),
        load_segment(target, target_tags) if target or target_tags else _EMPTY,
        Status(status),
        Context(before, after),
        comment,
        kind,
        score,
        bool(automatic),
        Status(unlocks_to) if unlocks_to else None,
        Place(position, start, gap, bool(continues)),
    )


def dump_row(row: Row) -> tuple[object, ...]:
    """The values of `ROW_COLUMNS`. A row without an id gets one when they are inserted."""
    texts = *dump_segment(row.source), *dump_segment(row.target)
    state = row.comment, row.kind, row.score, row.automatic, row.unlocks_to
    return row.id or None, *texts, row.status, row.context.before, row.context.after, *state, *row.place


def dump_segment(segment: Segment) -> tuple[str, str]:
    """The text and the tags, as `memory.store.load_segment` reads them."""
    tags = [(tag.number, tag.kind, tag.position, tag.native) for tag in segment.tags]
    return segment.text, json.dumps(tags, ensure_ascii=False) if tags else ""


def with_tags_of(source: Segment, target: Segment) -> Segment:
    """A target from another file, with the codes of this source behind its tags. Tags that the source lacks go."""
    own = {(tag.number, tag.kind): tag for tag in source.tags}
    return Segment.join(
        own.get((piece.number, piece.kind), "") if isinstance(piece, Tag) else piece for piece in target.pieces()
    )


def missing_tag(source: Segment, target: Segment) -> Tag | None:
    """The source's first tag that the target lacks."""
    present = {(tag.number, tag.kind) for tag in target.tags}
    return next((tag for tag in source.tags if (tag.number, tag.kind) not in present), None)


def renumbered(target: Segment, source: Segment, other: Segment) -> Segment:
    """A target of `source` as one of `other`, which has the same tags in the same order under other numbers."""
    twins = {(own.number, own.kind): twin for own, twin in zip(source.tags, other.tags, strict=True)}
    tags = (replace(twins.get((tag.number, tag.kind), tag), position=tag.position) for tag in target.tags)
    return Segment(target.text, tuple(tags))
