"""Tables with a source and a target column, in CSV, tab-separated text or XLSX. Memories and glossaries share them."""

import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Literal, NamedTuple

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.recognition import kind_of
from metamorpho_tm.formats.tables.choices import AmbiguousColumns, Choices, Findings
from metamorpho_tm.formats.tables.columns import Columns, choose_columns
from metamorpho_tm.formats.tables.delimited import decode_text, read_rows
from metamorpho_tm.formats.tables.headings import Row, find_header
from metamorpho_tm.formats.tables.sniffing import WORKBOOK_SUFFIXES, suffix_of
from metamorpho_tm.progress import Progress
from metamorpho_tm.text.files import read_blocks

MOST_BYTES = 512 << 20

_ROWS_TO_JUDGE_A_SHEET = 50
_ROWS_PER_REPORT = 5000


class Entry(NamedTuple):
    line: int
    source: str
    target: str
    status: str
    fault: str
    """Why the row cannot be trusted to hold a pair."""


@dataclass(frozen=True, slots=True)
class Table:
    entries: list[Entry]
    source: str | None
    """The language that the header names."""
    target: str | None


def read_table(
    path: Path,
    pair: tuple[str | None, str | None],
    choices: Choices,
    findings: Findings,
    progress: Progress,
    noun: Literal["units", "terms"],
) -> Table:
    """`pair` are the languages wanted, as far as they are known."""
    data, name, suffix = read_whole(path, progress), str(path), suffix_of(path)
    wanted = [code for code in pair if code]
    if suffix in WORKBOOK_SUFFIXES or data.startswith(b"PK\x03\x04"):
        rows = _sheet_rows(name, data, wanted, choices, findings, progress)
        place = f"{name}, sheet {findings.sheet}"
    elif kind := kind_of(data):
        raise MetaMorphoError(f"{name} cannot be read as a table: {kind}.")
    else:
        text = decode_text(data, name, wanted, choices, findings)
        if text.startswith("<?xml"):
            raise MetaMorphoError(f"{name} cannot be read as a table: it is XML. Give it its format's usual name.")
        rows = read_rows(text, name, suffix, wanted, choices, findings)
        place = name
    if not _has_pairs(rows):
        at_line = f", line {rows[0][0]}" if rows and findings.separator else ""
        form = f"line must be a source, a {findings.separator} and" if findings.separator else "row needs a source and"
        raise MetaMorphoError(f"{place}{at_line}: no {noun} found. Each {form} a target.")
    # A glossary has a comment after its two columns as often as not. A memory's third column may be anything.
    remarks = 0 if noun == "units" else 1
    columns = choose_columns(rows, place, pair, choices, findings, remarks)
    if columns.header and noun == "terms":
        word = "row" if findings.sheet else "line"
        findings.notices.append(f"{place}: {word} {rows[columns.header.at][0]} was read as a header.")
    return Table(list(_entries(rows, columns, findings, remarks)), columns.source, columns.target)


def read_whole(path: Path, progress: Progress) -> bytes:
    blocks, size = [], 0
    for block in read_blocks(path, progress):
        blocks.append(block)
        size += len(block)
        if size > MOST_BYTES:
            raise MetaMorphoError(f"{path} holds more than {MOST_BYTES >> 20} MB, which is the limit. Split it.")
    return b"".join(blocks)


def _has_pairs(rows: Sequence[Row]) -> bool:
    return any(sum(map(bool, cells)) > 1 for _, cells in rows)


def _sheet_rows(
    name: str, data: bytes, wanted: Sequence[str], choices: Choices, findings: Findings, progress: Progress
) -> list[Row]:
    """Of the sheet that was asked for, else of the first with a header, else of the first with two columns."""
    from metamorpho_tm.formats.tables.workbook import Workbook

    book = Workbook(name, data)
    if not book.sheets:
        raise MetaMorphoError(f"{name} has no worksheet.")
    findings.sheets = book.sheets
    if choices.sheet is None:
        tops = {sheet: list(islice(book.rows(sheet), _ROWS_TO_JUDGE_A_SHEET)) for sheet in book.sheets}
        tables = [sheet for sheet in book.sheets if _has_pairs(tops[sheet])]
        findings.sheet = min(tables or book.sheets, key=lambda sheet: find_header(tops[sheet], wanted) is None)
        if others := [sheet for sheet in tables if sheet != findings.sheet]:
            findings.doubt("sheet", f"{name}: the sheet {findings.sheet} was read, and not {', '.join(others)}.")
    else:
        numbered = {str(number): sheet for number, sheet in enumerate(book.sheets, 1)}
        findings.sheet = (numbered | {sheet.casefold(): sheet for sheet in book.sheets}).get(choices.sheet.casefold())
        if findings.sheet is None:
            cause = f"{name} has no sheet {choices.sheet!r}, only {', '.join(book.sheets)}."
            raise AmbiguousColumns(cause, "Choose one with --sheet.")
    rows: list[Row] = []
    for row in book.rows(findings.sheet):
        if len(rows) % _ROWS_PER_REPORT == 0:
            progress("Reading the sheet", len(rows), 0)
        rows.append(row)
    return rows


def _entries(rows: list[Row], columns: Columns, findings: Findings, remarks: int) -> Iterator[Entry]:
    header = columns.header
    headings = rows[header.at][1] if header else None
    # A separator that should have been quoted cuts a text in two and shifts the rest, so such a row is no pair.
    width = None
    if findings.separator not in (None, "tab"):
        widths = Counter(len(cells) for _, cells in rows if len(cells) > 1)
        width = len(headings) if headings else max(widths.most_common(1)[0][0], 2 + remarks)
    for line, cells in rows[header.at + 1 :] if header else rows:
        if cells == headings:
            continue
        source, target = _cell(cells, columns.source_at), _cell(cells, columns.target_at)
        status = _cell(cells, header.status) if header else ""
        fault = ""
        if len(cells) == 1 and findings.separator:
            fault = f"no {findings.separator}"
        elif width and any(cells[width:]):
            fault = f"more cells than {'the header' if headings else 'the other lines'}"
        yield Entry(line, source, target, status, fault)


def _cell(cells: list[str], at: int | None) -> str:
    return unicodedata.normalize("NFC", cells[at]) if at is not None and at < len(cells) else ""
