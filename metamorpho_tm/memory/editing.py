"""A person's changes to stored units and terms."""

from collections.abc import Iterable
from dataclasses import replace

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import NounPhrase, now
from metamorpho_tm.text.limits import check_size
from metamorpho_tm.text.segment import Segment


def edit_unit(store: Store, unit_id: int, source: Segment, target: Segment, author: str = "") -> int:
    """Returns the unit's new id. Open connections know a unit's words by its id, so no id ever changes its text.

    The unit then counts as confirmed, and waits for its analysis.
    """
    for side, segment in (("source", source), ("translation", target)):
        if not segment.text.strip():
            raise MetaMorphoError(f"The {side} is empty. To be rid of the unit, delete it.")
        check_size(segment, side)
    with store.writing():
        if not (old := store.unit(unit_id)):
            raise MetaMorphoError("The unit has been changed or deleted in the meantime.")
        if (source, target) == (old.source, old.target):
            mark_reviewed(store, [unit_id], author)
            return unit_id
        corrections = store.corrections(unit_id)
        delete_units(store, [unit_id])
        new_id, _ = store.add(replace(old, source=source, target=target))
        store.db.table("units").update(new_id, {"confirmed": True, "edited": True, "changed": now(), "changer": author})
        store.note_edit(old, new_id)
        for pair in corrections:
            left = _find_again(pair.source, old.source.text, source.text)
            right = _find_again(pair.target, old.target.text, target.text)
            if left and right:
                store.correct(new_id, NounPhrase(left, right))
    return new_id


def mark_reviewed(store: Store, unit_ids: Iterable[int], author: str = "") -> int:
    """The aligned ones among these units become confirmed. Returns their number."""
    with store.writing():
        aligned = [unit.id for unit in map(store.unit, set(unit_ids)) if unit and unit.aligned]
        for unit_id in aligned:
            store.mark_confirmed(unit_id, author)
    return len(aligned)


def delete_units(store: Store, unit_ids: Iterable[int]) -> int:
    """Returns how many were still there."""
    with store.writing():
        return store.db.conn.executemany("DELETE FROM units WHERE id = ?", zip(unit_ids)).rowcount


def delete_terms(store: Store, term_ids: Iterable[int]) -> int:
    """Returns how many were still there."""
    with store.writing():
        return store.db.conn.executemany("DELETE FROM terms WHERE id = ?", zip(term_ids)).rowcount


def _find_again(span: tuple[int, int], old: str, new: str) -> tuple[int, int] | None:
    """Where a phrase stands in the edited text, if that is beyond doubt."""
    phrase = old[slice(*span)]
    if not phrase:
        return 0, 0
    if old[: span[1]] == new[: span[1]]:
        return span
    return (new.index(phrase), new.index(phrase) + len(phrase)) if new.count(phrase) == 1 else None
