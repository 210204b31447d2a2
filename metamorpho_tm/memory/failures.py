"""Says in a user's words why SQLite could not read or write a file, and what to do about it."""

import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.memory.backups import backups_of
from metamorpho_tm.memory.locations import is_read_only

READ_ONLY = "it or its folder is read-only. Allow writing there, or work on a copy in another folder."
_FULL_BELOW_BYTES = 1 << 16


class DamagedFileError(MetaMorphoError):
    """SQLite cannot make sense of the file."""


@contextmanager
def database_errors(path: Path) -> Iterator[None]:
    """Turns a full disk, a lock or a damaged file into a message. Faults of the program pass through."""
    try:
        yield
    except sqlite3.DatabaseError as error:
        if type(error) not in (sqlite3.DatabaseError, sqlite3.OperationalError):
            raise
        raise _explained(path, error) from error


def vanished(path: Path) -> MetaMorphoError:
    if path.exists():
        return MetaMorphoError(f"{path} was replaced by another file while it was open. Open it again.")
    return MetaMorphoError(f"{path} was deleted, moved or renamed while it was open. Put it back.{way_back(path)}")


def way_back(path: Path) -> str:
    """A sentence to append, if the file has a backup."""
    if not (backups := backups_of(path)):
        return ""
    return (
        f" There is a backup of {backups[0].made.astimezone():%Y-%m-%d %H:%M}: restore it with File > Backups "
        "in the workbench, or with `metamorpho-tm restore`."
    )


def _explained(path: Path, error: sqlite3.DatabaseError) -> MetaMorphoError:
    code = getattr(error, "sqlite_errorcode", 0) & 0xFF
    unwritable = code in (sqlite3.SQLITE_IOERR, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_READONLY)
    if code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
        return DamagedFileError(f"{path} is damaged ({error}).{way_back(path)}")
    if code == sqlite3.SQLITE_BUSY:
        return MetaMorphoError(
            f"{path} is in use: another program or job is writing to it. Try again when that has finished."
        )
    if code == sqlite3.SQLITE_READONLY or (unwritable and path.parent.is_dir() and is_read_only(path)):
        return MetaMorphoError(f"{path} cannot be written: {READ_ONLY}")
    if code == sqlite3.SQLITE_FULL or (unwritable and _is_full(path)):
        return MetaMorphoError(f"{path} cannot be written: the disk is full. Make room on it, and try again.")
    if code == sqlite3.SQLITE_IOERR:
        return MetaMorphoError(
            f"{path}: the disk failed to read or write it. See that it is connected, and that no quota is used up."
        )
    return MetaMorphoError(f"{path}: {error}.")


def _is_full(path: Path) -> bool:
    with suppress(OSError):
        return shutil.disk_usage(path.resolve().parent).free < _FULL_BELOW_BYTES
    return False
