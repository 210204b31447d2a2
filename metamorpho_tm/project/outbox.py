"""Carries confirmed segments from a project into its memory.

The two are separate files, so no transaction spans both. A confirmation stays in the project's outbox until the
memory has it. If the process dies in between it is delivered again, and the memory sees a duplicate.
"""

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.memory.store import load_segment
from metamorpho_tm.memory.units import Context
from metamorpho_tm.project.project import Project
from metamorpho_tm.text.limits import excess

# A segment's old unit is not withdrawn while a repetition in the same context still stands for it.
_OLDEST = """
    SELECT outbox.id, s.id, s.source, s.source_tags, outbox.target, outbox.target_tags, s.before, s.after, author,
        CASE WHEN NOT EXISTS (
            SELECT 1 FROM segments twin
            WHERE twin.unit = s.unit AND twin.id != s.id AND twin.before = s.before AND twin.after = s.after
        ) THEN s.unit END
    FROM outbox JOIN segments s ON s.id = outbox.segment ORDER BY outbox.id LIMIT 1"""


def deliver_next(project: Project, memory: TranslationMemory) -> bool:
    """Stores the oldest waiting confirmation, or takes it back. False when none waits.

    A pair past the limits on a segment stays in the project alone, or it would hold up all that follow.
    """
    with project.reading():
        found = project.db.execute(_OLDEST).fetchone()
    if not found:
        return False
    entry_id, segment_id, source, source_tags, target, target_tags, before, after, author, replaces = found
    pair = load_segment(source, source_tags), load_segment(target, target_tags)
    unit_id = None
    if (target or target_tags) and not any(map(excess, pair)):
        unit_id = memory.confirm(*pair, Context(before, after), author=author, replaces=replaces)
    elif replaces:
        with memory.store.writing():
            memory.store.withdraw(replaces, Context(before, after))
    with project.writing():
        project.db.execute("UPDATE segments SET unit = ? WHERE id = ?", (unit_id, segment_id))
        project.db.execute("DELETE FROM outbox WHERE id = ?", [entry_id])
    return True
