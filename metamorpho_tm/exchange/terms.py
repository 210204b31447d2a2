"""Imports and exports a memory's terms."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.exchange.destination import known_languages, made_if_absent
from metamorpho_tm.exchange.reports import PREVIEWED, ImportReport, Preview
from metamorpho_tm.formats.glossaries import read_glossary, write_glossary
from metamorpho_tm.formats.tables.choices import AUTOMATIC, Choices, Findings
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import Term
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.text import files
from metamorpho_tm.text.language_codes import display_name, normalize, same_language

_DEFAULT_SOURCE, _DEFAULT_TARGET = "en", "hu"
_LINES_SHOWN = 5
_PLURALS = {"line": "lines", "row": "rows", "entry": "entries"}


def preview_terms(
    file: Path,
    source: str,
    target: str,
    progress: Progress = ignore_progress,
    *,
    choices: Choices = AUTOMATIC,
    findings: Findings | None = None,
) -> Preview[Term]:
    glossary = read_glossary(
        file, normalize(source), normalize(target), choices=choices, findings=findings, progress=progress
    )
    skipped = sum(map(len, glossary.skipped.values()))
    return Preview({}, len(glossary.terms) + skipped, skipped, tuple(glossary.terms[:PREVIEWED]), glossary.findings)


def import_terms(
    memory: Path,
    file: Path,
    *,
    dictionary: bool = False,
    source: str | None = None,
    target: str | None = None,
    choices: Choices = AUTOMATIC,
    progress: Progress = ignore_progress,
) -> ImportReport:
    """Adds the terms of a glossary or a TBX file, and makes the memory if there is none."""
    source, target = known_languages(memory, source, target)
    glossary = read_glossary(file, source, target, choices=choices, progress=progress)
    source = glossary.source or (
        _DEFAULT_TARGET if same_language(glossary.target or "", _DEFAULT_SOURCE) else _DEFAULT_SOURCE
    )
    target = glossary.target or (_DEFAULT_SOURCE if same_language(source, _DEFAULT_TARGET) else _DEFAULT_TARGET)
    notices = list(glossary.findings.notices)
    if not glossary.source or not glossary.target:
        notices.append(
            f"{file} does not name its languages, so {memory} was made for {display_name(source)} to "
            f"{display_name(target)}. For another pair, import into a new memory with --source and --target."
        )
    for reason, lines in glossary.skipped.items():
        shown = ", ".join(map(str, lines[:_LINES_SHOWN])) + (", ..." if len(lines) > _LINES_SHOWN else "")
        place = glossary.place if len(lines) == 1 else _PLURALS[glossary.place]
        notices.append(f"{file}, {place} {shown}: skipped, {reason}.")
    terms = [replace(term, general=not term.forbidden) for term in glossary.terms] if dictionary else glossary.terms
    with made_if_absent(memory, source, target), TranslationMemory.open(memory) as opened:
        info = opened.info()
        imported = opened.add_terms(terms, progress=progress)
    reasons = {reason: len(lines) for reason, lines in glossary.skipped.items()}
    repeated, doubts = len(terms) - imported, tuple(glossary.findings.doubts)
    return ImportReport(info.source, info.target, imported, repeated, reasons, tuple(notices), doubts=doubts)


def export_terms(
    memory: Path,
    out: Path,
    *,
    dictionary: bool = True,
    notify: Callable[[str], object] | None = None,
    progress: Progress = ignore_progress,
) -> int:
    """Writes the terms in the format that the name `out` shows, and returns their number."""
    with Store.open(memory) as store, store.reading():
        if files.same_file(memory, out):
            raise MetaMorphoError(f"{out} is the memory itself. Choose another name for the export.")
        terms = [term for term in store.terms() if dictionary or not term.general]
        languages = store.source_language, store.target_language
    progress("Writing", 0, 0)
    data, notices = write_glossary(out, terms, *languages)
    progress("Writing", len(terms), len(terms))
    files.write_bytes(out, data)
    if notify:
        for notice in notices:
            notify(notice)
    return len(terms)
