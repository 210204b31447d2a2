"""A unit as an item: named by its texts and tags, with its history, contexts and corrections as details."""

import json
from collections.abc import Sequence
from typing import Any

from metamorpho_tm.memory import aligned
from metamorpho_tm.memory.store import UNIT_COLUMNS, Store, dump_json, load_segment, text_hash
from metamorpho_tm.team.facts import Details
from metamorpho_tm.text.limits import excess

NAME_COLUMNS = ("source", "target", "source_tags", "target_tags")

_HISTORY = ("created", "creator", "changed", "changer")
_TYPES = {
    **dict.fromkeys(_HISTORY, str),
    **dict.fromkeys(("confirmed", "aligned", "lasting"), bool),
    **dict.fromkeys(("contexts", "corrections"), list),
    "metadata": dict,
}
_NAMED = "FROM units WHERE source_hash = ? AND (source, target, source_tags, target_tags) = (?, ?, ?, ?)"
_SELECT = f"""
    SELECT created, creator, changed, changer, metadata, confirmed, {aligned.ALIGNED}, import_id IS NOT NULL OR edited,
        (SELECT json_group_array(json_array(before, after)) FROM contexts WHERE unit = units.id),
        (SELECT json_group_array(json_array(source_start, source_end, target_start, target_end))
            FROM corrections WHERE unit = units.id)
    {_NAMED}"""
_INSERT = f"INSERT INTO units ({UNIT_COLUMNS}, edited, source_hash) VALUES ({', '.join('?' * 12)})"
_UPDATE = """
    UPDATE units SET created = ?, creator = ?, changed = ?, changer = ?, metadata = ?, confirmed = ?,
        edited = CASE WHEN import_id IS NULL THEN ? ELSE edited END
    WHERE id = ?"""


def unit_id(store: Store, name: Sequence[str]) -> int | None:
    found = store.db.conn.execute(f"SELECT id {_NAMED}", (text_hash(name[0]), *name)).fetchone()
    return found[0] if found else None


def read(store: Store, name: Sequence[str], shared: Details | None) -> Details | None:
    """Empty details are left out. `lasting` marks a unit that stays when its last confirmation is withdrawn.

    A correction ends in its round, which is higher than that of any correction that its maker had seen.
    """
    if not (row := store.db.conn.execute(_SELECT, (text_hash(name[0]), *name)).fetchone()):
        return None
    *history, metadata, confirmed, is_aligned, lasting, contexts, corrections = row
    details: Details = dict(zip(_HISTORY, history, strict=True))
    details |= {"confirmed": bool(confirmed), "aligned": bool(is_aligned), "lasting": bool(lasting)}
    if metadata:
        details["metadata"] = {key: value for key, value in json.loads(metadata).items() if key != aligned.KEY}
    if contexts != "[]":
        details["contexts"] = sorted(json.loads(contexts))
    if corrections != "[]":
        rounds = {tuple(each[:4]): each[4] for each in (shared or {}).get("corrections", ())}
        latest = max(rounds.values(), default=0) + 1
        details["corrections"] = sorted([*each, rounds.get(tuple(each), latest)] for each in json.loads(corrections))
    return _without_empty(details)


def merge(versions: Sequence[Details]) -> Details:
    """Of facts that were made without knowing of each other, in the order of their ids."""
    ranked = sorted(versions, key=lambda each: ("confirmed" in each, "aligned" not in each, each.get("changed", "")))
    corrections: list[list[int]] = []
    offered = (pair for each in ranked for pair in each.get("corrections", ()))
    for pair in sorted(offered, key=lambda pair: (-pair[4], pair)):
        if not any(_overlap(pair, taken) for taken in corrections):
            corrections.append(pair)
    contexts = {tuple(pair) for each in ranked for pair in each.get("contexts", ())}
    return _without_empty(
        ranked[-1]
        | {
            "metadata": {key: value for each in ranked for key, value in each.get("metadata", {}).items()},
            "lasting": any("lasting" in each for each in ranked),
            "contexts": sorted(map(list, contexts)),
            "corrections": sorted(corrections),
        }
    )


def write(store: Store, name: Sequence[str], details: Details | None) -> None:
    """A unit that stays keeps its id, its analysis and the import that it is filed under."""
    run, found = store.db.conn.execute, unit_id(store, name)
    if details is None:
        run("DELETE FROM units WHERE id = ?", (found,))
        return
    metadata = details.get("metadata", {})
    if "aligned" in details:
        imports = run(
            "SELECT import_id FROM units WHERE id = ?1 UNION SELECT import_id FROM repeats WHERE unit = ?1", (found,)
        )
        metadata = metadata | {aligned.KEY: sorted({0, *(row[0] or 0 for row in imports)})}
    values = *(details.get(key, "") for key in _HISTORY), dump_json(metadata), "confirmed" in details
    contexts = {tuple(pair) for pair in details.get("contexts", ())}
    corrections = {tuple(pair[:4]) for pair in details.get("corrections", ())}
    if found is None:
        found = run(_INSERT, (*name, *values, "lasting" in details, text_hash(name[0]))).lastrowid
    else:
        run(_UPDATE, (*values, "lasting" in details, found))
        for pair in set(run("SELECT before, after FROM contexts WHERE unit = ?", (found,))) - contexts:
            run("DELETE FROM contexts WHERE (unit, before, after) = (?, ?, ?)", (found, *pair))
        if corrections != {(*pair.source, *pair.target) for pair in store.corrections(found)}:
            run("DELETE FROM corrections WHERE unit = ?", (found,))
            run("DELETE FROM alignments WHERE unit = ?", (found,))
    for pair in contexts:
        run("INSERT OR IGNORE INTO contexts VALUES (?, ?, ?, NULL)", (found, *pair))
    for pair in corrections:
        run("INSERT OR IGNORE INTO corrections VALUES (?, ?, ?, ?, ?)", (found, *pair))


def is_sound(name: Sequence[Any], details: Details) -> bool:
    if not _has_types(name, [str] * 4) or any(type(value) is not _TYPES.get(key) for key, value in details.items()):
        return False
    source, target = load_segment(name[0], name[2]), load_segment(name[1], name[3])
    return (
        not (excess(source) or excess(target))
        and all(
            _has_types((tag.number, tag.position, tag.native), [int, int, str])
            and tag.kind in ("open", "close", "empty")
            and 0 <= tag.position <= len(side.text)
            for side in (source, target)
            for tag in side.tags
        )
        and all(_has_types(pair, [str] * 2) for pair in details.get("contexts", ()))
        and all(
            _has_types(pair, [int] * 5)
            and 0 <= pair[0] <= pair[1] <= len(source.text)
            and 0 <= pair[2] <= pair[3] <= len(target.text)
            for pair in details.get("corrections", ())
        )
    )


def _has_types(values: Sequence[Any], types: list[Any]) -> bool:
    return list(map(type, values)) == types


def _overlap(one: Sequence[int], other: Sequence[int]) -> bool:
    return any(max(one[side], other[side]) < min(one[side + 1], other[side + 1]) for side in (0, 2))


def _without_empty(details: Details) -> Details:
    return {key: value for key, value in details.items() if value}
