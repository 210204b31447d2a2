"""Aligns the sentences of a document with those of its translation."""

from metamorpho_tm.beads.aligner import align_segments
from metamorpho_tm.beads.bead import Bead
from metamorpho_tm.beads.lines import line_segments
from metamorpho_tm.beads.pairs import pair_of
from metamorpho_tm.beads.sides import segments_in

__all__ = ["Bead", "align_segments", "line_segments", "pair_of", "segments_in"]
