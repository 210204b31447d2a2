"""Rotating backups of memories and projects. They are kept in the program's own folder, so they outlast the file's."""

import errno
import os
import re
import secrets
import shutil
import sqlite3
import time
from contextlib import closing, suppress
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from hashlib import blake2b
from pathlib import Path
from typing import Literal

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.preferences import data_folder
from metamorpho_tm.progress import Progress, ignore_progress

Reason = Literal["automatic", "manual", "before-migration", "before-restore"]

_STAMP = "%Y%m%dT%H%M%S.%fZ"
_NAME = re.compile(r"(\d{8}T\d{6}\.\d{6}Z)-([a-z-]+)\.backup")
_PAGES_A_STEP = 2048
_INSTRUCTIONS_A_REPORT = 200_000
_NEWEST_KEPT, _DAYS_KEPT, _LEAST_KEPT = 3, 7, 2
_BUDGET_BYTES = 2 << 30
_BYTES_AN_HOUR = 25 << 20
_SPARE_BYTES = 20 << 20
_ABANDONED_AFTER_S = 3600


@dataclass(frozen=True)
class Backup:
    file: Path
    made: datetime
    reason: str
    size: int


def backup_folder(path: Path) -> Path:
    place = path.resolve()
    key = blake2b(os.fsencode(os.path.normcase(place)), digest_size=6).hexdigest()
    return data_folder() / "backups" / f"{place.name[-50:]}-{key}"


def backups_of(path: Path) -> list[Backup]:
    """The newest first."""
    found = []
    for file in sorted(backup_folder(path).glob("*.backup"), reverse=True):
        with suppress(OSError, ValueError):
            if name := _NAME.fullmatch(file.name):
                made = datetime.strptime(name[1], _STAMP).replace(tzinfo=UTC)
                found.append(Backup(file, made, name[2], file.stat().st_size))
    return found


def is_due(path: Path, now: datetime) -> bool:
    """A file that has changed is due after an hour for each 25 MB, but after a day at the latest."""
    newest = next((each for each in backups_of(path) if each.made <= now), None)
    if not newest:
        return True
    changed = 0.0
    for file in (path, Path(f"{path.resolve()}-wal")):
        with suppress(OSError):
            changed = max(changed, file.stat().st_mtime if file.stat().st_size else 0)
    pause = timedelta(hours=min(max(newest.size / _BYTES_AN_HOUR, 1), 24))
    return changed > newest.made.timestamp() and now - newest.made >= pause


def make_backup(source: sqlite3.Connection, path: Path, reason: Reason, progress: Progress = ignore_progress) -> Backup:
    """`source` is a connection to `path`. Call `rotate` afterwards."""
    folder, made = backup_folder(path), datetime.now(UTC)
    file = folder / f"{made.strftime(_STAMP)}-{reason}.backup"
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        # A backup must not take the room that the next confirmation needs.
        if shutil.disk_usage(folder).free < path.stat().st_size + _SPARE_BYTES:
            raise OSError(errno.ENOSPC, "there is too little room on the disk")
        copy_database(source, file, progress)
        return Backup(file, made, reason, file.stat().st_size)
    except (OSError, sqlite3.OperationalError) as error:
        cause = getattr(error, "strerror", None) or error
        raise MetaMorphoError(f"{path} cannot be backed up in {folder}: {cause}.") from error


def copy_database(source: sqlite3.Connection, file: Path, progress: Progress = ignore_progress) -> None:
    """Copies one moment of a file that others may be writing. The copy appears whole and checked, or not at all."""
    draft = file.with_name(f".{secrets.token_hex(8)}.part")
    try:
        with closing(sqlite3.connect(draft, isolation_level=None)) as copy:
            copy.execute("PRAGMA journal_mode = OFF")
            # Without a transaction of its own, the copying would start again after each write.
            source.execute("BEGIN")
            try:
                source.execute("PRAGMA schema_version").fetchall()
                source.backup(
                    copy, pages=_PAGES_A_STEP, progress=lambda _, left, total: progress("Copying", total - left, total)
                )
            finally:
                source.rollback()
            # Copies of a damaged file would push the good ones out.
            if faults := structure_faults(copy, "quick_check", progress):
                damage = sqlite3.DatabaseError(faults[0])
                damage.sqlite_errorcode = sqlite3.SQLITE_CORRUPT
                raise damage
        with draft.open("rb+") as written:
            os.fsync(written.fileno())
        draft.replace(file)
    finally:
        draft.unlink(missing_ok=True)


def structure_faults(
    connection: sqlite3.Connection, check: Literal["quick_check", "integrity_check"], progress: Progress
) -> list[str]:
    stops: list[BaseException] = []

    def report() -> bool:
        try:
            progress("Checking", 0, 0)
        except BaseException as stop:  # SQLite would swallow it.
            stops.append(stop)
        return bool(stops)

    connection.set_progress_handler(report, _INSTRUCTIONS_A_REPORT)
    try:
        found = connection.execute(f"PRAGMA {check}(10)").fetchall()
    except sqlite3.OperationalError:
        if stops:
            raise stops[0] from None
        raise
    finally:
        connection.set_progress_handler(None, 0)
    return [line for (text,) in found for line in text.splitlines() if line != "ok" and not line.startswith("***")]


def rotate(path: Path) -> None:
    """Each reason has its own series: the newest three, and the last of each of seven days, within 2 GB."""
    backups = backups_of(path)
    for reason in {each.reason for each in backups}:
        days, room = set[date](), _BUDGET_BYTES
        for number, backup in enumerate(each for each in backups if each.reason == reason):
            wanted = number < _NEWEST_KEPT or (backup.made.date() not in days and len(days) < _DAYS_KEPT)
            if number < _LEAST_KEPT or (wanted and backup.size <= room):
                days.add(backup.made.date())
                room -= backup.size
            else:
                with suppress(OSError):
                    backup.file.unlink()
    for draft in backup_folder(path).glob(".*.part*"):
        with suppress(OSError):
            if time.time() - draft.stat().st_mtime > _ABANDONED_AFTER_S:
                draft.unlink()
