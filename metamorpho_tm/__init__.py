"""MetaMorpho TM. The names exported here are the public API, which docs/python-api.md describes."""

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import Cancelled, MetaMorphoError
from metamorpho_tm.memory.units import Context, NounPhrase, Term, Unit
from metamorpho_tm.rulebook import Rulebook, read_rulebook
from metamorpho_tm.suggest import Options
from metamorpho_tm.suggestion import Part, Suggestion
from metamorpho_tm.text.segment import Segment, Tag

__all__ = [
    "Cancelled",
    "Context",
    "MetaMorphoError",
    "NounPhrase",
    "Options",
    "Part",
    "Rulebook",
    "Segment",
    "Suggestion",
    "Tag",
    "Term",
    "TranslationMemory",
    "Unit",
    "read_rulebook",
]
