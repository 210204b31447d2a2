"""Moves units and terms between a memory and other programs' files. An import is stored whole or not at all."""

import gzip
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Literal

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.tmx.languages import AmbiguousLanguages, Survey, choose_pair, variant_notices
from metamorpho_tm.formats.tmx.reader import Skipped, read_units, survey_languages
from metamorpho_tm.formats.tmx.writer import write_units
from metamorpho_tm.memory import imports
from metamorpho_tm.memory.database import is_vacant
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.terminology.tsv import read_glossary
from metamorpho_tm.text import files
from metamorpho_tm.text.language_codes import display_name, normalize, same_language

__all__ = [
    "AmbiguousLanguages",
    "ImportReport",
    "Preview",
    "export_tmx",
    "import_file",
    "import_terms",
    "preview_file",
    "report_of",
]

Duplicates = Literal["keep-both", "keep-stored", "replace"]
"""What an import does where the memory has the source with another translation."""

_DEFAULT_SOURCE, _DEFAULT_TARGET = "en", "hu"
_UNITS_PER_REPORT = 1000
_LINES_SHOWN = 5
_UNITS_PREVIEWED = 20
_SKIPS_LISTED = 1000


@dataclass(frozen=True, slots=True)
class ImportReport:
    source: str
    """The memory's source language."""
    target: str
    imported: int
    duplicates: int
    reasons: Mapping[str, int]
    """How many were skipped, by reason."""
    notices: tuple[str, ...] = ()
    """What had to be assumed, in sentences for the user."""
    skips: tuple[Skipped, ...] = ()
    """The first thousand units that were skipped."""
    passed_over: int = 0
    """Those of the duplicates that were left out because the memory has another translation."""
    replaced: int = 0
    """Stored units that gave way to the file's."""
    import_id: int | None = None

    @property
    def skipped(self) -> int:
        return sum(self.reasons.values())

    @property
    def read(self) -> int:
        return self.imported + self.duplicates + self.skipped


@dataclass(frozen=True, slots=True)
class Preview:
    languages: Mapping[str, int]
    """How many units have text in each."""
    units: int
    skipped: int
    first: tuple[Unit, ...]


def preview_file(file: Path, source: str, target: str, progress: Progress = ignore_progress) -> Preview:
    """Reads the whole file, so it raises whatever an import of it would."""
    survey = Survey()
    first: list[Unit] = []
    skipped = 0
    for unit in read_units(file, normalize(source), normalize(target), survey, progress):
        if isinstance(unit, Skipped):
            skipped += 1
        elif len(first) < _UNITS_PREVIEWED:
            first.append(unit)
    return Preview(dict(survey.codes()), survey.units.total(), skipped, tuple(first))


def import_file(
    memory: Path,
    file: Path,
    *,
    source: str | None = None,
    target: str | None = None,
    duplicates: Duplicates = "keep-both",
    progress: Progress = ignore_progress,
) -> ImportReport:
    """Adds the units of a TMX file, and makes the memory if there is none. `TranslationMemory.enrich` analyses them.

    The languages are those given, else the memory's, else the file's; failing that, `AmbiguousLanguages` is raised.
    What a person confirmed or edited is never replaced.
    """
    source, target = _known_languages(memory, source, target)
    if not source or not target:
        source, target = choose_pair(survey_languages(file, progress), str(file), source, target)
    imported = repeated = passed_over = replaced = spared = 0
    skips: list[Skipped] = []
    reasons: Counter[str] = Counter()
    survey = Survey()
    with _made_if_absent(memory, source, target), Store.open(memory) as store, store.writing():
        # A file's name need not be valid Unicode.
        import_id = store.begin_import(file.name.encode("utf-8", "replace").decode())
        last_id = imports.last_unit_id(store)
        for unit in read_units(file, source, target, survey, progress):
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
        notices = variant_notices(survey, str(file), source, target)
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
        )
        imports.keep_report(store, import_id, asdict(report))
    return report


def report_of(record: imports.ImportRecord) -> ImportReport:
    """The report that a past import gave."""
    kept = {"source": "", "target": "", "imported": 0, "duplicates": 0, "reasons": {}, **record.report}
    skips = tuple(Skipped(**skip) for skip in kept.pop("skips", ()))
    return ImportReport(skips=skips, notices=tuple(kept.pop("notices", ())), **kept)


