"""Plain text: each line is a paragraph, and each of its sentences a segment."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from metamorpho_tm.formats.document import DocumentSegment
from metamorpho_tm.text.decoding import Decoded, decode
from metamorpho_tm.text.segment import Segment
from metamorpho_tm.text.sentences import sentence_spans

# Besides the line ends: the mark that joining two files leaves in the middle, and the end-of-file sign of DOS.
_LINE = re.compile("[^\n\r\v\f\x85\u2028\u2029\ufeff\x1a]+")
_LINE_END = re.compile("\r\n?|\n")
_BULLET = re.compile(r"\s*[-*•◦▪‣]\s+")


@dataclass(frozen=True, slots=True)
class PlainText:
    segments: tuple[DocumentSegment, ...]
    notices: tuple[str, ...]
    original: Decoded
    spans: tuple[tuple[int, int], ...]

    def render(self, targets: Sequence[Segment | None]) -> bytes:
        text = self.original.text
        line_end = found[0] if (found := _LINE_END.search(text)) else "\n"
        pieces, done = [], 0
        for (start, end), target in zip(self.spans, targets, strict=True):
            if target and target.text:
                pieces += [text[done:start], _LINE_END.sub(line_end, target.text)]
                done = end
        return self.original.encode("".join([*pieces, text[done:]]))


def read(name: str, data: bytes, source_language: str, encoding: str | None = None) -> PlainText:
    original = decode(data, name, encoding=encoding, languages=[source_language])
    spans = tuple(_spans(original.text, source_language))
    segments = (DocumentSegment(str(n), Segment(original.text[start:end])) for n, (start, end) in enumerate(spans, 1))
    notices = (f"{name} does not state its encoding, and was read as {original.encoding}.",) if original.guessed else ()
    return PlainText(tuple(segments), notices, original, spans)


def _spans(text: str, language: str) -> Iterator[tuple[int, int]]:
    for line in _LINE.finditer(text):
        bullet = _BULLET.match(text, *line.span())
        offset = bullet.end() if bullet else line.start()
        paragraph = text[offset : line.end()]
        for start, end in sentence_spans(paragraph, language):
            if any(map(str.isalnum, paragraph[start:end])):
                yield offset + start, offset + end
