"""The earlier states of each segment."""

from dataclasses import dataclass

from sqlite_utils import Database

from metamorpho_tm.memory.store import load_segment
from metamorpho_tm.memory.units import now
from metamorpho_tm.project.rows import Row, Status, dump_segment
from metamorpho_tm.text.segment import Segment


@dataclass(frozen=True, slots=True)
class Version:
    target: Segment
    status: Status
    author: str
    date: str
    """In UTC, as ISO 8601."""
    kind: str = ""
    """The `Row.kind` of a text that the program put there. Empty for a person's."""


def record(db: Database, row: Row, author: str) -> None:
    """One person's run of typing is one version, which their confirmation takes over."""
    target, kind = dump_segment(row.target), row.kind if row.automatic else ""
    last = db.execute(
        "SELECT id, target, target_tags, status, author, kind FROM versions WHERE segment = ? ORDER BY id DESC LIMIT 1",
        [row.id],
    ).fetchone()
    if last and last[1:4] == (*target, row.status):
        return
    if not last and row.status is Status.NEW:
        return
    goes_on = row.status is Status.DRAFT or (row.confirmed and last and last[1:3] == target)
    if last and last[3:] == (Status.DRAFT, author, "") and goes_on and not kind:
        db.execute("DELETE FROM versions WHERE id = ?", [last[0]])
    db.execute(
        "INSERT INTO versions (segment, target, target_tags, status, author, date, kind) VALUES (?, ?, ?, ?, ?, ?, ?)",
        (row.id, *target, row.status, author, now(), kind),
    )


def versions(db: Database, segment_id: int) -> list[Version]:
    found = db.execute(
        "SELECT target, target_tags, status, author, date, kind FROM versions WHERE segment = ? ORDER BY id",
        [segment_id],
    )
    return [Version(load_segment(*each[:2]), Status(each[2]), *each[3:]) for each in found]
