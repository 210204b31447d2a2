"""Where a French verb has its subject, and the pronouns that stand for a noun."""

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.languages.romance.concord import Concord, paradigm, paradigms, respelled
from metamorpho_tm.languages.word_lists import words

_SUBJECTS = paradigm("il/elle/ils/elles")
_OBJECTS = paradigm("le/la/les/les")
_STRESSED = tuple(paradigms("celui-ci/celle-ci/ceux-ci/celles-ci lequel/laquelle/lesquels/lesquelles"))
_IMPERSONAL = words("falloir suffire agir exister manquer rester convenir valoir sembler y")


def is_subject_relative(tokens: Tokens, relative: int, verb: int) -> bool:
    return fold(tokens[relative].surface) == "qui"


def has_subject_after(tokens: Tokens, verb: int, phrase: int) -> bool:
    """What follows "il existe" or "il manque" leaves the verb singular."""
    return False


def pronoun(tokens: Tokens, i: int, old: Concord, new: Concord) -> Token | None:
    token = tokens[i]
    if token.pos != "PRON":
        return None
    word = fold(token.surface).removeprefix("-t").removeprefix("-") if token.surface[0] == "-" else fold(token.surface)
    word = _OBJECTS[old] if word == "l'" and not old.is_plural else word
    forms = next((forms for forms in (_SUBJECTS, _OBJECTS, *_STRESSED) if forms[old] == word), None)
    if not forms or (word == "il" and _is_impersonal(tokens[i + 1 : i + 7])):
        return None
    if token.surface[0] != "-":
        return respelled(token, forms[new])._replace(features=new.on(token.features))
    # A t keeps a vowel from the pronoun: "s'ouvre-t-elle", but "s'ouvrent-elles".
    glide = forms is _SUBJECTS and not new.is_plural and tokens[i - 1].surface.endswith(("e", "a", "ent", "ont"))
    glide = glide and tokens[i - 1].lemma not in ("être", "faire", "pouvoir", "devoir")
    return token._replace(surface=("-t-" if glide else "-") + forms[new], features=new.on(token.features))


def _is_impersonal(following: Tokens) -> bool:
    """As in "il faut" and "il est possible de"."""
    rest = [token for token in following if token.pos != "ADV" and token.lemma not in ("soi", "se", "vous")]
    if len(rest) > 2 and rest[0].lemma == "être" and fold(rest[2].surface) in ("de", "d'", "que", "qu'"):
        return True
    return bool(rest) and rest[0].lemma in _IMPERSONAL
