"""Writes a word count as an HTML page or an XLSX workbook, each with a chart."""

from collections.abc import Callable
from html import escape
from io import BytesIO
from pathlib import Path

import regex

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text.files import write_bytes
from metamorpho_tm.wordcount.report import COLUMNS, COMPOSITES_NOTE, Rates, Table, WordCount

# A file's name may hold these, and XML may not.
_UNWRITABLE = regex.compile(r"[\p{Cc}\p{Cs}\ufffe\uffff]")
_STYLE = """
:root { color-scheme: light dark; font-family: system-ui, sans-serif }
body { max-width: 50em; margin: 2em auto; padding: 0 1em }
table { border-collapse: collapse; width: 100% }
th, td { padding: .3em .6em; text-align: right; border-bottom: 1px solid #8886 }
th:first-child { text-align: left }
tbody th { font-weight: normal }
.total > * { font-weight: bold; border-top: 2px solid }
svg { width: 100%; font-size: 13px; fill: currentColor }
rect { fill: #3f7fd4 }
"""
_BAR_LEFT, _BAR_LENGTH, _BAR_PITCH = 100, 560, 26


def check_name(out: Path) -> None:
    if out.suffix.lower() not in _WRITERS:
        raise MetaMorphoError(f"{out}: the name of a report must end in .html or .xlsx.")


def write_report(count: WordCount, rates: Rates, out: Path) -> None:
    """In the format that the name shows."""
    check_name(out)
    write_bytes(out, _WRITERS[out.suffix.lower()](count, rates))


def _notes(count: WordCount) -> list[str]:
    return [*([COMPOSITES_NOTE] if count.with_composites else []), *count.notices]


def _writable(text: str) -> str:
    return _UNWRITABLE.sub("\ufffd", text)


def _html(count: WordCount, rates: Rates) -> bytes:
    summary, *documents = count.tables(rates)
    parts = [
        '<!DOCTYPE html>\n<html lang="en">\n<meta charset="utf-8">\n<title>Word count</title>',
        f"<style>{_STYLE}</style>\n<h1>Word count</h1>\n<p>Memory: {escape(_writable(count.memory))}</p>",
        _html_table(summary),
        *(f"<p>{escape(_writable(note))}</p>" for note in _notes(count)),
        _svg_chart(summary),
        *map(_html_table, documents),
        "</html>\n",
    ]
    return "\n".join(parts).encode()


def _html_table(table: Table) -> str:
    head = "".join(f'<th scope="col">{column}</th>' for column in COLUMNS)
    rows = []
    for line in table.lines:
        cells = "".join(f"<td>{text}</td>" for text in line.texts[1:])
        start = '<tr class="total">' if line is table.total else "<tr>"
        rows.append(f'{start}<th scope="row">{line.label}</th>{cells}</tr>\n')
    title = escape(_writable(table.title))
    return f"<h2>{title}</h2>\n<table>\n<thead><tr>{head}</tr></thead>\n<tbody>\n{''.join(rows)}</tbody>\n</table>"


def _svg_chart(table: Table) -> str:
    most = max(1, *(line.tally.words for line in table.bands.values()))
    bars = []
    for number, line in enumerate(table.bands.values()):
        top, length = number * _BAR_PITCH, round(_BAR_LENGTH * line.tally.words / most)
        bars.append(
            f'<text x="{_BAR_LEFT - 8}" y="{top + 15}" text-anchor="end">{line.label}</text>'
            f'<rect x="{_BAR_LEFT}" y="{top}" width="{length}" height="20"></rect>'
            f'<text x="{_BAR_LEFT + length + 6}" y="{top + 15}">{line.tally.words:,}</text>\n'
        )
    box = f"0 0 {_BAR_LEFT + _BAR_LENGTH + 80} {len(bars) * _BAR_PITCH}"
    return f'<h2>Words by band</h2>\n<svg viewBox="{box}" role="img" aria-label="Words by band">\n{"".join(bars)}</svg>'


def _xlsx(count: WordCount, rates: Rates) -> bytes:
    # Importing openpyxl takes longer than most commands do.
    from openpyxl import Workbook
    from openpyxl.chart import BarChart, Reference
    from openpyxl.styles import Font

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = "Word count"
    row = 0

    def append(*values: str | float | None, bold: bool = False) -> None:
        nonlocal row
        row += 1
        for column, value in enumerate(values, 1):
            cell = sheet.cell(row, column, _writable(value) if isinstance(value, str) else value)
            cell.font = Font(name="Calibri", size=11, bold=bold)
            if isinstance(value, str):
                # Else "=A1" is a formula and "#REF!" an error. The prefix keeps it so when someone edits the cell.
                cell.data_type, cell.quotePrefix = "s", True
            else:
                cell.number_format = {"Rate %": "General", "Weighted words": "#,##0.0"}.get(
                    COLUMNS[column - 1], "#,##0"
                )

    append("Memory", count.memory)
    tables = count.tables(rates)
    for table in tables:
        append()
        append(table.title, bold=True)
        append(*COLUMNS, bold=True)
        if table is tables[0]:
            chart = BarChart(barDir="bar")
            chart.add_data(Reference(sheet, 3, row, 3, row + len(table.bands)), titles_from_data=True)
            chart.set_categories(Reference(sheet, 1, row + 1, 1, row + len(table.bands)))
            chart.title, chart.legend, chart.varyColors = "Words by band", None, False
            chart.x_axis.scaling.orientation = "maxMin"
            chart.x_axis.delete = chart.y_axis.delete = False
            sheet.add_chart(chart, "H2")
        for line in table.lines:
            append(*line.values, bold=line is table.total)
    append()
    for note in _notes(count):
        append(note)
    for letter in "ABCDEF":
        sheet.column_dimensions[letter].width = 17
    book.save(data := BytesIO())
    return data.getvalue()


_WRITERS: dict[str, Callable[[WordCount, Rates], bytes]] = {".html": _html, ".htm": _html, ".xlsx": _xlsx}
