"""Imports the units of other programs' memories and of bilingual documents."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import asdict, replace
from itertools import count
from pathlib import Path
from typing import Literal

from metamorpho_tm.errors import Cancelled, MetaMorphoError
from metamorpho_tm.exchange.destination import known_languages, made_if_absent
from metamorpho_tm.exchange.reading import Reading, read_file, within_limits
from metamorpho_tm.exchange.reports import PREVIEWED, ImportReport, Preview
from metamorpho_tm.formats.memories import open_memory
from metamorpho_tm.formats.memories.pairs import Request
from metamorpho_tm.formats.tables.choices import AUTOMATIC, Choices, Findings
from metamorpho_tm.formats.tmx.languages import Survey, variant_notices
from metamorpho_tm.formats.tmx.reader import Skipped
from metamorpho_tm.matching.surface.stored import save_blocks
from metamorpho_tm.memory import imports
from metamorpho_tm.memory.staging import Staged
from metamorpho_tm.memory.staging_merge import Merged, merging
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.text.language_codes import normalize

Duplicates = Literal["keep-both", "keep-stored", "replace"]
"""What an import does where the memory has the source with another translation."""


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
    opened = open_memory(Request(file, source, target, choices, findings, progress))
    for unit in map(within_limits, opened.units(source, target, survey), count(1)):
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
    with read_file(Request(file, source, target, choices, findings, progress), memory) as reading:
        source, target = reading.source, reading.target
        notices = (*findings.notices, *variant_notices(reading.survey, str(file), source, target))
        # A file's name need not be valid Unicode.
        name = file.name.encode("utf-8", "replace").decode()
        with (
            made_if_absent(memory, source, target),
            Store.open(memory) as store,
            merging(store, reading.staged, name, progress, keep_stored=duplicates == "keep-stored") as merged,
        ):
            replaced, spared = imports.replace_rivals(store, merged.import_id) if duplicates == "replace" else (0, 0)
            if spared:
                notices += (f"{file}: what a person confirmed or edited was not replaced. Units kept so: {spared:,}.",)
            report = replace(
                _report(store, reading, merged), notices=notices, replaced=replaced, doubts=tuple(findings.doubts)
            )
            imports.keep_report(store, merged.import_id, asdict(report))
    _index(memory, progress)
    return report


def import_units(
    memory: Path, name: str, units: Iterable[Unit], progress: Progress = ignore_progress, *, replaces: int | None = None
) -> ImportReport:
    """Adds units that come from no file, as one import that is listed under `name`.

    The import that it `replaces` is undone afterwards, so the units that both bring keep their analysis.
    """
    with Store.open(memory) as store, Staged() as staged:
        reading = Reading(store.source_language, store.target_language, staged)
        reading.take(units)
        with merging(store, staged, name, progress, keep_stored=False) as merged:
            report = _report(store, reading, merged)
            if replaces is not None:
                imports.undo_import(store, replaces, progress)
                imported = imports.count_own(store, merged.import_id)
                report = replace(report, imported=imported, duplicates=staged.count - imported)
            imports.keep_report(store, merged.import_id, asdict(report))
    _index(memory, progress)
    return report


def undo_import(memory: Path, import_id: int, progress: Progress = ignore_progress) -> imports.UndoReport:
    """Takes an import back, and the stored index with it."""
    with Store.open(memory) as store:
        report = imports.undo_import(store, import_id, progress)
    _index(memory, progress)
    return report


def _report(store: Store, reading: Reading, merged: Merged) -> ImportReport:
    return ImportReport(
        store.source_language,
        store.target_language,
        merged.imported,
        merged.repeated + merged.passed_over,
        dict(reading.reasons),
        skips=tuple(reading.skips),
        passed_over=merged.passed_over,
        import_id=merged.import_id,
    )


def _index(memory: Path, progress: Progress) -> None:
    # The change is whole. If this is cancelled or fails, the index is made when it is first needed.
    with suppress(Cancelled, MetaMorphoError), Store.open(memory) as store:
        save_blocks(store, progress)
