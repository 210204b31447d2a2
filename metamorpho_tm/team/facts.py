"""What replicas exchange.

An item (a unit, a term, a rejection) is named by its text. A fact says that an item exists, with certain details. It
never changes, but it can be retired, and then stays so. Two sets of facts therefore merge to the same result in any
order and however often, and nobody can retire a fact that they have not seen.
"""

import json
import secrets
from collections.abc import Iterable
from dataclasses import dataclass
from hashlib import blake2b
from typing import Any, NamedTuple

Details = dict[str, Any]

_ID_BYTES = 16
_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False, separators=(",", ":")).encode


class Item(NamedTuple):
    kind: str
    name: tuple[Any, ...]

    def key(self) -> bytes:
        return _digest(_encode(self).encode())


class Fact(NamedTuple):
    id: bytes
    key: bytes
    """Of its item."""
    body: bytes | None
    """None once it is retired."""


@dataclass(frozen=True, slots=True)
class Statement:
    """The body of a fact."""

    item: Item
    details: Details
    lines: frozenset[str]
    """What it descends from through edits: ids of first facts, and `line_in_context`. A first fact has none."""

    def encode(self) -> bytes:
        return _encode([*self.item, self.details, sorted(self.lines)]).encode()


def decode(body: bytes) -> Statement:
    kind, name, details, lines = json.loads(body)
    return Statement(Item(kind, tuple(name)), details, frozenset(lines))


def new_fact(statement: Statement, earlier: Iterable[bytes], *, personal: bool) -> Fact:
    """`earlier` are the ids of all known facts about the item.

    Two imports of one file give the same facts, so an old TMX does not bring back what the team has deleted.
    """
    body = statement.encode()
    fact_id = secrets.token_bytes(_ID_BYTES) if personal else _digest(b"".join([body, *sorted(earlier)]))
    return Fact(fact_id, statement.item.key(), body)


def line_in_context(replaced: Item, context: str) -> str:
    """What the units share that replace one unit in one context, even if that unit stays for other contexts."""
    return _digest(replaced.key() + context.encode()).hex()


def _digest(data: bytes) -> bytes:
    return blake2b(data, digest_size=_ID_BYTES).digest()
