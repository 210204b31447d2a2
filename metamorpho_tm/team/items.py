"""Reads, merges and writes the items of every kind. Details of None mean that an item does not exist."""

from collections.abc import Sequence

from metamorpho_tm.memory.store import Store
from metamorpho_tm.team import units
from metamorpho_tm.team.facts import Details, Fact, Item, decode

UNIT, TERM = "units", "terms"
NAME_COLUMNS = {
    UNIT: units.NAME_COLUMNS,
    TERM: ("first_word", "source", "target"),
    "rejections": ("source", "target", "whole"),
    "rejected_terms": ("source", "target"),
}
"""A kind is called after its table."""

_TERM_FLAGS = ("general", "forbidden")


def read(store: Store, item: Item, shared: Details | None) -> Details | None:
    """As the memory has it. `shared` is what the facts say."""
    if item.kind == UNIT:
        return units.read(store, item.name, shared)
    flags = _flags(item)
    query = f"SELECT {', '.join(flags) or 1} FROM {item.kind} WHERE {_named(item)}"
    row = store.db.conn.execute(query, item.name).fetchone()
    return {flag: bool(row[number]) for number, flag in enumerate(flags)} if row else None


def merge(kind: str, versions: Sequence[Details]) -> Details | None:
    if len(versions) <= 1:
        return versions[0] if versions else None
    if kind == UNIT:
        return units.merge(versions)
    if kind == TERM:
        general, forbidden = ([each[flag] for each in versions] for flag in _TERM_FLAGS)
        return {"general": all(general), "forbidden": any(forbidden)}
    return {}


def write(store: Store, item: Item, details: Details | None) -> None:
    if item.kind == UNIT:
        units.write(store, item.name, details)
    elif details is None:
        store.db.conn.execute(f"DELETE FROM {item.kind} WHERE {_named(item)}", item.name)
    else:
        flags = _flags(item)
        columns = (*NAME_COLUMNS[item.kind], *flags)
        update = "UPDATE SET " + ", ".join(f"{flag} = excluded.{flag}" for flag in flags) if flags else "NOTHING"
        store.db.conn.execute(
            f"INSERT INTO {item.kind} ({', '.join(columns)}) VALUES ({', '.join('?' * len(columns))}) "
            f"ON CONFLICT DO {update}",
            (*item.name, *(details[flag] for flag in flags)),
        )


def is_personal(item: Item, details: Details) -> bool:
    return item.kind != UNIT or "confirmed" in details or "corrections" in details


def is_sound(fact: Fact) -> bool:
    """Anyone who may write to the server may have put anything there."""
    if fact.body is None:
        return True
    try:
        statement = decode(fact.body)
        item, details = statement.item, statement.details
        if statement.encode() != fact.body or item.key() != fact.key or not all(map(bytes.fromhex, statement.lines)):
            return False
        if item.kind == UNIT:
            return units.is_sound(item.name, details)
        return {key: type(value) for key, value in details.items()} == dict.fromkeys(_flags(item), bool) and all(
            type(value) is int and value in (0, 1) if column == "whole" else type(value) is str
            for column, value in zip(NAME_COLUMNS[item.kind], item.name, strict=True)
        )
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        return False


def _flags(item: Item) -> tuple[str, ...]:
    return _TERM_FLAGS if item.kind == TERM else ()


def _named(item: Item) -> str:
    return " AND ".join(f"{column} = ?" for column in NAME_COLUMNS[item.kind])
