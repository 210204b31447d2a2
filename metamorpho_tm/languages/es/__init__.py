"""Spanish."""

from functools import partial

from metamorpho_tm.languages.es.rules import MORPHOLOGY, SYNTAX
from metamorpho_tm.languages.language import Language
from metamorpho_tm.languages.romance.forms import Forms
from metamorpho_tm.languages.romance.grammar import RomanceGrammar
from metamorpho_tm.languages.romance.noun_phrases import noun_phrases
from metamorpho_tm.languages.word_lists import words

# The general tokens serve: "¿" and "¡" stand alone, and "del" and "ábralo" stay whole.
SPANISH = Language(
    "es",
    model="es",
    noun_phrases=partial(noun_phrases, SYNTAX.links),
    grammar=RomanceGrammar(Forms(MORPHOLOGY), SYNTAX),
    negations=words("no nunca jamás nada nadie ningún ninguna ninguno sin ni tampoco"),
    dictionary_fillers=words("algn alg"),
)
