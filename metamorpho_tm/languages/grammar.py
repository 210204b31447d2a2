"""Generation: what a language does to words that are moved into another sentence."""

from collections.abc import Callable
from dataclasses import dataclass, field

from metamorpho_tm.analysis.tokens import Span, Token, Tokens

Inflect = Callable[[str, str, str], str | None]
"""From lemma, part of speech and features to the word form, or None if it cannot be made."""


@dataclass(frozen=True, slots=True)
class Change:
    """How a slot's new source phrase differs from its old one. None: in no way that is known."""

    plural: bool | None = None
    article: str | None = None
    """The new phrase's article: "Def", "Ind", or "" for none."""
    number: str = field(default="", compare=False)
    """The new phrase's number, changed or not: "Sing", "Plur", or "" if it has no common noun."""


class Grammar:
    """A language without a grammar of its own leaves every word as it is."""

    head_first = False
    """Whether the first noun of a phrase is its head, as in "barra de herramientas", and not the last."""
    capital_nouns = False
    """Whether every noun begins with a capital."""

    def inflect(self, lemma: str, pos: str, features: str) -> str | None:
        """The word form, or None if this grammar cannot make it."""
        return None

    def reinflect(self, token: Token, features: str, inflect: Inflect) -> Token | None:
        """The token in the form with these features, which replace its own. None if that form cannot be made.

        A lemma that does not give back the token's own form is replaced by one that does.
        """
        return token if features == token.features else None

    def retag(self, token: Token) -> Token:
        """The analysed token, with features that its form belies put right."""
        return token

    def noun_term(self, tokens: Tokens) -> list[Token] | None:
        """The untagged words of a term, tagged as a noun phrase. None where the last word is simply its noun."""
        return None

    def headword(self, tokens: Tokens, plural: bool) -> list[Token] | None:
        """A noun phrase as a glossary writes it. None where only its head changes, and not the words around it."""
        return None

    def citation_forms(self, token: Token) -> tuple[str, ...]:
        """How a term may spell the word, other than as its lemma: "externen" is "externe" in "externe Festplatte"."""
        return ()

    def compounds(self, first: Token, second: Token) -> list[Token]:
        """The ways to write two nouns as one, the likeliest first. None where they are simply put together."""
        return []

    def smooth(self, tokens: Tokens) -> list[Token]:
        """Mends the words whose form depends on the sound of a neighbour, such as articles. Keeps their number."""
        return list(tokens)

    def contract(self, tokens: Tokens) -> list[list[Token]]:
        """What stands for each token once prepositions and articles are joined or parted. It follows `smooth`."""
        return [[token] for token in tokens]

    def fit(self, phrase: Tokens, slot: Tokens, change: Change, inflect: Inflect) -> list[Token]:
        """The noun phrase as it must stand in the place of `slot`, the phrase that stood there.

        A head without features is taken to be in its dictionary form, whatever it ends in.
        """
        return list(phrase)

    def agree(self, tokens: Tokens, span: Span, slot: Tokens, inflect: Inflect) -> list[Token]:
        """The sentence, with the words that agree with the new phrase at `span` mended. Keeps their number."""
        return list(tokens)

    def place_particle(self, tokens: Tokens, verb: int, after: bool) -> tuple[list[Token], int]:
        """The verb with its particle split off or joined, and how many of the tokens from `verb` on that replaces."""
        return [tokens[verb]], 1

    def command_order(self, tokens: Tokens, verb: int) -> list[int]:
        """The places of a statement's words, in the order that they take in a command."""
        return list(range(len(tokens)))
