"""What a hit stands for in the other language: the words that are linked to it, and their dictionary form."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from metamorpho_tm.analysis.tokenizer import is_word
from metamorpho_tm.analysis.tokens import FUNCTION, NOMINAL, Token, Tokens, format_features, parse_features, text_of
from metamorpho_tm.languages.language import Language

_LONGEST_BRIDGE = 2


def counterpart(hit: Sequence[int], own: Tokens, other: Tokens, links: Iterable[Sequence[int]]) -> list[int]:
    """The places in `other`. Each link has its place in `own` first."""
    places = sorted({j for i, j in links if i in hit and is_word(other[j].surface)})
    if len(hit) == 1:
        # A word that is there twice may be linked to both of its translations.
        places.sort(key=lambda j: -abs(j / len(other) - hit[0] / len(own)))
        places = sorted({other[j].lemma.lower(): j for j in places}.values())
        if own[hit[0]].pos in NOMINAL and all(other[j].pos in ("ADP", "DET", "CCONJ") for j in places):
            return []
    # An ending is linked to a preposition or an article, which is no part of the word's translation.
    if any(_is_content(other[j]) for j in places):
        while _is_content(own[hit[0]]) and not _is_content(other[places[0]]) and other[places[0]].pos != "PART":
            del places[0]
        while len(hit) == 1 and _is_content(own[hit[0]]) and other[places[-1]].pos in ("DET", "ADP", "PRON"):
            del places[-1]
    for first, second in pairwise(list(places)):
        between = range(first + 1, second)
        if len(between) <= _LONGEST_BRIDGE and all(_is_bridge(other[j]) for j in between):
            places += between
    return sorted(places)


def dictionary_form(tokens: Tokens, places: Sequence[int], language: Language) -> str:
    """The verb, or else the last word, loses its endings, and the words before it stay as they are."""
    words = {place: _plain(tokens[place]) for place in places}
    if not words:
        return ""
    verbs = [place for place in places if tokens[place].pos == "VERB"]
    if verbs and (len(verbs) == len(places) or tokens[places[-1]].pos not in NOMINAL or _is_finite(tokens[verbs[0]])):
        head = verbs[0]
        words[head] = words[head]._replace(surface=tokens[head].lemma)
        for particle, verb in language.particles(tokens) if language.particles else ():
            if verb == head:
                words.pop(particle, None)
                words[head] = words[head]._replace(surface=tokens[particle].surface.lower() + tokens[head].lemma)
    elif declined := language.grammar.headword(list(words.values()), False):
        words = dict(zip(words, declined, strict=True))
    else:
        # In "table of contents" the head stands before the preposition.
        head = next((a for a, b in pairwise(places) if tokens[b].pos == "ADP" and tokens[a].pos in NOMINAL), places[-1])
        owned = any(tokens[place].pos in NOMINAL for place in places if place < head)
        words[head] = words[head]._replace(surface=_headword(tokens[head], owned, language))
    return text_of([word._replace(spaced=word.spaced or place - 1 not in words) for place, word in words.items()])


def _headword(token: Token, owned: bool, language: Language) -> str:
    owner = {name: value for name, value in parse_features(token.features).items() if name.endswith("[psor]")}
    if owned and owner:
        features = format_features({**owner, "Case": "Nom", "Number": "Sing"})
        return language.grammar.inflect(token.lemma, token.pos, features) or token.surface
    return token.lemma


def _plain(token: Token) -> Token:
    return token._replace(surface=token.surface.lower()) if token.lemma.islower() else token


def _is_finite(token: Token) -> bool:
    return token.feature("VerbForm") in ("Fin", "Inf")


def _is_content(token: Token) -> bool:
    return token.pos not in FUNCTION


def _is_bridge(token: Token) -> bool:
    return token.pos in ("ADP", "DET") or token.surface == "-"
