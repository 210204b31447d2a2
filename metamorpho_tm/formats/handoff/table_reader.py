"""Reads the table of `table_writer` as a reviewer has left it, with tracked changes accepted."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.archive import Archive
from metamorpho_tm.formats.handoff.table_writer import TAG_STYLE
from metamorpho_tm.formats.xml_text import Element, attributes_of, local_name
from metamorpho_tm.text.segment import Segment, Tag

_LABEL = re.compile(r"\s*(\d+-[0-9a-f]+)")
_SIGNS = {"br": "\n", "cr": "\n", "tab": "\t", "noBreakHyphen": "\u2011", "softHyphen": "\xad"}
_SKIPPED = {"del", "moveFrom", "pPr", "rPr", "drawing", "pict", "AlternateContent"}


class Cell(NamedTuple):
    text: str
    styled: tuple[bool, ...]
    """For each character, whether it has the style of a tag."""

    def segment(self, tags: Iterable[Tag]) -> Segment:
        """Finds each of these tags once: in its own style if it is there so, and else as the reviewer typed it."""
        spans = []
        for tag in dict.fromkeys(Tag(tag.number, tag.kind) for tag in tags):
            found = [each.span() for each in re.finditer(re.escape(str(tag)), self.text)]
            if found:
                spans.append((max(found, key=lambda span: all(self.styled[slice(*span)])), tag))
        pieces: list[str | Tag] = []
        done = 0
        for (start, end), tag in sorted(spans, key=lambda each: each[0]):
            pieces += [self.text[done:start], tag]
            done = end
        return Segment.join([*pieces, self.text[done:]])


class TableRow(NamedTuple):
    id: str
    source: Cell
    target: Cell
    comments: list[str]


def read_table(name: str, data: bytes) -> list[TableRow]:
    archive = Archive(name, data)
    comments = {}
    if "word/comments.xml" in archive:
        for comment in archive.xml("word/comments.xml").root.iter("{*}comment"):
            about = attributes_of(comment)
            said = _cell(comment.iter("{*}p")).text.strip()
            comments[about.get("id")] = f"{about['author']}: {said}" if about.get("author") else said
    rows = []
    for row in archive.xml("word/document.xml").root.iter("{*}tr"):
        cells = [list(cell.iter("{*}p")) for cell in row.iterchildren("{*}tc")]
        deleted = row.find("{*}trPr/{*}del") is not None
        if len(cells) >= 2 and not deleted and (label := _LABEL.match(_cell(cells[0][:1]).text)):
            marks = (attributes_of(mark).get("id") for mark in row.iter("{*}commentReference"))
            notes = [comments[mark] for mark in marks if mark in comments]
            rows.append(TableRow(label[1], _cell(cells[0][1:]), _cell(cells[1]), notes))
    if not rows:
        raise MetaMorphoError(f"{name} is not a review table from MetaMorpho TM: it has no numbered rows of two cells.")
    return rows


def _cell(paragraphs: Iterable[Element]) -> Cell:
    pieces: list[tuple[str, bool]] = []
    ending = ""
    for paragraph in paragraphs:
        if found := list(_pieces(paragraph, False)):
            pieces += [(ending, False), *found]
            ending = "" if paragraph.find("{*}pPr/{*}rPr/{*}del") is not None else "\n"
    return Cell("".join(text for text, _ in pieces), tuple(styled for text, styled in pieces for _ in text))


def _pieces(element: Element, styled: bool) -> Iterator[tuple[str, bool]]:
    for child in element.iterchildren("{*}*"):
        name = local_name(child)
        if name == "t" or name in _SIGNS:
            yield _SIGNS.get(name) or child.text or "", styled
        elif name not in _SKIPPED:
            style = child.find("{*}rPr/{*}rStyle")
            yield from _pieces(child, style is not None and attributes_of(style).get("val") == TAG_STYLE)
