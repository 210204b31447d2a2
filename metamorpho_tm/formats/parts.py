"""Documents that are archives of XML parts, in which each piece of text knows how to write its own translation."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from lxml import etree

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.archive import Archive
from metamorpho_tm.formats.document import Reading, Rendered
from metamorpho_tm.formats.paragraphs import Content, ParagraphBuilder, ParagraphDocument, Role
from metamorpho_tm.formats.xml_text import ILLEGAL, Element, restored
from metamorpho_tm.formats.xml_tree import XmlFile

_SENTENCE_END = re.compile(r"[.!?:…。！？][\"'”’»)\s]*\Z")
_FILE_NAME = re.compile(r"(?i)(?:[a-z]:\\|\\\\|https?://)[^\n]*|\S*\.(?:png|jpe?g|gif|bmp|tiff?|[ew]mf|svg)")


class Parts:
    """The XML of an archive as it was read. Nothing changes it."""

    def __init__(self, archive: Archive, hidden: bool = False) -> None:
        self.archive = archive
        self.hidden = hidden
        """Whether hidden text is offered."""
        self.has_hidden_text = False
        self.files: dict[Element, tuple[str, XmlFile]] = {}
        self._roots: dict[str, Element] = {}
        self._visited: set[str] = set()
        self._looked_at: set[str] = set()

    def root(self, part: str) -> Element:
        if part.lower() not in self._roots:
            file = self.archive.xml(part)
            self._roots[part.lower()], self.files[file.root] = file.root, (part, file)
        return self._roots[part.lower()]

    def first_visit(self, part: str) -> bool:
        """A part that several others use is offered once, and one that refers to itself ends there."""
        new = part.lower() not in self._visited
        self._visited.add(part.lower())
        return new

    def unless_hidden(self, passages: Iterable["Passage"], hidden: bool) -> Iterable["Passage"]:
        """The passages, unless they are hidden and not asked for."""
        if not hidden or self.hidden:
            return passages
        if not self.has_hidden_text:
            # What is only looked at here may still be offered where it shows.
            visited, self._visited = self._visited, self._looked_at
            self.has_hidden_text = any(passage.has_words() for passage in passages) or self.has_hidden_text
            self._visited = visited
        return ()


class Edits:
    """The changes of one rendering, made to copies of the parts."""

    def __init__(self, parts: Parts, language: str | None) -> None:
        self.parts = parts
        self.language = language
        self.notices: list[str] = []
        self.replaced: dict[str, bytes] = {}
        """Entries that are not XML."""
        self.collected: dict[Callable[[Edits, list[Any]], None], list[Any]] = {}
        self._copies: dict[str, XmlFile] = {}
        self._twins: dict[Element, Element] = {}

    def twin(self, original: Element) -> Element:
        """The element to change in its place. It stays the twin wherever it is moved."""
        if original not in self._twins:
            root = original.getroottree().getroot()
            part, file = self.parts.files[root]
            self._copies[part] = file.copy()
            self._twins.update(zip(root.iter(), self._copies[part].root.iter(), strict=True))
        return self._twins[original]

    def collect(self, finish: Callable[["Edits", list[Any]], None], change: object) -> None:
        """For changes that depend on each other: `finish` gets them all at the end."""
        self.collected.setdefault(finish, []).append(change)

    def changes(self) -> dict[str, bytes]:
        """The new entries of the archive."""
        while self.collected:
            finish, changes = self.collected.popitem()
            finish(self, changes)
        return {part: file.serialize() for part, file in self._copies.items()} | self.replaced


@dataclass(frozen=True, slots=True)
class Passage:
    """A paragraph, a cell or an attribute."""

    paragraph: ParagraphBuilder[Any]
    write: Callable[[Edits, Content[Any]], None]

    def has_words(self) -> bool:
        return any(isinstance(piece, str) and any(map(str.isalnum, piece)) for piece in self.paragraph.content)


class PartsDocument(ParagraphDocument[Any]):
    unwritable = ILLEGAL

    def __init__(self, parts: Parts, passages: Iterable[Passage], reading: Reading) -> None:
        super().__init__(parts.archive.data, reading)
        self.parts = parts
        try:
            self._writers = [passage.write for passage in passages if self.add(passage.paragraph) is not None]
        except RecursionError as error:
            # Each part is within the limit of nesting, but one may hold another.
            raise MetaMorphoError(f"{parts.archive.name} cannot be opened: its objects are nested too deep.") from error
        self.notices: list[str] = []
        if parts.has_hidden_text:
            self.notices.append(f"{parts.archive.name} has hidden text, which is left out and stays as it is.")

    def patch(self, changed: Mapping[int, Content[Any]], language: str | None) -> Rendered:
        edits = Edits(self.parts, language)
        for number, content in changed.items():
            self._writers[number](edits, content)
        self.finish(edits)
        return Rendered(self.parts.archive.patched(edits.changes()), tuple(edits.notices))

    def finish(self, edits: Edits) -> None:
        """Changes what belongs to the whole file, such as its language."""


def line_break_role(before: str, after: str) -> Role:
    """Given the text on either side. A line break that only makes a sentence fit stays in that sentence."""
    return "content" if before.strip() and after.strip() and not _SENTENCE_END.search(before[-16:]) else "break"


def plain_passage(text: str, write: Callable[[Edits, str], None]) -> Passage:
    """Text that can have no formatting. Its line ends end segments."""
    paragraph = ParagraphBuilder[str]()
    for line in text.splitlines(keepends=True):
        words = line.splitlines()[0]
        paragraph.text(words)
        if words != line:
            paragraph.code(line[len(words) :], "\\n", "break")
    return Passage(paragraph, lambda edits, content: write(edits, plain_text(content)))


def plain_text(content: Content[str]) -> str:
    return "".join(piece if isinstance(piece, str) else piece.payload for piece in content)


def attribute_passage(element: Element, name: str) -> Passage:
    return plain_passage(restored(element.get(name)), lambda edits, text: edits.twin(element).set(name, writable(text)))


def element_passage(element: Element) -> Passage:
    def write(edits: Edits, text: str) -> None:
        edits.twin(element).text = writable(text)

    return plain_passage(restored(element.text), write)


def is_file_name(alt_text: str) -> bool:
    """Office used to offer a picture's file name or address as its description."""
    return bool(_FILE_NAME.fullmatch(alt_text))


def writable(text: str) -> str:
    """The untranslated part of a paragraph may have a control character that the file should never have held."""
    return ILLEGAL.sub("\ufffd", text)


def namespace(element: Element) -> str:
    """With its braces, to stand before a local name."""
    uri = etree.QName(element).namespace
    return f"{{{uri}}}" if uri else ""


def is_on(value: str | None) -> bool:
    return value in ("1", "true")
