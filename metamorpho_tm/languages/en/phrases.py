"""Reads an English noun phrase: its article, its head and its number."""

from dataclasses import dataclass

from metamorpho_tm.analysis.tokenizer import is_word
from metamorpho_tm.analysis.tokens import NOMINAL, Token, Tokens

ARTICLE_KINDS = {"the": "Def", "a": "Ind", "an": "Ind"}
_SINGULAR = frozenset({"each", "every", "one", "1", "another", "either", "neither"})
_PLURAL = frozenset({"many", "several", "both", "few", "various", "multiple"})


@dataclass(frozen=True, slots=True)
class Phrase:
    article: Token | None
    body: Tokens
    head_index: int
    """In the body."""

    @property
    def head(self) -> Token:
        return self.body[self.head_index]

    @property
    def article_kind(self) -> str:
        return ARTICLE_KINDS[self.article.surface.lower()] if self.article else ""

    @property
    def has_determiner(self) -> bool:
        first = self.body[0]
        return first.pos in ("DET", "PRON") or (self.head_index > 0 and first.surface.lower() in _SINGULAR | _PLURAL)

    @property
    def is_plural(self) -> bool:
        return self.head.feature("Number") == "Plur"

    @property
    def demanded_plural(self) -> bool | None:
        """The number that a numeral or a quantifier demands, if there is one."""
        first = self.body[0]
        if not self.head_index or self.body[1].surface == "-":
            return None
        if first.surface.lower() in _SINGULAR:
            return False
        if first.pos == "NUM" and not self.article:
            # A number before a singular with a capital is a label, as in a list of error codes.
            return self.is_plural or self.body[1].surface.islower()
        return True if first.surface.lower() in _PLURAL else None


def read_phrase(tokens: Tokens) -> Phrase | None:
    """None if there is no word that could be a head."""
    article = None
    if len(tokens) > 1 and tokens[0].surface.lower() in ARTICLE_KINDS and tokens[0].pos not in NOMINAL:
        article, tokens = tokens[0], tokens[1:]
    ends = (
        i for i in range(1, len(tokens)) if tokens[i].spaced and (tokens[i].pos == "ADP" or tokens[i].surface == "(")
    )
    words = [i for i in range(next(ends, len(tokens))) if is_word(tokens[i].surface)]
    heads = [i for i in words if tokens[i].pos not in ("NUM", "PART", "ADP")] or words
    return Phrase(article, tokens, heads[-1]) if heads else None
