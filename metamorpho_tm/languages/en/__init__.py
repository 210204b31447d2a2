"""English."""

from metamorpho_tm.analysis.tokenizer import LETTER, PLAIN_WORD, Tokenizer
from metamorpho_tm.languages.en.grammar import EnglishGrammar
from metamorpho_tm.languages.en.noun_phrases import noun_phrases
from metamorpho_tm.languages.language import Language

_CLITIC = r"(?i:n['’]t|['’](?:s|re|ve|ll|d|m))\b"

ENGLISH = Language(
    "en",
    # As in the treebank, hyphens and clitics are tokens of their own.
    Tokenizer(rf"(?<=\w){_CLITIC}", rf"{LETTER}+(?=(?i:n['’]t)\b)", r"\b(?i:can)(?=not\b)", PLAIN_WORD),
    model="en",
    noun_phrases=noun_phrases,
    grammar=EnglishGrammar(),
    negations=frozenset({"not", "n't", "no", "never", "none", "nothing", "nobody", "neither", "nor", "without"}),
    dictionary_fillers=frozenset({"to", "sy", "sg", "sb", "sth"}),
)