def import_terms(
    memory: Path,
    file: Path,
    *,
    dictionary: bool = False,
    source: str | None = None,
    target: str | None = None,
    encoding: str | None = None,
    progress: Progress = ignore_progress,
) -> ImportReport:
    """Adds the terms of a tab-separated file, and makes the memory if there is none."""
    source, target = _known_languages(memory, source, target)
    glossary = read_glossary(file, source, target, general=dictionary, encoding=encoding, progress=progress)
    source = glossary.source or (
        _DEFAULT_TARGET if same_language(glossary.target or "", _DEFAULT_SOURCE) else _DEFAULT_SOURCE
    )
    target = glossary.target or (_DEFAULT_SOURCE if same_language(source, _DEFAULT_TARGET) else _DEFAULT_TARGET)
    notices = list(glossary.notices)
    if not glossary.source or not glossary.target:
        notices.append(
            f"{file} does not name its languages, so {memory} was made for {display_name(source)} to "
            f"{display_name(target)}. For another pair, import into a new memory with --source and --target."
        )
    for reason, lines in glossary.skipped.items():
        shown = ", ".join(map(str, lines[:_LINES_SHOWN])) + (", ..." if len(lines) > _LINES_SHOWN else "")
        notices.append(f"{file}, {'line' if len(lines) == 1 else 'lines'} {shown}: skipped, {reason}.")
    with _made_if_absent(memory, source, target), TranslationMemory.open(memory) as opened:
        info = opened.info()
        imported = opened.add_terms(glossary.terms, progress)
    reasons = {reason: len(lines) for reason, lines in glossary.skipped.items()}
    return ImportReport(info.source, info.target, imported, len(glossary.terms) - imported, reasons, tuple(notices))


def export_tmx(
    memory: Path, out: Path, *, only: Sequence[int] | None = None, progress: Progress = ignore_progress
) -> int:
    """Writes all units, or `only` these, as TMX 1.4b, gzipped if `out` ends in .gz, and returns their number."""
    with Store.open(memory) as store, store.reading():
        if files.same_file(memory, out):
            raise MetaMorphoError(f"{out} is the memory itself. Choose another name for the export.")
        ids = None if only is None else store.existing(only)
        total = store.info().units if ids is None else len(ids)
        with (
            files.writing(out) as file,
            gzip.GzipFile(out.name, "wb", fileobj=file) if out.suffix.lower() == ".gz" else nullcontext(file) as stream,
        ):
            units = _reported(store.units() if ids is None else filter(None, map(store.unit, ids)), total, progress)
            for piece in write_units(units, store.source_language, store.target_language):
                stream.write(piece)
    return total


def _reported(units: Iterable[Unit], total: int, progress: Progress) -> Iterator[Unit]:
    for done, unit in enumerate(units):
        if done % _UNITS_PER_REPORT == 0:
            progress("Writing", done, total)
        yield unit
    progress("Writing", total, total)


def _known_languages(memory: Path, source: str | None, target: str | None) -> tuple[str | None, str | None]:
    """The languages given, which must be the memory's, though they may name another region; else the memory's."""
    source, target = (normalize(code) if code else None for code in (source, target))
    if is_vacant(memory):
        return source, target
    with Store.open(memory) as store:
        held = normalize(store.source_language), normalize(store.target_language)
    source, target = source or held[0], target or held[1]
    if not same_language(source, held[0]) or not same_language(target, held[1]) or (target, source) == held:
        raise MetaMorphoError(
            f"{memory} translates {display_name(held[0])} into {display_name(held[1])}, not "
            f"{display_name(source)} into {display_name(target)}. Choose another memory."
        )
    return source, target


@contextmanager
def _made_if_absent(memory: Path, source: str, target: str) -> Iterator[None]:
    """A memory that was made for an import does not outlast the import's failure."""
    if source == target:
        raise MetaMorphoError(f"The source and the target language are both {display_name(source)}.")
    if not is_vacant(memory):
        yield
        return
    reserved = memory.exists()
    Store.create(memory, source, target).close()
    try:
        yield
    except BaseException:
        for suffix in ("-wal", "-shm"):
            memory.with_name(memory.name + suffix).unlink(missing_ok=True)
        if reserved:
            memory.write_bytes(b"")
        else:
            memory.unlink()
        raise
