"""A whole XML file as a tree that can be changed, and written again in the manner of the original."""

import re
from copy import deepcopy
from dataclasses import dataclass, replace
from typing import Self

from lxml import etree

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.xml_text import Element, declared_encoding, first_fault, restored, with_stand_ins
from metamorpho_tm.text.decoding import decode, unicode_encoding

MOST_NESTING = 256
MOST_BYTES = 512 << 20

_DECLARATION = re.compile(r"[\s\ufeff]*(<\?xml\s[^>]*\?>\s*)")
_ENCODING = re.compile(r"(encoding\s*=\s*[\"'])([^\"']+)")
_CONTROL = re.compile("[\x01-\x08\x0b\x0c\x0e-\x1f]")
_TOO_DEEP = etree.XPath(f"boolean({'/*' * (MOST_NESTING + 1)})")


@dataclass(frozen=True)
class XmlFile:
    """Text and attributes hold stand-ins for references to control characters: see `xml_text.restored`."""

    root: Element
    declaration: str
    encoding: str
    marked: bool
    line_end: str
    has_controls: bool

    def copy(self) -> Self:
        """A tree to patch, so that this one can serve again. The elements of both come in the same order."""
        return replace(self, root=deepcopy(self.root.getroottree()).getroot())

    def serialize(self) -> bytes:
        """In the original's encoding, or in UTF-8 if that cannot hold the text."""
        text = etree.tostring(self.root.getroottree(), encoding="unicode")
        if self.has_controls:
            text = _CONTROL.sub(lambda found: f"&#x{ord(found[0]):X};", restored(text))
        text = (self.declaration + text).replace("\n", self.line_end)
        if not self.encoding.startswith(("utf-16", "utf-32")):
            try:
                if self.encoding != "utf-8":
                    return text.encode(self.encoding)
            except UnicodeEncodeError:
                pass
            text = _declaring_utf8(text) if self.declaration else text
            return ("\ufeff" * self.marked + text).encode()
        return ("\ufeff" * self.marked + text).encode(self.encoding)


def parse_xml(data: bytes, name: str) -> XmlFile:
    """Keeps comments, processing instructions and CDATA sections, and never opens another file."""
    if not data:
        raise MetaMorphoError(f"{name} is empty.")
    if len(data) > MOST_BYTES:
        raise MetaMorphoError(f"{name} is larger than {MOST_BYTES >> 20} MB, the limit for XML. Divide the document.")
    decoded = decode(data, name, encoding=unicode_encoding(data) or declared_encoding(data, name))
    text = decoded.text.replace("\r\n", "\n").replace("\r", "\n")
    found = _DECLARATION.match(text)
    body = text[found.end() :] if found else text
    if not body.lstrip().startswith("<"):
        raise MetaMorphoError(f"{name} is not XML, though its name says so.")
    passable = with_stand_ins(body)
    # Trados keeps the whole original file in one text node, which is over libxml2's usual limit of 10 MB.
    parser = etree.XMLPullParser(
        (), encoding="utf-8", resolve_entities="internal", no_network=True, strip_cdata=False, huge_tree=True
    )
    root, failure = None, None
    try:
        parser.feed(("\n" * found[0].count("\n") + passable if found else passable).encode())
        root = parser.close()
    except etree.XMLSyntaxError as error:
        failure = f", line {max(error.lineno or 1, 1)}", error.msg
    place, cause = first_fault(parser, finished=False) or failure or ("", "")
    if "xcessive depth" in cause or (root is not None and _TOO_DEEP(root)):
        raise MetaMorphoError(
            f"{name}{place}: its elements are nested more than {MOST_NESTING} deep, which is the limit."
        )
    if cause or root is None:
        raise MetaMorphoError(f"{name}{place}: the file is damaged: {cause}.")
    line_end = "\r\n" if "\r\n" in decoded.text[:4096] else "\n"
    return XmlFile(root, found[1] if found else "", decoded.encoding, decoded.marked, line_end, passable != body)


def _declaring_utf8(text: str) -> str:
    declaration, end, rest = text.partition("?>")
    true = _ENCODING.sub(lambda found: found[0] if found[2].lower() == "utf-8" else f"{found[1]}UTF-8", declaration)
    return true + end + rest


def remove(element: Element | None) -> None:
    if element is not None and (parent := element.getparent()) is not None:
        parent.remove(element)
