"""Joins a preposition and an article ("de el" is "del"), and parts them where the article has changed."""

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Token, Tokens, parse_features
from metamorpho_tm.languages.romance.concord import concord_of, respelled
from metamorpho_tm.languages.romance.forms import VERBAL, Forms, is_contraction
from metamorpho_tm.languages.romance.rules import Syntax


def contract(tokens: Tokens, forms: Forms, syntax: Syntax) -> list[list[Token]]:
    parted = [(i, part) for i in range(len(tokens)) for part in _parts(tokens, i, forms, syntax)]
    cells: list[list[Token]] = [[] for _ in tokens]
    spelled, last = syntax.before_sound([part for _, part in parted]), 0
    for k, ((i, _), token) in enumerate(zip(parted, spelled, strict=True)):
        before = cells[last][-1] if cells[last] else None
        # The article of a name keeps its capital and stays apart: "de El Salvador".
        is_article = token.pos == "DET" and (token.surface.islower() or i == last)
        form = before and is_article and forms.rules.contractions.get((fold(before.surface), fold(token.surface)))
        is_pronoun = i != last and k + 1 < len(spelled) and spelled[k + 1].feature("VerbForm") == "Inf"
        if before and form and not (is_pronoun and spelled[k + 1].pos in VERBAL):
            model = tokens[last] if i == last else before
            cells[last][-1] = forms.retag(respelled(model, form)._replace(pos="ADP", spaced=before.spaced))
        else:
            cells[i].append(token)
            last = i
    return cells


def _parts(tokens: Tokens, i: int, forms: Forms, syntax: Syntax) -> list[Token]:
    token = tokens[i]
    determined = i + 1 < len(tokens) and _excludes_article(tokens[i + 1])
    if is_contraction(token):
        preposition = respelled(token, token.lemma)._replace(features="")
        article = forms.make_determiner(syntax.articles["Def"], concord_of(parse_features(token.features)))
        return [preposition] if determined else [preposition, article]
    after_de = i > 0 and fold(tokens[i - 1].surface) in ("de", "d'")
    if token.pos == "DET" and fold(token.surface) == "des" and after_de:
        # "De" swallows the plural indefinite article: "une liste de fichiers".
        return []
    return [token]


def _excludes_article(token: Token) -> bool:
    return token.pos == "DET" and token.surface[0].islower() and token.feature("PronType") in ("Art", "Dem", "Prs")
