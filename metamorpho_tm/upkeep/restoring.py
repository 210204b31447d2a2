"""Makes a backup of a memory or a project, and puts one back without losing what it replaces."""

import secrets
import sqlite3
from contextlib import closing, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.memory.backups import Backup, Reason, copy_database, is_due, make_backup, rotate, structure_faults
from metamorpho_tm.memory.connection import FileConnection, file_uri
from metamorpho_tm.memory.database import FileFormat, application_id
from metamorpho_tm.memory.failures import READ_ONLY, DamagedFileError, database_errors, way_back
from metamorpho_tm.memory.locations import is_on_network, is_read_only
from metamorpho_tm.memory.schema import MEMORY
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.project.schema import PROJECT
from metamorpho_tm.text.files import same_file

_PATIENCE_MS = 5000
_SIDE_FILES = ("-wal", "-shm", "-journal")


@dataclass(frozen=True)
class Restored:
    kept: Path | None
    """Where the file's former content is now. None if there was no file."""


def format_of(path: Path) -> FileFormat | None:
    found = application_id(path, "file")
    return next((each for each in (MEMORY, PROJECT) if each.application_id == found), None)


def back_up(path: Path, progress: Progress = ignore_progress, reason: Reason = "manual") -> Backup:
    """Others may go on writing meanwhile. The file is not migrated."""
    if not (file_format := format_of(path)):
        raise MetaMorphoError(f"{path} is not a MetaMorpho TM memory or project.{way_back(path)}")
    with database_errors(path), closing(FileConnection(path, logged=file_format.logged)) as source:
        backup = make_backup(source, path, reason, progress)
    rotate(path)
    return backup


def back_up_if_due(path: Path, progress: Progress = ignore_progress) -> Backup | None:
    if path.is_file() and is_due(path, datetime.now(UTC)) and format_of(path):
        return back_up(path, progress, "automatic")
    return None


def restore(path: Path, backup: Path, progress: Progress = ignore_progress) -> Restored:
    """All or nothing. It is refused while another connection has the memory open, whose indexes would be wrong."""
    file_format = _check_places(path, backup)
    with closing(sqlite3.connect(file_uri(backup, "immutable=1"), uri=True, isolation_level=None)) as source:
        with database_errors(backup):
            if source.execute("PRAGMA user_version").fetchone()[0] > file_format.version:
                raise MetaMorphoError(f"{backup} was written by a newer MetaMorpho TM. Update the program.")
            if structure_faults(source, "quick_check", progress):
                raise MetaMorphoError(f"{backup} is damaged. Choose another backup.")
        if path.exists() and format_of(path):
            with suppress(DamagedFileError), database_errors(path):
                return _overwrite(path, source, file_format, progress)
        with database_errors(path):
            return _replace(path, source, progress)


def _check_places(path: Path, backup: Path) -> FileFormat:
    if not (file_format := format_of(backup)):
        raise MetaMorphoError(f"{backup} is not a backup of a MetaMorpho TM memory or project.")
    if same_file(path, backup):
        raise MetaMorphoError(f"{path} cannot be restored from itself.")
    if (log := Path(f"{backup.resolve()}-wal")).exists() and log.stat().st_size:
        raise MetaMorphoError(f"{backup} is open, or was not closed, so it lacks its latest changes. Close it first.")
    if path.exists() and (not path.is_file() or format_of(path) not in (None, file_format)):
        raise MetaMorphoError(f"{backup} is a backup of a {file_format.name}, which {path} is not.")
    if not path.parent.is_dir():
        raise MetaMorphoError(f"{path} cannot be restored: the folder {path.parent} does not exist. Make it first.")
    if is_read_only(path):
        raise MetaMorphoError(f"{path} cannot be restored: {READ_ONLY}")
    if file_format.logged and is_on_network(path):
        raise MetaMorphoError(f"{path} cannot be restored: a memory is not safe on a network drive.")
    return file_format


def _overwrite(path: Path, source: sqlite3.Connection, file_format: FileFormat, progress: Progress) -> Restored:
    with closing(FileConnection(path, logged=file_format.logged)) as live:
        live.before_writing()
        live.execute(f"PRAGMA busy_timeout = {_PATIENCE_MS}")
        # The lock is then held until the end, so no write can come between the two copies.
        live.execute("PRAGMA locking_mode = EXCLUSIVE")
        try:
            live.execute("BEGIN EXCLUSIVE")
            live.commit()
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode & 0xFF != sqlite3.SQLITE_BUSY:
                raise
            raise MetaMorphoError(
                f"{path} is open in another window or program. Close it there, and restore again. Nothing has changed."
            ) from error
        kept = make_backup(live, path, "before-restore", progress)
        counters = live.execute("SELECT seq, name FROM sqlite_sequence WHERE name = 'units'").fetchall()
        source.backup(live)
        # Projects remember the ids of their units, so an id is never given out again.
        live.execute("BEGIN")
        live.executemany("DELETE FROM sqlite_sequence WHERE seq < ? AND name = ?", counters)
        live.executemany(
            "INSERT INTO sqlite_sequence (seq, name) SELECT ?1, ?2 WHERE ?2 NOT IN (SELECT name FROM sqlite_sequence)",
            counters,
        )
        live.commit()
        live.insist_on_file()
    rotate(path)
    return Restored(kept.file)


def _replace(path: Path, source: sqlite3.Connection, progress: Progress) -> Restored:
    """For a file that is missing or damaged. What is left of it is renamed, since a part may still be readable."""
    place = path.resolve()
    draft = place.with_name(f".{secrets.token_hex(8)}.part")
    aside = place.with_name(f"{place.name}.damaged-{datetime.now(UTC):%Y%m%d-%H%M%S}-{secrets.token_hex(2)}")
    try:
        copy_database(source, draft, progress)
        # An old log must not be played into the restored file.
        for ending in ("", *_SIDE_FILES):
            with suppress(FileNotFoundError):
                Path(f"{place}{ending}").rename(f"{aside}{ending}")
        draft.replace(place)
    except OSError as error:
        raise MetaMorphoError(f"{path} cannot be restored: {error.strerror}.") from error
    finally:
        draft.unlink(missing_ok=True)
    return Restored(aside if aside.exists() else None)
