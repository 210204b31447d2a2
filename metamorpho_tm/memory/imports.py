"""What each import brought and replaced, and how one is taken back."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.memory.store import Store, load_segment, shape
from metamorpho_tm.progress import Progress, ignore_progress

BY_A_PERSON = "(confirmed OR id IN (SELECT unit FROM corrections))"
"""A condition on `units`. An edited unit counts as confirmed."""
BROUGHT = "(SELECT id FROM units WHERE import_id = :import UNION SELECT unit FROM repeats WHERE import_id = :import)"
"""The ids of the units that stood in an import's file."""

_BATCH_UNITS = 1000


@dataclass(frozen=True, slots=True)
class ImportRecord:
    id: int
    file: str
    date: str
    report: Mapping[str, Any]


@dataclass(frozen=True, slots=True)
class UndoReport:
    removed: int
    kept: int
    """A person confirmed or edited them, or another import brought them too."""
    restored: int


def list_imports(store: Store) -> list[ImportRecord]:
    """The latest first."""
    with store.reading():
        rows = store.db.execute("SELECT id, file, date, report FROM imports ORDER BY id DESC").fetchall()
    return [ImportRecord(key, file, date, json.loads(report)) for key, file, date, report in rows]


def keep_report(store: Store, import_id: int, report: Mapping[str, Any]) -> None:
    store.db.execute("UPDATE imports SET report = ? WHERE id = ?", (json.dumps(report), import_id))


def count_own(store: Store, import_id: int) -> int:
    """The units that no earlier import brought."""
    return int(store.db.execute("SELECT count(*) FROM units WHERE import_id = ?", [import_id]).fetchone()[0])


def last_unit_id(store: Store) -> int:
    return int(store.db.execute("SELECT coalesce(max(id), 0) FROM units").fetchone()[0])


def replace_rivals(store: Store, import_id: int) -> tuple[int, int]:
    """Puts aside the other translations of the import's sources. Call it inside `writing`.

    Returns their number, and the number of those that stay because they are a person's work.
    """
    run, values = store.db.conn.execute, {"import": import_id}
    store.db.conn.create_function("same_shape", 2, same_shape, deterministic=True)
    run(
        f"CREATE TEMP TABLE rivals AS SELECT id, {BY_A_PERSON} AS personal FROM units AS old "
        f"WHERE import_id IS NOT :import AND id NOT IN (SELECT unit FROM repeats WHERE import_id = :import) "
        "AND EXISTS (SELECT 1 FROM units AS new WHERE new.source_hash = old.source_hash AND new.source = old.source "
        "AND (new.import_id = :import OR EXISTS (SELECT 1 FROM repeats WHERE unit = new.id AND import_id = :import)) "
        "AND (old.source_tags = new.source_tags OR same_shape(old.source_tags, new.source_tags)))",
        values,
    )
    doomed = "id IN (SELECT id FROM rivals WHERE NOT personal)"
    content = ", ".join(f"'{column.name}', {column.name}" for column in store.db.table("units").columns)
    run(
        f"INSERT INTO replaced SELECT id, :import, import_id, source_hash, json_object({content}), "
        "(SELECT json_group_array(json_array(before, after, contexts.import_id)) FROM contexts WHERE unit = units.id) "
        f"FROM units WHERE {doomed}",
        values,
    )
    replaced = run(f"DELETE FROM units WHERE {doomed}").rowcount
    (spared,) = run("SELECT count(*) FROM rivals WHERE personal").fetchone()
    run("DROP TABLE rivals")
    return replaced, spared


def same_shape(first: str, second: str) -> bool:
    """Of two segments' tags, as they are stored."""
    return shape(load_segment("", first)) == shape(load_segment("", second))


