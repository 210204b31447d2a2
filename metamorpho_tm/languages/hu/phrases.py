"""Reads a Hungarian noun phrase: its determiners, its head, and whether it is counted or definite."""

import re
from dataclasses import dataclass

from metamorpho_tm.analysis.tokenizer import is_word
from metamorpho_tm.analysis.tokens import NOMINAL, Token, Tokens
from metamorpho_tm.languages.hu.forms import retagged
from metamorpho_tm.languages.hu.pronouns import DEMONSTRATIVES
from metamorpho_tm.languages.word_lists import words

_QUANTIFIERS = words(
    """minden összes néhány sok több kevés kevesebb legtöbb számos mindkét mindhárom valamennyi mindegyik bármelyik
    egyetlen pár két hány annyi ennyi ahány egyik valamelyik semelyik"""
)
# These take the place of an article.
_DETERMINERS = words(
    """minden néhány számos mindkét mindhárom valamennyi mindegyik bármelyik bármely bármilyen valamelyik valamely
    valamilyen semmilyen semelyik melyik milyen mely hány ilyen olyan e ezen azon eme sok több kevés"""
)
_DEFINITE_DETERMINERS = words(
    "mindkét mindhárom valamennyi mindegyik bármelyik valamelyik semelyik melyik e ezen azon eme"
)
_MEASURE = re.compile(r".*(?:s[áé]g[úű]|jegyű|méretű|tti|éves|hónapos|hetes|napos|órás|perces|bites|bájtos|méteres)")
_NEVER_HEADS = frozenset({"ADP", "CCONJ", "SCONJ", "PART", "ADV", "PUNCT"})


@dataclass(frozen=True, slots=True)
class Phrase:
    demonstrative: Token | None
    """The pronoun before the article: "ebben" in "ebben az ablakban"."""
    article: Token | None
    body: Tokens
    head_index: int
    """In the body."""

    @property
    def head(self) -> Token:
        return self.body[self.head_index]

    @property
    def article_kind(self) -> str:
        return "" if not self.article else "Ind" if self.article.surface.lower() == "egy" else "Def"

    @property
    def modifiers(self) -> Tokens:
        """The words before the head that belong to it and not to a possessor."""
        return self.body[self._possessor_end : self.head_index]

    @property
    def has_possessor(self) -> bool:
        return self._possessor_end > 0

    @property
    def has_determiner(self) -> bool:
        return bool(self.demonstrative) or (self.head_index > 0 and self.body[0].surface.lower() in _DETERMINERS)

    @property
    def is_counted(self) -> bool:
        """A numeral may also be part of a name ("Windows 10 rendszer") or of a measure ("16 bites szám")."""
        before = self.modifiers
        return not self.is_plural and any(
            counts(word)
            and not (i and before[i - 1].pos in (*NOMINAL, "X"))
            and not any(_MEASURE.fullmatch(after.surface) for after in before[i + 1 : i + 2])
            for i, word in enumerate(before)
        )

    @property
    def is_plural(self) -> bool:
        return self.head.feature("Number") == "Plur"

    @property
    def is_definite(self) -> bool:
        """Whether a verb takes its definite form with this object."""
        if self.article_kind == "Def" or self.demonstrative or self.head.feature("Person[psor]"):
            return True
        if self.body[0].surface.lower() in _DEFINITE_DETERMINERS or self.head.lemma.lower() in DEMONSTRATIVES:
            return True
        return not self.article and len(self.body) == 1 and self.head.pos == "PROPN"

    @property
    def _possessor_end(self) -> int:
        if not self.head.feature("Person[psor]"):
            return 0
        owners = (i for i in reversed(range(self.head_index)) if self.body[i].pos in NOMINAL)
        return next((i + 1 for i in owners if self.body[i].feature("Case") in ("Nom", "Dat", "Gen", "")), 0)


def read_phrase(tokens: Tokens) -> Phrase | None:
    """None if there is no word that could be a head."""
    first = [token.surface.lower() for token in tokens[:2]]
    demonstrative = article = None
    if len(tokens) > 2 and first[1] in ("a", "az") and is_demonstrative(tokens[0]):
        demonstrative, article, tokens = tokens[0], tokens[1], tokens[2:]
    elif len(tokens) > 1 and first[0] in ("a", "az", "egy") and tokens[0].pos not in NOMINAL and tokens[1].spaced:
        article, tokens = tokens[0], tokens[1:]
    end = len(tokens)
    if end > 2 and tokens[-1].surface == ")":
        end = next((i for i in range(1, end) if tokens[i].surface == "(" and tokens[i].spaced), end)
    spoken = [i for i in range(end) if is_word(tokens[i].surface) or tokens[i].surface in "%€$°"]
    heads = [i for i in spoken if tokens[i].pos not in _NEVER_HEADS] or spoken
    if not heads:
        return None
    head = heads[-1]
    return Phrase(demonstrative, article, [*tokens[:head], retagged(tokens[head]), *tokens[head + 1 :]], head)


def is_demonstrative(token: Token) -> bool:
    return token.lemma.lower() in DEMONSTRATIVES and not token.is_article


def counts(token: Token) -> bool:
    """Whether a noun after this word is singular, however many it means."""
    word = token.surface.lower()
    if word in _QUANTIFIERS:
        return True
    cardinal = token.pos == "NUM" and token.feature("Case") in ("Nom", "") and token.feature("NumType") != "Ord"
    return cardinal and (word.isalpha() or word[-1].isdigit())
