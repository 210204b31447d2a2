"""Searches a memory's units, skeletons, noun phrases and terms, a page at a time and the newest first."""

import json
import re
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby, islice
from typing import Any, Generic, Literal, TypeVar

from metamorpho_tm.analysis.tokens import offsets
from metamorpho_tm.languages import language_for
from metamorpho_tm.memory.aligned import ALIGNED
from metamorpho_tm.memory.imports import BROUGHT, BY_A_PERSON
from metamorpho_tm.memory.store import Store, load_segment
from metamorpho_tm.memory.units import NounPhrase, Term, Unit
from metamorpho_tm.text.segment import Segment

T = TypeVar("T")
Side = Literal["both", "source", "target"]
Listing = Literal["units", "skeletons", "noun_phrases"]
_Derived = tuple[int, str, str, tuple[NounPhrase, ...]]

PAGE_SIZE = 100

_SLOT_OR_SPACE = re.compile(r"\[\d*\]?|\d*\]|\s")
_UNIT_FILTERS = {
    "all": "1",
    "confirmed": BY_A_PERSON,
    "imported": f"NOT {BY_A_PERSON}",
    "aligned": ALIGNED,
    "several": "source_hash IN (SELECT source_hash FROM units GROUP BY 1 HAVING count(*) > 1)",
    "waiting": "id NOT IN (SELECT unit FROM alignments)",
}
_TERM_FILTERS = {"all": "1", "terms": "NOT (general OR forbidden)", "forbidden": "forbidden", "dictionary": "general"}


@dataclass(frozen=True, slots=True)
class Search:
    text: str = ""
    """Found anywhere in a text, whatever its letter case."""
    side: Side = "both"
    only: str | int = "all"
    """Of units: confirmed, imported, aligned, several, waiting, or an import's id.

    Of terms: terms, forbidden, dictionary.
    """


@dataclass(frozen=True, slots=True)
class Entry:
    """A unit, or a skeleton or noun-phrase pair of one."""

    source: Segment
    target: Segment
    unit: Unit
    pairs: tuple[NounPhrase, ...] = ()
    """The noun phrase itself, or those in the skeleton's slots."""


@dataclass(frozen=True, slots=True)
class TermEntry:
    id: int
    term: Term


@dataclass(frozen=True, slots=True)
class Page(Generic[T]):
    entries: list[T]
    start: int
    total: int | None
    """None if there are more, and counting them would mean reading them all."""

    @property
    def is_last(self) -> bool:
        return self.total is not None and self.start + len(self.entries) >= self.total


def find(store: Store, listing: Listing, search: Search, start: int = 0) -> Page[Entry]:
    """Past the end, the last page."""
    with store.reading():
        if listing == "units":
            start, total, rows = _page(store, "id", "units", *_unit_condition(search), start)
            units = filter(None, (store.unit(row[0]) for row in rows))
            return Page([Entry(unit.source, unit.target, unit) for unit in units], start, total)
        # Only the page in hand is kept, however far into the list it is.
        found: deque[_Derived] = deque(maxlen=PAGE_SIZE + 1)
        seen = 0
        for each in islice(_derived(store, listing, search), start + PAGE_SIZE + 1):
            found.append(each)
            seen += 1
        start = _within(start, seen)
        entries = [
            Entry(Segment(source), Segment(target), unit, pairs)
            for unit_id, source, target, pairs in list(found)[start - seen + len(found) :][:PAGE_SIZE]
            if (unit := store.unit(unit_id))
        ]
        if seen <= start + PAGE_SIZE:
            return Page(entries, start, seen)
        if search.text:
            return Page(entries, start, None)
        condition, values = _unit_condition(search)
        query = f"SELECT count(*) FROM {listing} WHERE unit IN (SELECT id FROM units WHERE {condition})"
        return Page(entries, start, store.db.execute(query, values).fetchone()[0])


def found_units(store: Store, listing: Listing, search: Search) -> tuple[int, Iterator[Unit]]:
    """The number of units behind all that the search finds, and a stream of them, oldest first.

    Call it and read the stream inside one `reading`.
    """
    condition, values = _unit_condition(search)
    if listing != "units":
        store.db.execute("CREATE TEMP TABLE IF NOT EXISTS found (unit INTEGER PRIMARY KEY)")
        store.db.execute("DELETE FROM found")
        ids = (each[:1] for each in _derived(store, listing, search))
        store.db.conn.executemany("INSERT OR IGNORE INTO found VALUES (?)", ids)
        condition = "id IN found"
    (total,) = store.db.execute(f"SELECT count(*) FROM units WHERE {condition}", values).fetchone()
    return total, store.units_where(condition, values)


