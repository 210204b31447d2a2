"""Stores staged units as `Store.add` would one by one, but in a few statements.

All that can be is worked out in temporary tables before the write lock is taken.
"""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import groupby

from metamorpho_tm.memory import aligned
from metamorpho_tm.memory.imports import last_unit_id, same_shape
from metamorpho_tm.memory.staging import ALL_COLUMNS, Staged
from metamorpho_tm.memory.store import UNIT_COLUMNS, Store, load_segment
from metamorpho_tm.progress import Progress

_TABLES = (
    """CREATE TEMP TABLE staged (
        number INTEGER PRIMARY KEY, source, target, source_hash INTEGER, pair_hash INTEGER,
        source_tags DEFAULT '', target_tags DEFAULT '',
        created DEFAULT '', creator DEFAULT '', changed DEFAULT '', changer DEFAULT '',
        metadata DEFAULT '', contexts DEFAULT '[]', confirmed DEFAULT 0, aligned DEFAULT 0)""",
    # The rows whose pair stood earlier in the file.
    "CREATE TEMP TABLE echoes (number INTEGER PRIMARY KEY)",
    # The rows whose pair the memory has.
    "CREATE TEMP TABLE twins (number INTEGER PRIMARY KEY, unit INTEGER)",
    # The rows that give way to another translation in the memory.
    "CREATE TEMP TABLE passed (number INTEGER PRIMARY KEY)",
)
_FIND_ECHOES = """
    INSERT INTO echoes SELECT number FROM (
        SELECT number, row_number() OVER (
            PARTITION BY pair_hash, source, target, source_tags, target_tags ORDER BY number) AS turn
        FROM staged WHERE pair_hash IN (SELECT pair_hash FROM staged GROUP BY 1 HAVING count(*) > 1)
    ) WHERE turn > 1"""
_SAME_SOURCE = "staged CROSS JOIN units ON units.source_hash = staged.source_hash AND units.source = staged.source"
_FIND_TWINS = f"""
    INSERT OR IGNORE INTO twins SELECT number, id FROM {_SAME_SOURCE} AND units.target = staged.target
    AND units.source_tags = staged.source_tags AND units.target_tags = staged.target_tags WHERE {{}}"""
_FIND_PASSED = f"""
    INSERT INTO passed SELECT number FROM {_SAME_SOURCE}
    WHERE {{}} AND number NOT IN (SELECT number FROM twins)
    AND (units.source_tags = staged.source_tags OR same_shape(units.source_tags, staged.source_tags))
    GROUP BY number HAVING NOT max(units.target = staged.target AND same_tags(units.target_tags, staged.target_tags))"""
_TAKEN = "number NOT IN passed"
_MARKED = f"json_set(coalesce(nullif(metadata, ''), '{{}}'), '$.{aligned.KEY}', json_array(:import))"
_ADD_UNITS = f"""
    INSERT INTO units ({UNIT_COLUMNS}, source_hash, import_id)
    SELECT {UNIT_COLUMNS.replace("metadata", f"CASE WHEN aligned THEN {_MARKED} ELSE metadata END")},
        source_hash, :import
    FROM staged WHERE {_TAKEN} AND number NOT IN echoes AND number NOT IN (SELECT number FROM twins) ORDER BY number"""
_RESOLVED = "twins CROSS JOIN staged USING (number)"
_CACHE_KIB = 128 * 1024


@dataclass(frozen=True, slots=True)
class Merged:
    import_id: int
    imported: int
    repeated: int
    passed_over: int


