"""The team's facts in PostgreSQL."""

import secrets
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Self

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.team.connection import Connection, keep_password, server_errors
from metamorpho_tm.team.facts import Fact

_VERSION = 1
_SET_UP_LOCK = 0x4D4D544D
_MARK_BYTES = 16
# Bodies are UTF-8 JSON in bytea, so that the database's encoding does not matter.
_TABLES = """
    CREATE TABLE metamorpho_memory (
        version integer NOT NULL, source text NOT NULL, target text NOT NULL,
        position bigint NOT NULL, mark bytea NOT NULL, single boolean PRIMARY KEY DEFAULT true CHECK (single));
    CREATE TABLE metamorpho_batches (mark bytea PRIMARY KEY, author text NOT NULL DEFAULT session_user,
        stored timestamptz NOT NULL DEFAULT now(), position bigint NOT NULL);
    CREATE TABLE metamorpho_facts (id bytea PRIMARY KEY, key bytea NOT NULL, body bytea, position bigint NOT NULL);
    CREATE INDEX metamorpho_live_facts ON metamorpho_facts (position) WHERE body IS NOT NULL;
    CREATE INDEX metamorpho_retired_facts ON metamorpho_facts (position) WHERE body IS NULL"""
# The tables then belong to all members of the role that owns the database, not to the one who came first.
_ACT_AS_OWNER = """
    SELECT set_config('role', pg_get_userbyid(datdba), true) FROM pg_database
    WHERE datname = current_database() AND pg_has_role(datdba, 'MEMBER')"""
_MAY_WRITE = """
    SELECT has_table_privilege('metamorpho_facts', 'INSERT') AND current_setting('transaction_read_only') = 'off'"""
# The one row of metamorpho_memory stays locked until the commit, so positions become visible in their order, which a
# sequence's would not. It is one statement, so a client that loses its network cannot keep the lock.
_STORE = """
    WITH head AS (
        UPDATE metamorpho_memory SET position = position + %(count)s, mark = %(mark)s
        WHERE version = %(version)s AND EXISTS (SELECT FROM metamorpho_batches WHERE mark = %(known)s)
        RETURNING position
    ), batch AS (
        INSERT INTO metamorpho_batches (mark, position) SELECT %(mark)s, position FROM head
    ), stored AS (
        INSERT INTO metamorpho_facts AS old
        SELECT id, key, body, position - %(count)s + number FROM head,
            unnest(%(ids)b::bytea[], %(keys)b::bytea[], %(bodies)b::bytea[])
            WITH ORDINALITY AS new (id, key, body, number)
        ON CONFLICT (id) DO UPDATE SET body = NULL, position = excluded.position
        WHERE old.body IS NOT NULL AND excluded.body IS NULL
    )
    SELECT position FROM head"""


@dataclass(frozen=True)
class Head:
    """The latest batch."""

    position: int
    mark: bytes


class Server:
    def __init__(self, connection: Connection, place: str) -> None:
        self.connection = connection
        self.place = place

    def keep_password(self, password: str) -> None:
        """In the keyring, for the next connection to this database."""
        keep_password(self.place, password)

    def close(self) -> None:
        self.connection.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def languages(self) -> tuple[str, str] | None:
        """None if the database is not set up. A newer schema is refused."""
        with server_errors(self.place):
            if not self._holds("SELECT to_regclass('metamorpho_memory') IS NOT NULL"):
                return None
            if self._holds("SELECT version > %s FROM metamorpho_memory", _VERSION):
                raise MetaMorphoError(
                    f"The team memory {self.place} was set up by a newer MetaMorpho TM. Update the program to sync."
                )
            if not (row := self.connection.execute("SELECT source, target FROM metamorpho_memory").fetchone()):
                raise MetaMorphoError(f"The team memory {self.place} is incomplete. It may be being restored.")
        return row[0], row[1]

    def set_up(self, source: str, target: str) -> tuple[str, str]:
        """Returns the team's languages, which are another's if that one came first."""
        run = self.connection.execute
        with server_errors(self.place):
            run("SELECT pg_advisory_lock(%s)", [_SET_UP_LOCK])
            try:
                if found := self.languages():
                    return found
                if not self._holds("SELECT has_schema_privilege(current_schema(), 'CREATE')"):
                    raise MetaMorphoError(
                        f"The team memory {self.place} is not set up yet, and your role may not create tables. "
                        "The database's owner must sync first."
                    )
                mark = secrets.token_bytes(_MARK_BYTES)
                with self.connection.transaction():
                    run(_ACT_AS_OWNER)
                    run(_TABLES)
                    run("INSERT INTO metamorpho_memory VALUES (%s, %s, %s, 0, %s)", (_VERSION, source, target, mark))
                    run("INSERT INTO metamorpho_batches (mark, position) VALUES (%s, 0)", [mark])
            finally:
                if not self.connection.closed:
                    run("SELECT pg_advisory_unlock(%s)", [_SET_UP_LOCK])
        return source, target

    def may_write(self) -> bool:
        with server_errors(self.place):
            return self._holds(_MAY_WRITE)

    @contextmanager
    def snapshot(self) -> Iterator[Head]:
        """Inside it, `has_batch` and `facts` see the server as it was at this head."""
        with server_errors(self.place), self.connection.transaction():
            self.connection.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            # A table that has just been filled has no statistics, and would be sorted anew for each batch.
            self.connection.execute("SET LOCAL enable_sort = off")
            yield Head(*self.connection.execute("SELECT position, mark FROM metamorpho_memory").fetchall()[0])

    def has_batch(self, mark: bytes) -> bool:
        return self._holds("SELECT true FROM metamorpho_batches WHERE mark = %s", mark)

    def facts(self, after: int, limit: int, *, live: bool) -> tuple[int, list[Fact]]:
        """The next ones, with the position of the last."""
        rows = self.connection.execute(
            f"SELECT position, id, key, body FROM metamorpho_facts WHERE body IS {'NOT NULL' if live else 'NULL'} "
            "AND position > %s ORDER BY position LIMIT %s",
            (after, limit),
            binary=True,
        ).fetchall()
        return rows[-1][0] if rows else after, [Fact(*row[1:]) for row in rows]

    def store(self, facts: Sequence[Fact], known: bytes | None) -> Head | None:
        """Takes one position a fact. None, and nothing stored, if the server no longer has the batch `known`."""
        mark = secrets.token_bytes(_MARK_BYTES)
        ids, keys, bodies = map(list, zip(*facts, strict=True))
        values = {"count": len(facts), "mark": mark, "known": known, "version": _VERSION}
        with server_errors(self.place):
            row = self.connection.execute(_STORE, values | {"ids": ids, "keys": keys, "bodies": bodies}).fetchone()
        return Head(row[0], mark) if row else None

    def _holds(self, query: str, *values: object) -> bool:
        row = self.connection.execute(query, values).fetchone()
        return bool(row and row[0])
