"""Which two columns of a table are the source and the target."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from metamorpho_tm.formats.tables.choices import AmbiguousColumns, Choices, Findings
from metamorpho_tm.formats.tables.headings import Header, Row, find_header, read_header
from metamorpho_tm.formats.tmx.languages import choose_variant, read_code
from metamorpho_tm.text.language_codes import language_named

_SAMPLE_ROWS = 1000
_LABEL_LENGTH = 40
_COLUMNS_LISTED = 8


@dataclass(frozen=True, slots=True)
class Columns:
    source_at: int
    target_at: int
    source: str | None
    """The language that the header names for it."""
    target: str | None
    header: Header | None


def letter_of(column: int) -> str:
    before, last = divmod(column, 26)
    return (letter_of(before - 1) if before else "") + chr(ord("A") + last)


def choose_columns(
    rows: Sequence[Row],
    place: str,
    pair: tuple[str | None, str | None],
    choices: Choices,
    findings: Findings,
    remarks: int,
) -> Columns:
    """Some row must have two cells. Without a header, `remarks` more columns of text may follow the two."""
    wanted = [code for code in pair if code]
    header = None if choices.header is False else find_header(rows, wanted)
    top = header.at if header else next(at for at, (_, cells) in enumerate(rows) if sum(map(bool, cells)) > 1)
    line, cells = rows[top]
    sample = [cells for _, cells in rows[top : top + _SAMPLE_ROWS]]
    filled = sorted({column for each in sample for column, cell in enumerate(each) if cell})
    headings = {column: " ".join(cells[column].split()) if column < len(cells) else "" for column in filled}
    by_heading = choices.columns and all(_headed(name, headings) is not None for name in choices.columns)
    if not header and (choices.header or (by_heading and choices.header is None)):
        header = read_header(top, cells, wanted)
    findings.columns = {letter_of(column): heading[:_LABEL_LENGTH] for column, heading in headings.items()}
    findings.header = header is not None
    at_line = f"{place}, {'row' if findings.sheet else 'line'} {line}"
    if choices.columns:
        sides = [_named(name, headings, header is not None, at_line, findings) for name in choices.columns]
        if sides[0] == sides[1]:
            raise AmbiguousColumns(f"{place}: the source and the target are the same column.")
        # The user's word outranks the header's.
        header = header and replace(header, languages={} if len(wanted) == 2 else header.languages)
    elif header and (header.languages or header.sources or header.targets):
        sides = _by_header(header, pair, at_line, findings)
    else:
        sides = _by_content(sample[bool(header) :] or sample, filled, place, findings, remarks)
    findings.chosen = letter_of(sides[0]), letter_of(sides[1])
    named = header.languages if header else {}
    return Columns(sides[0], sides[1], named.get(sides[0]), named.get(sides[1]), header)


def _headed(name: str, headings: dict[int, str]) -> int | None:
    return next((column for column, text in headings.items() if text.casefold() == name.casefold()), None)


def _named(name: str, headings: dict[int, str], headed: bool, place: str, findings: Findings) -> int:
    lettered = next((column for column in headings if name == letter_of(column)), None)
    counted = next((column for column in headings if name.upper() in (letter_of(column), str(column + 1))), None)
    for column in (lettered, _headed(name, headings) if headed else None, counted):
        if column is not None:
            return column
    raise AmbiguousColumns(f"{place}: there is no column {name!r}, only {_listing(findings)}.")


def _by_header(header: Header, pair: tuple[str | None, str | None], place: str, findings: Findings) -> list[int]:
    """By language first, so that a table in the other direction is turned round; then by the words for the sides."""
    named = header.languages
    sides: list[int | None] = [None, None]
    for side, code in enumerate(pair):
        columns = [column for column in named if column not in sides]
        at = choose_variant(tuple(named[each] for each in columns), code, pair[1 - side] or "") if code else None
        sides[side] = None if at is None else columns[at]
    for side, called in enumerate((header.sources, header.targets)):
        fitting = [column for column in called if column not in sides and not (pair[side] and column in named)]
        if sides[side] is None and fitting:
            sides[side] = fitting[0]
    # "Term" beside languages is in whichever language the header does not name.
    spare = [column for column in header.sources[:1] + header.targets[:1] if column not in (*named, *sides)]
    taken = {named.get(column) for column in sides if column is not None}
    free = sorted({code: column for column, code in reversed(named.items()) if code not in taken}.values())
    open_sides = [side for side in (0, 1) if sides[side] is None]
    listed = ", ".join(dict.fromkeys(named.values())) or "no language"
    if len(open_sides) == 1 and spare and (pair[open_sides[0]] or not free):
        free = spare[:1]
    elif any(pair[side] for side in open_sides) or len(free) < len(open_sides):
        cause = f"{place}: the header names {listed}, not {pair[0] or 'a source'} and {pair[1] or 'a target'}."
        raise AmbiguousColumns(cause)
    elif open_sides and len(free) > len(open_sides):
        options = " and ".join(("--source", "--target")[side] for side in open_sides)
        raise AmbiguousColumns(f"{place}: the header names {listed},", f"so choose {options}.")
    chosen = [free.pop(0) if column is None else column for column in sides]
    for column in chosen:
        if rivals := [other for other in named if other not in chosen and named[other] == named.get(column)]:
            letters = ", ".join(map(letter_of, sorted([column, *rivals])))
            findings.doubt(
                "columns", f"{place}: columns {letters} are in {named[column]}; {letter_of(column)} was read."
            )
    return chosen


def _by_content(sample: list[list[str]], filled: list[int], place: str, findings: Findings, remarks: int) -> list[int]:
    if len(filled) == 2:
        return filled
    cells = {column: [row[column] for row in sample if column < len(row) and row[column]] for column in filled}
    worded = [column for column in filled if _holds_text(cells[column])]
    usual = [column for column in worded if 2 * len(cells[column]) > max(len(cells[each]) for each in worded)]
    if len(usual) < 2 and len(worded) == 2:
        usual = worded
    if findings.separator == "tab" and remarks and filled[:2] == [0, 1] and (len(worded) < 2 or worded[:2] == [0, 1]):
        # The form of OmegaT's and Wordfast's glossaries, whatever follows.
        return [0, 1]
    if not 2 <= len(usual) <= 2 + remarks:
        cause = f"{place} has no header that names the source and the target among {_listing(findings)}."
        raise AmbiguousColumns(cause)
    source, target = map(letter_of, usual[:2])
    findings.doubt(
        "columns", f"{place} does not name its columns: {source} was read as the source, {target} as the target."
    )
    return usual[:2]


def _holds_text(cells: list[str]) -> bool:
    """Not numbers or dates, nor one language code all the way down."""
    if not cells or 2 * sum(any(map(str.isalpha, cell)) for cell in cells) <= len(cells):
        return False
    ((commonest, count),) = Counter(cells).most_common(1)
    return not (count == len(cells) > 1 and read_code(commonest) and language_named(commonest))


def _listing(findings: Findings) -> str:
    shown = [f"{letter} ({text})" if text else letter for letter, text in findings.columns.items()]
    return ", ".join(shown[:_COLUMNS_LISTED]) + ", ..." * (len(shown) > _COLUMNS_LISTED)
