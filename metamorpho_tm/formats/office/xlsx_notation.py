"""The small notations inside a workbook's XML: escaped characters, cell references and formulas."""

import re
from collections.abc import Mapping

_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_TO_ESCAPE = re.compile("[\0-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}[_\0-\x1f\ufffe\uffff])")
_CELL = re.compile(r"\$?([A-Za-z]{1,3})\$?([0-9]{1,7})")
_STRING = r'"(?:[^"]|"")*+"'
_SHEET = r"'(?:[^']|'')*+'"
_COLUMN = r"\[((?:[^\[\]']|'.)*+)\]"
_FORMULA_PART = re.compile(
    rf"{_STRING}|{_SHEET}|(?P<table>!?[\w.\\]*+)(?P<columns>\[(?:[^\[\]']|'.|{_COLUMN})*+\])|[\w.\\]++", re.DOTALL
)

Position = tuple[int, int]
"""A row and a column, from 1."""


def unescape(text: str | None) -> str:
    """Reads `_x000D_` as the character that it stands for."""
    if not text or "_x" not in text:
        return text or ""
    units = _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text)
    return units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def escape(text: str) -> str:
    return _TO_ESCAPE.sub(lambda found: f"_x{ord(found[0]):04X}_", text)


def escape_attribute(text: str) -> str:
    """Excel takes a table for damaged if a line break in a column's name is written in XML's own way."""
    return escape(text).replace("\n", "_x000a_").replace("\t", "_x0009_")


def position(reference: str) -> Position | None:
    found = _CELL.fullmatch(reference.strip())
    if not found:
        return None
    column = 0
    for letter in found[1].upper():
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(found[2]), column


def reference(cell: Position) -> str:
    (row, column), letters = cell, ""
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row}"


def quoted_texts(formula: str) -> list[str]:
    """The strings that stand in a formula."""
    if '"' not in formula:
        return []
    parts = (found[0] for found in _FORMULA_PART.finditer(formula))
    return [part[1:-1].replace('""', '"') for part in parts if part.startswith('"')]


def rename_columns(formula: str, names: Mapping[str, Mapping[str, str]], own_table: str = "") -> str:
    """Mends references such as `Sales[Net price]`. `names` has the new name by table and old name, both case-folded.

    A reference that names no table means `own_table`.
    """

    def in_reference(found: re.Match[str]) -> str:
        columns = names.get((found["table"] or own_table).casefold()) if found["columns"] else None
        if not columns:
            return found[0]

        def in_column(column: re.Match[str]) -> str:
            this_row = "@" if column[1].startswith("@") else ""
            old = re.sub("'(.)", r"\1", column[1].removeprefix("@"))
            new = None if column[1].startswith("#") else columns.get(old.casefold())
            if new is None:
                return column[0]
            written = "[" + re.sub(r"[\[\]#'@]", r"'\g<0>", new) + "]"
            alone = column[0] == found["columns"]
            return f"[{this_row}{written}]" if this_row or (alone and new != new.strip()) else written

        return found["table"] + re.sub(_COLUMN, in_column, found["columns"], flags=re.DOTALL)

    return _FORMULA_PART.sub(in_reference, formula)
