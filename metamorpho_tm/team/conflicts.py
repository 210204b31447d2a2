"""Units that two people changed without seeing each other's change, and a reviewer's choice among them."""

from collections import defaultdict

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.memory.editing import delete_units
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.team import ledger, tables, units
from metamorpho_tm.team.facts import Item, decode


def list_conflicts(store: Store) -> list[list[Unit]]:
    """The versions of each, in the same order on every replica."""
    with store.reading():
        return [[unit for unit in map(store.unit, rivals.values()) if unit] for rivals in _rivals(store)]


def settle(store: Store, unit_id: int, *, keep_all: bool = False) -> None:
    """Keeps this version and deletes its rivals, or keeps them all as units of their own. The next sync sends it."""
    with store.writing():
        while tables.is_replica(store) and not ledger.record_changes(store):
            pass
        versions = {
            item: each for rivals in _rivals(store) if unit_id in rivals.values() for item, each in rivals.items()
        }
        if not versions:
            raise MetaMorphoError(f"Unit {unit_id} is in no conflict. Someone may have settled it in the meantime.")
        chosen = next(item for item, each in versions.items() if each == unit_id)
        if keep_all:
            for item in versions:
                ledger.record(store, item, frozenset())
            return
        for item, each in versions.items():
            if item.name[0] == chosen.name[0]:
                store.db.execute(
                    "INSERT OR IGNORE INTO contexts SELECT ?, before, after, NULL FROM contexts WHERE unit = ?",
                    (unit_id, each),
                )
        # A new fact, or two reviewers who chose differently would delete both versions between them.
        ledger.record(store, chosen, ledger.lines_of(store, chosen))
        delete_units(store, set(versions.values()) - {unit_id})


def _rivals(store: Store) -> list[dict[Item, int]]:
    """A version that has been deleted here since the last sync is none."""
    if not tables.is_replica(store):
        return []
    by_line: dict[str, dict[Item, int]] = defaultdict(dict)
    query = (
        "SELECT line, body FROM team_conflicts CROSS JOIN team_lines USING (line) "
        "CROSS JOIN team_facts ON serial = fact"
    )
    for line, body in store.db.execute(query).fetchall():
        item = decode(body).item
        if found := units.unit_id(store, item.name):
            by_line[line][item] = found
    groups = {tuple(sorted(rivals.items())) for rivals in by_line.values() if len(rivals) > 1}
    return [dict(group) for group in sorted(groups)]
