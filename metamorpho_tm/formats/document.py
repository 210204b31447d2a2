"""What every document format provides."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from metamorpho_tm.memory.units import Context
from metamorpho_tm.text.segment import Segment
from metamorpho_tm.text.sentences import sentence_spans

SegmentStatus = Literal["new", "draft", "translated", "reviewed", "rejected"]


@dataclass(frozen=True, slots=True)
class Reading:
    """How to read a file. The same file and the same reading always give the same segments."""

    language: str
    """Of the source text. A bilingual file knows better."""
    encoding: str | None = None
    """For a file that does not state its own."""
    hidden: bool = False
    """Whether hidden text is offered too."""
    rules: bytes | None = None
    """An SRX file to split by, in place of the built-in rules."""
    target_language: str | None = None
    """Where it is known. The plural forms of a PO template depend on it."""

    def sentences(self, text: str) -> Iterable[tuple[int, int]]:
        return sentence_spans(text, self.language, self.rules)


@dataclass(frozen=True, slots=True)
class DocumentSegment:
    id: str
    """Unique in its document, and the same whenever the same file is read."""
    source: Segment
    target: Segment | None = None
    """The translation that a bilingual file already holds."""
    status: SegmentStatus = "new"
    locked: bool = False
    comment: str = ""
    gap: str | None = None
    """The text between the previous segment and this one, if the two may be joined."""


@dataclass(frozen=True, slots=True)
class Target:
    """What to write for one segment. Only a bilingual file has a place for more than the text."""

    segment: Segment
    """If it is empty, a bilingual file loses its translation, and any other keeps its source."""
    status: SegmentStatus = "draft"
    locked: bool | None = None
    """None leaves the file's as it is, as does a comment of None."""
    comment: str | None = None
    joined: int = 0
    """How many of the following segments it translates too. Their own targets are None; see `joined_source`."""


@dataclass(frozen=True, slots=True)
class Rendered:
    data: bytes
    notices: tuple[str, ...] = ()


class Document(ABC):
    segments: Sequence[DocumentSegment] = ()
    notices: Sequence[str] = ()
    """What the reader had to assume, in sentences for the user."""
    languages: tuple[str | None, str | None] | None = None
    """The source and the target language, as far as a bilingual file names them. None for any other file."""
    unwritable: re.Pattern[str] | None = None
    """The characters that the format cannot hold in any spelling."""

    @abstractmethod
    def render(self, targets: Sequence[Target | None], language: str | None) -> Rendered:
        """The original file with one target in `language` for each segment. None changes nothing.

        Call `writing.write_document` instead, which first makes the targets fit to be written.
        """


@dataclass(frozen=True, slots=True)
class DocumentFormat:
    name: str
    suffixes: tuple[str, ...]
    """In lower case, the usual one first."""
    read: Callable[[str, bytes, Reading], Document]
    """Takes the file's name and its content."""
    output_suffix: str | None = None
    """Where a translation is another kind of file than its original."""


def contexts(segments: Sequence[DocumentSegment]) -> list[Context]:
    """The context of each segment."""
    texts = ["", *(segment.source.text for segment in segments), ""]
    return [Context(before, after) for before, after in zip(texts, texts[2:], strict=False)]


def joined_source(segments: Sequence[DocumentSegment]) -> Segment:
    """Neighbours as one segment. The tags of each are numbered on from those before it."""
    whole = segments[0].source
    for following in segments[1:]:
        whole = Segment.join([whole, following.gap or "", numbered_after(whole, following.source)])
    return whole


def numbered_after(earlier: Segment, segment: Segment) -> Segment:
    shift = max((tag.number for tag in earlier.tags), default=0)
    return Segment(segment.text, tuple(replace(tag, number=tag.number + shift) for tag in segment.tags))


def written_ranges(targets: Sequence[Target | None]) -> Iterator[tuple[int, int, Segment]]:
    """The first and the last segment that each translation replaces in a monolingual file."""
    for number, target in enumerate(targets):
        if target and (target.segment.text or target.segment.tags):
            yield number, number + target.joined, target.segment
