"""Makes a small memory behave like a large one."""

from metamorpho_tm import knowledge
from metamorpho_tm.enrichment import aligning, analysing
from metamorpho_tm.matching.surface import stored


def lower(patch, *, block_units, behind, batch_units):
    patch.setattr(stored, "BLOCK_UNITS", block_units)
    patch.setattr(stored, "MOST_BEHIND", behind)
    patch.setattr(stored, "_MOST_UNSAVED", 2 * behind)
    patch.setattr(knowledge, "LEAST_UNITS", behind)
    for stage in (analysing, aligning):
        patch.setattr(stage, "BATCH_UNITS", batch_units)
