"""Gives a noun phrase the number and the determiner of a slot."""

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import NOMINAL, Token, Tokens
from metamorpho_tm.languages.editing import respaced
from metamorpho_tm.languages.grammar import Change, Inflect
from metamorpho_tm.languages.romance.concord import Concord
from metamorpho_tm.languages.romance.forms import Forms, is_adjectival, is_common
from metamorpho_tm.languages.romance.phrases import after_head, before_head, head_of
from metamorpho_tm.languages.romance.rules import Syntax


def fit(phrase: Tokens, slot: Tokens, change: Change, inflect: Inflect, forms: Forms, syntax: Syntax) -> list[Token]:
    head, old_head = head_of(phrase), head_of(slot)
    if head is None or old_head is None:
        return list(phrase)
    body = [*phrase[:head], _believed(phrase[head], forms), *phrase[head + 1 :]]
    own = forms.concord(body[head])
    concord = Concord(own.gender, _number(body, head, slot, old_head, change, forms))
    if body[head].pos == "NOUN":
        body[head] = forms.numbered(body[head], concord.number, inflect)
    for i in (*before_head(body, head), *after_head(body, head)):
        body[i] = forms.agreeing(body[i], concord)
    if concord != own:
        _mend_far_adjectives(body, head, own, concord, forms)

    old_front = [token for token in slot[:old_head] if token.pos == "DET" or forms.determiner(fold(token.surface))]
    if any(token.pos == "DET" for token in body[:head]):
        front = []
    elif is_name(body[head]):
        front = [] if change.article != "Def" else _article("Def", concord, forms, syntax)
    else:
        counted = any(token.pos == "NUM" for token in body[:head])
        front = _determiners(old_front, concord, change, counted, forms, syntax)
    # A slot whose links took in its preposition keeps it.
    front = [*(token for token in slot[:1] if token.pos == "ADP" and phrase[0].pos != "ADP"), *front]
    if front:
        front = [token._replace(spaced=True) for token in front]
        body[0] = body[0]._replace(spaced=True)
    return syntax.before_sound(respaced(front + body, slot))


def is_name(head: Token) -> bool:
    """One that takes no article, unlike an abbreviation: "Writer", but "el PDF"."""
    return head.pos in ("PROPN", "X") and not head.surface.isupper() and not head.surface.islower()


def _believed(head: Token, forms: Forms) -> Token:
    """A lone word is often tagged wrongly, and a copied one not at all."""
    if head.pos not in NOMINAL and head.surface.islower() and (head.pos == "X" or forms.is_noun(fold(head.surface))):
        return Token(head.surface, head.surface, "NOUN", "", head.spaced)
    return head


def _number(body: Tokens, head: int, slot: Tokens, old_head: int, change: Change, forms: Forms) -> str:
    noun, own = body[head], forms.number(body[head])
    if count := next((token for token in body[:head] if token.pos == "NUM"), None):
        return "Sing" if fold(count.lemma) in ("1", "un", "uno") else "Plur"
    quantified = any(t.pos == "DET" and t.feature("PronType") not in ("Art", "Dem", "Prs") for t in body[:head])
    lacks_singular = own == "Plur" and fold(noun.lemma) == fold(noun.surface) != forms.singular(noun)
    if quantified or lacks_singular or is_name(noun) or any(token.pos == "NUM" for token in body[head : head + 2]):
        return own
    if change.plural is not None:
        return "Plur" if change.plural else "Sing"
    # "Los datos" stands for a singular, but the bare plural of "lista de archivos" is the slot's own.
    if change.number in ("Sing", "Plur") and slot[0].pos == "DET":
        return change.number
    return forms.number(slot[old_head]) if is_common(slot[old_head].surface) or noun.pos != "NOUN" else own


def _mend_far_adjectives(body: list[Token], head: int, old: Concord, new: Concord, forms: Forms) -> None:
    """Those after a complement that agree with the head and not with the complement: "barra de iconos flotante"."""
    nearest = head
    for i in range(head + 1, len(body)):
        if body[i].pos == "NOUN":
            nearest = i
        elif nearest != head and is_adjectival(body[i]):
            shown = forms.concords(body[i])
            if old in shown and forms.concord(body[nearest]) not in shown:
                body[i] = forms.agreeing(body[i], new)


def _determiners(
    old: list[Token], concord: Concord, change: Change, counted: bool, forms: Forms, syntax: Syntax
) -> list[Token]:
    old_kind = next((token.feature("Definite") for token in old if token.is_article), "")
    kind = old_kind if change.article is None else change.article
    if change.article == "" and old_kind == "Def" and not counted:
        # A noun that is meant in general has the article that English lacks.
        kind = "Def"
    elif change.article == "" and old_kind == "Ind" and concord.is_plural:
        kind = "Ind"
    if kind == "Ind" and counted:
        return []
    if change.article is None and old and (len(old) > 1 or not old_kind):
        return [forms.agreeing(token, concord) for token in old]
    return _article(kind, concord, forms, syntax)


def _article(kind: str, concord: Concord, forms: Forms, syntax: Syntax) -> list[Token]:
    if not kind or (kind == "Ind" and concord.is_plural and not syntax.has_plural_indefinite):
        return []
    return [forms.make_determiner(syntax.articles[kind], concord)]
