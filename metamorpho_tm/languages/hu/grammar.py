"""Hungarian generation."""

from metamorpho_tm.analysis.tokens import Span, Token, Tokens
from metamorpho_tm.languages.grammar import Change, Grammar, Inflect
from metamorpho_tm.languages.hu import agreement, articles, fitting, forms, verb_order


class HungarianGrammar(Grammar):
    def inflect(self, lemma: str, pos: str, features: str) -> str | None:
        return forms.word_form(lemma, pos, features)

    def reinflect(self, token: Token, features: str, inflect: Inflect) -> Token | None:
        return forms.reinflect(token, features, inflect)

    def retag(self, token: Token) -> Token:
        return forms.retagged(token) if token.pos == "NOUN" or "Case=Sup" in token.features else token

    def smooth(self, tokens: Tokens) -> list[Token]:
        return articles.smooth(tokens)

    def fit(self, phrase: Tokens, slot: Tokens, change: Change, inflect: Inflect) -> list[Token]:
        return fitting.fit(phrase, slot, change, inflect)

    def agree(self, tokens: Tokens, span: Span, slot: Tokens, inflect: Inflect) -> list[Token]:
        return agreement.agree(tokens, span, slot, inflect)

    def place_particle(self, tokens: Tokens, verb: int, after: bool) -> tuple[list[Token], int]:
        return verb_order.place_particle(tokens, verb, after)

    def command_order(self, tokens: Tokens, verb: int) -> list[int]:
        return verb_order.command_order(tokens, verb)
