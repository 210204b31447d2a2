"""Finds the paragraphs of a text file that were wrapped to a fixed width.

Joining two items of a list does more harm than leaving a sentence in halves, which the translator can join. So lines
are one paragraph only if each is full, and the text shows a sentence that runs on over a line end,
and ends with a stop.
"""

import re
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

_WIDTHS = range(50, 121)
# People, and programs that even out the margin, end a line a little before they must.
_SLACK = 8
_FEWEST_WORDS = 4
# With this many paragraphs beyond doubt, the file is a wrapped one, and one sign is enough for the rest.
_ENOUGH_PROOF = 3
_LINE = re.compile("([^\r\n]*)(?:\r\n?|\n|\\Z)")
_MARKER = re.compile(r"[ \t]*+(?:(?:[-*•◦▪‣]|\(?(?:\d{1,3}|[a-z]|[ivx]{1,4})\)|(?:\d{1,3}\.)+|[a-z]\.)[ \t]+)?")
_PROSE_START = re.compile(r"""[\w"'“„‘«(\[<$€£§]""")
_NOT_PROSE = re.compile("\t|\\S {3,}\\S|[\v\f\x85\u2028\u2029\ufeff\x1a]")
_SENTENCE_END = re.compile(r"""[.!?…:;][)\]"'”’»]*\Z""")
_HYPHENATED = re.compile(r"\w-\Z")


@dataclass(frozen=True, slots=True)
class Wrapped:
    start: int
    """Of its first line, with the indent."""
    end: int
    text: str
    """As one line."""
    width: int
    indent: str
    """Of the lines after the first."""

    def lines(self, text: str) -> Iterator[str]:
        """Other text in this paragraph's shape."""
        for number, line in enumerate(text.split("\n")):
            yield from textwrap.wrap(
                line,
                self.width,
                initial_indent=self.indent if number else "",
                subsequent_indent=self.indent,
                expand_tabs=False,
                replace_whitespace=False,
                break_long_words=False,
                break_on_hyphens=False,
            ) or [""]


@dataclass(frozen=True, slots=True)
class _Line:
    start: int
    text: str
    """Without the spaces at its end."""
    margin: str
    """Its indent, and the bullet or the number of an item."""

    @property
    def words(self) -> str:
        return self.text[len(self.margin) :]


def wrapped_paragraphs(text: str) -> list[Wrapped]:
    runs = [(run, width) for block in _blocks(text) for run, width in _full_runs(block)]
    signs = [(_runs_on(run), bool(_SENTENCE_END.search(run[-1].text))) for run, _ in runs]
    suffices = any if sum(map(all, signs)) >= max(_ENOUGH_PROOF, len(runs) / 2) else all
    return [_paragraph(run, width) for (run, width), own in zip(runs, signs, strict=True) if suffices(own)]


def _blocks(text: str) -> Iterator[list[_Line]]:
    block: list[_Line] = []
    for found in _LINE.finditer(text):
        if line := found[1].rstrip(" \t"):
            margin = _MARKER.match(line)
            block.append(_Line(found.start(), line, margin[0] if margin else ""))
        else:
            yield block
            block = []


def _full_runs(block: list[_Line]) -> Iterator[tuple[list[_Line], int]]:
    width = max((len(line.text) for line in block if len(line.words.split()) >= _FEWEST_WORDS), default=0)
    if width not in _WIDTHS:
        return
    runs = [block[:1]]
    for line in block[1:]:
        if _continues(runs[-1], line, width):
            runs[-1].append(line)
        else:
            runs.append([line])
    yield from ((run, width) for run in runs if len(run) > 1)


def _continues(run: list[_Line], line: _Line, width: int) -> bool:
    last = run[-1]
    return (
        not line.margin.strip()
        and (len(run) == 1 or line.margin == last.margin)
        and len(last.words.split()) >= _FEWEST_WORDS
        and len(last.text) + 1 + len(line.words.partition(" ")[0]) > width - _SLACK
        and all(_PROSE_START.match(each.words) and not _NOT_PROSE.search(each.words) for each in (last, line))
    )


def _runs_on(run: list[_Line]) -> bool:
    """Whether a sentence that begins with a capital goes on, in lower case, in the next line."""
    first = next((character for character in run[0].words if character.isalpha()), "")
    return (first.isupper() or bool(run[0].margin.strip())) and any(
        not _SENTENCE_END.search(line.text) and following.words[0].islower() for line, following in pairwise(run)
    )


def _paragraph(run: list[_Line], width: int) -> Wrapped:
    rest = (("" if _HYPHENATED.search(last.text) else " ") + line.words for last, line in pairwise(run))
    end = run[-1].start + len(run[-1].text)
    return Wrapped(run[0].start, end, run[0].text + "".join(rest), width, run[1].margin)
