"""French."""

from functools import partial

from metamorpho_tm.analysis.tokenizer import PLAIN_WORD, Tokenizer
from metamorpho_tm.languages.fr.rules import MORPHOLOGY, SYNTAX
from metamorpho_tm.languages.language import Language
from metamorpho_tm.languages.romance.forms import Forms
from metamorpho_tm.languages.romance.grammar import RomanceGrammar
from metamorpho_tm.languages.romance.noun_phrases import noun_phrases
from metamorpho_tm.languages.word_lists import words

_WHOLE = r"(?i:aujourd['’]hui|quelqu['’]une?|presqu['’]îles?|c['’]est-à-dire|rendez-vous|[\p{L}]+-d['’]œuvre)\b"
_ELIDED = r"(?i:[cdjlmnst]|(?:jus|lors|puis|quoi)?qu)['’](?=[\w«\"“(<\[%$\{]|\s*$)"
_PRONOUN = r"(?i:(?:t-)?(?:ils?|elles?|on)|je|tu|[nv]ous|ce|les?|la|lui|leur|[mt]oi|y|en)"
# Only at the end of the word: "arc-en-ciel" has none.
_CLITIC = rf"-{_PRONOUN}(?=(?:-{_PRONOUN})*(?![\w\-]))"

FRENCH = Language(
    "fr",
    # As in the treebanks, "l'" and "-vous" are tokens of their own. "Du" and "aux" stay whole.
    Tokenizer(_WHOLE, _ELIDED, rf"(?<=\w){_CLITIC}", rf"{PLAIN_WORD}(?:(?!{_CLITIC})-{PLAIN_WORD})*"),
    model="fr",
    noun_phrases=partial(noun_phrases, SYNTAX.links),
    grammar=RomanceGrammar(Forms(MORPHOLOGY), SYNTAX),
    # Not "ne", which would count most negations twice, and "ne … que" as one.
    negations=words("pas non jamais rien aucun aucune nul nulle guère sans ni"),
    dictionary_fillers=words("qn qc qch qqn qqch"),
)
