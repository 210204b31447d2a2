"""German generation."""

from metamorpho_tm.analysis.tokens import Span, Token, Tokens
from metamorpho_tm.languages.de import agreement, compounds, fitting, forms, mending, prepositions, terms
from metamorpho_tm.languages.grammar import Change, Grammar, Inflect


class GermanGrammar(Grammar):
    capital_nouns = True

    def inflect(self, lemma: str, pos: str, features: str) -> str | None:
        return forms.word_form(lemma, pos, features)

    def reinflect(self, token: Token, features: str, inflect: Inflect) -> Token | None:
        return forms.reinflect(token, features, inflect)

    def retag(self, token: Token) -> Token:
        return forms.retagged(token)

    def noun_term(self, tokens: Tokens) -> list[Token] | None:
        return terms.noun_term(tokens)

    def headword(self, tokens: Tokens, plural: bool) -> list[Token] | None:
        return terms.headword(tokens, plural)

    def citation_forms(self, token: Token) -> tuple[str, ...]:
        return terms.citation_forms(token)

    def compounds(self, first: Token, second: Token) -> list[Token]:
        return compounds.compounds(first, second)

    def smooth(self, tokens: Tokens) -> list[Token]:
        return mending.mended(tokens)

    def contract(self, tokens: Tokens) -> list[list[Token]]:
        return prepositions.contract(tokens)

    def fit(self, phrase: Tokens, slot: Tokens, change: Change, inflect: Inflect) -> list[Token]:
        return fitting.fit(phrase, slot, change, inflect)

    def agree(self, tokens: Tokens, span: Span, slot: Tokens, inflect: Inflect) -> list[Token]:
        return agreement.agree(tokens, span, slot, inflect)
