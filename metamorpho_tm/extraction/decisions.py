"""Accepting and rejecting candidates."""

from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.memory.term_decisions import Decision, record
from metamorpho_tm.memory.units import Term
from metamorpho_tm.progress import ignore_progress
from metamorpho_tm.terminology.filing import file_terms


def decide(knowledge: Knowledge, proposed: Term, accepted: Term | None) -> Decision:
    """`accepted` is the proposal, an edited form of it, or None to reject it.

    No unit is aligned again, as it is for an imported term: the candidate came from the links that are there.
    """
    filed = file_terms([accepted], knowledge.source, ignore_progress)[0] if accepted else None
    # Under another source, the termbase would not keep the proposal from coming back.
    dropped = not accepted or accepted.source != proposed.source
    return record(knowledge.store, filed, proposed if dropped else None)
