"""Word forms from features, and features put right by the form."""

import re
from collections.abc import Iterable

from metamorpho_tm.analysis.tokens import Token, format_features, parse_features
from metamorpho_tm.languages.de import verbs
from metamorpho_tm.languages.de.declension import (
    CELLS,
    DETERMINERS,
    RELATIVE,
    Cell,
    adjective_ending,
    adjective_form,
    cell_of,
    determiner_form,
    split_ending,
)
from metamorpho_tm.languages.de.lexicon import lexicon
from metamorpho_tm.languages.de.nouns import cells_of, listed_lemma, noun_for, noun_form
from metamorpho_tm.languages.de.prepositions import cells_after, expanded
from metamorpho_tm.languages.de.strong_verbs import STRONG
from metamorpho_tm.languages.editing import changed, in_case_of
from metamorpho_tm.languages.grammar import Inflect
from metamorpho_tm.languages.word_lists import words

_PLAIN_PLURAL = re.compile(r"(.+(?:ung|heit|keit|schaft|[stgx]ion|tät))en")
_WITH_OWN_GE = words(
    """gebrauchen gedenken gefährden gefallen gehorchen gehören gelangen genehmigen generieren genügen geraten gestalten
    gestatten gestehen gewähren gewährleisten gewichten gewöhnen"""
)


def word_form(lemma: str, pos: str, features: str) -> str | None:
    if not lemma:
        return None
    cell = cell_of(features)
    match pos:
        case "NOUN":
            return noun_form(lemma, noun_for(lemma, _given_gender(features)), cell)
        case "PROPN":
            return lemma + ("'" if lemma[-1] in "sßxz" else "s") * (cell.case == "Gen")
        case "ADJ":
            return adjective_form(lemma, features)
        case "VERB" | "AUX":
            return verbs.verb_form(lemma, features)
        case "PRON" if lemma == "der":
            return RELATIVE[cell]
        case "DET" | "PRON" if stem := DETERMINERS.get(lemma.lower()):
            return in_case_of(determiner_form(stem, cell), lemma) or None
    return None


def reinflect(token: Token, features: str, inflect: Inflect) -> Token | None:
    """A noun keeps its own gender, whatever the features say."""
    form, lower = None, token.surface.lower()
    if token.pos == "NOUN":
        noun, cell = as_noun(token), cell_of(features)
        only_plural = not token.features and noun.feature("Number") == "Plur"
        return declined(noun, Cell(cell.case, "Plur") if only_plural else cell, inflect)
    if features == token.features:
        return token
    if token.pos == "ADJ":
        stem, ending = split_ending(token.surface)
        same_degree = token.feature("Degree") == parse_features(features).get("Degree", "")
        if ending and same_degree and token.feature("Case") and "Case=" in features:
            form = stem + adjective_ending(cell_of(features), parse_features(features).get("Definite", ""))
        elif adjective_form(token.lemma.lower(), token.features) == lower:
            form = adjective_form(token.lemma, features)
    elif token.pos in ("VERB", "AUX") and verbs.readings(verbs.without_zu(lower) or lower, token.lemma):
        form = verbs.verb_form(token.lemma, features, joined=True)
    elif token.pos == "DET" and lower in DETERMINERS:
        form = determiner_form(DETERMINERS[lower], cell_of(features))
    return token._replace(surface=in_case_of(form, token.surface), features=features) if form else None


def declined(token: Token, cell: Cell, inflect: Inflect) -> Token:
    """The noun in the cell's case and number."""
    gender = gender_of(token)
    if not cell.plural:
        cell = Cell(cell.case, gender)
    features = format_features(cell.features)
    if cell in cells_of(token.surface, token.lemma, gender):
        return token._replace(features=features)
    noun = noun_for(token.lemma, gender)
    # The memory may have the noun in the plural that the list lacks, and knows the client's "Feldes" or "Felds".
    form = inflect(token.lemma, "NOUN", features) if not noun.sure or cell.case == "Gen" else None
    if not form or (not noun.sure and form == word_form(token.lemma, "NOUN", features)):
        form = noun_form(token.lemma, noun, cell)
    return token._replace(surface=form, features=features)


def gender_of(token: Token) -> str:
    own = _given_gender(token.features)
    return "Neut" if _is_action(token) else noun_for(token.lemma, own).gender


def as_noun(token: Token) -> Token:
    """A word without features, such as a term, is a dictionary form: the nominative of either number."""
    if token.features and token.pos == "NOUN":
        return token
    lemma = _lemma_among(token.surface, [token.surface])
    plural = [cell.plural for cell in cells_of(token.surface, lemma) if cell.case == "Nom"]
    if plural == [True]:
        return Token(token.surface, lemma, "NOUN", "Case=Nom|Number=Plur", token.spaced)
    features = Cell("Nom", noun_for(token.surface).gender).features
    return Token(token.surface, token.surface, "NOUN", format_features(features), token.spaced)


