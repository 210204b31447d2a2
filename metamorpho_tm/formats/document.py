"""What every document format provides."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal, Protocol

from metamorpho_tm.memory.units import Context
from metamorpho_tm.text.segment import Segment


@dataclass(frozen=True, slots=True)
class DocumentSegment:
    id: str
    """Unique in its document, and the same whenever the same file is read."""
    source: Segment
    target: Segment | None = None
    """The translation that a bilingual file already holds."""
    status: Literal["new", "draft", "translated"] = "new"


class Document(Protocol):
    @property
    def segments(self) -> Sequence[DocumentSegment]: ...

    @property
    def notices(self) -> Sequence[str]:
        """What the reader had to assume, in sentences for the user."""

    def render(self, targets: Sequence[Segment | None]) -> bytes:
        """The original file with one target for each segment, in order. None, or an empty one, changes nothing."""


@dataclass(frozen=True, slots=True)
class DocumentFormat:
    name: str
    suffixes: tuple[str, ...]
    """In lower case, the usual one first."""
    read: Callable[[str, bytes, str, str | None], Document]
    """Takes the file's name, its content, the source language, and the encoding if the user named one."""


def contexts(segments: Sequence[DocumentSegment]) -> list[Context]:
    """The context of each segment."""
    texts = ["", *(segment.source.text for segment in segments), ""]
    return [Context(before, after) for before, after in zip(texts, texts[2:], strict=False)]
