"""A translation pattern: a context-free rule for the source and one for the target, with linked terms."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Span, Token, Tokens

PARTS_OF_SPEECH = frozenset("ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split())

FOUND_HEAD = -1
"""The link number of a head word that the compiler found."""

Kind = Literal["user", "base", "stored"]
"""Who made a pattern: a translator, the base grammar, or the memory from one of its units."""

_SKELETON_COST = 0.5


class Condition(NamedTuple):
    name: str
    values: frozenset[str]
    """Any of them will do. The empty string stands for a feature that is absent."""
    negated: bool = False


class Setting(NamedTuple):
    name: str
    value: str
    """Where `link` is set, the name of the feature to copy."""
    link: int = 0
    from_target: bool = False
    """Whether it is copied from the translation of term `link`, rather than from its source."""


class SourceTerm(NamedTuple):
    category: str = ""
    """A part of speech or a phrase category. Empty: any single token."""
    words: frozenset[str] = frozenset()
    """Folded. The token, or the head of the phrase, must be one of them. Empty: any."""
    link: int = 0
    inflected: bool = False
    """Whether the words are lemmas too, and so match every form."""
    fuzzy: bool = False
    conditions: tuple[Condition, ...] = ()


class TargetTerm(NamedTuple):
    token: Token | None = None
    """The word to write. None: the translation of the source term with this link."""
    link: int = 0
    settings: tuple[Setting, ...] = ()
    spaced: bool = True
    slot: tuple[Token, ...] = ()
    """In a skeleton, the phrase that stood here, whose form the new one takes."""
    slot_source: tuple[Token, ...] = ()


@dataclass(frozen=True, slots=True, eq=False)
class Pattern:
    category: str
    source: tuple[SourceTerm, ...]
    target: tuple[TargetTerm, ...]
    head: int = 0
    """The link number of the head terms, or 0."""
    cost: float = 1.0
    features: tuple[Setting, ...] = ()
    """What the phrase has besides the features of its head."""
    agreements: tuple[tuple[str, int, int], ...] = ()
    """A feature, and the places in `source` of two terms that must not differ in it."""
    exclusive: bool = False
    kind: Kind = "user"
    file: str = ""
    line: int = 0
    row: int = -1
    """In the corpus, of the unit that a skeleton was made from."""
    head_forms: tuple[Token, ...] = ()
    """Of a simple line's source head, the written one first. They stand in where the tagger mistakes the head."""
    unclosed: bool = False
    """Whether it is a user's sentence without its full stop, which fits only where a clause ends."""
    is_lexical: bool = field(init=False)
    """Whether its source names a word."""
    head_place: int = field(init=False)
    """In `source`, or -1."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "is_lexical", any(term.words for term in self.source))
        object.__setattr__(self, "head_place", self.place_of(self.head) if self.head else -1)

    def place_of(self, link: int) -> int:
        return next((place for place, term in enumerate(self.source) if term.link == link), -1)


def skeleton_pattern(source: Tokens, target: Tokens, slots: Sequence[tuple[Span, Span]], row: int) -> Pattern:
    """A stored unit as a sentence pattern. Each slot is a noun phrase's span in the source and in the target."""
    left: list[SourceTerm | None] = [SourceTerm(words=frozenset({fold(token.surface)})) for token in source]
    right: list[TargetTerm | None] = [TargetTerm(token, spaced=token.spaced) for token in target]
    for link, ((start, end), (first, last)) in enumerate(slots, 1):
        slot = TargetTerm(None, link, (), target[first].spaced, tuple(target[first:last]), tuple(source[start:end]))
        left[start:end] = [SourceTerm("NP", link=link), *[None] * (end - start - 1)]
        right[first:last] = [slot, *[None] * (last - first - 1)]
    return Pattern(
        "S", tuple(filter(None, left)), tuple(filter(None, right)), cost=_SKELETON_COST, kind="stored", row=row
    )