def retagged(token: Token) -> Token:
    lower = token.surface.lower()
    if token.pos == "NOUN" and token.surface[0].isupper():
        return _retagged_noun(token)
    if token.pos == "ADJ" and token.feature("Case"):
        return _retagged_adjective(token)
    if token.pos in ("VERB", "AUX") and lower.isalpha():
        return _retagged_verb(token)
    if token.pos == "DET" and (stem := DETERMINERS.get(lower)):
        cell = nearest((cell for cell in CELLS if determiner_form(stem, cell) == lower), token)
        kind = {"Definite": {"der": "Def", "ein": "Ind"}[stem], "PronType": "Art"} if stem in ("der", "ein") else {}
        lemma = "Ihr" if token.surface.startswith("Ihr") else stem if kind else token.lemma
        return token._replace(lemma=lemma, features=changed(token.features, cell.features | kind))
    if expanded(lower)[1] and not token.surface[1:].isupper():
        features = format_features({**nearest(cells_after(lower), token).features, "Definite": "Def"})
        return token._replace(lemma=expanded(lower)[0], pos="ADP", features=features)
    return token._replace(features="") if token.pos == "ADP" and token.features else token


def nearest(cells: Iterable[Cell], *tokens: Token) -> Cell:
    """The cell that the tokens' tags speak most for, and among equals the first."""
    tags = [parse_features(token.features) for token in tokens]
    weights = {"Case": 2, "Gender": 1, "Number": 3}
    return max(cells, key=lambda c: sum(weights[n] for tag in tags for n, v in c.features.items() if tag.get(n) == v))


def _given_gender(features: str) -> str:
    return "" if (cell := cell_of(features, "")).plural else cell.column


def _is_action(token: Token) -> bool:
    """An infinitive as a noun, which may look like a plural: "beim Speichern"."""
    tagged = token.feature("Gender") == "Neut" and token.feature("Number") == "Sing"
    return tagged and token.surface.endswith(("en", "ern", "eln")) and token.surface.lower() not in lexicon().genders


def _lemma_among(form: str, guesses: list[str]) -> str:
    """The first guess that gives the form, unless a lemma that is better known does."""
    plain = _PLAIN_PLURAL.fullmatch(form)
    listed = plain[1] if plain else listed_lemma(form)
    for guess in guesses:
        known = lexicon().known_length(guess)
        as_good = known and not plain and len(guess) - known <= len(listed) - lexicon().known_length(listed)
        if (as_good or not listed) and cells_of(form, guess):
            return guess
    return listed or guesses[0]


def _retagged_noun(token: Token) -> Token:
    if _is_action(token) and not _PLAIN_PLURAL.fullmatch(token.surface):
        return token._replace(lemma=token.surface)
    lemma = _lemma_among(token.surface, [token.lemma[:1].upper() + token.lemma[1:]])
    gender = _given_gender(token.features)
    cells = cells_of(token.surface, lemma, gender)
    if not cells and token.feature("Number") != "Plur" and token.feature("Case") != "Gen":
        lemma, cells = token.surface, cells_of(token.surface, token.surface, gender)
    features = format_features(nearest(cells, token).features) if cells else token.features
    return token._replace(lemma=lemma, features=features)


def _retagged_adjective(token: Token) -> Token:
    """`Definite=Def` marks a weak ending, so that the features give the form back."""
    stem, ending = split_ending(token.surface.lower())
    weak = {cell: kind for kind in ("Def", "") for cell in CELLS if adjective_ending(cell, kind) == ending}
    if not weak:
        return token._replace(features=changed(token.features, {"Case": "", "Gender": "", "Number": ""}))
    cell = nearest(weak, token)
    features = changed(token.features, {**cell.features, "Definite": weak[cell]})
    lemma = token.lemma.lower()
    sound = lemma == stem + "e" != stem + ending or adjective_form(lemma, features) == stem + ending
    if lemma == stem + ending or not (sound or token.feature("Degree") or not lemma.startswith(stem[:2])):
        lemma = stem
    return token._replace(lemma=lemma, features=features)


def _retagged_verb(token: Token) -> Token:
    form, lemma = token.surface.lower(), token.lemma.lower()
    if infinitive := verbs.without_zu(form):
        return token._replace(lemma=infinitive, features=verbs.INFINITIVE)
    base, participle = verbs.split_particle(lemma)[1], token.feature("VerbForm") == "Part"
    stray_ge = participle and base.startswith("ge") and base not in _WITH_OWN_GE and base not in STRONG
    if stray_ge or not verbs.readings(form, lemma):
        lemma = next((each for each in verbs.lemmas_of(form) if verbs.readings(form, each)), lemma)
    return token._replace(lemma=lemma)
