"""A segment is plain text with inline tags beside it, so that nothing a user types can turn into a tag."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal, Self

TagKind = Literal["open", "close", "empty"]

_MARKUP = re.compile(r"<(/?)([1-9][0-9]{0,3})(/?)>")


@dataclass(frozen=True, slots=True)
class Tag:
    """An inline code. The halves of a pair share a number, and so do a source tag and its twin in the target."""

    number: int
    kind: TagKind
    position: int = 0
    """The offset in the segment's text that the tag stands before."""
    native: str = field(default="", compare=False)
    """The code as its file format wrote it. Only that format reads it."""

    def __str__(self) -> str:
        return {"open": "<{}>", "close": "</{}>", "empty": "<{}/>"}[self.kind].format(self.number)


@dataclass(frozen=True, slots=True)
class Segment:
    """`str(segment)` shows the tags as `<1>bold</1>` and `<2/>`."""

    text: str
    tags: tuple[Tag, ...] = ()

    @classmethod
    def join(cls, pieces: Iterable["str | Tag | Segment"]) -> Self:
        """Builds a segment from texts, tags and segments in reading order. The tags get their positions here."""
        text, tags = "", []
        for piece in pieces:
            for item in piece.pieces() if isinstance(piece, Segment) else (piece,):
                if isinstance(item, Tag):
                    tags.append(replace(item, position=len(text)))
                else:
                    text += item
        return cls(text, tuple(tags))

    @classmethod
    def parse(cls, markup: str) -> Self:
        """Reads the notation of `str(segment)`. Half of a pair without its other half is text."""
        pieces: list[str | Tag] = []
        opened: dict[int, int] = {}
        end = 0
        for found in _MARKUP.finditer(markup):
            closes, number, empty = found[1], int(found[2]), found[3]
            pieces += [markup[end : found.start()], found[0]]
            end = found.end()
            if empty and not closes:
                pieces[-1] = Tag(number, "empty")
            elif not closes:
                opened[number] = len(pieces) - 1
            elif not empty and number in opened:
                pieces[opened.pop(number)], pieces[-1] = Tag(number, "open"), Tag(number, "close")
        return cls.join([*pieces, markup[end:]])

    def pieces(self) -> Iterator[str | Tag]:
        """The runs of text and the tags, in reading order."""
        start = 0
        for tag in self.tags:
            if tag.position > start:
                yield self.text[start : tag.position]
                start = tag.position
            yield tag
        if start < len(self.text):
            yield self.text[start:]

    def __str__(self) -> str:
        return "".join(map(str, self.pieces()))
