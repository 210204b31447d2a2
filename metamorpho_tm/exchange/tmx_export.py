"""Writes a memory as TMX."""

import gzip
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import NamedTuple

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.tmx.writer import write_units
from metamorpho_tm.formats.xml_text import ILLEGAL
from metamorpho_tm.memory.browsing import Listing, Search, found_units
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.text import files

_UNITS_PER_REPORT = 1000
_UNITS_NAMED = 20
_EXCERPT_LENGTH = 60


class Found(NamedTuple):
    """The units behind all that a search of the browser finds."""

    listing: Listing
    search: Search


def export_tmx(
    memory: Path,
    out: Path,
    *,
    only: Sequence[int] | Found | None = None,
    notify: Callable[[str], object] | None = None,
    progress: Progress = ignore_progress,
) -> int:
    """Writes all units, or `only` these, as TMX 1.4b, gzipped if `out` ends in .gz, and returns their number.

    `notify` is told of the units with a character that XML cannot hold.
    """
    with Store.open(memory) as store, store.reading():
        if files.same_file(memory, out):
            raise MetaMorphoError(f"{out} is the memory itself. Choose another name for the export.")
        if only is None or isinstance(only, Found):
            total, units = found_units(store, *(only or Found("units", Search())))
        else:
            ids = store.existing(only)
            total, units = len(ids), filter(None, map(store.unit, ids))
        units = _reported(units, total, progress)
        notices = write_tmx(units, out, store.source_language, store.target_language)
    if notify:
        for notice in notices:
            notify(notice)
    return total


def write_tmx(units: Iterable[Unit], out: Path, source: str, target: str) -> list[str]:
    """Returns notices of the units with a character that XML cannot hold."""
    notices: list[str] = []
    odd = 0

    def note(notice: str) -> None:
        nonlocal odd
        odd += 1
        if odd <= _UNITS_NAMED:
            notices.append(f"{out}: {notice}")

    with (
        files.writing(out) as file,
        gzip.GzipFile(out.name, "wb", fileobj=file) if out.suffix.lower() == ".gz" else nullcontext(file) as stream,
    ):
        for piece in write_units(_watched(units, note), source, target):
            stream.write(piece)
    if odd > _UNITS_NAMED:
        notices.append(f"{out}: more units with such characters: {odd - _UNITS_NAMED:,}.")
    return notices


def _watched(units: Iterable[Unit], note: Callable[[str], None]) -> Iterator[Unit]:
    for number, unit in enumerate(units, 1):
        for side, segment in (("source", unit.source), ("target", unit.target)):
            if found := ILLEGAL.findall(segment.text):
                characters = ", ".join(f"U+{ord(each):04X}" for each in dict.fromkeys(found))
                excerpt = " ".join(ILLEGAL.sub("", unit.source.text).split())[:_EXCERPT_LENGTH]
                note(
                    f"unit {unit.id or number} (“{excerpt}”) has {characters} in its {side}, which XML cannot hold. "
                    "It was written as a placeholder."
                )
        yield unit


def _reported(units: Iterable[Unit], total: int, progress: Progress) -> Iterator[Unit]:
    for done, unit in enumerate(units):
        if done % _UNITS_PER_REPORT == 0:
            progress("Writing", done, total)
        yield unit
    progress("Writing", total, total)
