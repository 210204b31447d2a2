"""Puts a translation into a paragraph."""

import re

from lxml import etree

from metamorpho_tm.formats.odt.inline import LISTENERS, SPAN, Payload
from metamorpho_tm.formats.odt.names import OFFICE, TEXT
from metamorpho_tm.formats.paragraphs import Code, Content
from metamorpho_tm.formats.parts import Edits, writable
from metamorpho_tm.formats.xml_text import Element, local_name

_WHITE_SPACE = re.compile(r"(\A +| +\Z| {2,}|\t|\r\n?|\n)")


def fill(original: Element, base: Element | None, edits: Edits, content: Content[Payload]) -> None:
    """Notes and frames are moved, not copied, so their own paragraphs can be filled before this one or after it."""
    paragraph = _Filling(edits.twin(original), base)
    pieces = _with_ranges_in_order(content)
    for place, piece in enumerate(pieces, 1):
        payload = piece if isinstance(piece, str) else piece.payload
        if isinstance(payload, str):
            paragraph.text(writable(payload), last=place == len(pieces))
        elif not isinstance(payload, tuple):
            paragraph.add(edits.twin(payload))
        else:
            for element in payload:
                if isinstance(piece, Code) and piece.kind == "open":
                    paragraph.open(element if element.tag == SPAN else edits.twin(element))
                else:
                    paragraph.close()


class _Filling:
    def __init__(self, paragraph: Element, base: Element | None) -> None:
        self._open = [_emptied(paragraph)]
        self._base = base
        self._run: Element | None = None
        self._after_space = True

    def open(self, element: Element) -> None:
        # A span may be divided, so each part is a new one. Anything else may have an identity, and occurs once.
        opened = etree.Element(SPAN, dict(element.items())) if element.tag == SPAN else _emptied(element)
        self._open[-1].append(opened)
        self._open.append(opened)
        self._run = None

    def close(self) -> None:
        self._open.pop()
        self._run = None

    def add(self, element: Element) -> None:
        element.tail = None
        self._holder().append(element)

    def text(self, text: str, last: bool) -> None:
        """A space is lost unless it is single and stands between other characters, so the rest are elements."""
        pieces = list(filter(None, _WHITE_SPACE.split(text)))
        for place, piece in enumerate(pieces, 1):
            if not piece.strip(" "):
                plain = not (self._after_space or (last and place == len(pieces)))
                self._characters(" " * plain)
                if more := len(piece) - plain:
                    self.add(etree.Element(f"{TEXT}s", {f"{TEXT}c": str(more)} if more > 1 else {}))
            elif piece[0] in "\t\r\n":
                self.add(etree.Element(f"{TEXT}tab" if piece == "\t" else f"{TEXT}line-break"))
            else:
                self._characters(piece)
            self._after_space = piece[-1] == " "

    def _characters(self, text: str) -> None:
        holder = self._holder()
        previous = next(holder.iterchildren(reversed=True), None)
        if previous is None:
            holder.text = (holder.text or "") + text
        else:
            previous.tail = (previous.tail or "") + text

    def _holder(self) -> Element:
        if self._base is None or any(element.tag == SPAN for element in self._open):
            return self._open[-1]
        if self._run is None:
            self._run = etree.SubElement(self._open[-1], SPAN, dict(self._base.items()))
        return self._run


def _emptied(element: Element) -> Element:
    element[:] = element.findall(LISTENERS)
    element.text = None
    if element.tag not in (f"{TEXT}p", f"{TEXT}h"):
        element.tail = None
    return element


def _with_ranges_in_order(content: Content[Payload]) -> Content[Payload]:
    """The two ends of a bookmark or of a commented range are tags of their own, which a translation may swap."""
    ordered, ends = list(content), {}
    for place, piece in enumerate(content):
        if isinstance(piece, Code) and not isinstance(piece.payload, str | tuple):
            kind = local_name(piece.payload)
            name = next(filter(None, map(piece.payload.get, (f"{TEXT}name", f"{TEXT}id", f"{OFFICE}name"))), None)
            if kind.endswith("-end"):
                ends[kind.removesuffix("-end"), name] = place
            elif name and (end := ends.pop((kind.removesuffix("-start"), name), None)) is not None:
                ordered[end], ordered[place] = ordered[place], ordered[end]
    return ordered
