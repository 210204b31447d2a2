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
    was_general: bool = False
    """The added term was an entry of a dictionary before."""
    rejected: Term | None = None


def rejected_terms(store: Store) -> list[Term]:
    """An empty target rejects the source with any translation."""
    return [Term(*row) for row in store.db.execute("SELECT source, target FROM rejected_terms")]


def record(store: Store, accepted: tuple[str, Term] | None, rejected: Term | None) -> Decision:
    with store.writing():
        was_general = False
        if accepted:
            word, term = accepted
            was_general = Term(term.source, term.target, general=True) in store.terms_under(word)
            accepted = accepted if store.add_terms([accepted]) else None
        if rejected:
            insert = "INSERT OR IGNORE INTO rejected_terms VALUES (?, ?)"
            rejected = rejected if store.db.execute(insert, (rejected.source, rejected.target)).rowcount else None
    return Decision(accepted, was_general, rejected)


def take_back(store: Store, decision: Decision) -> None:
    with store.writing():
        if decision.added:
            word, term = decision.added
            change = "UPDATE terms SET general = 1" if decision.was_general else "DELETE FROM terms"
            store.db.execute(f"{change} {_THE_TERM}", (word, term.source, term.target))
        if decision.rejected:
            pair = decision.rejected.source, decision.rejected.target
            store.db.execute("DELETE FROM rejected_terms WHERE source = ? AND target = ?", pair)


def forget_rejected_terms(store: Store) -> int:
    with store.writing():
        return store.db.execute("DELETE FROM rejected_terms").rowcount
