"""The phrases that a chart holds, and what it costs to match one with a term."""

from collections.abc import Mapping
from dataclasses import dataclass

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Token, parse_features
from metamorpho_tm.patterns.lexicon import CRITERION, Entry
from metamorpho_tm.patterns.pattern import Pattern, SourceTerm

# The paper's order: (1-1) < (1-2), (2-1) < (2-2) < (3). The distance decides between (1-2) and (2-1).
_WORD_AND_CATEGORY = 0.0
_SIMILAR_AND_CATEGORY = 0.05
_WORD = 0.15
_SIMILAR = 0.3
_FARTHEST = 0.2
CATEGORY_ONLY = 0.6


@dataclass(slots=True, eq=False)
class Arc:
    """A token, an entry, a guessed noun phrase, or what a pattern made of its `children`."""

    start: int
    end: int
    category: str
    cost: float
    head: Token
    """With the features of the whole phrase."""
    place: int
    """Of the head."""
    pattern: Pattern | None = None
    children: tuple["Arc", ...] = ()
    entry: Entry | None = None
    guessed: bool = False
    """Whether it is, or holds, a noun phrase that nobody knows."""
    own: bool = False
    """Whether it holds a user's pattern or a skeleton, which are trusted more than the tagger."""
    depth: int = 0

    @property
    def is_token(self) -> bool:
        return not (self.pattern or self.entry or self.guessed)


def satisfies(term: SourceTerm, head: Token) -> bool:
    features = parse_features(head.features)
    for name, values, negated in term.conditions:
        value = fold(head.lemma) if name == "Lemma" else head.pos if name == "Pos" else features.get(name, "")
        if (value in values) == negated:
            return False
    return True


def is_exact(term: SourceTerm, head: Token) -> bool:
    return fold(head.surface) in term.words or (term.inflected and fold(head.lemma) in term.words)


def word_cost(term: SourceTerm, head: Token, similar: Mapping[str, float]) -> float | None:
    """Of matching a term that names words, where its category fits. None if the head is none of them."""
    if is_exact(term, head):
        return _WORD_AND_CATEGORY if term.category else _WORD
    distance = min(similar.get(word, 1.0) for word in term.words) if term.fuzzy else 1.0
    if distance >= CRITERION:
        return None
    return (_SIMILAR_AND_CATEGORY if term.category else _SIMILAR) + _FARTHEST * distance / CRITERION
