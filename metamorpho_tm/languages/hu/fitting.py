"""Puts a Hungarian noun phrase into the case, number and definiteness of a slot."""

import re

from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.languages.editing import changed, respaced
from metamorpho_tm.languages.grammar import Change, Inflect
from metamorpho_tm.languages.hu.articles import smooth
from metamorpho_tm.languages.hu.forms import checked_lemma, is_known, is_listed, reinflect
from metamorpho_tm.languages.hu.phrases import Phrase, read_phrase

_ARTICLES = {
    "Def": Token("a", "a", "DET", "Definite=Def|PronType=Art"),
    "Ind": Token("egy", "egy", "DET", "Definite=Ind|PronType=Art"),
}
_POSSESSIVE = ("Number[psor]", "Person[psor]")
# The tagger does not see the possessive ending in "15-én".
_DAY = re.compile(r"\d\d?-(?:j?[ae]|j?[áé](?!rt$)\w+)")
_STUMP = re.compile(r"(?:[bcdfgkptv][lrn]|pp|[iu])$")
_DICTIONARY_FORM = "Case=Nom|Number=Sing"


def fit(phrase: Tokens, slot: Tokens, change: Change, inflect: Inflect) -> list[Token]:
    new, old = read_phrase(phrase), read_phrase(slot)
    if not new or not old:
        return list(phrase)
    same_word = new.head.surface.lower() == old.head.surface.lower()
    head = new.head._replace(features=old.head.features) if same_word else _believed(new.head, len(phrase) == 1)
    plural = _is_plural(new, head, old, change)
    agreeing = {"Case": old.head.feature("Case") or "Nom", "Number": "Plur" if plural else "Sing"}
    ending = agreeing | {"Number[psed]": old.head.feature("Number[psed]")}
    if not new.has_possessor:
        ending |= {name: "" if old.has_possessor else old.head.feature(name) for name in _POSSESSIVE}
    if _DAY.fullmatch(old.head.surface) and head.lemma.rstrip(".").isdecimal():
        head = _bare(head._replace(surface=head.lemma.rstrip(".")))
        ending |= {"NumType": "Ord", "Number[psor]": "Sing", "Person[psor]": "3"}
    fitted = reinflect(head, changed(head.features, ending), inflect)
    if not fitted:
        # No lemma explains the form as it was tagged, so it is more likely a word without an ending.
        bare = _bare(head)
        fitted = reinflect(bare, changed(bare.features, ending), inflect) if _may_be_bare(head) else None
    body = [*new.body[: new.head_index], fitted or new.head, *new.body[new.head_index + 1 :]]

    demonstrative = new.demonstrative or (old.demonstrative if change.article is None else None)
    if demonstrative and (new.demonstrative or not new.has_determiner):
        if not new.has_possessor:
            demonstrative = (
                reinflect(demonstrative, changed(demonstrative.features, agreeing), inflect) or demonstrative
            )
        front = [demonstrative, _ARTICLES["Def"]]
    else:
        kind = _article(new, old, change, plural)
        front = [old.article if old.article and kind == old.article_kind else _ARTICLES[kind]] if kind else []
    if front:
        body[0] = body[0]._replace(spaced=True)
    return smooth(respaced(front + body, slot))


def _believed(head: Token, alone: bool) -> Token:
    """The head with a tag that can be inflected: a copied name or a lone term is often tagged wrongly."""
    if not head.feature("Case") or head.pos not in ("NOUN", "PROPN", "ADJ", "NUM", "PRON", "X"):
        return _bare(head)
    if head.surface.lower() == head.lemma.lower() or "-" in head.surface:
        return head
    lemma = checked_lemma(head)
    if lemma and is_known(lemma, head.pos):
        return head
    # Many words end in -on, -a or -e by themselves, and what is left of them ends as no word does: "patr".
    doubtful = head.feature("Case") in ("Sup", "Nom") and _STUMP.search(head.lemma.lower())
    return _bare(head) if is_listed(head.surface, "NOUN") or (alone and doubtful) else head


def _bare(head: Token) -> Token:
    pos = head.pos if head.pos in ("NOUN", "PROPN", "NUM") else "NOUN" if head.surface.islower() else "PROPN"
    return Token(head.surface, head.surface, pos, _DICTIONARY_FORM, head.spaced)


def _may_be_bare(head: Token) -> bool:
    return head.feature("Case") in ("Nom", "Acc", "Sup") or head.pos in ("PROPN", "X")


def _is_plural(new: Phrase, head: Token, old: Phrase, change: Change) -> bool:
    own = head.feature("Number") == "Plur"
    if new.is_counted or head.pos == "NUM" or head.surface[-1].isdigit():
        return False
    if head.pos in ("PROPN", "X"):
        return own if change.plural is None or not head.lemma.isupper() else change.plural
    if change.plural is not None:
        return change.plural
    # "Három ablak" is singular in form only, so it says nothing against a plural.
    return old.is_plural or (old.is_counted and own)


def _article(new: Phrase, old: Phrase, change: Change, plural: bool) -> str:
    if new.has_determiner:
        return new.article_kind
    if old.head.feature("Person[psor]") and not old.has_possessor and not old.article:
        # The possessor stands before the slot, with the article of both.
        return ""
    if new.body[0].surface.lower() in ("összes", "egyes", "többi", "egyik", "legtöbb") and new.article:
        return new.article_kind
    kind = old.article_kind if change.article is None else change.article
    if old.has_determiner and change.article is None:
        kind = old.article_kind or new.article_kind
    if change.article == "" and old.article_kind == "Def" and not new.is_counted:
        kind = "Def"
    return "" if kind == "Ind" and (plural or (new.is_counted and not new.article)) else kind
