"""Import and export as programs use them. `exchange` has the further choices that the workbench needs."""

from collections.abc import Callable
from pathlib import Path
from typing import get_args

from metamorpho_tm import exchange
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.exchange import Duplicates, ImportReport
from metamorpho_tm.progress import Progress, ignore_progress


def import_memory(
    memory: str | Path,
    file: str | Path,
    *,
    source: str | None = None,
    target: str | None = None,
    duplicates: Duplicates = "keep-both",
    progress: Progress = ignore_progress,
) -> ImportReport:
    """Adds the units of a TMX file or of another memory, and makes the memory if there is none.

    They are searchable at once. `TranslationMemory.enrich` analyses them.
    """
    if duplicates not in get_args(Duplicates):
        raise MetaMorphoError(f"{duplicates!r} is no choice for duplicates. Use {', '.join(get_args(Duplicates))}.")
    return exchange.import_file(
        Path(memory), Path(file), source=source, target=target, duplicates=duplicates, progress=progress
    )


def export_memory(
    memory: str | Path,
    out: str | Path,
    *,
    notify: Callable[[str], object] | None = None,
    progress: Progress = ignore_progress,
) -> int:
    """Writes the units as TMX 1.4b, and returns their number. `notify` is told of what the format cannot hold."""
    return exchange.export_tmx(Path(memory), Path(out), notify=notify, progress=progress)


def import_terms(
    memory: str | Path,
    file: str | Path,
    *,
    source: str | None = None,
    target: str | None = None,
    dictionary: bool = False,
    progress: Progress = ignore_progress,
) -> ImportReport:
    """Adds the terms of a glossary or a TBX file, and makes the memory if there is none."""
    return exchange.import_terms(
        Path(memory), Path(file), source=source, target=target, dictionary=dictionary, progress=progress
    )


def export_terms(
    memory: str | Path,
    out: str | Path,
    *,
    dictionary: bool = True,
    notify: Callable[[str], object] | None = None,
    progress: Progress = ignore_progress,
) -> int:
    """Writes the terms in the format that the name `out` shows, and returns their number."""
    return exchange.export_terms(Path(memory), Path(out), dictionary=dictionary, notify=notify, progress=progress)
