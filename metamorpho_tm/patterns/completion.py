"""Makes the arc of a pattern whose terms have all been matched."""

from collections.abc import Iterable
from dataclasses import replace

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import NOMINAL, Token, Tokens
from metamorpho_tm.languages.editing import changed
from metamorpho_tm.patterns.arcs import Arc
from metamorpho_tm.patterns.pattern import FOUND_HEAD, Pattern, Setting, SourceTerm, TargetTerm

_DEFINITE = (Setting("Definite", "Definite", 1),)
ARTICLE = Pattern(
    "NP",
    (SourceTerm("DET", link=1), SourceTerm("NP", link=2)),
    (TargetTerm(link=2, settings=_DEFINITE),),
    head=2,
    cost=0.2,
    features=_DEFINITE,
    kind="base",
)
"""Gives a term, a stored phrase or a user's noun phrase its article, where no grammar does."""

_HEADLESS = Token("", "", "X")


def complete(pattern: Pattern, cost: float, children: tuple[Arc, ...]) -> Arc | None:
    """None if the terms do not agree."""
    for name, one, other in pattern.agreements:
        values = children[one].head.feature(name), children[other].head.feature(name)
        if all(values) and values[0] != values[1]:
            return None
    inner = children[pattern.head_place]
    head = inner.head if pattern.head else _HEADLESS
    if pattern.head_forms:
        head = _believed(head, pattern, inner.place)
    if pattern.features:
        values_of = {
            name: children[pattern.place_of(link)].head.feature(value) if link else value
            for name, value, link, _ in pattern.features
        }
        head = head._replace(features=changed(head.features, values_of))
    guessed, own, depth = False, pattern.kind != "base", 0
    for child in children:
        guessed, own, depth = guessed or child.guessed, own or child.own, max(depth, child.depth)
    start, end, cost = children[0].start, children[-1].end, cost + pattern.cost
    return Arc(start, end, pattern.category, cost, head, inner.place, pattern, children, None, guessed, own, depth + 1)


def with_article(article: Arc, phrase: Arc) -> Arc | None:
    is_known = phrase.entry or (phrase.pattern and phrase.pattern.kind == "user" and phrase.children[0].is_token)
    if not is_known or phrase.head.feature("Definite"):
        return None
    return complete(ARTICLE, phrase.cost, (article, phrase))


def nouns_of(arcs: Iterable[Arc], tokens: Tokens) -> list[Arc]:
    """A user's `[NP] safety valve` is a noun too, so that a grammar can put "this" or "new" before it."""
    return [
        replace(arc, category="NOUN")
        for arc in arcs
        if arc.category == "NP"
        and arc.pattern
        and arc.pattern.head == FOUND_HEAD
        and tokens[arc.start].pos not in ("DET", "PRON")
        and all(child.is_token for child in arc.children)
    ]


def _believed(head: Token, pattern: Pattern, place: int) -> Token:
    """The pattern's writer knows better than the tagger whether the head is a noun or a verb."""
    written = pattern.head_forms[0]
    if head.pos == written.pos or (head.pos, written.pos) == ("AUX", "VERB") or {head.pos, written.pos} <= NOMINAL:
        form = head
    else:
        form = next((form for form in pattern.head_forms if form.surface == fold(head.surface)), written)
    # A verb that opens a sentence in its bare form is a command.
    is_command = not place and written.feature("VerbForm") == "Inf" and fold(head.surface) == written.surface
    features = "Mood=Imp|VerbForm=Fin" if is_command else form.features
    return head._replace(lemma=form.lemma, pos=form.pos, features=features)
