"""Opens the product's SQLite files: checks what they are, and migrates old ones."""

import sqlite3
import stat
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import cast

from sqlite_utils import Database

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.memory.backups import make_backup, rotate
from metamorpho_tm.memory.connection import FileConnection, file_uri
from metamorpho_tm.memory.failures import database_errors, way_back


@dataclass(frozen=True)
class FileFormat:
    name: str
    application_id: int
    migrations: tuple[Callable[[Database], None], ...]
    """Step n takes a file from version n to n + 1, and the first makes the tables. A released step never changes."""
    logged: bool = True
    """Whether it has a write-ahead log."""

    @property
    def version(self) -> int:
        return len(self.migrations)


def create_database(path: Path, file_format: FileFormat, fill: Callable[[Database], object]) -> Database:
    """Makes a new file. `fill` writes its first rows, in the transaction that makes the tables."""
    if not is_vacant(path):
        raise MetaMorphoError(f"{path} exists already. Choose another name for the new {file_format.name}.")
    if not path.parent.is_dir():
        raise MetaMorphoError(f"{path} cannot be made: the folder {path.parent} does not exist.")
    with database_errors(path):
        db = _connect(path, file_format)
        with closed_on_error(db):
            with transaction(db, path):
                db.execute(f"PRAGMA application_id = {file_format.application_id}")
                _migrate(db, file_format)
                fill(db)
            # Only now, so that the marks which `open_database` looks for are in the file itself and not in its log.
            if file_format.logged:
                db.enable_wal()
    return db


def open_database(path: Path, file_format: FileFormat) -> Database:
    """Opens a file and brings it to the current version. A foreign or newer file is refused untouched."""
    if application_id(path, file_format.name) != file_format.application_id:
        raise MetaMorphoError(f"{path} is not a MetaMorpho TM {file_format.name}.{way_back(path)}")
    with database_errors(path):
        db = _connect(path, file_format)
        with closed_on_error(db):
            version = _version(db)
            if version > file_format.version:
                raise MetaMorphoError(
                    f"{path} was written by a newer MetaMorpho TM (format {version}; this one reads up to "
                    f"{file_format.version}). Update the program to open it."
                )
            if version < file_format.version:
                _back_up_and_migrate(db, path, file_format)
    return db


@contextmanager
def closed_on_error(db: Database) -> Iterator[None]:
    """A connection that is left open would keep a damaged file from being restored."""
    try:
        yield
    except BaseException:
        db.close()
        raise


def is_vacant(path: Path) -> bool:
    """Whether a new file may be made here. A program that reserves a name leaves an empty file."""
    return not path.exists() or (path.is_file() and path.stat().st_size == 0)


@contextmanager
def transaction(db: Database, path: Path, *, write: bool = True, wait: bool = True) -> Iterator[None]:
    """All or nothing; without `write`, one consistent view. An inner transaction is part of the outer one."""
    if db.conn.in_transaction:
        yield
        return
    connection = cast(FileConnection, db.conn)
    with database_errors(path):
        if write:
            connection.before_writing()
        else:
            connection.before_reading()
        # A reader that turns writer fails at once if another has written; one that starts as a writer waits.
        with nullcontext() if wait else connection.impatient():
            connection.execute("BEGIN IMMEDIATE" if write else "BEGIN")
        try:
            yield
            connection.execute("COMMIT")
        except BaseException:
            connection.rollback()
            raise
        if write:
            connection.after_writing()


def application_id(path: Path, name: str) -> int | None:
    """Reads the file through SQLite, without locks or side files.

    Closing a file that was opened in any other way would drop the locks of this process's other connections to it.
    """
    try:
        if not stat.S_ISREG(path.stat().st_mode):
            return None
        with closing(sqlite3.connect(file_uri(path, "immutable=1"), uri=True)) as connection:
            # A file that is being written may look damaged without its log, but its header is always there.
            connection.execute("PRAGMA writable_schema = ON")
            return int(connection.execute("PRAGMA application_id").fetchone()[0])
    except OSError as error:
        raise MetaMorphoError(f"{path}: cannot open the {name}: {error.strerror}.{way_back(path)}") from error
    except sqlite3.DatabaseError as error:
        if error.sqlite_errorcode == sqlite3.SQLITE_NOTADB:
            return None
        raise MetaMorphoError(f"{path}: cannot open the {name}: {error}.{way_back(path)}") from error


def _connect(path: Path, file_format: FileFormat) -> Database:
    db = Database(FileConnection(path, logged=file_format.logged), execute_plugins=False)
    db.execute("PRAGMA foreign_keys = ON")
    return db


def _version(db: Database) -> int:
    return int(db.execute("PRAGMA user_version").fetchone()[0])


def _back_up_and_migrate(db: Database, path: Path, file_format: FileFormat) -> None:
    with transaction(db, path):
        # Another program may have done it while this one waited for the lock.
        if _version(db) < file_format.version:
            # Under the lock, so that the backup lacks nothing. SQLite does not copy from a connection that writes.
            with closing(FileConnection(path, logged=file_format.logged)) as reader:
                make_backup(reader, path, "before-migration")
            _migrate(db, file_format)
    rotate(path)


def _migrate(db: Database, file_format: FileFormat) -> None:
    for migration in file_format.migrations[_version(db) :]:
        migration(db)
    db.execute(f"PRAGMA user_version = {file_format.version}")
