"""German."""

from metamorpho_tm.analysis.tokenizer import HYPHENATED_WORD, Tokenizer
from metamorpho_tm.languages.de.grammar import GermanGrammar
from metamorpho_tm.languages.de.noun_phrases import noun_phrases
from metamorpho_tm.languages.de.particles import particles
from metamorpho_tm.languages.language import Language
from metamorpho_tm.languages.word_lists import words

_ORDINAL = r"(?<=\b(?i:de[mnrs]|die|das|am|im|vom|zu[mr]|beim)\s)\d{1,3}\.(?=\s+\w)"
_ABBREVIATION = r"(?:bzw|ca|vgl|ggf|evtl|inkl|Nr|Abb|Dr)\.(?!\w)"

GERMAN = Language(
    "de",
    # Compounds stay whole, and so does a half that shares its other one: "Groß- und Kleinschreibung".
    Tokenizer(_ORDINAL, _ABBREVIATION, rf"{HYPHENATED_WORD}(?:-(?=,|\s+(?:und|oder|bzw|beziehungsweise)\b))?"),
    model="de",
    noun_phrases=noun_phrases,
    particles=particles,
    grammar=GermanGrammar(),
    negations=words(
        "nicht kein keine keinen keinem keiner keines keinerlei keinesfalls nie niemals nichts niemand ohne weder"
    ),
    dictionary_fillers=words("etw jd jdm jdn jds jmd jmdm jmdn"),
)
