"""What the pattern engine returns."""

from dataclasses import dataclass

from metamorpho_tm.analysis.tokens import NOMINAL, Span, text_of
from metamorpho_tm.composing.candidate import Word
from metamorpho_tm.composing.composer import Composite
from metamorpho_tm.patterns.pattern import Pattern

NOUN_PHRASES = NOMINAL | {"NP", "N"}


@dataclass(frozen=True, slots=True)
class Derivation:
    span: Span
    category: str
    words: list[Word]
    """A pattern's own words have the origin "pattern", and a skeleton's "skeleton"."""
    cost: float
    patterns: tuple[Pattern, ...] = ()
    """Those that it used, the outermost first. Each has its `file`, `line` and `kind`."""

    @property
    def text(self) -> str:
        return text_of([word.token for word in self.words])

    @property
    def is_complete(self) -> bool:
        return bool(self.words) and all(word.origin != "open" for word in self.words)

    @property
    def uses_user_pattern(self) -> bool:
        return any(pattern.kind == "user" for pattern in self.patterns)


@dataclass(frozen=True, slots=True)
class Derivations:
    whole: Derivation | None
    """The best derivation of the whole sentence, if it has one."""
    cover: list[Derivation]
    """Left to right, every token in one of them. Only `whole`, where there is one."""
    phrases: list[Derivation]
    """For each span that a user's pattern matched, its best derivation, without the sentence's opening capital."""
    words: list[Word]
    """Those of the cover, joined into a sentence."""
    fixed: list[Derivation]
    """Left to right, the user's phrases that are no noun phrases, each in the form that the sentence gives it."""
    composite: Composite | None = None
    """The sentence around `fixed`, where a memory has composed it."""

    @property
    def text(self) -> str:
        return text_of([word.token for word in self.words])
