"""A translation while it is being assembled: words that know where they came from."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from metamorpho_tm.analysis.tokens import Span, Token, Tokens
from metamorpho_tm.languages.grammar import Grammar
from metamorpho_tm.suggestion import Origin
from metamorpho_tm.terminology.termbase import TermMatch

Method = Literal["draft", "skeleton", "repair", "match"]


class Word(NamedTuple):
    token: Token
    origin: Origin
    row: int
    """In the corpus, of the unit that it was taken from; else -1."""
    anchor: int
    """The place in the segment that it goes with, or -1."""
    sources: tuple[int, ...] = ()
    """The places that it translates. An article or a comma that only goes with a word has none."""
    chance: float = 1.0
    unsure: bool = False


@dataclass(frozen=True)
class Candidate:
    method: Method
    words: list[Word]
    base: int = -1
    """The row of the unit that it was made from."""
    evidence: dict[str, float] = field(default_factory=dict)
    """What its maker knows about it, under names from `choice.EVIDENCE`."""

    @property
    def tokens(self) -> list[Token]:
        return [word.token for word in self.words]


class Ban(NamedTuple):
    """A translation that a span of the segment must not get."""

    span: Span
    target: Tokens
    """Without articles. Any form of these words counts."""
    within: bool
    """Whether they are banned as part of a longer translation too."""


@dataclass(frozen=True)
class Query:
    tokens: Tokens
    chunks: list[Span]
    terms: Sequence[TermMatch]
    bans: Sequence[Ban] = ()
    fragments: Sequence[tuple[int, int]] = ()
    """A place in the segment, and the position in the corpus of the same word in a fragment."""


def with_tokens(words: Iterable[Word], tokens: Tokens) -> list[Word]:
    return [
        word if word.token is token else word._replace(token=token) for word, token in zip(words, tokens, strict=True)
    ]


def smoothed(words: Sequence[Word], grammar: Grammar) -> list[Word]:
    """The last step of a translation, since it may change the number of words."""
    return [word for cell in smoothed_cells(words, grammar) for word in cell]


def smoothed_cells(words: Sequence[Word], grammar: Grammar) -> list[list[Word]]:
    """What becomes of each word. The article that a contraction lets go translates nothing by itself."""
    cells = grammar.contract(grammar.smooth([word.token for word in words]))
    return [
        [
            word if token is word.token else word._replace(token=token, sources=() if k else word.sources)
            for k, token in enumerate(cell)
        ]
        for word, cell in zip(words, cells, strict=True)
    ]
