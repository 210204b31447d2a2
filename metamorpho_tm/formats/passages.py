"""Text files with markup in them. A format names stretches of the file, and only changed sentences are written anew."""

import re
from abc import abstractmethod
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from itertools import accumulate
from typing import Literal

from metamorpho_tm.formats.document import Reading, Rendered, Target, written_ranges
from metamorpho_tm.formats.paragraphs import Content, ParagraphBuilder, ParagraphDocument

LINE_END = re.compile("\r\n?|\n")
_NATIVE_LENGTH = 200


@dataclass(slots=True, eq=False)
class Token:
    kind: Literal["text", "start", "end", "code", "mark", "boundary"]
    """A code is part of its sentence, a mark is not, and a boundary ends the passage."""
    start: int
    end: int
    raw: str
    text: str = ""
    """What a text token reads as."""
    name: str = ""
    """What a start and its end have in common."""
    inner: Sequence["Passage"] = ()
    """Text inside the markup, such as a title."""
    partner: "Token | None" = field(default=None, repr=False)


Piece = str | Token
"""Text that a translator typed, or a part of the file."""
Spelling = Callable[[Token], str]
"""A token as the file has it, with the translations of its inner passages."""
Writer = Callable[[Sequence[Piece], Spelling], str]
Edit = tuple[int, int, str]


@dataclass(frozen=True, slots=True)
class Passage:
    start: int
    end: int
    tokens: Sequence[Token]
    write: Writer
    """Gives the text that replaces the whole stretch."""
    split: bool = True


class Unspellable(Exception):
    """A writer found no spelling that reads back as it should. `nearest` is written, with a notice."""

    def __init__(self, nearest: str) -> None:
        self.nearest = nearest


class PassageDocument(ParagraphDocument[Token]):
    """A subclass finds the passages of the decoded `text`, and implements `finish`."""

    unwritable = re.compile("[\0-\x08\x0b\x0e-\x1f\ufffe\uffff]")

    def __init__(self, data: bytes, reading: Reading, text: str, passages: Iterable[Passage]) -> None:
        super().__init__(data, reading)
        self.text = text
        self._passages: list[Passage] = []
        self._typed: dict[int, list[tuple[int, int, int]]] = {}
        for passage in sorted(passages, key=lambda each: (each.start, -each.end)):
            if self.add(_paragraph(passage.tokens), split=passage.split) is not None:
                self._passages.append(passage)

    def language_edits(self, language: str) -> Iterable[Edit]:
        return ()

    @abstractmethod
    def finish(self, text: str) -> Rendered:
        """Encodes the translated file."""

    def render(self, targets: Sequence[Target | None], language: str | None) -> Rendered:
        # `patch` sees whole paragraphs, so a copy for this call tells it which characters were replaced, by how many.
        this = copy(self)
        this._typed = {}
        offsets: dict[int, list[int]] = {}
        for first, last, target in written_ranges(targets):
            if first == last and target == self.segments[first].source:
                continue
            number, start, _ = self._places[first]
            if number not in offsets:
                lengths = (len(piece) if isinstance(piece, str) else 0 for piece in self._paragraphs[number])
                offsets[number] = [0, *accumulate(lengths)]
            replaced = offsets[number][start], offsets[number][self._places[last][2]], len(target.text)
            this._typed.setdefault(number, []).append(replaced)
        return ParagraphDocument.render(this, targets, language)

    def patch(self, changed: Mapping[int, Content[Token]], language: str | None) -> Rendered:
        splicer = _Splicer(self.text, self.language_edits(language) if language else ())
        doubtful = set()
        # From the last to the first, so that a title is ready when the passage around it is written.
        for number in sorted(self._typed, reverse=True):
            passage = self._passages[number]
            pieces = list(_pieces(passage.tokens, changed[number], self._typed[number]))
            try:
                written = passage.write(pieces, splicer.spell)
            except Unspellable as error:
                written = error.nearest
                doubtful.add(number)
            splicer.prepend((passage.start, passage.end, written))
        rendered = self.finish(splicer.between(0, len(self.text)))
        firsts = {place[0]: each.id for place, each in zip(self._places[::-1], self.segments[::-1], strict=True)}
        notices = (
            f"Segment {firsts[number]}: the format cannot show the tags of its paragraph in this order. Check the file."
            for number in sorted(doubtful)
        )
        return Rendered(rendered.data, (*notices, *rendered.notices))


