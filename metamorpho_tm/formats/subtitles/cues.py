"""What SubRip and WebVTT share: lines, times, and the text of a cue."""

import re
from abc import abstractmethod
from collections.abc import Callable, Iterator, Sequence

from metamorpho_tm.formats.document import Reading, Rendered
from metamorpho_tm.formats.passages import LINE_END, Passage, PassageDocument, Piece, Spelling, Token, line_end_of
from metamorpho_tm.text.decoding import decode

Line = re.Match[str]

JOINER = "\u2060"
"""Shows nothing. It keeps a typed empty line from ending the cue, and in SubRip a typed tag from being one."""
_TIME = r"-?\d+\s?(?:[:.,]\s?\d+){1,3}"
TIMING = re.compile(rf"\s*{_TIME}\s*(?:-+|[–—])\s?>\s*{_TIME}")
# A mark in the middle is left by joining two files, and U+001A is the end-of-file sign of DOS.
_LINE = re.compile("(?:^|(?<=\n)|(?<=\r)(?!\n))\ufeff?((?:[^\r\n\x1a]|\x1a(?=[^\r\n\x1a]))*+)")
_BREAK = re.compile(rf"[ \t]*+(?:\r\r\n|\r\n?|\n)(?:[ \t]*+{JOINER}(?=[ \t]*[\r\n]))?[ \t]*|[ \t]+")


class Subtitles(PassageDocument):
    def __init__(self, name: str, data: bytes, reading: Reading) -> None:
        self._name = name
        self._decoded = decode(data, name, encoding=reading.encoding, languages=[reading.language])
        text = self._decoded.text
        # Converting line ends twice leaves two returns before each feed.
        self.line_end = "\r\r\n" if "\r\r\n" in text else line_end_of(text)
        self.lines = [line for line in _LINE.finditer(text) if not text.startswith("\r\r\n", line.start() - 1)]
        super().__init__(data, reading, text, self.cues(name))
        self.notices = self._decoded.notices(name)

    @abstractmethod
    def cues(self, name: str) -> Iterator[Passage]:
        """The text of each cue among `lines`."""

    def finish(self, text: str) -> Rendered:
        return Rendered(self._decoded.encode(text), self._decoded.recoding_notices(self._name, text))

    def cue(
        self,
        lines: Sequence[Line],
        markup: re.Pattern[str],
        token: Callable[[re.Match[str]], Token],
        escape: Callable[[str], str],
    ) -> Passage:
        text, start, end = lines[0].string, lines[0].start(1), lines[-1].end()
        tokens, done = [], start
        for found in markup.finditer(text, start, end):
            tokens += [*_text_tokens(text, done, found.start()), token(found)]
            done = found.end()
        tokens += _text_tokens(text, done, end)

        def write(pieces: Sequence[Piece], spell: Spelling) -> str:
            written = "".join(
                LINE_END.sub(self.line_end, escape(piece)) if isinstance(piece, str) else spell(piece)
                for piece in pieces
            )
            return self.line_end.join(line if line.strip() else line + JOINER for line in written.split(self.line_end))

        return Passage(start, end, tokens, write, split=False)


def is_blank(line: Line) -> bool:
    return not line[1].strip()


def _text_tokens(text: str, start: int, end: int) -> Iterator[Token]:
    for found in _BREAK.finditer(text, start, end):
        if found[0].strip(" \t"):
            if start < found.start():
                yield Token("text", start, found.start(), text[start : found.start()], text[start : found.start()])
            yield Token("text", *found.span(), found[0], "\n")
            start = found.end()
    if start < end:
        yield Token("text", start, end, text[start:end], text[start:end])
