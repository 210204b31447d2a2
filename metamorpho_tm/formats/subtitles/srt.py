"""SubRip. It has no specification, so this takes what players take."""

import re
from collections.abc import Iterator
from itertools import groupby

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.passages import Passage, Token
from metamorpho_tm.formats.subtitles.cues import JOINER, TIMING, Subtitles, is_blank

_NAMES = "b|i|u|s|font"
_MARKUP = re.compile(
    rf"(?P<guarded>[<{{-]){JOINER}"
    rf"|<(?P<slash>/?)(?P<name>{_NAMES})(?:\s[^<>]*)?>|\{{(?P<brace>/?)(?P<short>[bius])\}}|\{{(?:\\|[a-z]:)[^{{}}\r\n]*\}}",
    re.I,
)
# SubRip has no escapes. Some players hide anything that looks like a tag, and not only the tags that they know.
_TAKEN_FOR_MARKUP = re.compile(
    rf"<(?=/?[a-z][^<>]*>|/?(?:{_NAMES})\b)|\{{(?=\\|[a-z]:|/?[bius]\}})|[<{{-](?={JOINER})|-(?=\s?>\s*-?\d)", re.I
)
_BROKEN_TIMING = re.compile(r"\s*\d*:\d+:[\d,.]*\s*(?:-|$)|.*\d\s*-->")


class SubRip(Subtitles):
    def cues(self, name: str) -> Iterator[Passage]:
        lines = self.lines
        if self.text.lstrip().startswith("WEBVTT"):
            raise MetaMorphoError(f"{name} is a WebVTT file. Give it a name that ends in .vtt.")
        timings = [at for at, line in enumerate(lines) if TIMING.match(line[1])]
        if not timings and not all(map(is_blank, lines)):
            raise MetaMorphoError(
                f"{name} is not a SubRip file: it has no line of times, such as 00:00:01,000 --> 00:00:02,500."
            )
        for at in range(1, len(lines)):
            starts_cue = lines[at - 1][1].strip().isdecimal() and (at == 1 or is_blank(lines[at - 2]))
            if starts_cue and _BROKEN_TIMING.match(lines[at][1]) and not TIMING.match(lines[at][1]):
                raise MetaMorphoError(
                    f"{name}, line {at + 1}: the times are damaged. Write them as 00:00:01,000 --> 00:00:02,500."
                )
        for timing, following in zip(timings, [*timings[1:], len(lines)], strict=False):
            body = lines[timing + 1 : following]
            if body and following < len(lines) and body[-1][1].strip().isdecimal():
                body.pop()
            for number, block in enumerate(list(block) for blank, block in groupby(body, is_blank) if not blank):
                # A number with an empty line on each side belongs to the next cue.
                if not (number and len(block) == 1 and block[0][1].strip().isdecimal()):
                    yield self.cue(block, _MARKUP, _token, _escape)


def _token(found: re.Match[str]) -> Token:
    if found["guarded"]:
        return Token("text", *found.span(), found[0], found["guarded"])
    if name := found["name"] or found["short"]:
        return Token("end" if found["slash"] or found["brace"] else "start", *found.span(), found[0], name=name.lower())
    return Token("mark", *found.span(), found[0])


def _escape(text: str) -> str:
    return _TAKEN_FOR_MARKUP.sub(rf"\g<0>{JOINER}", text)