def undo_import(store: Store, import_id: int, progress: Progress = ignore_progress) -> UndoReport:
    """All or nothing. The units that come back wait for their analysis."""

    def run(statement: str) -> int:
        return store.db.execute(statement, {"import": import_id}).rowcount

    with store.writing():
        if not store.db.execute("SELECT 1 FROM imports WHERE id = ?", [import_id]).fetchone():
            raise MetaMorphoError("This import has been undone already.")
        run("DELETE FROM repeats WHERE import_id = :import")
        run("DELETE FROM contexts WHERE import_id = :import")
        kept = run(_hand_over("units", "units.id"))
        # `edited` also marks what came from a colleague's import.
        kept += run(f"UPDATE units SET import_id = NULL WHERE import_id = :import AND (edited OR {BY_A_PERSON})")
        removed = _remove_units(store, import_id, progress)
        # What a later import would have replaced stays aside, until that one is undone too.
        later = "FROM replaced AS later WHERE later.source_hash = replaced.source_hash AND later.replaced_by > :import"
        run(
            f"UPDATE replaced SET replaced_by = (SELECT min(later.replaced_by) {later}) "
            f"WHERE replaced_by = :import AND EXISTS (SELECT 1 {later})"
        )
        run(_hand_over("replaced", "replaced.unit"))
        run("DELETE FROM replaced WHERE import_id = :import")
        restored = _restore_units(store, import_id, progress)
        run("DELETE FROM replaced WHERE replaced_by = :import")
        run("DELETE FROM imports WHERE id = :import")
        # A context that two imports brought was filed under the first.
        store.db.execute(
            "INSERT OR IGNORE INTO contexts "
            "SELECT unit, json_extract(value, '$[0]'), json_extract(value, '$[1]'), import_id "
            "FROM repeats, json_each(contexts) WHERE unit IN (SELECT id FROM units)"
        )
    return UndoReport(removed, kept, restored)


def _hand_over(table: str, unit_id: str) -> str:
    """The statement that files the import's units under the next import that brought them."""
    others = f"FROM repeats WHERE repeats.unit = {unit_id}"
    return (
        f"UPDATE {table} SET import_id = (SELECT min(repeats.import_id) {others}) "
        f"WHERE import_id = :import AND EXISTS (SELECT 1 {others})"
    )


def _remove_units(store: Store, import_id: int, progress: Progress) -> int:
    query = "SELECT count(*), min(id), max(id) FROM units WHERE import_id = ?"
    total, first, last = store.db.execute(query, [import_id]).fetchone()
    done = 0
    for start in range(first, last + 1, _BATCH_UNITS) if total else ():
        progress("Removing", done, total)
        done += store.db.execute(
            "DELETE FROM units WHERE id >= ? AND id < ? AND import_id = ?", (start, start + _BATCH_UNITS, import_id)
        ).rowcount
    return done


def _restore_units(store: Store, import_id: int, progress: Progress) -> int:
    execute = store.db.execute
    total: int = execute("SELECT count(*) FROM replaced WHERE replaced_by = ?", [import_id]).fetchone()[0]
    rows = execute("SELECT import_id, content, contexts FROM replaced WHERE replaced_by = ?", [import_id])
    standing = {None, *(row[0] for row in execute("SELECT id FROM imports"))}
    for done, (origin, content, contexts) in enumerate(rows):
        if done % _BATCH_UNITS == 0:
            progress("Restoring", done, total)
        row = json.loads(content) | {"import_id": origin}
        kept = [context for context in json.loads(contexts) if context[2] in standing]
        twin = execute(
            "SELECT id FROM units WHERE source_hash = :source_hash "
            "AND (source, target, source_tags, target_tags) = (:source, :target, :source_tags, :target_tags)",
            row,
        ).fetchone()
        if twin:
            # The pair has been stored again in the meantime. It now rests on the old unit's imports as well.
            execute("UPDATE units SET import_id = ? WHERE id = ? AND import_id IS NULL", (origin, twin[0]))
            execute("UPDATE OR IGNORE repeats SET unit = ? WHERE unit = ?", (twin[0], row["id"]))
            execute("INSERT OR IGNORE INTO repeats VALUES (?, ?, '[]')", (twin[0], origin))
        else:
            execute(f"INSERT INTO units ({', '.join(row)}) VALUES ({', '.join(f':{name}' for name in row)})", row)
            # Its id is an old one, which the index would not look at again.
            execute("INSERT INTO unit_changes (unit) VALUES (:id)", row)
        for context in kept:
            execute("INSERT OR IGNORE INTO contexts VALUES (?, ?, ?, ?)", (twin[0] if twin else row["id"], *context))
    return total
