"""Gives a German noun phrase the case, the number and the article of a slot."""

from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.languages.de.declension import CELLS, PLURAL_ONLY, Cell, adjective_ending, split_ending
from metamorpho_tm.languages.de.forms import as_noun, gender_of, nearest
from metamorpho_tm.languages.de.lexicon import PLURAL_ONLY as WITHOUT_SINGULAR
from metamorpho_tm.languages.de.nouns import noun_for
from metamorpho_tm.languages.de.phrases import Phrase, column_of, decline, fitting_cells, read_phrase, stem_of
from metamorpho_tm.languages.de.prepositions import article
from metamorpho_tm.languages.editing import changed, respaced
from metamorpho_tm.languages.grammar import Change, Inflect

_ARTICLES = {"Def": "der", "Ind": "ein", "": ""}
_OF = Token("von", "von", "ADP")


def fit(phrase: Tokens, slot: Tokens, change: Change, inflect: Inflect) -> list[Token]:
    """A head with `Definite=Ind` tells `agree` that a contraction before the slot must give up its article."""
    new, old = read_phrase(phrase, (0, len(phrase))), read_phrase(slot, (0, len(slot)))
    if not new or not old:
        return list(phrase)
    was, tokens = cell_of_phrase(slot, old, _was_plural(change)), list(phrase)
    tokens[new.head] = head = _head(phrase, new)
    cell = Cell(was.case, "Plur" if _is_plural(phrase, new, slot[old.head], was, change) else gender_of(head))

    own = stem_of(phrase[new.determiner]) if new.determiner >= 0 else ""
    front: list[Token] = []
    if own in ("", "der", "ein") and new.determiner <= 0:
        tokens = tokens[bool(own) :]
        front = _determiner(slot[old.determiner] if old.determiner >= 0 else None, own, cell, change)
        if not front and not new.adjectives and cell.case == "Gen" and old.determiner >= 0 and tokens[0].pos != "NUM":
            # A bare noun cannot show the genitive.
            front, cell = [_OF], Cell("Dat", cell.column)
    tokens = [*front, tokens[0]._replace(spaced=True), *tokens[1:]]
    whole = read_phrase(tokens, (0, len(tokens)))
    assert whole
    tokens = decline(tokens, whole, cell, inflect)
    if whole.determiner < 0 and change.article in ("", "Ind"):
        tokens[whole.head] = (head := tokens[whole.head])._replace(features=changed(head.features, {"Definite": "Ind"}))
    return respaced(tokens, slot)


def cell_of_phrase(tokens: Tokens, phrase: Phrase, plural: bool | None = None) -> Cell:
    """What its forms allow, and of that, what its tags say. "Den Kunden" is one or several, as `plural` tells."""
    tagged = [tokens[i] for i in (phrase.determiner, *phrase.adjectives, phrase.head) if i >= 0]
    head = tokens[phrase.head]
    cells = fitting_cells(tokens, phrase) if head.features and not head.surface.islower() else []
    if cells:
        return nearest([cell for cell in cells if cell.plural == plural] or cells, *tagged)
    return nearest(fitting_cells(tokens, phrase, with_noun=False) or CELLS, *tagged)


def _was_plural(change: Change) -> bool | None:
    if change.plural is not None:
        return not change.plural
    return change.number == "Plur" if change.number else None


def _head(tokens: Tokens, phrase: Phrase) -> Token:
    """A term's adjective tells the gender of a noun that is not listed: "neues Widget"."""
    head = tokens[phrase.head]
    if head.features or head.pos not in ("NOUN", "X") or not head.surface[0].isupper():
        return head
    noun = as_noun(head)
    if phrase.adjectives and phrase.determiner < 0 and noun.feature("Number") == "Sing":
        ending = split_ending(tokens[phrase.adjectives[-1]].surface)[1]
        shown = (c for c in CELLS if c.case == "Nom" and adjective_ending(c, "") == ending)
        return noun._replace(features=changed(noun.features, next(shown, Cell("Nom", gender_of(noun))).features))
    return noun


def _is_plural(tokens: Tokens, new: Phrase, old_head: Token, was: Cell, change: Change) -> bool:
    head = tokens[new.head]
    own = column_of(_head(tokens, new)) == "Plur"
    if head.pos == "PROPN" or (own and not head.features) or _lacks_singular(head):
        return own
    if numbers := [token.surface for token in tokens[: new.head] if token.pos == "NUM" and token.surface[-1] != "."]:
        return numbers != ["1"]
    if new.determiner >= 0 and stem_of(tokens[new.determiner]) in (*PLURAL_ONLY, "jed"):
        return stem_of(tokens[new.determiner]) != "jed"
    if change.plural is not None:
        return change.plural
    if change.number:
        return change.number == "Plur"
    return own if _lacks_singular(old_head) else was.plural


def _lacks_singular(head: Token) -> bool:
    return head.pos == "NOUN" and noun_for(head.lemma).plural == WITHOUT_SINGULAR


def _determiner(old: Token | None, own: str, cell: Cell, change: Change) -> list[Token]:
    """The slot's, unless the source's article has changed."""
    stem = _ARTICLES.get(change.article, "") if change.article is not None else stem_of(old) if old else own
    if not stem or (cell.plural and stem == "ein") or (not cell.plural and stem in (*PLURAL_ONLY, "viel", "einig")):
        return []
    if old and stem not in ("der", "ein"):
        return [old._replace(surface=old.surface.lower())]
    return [article(stem, cell)]
