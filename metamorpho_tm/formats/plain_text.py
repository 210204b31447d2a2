"""Plain text: each line, or each run of wrapped lines, is a paragraph, and each of its sentences a segment."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from metamorpho_tm.formats.document import Document, DocumentSegment, Reading, Rendered, Target, written_ranges
from metamorpho_tm.formats.plain_text_wrapping import Wrapped, wrapped_paragraphs
from metamorpho_tm.text.decoding import decode
from metamorpho_tm.text.segment import Segment

# Besides the line ends: the mark that joining two files leaves in the middle, and the end-of-file sign of DOS.
_LINE = re.compile("[^\n\r\v\f\x85\u2028\u2029\ufeff\x1a]+")
_LINE_END = re.compile("\r\n?|\n")
_BULLET = re.compile(r"\s*[-*•◦▪‣]\s+")
# What stands between two sentences of a line, or the end of a line that was not recognised as wrapped.
_JOINABLE = re.compile(f"(?:{_LINE.pattern})?|[ \t]*\n[ \t]*")


@dataclass(frozen=True, slots=True)
class _Part:
    """A wrapped paragraph, or all that lies between two."""

    original: str
    wrapped: Wrapped | None = None

    @property
    def text(self) -> str:
        return self.wrapped.text if self.wrapped else self.original


class PlainText(Document):
    def __init__(self, name: str, data: bytes, reading: Reading) -> None:
        self._name, self._data = name, data
        self._original = decode(data, name, encoding=reading.encoding, languages=[reading.language])
        self._parts = list(_parts(self._original.text))
        self._places: list[tuple[int, int, int]] = []
        self.segments: list[DocumentSegment] = []
        for number, part in enumerate(self._parts):
            previous = 0
            for start, end in _spans(part.text, reading):
                between = _LINE_END.sub("\n", part.text[previous:start])
                gap = between if previous and _JOINABLE.fullmatch(between) else None
                self._places.append((number, start, end))
                self.segments.append(DocumentSegment(str(len(self._places)), Segment(part.text[start:end]), gap=gap))
                previous = end
        self.notices = self._original.notices(name)

    def render(self, targets: Sequence[Target | None], language: str | None) -> Rendered:
        line_end = found[0] if (found := _LINE_END.search(self._original.text)) else "\n"
        edits: list[list[tuple[int, int, str]]] = [[] for _ in self._parts]
        for first, last, target in written_ranges(targets):
            number, start, _ = self._places[first]
            edits[number].append((start, self._places[last][2], target.text))
        text = "".join(_patched(part, own, line_end) for part, own in zip(self._parts, edits, strict=True))
        if text == self._original.text:
            return Rendered(self._data)
        return Rendered(self._original.encode(text), self._original.recoding_notices(self._name, text))


def _parts(text: str) -> Iterator[_Part]:
    done = 0
    for paragraph in wrapped_paragraphs(text):
        yield _Part(text[done : paragraph.start])
        yield _Part(text[paragraph.start : paragraph.end], paragraph)
        done = paragraph.end
    yield _Part(text[done:])


def _spans(text: str, reading: Reading) -> Iterator[tuple[int, int]]:
    for line in _LINE.finditer(text):
        bullet = _BULLET.match(text, *line.span())
        offset = bullet.end() if bullet else line.start()
        paragraph = text[offset : line.end()]
        for start, end in reading.sentences(paragraph):
            if any(map(str.isalnum, paragraph[start:end])):
                yield offset + start, offset + end


def _patched(part: _Part, edits: list[tuple[int, int, str]], line_end: str) -> str:
    pieces, done = [], 0
    for start, end, target in edits:
        pieces += [part.text[done:start], _LINE_END.sub("\n" if part.wrapped else line_end, target)]
        done = end
    text = "".join([*pieces, part.text[done:]])
    if text == part.text:
        return part.original
    return line_end.join(part.wrapped.lines(text)) if part.wrapped else text
