"""Imports the units of other programs' memories and of bilingual documents."""

from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Literal

from metamorpho_tm.errors import Cancelled, MetaMorphoError
from metamorpho_tm.exchange.destination import known_languages, made_if_absent
from metamorpho_tm.exchange.reports import PREVIEWED, ImportReport, Preview
from metamorpho_tm.formats.memories import open_memory
from metamorpho_tm.formats.memories.pairs import Request
from metamorpho_tm.formats.tables.choices import AUTOMATIC, Choices, Findings
from metamorpho_tm.formats.tmx.languages import Survey, choose_pair, variant_notices
from metamorpho_tm.formats.tmx.reader import Skipped
from metamorpho_tm.matching.surface.stored import save_blocks
from metamorpho_tm.memory import imports
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.text.language_codes import normalize

Duplicates = Literal["keep-both", "keep-stored", "replace"]
"""What an import does where the memory has the source with another translation."""

_SKIPS_LISTED = 1000


def preview_file(
    file: Path,
    source: str,
    target: str,
    progress: Progress = ignore_progress,
    *,
    choices: Choices = AUTOMATIC,
    findings: Findings | None = None,
) -> Preview[Unit]:
    """Reads the whole file, so it raises whatever an import of it would. `findings` is filled in even then."""
    source, target = normalize(source), normalize(target)
    survey, findings = Survey(), findings or Findings()
    first: list[Unit] = []
    skipped = 0
    for unit in open_memory(Request(file, source, target, choices, findings, progress)).units(source, target, survey):
        if isinstance(unit, Skipped):
            skipped += 1
        elif len(first) < PREVIEWED:
            first.append(unit)
    return Preview(dict(survey.codes()), survey.units.total(), skipped, tuple(first), findings)


def import_file(
    memory: Path,
    file: Path,
    *,
    source: str | None = None,
    target: str | None = None,
    duplicates: Duplicates = "keep-both",
    choices: Choices = AUTOMATIC,
    progress: Progress = ignore_progress,
) -> ImportReport:
    """Adds the units of a file, and makes the memory if there is none. `TranslationMemory.enrich` analyses them.

    The languages are those given, else the memory's, else the file's; failing that, `AmbiguousLanguages` is raised.
    What a person confirmed or edited is never replaced.
    """
    source, target = known_languages(memory, source, target)
    findings = Findings()
    opened = open_memory(Request(file, source, target, choices, findings, progress))
    if not source or not target:
        found, unguided = opened.survey(), not source and not target
        source, target = choose_pair(found, str(file), source, target)
        if unguided and not found.declared:
            findings.notices.append(f"{file} names no source language, so {source}, which comes first, was taken.")
    imported = repeated = passed_over = replaced = spared = 0
    skips: list[Skipped] = []
    reasons: Counter[str] = Counter()
    survey = Survey()
    with made_if_absent(memory, source, target), Store.open(memory) as store, store.writing():
        # A file's name need not be valid Unicode.
        import_id = store.begin_import(file.name.encode("utf-8", "replace").decode())
        last_id = imports.last_unit_id(store)
        for unit in opened.units(source, target, survey):
            if isinstance(unit, Skipped):
                reasons[unit.reason] += 1
                if len(skips) < _SKIPS_LISTED:
                    skips.append(unit)
            elif duplicates == "keep-stored" and imports.conflicts(store, unit, last_id):
                passed_over += 1
            elif store.add(unit, import_id)[1]:
                imported += 1
            else:
                repeated += 1
        if duplicates == "replace":
            replaced, spared = imports.replace_rivals(store, import_id)
        notices = (*findings.notices, *variant_notices(survey, str(file), source, target))
        if spared:
            notices += (f"{file}: what a person confirmed or edited was not replaced. Units kept so: {spared:,}.",)
        report = ImportReport(
            store.source_language,
            store.target_language,
            imported,
            repeated + passed_over,
            dict(reasons),
            notices,
            tuple(skips),
            passed_over,
            replaced,
            import_id,
            tuple(findings.doubts),
        )
        imports.keep_report(store, import_id, asdict(report))
    _index(memory, progress)
    return report


def import_units(
    memory: Path, name: str, units: Iterable[Unit], progress: Progress = ignore_progress, *, replaces: int | None = None
) -> ImportReport:
    """Adds units that come from no file, as one import that is listed under `name`.

    The import that it `replaces` is undone afterwards, so the units that both bring keep their analysis.
    """
    with Store.open(memory) as store, store.writing():
        import_id = store.begin_import(name)
        new = Counter(store.add(unit, import_id)[1] for unit in units)
        if replaces is not None:
            imports.undo_import(store, replaces, progress)
        imported = new[True] if replaces is None else imports.count_own(store, import_id)
        languages = store.source_language, store.target_language
        report = ImportReport(*languages, imported, new.total() - imported, {}, import_id=import_id)
        imports.keep_report(store, import_id, asdict(report))
    _index(memory, progress)
    return report


def _index(memory: Path, progress: Progress) -> None:
    # The import is whole. If this is cancelled or fails, the index is made when it is first needed.
    with suppress(Cancelled, MetaMorphoError), Store.open(memory) as store:
        save_blocks(store, progress)
