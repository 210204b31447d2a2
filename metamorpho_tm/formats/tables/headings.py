"""Tells a header from an entry, and what its cells say about their columns."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from babel import Locale

from metamorpho_tm.text.language_codes import display_name, is_code, language_named, normalize, primary, same_language

Row = tuple[int, list[str]]
"""The number of a line or of a sheet's row, and its cells."""

_SOURCE = (
    "source|src|original|msgid|forrás(?:nyelv|szöveg)?|eredeti|quell(?:e|text)|ausgangs(?:text|sprache)|origen|origine"
)
_TARGET = (
    "target|tgt|trg|translation|translated|msgstr|cél(?:nyelv|szöveg)?|fordítás|ziel(?:text|sprache)?|übersetzung|"
    "cible|traduction|destino|traducción"
)
_TERM = "terms?|kifejezés|terminus|benennung|terme|término"
_LANGUAGE = "language|lang|locale"
_WORD = re.compile(
    rf"(?<![^\W_])(?:(?P<source>{_SOURCE})(?:term|text)?|(?P<target>{_TARGET})(?:term|text)?|(?P<term>{_TERM})|"
    rf"(?P<language>{_LANGUAGE})|text|segment|string|sentence|phrase|word|szöveg|szó)(?![^\W_])",
    re.I,
)
_STATUS = re.compile(r"((term|usage|administrative|target)[ _-]?)?status|kind|állapot|státusz", re.I)
_REMARK = re.compile(r"\b(notes?|comments?|def(inition)?|context|example|status|megjegyzés)\b", re.I)
# A heading such as "is_active" has the form of a code too.
_USUAL_CODE = re.compile(r"[a-z]+([-_](latn|cyrl|arab|han[st]))?([-_]([a-z]{2}|[0-9]{2,3}))?", re.I)
_LONGEST_HEADING = 60
_ROWS_ABOVE_HEADER = 10
# As headings these mostly number the rows, and seldom mean Indonesian or Norwegian.
_COUNTERS = ("id", "no")


@dataclass(frozen=True, slots=True)
class Header:
    at: int
    """Its index among the rows."""
    languages: dict[int, str]
    sources: list[int]
    """The columns that are called the source, the likeliest first."""
    targets: list[int]
    status: int | None


def find_header(rows: Sequence[Row], wanted: Sequence[str]) -> Header | None:
    """The first row that names a source and a target. What stands above it is a title, or details of an export."""
    above = 0
    for at, (_, cells) in enumerate(rows):
        if sum(map(bool, cells)) < 2:
            continue
        header = read_header(at, cells, wanted)
        if _names_both_sides(header) and not _is_an_entry(header, cells, wanted, above) and not _labels(header, rows):
            return header
        above += 1
        if above > _ROWS_ABOVE_HEADER:
            break
    return None


def read_header(at: int, cells: Sequence[str], wanted: Sequence[str]) -> Header:
    languages: dict[int, str] = {}
    roles: dict[int, set[str | None]] = {}
    for column, cell in enumerate(cells):
        if not cell or len(cell) > _LONGEST_HEADING or _REMARK.search(cell.replace("_", " ")):
            continue
        rest = _WORD.sub(" ", cell).strip(" _-:()[]*")
        code = _language(rest, wanted) or _language(cell, wanted)
        if code:
            languages[column] = code
        if code or not rest:
            roles[column] = {found.lastgroup for found in _WORD.finditer(cell)}

    def called(role: str) -> list[int]:
        # Beside "Source text", a column "Source language" holds codes.
        return sorted((at for at in roles if role in roles[at]), key=lambda at: "language" in roles[at])

    targets = called("target")
    terms = [column for column in called("term") if column not in targets and column not in languages]
    # Beside "Term", a column "Source" tells where the term was found.
    sources = list(dict.fromkeys([*terms, *called("source")]))
    for column in [column for column, code in languages.items() if code in _COUNTERS]:
        others = [[each for each in side if each != column] for side in (sources, targets)]
        sides = {*languages, *others[0][:1], *others[1][:1]}
        if len(sides) > 2 and not any(same_language(languages[column], code) for code in wanted):
            del languages[column]
            sources, targets = others
    status = next((column for column, cell in enumerate(cells) if _STATUS.fullmatch(cell)), None)
    return Header(at, languages, sources, targets, status)


def heading_for(code: str) -> str:
    """The code, with the language's name where the code alone could be a word."""
    plain = len(primary(code)) == 2 and _USUAL_CODE.fullmatch(code)
    return code if plain else f"{display_name(primary(code))} ({code})"


def _names_both_sides(header: Header) -> bool:
    unnamed = [any(column not in header.languages for column in side) for side in (header.sources, header.targets)]
    return len(set(header.languages.values())) + sum(unnamed) > 1


def _labels(header: Header, rows: Sequence[Row]) -> bool:
    """Whether the languages are those that every row gives for its own texts."""
    cells = rows[header.at][1]
    return len(header.languages) > 1 and any(
        other != cells and all(other[column : column + 1] == [cells[column]] for column in header.languages)
        for _, other in rows[max(header.at - 1, 0) : header.at + 2]
    )


def _is_an_entry(header: Header, cells: Sequence[str], wanted: Sequence[str], rows_above: int) -> bool:
    """Short words look like codes: "it", tab, "az" is an entry."""
    named = [cells[column] for column in header.languages]
    if (header.sources and header.targets) or not all(len(cell) <= 3 for cell in named):
        return False
    expected = [any(same_language(code, each) for code in header.languages.values()) for each in wanted]
    if rows_above:
        return not (any(expected) if wanted else "en" in header.languages.values())
    return len(wanted) == 2 and not any(expected) and not any(map(str.isupper, named))


def _language(text: str, wanted: Sequence[str]) -> str | None:
    if text in wanted:
        return text
    if is_code(text):
        # Many three-letter words are the code of some small language: "new", "man", "din".
        known = len(primary(text)) == 2 or any(same_language(text, code) for code in wanted)
        return language_named(text) if known and _USUAL_CODE.fullmatch(text) else None
    name, _, detail = text.replace("_", "(", 1).partition("(")
    detail = detail.replace("_", " ").strip(" )")
    if is_code(detail) and heading_for(detail) == text:
        return normalize(detail)
    code = language_named(name.strip()) if name.strip() else None
    if not code or not detail:
        return code
    if region := _regions().get(detail.casefold()):
        # In "Hungarian (hu)" the code is the language again.
        return code if detail == code or "-" in code else f"{code}-{region}"
    if is_code(detail) and same_language(detail, code):
        return language_named(detail)
    return code if "(" in text else None


@cache
def _regions() -> dict[str, str]:
    territories = {code: name for code, name in Locale("en").territories.items() if code.isalpha()}
    names = {text.casefold(): code for code, name in territories.items() for text in (code, name)}
    return names | {"uk": "GB", "usa": "US"}
