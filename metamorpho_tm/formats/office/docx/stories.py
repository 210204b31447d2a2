"""Finds the text of one part in reading order: paragraphs, and what their pictures, shapes and controls hold."""

import re
from collections import deque
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from metamorpho_tm.formats.office.docx.inline import InlineReader, text_in
from metamorpho_tm.formats.office.docx.looks import Setting, Styles
from metamorpho_tm.formats.office.docx.markup import child, is_on, kind, named, value
from metamorpho_tm.formats.office.docx.tagging import Payload, tagged
from metamorpho_tm.formats.office.docx.writer import Paragraph
from metamorpho_tm.formats.office.drawing import Drawing
from metamorpho_tm.formats.paragraphs import Code, Content
from metamorpho_tm.formats.parts import Edits, Passage, plain_passage, writable
from metamorpho_tm.formats.xml_text import Element, restored

_VML_SHAPES = ":shape :rect :roundrect :oval :line :polyline :curve :arc :image :group".split()
_LABELS = {
    ":docPr": ("title", "descr"),
    ":cNvPr": ("title", "descr"),
    ":hlinkClick": ("tooltip",),
    ":textpath": ("string",),
    **dict.fromkeys(_VML_SHAPES, ("alt",)),
    "hyperlink": ("tooltip",),
    "listItem": ("displayText",),
    **dict.fromkeys(("tblCaption", "tblDescription", "listEntry", "statusText", "helpText"), ("val",)),
}
_FOR_DRAWING = frozenset([":chart", ":relIds", ":lockedCanvas"])
_WITHOUT_TEXT = frozenset("hyperlink tcPr trPr tblGrid sectPr rPr :spPr :shapetype".split())
# Word used to give a picture its address or its file name as a description, and some programs keep a key there.
_NO_WORDS = re.compile(
    r"(?is)(?:[a-z]:\\|\\\\|https?://|file:|cid:|data:).*|[^\n]*\.(?:png|jpe?g|gif|bmp|tiff?|[ew]mf|svg)|[\w+/]{20,}=="
)

Place = tuple[Element, str]
"""An element, and the full name of one of its attributes."""


@dataclass
class Story:
    """The body, a header, a footer, the comments, or the notes of one kind."""

    styles: Styles
    drawing: Drawing
    write: Callable[[Paragraph, Edits, Content[Payload]], None]
    list_levels: set[tuple[str, str]]
    """Gathers the lists and levels that number its paragraphs."""
    _stray_ids: set[str] = field(default_factory=set)
    _labels: dict[str, list[Place]] = field(default_factory=dict)
    """Those of the drawing at hand, which repeats its description in up to three places."""

    def passages(self, element: Element, table_style: str = "", embedded: bool = False) -> Iterator[Passage]:
        name = kind(element)
        if not embedded:
            self._labels = {}
        if name in ("p", "rt") or (name in (":Choice", ":Fallback") and element.find("{*}r") is not None):
            yield from self._paragraph(element, table_style, embedded)
        elif name == ":AlternateContent":
            yield from self._alternatives(element, table_style, embedded)
        elif name in _FOR_DRAWING:
            yield from self.drawing.passages(element)
        elif _is_switched_off(element, name) and not self.drawing.parts.hidden:
            self.drawing.parts.has_hidden_text |= element.find(".//{*}t") is not None
        else:
            yield from self._labels_of(element, name)
            if name == "tbl":
                table_style = value(child(element, "tblPr", "tblStyle"))
            for each in () if name in _WITHOUT_TEXT else element:
                yield from self.passages(each, table_style, embedded)

    def _paragraph(self, element: Element, table_style: str, embedded: bool) -> Iterator[Passage]:
        setting = Setting(value(child(element, "pPr", "pStyle")), table_style)
        reader = InlineReader(self.styles, setting, self.drawing.parts.hidden, self._stray_ids)
        nodes = reader.read(element)
        self.drawing.parts.has_hidden_text |= reader.left_hidden
        if text_in(nodes):
            builder, base = tagged(nodes, self.styles.look(None, setting))
            right_to_left = is_on(self.styles.paragraph_property(element, "bidi"))
            yield Passage(
                builder, partial(self.write, Paragraph(element, base.properties, reader.strays, right_to_left))
            )
            if number := value(self.styles.paragraph_property(element, "numPr", "numId")):
                self.list_levels.add((number, value(self.styles.paragraph_property(element, "numPr", "ilvl")) or "0"))
        for each in reader.embedded:
            if not embedded:
                self._labels = {}
            yield from self.passages(each, embedded=True)

    def _alternatives(self, element: Element, table_style: str, embedded: bool) -> Iterator[Passage]:
        """Word stores a text box a second time for older programs. What is the same in the copy is offered once."""
        branches = [list(self.passages(branch, table_style, embedded)) for branch in element]
        offered: list[tuple[Passage, list[Passage]]] = []
        waiting: dict[Hashable, deque[list[Passage]]] = {}
        for number, branch in enumerate(branches):
            for passage in branch:
                if number and (originals := waiting.get(_outline(passage))):
                    originals[0].append(passage)
                    originals.rotate(-1)
                else:
                    offered.append((passage, []))
                    if not number:
                        waiting.setdefault(_outline(passage), deque()).append(offered[-1][1])
        for passage, copies in offered:
            yield Passage(passage.paragraph, partial(_write_with_copies, passage, copies))

    def _labels_of(self, element: Element, name: str) -> Iterator[Passage]:
        for attribute in _LABELS.get(name, ()):
            place = element, attribute if name.startswith(":") else named(element, attribute)
            text = restored(element.get(place[1]))
            if text in self._labels:
                self._labels[text].append(place)
            elif text and not _NO_WORDS.fullmatch(text) and not _is_derived(element, attribute):
                self._labels[text] = [place]
                yield plain_passage(text, partial(_write_label, self._labels[text]))


def _is_switched_off(element: Element, name: str) -> bool:
    described = element.find("{*}docPr") if name in (":anchor", ":inline") else None
    if described is not None:
        return described.get("hidden") in ("1", "true")
    # Word marks the older copy of a hidden shape in this way.
    return name in _VML_SHAPES and "visibility:hidden" in element.get("style", "")


def _is_derived(element: Element, attribute: str) -> bool:
    """Word words the description of a shape's older copy itself, from the title and the description of the newer."""
    if attribute == "alt":
        return next(element.iterancestors("{*}Fallback"), None) is not None
    return value(element, "type") == "autoText"


def _write_label(places: list[Place], edits: Edits, text: str) -> None:
    for element, attribute in places:
        edits.twin(element).set(attribute, writable(text))


def _outline(passage: Passage) -> Hashable:
    """Equal for paragraphs with the same text and codes, however their runs are cut."""
    outline: list[str | tuple[str, int]] = []
    for piece in passage.paragraph.content:
        outline += piece if isinstance(piece, str) else [(piece.kind, piece.number)]
    return tuple(outline)


def _write_with_copies(passage: Passage, copies: list[Passage], edits: Edits, content: Content[Any]) -> None:
    passage.write(edits, content)
    for copy in copies:
        own = {piece.number: piece.payload for piece in copy.paragraph.content if isinstance(piece, Code)}
        copy.write(edits, [p if isinstance(p, str) else replace(p, payload=own[p.number]) for p in content])
