"""Joins two nouns: "Zeilenhöhe", "Formatierungsoption", "PDF-Datei"."""

import re

from metamorpho_tm.analysis.tokens import Token
from metamorpho_tm.languages.de.lexicon import WEAK, lexicon
from metamorpho_tm.languages.de.nouns import noun_for, plural_of

_WITH_S = re.compile(r"(ung|heit|keit|schaft|ion|tät|ling|tum|arbeit|sicht|trag|stand|trieb|griff|inhalt)$")
_WITHOUT_E = re.compile(r"(farbe|sprache|suche|schule|grenze|ende|ecke|erde)$")
_UNCHANGED = re.compile(r"(gabe|nahme|frage|zeige|hilfe|ware|lyse|gie|folge)$")


def compounds(first: Token, second: Token) -> list[Token]:
    """The likeliest spelling first."""
    word, lower = first.lemma, first.lemma.lower()
    hyphenated = second._replace(surface=f"{word}-{second.surface}", lemma=f"{word}-{second.lemma}")
    if not (word.isalpha() and word.istitle() and first.pos == "NOUN" and second.lemma[1:].islower()):
        return [hyphenated]
    noun = noun_for(word)
    plural = plural_of(word, noun.plural)
    if _WITH_S.search(lower):
        usual = word + "s"
    elif _WITHOUT_E.search(lower):
        usual = word[:-1]
    elif noun.plural == WEAK or (noun.gender == "Fem" and lower[-1] == "e" and not _UNCHANGED.search(lower)):
        usual = plural + "s" * lower.endswith("name")
    else:
        usual = word
    fronts = dict.fromkeys((usual, word, word + "s", plural, word.removesuffix("e")))
    joined = [second._replace(surface=f + second.surface.lower(), lemma=f + second.lemma.lower()) for f in fronts]
    # A word that is no German noun, such as a command's name, keeps its edge.
    is_german = noun.sure or lexicon().known_length(word)
    return [*joined, hyphenated] if is_german else [hyphenated, *joined]
