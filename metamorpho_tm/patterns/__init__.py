"""Translation patterns after Watanabe and Takeda's PalmTree: a compiler, a chart parser and synchronous derivation."""

from metamorpho_tm.patterns.chart import Pruning
from metamorpho_tm.patterns.compiler import PatternSet, Problem, compile_patterns
from metamorpho_tm.patterns.derivation import Derivation, Derivations
from metamorpho_tm.patterns.deriving import derive
from metamorpho_tm.patterns.lexicon import CRITERION, Entry, Lexicon
from metamorpho_tm.patterns.pattern import Pattern, skeleton_pattern

__all__ = [
    "CRITERION",
    "Derivation",
    "Derivations",
    "Entry",
    "Lexicon",
    "Pattern",
    "PatternSet",
    "Problem",
    "Pruning",
    "compile_patterns",
    "derive",
    "skeleton_pattern",
]
