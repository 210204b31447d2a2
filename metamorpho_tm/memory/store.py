"""A memory file: its units, their contexts, and its terms."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from hashlib import blake2b
from pathlib import Path
from types import TracebackType
from typing import Any, Self

from sqlite_utils import Database

from metamorpho_tm.memory import aligned
from metamorpho_tm.memory.database import closed_on_error, create_database, open_database, transaction
from metamorpho_tm.memory.schema import MEMORY
from metamorpho_tm.memory.units import Context, NounPhrase, Term, Unit, now
from metamorpho_tm.text.segment import Segment, Tag

UNIT_COLUMNS = "source, target, source_tags, target_tags, created, creator, changed, changer, metadata, confirmed"
_SELECT_UNITS = f"""
    SELECT {UNIT_COLUMNS}, id, {aligned.ALIGNED},
        (SELECT json_group_array(json_array(before, after)) FROM contexts WHERE unit = units.id)
    FROM units"""
_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False, separators=(",", ":")).encode


@dataclass(frozen=True)
class Info:
    source: str
    target: str
    units: int
    analysed: int
    skeletons: int
    noun_phrases: int
    terms: int
    dictionary_entries: int


class Store:
    """One connection to a memory file. Use it from the thread that opened it; other connections may be open too."""

    def __init__(self, path: Path, db: Database) -> None:
        self.path = path
        self.db = db
        with closed_on_error(db), self.reading():
            languages = db.execute("SELECT source, target FROM languages").fetchone()
        self.source_language: str = languages[0]
        self.target_language: str = languages[1]

    @classmethod
    def create(cls, path: Path, source_language: str, target_language: str) -> Self:
        row = {"source": source_language, "target": target_language}
        return cls(path, create_database(path, MEMORY, lambda db: db.table("languages").insert(row)))

    @classmethod
    def open(cls, path: Path) -> Self:
        return cls(path, open_database(path, MEMORY))

    def close(self) -> None:
        self.db.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        self.close()

    def writing(self, *, wait: bool = True) -> AbstractContextManager[None]:
        """Without `wait`, it fails at once if another connection is writing."""
        return transaction(self.db, self.path, wait=wait)

    def reading(self) -> AbstractContextManager[None]:
        return transaction(self.db, self.path, write=False)

    def revision(self) -> tuple[int, int]:
        """Differs from its last value whenever this or another connection has written."""
        return self.db.execute("PRAGMA data_version").fetchone()[0], self.db.conn.total_changes

    def info(self) -> Info:
        tables = ("units", "alignments", "skeletons", "noun_phrases", "terms WHERE NOT general", "terms WHERE general")
        with self.reading():
            counts = [self.db.execute(f"SELECT count(*) FROM {table}").fetchone()[0] for table in tables]
        return Info(self.source_language, self.target_language, *counts)

    def begin_import(self, file_name: str) -> int:
        """The id that marks the units of one import. Call it in the transaction that adds them."""
        cursor = self.db.execute("INSERT INTO imports (file, date) VALUES (?, ?)", (file_name, now()))
        return cursor.lastrowid or 0

    def add(self, unit: Unit, import_id: int | None = None) -> tuple[int, bool]:
        """The unit's id, and whether it is new. A duplicate adds only its contexts. Call it inside `writing`."""
        execute, source_hash = self.db.conn.execute, text_hash(unit.source.text)
        pair = unit.source.text, unit.target.text, dump_tags(unit.source), dump_tags(unit.target)
        found = execute(
            "SELECT id FROM units WHERE source_hash = ? AND (source, target, source_tags, target_tags) = (?, ?, ?, ?)",
            (source_hash, *pair),
        ).fetchone()
        if found:
            unit_id = found[0]
            if import_id is not None:
                aligned.note_repeat(self.db, unit_id, import_id, unit.aligned)
                # The unit no longer rests on a confirmation alone, so `withdraw` must leave it.
                execute("UPDATE units SET import_id = ? WHERE id = ? AND import_id IS NULL", (import_id, unit_id))
                contexts = dump_contexts(unit.contexts)
                execute("INSERT OR IGNORE INTO repeats VALUES (?, ?, ?)", (unit_id, import_id, contexts))
        else:
            history = unit.created, unit.creator, unit.changed, unit.changer
            details = {**unit.metadata, aligned.KEY: [import_id or 0]} if unit.aligned else unit.metadata
            unit_id = execute(
                f"INSERT INTO units ({UNIT_COLUMNS}, source_hash, import_id) VALUES ({', '.join('?' * 12)})",
                (*pair, *history, dump_json(details), unit.confirmed, source_hash, import_id),
            ).lastrowid
        for context in unit.contexts:
            execute(
                "INSERT INTO contexts VALUES (?, ?, ?, ?) "
                "ON CONFLICT DO UPDATE SET import_id = NULL WHERE excluded.import_id IS NULL",
                (unit_id, context.before, context.after, import_id),
            )
        return unit_id, not found

    def mark_confirmed(self, unit_id: int, author: str) -> None:
        self.db.table("units").update(unit_id, {"confirmed": True, "changed": now(), "changer": author})

    def withdraw(self, unit_id: int, context: Context, successor: int | None = None) -> None:
        """Takes back one confirmation. The unit stays if it was imported, edited, or also confirmed elsewhere.

        `successor` is the unit that was confirmed in its place.
        """
        old = self.unit(unit_id)
        self.db.execute(
            "DELETE FROM contexts WHERE (unit, before, after) = (?, ?, ?)", (unit_id, context.before, context.after)
        )
        removed = self.db.execute(
            "DELETE FROM units WHERE id = :id AND import_id IS NULL AND NOT edited "
            "AND NOT EXISTS (SELECT 1 FROM contexts WHERE unit = :id)",
            {"id": unit_id},
        ).rowcount
        if old and successor:
            self.note_edit(old, successor, context, removed=bool(removed))

    def is_shared(self) -> bool:
        """Whether the memory has ever synced with a team."""
        return bool(self.db.execute("SELECT 1 FROM sqlite_master WHERE name = 'team_state'").fetchone())

    def note_edit(self, old: Unit, new_id: int, context: Context | None = None, *, removed: bool = True) -> None:
        """Tells the next sync that one unit took the place of another, which no trigger can see."""
        if self.is_shared():
            name = _encode([old.source.text, old.target.text, dump_tags(old.source), dump_tags(old.target)])
            self.db.execute(
                "INSERT INTO team_edits (old, context, removed, new) "
                "SELECT ?, ?, ?, json_array(source, target, source_tags, target_tags) FROM units WHERE id = ?",
                (name, context and dump_contexts([context]), removed, new_id),
            )

    def unit(self, unit_id: int) -> Unit | None:
        return next(self._units("WHERE id = ?", unit_id), None)

    def units(self) -> Iterator[Unit]:
        """Streams every unit, oldest first."""
        return self._units("ORDER BY id")

    def units_where(self, condition: str, values: Mapping[str, object]) -> Iterator[Unit]:
        """Streams them, oldest first."""
        return map(_unit, self.db.execute(f"{_SELECT_UNITS} WHERE {condition} ORDER BY id", dict(values)))

    def existing(self, unit_ids: Iterable[int]) -> list[int]:
        """Each once, oldest first."""
        query = "SELECT id FROM units WHERE id IN (SELECT value FROM json_each(?)) ORDER BY id"
        return [row[0] for row in self.db.execute(query, [json.dumps(list(unit_ids))])]

    def units_with_source(self, text: str) -> list[Unit]:
        return list(self._units("WHERE source_hash = ? AND source = ? ORDER BY id", text_hash(text), text))

    def sources(self, unit_ids: list[int]) -> dict[int, Segment]:
        query = "SELECT id, source, source_tags FROM units WHERE id IN (SELECT value FROM json_each(?)) ORDER BY id"
        return {row[0]: load_segment(*row[1:]) for row in self.db.execute(query, [json.dumps(unit_ids)])}

    def all_sources(self, *, only_aligned: bool | None = None) -> Iterator[Segment]:
        """Of all units, or only of those whose `aligned` has this value."""
        condition = "1" if only_aligned is None else f"{aligned.ALIGNED} = {only_aligned:d}"
        rows = self.db.execute(f"SELECT source, source_tags FROM units WHERE {condition}")
        return (load_segment(*row) for row in rows)

    def correct(self, unit_id: int, pair: NounPhrase) -> None:
        """Takes the place of the corrections that it overlaps. Call it inside `writing`."""
        values = unit_id, *pair.source, *pair.target
        self.db.execute(
            "DELETE FROM corrections WHERE unit = ?1 AND (max(source_start, ?2) < min(source_end, ?3) "
            "OR max(target_start, ?4) < min(target_end, ?5))",
            values,
        )
        self.db.execute("INSERT INTO corrections VALUES (?, ?, ?, ?, ?)", values)

    def corrected_units(self) -> set[int]:
        return {row[0] for row in self.db.execute("SELECT DISTINCT unit FROM corrections")}

    def corrections(self, unit_id: int) -> list[NounPhrase]:
        query = "SELECT source_start, source_end, target_start, target_end FROM corrections WHERE unit = ?"
        return [NounPhrase(row[:2], row[2:]) for row in self.db.execute(query, [unit_id])]

    def terms_revision(self) -> int:
        """Grows whenever a term is added, edited or deleted."""
        query = (
            "SELECT coalesce(max(seq), 0) + (SELECT coalesce(max(id), 0) FROM term_changes) "
            "FROM sqlite_sequence WHERE name = 'terms'"
        )
        return int(self.db.execute(query).fetchone()[0])

    def add_terms(self, terms: Iterable[tuple[str, Term]]) -> int:
        """Takes each term with the word that it is filed under, and returns how many were new.

        A dictionary entry that is added again as a term becomes a term. Adding can forbid a term, but never allows one.
        """
        with self.writing():
            return self.db.conn.executemany(
                "INSERT INTO terms (first_word, source, target, general, forbidden) VALUES (?, ?, ?, ?, ?) "
                "ON CONFLICT DO UPDATE SET general = 0, forbidden = forbidden OR excluded.forbidden "
                "WHERE general > excluded.general OR excluded.forbidden > forbidden",
                ((word, term.source, term.target, term.general, term.forbidden) for word, term in terms),
            ).rowcount

    def terms_under(self, first_word: str) -> list[Term]:
        """Without the forbidden ones."""
        rows = self.db.execute(
            "SELECT source, target, general FROM terms WHERE first_word = ? AND NOT forbidden ORDER BY id", [first_word]
        )
        return [Term(source, target, bool(general)) for source, target, general in rows]

    def terms(self) -> list[Term]:
        """Of every kind, the oldest first."""
        rows = self.db.execute("SELECT source, target, general, forbidden FROM terms ORDER BY id")
        return [Term(source, target, bool(general), bool(forbidden)) for source, target, general, forbidden in rows]

    def forbidden_terms(self) -> list[Term]:
        rows = self.db.execute("SELECT source, target FROM terms WHERE forbidden ORDER BY id")
        return [Term(source, target, forbidden=True) for source, target in rows]

    def _units(self, clause: str, *values: object) -> Iterator[Unit]:
        return map(_unit, self.db.execute(f"{_SELECT_UNITS} {clause}", values))


