"""What a project holds: documents, and a row for each of their segments."""

import json
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from metamorpho_tm.memory.units import Context
from metamorpho_tm.text.segment import Segment, Tag


class Status(StrEnum):
    NEW = "new"
    DRAFT = "draft"
    TRANSLATED = "translated"


@dataclass(frozen=True, slots=True)
class DocumentEntry:
    id: int
    name: str
    origin: Path
    """Where the file was when it was added. The project has its own copy."""


@dataclass(frozen=True, slots=True)
class Row:
    id: int
    source: Segment
    target: Segment
    status: Status
    context: Context

    @property
    def confirmed(self) -> bool:
        return self.status is Status.TRANSLATED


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
