"""What a person decided about term candidates, and the way back from it."""

from dataclasses import dataclass

from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import Term

_THE_TERM = "WHERE first_word = ? AND source = ? AND target = ?"


@dataclass(frozen=True, slots=True)
class Decision:
    """What one decision changed in the memory. A part that changed nothing is None."""

    added: tuple[str, Term] | None = None
    """With the word that it is filed under."""
    former: tuple[bool, bool] | None = None
    """If the pair was there as another kind of entry: whether it was general, and whether forbidden."""
    rejected: Term | None = None


def rejected_terms(store: Store) -> list[Term]:
    """An empty target rejects the source with any translation."""
    return [Term(*row) for row in store.db.execute("SELECT source, target FROM rejected_terms")]


def record(store: Store, accepted: tuple[str, Term] | None, rejected: Term | None) -> Decision:
    with store.writing():
        former = None
        if accepted:
            word, term = accepted
            select = f"SELECT general, forbidden FROM terms {_THE_TERM}"
            former = store.db.execute(select, (word, term.source, term.target)).fetchone()
            accepted = accepted if store.add_terms([accepted]) else None
        if rejected:
            insert = "INSERT OR IGNORE INTO rejected_terms VALUES (?, ?)"
            rejected = rejected if store.db.execute(insert, (rejected.source, rejected.target)).rowcount else None
    return Decision(accepted, former, rejected)


def take_back(store: Store, decision: Decision) -> None:
    with store.writing():
        if decision.added:
            word, term = decision.added
            change = "UPDATE terms SET general = ?, forbidden = ?" if decision.former else "DELETE FROM terms"
            store.db.execute(f"{change} {_THE_TERM}", (*(decision.former or ()), word, term.source, term.target))
        if decision.rejected:
            pair = decision.rejected.source, decision.rejected.target
            store.db.execute("DELETE FROM rejected_terms WHERE source = ? AND target = ?", pair)


def forget_rejected_terms(store: Store) -> int:
    with store.writing():
        return store.db.execute("DELETE FROM rejected_terms").rowcount
