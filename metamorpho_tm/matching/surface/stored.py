"""Keeps the blocks of a memory in its file, and in step with its units.

A stored block covers a range of unit ids. Triggers note each unit that is removed or put back, and those and the newest
units are indexed afresh by each connection. `save_blocks` rewrites what has fallen too far behind.
"""

import json
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Literal

import numpy as np

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.languages import language_for
from metamorpho_tm.matching.surface.block import Block, build_block, parted
from metamorpho_tm.matching.surface.search import Searcher
from metamorpho_tm.matching.surface.second_core import SecondCore
from metamorpho_tm.memory.store import Store, load_segment
from metamorpho_tm.numeric.arrays import Bools
from metamorpho_tm.progress import Progress, ignore_progress

Side = Literal["source", "target"]

LAYOUT = 1
"""Raise it when a tokeniser or `Block` changes. Blocks of another layout are made again."""
BLOCK_UNITS = 1 << 18
MOST_BEHIND = 2000
"""So many units may be outside the stored blocks, or have left one."""
_MOST_UNSAVED = 10 * MOST_BEHIND
_LEAST_FOR_TWO_CORES = 60_000
_MOST_PIECES = 8
_DAMAGE = (zipfile.BadZipFile, ValueError, KeyError, TypeError, EOFError, OSError, NotImplementedError)


@dataclass(eq=False)
class Piece:
    """Some units of the index. Both sides have the same rows."""

    store: Store
    source: Block
    stored_id: int | None = None
    alive: Bools = field(init=False)

    def __post_init__(self) -> None:
        self.alive = np.ones(len(self.source.units), bool)

    @cached_property
    def searcher(self) -> Searcher:
        return Searcher(self.source)

    @cached_property
    def target(self) -> Block:
        if stored := _load(self.store, self.stored_id, "target"):
            return stored
        ids = self.source.units.tolist()
        texts = dict(_texts(self.store, "target", "id IN (SELECT value FROM json_each(?))", json.dumps(ids)))
        return _block(self.store, "target", [(unit_id, texts.get(unit_id, "")) for unit_id in ids])

    def side(self, side: Side) -> Block:
        return self.source if side == "source" else self.target


class SurfaceIndex:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._pieces: list[Piece] = []
        self._revision: object = None
        self._stored_ids: list[int] | None = None
        self._last_unit = self._last_change = 0

    def pieces(self) -> list[Piece]:
        """As the memory is now, the oldest first. Each unit is alive in exactly one."""
        store = self._store
        if store.revision() != self._revision:
            if not store.db.conn.in_transaction and _count_behind(store, self._last_unit) > _MOST_UNSAVED:
                # A memory that cannot be written to, or is busy, is indexed all the same.
                with suppress(MetaMorphoError):
                    save_blocks(store, wait=False)
            self._revision = store.revision()
            with store.reading():
                self._catch_up()
        return self._pieces

    def _catch_up(self) -> None:
        store = self._store
        ranges = _ranges(store)
        unsaved = sum(piece.stored_id is None for piece in self._pieces)
        if list(ranges) != self._stored_ids or unsaved > _MOST_PIECES:
            self._start_from(ranges)
        query = "SELECT id, unit FROM unit_changes WHERE id > ? ORDER BY id"
        if changes := store.db.execute(query, [self._last_change]).fetchall():
            self._last_change = changes[-1][0]
            changed = sorted({unit for _, unit in changes if unit <= self._last_unit})
            for piece in self._pieces:
                piece.alive = piece.alive & ~np.isin(piece.source.units, changed)
            self._index("id IN (SELECT value FROM json_each(?))", json.dumps(changed))
        self._index("id > ?", self._last_unit)

    def _start_from(self, ranges: dict[int, tuple[int, int]]) -> None:
        known = {piece.stored_id: piece for piece in self._pieces}
        self._pieces, self._stored_ids, self._last_unit, self._last_change = [], list(ranges), 0, 0
        for block_id, (first, last) in ranges.items():
            if block_id in known:
                self._pieces.append(known[block_id])
            elif block := _load(self._store, block_id, "source"):
                self._pieces.append(Piece(self._store, block, block_id))
            else:
                self._index("id BETWEEN ? AND ?", first, last)
            self._last_unit = last

    def _index(self, condition: str, *values: object) -> None:
        texts = _texts(self._store, "source", condition, *values)
        while batch := list(islice(texts, BLOCK_UNITS)):
            self._pieces.append(Piece(self._store, _block(self._store, "source", batch)))
            self._last_unit = max(self._last_unit, batch[-1][0])


def save_blocks(store: Store, progress: Progress = ignore_progress, *, wait: bool = True) -> None:
    """Brings the stored blocks up to date. Each is built without the write lock, and stored in a moment."""
    with SecondCore(_stored_targets) as second_core:
        _save_blocks(store, progress, wait, second_core)


