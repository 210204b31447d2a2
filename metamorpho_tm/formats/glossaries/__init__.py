"""Other programs' termbases and glossaries."""

from collections.abc import Sequence
from pathlib import Path

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.glossaries import table, tbx
from metamorpho_tm.formats.glossaries.glossary import Glossary
from metamorpho_tm.formats.tables.choices import AUTOMATIC, Choices, Findings
from metamorpho_tm.formats.tables.delimited import write_rows
from metamorpho_tm.formats.tables.sniffing import TEXT_SUFFIXES, WORKBOOK_SUFFIXES, look_at
from metamorpho_tm.formats.xml_text import ILLEGAL
from metamorpho_tm.memory.units import Term
from metamorpho_tm.progress import Progress, ignore_progress

GLOSSARY_SUFFIXES = (".tbx", *TEXT_SUFFIXES, *WORKBOOK_SUFFIXES)
EXPORT_SUFFIXES = (".tbx", ".csv", ".tsv", ".xlsx", ".txt", ".tab")


def read_glossary(
    path: Path,
    source: str | None = None,
    target: str | None = None,
    *,
    choices: Choices = AUTOMATIC,
    findings: Findings | None = None,
    progress: Progress = ignore_progress,
) -> Glossary:
    """Where the file names languages, `source` and `target` choose among them."""
    look = look_at(path)
    if look.root == "tmx" or look.wordfast:
        raise MetaMorphoError(f"{path} is a translation memory, not a glossary. Import it as a memory.")
    if look.root in tbx.ROOTS:
        return tbx.read(path, look.root, source, target, progress)
    if look.suffix == ".tbx" or (look.root and look.suffix not in TEXT_SUFFIXES):
        cause = f"it begins with <{look.root}>" if look.root else "it is not XML" if look.start else "it is empty"
        raise MetaMorphoError(f"{path} is not a TBX file: {cause}.")
    return table.read(path, source, target, choices, findings or Findings(), progress)


def write_glossary(path: Path, terms: Sequence[Term], source: str, target: str) -> tuple[bytes, list[str]]:
    """The content for a file of this name, and notices of what it cannot hold."""
    suffix = path.suffix.lower()
    if suffix not in EXPORT_SUFFIXES:
        raise MetaMorphoError(f"{path}: terms are written as .tbx, .csv, .tsv or .xlsx. Give it such a name.")
    if suffix == ".tbx":
        notices = [
            f"{path}: the term {term.source!r} = {term.target!r} has U+{ord(found[0]):04X}, which XML cannot hold. "
            "It was written as U+FFFD."
            for term in terms
            if (found := ILLEGAL.search(term.source + term.target))
        ]
        return tbx.write(terms, source, target), notices
    rows = table.rows_of(terms, source, target)
    if suffix == ".xlsx":
        from metamorpho_tm.formats.tables import workbook

        longest = max((len(text) for term in terms for text in (term.source, term.target)), default=0)
        if len(terms) >= workbook.MOST_ROWS or longest > workbook.LONGEST_CELL:
            raise MetaMorphoError(f"{path}: the terms are too many or too long for a sheet. Write .tsv or .tbx.")
        return workbook.write_workbook("Terms", rows), []
    # Without the mark, Excel opens a CSV file in the system's code page.
    return write_rows(rows, ",").encode("utf-8-sig") if suffix == ".csv" else write_rows(rows, "\t").encode(), []
