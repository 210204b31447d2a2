"""The tables and triggers that a memory gains at its first sync. A memory that never syncs pays nothing for them."""

import secrets
from typing import NamedTuple

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.memory.store import Store
from metamorpho_tm.team.items import NAME_COLUMNS, UNIT

_VERSION = 1
_TABLES = (
    """CREATE TABLE team_state (
        version INTEGER NOT NULL, identity TEXT NOT NULL,
        mark BLOB, live INTEGER NOT NULL, retired INTEGER NOT NULL)""",
    # The items that may differ from their facts. A name is a JSON array.
    "CREATE TABLE team_changes (id INTEGER PRIMARY KEY, kind TEXT NOT NULL, name TEXT NOT NULL)",
    """CREATE TABLE team_edits (
        id INTEGER PRIMARY KEY, old TEXT NOT NULL, new TEXT NOT NULL, context TEXT, removed INTEGER NOT NULL)""",
    "CREATE TABLE team_facts (serial INTEGER PRIMARY KEY, id BLOB NOT NULL, key BLOB NOT NULL, body BLOB)",
    "CREATE UNIQUE INDEX team_facts_by_key ON team_facts (key, id)",
    # The facts that the server may lack, or may still take for live.
    "CREATE TABLE team_outbox (id INTEGER PRIMARY KEY AUTOINCREMENT, fact INTEGER NOT NULL UNIQUE)",
    # The live facts of each line of descent, and the lines that have more than one unit.
    "CREATE TABLE team_lines (line TEXT NOT NULL, fact INTEGER NOT NULL, PRIMARY KEY (line, fact)) WITHOUT ROWID",
    "CREATE TABLE team_conflicts (line TEXT PRIMARY KEY) WITHOUT ROWID",
)
_PARTS_OF_UNITS = ("contexts", "corrections", "repeats")


class Bookmark(NamedTuple):
    """How far a replica has followed the server."""

    mark: bytes | None
    """Of the latest batch that it has seen or sent. A server without this batch has lost something."""
    live: int
    retired: int
    """The positions up to which it has the server's live and retired facts."""


def join(store: Store) -> None:
    """Makes the memory a replica, if it is none yet. All that it holds then counts as changed."""
    with store.reading():
        if is_replica(store):
            return
    with store.writing():
        if is_replica(store):
            return
        run = store.db.conn.execute
        for statement in _TABLES:
            run(statement)
        run("INSERT INTO team_state VALUES (?, ?, NULL, 0, 0)", (_VERSION, secrets.token_hex(16)))
        for kind in NAME_COLUMNS:
            run(f"{_note(kind, kind)} FROM {kind}")
            for event, row in (("INSERT", "new"), ("UPDATE", "new"), ("DELETE", "old")):
                run(_trigger(kind, event, _note(kind, row)))
        for table in _PARTS_OF_UNITS:
            for event, row in (("INSERT", "new"), ("DELETE", "old")):
                run(_trigger(table, event, f"{_note(UNIT, UNIT)} FROM units WHERE id = {row}.unit"))


def is_replica(store: Store) -> bool:
    if not store.is_shared():
        return False
    if store.db.execute("SELECT version FROM team_state").fetchone()[0] > _VERSION:
        raise MetaMorphoError(f"{store.path} was synced by a newer MetaMorpho TM. Update the program to sync it.")
    return True


def identity(store: Store) -> str:
    """Tells this memory from another that later stands in its place. Empty if it is no replica."""
    with store.reading():
        return str(store.db.execute("SELECT identity FROM team_state").fetchone()[0]) if is_replica(store) else ""


def bookmark(store: Store) -> Bookmark:
    with store.reading():
        return Bookmark(*store.db.execute("SELECT mark, live, retired FROM team_state").fetchone())


def set_bookmark(store: Store, new: Bookmark) -> None:
    store.db.execute("UPDATE team_state SET mark = ?, live = ?, retired = ?", new)


def _note(kind: str, row: str) -> str:
    name = ", ".join(f"{row}.{column}" for column in NAME_COLUMNS[kind])
    return f"INSERT INTO team_changes (kind, name) SELECT '{kind}', json_array({name})"


def _trigger(table: str, event: str, statement: str) -> str:
    return f"CREATE TRIGGER team_{table}_{event.lower()} AFTER {event} ON {table} BEGIN {statement}; END"
