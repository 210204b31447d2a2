"""One folder a language. A language without a folder works on tokens and simplemma's lemmas."""

from functools import cache

from metamorpho_tm.languages.chosen import as_chosen
from metamorpho_tm.languages.de import GERMAN
from metamorpho_tm.languages.en import ENGLISH
from metamorpho_tm.languages.es import SPANISH
from metamorpho_tm.languages.fr import FRENCH
from metamorpho_tm.languages.hu import HUNGARIAN
from metamorpho_tm.languages.language import Language
from metamorpho_tm.languages.negations import NEGATIONS
from metamorpho_tm.text.language_codes import primary

_LANGUAGES = {language.code: language for language in (ENGLISH, FRENCH, GERMAN, HUNGARIAN, SPANISH)}


def language_for(code: str) -> Language:
    """With the analyser that the user has chosen for it."""
    return as_chosen(_LANGUAGES.get(primary(code)) or _plain_language(primary(code)))


@cache
def _plain_language(code: str) -> Language:
    return Language(code, negations=NEGATIONS.get(code, frozenset()))