@contextmanager
def merging(store: Store, staged: Staged, name: str, progress: Progress, *, keep_stored: bool) -> Iterator[Merged]:
    """Stores the units as one import. The block is the rest of its transaction. A connection can do this once.

    With `keep_stored`, a unit is passed over if the memory has its source only with other translations.
    """
    connection = store.db.conn
    connection.create_function("same_shape", 2, same_shape, deterministic=True)
    connection.create_function("same_tags", 2, _same_tags, deterministic=True)
    with store.reading():
        # The index by source is written all over, and is slow unless it fits in the cache.
        connection.execute(f"PRAGMA cache_size = -{_CACHE_KIB}")
        _load(store, staged, progress)
    with store.reading():
        last_id, changes = last_unit_id(store), _count_changes(store)
        if last_id:
            _compare(store, "1", keep_stored)
    progress("Storing", staged.count, staged.count)
    with store.writing():
        if _count_changes(store) != changes:
            _compare(store, "1", keep_stored)
        elif last_unit_id(store) != last_id:
            _compare(store, f"staged.source_hash IN (SELECT source_hash FROM units WHERE id > {last_id})", keep_stored)
        import_id = store.begin_import(name)
        imported = _store(store, import_id)
        (passed_over,) = connection.execute("SELECT count(*) FROM passed").fetchone()
        yield Merged(import_id, imported, staged.count - imported - passed_over, passed_over)


def _load(store: Store, staged: Staged, progress: Progress) -> None:
    connection, done = store.db.conn, 0
    for table in _TABLES:
        connection.execute(table)
    for batch in staged.batches():
        progress("Storing", done, staged.count)
        for width, rows in groupby(batch, len):
            columns, places = ", ".join(ALL_COLUMNS[:width]), ", ".join("?" * width)
            connection.executemany(f"INSERT INTO staged ({columns}) VALUES ({places})", rows)
        done += len(batch)
    connection.execute(_FIND_ECHOES)


def _compare(store: Store, condition: str, keep_stored: bool) -> None:
    """Looks these rows up in the memory as it is now."""
    run = store.db.conn.execute
    for table in ("twins", "passed"):
        run(f"DELETE FROM {table} WHERE EXISTS (SELECT 1 FROM staged WHERE number = {table}.number AND {condition})")
    run(_FIND_TWINS.format(condition))
    if keep_stored:
        run(_FIND_PASSED.format(condition))


def _store(store: Store, import_id: int) -> int:
    """Returns the number of new units."""

    def run(statement: str) -> int:
        return store.db.conn.execute(statement, {"import": import_id}).rowcount

    imported = run(_ADD_UNITS)
    run(_FIND_TWINS.format("number IN echoes"))
    for is_aligned, condition in (
        (True, "aligned AND number NOT IN echoes"),
        (False, f"""NOT aligned AND instr(units.metadata, '"{aligned.KEY}":[')"""),
    ):
        query = f"SELECT DISTINCT unit FROM {_RESOLVED} CROSS JOIN units ON id = unit WHERE {condition} ORDER BY 1"
        for (unit_id,) in store.db.conn.execute(query):
            aligned.note_repeat(store.db, unit_id, import_id, is_aligned)
    # These no longer rest on a confirmation alone, so `withdraw` must leave them.
    run("UPDATE units SET import_id = :import WHERE import_id IS NULL AND id IN (SELECT unit FROM twins)")
    run(f"INSERT OR IGNORE INTO repeats SELECT unit, :import, contexts FROM {_RESOLVED}")
    run(_FIND_TWINS.format("contexts != '[]' AND number NOT IN (SELECT number FROM twins)"))
    # Not by `json_each`, which cuts a text at a null character.
    store.db.conn.executemany(
        "INSERT OR IGNORE INTO contexts VALUES (?, ?, ?, ?)",
        (
            (unit_id, before, after, import_id)
            for unit_id, contexts in store.db.conn.execute(
                f"SELECT unit, contexts FROM {_RESOLVED} WHERE contexts != '[]'"
            )
            for before, after in json.loads(contexts)
        ),
    )
    return imported


def _count_changes(store: Store) -> int:
    """Grows whenever a unit is removed or put back."""
    query = "SELECT coalesce(max(seq), 0) FROM main.sqlite_sequence WHERE name = 'unit_changes'"
    return int(store.db.execute(query).fetchone()[0])


def _same_tags(first: str, second: str) -> bool:
    return load_segment("", first) == load_segment("", second)