def line_end_of(text: str) -> str:
    return found[0] if (found := LINE_END.search(text)) else "\n"


def plain_writer(escape: Callable[[str], str]) -> Writer:
    return lambda pieces, spell: "".join(escape(each) if isinstance(each, str) else spell(each) for each in pieces)


def _paragraph(tokens: Sequence[Token]) -> ParagraphBuilder[Token]:
    _pair(tokens)
    paragraph = ParagraphBuilder[Token]()
    for token in tokens:
        native = token.raw[:_NATIVE_LENGTH]
        if token.kind == "text":
            paragraph.text(token.text)
        elif not token.partner:
            paragraph.code(token, native, "content" if token.kind == "code" else "mark")
        elif token.kind == "start":
            paragraph.open(token, native)
        else:
            paragraph.close(native)
    return paragraph


def _pair(tokens: Sequence[Token]) -> None:
    """Starts and ends that cross, or whose other half is elsewhere, stay single."""
    opened: list[Token] = []
    counts: dict[str, int] = {}
    for token in tokens:
        if token.kind == "start":
            opened.append(token)
            counts[token.name] = counts.get(token.name, 0) + 1
        while token.kind == "end" and counts.get(token.name) and not token.partner:
            start = opened.pop()
            counts[start.name] -= 1
            if start.name == token.name:
                start.partner, token.partner = token, start


def _pieces(tokens: Sequence[Token], content: Content[Token], typed: list[tuple[int, int, int]]) -> Iterator[Piece]:
    """The new content, with the file's own tokens for the text that was not replaced."""
    texts = [token for token in tokens if token.kind == "text"]
    starts = [0, *accumulate(len(token.text) for token in texts)]
    waiting = typed[::-1]
    old = to_type = 0
    for piece in content:
        if not isinstance(piece, str):
            yield piece.payload.partner if piece.kind == "close" and piece.payload.partner else piece.payload
            continue
        done = 0
        while done < len(piece):
            if to_type:
                length = min(to_type, len(piece) - done)
                yield piece[done : done + length]
                to_type -= length
            elif waiting and waiting[-1][0] == old:
                _, old, to_type = waiting.pop()
                continue
            else:
                at = bisect_right(starts, old) - 1
                length = min(len(piece) - done, starts[at + 1] - old, waiting[-1][0] - old if waiting else len(piece))
                yield _part(texts[at], old - starts[at], length)
                old += length
            done += length


def _part(token: Token, offset: int, length: int) -> Piece:
    text = token.text[offset : offset + length]
    if text == token.text:
        return token
    if token.raw != token.text:
        return text
    return replace(token, start=token.start + offset, end=token.start + offset + length, raw=text, text=text)


class _Splicer:
    """Applies edits. One that lies inside another was taken in when that one was written."""

    def __init__(self, text: str, edits: Iterable[Edit]) -> None:
        self._text = text
        self._given = sorted(edits)
        self._written: list[Edit] = []

    def prepend(self, edit: Edit) -> None:
        self._written.append(edit)

    def spell(self, token: Token) -> str:
        return token.raw if token.kind == "text" and token.raw == token.text else self.between(token.start, token.end)

    def between(self, start: int, end: int) -> str:
        given = slice(*(bisect_left(self._given, at, key=lambda edit: edit[0]) for at in (start, end)))
        written = slice(*(bisect_right(self._written, -at, key=lambda edit: -edit[0]) for at in (end, start)))
        parts, done = [], start
        for begin, stop, new in sorted(self._given[given] + self._written[written], key=lambda e: (e[0], -e[1])):
            if done <= begin and stop <= end:
                parts += [self._text[done:begin], new]
                done = stop
        return "".join([*parts, self._text[done:end]])
