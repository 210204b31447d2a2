"""Checks a memory, and throws away what is derived from its units so that it is made again."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from metamorpho_tm.matching.surface.stored import damaged_blocks, save_blocks
from metamorpho_tm.memory.backups import structure_faults
from metamorpho_tm.memory.encoded import discard_vectors
from metamorpho_tm.memory.failures import DamagedFileError, way_back
from metamorpho_tm.memory.store import Store, text_hash
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.snapshots import snapshot_path

_DERIVED_BY_UNIT = ("noun_phrases", "skeletons", "alignments", "analyses")
_DERIVED = (*_DERIVED_BY_UNIT, "index_data")
_BATCH_UNITS = 2000
_TOKEN_BYTES = 4
_WORDS_HAVE_GAPS = "SELECT count(*) != coalesce(max(id), 0) FROM words"


@dataclass(frozen=True)
class Fault:
    check: str
    message: str
    derived: bool
    """Whether rebuilding mends it."""


@dataclass(frozen=True)
class Verdict:
    memory: Path
    faults: tuple[Fault, ...]
    units: int = 0
    waiting: int = 0
    """Units that are not analysed yet, which is no fault."""

    def summary(self) -> str:
        if not self.faults:
            waiting = f" Waiting for analysis: {self.waiting:,}." if self.waiting else ""
            return f"{self.memory} is sound. Units: {self.units:,}.{waiting}"
        if all(fault.derived for fault in self.faults):
            remedy = " Only derived data is affected, and rebuilding mends it."
        else:
            remedy = way_back(self.memory) or " It has no backup. Export it as TMX to keep what can be read."
        return "\n".join([f"{self.memory} has faults.{remedy}", *(fault.message for fault in self.faults)])


def verify(memory: Path, progress: Progress = ignore_progress) -> Verdict:
    """Looks at one moment of the memory, which others may be writing."""
    try:
        with Store.open(memory) as store, store.reading():
            if damage := structure_faults(store.db.conn, "integrity_check", progress):
                return Verdict(memory, tuple(Fault("integrity", each, derived=False) for each in damage))
            info = store.info()
            faults = (*_orphans(store), *_derived_faults(store, info.units, progress))
            return Verdict(memory, faults, info.units, info.units - info.analysed)
    except DamagedFileError as error:
        return Verdict(memory, (Fault("integrity", f"SQLite cannot read it: {error.__cause__}.", derived=False),))


def discard_derived(memory: Path, progress: Progress = ignore_progress) -> None:
    """Indexes the units anew, and leaves them waiting for `enrich`. Each step is short, so others can write."""
    with Store.open(memory) as store:
        run = store.db.execute
        with store.reading():
            if structure_faults(store.db.conn, "quick_check", progress):
                raise DamagedFileError(f"{memory} is damaged, and rebuilding cannot mend that.{way_back(memory)}")
            wrong = list(_wrong_hashes(store, 0, progress))
            with suppress(OSError):
                snapshot_path(store).unlink()
        for table in reversed(_DERIVED_BY_UNIT):
            _empty(store, table, progress)
        with store.writing():
            store.db.conn.executemany("UPDATE units SET source_hash = ? WHERE id = ? AND source = ?", wrong)
            run("DELETE FROM index_data")
            run("DELETE FROM index_blocks")
            discard_vectors(store)
            # Open connections remember the words by their ids, so a sound table stays.
            if run(_WORDS_HAVE_GAPS).fetchone()[0]:
                run("DELETE FROM analyses")
                run("DELETE FROM words")
        save_blocks(store, progress)


def _empty(store: Store, table: str, progress: Progress) -> None:
    with store.reading():
        (last,) = store.db.execute(f"SELECT coalesce(max(unit), 0) FROM {table}").fetchone()
    batch = f"SELECT unit FROM {table} WHERE unit <= ? ORDER BY unit LIMIT {_BATCH_UNITS}"
    deleted = True
    while deleted:
        progress("Discarding", 0, 0)
        with store.writing():
            deleted = store.db.execute(f"DELETE FROM {table} WHERE unit IN ({batch})", [last]).rowcount > 0


def _orphans(store: Store) -> Iterator[Fault]:
    counts = Counter((row[0], row[2]) for row in store.db.execute("PRAGMA foreign_key_check"))
    for (table, parent), count in counts.items():
        yield Fault("foreign_keys", f"Rows of {table} without their row of {parent}: {count:,}.", table in _DERIVED)


def _derived_faults(store: Store, units: int, progress: Progress) -> Iterator[Fault]:
    def count(query: str) -> int:
        return int(store.db.execute(query).fetchone()[0])

    checks = (
        ("hashes", "Units that an exact look-up would miss", sum(1 for _ in _wrong_hashes(store, units, progress))),
        ("words", "Word lists with gaps", count(_WORDS_HAVE_GAPS)),
        ("analyses", "Units with a damaged analysis or alignment", _count_damaged_analyses(store, units, progress)),
        (
            "noun_phrases",
            "Noun phrases that lie outside their unit",
            count(
                "SELECT count(*) FROM noun_phrases JOIN analyses USING (unit) WHERE min(source_start, target_start) < 0"
                f" OR source_end NOT BETWEEN source_start AND length(source) / {_TOKEN_BYTES}"
                f" OR target_end NOT BETWEEN target_start AND length(target) / {_TOKEN_BYTES}"
            ),
        ),
        (
            "skeletons",
            "Damaged skeletons",
            count("SELECT count(*) FROM skeletons WHERE NOT (json_valid(source) AND json_valid(target))"),
        ),
        ("index", "Damaged blocks of the index", len(damaged_blocks(store))),
    )
    yield from (Fault(name, f"{text}: {found:,}.", derived=True) for name, text, found in checks if found)


def _wrong_hashes(store: Store, units: int, progress: Progress) -> Iterator[tuple[int, int, str]]:
    for done, (unit, source, stored) in enumerate(store.db.execute("SELECT id, source, source_hash FROM units")):
        if not done % _BATCH_UNITS:
            progress("Checking units", done, units)
        if (right := text_hash(source)) != stored:
            yield right, unit, source


def _count_damaged_analyses(store: Store, units: int, progress: Progress) -> int:
    (words,) = store.db.execute("SELECT coalesce(max(id), 0) FROM words").fetchone()
    rows = store.db.execute(
        "SELECT source, target, coalesce(links, x'') FROM analyses LEFT JOIN alignments USING (unit)"
    )
    damaged = 0
    for done, row in enumerate(rows):
        if not done % _BATCH_UNITS:
            progress("Checking analyses", done, units)
        damaged += not _is_sound(*row, words=words)
    return damaged


def _is_sound(source: bytes, target: bytes, links: bytes, *, words: int) -> bool:
    if not all(isinstance(blob, bytes) and not len(blob) % _TOKEN_BYTES for blob in (source, target, links)):
        return False
    rows = (np.frombuffer(source + target, "<u4") >> 1).tolist()
    places = np.frombuffer(links, "<u2").tolist()
    return (
        min(rows, default=1) >= 1
        and max(rows, default=0) <= words
        and max(places[0::2], default=-1) < len(source) // _TOKEN_BYTES
        and max(places[1::2], default=-1) < len(target) // _TOKEN_BYTES
    )
