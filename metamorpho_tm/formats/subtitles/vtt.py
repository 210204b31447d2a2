"""WebVTT."""

import re
from collections.abc import Iterator
from html import unescape
from itertools import takewhile

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.passages import Edit, Passage, Token
from metamorpho_tm.formats.subtitles.cues import TIMING, Line, Subtitles, is_blank

_MARKUP = re.compile(
    r"<(?P<slash>/?)(?P<name>[a-z]+)(?:[.\s][^<>]*)?>|<[\d:.]+>|(?P<reference>&(?:#[0-9]{1,8}|#x[0-9a-f]+|\w+);)", re.I
)
_SPECIAL = re.compile("[&<]|(?<=--)>")
_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}
_LANGUAGE = re.compile(r"Language:[ \t]*(\S+)", re.I)


class WebVtt(Subtitles):
    def cues(self, name: str) -> Iterator[Passage]:
        first = next((line for line in self.lines if not is_blank(line)), None)
        if not (first and first[1].lstrip().startswith("WEBVTT")):
            advice = " If it is SubRip, give it a name that ends in .srt." * any(
                TIMING.match(line[1]) for line in self.lines
            )
            raise MetaMorphoError(f"{name} is not a WebVTT file: it does not begin with WEBVTT.{advice}")
        body: list[Line] | None = None
        in_note = False
        for number, line in enumerate(self.lines, 1):
            timed = TIMING.match(line[1])
            # Only an empty line ends a cue. YouTube begins many with a line that holds one space.
            if timed or not line[1] or (body and is_blank(line) and self._is_before_cue(number)):
                yield from self._passage(body)
                body, in_note = [] if timed else None, False
            elif body is not None:
                body.append(line)
            elif line[1].startswith(("NOTE", "STYLE", "WEBVTT")):
                in_note = True
            elif "-->" in line[1] and not in_note:
                raise MetaMorphoError(
                    f"{name}, line {number}: the times are damaged. Write them as 00:00:01.000 --> 00:00:02.500."
                )
        yield from self._passage(body)

    def _is_before_cue(self, at: int) -> bool:
        following = [line[1] for line in self.lines[at : at + 2]]
        return any(TIMING.match(line) or line.startswith("NOTE") for line in following)

    def _passage(self, body: list[Line] | None) -> Iterator[Passage]:
        filled = [line for line in body or () if not is_blank(line)]
        if filled:
            yield self.cue(filled, _MARKUP, _token, _escape)

    def language_edits(self, language: str) -> Iterator[Edit]:
        for line in takewhile(lambda line: line[1] and not TIMING.match(line[1]), self.lines):
            if found := _LANGUAGE.match(self.text, *line.span(1)):
                yield *found.span(1), language


def _token(found: re.Match[str]) -> Token:
    if found["reference"]:
        text = unescape(found[0])
        return Token("text" if text else "mark", *found.span(), found[0], text)
    if found["name"]:
        return Token("end" if found["slash"] else "start", *found.span(), found[0], name=found["name"].lower())
    return Token("mark", *found.span(), found[0])


def _escape(text: str) -> str:
    return _SPECIAL.sub(lambda found: _ESCAPES[found[0]], text)
