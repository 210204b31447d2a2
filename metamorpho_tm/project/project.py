"""A project file. Every change is written before the call returns."""

import json
import os
from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace
from pathlib import Path
from typing import Self

from sqlite_utils import Database

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Reading
from metamorpho_tm.memory.backups import copy_database
from metamorpho_tm.memory.database import closed_on_error, create_database, is_vacant, open_database, transaction
from metamorpho_tm.memory.failures import database_errors
from metamorpho_tm.memory.store import Store
from metamorpho_tm.project.history import Version, record, versions
from metamorpho_tm.project.originals import Original, first_rows
from metamorpho_tm.project.rows import (
    CONFIRMED,
    ROW_COLUMNS,
    DocumentEntry,
    Row,
    dump_row,
    dump_segment,
    load_row,
)
from metamorpho_tm.project.schema import PROJECT
from metamorpho_tm.text import files
from metamorpho_tm.text.language_codes import display_name, normalize, same_language

PROJECT_SUFFIX = ".mmproject"
MEMORY_SUFFIX = ".mmtm"

_SET_MEMORY = "UPDATE project SET memory_relative = :memory_relative, memory_absolute = :memory_absolute"
_INSERT_ROW = f"INSERT INTO segments (document, {ROW_COLUMNS}) VALUES (?, ?{', ?' * ROW_COLUMNS.count(',')})"


