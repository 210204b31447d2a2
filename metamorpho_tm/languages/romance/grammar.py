"""Generation for a Romance language."""

from metamorpho_tm.analysis.tokens import Span, Token, Tokens
from metamorpho_tm.languages.grammar import Change, Grammar, Inflect
from metamorpho_tm.languages.romance import agreement, contractions, fitting, phrases
from metamorpho_tm.languages.romance.concord import CONCORDS
from metamorpho_tm.languages.romance.forms import Forms, is_adjectival
from metamorpho_tm.languages.romance.rules import Syntax


class RomanceGrammar(Grammar):
    head_first = True

    def __init__(self, forms: Forms, syntax: Syntax) -> None:
        self._forms, self._syntax = forms, syntax

    def inflect(self, lemma: str, pos: str, features: str) -> str | None:
        return self._forms.word_form(lemma, pos, features)

    def reinflect(self, token: Token, features: str, inflect: Inflect) -> Token | None:
        return self._forms.reinflect(token, features, inflect)

    def retag(self, token: Token) -> Token:
        return self._forms.retag(token)

    def noun_term(self, tokens: Tokens) -> list[Token]:
        return phrases.read_term(tokens, self._forms, self._syntax)

    def headword(self, tokens: Tokens, plural: bool) -> list[Token] | None:
        head = phrases.head_of(tokens)
        if head is None or tokens[head].pos != "NOUN":
            return None
        return self.fit(tokens, tokens[head:], Change(plural), self.inflect)

    def citation_forms(self, token: Token) -> tuple[str, ...]:
        """A term has its adjective in the gender of its noun: "tablas dinámicas" is "tabla dinámica"."""
        singulars = (concord for concord in CONCORDS if not concord.is_plural) if is_adjectival(token) else ()
        return tuple(self._forms.agreeing(token, concord).surface for concord in singulars)

    def smooth(self, tokens: Tokens) -> list[Token]:
        return self._syntax.before_sound(phrases.with_concord(tokens, self._forms, self._syntax))

    def contract(self, tokens: Tokens) -> list[list[Token]]:
        return contractions.contract(tokens, self._forms, self._syntax)

    def fit(self, phrase: Tokens, slot: Tokens, change: Change, inflect: Inflect) -> list[Token]:
        return fitting.fit(phrase, slot, change, inflect, self._forms, self._syntax)

    def agree(self, tokens: Tokens, span: Span, slot: Tokens, inflect: Inflect) -> list[Token]:
        return agreement.agree(tokens, span, slot, self._forms, self._syntax)
