"""Aligns the sentences of a document with those of its translation."""

from metamorpho_tm.beads.aligner import align_documents
from metamorpho_tm.beads.bead import Bead
from metamorpho_tm.beads.pairs import pair_of

__all__ = ["Bead", "align_documents", "pair_of"]
