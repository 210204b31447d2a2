"""Generation: what a language does to words that are moved into another sentence."""

from metamorpho_tm.analysis.tokens import Token, Tokens


class Grammar:
    """A language without a grammar of its own leaves every word as it is."""

    def inflect(self, lemma: str, pos: str, features: str) -> str | None:
        """The word form, or None if this grammar cannot make it."""
        return None

    def smooth(self, tokens: Tokens) -> list[Token]:
        """Mends the words whose form depends on the sound of a neighbour, such as articles. Keeps their number."""
        return list(tokens)
