"""The cells of a workbook. Each is translated by itself, though the file keeps a repeated text only once."""

from collections import Counter
from collections.abc import Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass
from functools import cached_property

from lxml import etree

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.office.package import Package, relationship_id
from metamorpho_tm.formats.office.runs import Run
from metamorpho_tm.formats.office.xlsx_notation import Position, escape, position, quoted_texts, reference
from metamorpho_tm.formats.office.xlsx_strings import RichText, fill, fits, string
from metamorpho_tm.formats.office.xlsx_tables import FORMULAS, Table, follow_cells, mend_formulas, read_table
from metamorpho_tm.formats.paragraphs import Content
from metamorpho_tm.formats.parts import Edits, Parts, is_on, namespace
from metamorpho_tm.formats.xml_text import Element

MOST_CHARACTERS = 50_000_000
"""In all cells together. A small file can show one long text in a million cells."""

_LONGEST_CELL = 32_767
_COLUMNS = 16_384
_AFTER_CALCULATION = (
    "oleSize customWorkbookViews pivotCaches smartTagPr smartTagTypes webPublishing fileRecoveryPr webPublishObjects "
    "extLst"
).split()


@dataclass(frozen=True, slots=True)
class Sheet:
    name: str
    part: str
    hidden: bool


@dataclass(frozen=True, slots=True, eq=False)
class Cell:
    sheet: Sheet
    position: Position
    element: Element
    value: RichText
    hidden: bool


