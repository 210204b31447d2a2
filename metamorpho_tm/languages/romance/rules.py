"""What a Romance language tells the shared grammar about itself."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.languages.romance.concord import Concord, Paradigm


@dataclass(frozen=True, eq=False)
class Morphology:
    """The functions take and give words in lower case."""

    code: str
    plural: Callable[[str], str]
    singular: Callable[[str], str]
    """A guess, for a noun that is not known."""
    adjective: Callable[[str, Concord], str]
    masculine: Callable[[str], str]
    """A guess at the dictionary form of an adjective or participle that is not known."""
    conjugate: Callable[[str, Mapping[str, str]], str | None]
    renumber: Callable[[str, bool], str]
    """A verb in the third person, made plural or singular by its ending alone."""
    determiners: Mapping[str, tuple[Paradigm, ...]]
    """By their features. The first form of each is its lemma."""
    variants: Mapping[str, str]
    """Forms that stand only before certain words, each with the usual form: "cet" and "ce"."""
    contractions: Mapping[tuple[str, str], str]
    """By preposition and article."""


@dataclass(frozen=True, eq=False)
class Syntax:
    """The sets hold words in lower case: lemmas for verbs and adjectives, else forms."""

    articles: Mapping[str, str]
    """The lemma of the "Def" and of the "Ind" article."""
    has_plural_indefinite: bool
    """Whether "a file" has an article in the plural too."""
    links: frozenset[str]
    """The prepositions that make a compound of two nouns. They tie closest."""
    prepositions: frozenset[str]
    """For reading a term, which no tagger has seen."""
    prenominal: frozenset[str]
    """Adjectives that stand before their noun."""
    copulas: frozenset[str]
    participle_endings: tuple[str, ...]
    perfect: str
    """The auxiliary after which a participle does not agree with the subject."""
    clitics: frozenset[str]
    """What may stand between a subject and its verb, adverbs aside."""
    is_subject_relative: Callable[[Tokens, int, int], bool]
    """Whether the word at the first place is the subject of the verb at the second."""
    has_subject_after: Callable[[Tokens, int, int], bool]
    """Whether the verb at the first place has its subject at the second."""
    pronoun: Callable[[Tokens, int, Concord, Concord], Token | None]
    """The word at a place with the second concord, if it is or holds a pronoun with the first."""
    before_sound: Callable[[Tokens], list[Token]]
    """Spells each word as the sound of the next one asks."""
