"""Gives an English noun phrase the number and the article of a slot."""

from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.languages.editing import changed, respaced
from metamorpho_tm.languages.en.articles import smooth
from metamorpho_tm.languages.en.forms import reinflect
from metamorpho_tm.languages.en.irregular import UNCOUNTABLE
from metamorpho_tm.languages.en.phrases import Phrase, read_phrase
from metamorpho_tm.languages.grammar import Change, Inflect

_ARTICLES = {
    "Def": Token("the", "the", "DET", "Definite=Def|PronType=Art"),
    "Ind": Token("a", "a", "DET", "Definite=Ind|PronType=Art"),
}
_DEMONSTRATIVES = frozenset({"this", "that", "these", "those"})


def fit(phrase: Tokens, slot: Tokens, change: Change, inflect: Inflect) -> list[Token]:
    new, old = read_phrase(phrase), read_phrase(slot)
    if not new or not old:
        return list(phrase)
    body = list(new.body)
    head = _believed(new.head)
    plural = _is_plural(new, head, old, change)
    number = {"Number": "Plur" if plural else "Sing"}
    if _is_countable(head) and (head.pos == "NOUN" or plural != new.is_plural):
        body[new.head_index] = reinflect(head, changed(head.features, number), inflect) or head

    if new.has_determiner:
        front = [new.article] if new.article else []
    elif change.article is None and old.head_index and _is_kept(old.body[0]):
        front = [old.body[0]]
    else:
        kind = _article(new, old, change, plural)
        front = [old.article if old.article and kind == old.article_kind else _ARTICLES[kind]] if kind else []
    fitted = [*front, body[0]._replace(spaced=True), *body[1:]]
    if len(fitted) > 1 and fitted[0].surface.lower() in _DEMONSTRATIVES:
        fitted[0] = reinflect(fitted[0], changed(fitted[0].features, number), inflect) or fitted[0]
    return smooth(respaced(fitted, slot))


def _believed(head: Token) -> Token:
    """A lone term such as "file" or "copy" is often tagged as a verb, and a copied word has foreign features."""
    if head.pos in ("VERB", "ADJ", "X") and head.surface.islower():
        plural = head.surface == head.lemma + "s"
        lemma = head.lemma if plural else head.surface
        return Token(head.surface, lemma, "NOUN", "Number=Plur" if plural else "Number=Sing", head.spaced)
    return head


def _is_plural(new: Phrase, head: Token, old: Phrase, change: Change) -> bool:
    if not _is_countable(head):
        return False
    if head.pos != "NOUN" or any(token.pos == "NUM" for token in new.body[new.head_index :]):
        return change.plural if change.plural is not None and head.lemma.isupper() else new.is_plural
    if new.demanded_plural is not None:
        return new.demanded_plural
    return old.is_plural if change.plural is None else change.plural


def _is_countable(head: Token) -> bool:
    return head.surface.lower() not in UNCOUNTABLE


def _is_kept(determiner: Token) -> bool:
    return determiner.surface.lower() in _DEMONSTRATIVES or determiner.feature("Poss") == "Yes"


def _article(new: Phrase, old: Phrase, change: Change, plural: bool) -> str:
    kind = old.article_kind if change.article is None else change.article
    is_name = new.head.pos in ("PROPN", "X") and not new.head.surface.isupper() and not new.head.surface.islower()
    if is_name or new.body[-1].pos == "NUM":
        # Other languages put an article before a name, or before "page 5".
        return new.article_kind
    countable = _is_countable(new.head)
    if not kind and countable and not plural and not old.has_determiner and (old.is_plural or old.article):
        return old.article_kind or "Ind"
    if not kind and change.article is None and old.head.pos == "PROPN":
        return new.article_kind or ("Def" if countable and not plural and new.head.pos == "NOUN" else "")
    return "" if kind == "Ind" and (plural or not countable) else kind