def _save_blocks(store: Store, progress: Progress, wait: bool, second_core: SecondCore) -> None:
    total, done = _count_behind(store, 0), 0
    while True:
        with store.reading():
            before = _ranges(store)
            if not (span := _next_span(store, before)):
                return
            progress("Indexing", min(done, total), total)
            (last_change,) = store.db.execute("SELECT coalesce(max(id), 0) FROM unit_changes").fetchone()
            query = f"SELECT id FROM units WHERE id BETWEEN ? AND ? LIMIT 1 OFFSET {_LEAST_FOR_TWO_CORES}"
            if store.db.execute(query, span).fetchone():
                second_core.ask(str(store.path.absolute()), *span)
            sources = _side_block(store, "source", *span)
            first, last = span[0], int(sources.units[-1]) if len(sources.units) == BLOCK_UNITS else span[1]
            source_data, target_data = sources.to_bytes(), second_core.answer()
            # The other process sees the memory a moment later. No id ever changes its text, so equal ids will do.
            if not target_data or not np.array_equal(Block.from_bytes(target_data).units, sources.units):
                target_data = _side_block(store, "target", first, last).to_bytes()
            data = source_data, target_data
            done += len(sources.units)
        with store.writing(wait=wait):
            if _ranges(store) == before:
                run = store.db.execute
                run("DELETE FROM index_blocks WHERE first_unit BETWEEN ? AND ? OR layout != ?", (first, last, LAYOUT))
                run("DELETE FROM unit_changes WHERE unit BETWEEN ? AND ? AND id <= ?", (first, last, last_change))
                block_id = run("INSERT INTO index_blocks VALUES (NULL, ?, ?, ?)", (first, last, LAYOUT)).lastrowid
                for side, blob in zip(("source", "target"), data, strict=True):
                    run("INSERT INTO index_data VALUES (?, ?, ?)", (block_id, side, blob))


def _side_block(store: Store, side: Side, first: int, last: int) -> Block:
    """Of as many units of the range as a block holds."""
    return _block(store, side, list(islice(_texts(store, side, "id BETWEEN ? AND ?", first, last), BLOCK_UNITS)))


def _stored_targets(path: str, first: int, last: int) -> bytes:
    with Store.open(Path(path)) as store, store.reading():
        return _side_block(store, "target", first, last).to_bytes()


def damaged_blocks(store: Store) -> list[int]:
    """The ids of the stored blocks that cannot be read, or lack a unit of their range."""
    damaged = []
    for block_id, span in _ranges(store).items():
        query = "SELECT id FROM units WHERE id BETWEEN ? AND ? AND id NOT IN (SELECT unit FROM unit_changes)"
        wanted = [unit_id for (unit_id,) in store.db.execute(query, span)]
        sides = (_load(store, block_id, side) for side in ("source", "target"))
        if not all(block and np.isin(wanted, block.units).all() for block in sides):
            damaged.append(block_id)
    return damaged


def _ranges(store: Store) -> dict[int, tuple[int, int]]:
    """Of the blocks that follow each other from the first unit on."""
    ranges, covered = {}, 0
    query = "SELECT id, first_unit, last_unit FROM index_blocks WHERE layout = ? ORDER BY first_unit"
    for block_id, first, last in store.db.execute(query, [LAYOUT]).fetchall():
        if first == covered + 1:
            ranges[block_id], covered = (first, last), last
    return ranges


def _next_span(store: Store, ranges: dict[int, tuple[int, int]]) -> tuple[int, int] | None:
    def count(query: str, *values: int) -> int:
        return int(store.db.execute(f"SELECT count(*) FROM ({query} LIMIT {BLOCK_UNITS})", values).fetchone()[0])

    for span in ranges.values():
        if count("SELECT 1 FROM unit_changes WHERE unit BETWEEN ? AND ?", *span) > MOST_BEHIND:
            return span
    first, last = next(reversed(ranges.values()), (1, 0))
    if count("SELECT 1 FROM units WHERE id > ?", last) <= MOST_BEHIND:
        return None
    has_room = count("SELECT 1 FROM units WHERE id BETWEEN ? AND ?", first, last) < BLOCK_UNITS // 2
    return first if has_room else last + 1, store.db.execute("SELECT max(id) FROM units").fetchone()[0]


def _count_behind(store: Store, indexed_up_to: int) -> int:
    """At most so many units are in no stored block, and newer than the given one."""
    with store.reading():
        covered = max((last for _, last in _ranges(store).values()), default=0)
        return int(store.db.execute("SELECT coalesce(max(id), 0) FROM units").fetchone()[0]) - max(
            covered, indexed_up_to
        )


def _texts(store: Store, side: Side, condition: str, *values: object) -> Iterator[tuple[int, str]]:
    rows: Iterable[tuple[int, str, str]] = store.db.execute(
        f"SELECT id, {side}, {side}_tags FROM units WHERE {condition} ORDER BY id", values
    )
    return ((unit_id, parted(load_segment(text, tags)) if tags else text) for unit_id, text, tags in rows)


def _block(store: Store, side: Side, texts: Sequence[tuple[int, str]]) -> Block:
    language = language_for(store.source_language if side == "source" else store.target_language)
    ids = [unit_id for unit_id, _ in texts]
    return build_block(ids, (text for _, text in texts), language.tokenize, with_tokens=side == "source")


def _load(store: Store, block_id: int | None, side: Side) -> Block | None:
    """None for one that is gone or damaged."""
    row = store.db.execute(
        "SELECT CAST(data AS BLOB) FROM index_data WHERE block = ? AND side = ?", (block_id, side)
    ).fetchone()
    with suppress(*_DAMAGE):
        return Block.from_bytes(row[0])
    return None