class Project:
    """One connection to a project file. Use it from the thread that opened it; others may be open too."""

    def __init__(self, path: Path, db: Database) -> None:
        self.path = path.absolute()
        self.db = db
        # A write-ahead log relies on a POSIX lock, which the process loses as soon as a file dialog peeks into the
        # file. The next process to close the project would then delete the log that this one still writes to.
        with closed_on_error(db), database_errors(path):
            db.execute("PRAGMA journal_mode = DELETE").fetchall()
        with closed_on_error(db), self.reading():
            languages = db.execute("SELECT source_language, target_language FROM project").fetchone()
        self.source_language: str = languages[0]
        self.target_language: str = languages[1]

    @classmethod
    def create(cls, path: Path, source_language: str, target_language: str, memory: Path) -> Self:
        """Makes the memory too, unless it exists."""
        source, target = normalize(source_language), normalize(target_language)
        if source == target:
            raise MetaMorphoError(f"The source and the target language are both {display_name(source)}.")
        if path.resolve() == memory.resolve():
            raise MetaMorphoError(f"{path} cannot be both the project and its memory.")
        if not is_vacant(path):
            raise MetaMorphoError(f"{path} exists already. Choose another name for the new project.")
        if not path.parent.is_dir():
            raise MetaMorphoError(f"{path} cannot be made: the folder {path.parent} does not exist.")
        _prepare_memory(memory, source, target)
        row = {"source_language": source, "target_language": target, **_memory_columns(path, memory)}
        return cls(path, create_database(path, PROJECT, lambda db: db.table("project").insert(row)))

    @classmethod
    def open(cls, path: Path) -> Self:
        return cls(path, open_database(path, PROJECT))

    def save_as(self, path: Path) -> None:
        """Goes on in a copy. It is read through the open connection, which still reaches a file that was deleted."""
        if not is_vacant(path):
            raise MetaMorphoError(f"{path} exists already. Choose another name for the project.")
        memory = self.memory_path()
        with files.file_errors(path, "written"), database_errors(path):
            copy_database(self.db.conn, path)
        db = open_database(path, PROJECT)
        with transaction(db, path):
            db.execute(_SET_MEMORY, _memory_columns(path, memory))
        self.db.close()
        self.path, self.db = path.absolute(), db

    def close(self) -> None:
        self.db.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def writing(self) -> AbstractContextManager[None]:
        return transaction(self.db, self.path)

    def reading(self) -> AbstractContextManager[None]:
        return transaction(self.db, self.path, write=False)

    def memory_path(self) -> Path:
        with self.reading():
            relative, absolute = self.db.execute("SELECT memory_relative, memory_absolute FROM project").fetchone()
        nearby = (self.path.resolve().parent / relative).resolve()
        return Path(absolute) if not nearby.exists() and Path(absolute).exists() else nearby

    def set_memory(self, memory: Path, author: str = "") -> None:
        """Changes to another memory, made if need be, and queues every confirmed segment for it."""
        _prepare_memory(memory, self.source_language, self.target_language)
        with self.writing():
            self.db.execute(_SET_MEMORY, _memory_columns(self.path, memory))
            self.db.execute("UPDATE segments SET unit = NULL")
            self.db.execute(
                "INSERT INTO outbox (segment, target, target_tags, author) SELECT id, target, target_tags, ? "
                "FROM segments WHERE coalesce(unlocks_to, status) IN (?, ?) AND NOT automatic "
                "AND document IS NOT NULL AND id NOT IN (SELECT segment FROM outbox) ORDER BY id",
                (author, *CONFIRMED),
            )

    def documents(self) -> list[DocumentEntry]:
        with self.reading():
            found = self.db.execute("SELECT id, name, origin FROM documents ORDER BY id")
            return [DocumentEntry(document_id, name, Path(origin)) for document_id, name, origin in found]

    def add_document(self, file: Path, reading: Reading | None = None) -> tuple[int, tuple[str, ...]]:
        """The document's id, and what had to be assumed in reading it.

        A file that is in the project already, with this name and content, is not added again.
        """
        original = Original(file.name, files.read_bytes(file), reading or self.usual_reading())
        with self.reading():
            known = "SELECT id FROM documents WHERE (name, original) = (?, ?)"
            if found := self.db.execute(known, (original.name, original.data)).fetchall():
                return found[0][0], ()
        document = original.read_for_work()
        with self.writing():
            document_id = self.db.execute(
                "INSERT INTO documents (origin, name, original, encoding, hidden, rules) VALUES (?, ?, ?, ?, ?, ?)",
                (str(file.resolve()), *original.columns()),
            ).lastrowid
            self.insert_rows(document_id or 0, first_rows(document))
        return document_id or 0, tuple(document.notices)

    def insert_rows(self, document_id: int, rows: Sequence[Row]) -> None:
        """Rows as a file has them. They are not sent to the memory."""
        with self.writing():
            (last_id,) = self.db.execute("SELECT coalesce(max(id), 0) FROM segments").fetchone()
            self.db.conn.executemany(_INSERT_ROW, ((document_id, *dump_row(row)) for row in rows))
            for row in self._select("id > ? AND target != ''", last_id):
                record(self.db, row, "")

    def usual_reading(self) -> Reading:
        """How a document is read when it is added."""
        with self.reading():
            chosen = dict(self.db.execute("SELECT name, value FROM settings WHERE name IN ('hidden', 'rules')"))
        hidden, rules = bool(chosen.get("hidden")), chosen.get("rules")
        return Reading(self.source_language, None, hidden, rules, self.target_language)

    def set_usual_reading(self, reading: Reading) -> None:
        with self.writing():
            chosen = {"hidden": reading.hidden, "rules": reading.rules}
            self.db.conn.executemany("INSERT OR REPLACE INTO settings VALUES (?, ?)", chosen.items())

    def original(self, document_id: int) -> Original:
        with self.reading():
            name, data, encoding, hidden, rules = self.db.execute(
                "SELECT name, original, encoding, hidden, rules FROM documents WHERE id = ?", [document_id]
            ).fetchone()
        return Original(name, data, Reading(self.source_language, encoding, bool(hidden), rules, self.target_language))

    def rows(self, document_id: int) -> list[Row]:
        return self._select("document = ? ORDER BY position, start", document_id)

    def rows_by_id(self, ids: Iterable[int]) -> list[Row]:
        return self._select("id IN (SELECT value FROM json_each(?)) AND document IS NOT NULL", json.dumps(list(ids)))

    def _select(self, condition: str, *values: object) -> list[Row]:
        with self.reading():
            found = self.db.execute(f"SELECT {ROW_COLUMNS} FROM segments WHERE {condition}", values).fetchall()
        # Only now: while a worker reads, the window cannot save.
        return list(map(load_row, found))

    def history(self, segment_id: int) -> list[Version]:
        """Oldest first. The last is the segment as it was last saved."""
        with self.reading():
            return versions(self.db, segment_id)

    def repetitions(self, row: Row) -> list[int]:
        """The ids of the other rows, in any document, with this source text."""
        with self.reading():
            found = self.db.execute(
                "SELECT id FROM segments WHERE source = ? AND id != ? AND document IS NOT NULL",
                (row.source.text, row.id),
            )
            return [each for (each,) in found]

    def save(self, rows: Iterable[Row], author: str = "", current_segment: int | None = None) -> bool:
        """Writes rows and the position, all or none. Returns whether that gave the outbox something for the memory."""
        queued = False
        with self.writing():
            if current_segment:
                self.db.execute("UPDATE project SET current_segment = ?", [current_segment])
            for row in rows:
                queued |= self._queue(row, author)
                state = row.status, row.comment, row.kind, row.score, row.automatic, row.unlocks_to
                self.db.execute(
                    "UPDATE segments SET (target, target_tags, status, comment, kind, score, automatic, unlocks_to) "
                    "= (?, ?, ?, ?, ?, ?, ?, ?) WHERE id = ?",
                    (*dump_segment(row.target), *state, row.id),
                )
                record(self.db, row, author)
        return queued

    def _queue(self, row: Row, author: str) -> bool:
        """A person's confirmation goes to the memory. It is taken back if the same text loses that status."""
        target = dump_segment(row.target)
        text, tags, status, unlocks_to, automatic, comment = self.db.execute(
            "SELECT target, target_tags, status, unlocks_to, automatic, comment FROM segments WHERE id = ?", [row.id]
        ).fetchone()
        stood = (unlocks_to or status) in CONFIRMED and not automatic and (text, tags) == target
        stands = row.unlocked().confirmed and not row.automatic
        confirmed_again = stands and not (row.locked or unlocks_to) and row.comment == comment
        if stands == stood and not confirmed_again:
            return False
        self.db.execute(
            "INSERT INTO outbox (segment, target, target_tags, author) VALUES (?, ?, ?, ?)",
            (row.id, *(target if stands else ("", "")), author),
        )
        return True

    def exchange_rows(self, document_id: int, old: Iterable[Row], new: Iterable[Row], author: str = "") -> list[Row]:
        """Puts other rows in the place of these, and returns them with their ids. Rows that have one are put back."""
        stored = []
        with self.writing():
            for row in old:
                self.db.execute("UPDATE segments SET document = NULL WHERE id = ?", [row.id])
            for row in new:
                if row.id:
                    self.db.execute("UPDATE segments SET document = ? WHERE id = ?", (document_id, row.id))
                else:
                    row = replace(row, id=self.db.execute(_INSERT_ROW, (document_id, *dump_row(row))).lastrowid or 0)
                    record(self.db, row, author)
                stored.append(row)
            self.db.execute("UPDATE project SET current_segment = ?", [stored[0].id])
        return stored

    def position(self) -> tuple[int, int] | None:
        """The ids of the document and the segment where work was left; at first, the start of the project."""
        with self.reading():
            found = self.db.execute(
                "SELECT document, id FROM segments, project WHERE id = current_segment AND document IS NOT NULL"
            ).fetchone()
            first = "SELECT document, id FROM segments WHERE document IS NOT NULL ORDER BY document, position, start"
            found = found or self.db.execute(f"{first} LIMIT 1").fetchone()
        return (found[0], found[1]) if found else None

    def check_output(self, out: Path) -> None:
        """Refuses a file name whose writing would destroy a part of the project."""
        protected = [(self.path, "the project itself"), (self.memory_path(), "the project's memory")]
        protected += [(document.origin, "a source document") for document in self.documents()]
        with self.reading():
            references = self.db.execute("SELECT path_relative, path_absolute FROM reference_memories").fetchall()
        folder = self.path.resolve().parent
        protected += [(folder / path, "a reference memory or termbase") for paths in references for path in paths]
        for path, role in protected:
            if files.same_file(out, path):
                raise MetaMorphoError(f"{out} is {role}. Choose another name.")


def _prepare_memory(memory: Path, source: str, target: str) -> None:
    if is_vacant(memory):
        Store.create(memory, source, target).close()
        return
    with Store.open(memory) as store:
        held = store.source_language, store.target_language
    if not all(map(same_language, held, (source, target))) or held == (target, source):
        raise MetaMorphoError(
            f"{memory} translates {display_name(held[0])} into {display_name(held[1])}, but the project translates "
            f"{display_name(source)} into {display_name(target)}. Choose another memory."
        )


def _memory_columns(project: Path, memory: Path) -> dict[str, str]:
    absolute = memory.resolve()
    same_drive = absolute.drive == project.resolve().drive
    relative = Path(os.path.relpath(absolute, project.resolve().parent)) if same_drive else absolute
    return {"memory_relative": relative.as_posix(), "memory_absolute": str(absolute)}
