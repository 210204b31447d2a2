"""A connection that knows its file: whether it may be written where it is, and whether it is still there."""

import platform
import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.memory import locations
from metamorpho_tm.memory.failures import READ_ONLY, vanished

BUSY_TIMEOUT_S = 60
_CLAIM_LASTS_S = 600
_CLAIM_RENEWED_S = 60
_ON_NETWORK = (
    "it is on a network drive, where SQLite's write-ahead log and locks are not safe. "
    "Keep the memory on this computer's own disk."
)


class FileConnection(sqlite3.Connection):
    def __init__(self, path: Path, *, logged: bool) -> None:
        """`logged` marks a file with a write-ahead log, which needs a folder that is local and writable."""
        self._path, self._place, self._logged = path, path.resolve(), logged
        self._log, self._claim = Path(f"{self._place}-wal"), Path(f"{self._place}.in-use")
        remote = logged and locations.is_on_network(path)
        self.refusal = _ON_NETWORK if remote else READ_ONLY if logged and locations.is_read_only(path) else ""
        """Why nothing can be written."""
        self._synchronised = logged and locations.is_synchronised(path)
        self._claimed = False
        self._frozen = None
        mode = "mode=rwc"
        if self.refusal:
            if not _size(self._place):
                raise MetaMorphoError(f"{path} cannot be made: {self.refusal}")
            if remote and _size(self._log):
                raise MetaMorphoError(f"{path} is being written, or was not closed, and {_ON_NETWORK}")
            # Without a log the file is complete, and can be read without locks for as long as it stays the same.
            self._frozen = self._state() if remote or not _size(self._log) else None
            mode = "immutable=1" if self._frozen else "mode=ro"
        super().__init__(file_uri(path, mode), timeout=BUSY_TIMEOUT_S, isolation_level=None, uri=True)
        self._identity = _identity(self._place)

    def before_reading(self) -> None:
        if self._frozen and self._frozen != self._state():
            raise MetaMorphoError(f"{self._path} has changed since it was opened for reading only. Open it again.")

    def before_writing(self) -> None:
        if self.refusal:
            raise MetaMorphoError(f"{self._path} cannot be written: {self.refusal}")
        self.insist_on_file()
        if self._synchronised:
            self._stake_claim()

    def after_writing(self) -> None:
        self.insist_on_file()
        # A service copies the file and its log at different times, so the file must be complete by itself.
        if self._synchronised or (self._logged and not self._log.exists()):
            self._empty_log()

    def insist_on_file(self) -> None:
        """SQLite itself would go on writing to a file that has lost its name."""
        if _identity(self._place) != self._identity:
            self._empty_log()
            raise vanished(self._path)

    def close(self) -> None:
        if _identity(self._place) != self._identity:
            self._empty_log()
        if self._claimed:
            with suppress(OSError):
                self._claim.unlink()
        super().close()

    @contextmanager
    def impatient(self) -> Iterator[None]:
        (patience_ms,) = self.execute("PRAGMA busy_timeout").fetchone()
        self.execute("PRAGMA busy_timeout = 0")
        try:
            yield
        finally:
            self.execute(f"PRAGMA busy_timeout = {patience_ms}")

    def _empty_log(self) -> None:
        """A renamed file leaves its log behind, with the latest writes. The open handles still reach both."""
        with suppress(sqlite3.Error), self.impatient():
            self.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchall()

    def _stake_claim(self) -> None:
        """Locks do not travel to other computers, but a small file does."""
        here, holder, age_s = platform.node(), "", float(_CLAIM_LASTS_S)
        with suppress(OSError):
            holder, age_s = self._claim.read_text("utf-8", "replace"), abs(time.time() - self._claim.stat().st_mtime)
        if holder and holder != here and age_s < _CLAIM_LASTS_S:
            raise MetaMorphoError(
                f"{self._path} is in a synchronised folder, and the computer {holder[:64]} is writing to it. Changes "
                "from two computers cannot be merged. Close it there, and let the folder synchronise."
            )
        with suppress(OSError):
            if age_s >= _CLAIM_RENEWED_S:
                self._claim.write_text(here, "utf-8")
            self._claimed = True

    def _state(self) -> tuple[int, ...]:
        with suppress(OSError):
            facts = self._place.stat()
            return facts.st_mtime_ns, facts.st_size, _size(self._log)
        return (0,)


def file_uri(path: Path, parameters: str) -> str:
    uri = path.resolve().as_uri()
    # SQLite takes the server of a Windows share only as a part of the path.
    return f"{uri if uri.startswith('file:///') else uri.replace('file://', 'file:////', 1)}?{parameters}"


def _identity(place: Path) -> tuple[int, int] | None:
    try:
        facts = place.stat()
    except OSError:
        return None
    return facts.st_dev, facts.st_ino


def _size(file: Path) -> int:
    try:
        return file.stat().st_size
    except OSError:
        return 0