def text_hash(text: str) -> int:
    """A key of 64 bits that is the same in every process."""
    return int.from_bytes(blake2b(text.encode("utf-8", "replace"), digest_size=8).digest(), signed=True)


def shape(segment: Segment) -> tuple[tuple[str, int], ...]:
    """What the tags of two segments with one text must share for the segments to be the same."""
    return tuple((tag.kind, tag.position) for tag in segment.tags)


def dump_tags(segment: Segment) -> str:
    return _encode([(tag.number, tag.kind, tag.position, tag.native) for tag in segment.tags]) if segment.tags else ""


def dump_json(value: Mapping[str, Any]) -> str:
    return _encode(value) if value else ""


def dump_contexts(contexts: Sequence[Context]) -> str:
    return json.dumps([(context.before, context.after) for context in contexts]) if contexts else "[]"


def load_segment(text: str, tags: str) -> Segment:
    return Segment(text, tuple(Tag(*row) for row in json.loads(tags)) if tags else ())


def _unit(row: tuple[Any, ...]) -> Unit:
    source, target, source_tags, target_tags, *history, metadata, confirmed, unit_id, is_aligned, contexts = row
    details = json.loads(metadata) if metadata else {}
    details.pop(aligned.KEY, None)
    created, creator, changed, changer = history
    return Unit(
        load_segment(source, source_tags),
        load_segment(target, target_tags),
        tuple(Context(*pair) for pair in json.loads(contexts)) if contexts != "[]" else (),
        created,
        creator,
        changed,
        changer,
        details,
        bool(confirmed),
        unit_id,
        bool(is_aligned),
    )
