"""CSV and tab-separated text, as spreadsheets save it and as people type it."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import islice

from metamorpho_tm.formats.tables.choices import SEPARATORS, Choices, Findings
from metamorpho_tm.formats.tables.headings import Row, find_header
from metamorpho_tm.text.decoding import count_line_ends, decode

_SAMPLE_CHARACTERS = 200_000
_SAMPLE_ROWS = 500
_EXCEL_HINT = re.compile(r'"?sep=([\t;,|])"?[\t;,]*(?=[\r\n])', re.I)
_OPENING_QUOTE = re.compile(r'(?<![^\t\r\n]) *+"')
# OmegaT begins a glossary with such a comment.
_CODING = re.compile(rb"#[^\r\n]{0,200}-\*-\s*coding:\s*([\w-]+)\s*-\*-")
# A spreadsheet runs a cell that begins like a formula. An apostrophe in front is the usual guard.
_FORMULA = re.compile(r"'*[=+\-@]")


def decode_text(data: bytes, name: str, languages: Sequence[str], choices: Choices, findings: Findings) -> str:
    declared = _CODING.match(data)
    encoding = choices.encoding or (declared[1].decode() if declared and b"utf" not in declared[1].lower() else None)
    # If the text cannot be decoded, this is what was tried.
    findings.encoding = encoding or "utf-8"
    decoded = decode(data, name, encoding=encoding, languages=languages)
    findings.encoding = decoded.encoding
    if decoded.guessed:
        findings.doubt("encoding", *decoded.notices(name))
    return decoded.text


def read_rows(text: str, name: str, suffix: str, wanted: Sequence[str], choices: Choices, found: Findings) -> list[Row]:
    hint = _EXCEL_HINT.match(text)
    if hint:
        text = text[hint.end() :]
    hinted = next((key for key, sign in SEPARATORS.items() if hint and sign == hint[1]), None)
    found.separator = choices.separator or hinted or _separator(text[:_SAMPLE_CHARACTERS], name, suffix, wanted, found)
    sign = SEPARATORS[found.separator]
    return list(split_rows(text, sign, quoting=sign != "\t" or _uses_quoting(text)))


def split_rows(text: str, sign: str, *, quoting: bool = True) -> Iterator[Row]:
    """Each row that is neither empty nor a comment."""
    line = first_line = 1
    cells = []
    for found in _cell_pattern(sign, quoting).finditer(text):
        quoted, cell, end = found.groups()
        if quoted is not None:
            line += count_line_ends(quoted)
            cell = quoted.replace('""', '"').replace("\r\n", "\n").replace("\r", "\n")
        cell = cell.replace("\ufeff", "").replace("\0", "").strip()
        cells.append(cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell)
        if end != sign:
            if any(cells) and not (cells[0].startswith("#") and not any(cells[1:])):
                yield first_line, cells
            line = first_line = line + 1
            cells = []


def write_rows(rows: Iterable[Sequence[str]], sign: str) -> str:
    def written(cell: str) -> str:
        cell = "'" * bool(_FORMULA.match(cell)) + cell
        # A spreadsheet may split at a semicolon, whatever the file's own separator is.
        special = '"\r\n\t' if sign == "\t" else '"\r\n\t,;'
        return '"{}"'.format(cell.replace('"', '""')) if any(each in cell for each in special) else cell

    end = "\n" if sign == "\t" else "\r\n"
    return "".join(sign.join(map(written, row)) + end for row in rows)


@cache
def _cell_pattern(sign: str, quoting: bool) -> re.Pattern[str]:
    """People type quotes that they mean, and the csv module would let a lone one swallow the following lines.

    So a cell is quoted only if the quote closes at its end; between tabs, not past both a tab and a line end.
    """
    inside = r'(?:[^"\t]|"")*+|(?:[^"\r\n]|"")*+' if sign == "\t" else r'(?:[^"]|"")*+'
    sign = re.escape(sign)
    quoted = rf' *+"({inside})" *+' if quoting else "(?!)()"
    return re.compile(rf"(?:{quoted}|([^{sign}\r\n]*))({sign}|\r\n?|\n|\Z)")


def _uses_quoting(text: str) -> bool:
    """A program that quotes cells leaves no quote bare. Where some are bare and none is doubled, all are text."""
    # Where no cell begins with a quote, it makes no difference.
    if not _OPENING_QUOTE.search(text):
        return False
    bare = False
    for found in _cell_pattern("\t", True).finditer(text):
        if found[1] is not None and re.search('["\t\r\n]', found[1]):
            return True
        bare = bare or '"' in (found[2] or "")
    return not bare


def _separator(sample: str, name: str, suffix: str, wanted: Sequence[str], findings: Findings) -> str:
    """The one that shows a header, or else the one that gives the most rows of one width."""
    tables = {key: list(islice(split_rows(sample, sign), _SAMPLE_ROWS)) for key, sign in SEPARATORS.items()}
    headed = {key: header.at for key, rows in tables.items() if (header := find_header(rows, wanted))}
    tabbed = sum(len(cells) > 1 for _, cells in tables["tab"])
    if "tab" in headed or 2 * tabbed > len(tables["tab"]):
        return "tab"
    if headed:
        return min(headed, key=headed.__getitem__)
    # The commas of prose make no table, so only a name such as .csv lets them count.
    named_for_tabs = suffix in (".tsv", ".tab")
    if suffix != ".csv" and (tabbed or not named_for_tabs):
        return "tab"
    fits = {key: _fit(rows) for key, rows in tables.items()}
    best, second, *_ = sorted(fits, key=fits.__getitem__, reverse=True)
    if fits[best][0] <= 0 or (named_for_tabs and fits[best][0] < 1):
        return "tab" if named_for_tabs else "comma"
    if fits[second][0] >= fits[best][0]:
        findings.doubt("separator", f"{name} was split at each {best}, but a {second} could be its separator too.")
    return best


def _fit(rows: list[Row]) -> tuple[float, int]:
    """The share of the rows with the usual width, where broken quotes count against it. Narrow beats wide."""
    widths = Counter(len(cells) for _, cells in rows if len(cells) > 1)
    if not widths:
        return 0, 0
    ((width, count),) = widths.most_common(1)
    broken = sum(any(cell.count('"') % 2 for cell in cells) for _, cells in rows)
    return (count - broken / 2) / len(rows), -width