def find_terms(store: Store, search: Search, start: int = 0) -> Page[TermEntry]:
    condition = f"{_TERM_FILTERS[str(search.only)]} AND {_text_condition(search)}"
    with store.reading():
        columns = "id, source, target, general, forbidden"
        start, total, rows = _page(store, columns, "terms", condition, {"text": _glob(search.text)}, start)
    return Page([TermEntry(row[0], Term(row[1], row[2], bool(row[3]), bool(row[4]))) for row in rows], start, total)


def _page(
    store: Store, columns: str, table: str, condition: str, values: dict[str, object], start: int
) -> tuple[int, int, list[Any]]:
    total = store.db.execute(f"SELECT count(*) FROM {table} WHERE {condition}", values).fetchone()[0]
    start = _within(start, total)
    query = f"SELECT {columns} FROM {table} WHERE {condition} ORDER BY id DESC LIMIT {PAGE_SIZE} OFFSET {start}"
    return start, total, store.db.execute(query, values).fetchall()


def _within(start: int, total: int) -> int:
    return max(0, min(start, (total - 1) // PAGE_SIZE * PAGE_SIZE))


def _derived(store: Store, listing: Listing, search: Search) -> Iterator[_Derived]:
    """The unit's id, the two texts and the noun phrases of each skeleton or pair that the search finds."""
    # SQL cannot see these texts, but a phrase stands in its unit, and so does each word of a skeleton.
    part = max(_SLOT_OR_SPACE.split(search.text), key=len) if listing == "skeletons" else search.text
    condition, values = _unit_condition(Search(part, search.side, search.only))
    rows = store.db.execute(
        "SELECT id, units.source, source_tags, units.target, target_tags, skeletons.source, skeletons.target, "
        "source_start, source_end, target_start, target_end "
        f"FROM (SELECT * FROM units WHERE {condition}) AS units CROSS JOIN noun_phrases ON noun_phrases.unit = id "
        "LEFT JOIN skeletons ON skeletons.unit = id ORDER BY id DESC",
        values,
    )
    for head, group in groupby(rows, lambda row: row[:7]):
        unit_id, segments = head[0], (load_segment(*head[1:3]), load_segment(*head[3:5]))
        if listing == "noun_phrases":
            for pair in _in_characters(store, *segments, (row[7:] for row in group)):
                source, target = segments[0].text[slice(*pair.source)], segments[1].text[slice(*pair.target)]
                if _matches(search, source, target):
                    yield unit_id, source, target, (pair,)
        elif head[5] and _matches(search, source := _with_slots(head[5]), target := _with_slots(head[6])):
            yield unit_id, source, target, _in_characters(store, *segments, (row[7:] for row in group))


def _in_characters(
    store: Store, source: Segment, target: Segment, spans: Iterable[tuple[int, ...]]
) -> tuple[NounPhrase, ...]:
    """The table counts in tokens, which are the same before and after analysis."""
    left = offsets(source.text, language_for(store.source_language).tokenize(source))
    right = offsets(target.text, language_for(store.target_language).tokenize(target))
    return tuple(
        NounPhrase((left[a][0], left[b - 1][1]), (right[c][0], right[d - 1][1])) for a, b, c, d in sorted(spans)
    )


def _with_slots(pieces: str) -> str:
    return "".join(piece if isinstance(piece, str) else f"[{piece}]" for piece in json.loads(pieces))


def _matches(search: Search, source: str, target: str) -> bool:
    texts = {"both": (source, target), "source": (source,), "target": (target,)}[search.side]
    return any(search.text.lower() in text.lower() for text in texts)


def _unit_condition(search: Search) -> tuple[str, dict[str, object]]:
    only = f"id IN {BROUGHT}" if isinstance(search.only, int) else _UNIT_FILTERS[search.only]
    return f"{only} AND {_text_condition(search)}", {"text": _glob(search.text), "import": search.only}


def _text_condition(search: Search) -> str:
    columns = ("source", "target") if search.side == "both" else (search.side,)
    return f"({' OR '.join(f'{column} GLOB :text' for column in columns)})" if search.text else "1"


def _glob(text: str) -> str:
    """LIKE ignores the case of ASCII letters only, so the pattern spells out both cases of each letter."""

    def either(letter: str) -> str:
        cases = {case for case in (letter, letter.lower(), letter.upper()) if len(case) == 1}
        return f"[{''.join(cases)}]" if len(cases) > 1 or letter in "*?[" else letter

    return f"*{''.join(map(either, text))}*"