class Cells:
    def __init__(self, package: Package, parts: Parts) -> None:
        self.package, self.parts = package, parts
        self.main = package.main_part("workbook")[0]
        related = package.relationships(self.main)
        self.sheets: list[Sheet] = []
        self.missing: list[str] = []
        for entry in parts.root(self.main).iterfind("{*}sheets/{*}sheet"):
            name, link = string(entry.get("name")), related.get(relationship_id(entry))
            if link and parts.first_visit(link.part):
                self.sheets.append(Sheet(name, link.part, entry.get("state", "visible") != "visible"))
            elif not link and relationship_id(entry):
                self.missing.append(name)
        self._shared = self._listed("sharedStrings", "{*}si")
        self._values: dict[tuple[Element, Element | None], RichText] = {}
        self._characters = 0
        self.of_sheet = {sheet: list(self._read(sheet)) for sheet in self.sheets}
        self._users = Counter(cell.value.item for cells in self.of_sheet.values() for cell in cells)

    def write(self, cell: Cell, edits: Edits, content: Content[Run]) -> None:
        if content != cell.value.paragraph.content:
            edits.collect(self._write_all, (cell, content))

    def tables(self, sheet: Sheet) -> list[Table]:
        return list(
            filter(None, (read_table(self.parts.root(part)) for part in self.package.related(sheet.part, "table")))
        )

    def _listed(self, kind: str, path: str) -> list[Element]:
        return [
            each for part in self.package.related(self.main, kind)[:1] for each in self.parts.root(part).iterfind(path)
        ]

    @cached_property
    def _styles(self) -> dict[str, Element]:
        return {str(number): style for number, style in enumerate(self._listed("styles", "{*}cellXfs/{*}xf"))}

    @cached_property
    def _fonts(self) -> dict[str, Element]:
        return {str(number): font for number, font in enumerate(self._listed("styles", "{*}fonts/{*}font"))}

    def _read(self, sheet: Sheet) -> Iterator[Cell]:
        root = self.parts.root(sheet.part)
        hidden_columns = bytearray(_COLUMNS + 1)
        for columns in root.iterfind("{*}cols/{*}col"):
            if is_on(columns.get("hidden")):
                first, last = (min(_number(columns.get(end)) or 0, _COLUMNS) for end in ("min", "max"))
                hidden_columns[first : last + 1] = b"\1" * (last + 1 - first)
        row_number = 0
        for row in root.iterfind("{*}sheetData/{*}row"):
            row_number, hidden = _number(row.get("r")) or row_number + 1, is_on(row.get("hidden"))
            named, since = "", 0
            for element in row.iterchildren("{*}c"):
                # A cell without a reference follows the one before it.
                named, since = (own, 0) if (own := element.get("r")) else (named, since + 1)
                if element.get("t") in ("s", "inlineStr", "str") and element.find("{*}f") is None:
                    row_number, column = position(named) or (row_number, 0)
                    place = row_number, column + since
                    if value := self._value(element, f"{sheet.name}!{reference(place)}"):
                        yield Cell(
                            sheet, place, element, value, hidden or bool(hidden_columns[min(place[1], _COLUMNS)])
                        )

    def _value(self, cell: Element, place: str) -> RichText | None:
        item, stored = cell.find("{*}is"), cell.findtext("{*}v") or ""
        if cell.get("t") == "s" and stored.strip():
            index = _number(stored)
            if index is None or index >= len(self._shared):
                raise MetaMorphoError(f"{self.package.name} is damaged: it does not hold the text of the cell {place}.")
            item = self._shared[index]
        elif item is None and stored:
            item = _plain_item(cell, string(stored))
        if item is None:
            return None
        style = self._styles.get(cell.get("s", "0")) if item.find("{*}r") is not None else None
        key = item, None if style is None else self._fonts.get(style.get("fontId", "0"))
        value = self._values.get(key) or self._values.setdefault(key, RichText(*key))
        self._characters += len(value.text)
        if self._characters > MOST_CHARACTERS:
            raise MetaMorphoError(
                f"{self.package.name} has more than {MOST_CHARACTERS:,} characters in its cells, which is the limit. "
                "Divide the workbook."
            )
        return value

    def _write_all(self, edits: Edits, changes: list[tuple[Cell, Content[Run]]]) -> None:
        values: dict[Cell, list[Element]] = {}
        texts: dict[Sheet, dict[Position, str]] = {sheet: {} for sheet in self.sheets}
        for cell, content in changes:
            values[cell] = cell.value.rewritten(content)
            text = _text(values[cell])
            if fits(text, _LONGEST_CELL, f"The cell {cell.sheet.name}!{reference(cell.position)}", edits):
                texts[cell.sheet][cell.position] = text
        self._follow_in_tables(texts, edits)
        shared: dict[Element, dict[bytes, list[Cell]]] = {}
        quoted: dict[str, str] = {}
        for cell, children in values.items():
            final = texts[cell.sheet].get(cell.position)
            if final is None:
                continue
            if final != _text(children):
                children[:] = _plain_item(cell.element, final)
            if final.startswith("="):
                self._mark_as_text(cell, quoted, edits)
            if cell.element.get("t") == "s":
                markup = b"".join(map(etree.tostring, children))
                shared.setdefault(cell.value.item, {}).setdefault(markup, []).append(cell)
            elif cell.element.find("{*}is") is not None:
                fill(edits.twin(cell.value.item), children)
            else:
                next(edits.twin(cell.element).iterchildren("{*}v")).text = escape(final)
        self._write_shared(shared, values, edits)
        self._mind_formulas({cell.value.text.casefold(): cell.value.text for cell in values}, edits)

    def _write_shared(
        self, shared: Mapping[Element, dict[bytes, list[Cell]]], values: Mapping[Cell, list[Element]], edits: Edits
    ) -> None:
        """A string is changed where it stands if all its cells change. Other translations of it are added."""
        total = len(self._shared)
        for item, versions in shared.items():
            groups, table = list(versions.values()), edits.twin(item.getroottree().getroot())
            if sum(map(len, groups)) == self._users[item]:
                fill(edits.twin(item), values[groups.pop(0)[0]])
            for cells in groups:
                added = etree.SubElement(table, item.tag)
                if (last := added.getprevious()) is not None and last.tag != item.tag:
                    last.addprevious(added)
                fill(added, values[cells[0]])
                for cell in cells:
                    next(edits.twin(cell.element).iterchildren("{*}v")).text = str(total)
                total += 1
                if table.get("uniqueCount"):
                    table.set("uniqueCount", str(total))

    def _mark_as_text(self, cell: Cell, quoted: dict[str, str], edits: Edits) -> None:
        """Without this, Excel makes it a formula as soon as someone edits the cell."""
        number = cell.element.get("s", "0")
        style = self._styles.get(number)
        styles = None if style is None or is_on(style.get("quotePrefix")) else style.getparent()
        if style is not None and styles is not None:
            if number not in quoted:
                quoted[number], copy = str(len(self._styles) + len(quoted)), deepcopy(style)
                copy.set("quotePrefix", "1")
                edits.twin(styles).append(copy)
                edits.twin(styles).set("count", str(len(self._styles) + len(quoted)))
            edits.twin(cell.element).set("s", quoted[number])

    def _follow_in_tables(self, texts: Mapping[Sheet, dict[Position, str]], edits: Edits) -> None:
        tables = {sheet: self.tables(sheet) for sheet in self.sheets}
        names = {
            table.name.casefold(): follow_cells(table, sheet.name, texts[sheet], edits)
            for sheet in self.sheets
            for table in tables[sheet]
        }
        if any(names.values()):
            mend_formulas(self.parts.root(self.main), (), names, edits)
            for sheet in self.sheets:
                for root in (self.parts.root(sheet.part), *(table.root for table in tables[sheet])):
                    mend_formulas(root, tables[sheet], names, edits)

    def _mind_formulas(self, translated: Mapping[str, str], edits: Edits) -> None:
        """Formulas keep their last results, which may be source text, and may look for words that are gone now."""
        sought: dict[str, None] = {}
        stale = False
        for sheet in self.sheets:
            for formula in self.parts.root(sheet.part).iter(*FORMULAS):
                holder = formula.getparent()
                stale = stale or (holder is not None and holder.get("t") == "str")
                words = (word for text in quoted_texts(string(formula.text)) for word in (text, *text.split(",")))
                sought |= {translated[word.casefold()]: None for word in words if word.casefold() in translated}
        if sought:
            examples = ", ".join(f"“{text}”" for text in list(sought)[:5])
            edits.notices.append(f"Formulas or lists of choices still name texts that were translated: {examples}.")
        if self.parts.root(self.main).find("{*}pivotCaches") is not None:
            edits.notices.append("The pivot tables still have the source's field names. Check them after a refresh.")
        if stale or sought:
            workbook = edits.twin(self.parts.root(self.main))
            settings = workbook.find("{*}calcPr")
            if settings is None:
                settings = etree.SubElement(workbook, f"{namespace(workbook)}calcPr")
                for following in list(workbook.iterchildren(*(f"{{*}}{name}" for name in _AFTER_CALCULATION)))[:1]:
                    following.addprevious(settings)
            settings.set("fullCalcOnLoad", "1")


def with_texts(name: str, data: bytes, translations: Mapping[str, str]) -> bytes:
    """The workbook behind a chart, with each cell that holds one of these texts changed."""
    package = Package(name, data)
    parts = Parts(package)
    cells, edits = Cells(package, parts), Edits(parts, None)
    for cell in (cell for listed in cells.of_sheet.values() for cell in listed):
        if cell.value.text in translations:
            cells.write(cell, edits, [translations[cell.value.text]])
    return package.patched(edits.changes())


def _plain_item(cell: Element, text: str) -> Element:
    item = etree.Element(f"{namespace(cell)}is")
    etree.SubElement(item, f"{namespace(cell)}t", {"{http://www.w3.org/XML/1998/namespace}space": "preserve"})
    item[0].text = escape(text)
    return item


def _text(children: list[Element]) -> str:
    return "".join(string(text.text) for child in children for text in child.iter("{*}t"))


def _number(text: str | None) -> int | None:
    digits = (text or "").strip()
    return int(digits) if digits.isdecimal() and len(digits) < 10 else None
