"""A replica's facts: it turns the memory's changes into facts, and others' facts into changes.

Call what writes inside `Store.writing`.
"""

import json
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from metamorpho_tm.memory.store import Store
from metamorpho_tm.team import items
from metamorpho_tm.team.facts import Details, Fact, Item, Statement, decode, line_in_context, new_fact

BATCH = 1000
"""Of changes or facts in one transaction, which a confirmation may have to wait for."""


class _Known(NamedTuple):
    """The facts about one item."""

    ids: list[bytes]
    live: dict[int, Statement]
    """By their serial numbers in this file."""
    lines: frozenset[str]
    details: Details | None


def count_changes(store: Store) -> int:
    """At most so many wait to be recorded."""
    with store.reading():
        first, last = (store.db.execute(f"SELECT {end}(id) FROM team_changes").fetchone()[0] for end in ("min", "max"))
    return last - first + 1 if last else 0


def record_changes(store: Store) -> bool:
    """Records a batch of the changes that the triggers have noted. Returns whether that was all."""
    _record_edits(store)
    run = store.db.conn.execute
    rows = run("SELECT id, kind, name FROM team_changes ORDER BY id LIMIT ?", (BATCH,)).fetchall()
    for kind, name in dict.fromkeys(row[1:] for row in rows):
        record(store, Item(kind, tuple(json.loads(name))))
    if rows:
        run("DELETE FROM team_changes WHERE id <= ?", (rows[-1][0],))
    return len(rows) < BATCH


def record(store: Store, item: Item, lines: frozenset[str] | None = None) -> None:
    """Replaces the item's live facts with what the memory holds. With `lines`, it does so even if that is the same."""
    known = _known(store, item.key())
    details = items.read(store, item, known.details)
    if details == known.details and lines is None:
        return
    changed = list(known.live)
    if details is not None:
        statement = Statement(item, details, known.lines if lines is None else lines)
        personal = lines is not None or items.is_personal(item, details)
        changed.insert(0, _add(store, new_fact(statement, known.ids, personal=personal), statement))
    for serial, statement in known.live.items():
        _retire(store, serial, statement)
    store.db.conn.executemany("REPLACE INTO team_outbox (fact) VALUES (?)", zip(changed))


def lines_of(store: Store, item: Item) -> frozenset[str]:
    return _known(store, item.key()).lines


def take(store: Store, facts: Iterable[Fact]) -> set[bytes]:
    """Takes in the server's facts, and returns the keys of the items that changed. No change may wait unrecorded."""
    run, touched = store.db.conn.execute, {}
    for fact in facts:
        found = run("SELECT serial, body FROM team_facts WHERE key = ? AND id = ?", (fact.key, fact.id)).fetchone()
        if not found:
            statement = decode(fact.body) if fact.body else None
            _add(store, fact, statement)
            if statement:
                touched[fact.key] = statement.item
            continue
        serial, body = found
        if body and not fact.body:
            _retire(store, serial, statement := decode(body))
            touched[fact.key] = statement.item
        if body or not fact.body:
            run("DELETE FROM team_outbox WHERE fact = ?", (serial,))
    changed = set()
    for key, item in touched.items():
        details = _known(store, key).details
        if details != items.read(store, item, details):
            items.write(store, item, details)
            changed.add(key)
    run("DELETE FROM team_changes")
    return changed


def unsent(store: Store) -> tuple[int, Sequence[Fact]]:
    """The oldest batch, and what `forget_sent` takes once the server has it."""
    with store.reading():
        rows = store.db.execute(
            "SELECT team_outbox.id, team_facts.id, key, body FROM team_outbox CROSS JOIN team_facts ON serial = fact "
            "ORDER BY team_outbox.id LIMIT ?",
            [BATCH],
        ).fetchall()
    return rows[-1][0] if rows else 0, [Fact(*row[1:]) for row in rows]


def count_unsent(store: Store) -> int:
    """Counts items."""
    with store.reading():
        query = "SELECT count(DISTINCT key) FROM team_outbox CROSS JOIN team_facts ON serial = fact"
        return int(store.db.execute(query).fetchone()[0])


def forget_sent(store: Store, last: int) -> None:
    store.db.execute("DELETE FROM team_outbox WHERE id <= ?", [last])


def send_all_again(store: Store) -> None:
    store.db.execute("REPLACE INTO team_outbox (fact) SELECT serial FROM team_facts ORDER BY body IS NULL, serial")


def _record_edits(store: Store) -> None:
    """An edited unit hands its lines on. This must come before its deletion is recorded."""
    lines: dict[Item, frozenset[str]] = {}
    edits = store.db.execute("SELECT old, new, context, removed FROM team_edits ORDER BY id").fetchall()
    for *names, context, removed in edits:
        old, new = (Item(items.UNIT, tuple(json.loads(name))) for name in names)
        for item in (new, old) if removed else (new,):
            if item not in lines:
                lines[item] = lines_of(store, item)
        if context:
            lines[new] |= {line_in_context(old, context)}
        if removed:
            lines[old], lines[new] = frozenset(), lines[new] | lines[old]
    for item, inherited in lines.items():
        record(store, item, inherited)
    if edits:
        store.db.execute("DELETE FROM team_edits")


def _known(store: Store, key: bytes) -> _Known:
    rows = store.db.conn.execute("SELECT serial, id, body FROM team_facts WHERE key = ? ORDER BY id", (key,)).fetchall()
    live, lines, kind = {}, set[str](), ""
    for serial, fact_id, body in rows:
        if body:
            live[serial] = statement = decode(body)
            if (kind := statement.item.kind) == items.UNIT:
                lines |= statement.lines or {fact_id.hex()}
    details = items.merge(kind, [statement.details for statement in live.values()])
    return _Known([row[1] for row in rows], live, frozenset(lines), details)


def _add(store: Store, fact: Fact, statement: Statement | None) -> int:
    run = store.db.conn.execute
    serial = run("INSERT INTO team_facts (id, key, body) VALUES (?, ?, ?)", fact).lastrowid or 0
    for line in statement.lines if statement and statement.item.kind == items.UNIT else ():
        run("INSERT INTO team_lines VALUES (?, ?)", (line, serial))
        _flag(store, line)
    return serial


def _retire(store: Store, serial: int, statement: Statement) -> None:
    run = store.db.conn.execute
    run("UPDATE team_facts SET body = NULL WHERE serial = ?", (serial,))
    for line in statement.lines:
        run("DELETE FROM team_lines WHERE line = ? AND fact = ?", (line, serial))
        _flag(store, line)


def _flag(store: Store, line: str) -> None:
    run = store.db.conn.execute
    query = "SELECT count(DISTINCT key) FROM team_lines CROSS JOIN team_facts ON serial = fact WHERE line = ?"
    if run(query, (line,)).fetchone()[0] > 1:
        run("INSERT OR IGNORE INTO team_conflicts VALUES (?)", (line,))
    else:
        run("DELETE FROM team_conflicts WHERE line = ?", (line,))
