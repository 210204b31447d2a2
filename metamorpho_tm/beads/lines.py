"""Text that is already split: a sentence on each line, and a line `<p>` between paragraphs."""

import re

from metamorpho_tm.formats.document import DocumentSegment
from metamorpho_tm.text.segment import Segment

_LINE_END = re.compile("\r\n?|\n")


def line_segments(text: str) -> list[DocumentSegment]:
    """A segment's id is its line's number from 0. An empty line ends a paragraph too."""
    segments = []
    gap = None
    for number, line in enumerate(map(str.strip, _LINE_END.split(text))):
        if line in ("", "<p>"):
            gap = None
        else:
            segments.append(DocumentSegment(str(number), Segment(line), gap=gap))
            gap = " "
    return segments
