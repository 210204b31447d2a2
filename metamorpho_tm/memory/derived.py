"""Reads and writes what is derived from units: analyses, word links, noun-phrase pairs and skeletons."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple, cast

import numpy as np

from metamorpho_tm.analysis.tokens import Span
from metamorpho_tm.memory.bitext import Bitext, Records, Sentences
from metamorpho_tm.memory.connection import FileConnection
from metamorpho_tm.memory.store import Store, load_segment, text_hash
from metamorpho_tm.memory.vocabulary import Vocabulary, Word
from metamorpho_tm.numeric.arrays import Ints, starts_of
from metamorpho_tm.text.segment import Segment

# A stored token is its row in `words`, doubled, plus one after a space. A stored link is two places.
_TOKEN, _PLACE = np.dtype("<u4"), np.dtype("<i2")
_LAST_ID = 2**62

Waiting = list[tuple[int, Segment, Segment]]


@dataclass(frozen=True, slots=True)
class NounPhrasePair:
    source: Span
    target: Span
    score: float


@dataclass(frozen=True, slots=True)
class Skeleton:
    """A unit with slots for its noun phrases. The pieces are text, and the numbers of slots."""

    key: str
    """What the sources of all units with the same frame have in common."""
    source: list[str | int]
    target: list[str | int]


@dataclass(frozen=True, slots=True)
class Alignment:
    links: Ints
    noun_phrases: list[NounPhrasePair]
    skeleton: Skeleton | None


class Analyses(NamedTuple):
    """Of a batch of units, in a form that passes quickly between processes."""

    units: Sequence[int]
    analysers: str
    words: list[Word]
    tokens: Ints
    """Of all sources, then of all targets. Each is its place in `words`, doubled, plus one after a space."""
    lengths: list[int]


class StoredAlignment(NamedTuple):
    """The rows that an alignment takes in the file."""

    unit: int
    links: bytes
    noun_phrases: list[tuple[int, int, int, int, int, float]]
    skeleton: tuple[int | str, ...] | None


def stored_form(unit_id: int, alignment: Alignment) -> StoredAlignment:
    pairs = [(unit_id, *pair.source, *pair.target, round(pair.score, 3)) for pair in alignment.noun_phrases]
    row: tuple[int | str, ...] | None = None
    if skeleton := alignment.skeleton:
        sides = (json.dumps(side, ensure_ascii=False) for side in (skeleton.source, skeleton.target))
        row = unit_id, text_hash(skeleton.key), *sides
    return StoredAlignment(unit_id, alignment.links.astype(_PLACE).tobytes(), pairs, row)


class Derived:
    def __init__(self, store: Store, vocabulary: Vocabulary | None = None) -> None:
        self.store = store
        self.vocabulary = vocabulary or Vocabulary()
        self._execute = store.db.conn.execute
        self._words = np.zeros(1, np.int32)
        """The vocabulary's id for each row of `words` that has been read."""

    def is_read_only(self) -> bool:
        return bool(cast(FileConnection, self.store.db.conn).refusal)

    def count_unanalysed(self) -> int:
        return int(self._execute("SELECT (SELECT count(*) FROM units) - (SELECT count(*) FROM analyses)").fetchone()[0])

    def unanalysed(self, limit: int, first_id: int = 0, last_id: int = _LAST_ID) -> Waiting:
        rows = self._execute(
            "SELECT id, source, source_tags, target, target_tags FROM units "
            "WHERE id BETWEEN ? AND ? AND id NOT IN (SELECT unit FROM analyses) ORDER BY id LIMIT ?",
            (first_id, last_id, limit),
        )
        return [(row[0], load_segment(*row[1:3]), load_segment(*row[3:])) for row in rows]

    def analysed_by_others(self, analysers: str, newest: int = _LAST_ID) -> list[int]:
        """The ids, in order, of the units whose analysis has another name. It looks at the `newest` ids only."""
        query = (
            "SELECT unit FROM analyses "
            "WHERE unit > (SELECT max(unit) FROM analyses) - ? AND analysers != ? ORDER BY unit"
        )
        with self.store.reading():
            return [row[0] for row in self._execute(query, (newest, analysers))]

    def segments(self, unit_ids: Sequence[int]) -> Waiting:
        """Of those that are still there."""
        rows = self._execute(
            "SELECT id, source, source_tags, target, target_tags FROM units "
            "WHERE id IN (SELECT value FROM json_each(?)) ORDER BY id",
            (json.dumps(unit_ids),),
        )
        return [(row[0], load_segment(*row[1:3]), load_segment(*row[3:])) for row in rows]

    def count_unaligned(self) -> int:
        return int(
            self._execute("SELECT (SELECT count(*) FROM units) - (SELECT count(*) FROM alignments)").fetchone()[0]
        )

    def unaligned(self, limit: int, first_id: int = 0, last_id: int = _LAST_ID) -> tuple[Ints, Bitext]:
        """Units that are analysed and wait for their alignment: their ids and their words."""
        with self.store.reading():
            rows = self._execute(
                "SELECT unit, source, target FROM analyses "
                "WHERE unit BETWEEN ? AND ? AND unit NOT IN (SELECT unit FROM alignments) ORDER BY unit LIMIT ?",
                (first_id, last_id, limit),
            ).fetchall()
            sides = (self._sentences([row[column] for row in rows]) for column in (1, 2))
            return np.array([row[0] for row in rows], np.int64), Bitext.unaligned(*sides)

    def aligned(self, after_serial: int, last_serial: int = _LAST_ID) -> tuple[Ints, Ints, Bitext]:
        """The serial numbers, unit ids and content of the alignments that were stored between the given ones."""
        with self.store.reading():
            rows = self._execute(
                "SELECT serial, unit, source, target, links FROM alignments JOIN analyses USING (unit) "
                "WHERE serial > ? AND serial <= ? ORDER BY serial",
                (after_serial, last_serial),
            ).fetchall()
            pairs = self._execute(
                "SELECT serial, source_start, source_end, target_start, target_end "
                "FROM alignments JOIN noun_phrases USING (unit) WHERE serial > ? AND serial <= ? ORDER BY serial",
                (after_serial, last_serial),
            ).fetchall()
            source, target = (self._sentences([row[column] for row in rows]) for column in (2, 3))
        serials, units = (np.array([row[column] for row in rows], np.int64) for column in (0, 1))
        link_counts = np.array([len(row[4]) // (2 * _PLACE.itemsize) for row in rows], np.int32)
        links = Records(link_counts, np.frombuffer(b"".join(row[4] for row in rows), _PLACE).reshape(-1, 2))
        table = np.array(pairs, np.int64).reshape(-1, 5)
        pair_counts = np.bincount(serials.searchsorted(table[:, 0]), minlength=len(rows))
        return serials, units, Bitext(source, target, links, Records(pair_counts, table[:, 1:].astype(np.int16)))

    def serial_of(self, unit_id: int) -> int:
        """0 for a unit that is not aligned."""
        return int(
            self._execute("SELECT coalesce(max(serial), 0) FROM alignments WHERE unit = ?", (unit_id,)).fetchone()[0]
        )

    def serial_before_newest(self, count: int) -> int:
        found = self._execute(
            "SELECT serial FROM alignments ORDER BY serial DESC LIMIT 1 OFFSET ?", (count,)
        ).fetchone()
        return found[0] if found else 0

    def removals(self, after_id: int) -> Ints:
        """The serial numbers of the alignments that were removed after the given removal."""
        return np.fromiter(
            (row[0] for row in self._execute("SELECT serial FROM removals WHERE id > ?", (after_id,))), np.int64
        )

    def last_removal(self) -> int:
        return int(self._execute("SELECT coalesce(max(id), 0) FROM removals").fetchone()[0])

    def units_with_skeleton(self, key: str, limit: int) -> list[int]:
        query = "SELECT unit FROM skeletons WHERE key = ? ORDER BY unit DESC LIMIT ?"
        return [row[0] for row in self._execute(query, (text_hash(key), limit))]

    def save_analyses(self, analyses: Analyses) -> None:
        """Leaves out a unit that another connection has analysed or removed in the meantime."""
        starts, count = starts_of(np.array(analyses.lengths)).tolist(), len(analyses.units)
        with self.store.writing():
            rows = np.array([self._word_row(word) for word in analyses.words], np.int64)
            tokens = (2 * rows[analyses.tokens >> 1] + (analyses.tokens & 1)).astype(_TOKEN)
            blobs = [tokens[start:end].tobytes() for start, end in pairwise(starts)]
            self.store.db.conn.executemany(
                "INSERT OR IGNORE INTO analyses SELECT id, ?, ?, ? FROM units WHERE id = ?",
                zip([analyses.analysers] * count, blobs[:count], blobs[count:], analyses.units, strict=True),
            )

    def replace_analyses(self, analyses: Analyses) -> None:
        """The units then wait for a new alignment."""
        with self.store.writing():
            self.store.db.conn.executemany(
                "DELETE FROM analyses WHERE unit = ? AND analysers != ?",
                ((unit, analyses.analysers) for unit in analyses.units),
            )
            self.save_analyses(analyses)

    def save_alignments(self, alignments: Iterable[StoredAlignment]) -> None:
        """Like `save_analyses`, it gives way to other connections."""
        insert = "INSERT OR IGNORE INTO alignments (unit, links) SELECT unit, ? FROM analyses WHERE unit = ?"
        execute_many = self.store.db.conn.executemany
        with self.store.writing():
            new = [each for each in alignments if self._execute(insert, (each.links, each.unit)).rowcount]
            pairs = (pair for each in new for pair in each.noun_phrases)
            execute_many("INSERT INTO noun_phrases VALUES (?, ?, ?, ?, ?, ?)", pairs)
            execute_many("INSERT INTO skeletons VALUES (?, ?, ?, ?)", (each.skeleton for each in new if each.skeleton))

    def read_words(self) -> None:
        """Takes the words that are new in the file into the vocabulary."""
        # Rows of `words` are never deleted, so their ids have no gaps.
        query = "SELECT surface, lemma, pos, features FROM words WHERE id >= ? ORDER BY id"
        self._words = np.concatenate((self._words, self.vocabulary.encode(self._execute(query, (len(self._words),)))))

    def forget_alignments(self, unit_ids: Iterable[int]) -> None:
        """Makes the units wait for a new alignment."""
        with self.store.writing():
            self.store.db.conn.executemany("DELETE FROM alignments WHERE unit = ?", ((unit,) for unit in unit_ids))

    def _word_row(self, word: Word) -> int:
        found = self._execute("SELECT id FROM words WHERE (surface, lemma, pos, features) = (?, ?, ?, ?)", word)
        if row := found.fetchone():
            return int(row[0])
        insert = "INSERT INTO words (surface, lemma, pos, features) VALUES (?, ?, ?, ?)"
        return self._execute(insert, word).lastrowid or 0

    def _sentences(self, blobs: Sequence[bytes]) -> Sentences:
        tokens = np.frombuffer(b"".join(blobs), _TOKEN)
        self.read_words()
        lengths = np.array([len(blob) // _TOKEN.itemsize for blob in blobs], np.int32)
        return Sentences(self.vocabulary, lengths, self._words[tokens >> 1], (tokens & 1).astype(bool))
