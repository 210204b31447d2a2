"""Wordfast's text memories: a line for each unit, with its date, author, use count, languages and attributes."""

import re
import unicodedata
from collections.abc import Iterator
from datetime import datetime

from metamorpho_tm.formats.memories.pairs import Pair, Request, oriented, survey_of, with_properties
from metamorpho_tm.formats.tables import read_whole
from metamorpho_tm.formats.tables.delimited import decode_text
from metamorpho_tm.formats.tmx.languages import Survey, read_code
from metamorpho_tm.formats.tmx.reader import Skipped
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.text.segment import Segment, Tag

_FIELDS = 7
_HEADER = re.compile(r'"?%[^\t]*\t[^\t]*\t"?%TU=[^\t]*\t"?%?([^\t"]*)"?\t[^\t]*\t"?%?([^\t"]*)')
_LINE_END = re.compile("\r\n?|\n")
_ESCAPE = re.compile(r"&'([0-9A-Fa-f]{2});|&t([^\s=;]|=<[^<>]*>|=);")
_CHARACTERS = {"9": "\t", "#": "\n"}
# An escape is a byte of the system that wrote it. These are signs on a Mac, and on Windows mostly letters, which
# Wordfast does not escape.
_MAC_SIGNS = bytes.fromhex("a8 aa c7 c8 c9 ca d0 d1 d2 d3 d4 d5 e2 e3")


class Wordfast:
    def __init__(self, request: Request) -> None:
        self._request = request
        data = read_whole(request.path, request.progress)
        header = _HEADER.search(data[:2000].decode("latin-1"))
        expected = [code for code in (request.source, request.target) if code]
        expected += filter(None, map(_language, header.groups())) if header else ()
        text = decode_text(data, str(request.path), expected, request.choices, request.findings)
        self._lines = _LINE_END.split(unicodedata.normalize("NFC", text))

    def survey(self) -> Survey:
        named = [_languages(header[1], header[2]) for line in self._lines[:20] if (header := _HEADER.match(line))]
        return survey_of([codes for _, fields, codes in self._rows() if len(fields) >= _FIELDS] or named)

    def units(self, source: str, target: str, survey: Survey) -> Iterator[Unit | Skipped]:
        pairs = (_pair(*row) for row in self._rows())
        return oriented(pairs, len(self._lines), self._request, source, target, survey)

    def _rows(self) -> Iterator[tuple[int, list[str], tuple[str, str]]]:
        """The number, the fields and the languages of each line. A unit that names none has the header's."""
        usual, quoted, begun = ("", ""), False, False
        for number, line in enumerate(self._lines, 1):
            if header := _HEADER.match(line.lstrip("\ufeff")):
                # Wordfast never quotes, but a spreadsheet that saved the memory has, beginning with the list of users.
                usual, quoted, begun = _languages(header[1], header[2]), '"%' in line, True
                continue
            fields = [_unquoted(field) if quoted else field for field in line.split("\t")]
            begun = begun or (len(fields) >= _FIELDS and bool(_language(fields[3])))
            if begun and line.strip():
                own = _languages(fields[3], fields[5]) if len(fields) > 5 else usual
                yield number, fields, (own[0] or usual[0], own[1] or usual[1])


def _pair(number: int, fields: list[str], languages: tuple[str, str]) -> Pair:
    if len(fields) < _FIELDS - 1:
        return Pair(number, Unit(Segment(" ".join(fields)), Segment("")), languages, "too few fields")
    if fields[5].strip() and not _language(fields[5]):
        return Pair(number, Unit(Segment(fields[4]), Segment(fields[5])), languages, "a tab inside the source")
    date, user, uses, _, source, _, target, *attributes = [*fields, ""]
    numbers: dict[tuple[str, int], int] = {}
    unit = Unit(
        _segment(source, numbers),
        _segment(target, numbers),
        created=_date(date),
        creator=user.strip(),
        metadata=with_properties(
            ((f"attribute{at}", value.strip()) for at, value in enumerate(attributes, 2)),
            usagecount=uses.strip().lstrip("0") if uses.strip().isdecimal() else "",
        ),
    )
    return Pair(number, unit, languages, "marked as deleted" if date.lower().startswith("x") else "")


def _segment(field: str, numbers: dict[tuple[str, int], int]) -> Segment:
    """`numbers` are those of the tags so far, by placeholder and occurrence. Wordfast does not pair its tags."""
    pieces: list[str | Tag] = []
    seen: dict[str, int] = {}
    field, done = field.strip(" "), 0
    for found in _ESCAPE.finditer(field):
        pieces.append(field[done : found.start()])
        done = found.end()
        if found[1]:
            byte = bytes.fromhex(found[1])
            pieces.append(byte.decode("mac-roman" if byte in _MAC_SIGNS else "cp1252", "ignore") or found[0])
        elif found[2] in _CHARACTERS:
            pieces.append(_CHARACTERS[found[2]])
        else:
            seen[found[2]] = seen.get(found[2], 0) + 1
            pieces.append(Tag(numbers.setdefault((found[2], seen[found[2]]), len(numbers) + 1), "empty", 0, found[0]))
    return Segment.join([*pieces, field[done:]])


def _languages(source: str, target: str) -> tuple[str, str]:
    return _language(source), _language(target)


def _language(code: str) -> str:
    """Wordfast writes a language that has no regions as `HU-01`."""
    return read_code(code.strip().removesuffix("-01"))


def _unquoted(field: str) -> str:
    return field[1:-1].replace('""', '"') if len(field) > 1 and field[0] == field[-1] == '"' else field


def _date(field: str) -> str:
    """The time is local to a place that the file does not name, and is taken as UTC."""
    try:
        return datetime.fromisoformat(f"{field[:8]}T{field[9:15]}").replace(tzinfo=None).isoformat() + "Z"
    except ValueError:
        return ""
