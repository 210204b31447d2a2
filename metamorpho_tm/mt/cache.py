"""The providers' replies, kept on disk so that no text is sent or paid for twice."""

import hashlib
import json
import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import astuple
from pathlib import Path

from metamorpho_tm.mt.interface import Request, Setup
from metamorpho_tm.preferences import data_folder
from metamorpho_tm.text.files import file_errors
from metamorpho_tm.text.segment import Segment, Tag

MOST_REPLIES = 50_000
_FAILURES = (sqlite3.Error, OSError, ValueError, TypeError)
"""A cache that is damaged, locked or on a full disk only misses."""


def key_of(setup: Setup, request: Request) -> bytes:
    languages = request.source_language, request.target_language
    asked = astuple(setup), languages, _plain(request.segment), astuple(request.hints)
    return hashlib.sha256(json.dumps(asked).encode()).digest()


def recall(keys: Sequence[bytes]) -> dict[bytes, Segment]:
    found = {}
    with suppress(*_FAILURES), _opened() as db:
        for key in keys:
            for (reply,) in db.execute("SELECT reply FROM replies WHERE key = ?", [key]):
                text, tags = json.loads(reply)
                found[key] = Segment(text, tuple(Tag(*tag) for tag in tags))
    return found


def keep(replies: Mapping[bytes, Segment]) -> None:
    """The oldest make way."""
    with suppress(*_FAILURES), _opened() as db:
        rows = ((key, json.dumps(_plain(reply))) for key, reply in replies.items())
        db.executemany("INSERT OR REPLACE INTO replies (key, reply) VALUES (?, ?)", rows)
        db.execute("DELETE FROM replies WHERE id <= (SELECT max(id) FROM replies) - ?", [MOST_REPLIES])


def clear() -> int:
    """Returns how many replies there were."""
    count = 0
    with suppress(*_FAILURES), _opened() as db:
        (count,) = db.execute("SELECT count(*) FROM replies").fetchone()
    with file_errors(_file(), "written"):
        _file().unlink(missing_ok=True)
    return count


@contextmanager
def _opened() -> Iterator[sqlite3.Connection]:
    data_folder().mkdir(parents=True, exist_ok=True)
    _file().touch(0o600)
    with closing(sqlite3.connect(_file(), timeout=2)) as db, db:
        db.execute("CREATE TABLE IF NOT EXISTS replies (id INTEGER PRIMARY KEY, key BLOB UNIQUE, reply TEXT NOT NULL)")
        yield db


def _plain(segment: Segment) -> object:
    return segment.text, [(tag.number, tag.kind, tag.position) for tag in segment.tags]


def _file() -> Path:
    return data_folder() / "mt-cache.sqlite"
