"""XML as translation tools write it: streamed, in any encoding, and without ever opening another file."""

import codecs
import re
from collections.abc import Iterable, Iterator, Mapping
from io import IncrementalNewlineDecoder
from itertools import chain

from lxml import etree

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text.decoding import codec_name, undecodable, unicode_encoding

Element = etree._Element

ILLEGAL = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
"""The characters that XML 1.0 cannot hold, even as references."""

_DECLARED = re.compile(rb"\s*<\?xml[^>]*?encoding\s*=\s*[\"']([^\"']+)")
_DECLARATION = re.compile(r"\A[\s\ufeff]*<\?xml\s[^>]*\?>")
# Trados and others write Word's control characters as references, which XML 1.0 forbids. They pass the parser as
# the 32 noncharacters from U+FDD0, which Unicode sets aside for such use inside a program.
_CONTROL_REFERENCE = re.compile(r"&#(?:x0{0,6}([1-8BCEFbcef]|1[0-9A-Fa-f])|0{0,6}([1-8]|1[124-9]|2[0-9]|3[01]));")
_LONGEST_REFERENCE = 12
_FIRST_STAND_IN = 0xFDD0
_STAND_IN = re.compile("[\ufdd1-\ufdef]")
_ATTRIBUTE_ESCAPES = str.maketrans({'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})
_BLOCKS_BEFORE_ROOT = 16


def stream_elements(blocks: Iterable[bytes], name: str, root: str, wanted: Iterable[str]) -> Iterator[Element]:
    """Each wanted element, in any namespace, once it is complete. It is discarded when the next is asked for."""
    parser = etree.XMLPullParser(
        ("start", "end"),
        tag=[f"{{*}}{tag}" for tag in (root, *wanted)],
        encoding="utf-8",
        resolve_entities="internal",
        load_dtd=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
    )
    rooted = False
    for count, text in enumerate(chain(_streamed_stand_ins(_decoded(iter(blocks), name)), [None])):
        fault = _feed(parser, text)
        last = None
        for event, element in parser.read_events():
            if rooted and event == "start":
                continue
            assert isinstance(element, Element)
            if element.getparent() is None:
                rooted = local_name(element) == root
            elif rooted and not fault:
                yield element
                element.clear()
                last = element
        if last is not None and (parent := last.getparent()) is not None:
            del parent[: parent.index(last)]
        if not rooted and (fault or text is None or count > _BLOCKS_BEFORE_ROOT):
            place, cause = fault or ("", f"it does not begin with <{root}>")
            raise MetaMorphoError(f"{name}{place}: this is not a {root.upper()} file: {cause}.")
        if fault:
            raise MetaMorphoError(f"{name}{fault[0]}: the file is damaged: {fault[1]}.")


def parse_fragment(markup: str) -> Element | None:
    """One element that was held as text, or None if it is not well-formed."""
    parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
    try:
        return etree.fromstring(markup.encode("utf-8", "replace"), parser)
    except etree.XMLSyntaxError:
        return None


def local_name(element: Element) -> str:
    name = str(element.tag)
    return name.rpartition("}")[2] if name[0] == "{" else name


def attributes_of(element: Element) -> dict[str, str]:
    """By their names without a namespace."""
    return {
        name.rpartition("}")[2] if name[0] == "{" else name: value if value.isascii() else restored(value)
        for name, value in element.items()
    }


def text_of(element: Element) -> str:
    return restored("".join(element.itertext()) if len(element) else element.text)


def restored(text: str | None) -> str:
    """Text from a streamed element, with the control characters that the file had."""
    if not text or text.isascii() or not _STAND_IN.search(text):
        return text or ""
    return _STAND_IN.sub(lambda found: chr(ord(found[0]) - _FIRST_STAND_IN), text)


def escape(text: str) -> str:
    """Text as element content. A character that XML cannot hold becomes U+FFFD."""
    text = ILLEGAL.sub("\ufffd", text)
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\r", "&#13;")


def start_tag(name: str, attributes: Mapping[str, str]) -> str:
    written = ""
    for key, value in attributes.items():
        written += f' {key}="{value if value.isalnum() else escape(value).translate(_ATTRIBUTE_ESCAPES)}"'
    return f"<{name}{written}>"


def _feed(parser: etree.XMLPullParser, text: str | None) -> tuple[str, str] | None:
    """Parses more, or finishes on None. Returns the place and the cause of the first fault."""
    failure = None
    try:
        if text is None:
            parser.close()
        else:
            parser.feed(text.encode("utf-8", "surrogatepass"))
    except etree.XMLSyntaxError as error:
        failure = f", line {max(error.lineno or 1, 1)}", error.msg
    return first_fault(parser, finished=text is None) or failure


def first_fault(parser: etree.XMLPullParser, finished: bool) -> tuple[str, str] | None:
    # Some faults, an unknown entity for one, are only logged, and the parser goes on without the text.
    for entry in parser.feed_error_log:
        if entry.level >= etree.ErrorLevels.ERROR or entry.type == etree.ErrorTypes.WAR_UNDECLARED_ENTITY:
            cause = " ".join(entry.message.split()).rstrip(".")
            if entry.type in (etree.ErrorTypes.ERR_UNDECLARED_ENTITY, etree.ErrorTypes.WAR_UNDECLARED_ENTITY):
                cause += " (entities from other files are never loaded)"
            elif finished:
                cause = f"it ends too early ({cause})"
            return f", line {entry.line}", cause
    return None


def _decoded(blocks: Iterator[bytes], name: str) -> Iterator[str]:
    """The text, with XML's own line ends and without the declaration, which may no longer be true."""
    start = next(blocks, b"")
    if not start:
        raise MetaMorphoError(f"{name} is empty.")
    if start.startswith(b"PK\x03\x04"):
        raise MetaMorphoError(f"{name} is a ZIP archive. Unpack it, and choose the file inside.")
    encoding = unicode_encoding(start) or declared_encoding(start, name)
    decoder = IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)(), translate=True)
    line = 1
    for block in chain([start], blocks, [b""]):
        try:
            text = decoder.decode(block, final=not block)
        except UnicodeDecodeError as error:
            raise undecodable(name, encoding, error, line) from error
        if block is start:
            text = _DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), text)
        line += text.count("\n")
        yield text


def declared_encoding(start: bytes, name: str) -> str:
    found = _DECLARED.match(start)
    encoding = codec_name(found[1].decode("latin-1"), f"{name}, line 1") if found else "utf-8"
    # An editor that saves a file as UTF-8 leaves the declaration as it was. Were it UTF-16, it could not be read here.
    return "utf-8" if encoding.startswith(("utf", "ascii")) else encoding


def _streamed_stand_ins(texts: Iterable[str]) -> Iterator[str]:
    held = ""
    for text in texts:
        text = with_stand_ins(held + text)
        cut = text.rfind("&", -_LONGEST_REFERENCE)
        text, held = (text, "") if cut < 0 else (text[:cut], text[cut:])
        yield text
    yield held


def with_stand_ins(markup: str) -> str:
    return _CONTROL_REFERENCE.sub(_stand_in, markup)


def _stand_in(reference: re.Match[str]) -> str:
    return chr(_FIRST_STAND_IN + (int(reference[1], 16) if reference[1] else int(reference[2])))
