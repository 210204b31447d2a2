"""The cells of an XLSX workbook as text, and rows of text as a workbook."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from io import BytesIO

from metamorpho_tm.formats.office.package import Package, relationship_id
from metamorpho_tm.formats.office.xlsx_notation import escape, position, unescape
from metamorpho_tm.formats.tables.headings import Row
from metamorpho_tm.formats.xml_text import Element, local_name, restored, stream_elements

MOST_ROWS = 1_048_576
LONGEST_CELL = 32_767

_BLOCK_BYTES = 1 << 16
_MOST_COLUMNS = 512


class Workbook:
    """Streamed from the package, since openpyxl has no limits of size and cannot read strict OOXML."""

    def __init__(self, name: str, data: bytes) -> None:
        self._package = Package(name, data)
        part, file = self._package.main_part("workbook")
        related = self._package.relationships(part)
        sheets = sorted(file.root.iter("{*}sheet"), key=lambda sheet: sheet.get("state", "visible") != "visible")
        self._parts = {
            sheet.get("name", ""): found.part
            for sheet in sheets
            if (found := related.get(relationship_id(sheet))) and found.kind == "worksheet"
        }
        self.sheets = list(self._parts)
        """Their names, with the hidden ones last."""
        self._strings = [
            _text(item)
            for strings in self._package.related(part, "sharedStrings")
            for item in self._stream(strings, "sst", "si")
        ]

    def rows(self, sheet: str) -> Iterator[Row]:
        """Those that are not empty. A formula gives the value that was saved with it."""
        number = 0
        for row in self._stream(self._parts[sheet], "worksheet", "row"):
            number = int(given) if (given := row.get("r", "")[:9]).isdecimal() else number + 1
            cells: list[str] = []
            column = -1
            for cell in row.iterchildren("{*}c"):
                column = place[1] - 1 if (place := position(cell.get("r", ""))) else column + 1
                if len(cells) <= column < _MOST_COLUMNS and (value := self._value(cell).strip()):
                    cells += [""] * (column - len(cells)) + [value]
            if cells:
                yield number, cells

    def _value(self, cell: Element) -> str:
        kind, value = cell.get("t", "n"), cell.findtext("{*}v") or ""
        if kind == "inlineStr":
            return "".join(map(_text, cell.iterchildren("{*}is")))
        with suppress(ValueError, IndexError):
            if kind == "s":
                return self._strings[int(value)]
            if kind == "b":
                return ("FALSE", "TRUE")[int(value)]
            if kind == "n":
                # Excel shows fifteen digits, and saves seventeen.
                return f"{float(value):.15g}"
        return _unescaped(value) if kind in ("str", "d") else ""

    def _stream(self, part: str, root: str, wanted: str) -> Iterator[Element]:
        data = self._package.read(part)
        blocks = (data[at : at + _BLOCK_BYTES] for at in range(0, len(data), _BLOCK_BYTES))
        return stream_elements(blocks, f"{self._package.name}, {part}", root, [wanted])


def write_workbook(title: str, rows: Iterable[Sequence[str]]) -> bytes:
    """The first row is a header. Every cell is text, whatever it looks like."""
    # Importing openpyxl takes longer than most commands do.
    import openpyxl
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet(title)
    sheet.freeze_panes = "A2"
    for letter in "AB":
        sheet.column_dimensions[letter].width = 40
    for number, row in enumerate(rows):
        cells = [WriteOnlyCell(sheet, escape(text)) for text in row]
        for cell in cells:
            # Else "=A1" is a formula and "#REF!" an error. The prefix keeps it so when someone edits the cell.
            cell.data_type, cell.quotePrefix = "s", True
            if not number:
                cell.font = Font(name="Calibri", size=11, bold=True)
        sheet.append([cell if cell.value else None for cell in cells])
    book.save(data := BytesIO())
    return data.getvalue()


def _text(item: Element) -> str:
    """Without the readings that Japanese text carries in `rPh`."""
    runs = (child if local_name(child) == "t" else child.find("{*}t") for child in item.iterchildren("{*}t", "{*}r"))
    return _unescaped("".join(run.text or "" for run in runs if run is not None))


def _unescaped(text: str) -> str:
    return unescape(restored(text)).replace("\r\n", "\n")
