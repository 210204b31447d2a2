"""A workbook's strings: those of cells and notes, plain or in runs, and those of page headers."""

import re
from copy import deepcopy
from itertools import groupby

from lxml import etree

from metamorpho_tm.formats.office.runs import Look, Run, Runs, flag
from metamorpho_tm.formats.office.xlsx_notation import escape, unescape
from metamorpho_tm.formats.paragraphs import Content, ParagraphBuilder, Role
from metamorpho_tm.formats.parts import Edits, Passage, namespace
from metamorpho_tm.formats.xml_text import Element, local_name, restored

_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_PROPERTY_ORDER = "b i strike condense extend outline shadow u vertAlign sz color rFont family charset scheme".split()
_UNSEEN = ("family", "charset", "scheme")
_HEADER_CODE = re.compile(r'(&(?:"[^"]*"?|[0-9]+|K[0-9A-Fa-f+-]{6}|P[+-][0-9]+|.)|[\r\n]+)', re.DOTALL)
_LONGEST_HEADER = 255


class RichText:
    """An `si`, an `is` or a note's `text`. Its phonetic runs spell out the source, so a translation has none."""

    def __init__(self, item: Element, font: Element | None = None, signature: str = "") -> None:
        """`font` is the cell's, which a run without properties has. `signature` is a first run that is not text."""
        self.item = item
        self._inherited = None if font is None else _as_run_properties(font)
        runs: list[Run] = []
        for child in item.iterchildren("{*}t", "{*}r"):
            text = string(child.text if local_name(child) == "t" else child.findtext("{*}t"))
            own = child.find("{*}rPr")
            properties = self._inherited if own is None else own
            if signature and not runs and text.strip() == signature and local_name(child) == "r":
                runs.append(Run("\n", element=child))
            else:
                runs.append(Run(text, properties, _look(properties)))
        self.text = "".join(run.text for run in runs)
        self._runs = Runs(runs)
        self.paragraph = self._runs.paragraph()

    def rewritten(self, content: Content[Run]) -> list[Element]:
        """The new children of the item."""
        prefix = namespace(self.item)
        runs = list(self._runs.rewritten(content, lambda run: run.properties, _PROPERTY_ORDER))
        children = []
        for run in runs:
            if run.element is not None:
                children.append(deepcopy(run.element))
                continue
            text = etree.Element(f"{prefix}t")
            text.text = escape(run.text)
            if run.text != " ".join(run.text.split()):
                text.set(_SPACE, "preserve")
            # Only the first run may leave its font to the cell.
            bare = run.properties is None or (not children and _look(run.properties) == _look(self._inherited))
            if bare and len(runs) == 1:
                children.append(text)
            else:
                children.append(etree.Element(f"{prefix}r"))
                children[-1].extend([text] if bare or run.properties is None else [run.properties, text])
        return [*children, *map(deepcopy, self.item.iterchildren("{*}phoneticPr"))]


def string(text: str | None) -> str:
    return unescape(restored(text))


def fill(item: Element, children: list[Element]) -> None:
    item.text = None
    item[:] = children


def fits(text: str, limit: int, place: str, edits: Edits) -> bool:
    """Excel takes a file with a longer text for damaged."""
    length = len(text.encode("utf-16-le", "replace")) // 2
    if length > limit:
        edits.notices.append(
            f"{place} is left untranslated: Excel allows it {limit:,} characters, and the translation has {length:,}."
        )
    return length <= limit


def header_passage(header: Element, place: str) -> Passage:
    """A header or a footer, such as `&LDraft&CPage &P`."""
    paragraph = ParagraphBuilder[str]()
    pieces = [
        (piece, _role(piece) if at % 2 else None) for at, piece in enumerate(_HEADER_CODE.split(string(header.text)))
    ]
    for role, group in groupby((each for each in pieces if each[0]), lambda each: each[1]):
        markup = "".join(piece for piece, _ in group)
        if role:
            paragraph.code(markup, markup, role)
        else:
            paragraph.text(markup.replace("&&", "&"))

    def write(edits: Edits, content: Content[str]) -> None:
        written = [""]
        for piece in content:
            if not isinstance(piece, str):
                written.append(piece.payload)
            else:
                # A digit would become part of a font's size.
                gap = " " if piece[:1].isdigit() and re.search(r"&[0-9]+\Z", written[-1]) else ""
                written.append(gap + piece.replace("&", "&&"))
        if fits("".join(written), _LONGEST_HEADER, place, edits):
            edits.twin(header).text = escape("".join(written))

    return Passage(paragraph, write)


def _role(code: str) -> Role | None:
    if code == "&&":
        return None
    if code in ("&L", "&C", "&R") or code.isspace():
        return "break"
    return "content" if code[1] in "PNDTFAZG" else "mark"


def _look(properties: Element | None) -> Look:
    look = set()
    for child in () if properties is None else properties.iterchildren("{*}*"):
        name = local_name(child)
        value = flag(child.get("val", "single" if name == "u" else "1"))
        if name not in _UNSEEN and value not in ("0", "none", "baseline"):
            look.add((name, frozenset(child.items()) if name == "color" else value))
    return frozenset(look)


def _as_run_properties(font: Element) -> Element:
    prefix = namespace(font)
    properties = etree.Element(f"{prefix}rPr")
    for child in font.iterchildren("{*}*"):
        name = local_name(child)
        etree.SubElement(properties, prefix + ("rFont" if name == "name" else name), dict(child.items()))
    return properties
