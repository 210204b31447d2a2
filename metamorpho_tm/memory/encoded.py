"""What an encoder leaves in a memory: which alignments it took part in, and the vectors of source words.

Both are derived. Their tables exist only in a memory that an encoder has worked on.
"""

from collections.abc import Mapping, Sequence

import numpy as np

from metamorpho_tm.memory.corpus import MOST_UNITS
from metamorpho_tm.memory.derived import Derived, StoredAlignment
from metamorpho_tm.memory.store import Store, text_hash
from metamorpho_tm.numeric.arrays import Floats

_TABLES = (
    """CREATE TABLE IF NOT EXISTS encoded_alignments (
    unit INTEGER PRIMARY KEY REFERENCES alignments (unit) ON DELETE CASCADE, encoder INTEGER NOT NULL)""",
    """CREATE TABLE IF NOT EXISTS word_vectors (
    id INTEGER PRIMARY KEY AUTOINCREMENT, word TEXT NOT NULL UNIQUE, encoder INTEGER NOT NULL, vector BLOB NOT NULL)""",
)


class Encoded:
    """The work of one encoder. Another's counts as not done."""

    def __init__(self, derived: Derived, encoder: str) -> None:
        self._derived, self._store, self._encoder = derived, derived.store, text_hash(encoder)
        self._execute = derived.store.db.conn.execute

    def waiting_serials(self, limit: int = -1) -> list[int]:
        """The alignments that it had no part in, among those that the memory learns from."""
        with self._store.reading():
            query = "SELECT serial FROM alignments WHERE serial > ?"
            values = [self._derived.serial_before_newest(MOST_UNITS)]
            if _has_tables(self._store):
                query += " AND unit NOT IN (SELECT unit FROM encoded_alignments WHERE encoder = ?)"
                values.append(self._encoder)
            return [row[0] for row in self._execute(f"{query} ORDER BY serial LIMIT ?", (*values, limit))]

    def replace_alignments(self, by_serial: Mapping[int, StoredAlignment]) -> int:
        """Leaves out a unit that was edited, corrected or aligned again meanwhile. Returns how many it stored."""
        with self._store.writing():
            self._make_tables()
            delete = "DELETE FROM alignments WHERE serial = ?"
            new = [by_serial[serial] for serial in sorted(by_serial) if self._execute(delete, (serial,)).rowcount]
            self._derived.save_alignments(new)
            marks = ((each.unit, self._encoder) for each in new)
            self._store.db.conn.executemany("INSERT OR REPLACE INTO encoded_alignments VALUES (?, ?)", marks)
        return len(new)

    def words(self) -> set[str]:
        """Those that have its vectors."""
        with self._store.reading():
            query = "SELECT word FROM word_vectors WHERE encoder = ?"
            return {row[0] for row in self._execute(query, (self._encoder,))} if _has_tables(self._store) else set()

    def term_words(self) -> set[str]:
        return {row[0] for row in self._execute("SELECT DISTINCT first_word FROM terms")}

    def save_vectors(self, words: Sequence[str], vectors: Floats) -> None:
        """A byte for each value is enough for a cosine. Another encoder's vectors go, as they cannot be compared."""
        values = np.rint(127 * vectors / np.abs(vectors).max(axis=1, keepdims=True).clip(1e-9)).astype(np.int8)
        rows = ((word, self._encoder, own.tobytes()) for word, own in zip(words, values, strict=True))
        with self._store.writing():
            self._make_tables()
            self._execute("DELETE FROM word_vectors WHERE encoder != ?", (self._encoder,))
            self._store.db.conn.executemany("INSERT OR IGNORE INTO word_vectors VALUES (NULL, ?, ?, ?)", rows)

    def _make_tables(self) -> None:
        for statement in _TABLES:
            self._execute(statement)


def vectors_revision(store: Store) -> int:
    """0 while there are none."""
    query = "SELECT coalesce(max(id), 0) FROM word_vectors"
    return int(store.db.conn.execute(query).fetchone()[0]) if _has_tables(store) else 0


def word_vector(store: Store, word: str) -> Floats | None:
    """Not of length 1. Ask only where `vectors_revision` says that there are vectors."""
    row = store.db.conn.execute("SELECT vector FROM word_vectors WHERE word = ?", (word,)).fetchone()
    return np.frombuffer(row[0], np.int8).astype(np.float32) if row else None


def discard_vectors(store: Store) -> None:
    """Call it inside `writing`."""
    if _has_tables(store):
        store.db.conn.execute("DELETE FROM word_vectors")


def _has_tables(store: Store) -> bool:
    return bool(store.db.conn.execute("SELECT 1 FROM sqlite_schema WHERE name = 'word_vectors'").fetchone())
