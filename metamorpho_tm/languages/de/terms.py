"""A noun phrase as a glossary writes it: "externe Festplatte", "Liste der Dateien"."""

from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.languages.de.declension import Cell, split_ending
from metamorpho_tm.languages.de.forms import gender_of, word_form
from metamorpho_tm.languages.de.phrases import decline, read_phrase


def noun_term(tokens: Tokens) -> list[Token] | None:
    """The head gets no features, which marks it as a dictionary form."""
    phrase = read_phrase(tokens, (0, len(tokens)))
    if len(tokens) < 2 or not phrase or tokens[phrase.head].pos != "X":
        return None
    tagged = list(tokens)
    for i in phrase.adjectives:
        tagged[i] = tokens[i]._replace(lemma=split_ending(tokens[i].surface)[0], pos="ADJ", features="Case=Nom")
    tagged[phrase.head] = tokens[phrase.head]._replace(pos="NOUN")
    return tagged


def headword(tokens: Tokens, plural: bool) -> list[Token] | None:
    phrase = read_phrase(tokens, (0, len(tokens)))
    if not phrase or tokens[phrase.head].pos != "NOUN":
        return None
    return decline(tokens, phrase, Cell("Nom", "Plur" if plural else gender_of(tokens[phrase.head])), word_form)


def citation_forms(token: Token) -> tuple[str, ...]:
    stem, ending = split_ending(token.surface)
    return (stem + "e", stem + "er", stem + "es") if token.pos == "ADJ" and ending else ()
