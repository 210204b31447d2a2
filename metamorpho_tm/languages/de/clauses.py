"""What a clause shows of its subject and its verb."""

from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.languages.de import verbs
from metamorpho_tm.languages.editing import changed, in_case_of
from metamorpho_tm.languages.word_lists import words

SUBJECTS = words("ich du er wir man Ich Du Er Wir Man Sie")
COPULAS = words("sein werden bleiben")


def is_verb(token: Token) -> bool:
    return token.pos in ("VERB", "AUX")


def role_beside(others: Tokens, dependent: bool) -> str:
    """ "Nom" or "Acc" for a phrase whose clause has these other words, or nothing if they do not tell.

    In a `dependent` clause, what is tagged as an infinitive may be a plural.
    """
    verbal = [token for token in others if is_verb(token)]
    full = [token for token in verbal if token.pos == "VERB" and token.feature("VerbForm") != "Part"]
    if any(token.lemma in COPULAS for token in verbal) and all(token.lemma in COPULAS for token in full):
        return "Nom"
    infinitives = not dependent and all(token.feature("VerbForm") == "Inf" for token in verbal)
    return "Acc" if verbal and (infinitives or any(token.surface in SUBJECTS for token in others)) else ""


def agree_verbs(tokens: list[Token], places: list[int], plural: bool) -> None:
    """The finite verb, and any that is joined to it without a subject of its own."""
    found = [i for i in places if is_verb(tokens[i])]
    finite = [i for i in found if tokens[i].feature("VerbForm") == "Fin"] or found[-1:]
    for i in finite:
        joined = tokens[i - 1].pos == "CCONJ" and not (i + 1 < len(tokens) and tokens[i + 1].surface in SUBJECTS)
        if i == finite[0] or joined:
            tokens[i] = in_number(tokens[i], plural) or tokens[i]


def in_number(verb: Token, plural: bool) -> Token | None:
    """None unless the verb is a third person of the other number."""
    number = "Plur" if plural else "Sing"
    for features in verbs.readings(verb.surface.lower(), verb.lemma) if is_verb(verb) else ():
        if "Person=3" in features and number not in features:
            features = changed(features, {"Number": number})
            form = verbs.verb_form(verb.lemma, features, joined=True) or verb.surface
            return verb._replace(surface=in_case_of(form, verb.surface), features=features)
    return None
