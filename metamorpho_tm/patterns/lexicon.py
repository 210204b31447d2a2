"""What the parser asks about the words of one sentence."""

from collections.abc import Iterable, Mapping, Sequence, Set
from typing import NamedTuple, Protocol

from metamorpho_tm.analysis.tokens import Span
from metamorpho_tm.composing.candidate import Word
from metamorpho_tm.patterns.pattern import Pattern

CRITERION = 0.5
"""The semantic distance below which a fuzzy-match term takes another word."""


class Entry(NamedTuple):
    """A span that is known as a whole: a term, a stored noun phrase, a name or a value."""

    span: Span
    category: str
    """An "NP" has no article on either side: the parser adds the one before it. Under a part of speech, such as
    "NOUN", the span counts as one word of that kind."""
    words: Sequence[Word]
    """The head, which takes the endings, is the first verb of a "VERB" or "VP", and else the last word."""
    cost: float = 0.5
    """For comparison, a word that is translated alone costs 0.6, and a pattern of the base grammar 1."""


class Lexicon(Protocol):
    def entries(self) -> Iterable[Entry]: ...

    def skeletons(self) -> Iterable[Pattern]:
        """The stored units that may fit the sentence, from `skeleton_pattern`."""

    def translations(self, place: int) -> Sequence[Sequence[Word]]:
        """Of one token, the best first, in any form. Asked only for the derivations that are returned.

        With none, a name, number or sign is copied, and another word stays open.
        """

    def similar(self, place: int, among: Set[str]) -> Mapping[str, float]:
        """Those of the folded lemmas that are close to the token's, with their semantic distance from 0 to 1."""

    def inflect(self, lemma: str, pos: str, features: str) -> str | None:
        """A target word's form, as `Grammar.inflect` gives it."""
