"""MetaMorpho TM. The names exported here are the public API, which docs/python-api.md describes."""

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import Cancelled, MetaMorphoError
from metamorpho_tm.exchange import ImportReport
from metamorpho_tm.memory.store import Info
from metamorpho_tm.memory.units import Context, NounPhrase, Term, Unit
from metamorpho_tm.memory_files import export_memory, export_terms, import_memory, import_terms
from metamorpho_tm.mt import MtProvider
from metamorpho_tm.rulebook import Problem, Rulebook, read_rulebook
from metamorpho_tm.suggest import Options
from metamorpho_tm.suggestion import Part, Suggestion
from metamorpho_tm.text.segment import Segment, Tag

__all__ = [
    "Cancelled",
    "Context",
    "ImportReport",
    "Info",
    "MetaMorphoError",
    "MtProvider",
    "NounPhrase",
    "Options",
    "Part",
    "Problem",
    "Rulebook",
    "Segment",
    "Suggestion",
    "Tag",
    "Term",
    "TranslationMemory",
    "Unit",
    "export_memory",
    "export_terms",
    "import_memory",
    "import_terms",
    "read_rulebook",
]
