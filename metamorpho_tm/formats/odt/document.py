"""The body in reading order, each note and frame after the paragraph that holds it, then headers and footers."""

import posixpath
from collections.abc import Iterator

from lxml import etree

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.archive import Archive
from metamorpho_tm.formats.document import Reading
from metamorpho_tm.formats.odt.changes import Changes
from metamorpho_tm.formats.odt.filling import fill
from metamorpho_tm.formats.odt.inline import Inline, Payload
from metamorpho_tm.formats.odt.names import DC, DRAW, OFFICE, STYLE, SVG, TABLE, TEXT, XLINK
from metamorpho_tm.formats.odt.styles import Styles, set_language
from metamorpho_tm.formats.office.package import office_language
from metamorpho_tm.formats.paragraphs import Content
from metamorpho_tm.formats.parts import (
    Edits,
    Parts,
    PartsDocument,
    Passage,
    attribute_passage,
    element_passage,
    is_file_name,
)
from metamorpho_tm.formats.xml_text import Element

_MANIFEST = "META-INF/manifest.xml"
_PARAGRAPHS = (f"{TEXT}p", f"{TEXT}h")
_PLAIN_TEXTS = (f"{SVG}title", f"{SVG}desc", f"{TEXT}index-title-template", f"{TEXT}text-input", f"{TEXT}placeholder")
_PROPERTIES = {f"{TEXT}{name}": f"{DC}{name}" for name in ("title", "subject", "description")}
"""The fields that show a property of the document."""
_INDEX_KEYS = (f"{TEXT}string-value", f"{TEXT}key1", f"{TEXT}key2")
_ATTRIBUTES = {
    f"{TEXT}a": (f"{OFFICE}title",),
    f"{DRAW}a": (f"{OFFICE}title",),
    f"{TEXT}alphabetical-index-mark": _INDEX_KEYS,
    f"{TEXT}alphabetical-index-mark-start": _INDEX_KEYS,
    f"{TEXT}toc-mark": _INDEX_KEYS,
    f"{TEXT}user-index-mark": _INDEX_KEYS,
}


class OpenDocumentText(PartsDocument):
    def __init__(self, name: str, data: bytes, reading: Reading) -> None:
        archive = Archive(name, data)
        if _MANIFEST in archive and archive.xml(_MANIFEST).root.find("*/{*}encryption-data") is not None:
            raise MetaMorphoError(f"{name} is protected by a password. Save a copy without it.")
        parts = Parts(archive, reading.hidden)
        content = parts.root("content.xml")
        body = content.find(f"{OFFICE}body/{OFFICE}text")
        if body is None:
            raise MetaMorphoError(f"{name} is not an OpenDocument text: its content.xml has no text body.")
        styles = parts.root("styles.xml") if "styles.xml" in archive else None
        self._roots = [content] if styles is None else [content, styles]
        readers = [_Reader(parts, root, styles) for root in self._roots]
        starts = [[body], *(root.findall(f"{OFFICE}master-styles") for root in self._roots[1:])]
        passages = (
            passage
            for reader, elements in zip(readers, starts, strict=True)
            for element in elements
            for passage in reader.passages(element)
        )
        super().__init__(parts, passages, reading)
        if any(reader.changes.regions for reader in readers):
            self.notices.append(
                f"{name} has tracked changes. They are read as accepted, and are accepted in what is translated."
            )

    def finish(self, edits: Edits) -> None:
        if not edits.language:
            return
        for root in self._roots:
            set_language(edits.twin(root), edits.language)
        if "meta.xml" in self.parts.archive:
            for meta in edits.twin(self.parts.root("meta.xml")).iterfind(f"{OFFICE}meta"):
                for language in meta.findall(f"{DC}language") or [etree.SubElement(meta, f"{DC}language")]:
                    language.text = office_language(edits.language)


class _Reader:
    """Of one part."""

    def __init__(self, parts: Parts, root: Element, styles: Element | None) -> None:
        self._parts = parts
        self._styles = Styles(root, styles)
        self.changes = Changes(root)

    def passages(self, element: Element) -> Iterator[Passage]:
        if element.tag != f"{TEXT}tracked-changes" and not _is_value(element):
            yield from self._parts.unless_hidden(self._shown(element), self._is_hidden(element))

    def _shown(self, element: Element) -> Iterator[Passage]:
        if element.tag in _PARAGRAPHS:
            yield from self._paragraph(element)
        elif element.tag in _PLAIN_TEXTS:
            if not is_file_name(element.text or ""):
                yield element_passage(element)
        elif element.tag in _PROPERTIES:
            yield from self._property(element)
        elif element.tag == f"{DRAW}object" and element.get(f"{XLINK}href"):
            yield from self._chart(posixpath.normpath(f"{element.get(f'{XLINK}href')}/content.xml"))
        else:
            yield from _attributes(element)
            for child in element.iterchildren("{*}*"):
                yield from self.passages(child)

    def _paragraph(self, element: Element) -> Iterator[Passage]:
        inline = Inline(element, self._styles, self.changes, self._parts)
        base, accepted = inline.base, inline.accepted

        def write(edits: Edits, content: Content[Payload]) -> None:
            fill(element, base, edits, content)
            for change in accepted:
                edits.collect(self.changes.accept, change)
            cell = element.getparent()
            if cell is not None:
                # Programs show this attribute in place of the cell's paragraphs.
                edits.twin(cell).attrib.pop(f"{OFFICE}string-value", "")

        yield Passage(inline.paragraph(), write)
        for link in inline.links:
            yield from _attributes(link)
        for inner in inline.inner:
            yield from self.passages(inner)

    def _property(self, field: Element) -> Iterator[Passage]:
        """Programs fill the field from the property when they open the file, unless it is fixed."""
        name = _PROPERTIES[str(field.tag)]
        if field.get(f"{TEXT}fixed") == "true":
            yield element_passage(field)
        elif "meta.xml" in self._parts.archive and self._parts.first_visit(f"meta.xml#{name}"):
            yield from map(element_passage, self._parts.root("meta.xml").iter(name))

    def _chart(self, part: str) -> Iterator[Passage]:
        if part in self._parts.archive and self._parts.first_visit(part):
            root = self._parts.root(part)
            reader = _Reader(self._parts, root, None)
            for paragraph in root.iterfind(f"{OFFICE}body/{OFFICE}chart//{TEXT}p"):
                if not any(map(_is_value, paragraph.iterancestors())):
                    yield from reader.passages(paragraph)

    def _is_hidden(self, element: Element) -> bool:
        if element.tag in _PARAGRAPHS:
            switch = element.find(f"{TEXT}hidden-paragraph[@{TEXT}is-hidden='true']")
            return switch is not None or self._styles.of_paragraph(element).get("display") == "none"
        return (
            element.tag == f"{TABLE}covered-table-cell"
            or element.get(f"{STYLE}display") == "false"
            or element.get(f"{TEXT}display") == "none"
            or (element.tag == f"{TEXT}section" and element.get(f"{TEXT}is-hidden") == "true")
        )


def _attributes(element: Element) -> Iterator[Passage]:
    return (attribute_passage(element, name) for name in _ATTRIBUTES.get(str(element.tag), ()) if element.get(name))


def _is_value(element: Element) -> bool:
    """A cell whose text is made from a number, a date or a formula."""
    return element.tag == f"{TABLE}table-cell" and (
        element.get(f"{OFFICE}value-type", "string") != "string" or element.get(f"{TABLE}formula") is not None
    )
