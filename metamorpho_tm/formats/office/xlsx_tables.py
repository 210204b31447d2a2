"""Keeps tables true to their cells. Excel takes a file for damaged if a column is not named as its header cell is."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import count

from metamorpho_tm.formats.office.xlsx_notation import (
    Position,
    escape,
    escape_attribute,
    position,
    reference,
    rename_columns,
)
from metamorpho_tm.formats.office.xlsx_strings import fits, string
from metamorpho_tm.formats.parts import Edits
from metamorpho_tm.formats.xml_text import Element

FORMULAS = tuple(
    f"{{*}}{name}"
    for name in "f formula formula1 formula2 definedName calculatedColumnFormula totalsRowFormula".split()
)
_LONGEST_NAME = 255


@dataclass(frozen=True, slots=True)
class Table:
    root: Element
    first: Position
    last: Position

    @property
    def name(self) -> str:
        return string(self.root.get("displayName") or self.root.get("name"))

    def holds(self, cell: Position | None) -> bool:
        return cell is not None and all(self.first[axis] <= cell[axis] <= self.last[axis] for axis in (0, 1))


def read_table(root: Element) -> Table | None:
    corners = root.get("ref", "").split(":")
    first, last = position(corners[0]), position(corners[-1])
    return Table(root, first, last) if first and last else None


def follow_cells(table: Table, sheet: str, texts: dict[Position, str], edits: Edits) -> dict[str, str]:
    """Gives the columns the new `texts` of their cells, and returns their new names by the old, case-folded.

    A text that cannot be a column's name is changed in `texts`, or taken out of it.
    """
    columns = list(enumerate(table.root.iterfind("{*}tableColumns/{*}tableColumn"), table.first[1]))
    if table.root.get("totalsRowCount", "0") != "0":
        for number, column in columns:
            if (table.last[0], number) in texts and column.get("totalsRowLabel") is not None:
                edits.twin(column).set("totalsRowLabel", escape_attribute(texts[table.last[0], number]))
    if table.root.get("headerRowCount") == "0":
        return {}
    headers = {(table.first[0], number): column for number, column in columns}
    for cell in headers:
        if cell in texts and not fits(
            texts[cell], _LONGEST_NAME, f"The column name in {sheet}!{reference(cell)}", edits
        ):
            del texts[cell]
    taken = {string(column.get("name")).casefold() for cell, column in headers.items() if cell not in texts}
    renamed = {}
    for cell, column in headers.items():
        if cell in texts:
            wanted = name = texts[cell]
            numbers = count(2)
            while name.casefold() in taken:
                name = f"{wanted[: _LONGEST_NAME - 5]}{next(numbers)}"
            if name != wanted:
                edits.notices.append(
                    f"{sheet}!{reference(cell)} is written as “{name}”: two columns of a table cannot share a name."
                )
            taken.add(name.casefold())
            texts[cell] = renamed[string(column.get("name")).casefold()] = name
            edits.twin(column).set("name", escape_attribute(name))
    return renamed


def mend_formulas(root: Element, tables: Sequence[Table], names: Mapping[str, Mapping[str, str]], edits: Edits) -> None:
    """Renames columns in the formulas of one part. `tables` are those that its formulas may stand in."""
    for formula in root.iter(*FORMULAS):
        if formula.text and "[" in formula.text:
            holder = formula.getparent()
            cell = position("" if holder is None else holder.get("r", ""))
            own = next((table.name for table in tables if table.root is root or table.holds(cell)), "")
            old = string(formula.text)
            if (new := rename_columns(old, names, own)) != old:
                edits.twin(formula).text = escape(new)
