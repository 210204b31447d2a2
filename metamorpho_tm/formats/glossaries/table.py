"""Terms as two columns of a table, with their kind in a third. OmegaT's glossaries are such tables."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from metamorpho_tm.formats.glossaries.glossary import Glossary, forbids, tidy
from metamorpho_tm.formats.tables import read_table
from metamorpho_tm.formats.tables.choices import Choices, Findings
from metamorpho_tm.formats.tables.headings import heading_for
from metamorpho_tm.memory.units import Term
from metamorpho_tm.progress import Progress

_DICTIONARY = "dictionary"


def read(
    path: Path, source: str | None, target: str | None, choices: Choices, findings: Findings, progress: Progress
) -> Glossary:
    table = read_table(path, (source, target), choices, findings, progress, "terms")
    glossary = Glossary(source or table.source, target or table.target, findings, "row" if findings.sheet else "line")
    for entry in table.entries:
        forbidden = forbids(entry.status)
        if entry.fault or not entry.target or not (entry.source or forbidden):
            glossary.skip(entry.fault or ("empty target" if entry.source else "empty source"), entry.line)
        else:
            general = entry.status.lower() == _DICTIONARY
            glossary.terms.append(Term(tidy(entry.source), tidy(entry.target), general, forbidden))
    return glossary


def rows_of(terms: Sequence[Term], source: str, target: str) -> Iterator[Sequence[str]]:
    """Ordinary terms alone make two columns, which every tool reads."""
    width = 3 if any(term.general or term.forbidden for term in terms) else 2
    yield (heading_for(source), heading_for(target), "status")[:width]
    for term in terms:
        status = "forbidden" if term.forbidden else _DICTIONARY if term.general else ""
        yield (tidy(term.source), tidy(term.target), status)[:width]
