"""Plain text: each line is a paragraph, and each of its sentences a segment."""

import re
from collections.abc import Iterator, Sequence

from metamorpho_tm.formats.document import Document, DocumentSegment, Reading, Rendered, Target, written_ranges
from metamorpho_tm.text.decoding import decode
from metamorpho_tm.text.segment import Segment

# Besides the line ends: the mark that joining two files leaves in the middle, and the end-of-file sign of DOS.
_LINE = re.compile("[^\n\r\v\f\x85\u2028\u2029\ufeff\x1a]+")
_LINE_END = re.compile("\r\n?|\n")
_BULLET = re.compile(r"\s*[-*•◦▪‣]\s+")
# What stands between two sentences of a line, or the end of a line within a wrapped paragraph.
_JOINABLE = re.compile(f"(?:{_LINE.pattern})?|[ \t]*\n[ \t]*")


class PlainText(Document):
    def __init__(self, name: str, data: bytes, reading: Reading) -> None:
        self._original = decode(data, name, encoding=reading.encoding, languages=[reading.language])
        text = self._original.text
        self._spans = list(_spans(text, reading))
        self.segments = [
            DocumentSegment(str(number + 1), Segment(text[start:end]), gap=self._gap(number))
            for number, (start, end) in enumerate(self._spans)
        ]
        if self._original.guessed:
            self.notices = [f"{name} does not state its encoding, and was read as {self._original.encoding}."]

    def render(self, targets: Sequence[Target | None], language: str | None) -> Rendered:
        text = self._original.text
        line_end = found[0] if (found := _LINE_END.search(text)) else "\n"
        pieces, done = [], 0
        for first, last, target in written_ranges(targets):
            pieces += [text[done : self._spans[first][0]], _LINE_END.sub(line_end, target.text)]
            done = self._spans[last][1]
        return Rendered(self._original.encode("".join([*pieces, text[done:]])))

    def _gap(self, number: int) -> str | None:
        gap = _LINE_END.sub("\n", self._original.text[self._spans[number - 1][1] : self._spans[number][0]])
        return gap if number and _JOINABLE.fullmatch(gap) else None


def _spans(text: str, reading: Reading) -> Iterator[tuple[int, int]]:
    for line in _LINE.finditer(text):
        bullet = _BULLET.match(text, *line.span())
        offset = bullet.end() if bullet else line.start()
        paragraph = text[offset : line.end()]
        for start, end in reading.sentences(paragraph):
            if any(map(str.isalnum, paragraph[start:end])):
                yield offset + start, offset + end
