"""Where a Spanish verb has its subject, and the pronouns that stand for a noun."""

import re

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.languages.romance.concord import Concord, paradigm, paradigms, respelled
from metamorpho_tm.languages.word_lists import words

COPULAS = words("ser estar quedar parecer resultar permanecer aparecer seguir continuar encontrar volver mantener")
_PRESENTING = words("aparecer existir faltar quedar surgir ocurrir sobrar bastar estar")
_OF_THE_READER = words("desear querer necesitar preferir poder deber buscar")
_OBJECTS = paradigm("lo/la/los/las")
_STRESSED = tuple(paradigms("él/ella/ellos/ellas este/esta/estos/estas"))
_ENCLITIC = re.compile(r"(.*(?:[aeií]r|[áéíóú]\w*(?:[ae]n?|ndo))(?:se|me|te|nos)?)(l[oa]s?)")


def is_subject_relative(tokens: Tokens, relative: int, verb: int) -> bool:
    """In "el archivo que desea abrir" the subject is the reader, whom Spanish does not name."""
    if _is_reflexive(tokens, verb) or tokens[verb].lemma in COPULAS:
        return True
    has_object = verb + 1 < len(tokens) and tokens[verb + 1].pos in ("DET", "NOUN", "NUM")
    return has_object and tokens[verb].lemma not in _OF_THE_READER and tokens[verb].feature("Tense") != "Past"


def has_subject_after(tokens: Tokens, verb: int, phrase: int) -> bool:
    before = next((token for token in reversed(tokens[:verb]) if token.pos not in ("ADV", "PRON")), None)
    if before and before.pos in ("NOUN", "PROPN", "ADJ") and not any(t.pos == "ADP" for t in tokens[:verb]):
        return False
    # "Se recomienda cerrar los archivos" has the infinitive for its subject.
    governs = tokens[verb].lemma in ("poder", "deber", "haber") or tokens[phrase - 1].feature("VerbForm") != "Inf"
    return governs and (_is_reflexive(tokens, verb) or tokens[verb].lemma in _PRESENTING)


def pronoun(tokens: Tokens, i: int, old: Concord, new: Concord) -> Token | None:
    token, word = tokens[i], fold(tokens[i].surface)
    # The tagger knows few commands with a pronoun, and takes them for nouns.
    opens_clause = i > 0 and (tokens[i - 1].pos == "CCONJ" or tokens[i - 1].surface == ",")
    if token.pos in ("VERB", "AUX") or (opens_clause and token.pos in ("NOUN", "ADJ", "PROPN")):
        found = _ENCLITIC.fullmatch(word)
        return respelled(token, found[1] + _OBJECTS[new]) if found and found[2] == _OBJECTS[old] else None
    if token.pos != "PRON":
        return None
    before_verb = i + 1 < len(tokens) and tokens[i + 1].pos in ("VERB", "AUX")
    forms = next((forms for forms in (*_STRESSED, *[_OBJECTS] * before_verb) if forms[old] == word), None)
    return respelled(token, forms[new])._replace(features=new.on(token.features)) if forms else None


def _is_reflexive(tokens: Tokens, verb: int) -> bool:
    return any(fold(token.surface) == "se" for token in tokens[max(0, verb - 2) : verb])
