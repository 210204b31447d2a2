"""Writes a memory's term candidates as a glossary."""

from collections.abc import Callable
from pathlib import Path

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.extraction.candidates import extract_terms
from metamorpho_tm.formats.glossaries import write_glossary
from metamorpho_tm.memory.units import Term
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.text import files


def export_candidates(
    memory: Path,
    out: Path,
    *,
    limit: int | None = None,
    notify: Callable[[str], object] = lambda _: None,
    progress: Progress = ignore_progress,
) -> int:
    """In the format that the name `out` shows. Returns their number."""
    with TranslationMemory.open(memory) as opened:
        if files.same_file(memory, out):
            raise MetaMorphoError(f"{out} is the memory itself. Choose another name for the candidates.")
        languages = opened.store.source_language, opened.store.target_language
        # A name that shows no format is refused before the work.
        write_glossary(out, [], *languages)
        if not opened.info().analysed:
            opened.enrich(progress=progress)
        info = opened.info()
        terms = [Term(found.source, found.target) for found in extract_terms(opened.knowledge, progress)[:limit]]
    data, notices = write_glossary(out, terms, *languages)
    files.write_bytes(out, data)
    if info.analysed < info.units:
        notify(f"{memory}: only {info.analysed:,} of {info.units:,} units are analysed. `enrich` does the rest.")
    for notice in notices:
        notify(notice)
    return len(terms)
