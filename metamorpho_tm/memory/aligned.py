"""The mark of a unit that document alignment made and nobody has reviewed.

Under `aligned`, the stored metadata lists the imports that brought the unit unreviewed. The unit is aligned while it
rests on these alone, so undoing any import leaves the mark as if that import had never been.
"""

from sqlite_utils import Database

KEY = "aligned"
PENALTY = 5
"""What a match loses, counted from at most 100."""

_DOUBTED = f"(SELECT value FROM json_each(metadata, '$.{KEY}'))"
ALIGNED = f"""(CASE WHEN confirmed OR NOT instr(metadata, '"{KEY}":[') THEN 0
    ELSE coalesce(import_id, 0) IN {_DOUBTED}
    AND NOT EXISTS (SELECT 1 FROM repeats WHERE unit = units.id AND repeats.import_id NOT IN {_DOUBTED}) END)"""
"""A condition on `units`."""


def penalised(score: int) -> int:
    return max(0, min(score, 100) - PENALTY)


def note_repeat(db: Database, unit_id: int, import_id: int, aligned: bool) -> None:
    """Call it before the repeat is stored. Where one import brings a pair both ways, the reviewed one counts."""
    if aligned:
        listed = f"json_insert(coalesce(nullif(metadata, ''), '{{}}'), '$.{KEY}', json('[]'))"
        statement = f"""
            UPDATE units SET metadata = json_insert({listed}, '$.{KEY}[#]', :import)
            WHERE id = :unit AND import_id IS NOT :import
            AND NOT EXISTS (SELECT 1 FROM repeats WHERE unit = :unit AND import_id = :import)"""
    else:
        statement = f"""
            UPDATE units SET metadata = json_set(
                metadata, '$.{KEY}', json((SELECT json_group_array(value) FROM {_DOUBTED} WHERE value != :import)))
            WHERE id = :unit AND instr(metadata, '"{KEY}":[')"""
    db.conn.execute(statement, {"unit": unit_id, "import": import_id})
