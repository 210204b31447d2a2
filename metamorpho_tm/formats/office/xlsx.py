"""Excel workbooks: each sheet's cells row by row, then its notes, drawings, messages, header and footer."""

from collections.abc import Iterator
from functools import partial

from lxml import etree

from metamorpho_tm.formats.document import Reading
from metamorpho_tm.formats.office.drawing import Drawing
from metamorpho_tm.formats.office.package import Package, office_language
from metamorpho_tm.formats.office.runs import Run
from metamorpho_tm.formats.office.xlsx_cells import Cells, Sheet
from metamorpho_tm.formats.office.xlsx_notation import escape, escape_attribute, position
from metamorpho_tm.formats.office.xlsx_strings import RichText, fill, fits, header_passage, string
from metamorpho_tm.formats.paragraphs import Content
from metamorpho_tm.formats.parts import Edits, Parts, PartsDocument, Passage, plain_passage
from metamorpho_tm.formats.xml_text import Element

_LANGUAGE = "{http://purl.org/dc/elements/1.1/}language"
_MESSAGES = {
    "dataValidation": {"promptTitle": 32, "prompt": 255, "errorTitle": 32, "error": 255},
    "hyperlink": {"tooltip": 255},
}
"""The attributes that are text, with the length that Excel allows."""
_LONGEST_ALT_TEXT = 25_000


class Workbook(PartsDocument):
    def __init__(self, name: str, data: bytes, reading: Reading) -> None:
        self._package = Package(name, data)
        self.parts = Parts(self._package, reading.hidden)
        self._cells = Cells(self._package, self.parts)
        sheets = (self.parts.unless_hidden(self._sheet(sheet), sheet.hidden) for sheet in self._cells.sheets)
        super().__init__(self.parts, (passage for passages in sheets for passage in passages), reading)
        self.notices += [
            f"{name}: the sheet {sheet} is listed, but the file does not hold it." for sheet in self._cells.missing
        ]

    def finish(self, edits: Edits) -> None:
        """Cells have no language, so the document's properties are the one place for it."""
        for part in self._package.related("", "core-properties"):
            if edits.language:
                properties = edits.twin(self.parts.root(part))
                language = properties.find(_LANGUAGE)
                if language is None:
                    language = etree.SubElement(properties, _LANGUAGE)
                language.text = office_language(edits.language)

    def _sheet(self, sheet: Sheet) -> Iterator[Passage]:
        for cell in self._cells.of_sheet[sheet]:
            passage = Passage(cell.value.paragraph, partial(self._cells.write, cell))
            yield from self.parts.unless_hidden([passage], cell.hidden)
        yield from self._comments(sheet)
        for part in self._package.related(sheet.part, "drawing"):
            yield from Drawing(self._package, self.parts, part, in_workbook=True).passages()
        for table in self._cells.tables(sheet):
            for description in table.root.iterfind("{*}extLst/*/{*}table"):
                for attribute in ("altText", "altTextSummary"):
                    yield _attribute(description, attribute, _LONGEST_ALT_TEXT, f"The alt text of {table.name}")
        root = self.parts.root(sheet.part)
        for name, limits in _MESSAGES.items():
            for element in root.iter(f"{{*}}{name}"):
                place = f"{sheet.name}!{element.get('sqref') or element.get('ref') or element.findtext('{*}sqref')}"
                for attribute, limit in limits.items():
                    yield _attribute(element, attribute, limit, f"The {attribute} of {place}")
        for header in root.iterfind("{*}headerFooter/*"):
            yield header_passage(header, f"A header or footer of the sheet {sheet.name}")

    def _comments(self, sheet: Sheet) -> Iterator[Passage]:
        """Notes and threads, in the order of their cells. A thread has a note too, as a copy for older programs."""
        threads: dict[str, list[Element]] = {}
        notes: dict[str, tuple[Element, str]] = {}
        for part in filter(self.parts.first_visit, self._package.related(sheet.part, "comments", "threadedComment")):
            root = self.parts.root(part)
            authors = {str(at): string(each.text) for at, each in enumerate(root.iterfind("{*}authors/{*}author"))}
            for comment in root.iterfind("{*}threadedComment"):
                threads.setdefault(comment.get("ref", ""), []).append(comment)
            for note in root.iterfind("{*}commentList/{*}comment"):
                for text in note.iterfind("{*}text"):
                    notes[note.get("ref", "")] = text, authors.get(note.get("authorId", ""), "")
        for cell in sorted(notes | threads, key=lambda cell: position(cell) or (0, 0)):
            copy = notes[cell][0] if cell in notes else None
            for comment in threads.get(cell, ()):
                for text in comment.iterfind("{*}text"):
                    yield plain_passage(string(text.text), partial(_write_comment, comment, text, copy))
            if cell not in threads:
                value = RichText(notes[cell][0], signature=f"{notes[cell][1]}:")
                yield Passage(value.paragraph, partial(_write_note, value))


def _attribute(element: Element, name: str, limit: int, place: str) -> Passage:
    def write(edits: Edits, text: str) -> None:
        if fits(text, limit, place, edits):
            edits.twin(element).set(name, escape_attribute(text))

    return plain_passage(string(element.get(name)), write)


def _write_note(value: RichText, edits: Edits, content: Content[Run]) -> None:
    fill(edits.twin(value.item), value.rewritten(content))


def _write_comment(comment: Element, element: Element, copy: Element | None, edits: Edits, text: str) -> None:
    source = string(element.text)
    edits.twin(element).text = escape(text)
    for run in () if copy is None else edits.twin(copy).iter("{*}t"):
        # Excel indents each comment of the thread below its own words of explanation.
        run.text = escape(string(run.text).replace(f"    {source}", f"    {text}", 1))
    for mentions in edits.twin(comment).findall("{*}mentions"):
        for mention in mentions.findall("{*}mention"):
            start, length = (mention.get(name, "") for name in ("startIndex", "length"))
            numbers = (start + length).isdecimal() and start and length and len(start + length) < 20
            name = source[int(start) : int(start) + int(length)] if numbers else ""
            if name and name in text:
                mention.set("startIndex", str(text.index(name)))
            else:
                mentions.remove(mention)
