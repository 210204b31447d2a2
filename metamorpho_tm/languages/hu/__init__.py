"""Hungarian."""

from metamorpho_tm.analysis.tokenizer import HYPHENATED_WORD, PLAIN_WORD, Tokenizer
from metamorpho_tm.languages.hu.grammar import HungarianGrammar
from metamorpho_tm.languages.hu.noun_phrases import noun_phrases
from metamorpho_tm.languages.hu.particles import particles
from metamorpho_tm.languages.language import Language

HUNGARIAN = Language(
    "hu",
    # Ordinals keep their dot ("5. oldal"), and endings stay on what they follow ("10%-kal").
    Tokenizer(r"\d{1,4}\.(?=\s+\p{Ll}|,)", rf"{PLAIN_WORD}[%°.]-\p{{Ll}}+", rf"{HYPHENATED_WORD}(?:-(?=[\s,]))?"),
    model="hu",
    noun_phrases=noun_phrases,
    particles=particles,
    grammar=HungarianGrammar(),
    negations=frozenset({"nem", "ne", "sem", "se", "nincs", "nincsen", "nincsenek", "sincs", "soha", "nélkül"}),
    dictionary_fillers=frozenset(
        stem + ending
        for stem in ("vki", "vmi")
        for ending in ("", "t", "nek", "vel", "re", "ről", "ben", "be", "ből", "hez", "től", "n", "ért", "nél")
    ),
)
