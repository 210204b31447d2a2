"""Glossaries as tab-separated text: source, tab, target, with or without a header."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.memory.units import Term
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.text.decoding import count_line_ends, decode
from metamorpho_tm.text.files import read_blocks
from metamorpho_tm.text.language_codes import language_named, same_language

# Spreadsheets quote some cells, and people type quotes that they mean. The csv module would let a lone one swallow
# the following lines, so here a cell is quoted only if the quote closes at its end, and not past both a tab
# and a line end.
_CELL = re.compile(r'(?:"((?:[^"\t]|"")*+|(?:[^"\r\n]|"")*+)"|([^\t\r\n]*))(\t|\r\n?|\n|\Z)')
_SOURCE_HEADING = re.compile(r"(source|src)([ _-]?(term|text|language))?|term|forrás(nyelv|szöveg)?|kifejezés", re.I)
_TARGET_HEADING = re.compile(
    r"(target|tgt|trg)([ _-]?(term|text|language))?|translation|cél(nyelv|szöveg)?|fordítás", re.I
)

_Row = tuple[int, list[str]]


@dataclass(frozen=True, slots=True)
class Glossary:
    terms: list[Term]
    skipped: dict[str, list[int]]
    """The numbers of the lines that gave no term, by reason."""
    source: str | None
    """The language as it was asked for, or else as the header names it."""
    target: str | None
    notices: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class _Columns:
    source_at: int
    target_at: int
    source: str | None
    target: str | None


def read_glossary(
    path: Path,
    source: str | None = None,
    target: str | None = None,
    *,
    general: bool = False,
    encoding: str | None = None,
    progress: Progress = ignore_progress,
) -> Glossary:
    """Under a header that names languages, `source` and `target` choose the columns."""
    expected = [code for code in (source, target) if code]
    decoded = decode(b"".join(read_blocks(path, progress)), str(path), encoding=encoding, languages=expected)
    rows, leading = _rows(decoded.text), []
    for row in rows:
        leading.append(row)
        if sum(map(bool, row[1])) > 1:
            break
    else:
        place = f", line {leading[0][0]}" if leading else ""
        raise MetaMorphoError(f"{path}{place}: no terms found. Each line must be a source, a tab and a target.")
    header = _header(leading[-1], path, source, target)
    columns = header or _Columns(0, 1, source, target)
    terms: list[Term] = []
    skipped: dict[str, list[int]] = {}
    # What stands above a header is a title.
    for line, cells in rows if header else chain(leading, rows):
        pair = [cells[at] if at < len(cells) else "" for at in (columns.source_at, columns.target_at)]
        if all(pair):
            terms.append(Term(pair[0], pair[1], general))
        else:
            reason = "no tab" if len(cells) == 1 else "empty target" if pair[0] else "empty source"
            skipped.setdefault(reason, []).append(line)
    notices = [f"{path} does not state its encoding, and was read as {decoded.encoding}."] * decoded.guessed
    if header:
        notices.append(f"{path}: line {leading[-1][0]} was read as a header.")
    return Glossary(terms, skipped, columns.source, columns.target, tuple(notices))


def _rows(text: str) -> Iterator[_Row]:
    """The line number and the cells of each row that is neither empty nor a comment."""
    line = first_line = 1
    cells = []
    for found in _CELL.finditer(text):
        quoted, plain, end = found.groups()
        if quoted is not None:
            line += count_line_ends(quoted)
            plain = quoted.replace('""', '"')
        cells.append(" ".join(plain.replace("\ufeff", "").split()))
        if end != "\t":
            if any(cells) and not (cells[0].startswith("#") and not any(cells[1:])):
                yield first_line, cells
            line = first_line = line + 1
            cells = []


def _header(row: _Row, path: Path, source: str | None, target: str | None) -> _Columns | None:
    line, cells = row
    sources, targets = (
        [at for at, cell in enumerate(cells) if heading.fullmatch(cell)]
        for heading in (_SOURCE_HEADING, _TARGET_HEADING)
    )
    if sources and targets:
        return _Columns(sources[0], targets[0], source, target)
    named = {at: code for at, cell in enumerate(cells) if (code := language_named(cell))}
    if len(set(named.values())) < 2:
        return None
    source_at = _column(named, source)
    target_at = _column({at: code for at, code in named.items() if at != source_at}, target)
    if source and target and source_at is None and target_at is None and all(cells[at].islower() for at in named):
        # Short words look like codes: "it", tab, "az" is an entry.
        return None
    free = [at for at in named if at not in (source_at, target_at)]
    absent = (source and source_at is None) or (target and target_at is None)
    if absent or (not (source and target) and len(named) > 2):
        advice = (
            f"not {source or 'a source'} and {target or 'a target'}" if absent else "so choose --source and --target"
        )
        raise MetaMorphoError(f"{path}, line {line}: the header names {', '.join(named.values())}, {advice}.")
    source_at = free.pop(0) if source_at is None else source_at
    target_at = free.pop(0) if target_at is None else target_at
    return _Columns(source_at, target_at, source or named[source_at], target or named[target_at])


def _column(named: dict[int, str], wanted: str | None) -> int | None:
    fitting = [at for at, code in named.items() if wanted and same_language(code, wanted)]
    return min(fitting, key=lambda at: named[at] != wanted, default=None)
