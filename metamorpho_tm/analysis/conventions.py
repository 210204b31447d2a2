"""Brings what another library says of a token to the tags, features and lemmas that the grammars read."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from metamorpho_tm.analysis.tokenizer import fold, is_word
from metamorpho_tm.analysis.tokens import Token, format_features, parse_features

_TAGS = frozenset("ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB".split())
_UNREAD = frozenset("Abbr AdpType ConjType ExtPos Foreign NumForm PunctSide PunctType Style Typo VerbType".split())
_HUNGARIAN_CASES = {"Sub": "Sbl", "Frm": "Abs", "Com": "Ins"}
_HUNGARIAN_PARTICIPLES = {"Pres": "PartPres", "Past": "PartPast", "Fut": "PartFut"}
_CONTRACTIONS = {
    "de": {"an": "am ans", "auf": "aufs", "bei": "beim", "durch": "durchs", "für": "fürs", "in": "im ins"}
    | {"um": "ums", "von": "vom", "zu": "zum zur", "über": "übers", "unter": "unterm"},
    "es": {"a": "al", "de": "del"},
    "fr": {"à": "au aux", "de": "du des"},
}
_PREPOSITIONS = {
    (code, form): lemma for code, table in _CONTRACTIONS.items() for lemma in table for form in table[lemma].split()
}


class Word(NamedTuple):
    """A syntactic word, as the other library has it."""

    lemma: str
    pos: str
    features: str


@lru_cache(maxsize=50_000)
def conventional(code: str, token: Token, words: Sequence[Word], first: bool) -> Token:
    """`words` are several for a multi-word token, which takes the first one's analysis. `first`: of its sentence."""
    lemma, pos, written = words[0]
    pos = "CCONJ" if pos == "CONJ" else pos if pos in _TAGS else "X"
    if not is_word(token.surface):
        return token._replace(pos=pos if pos != "X" else token.pos)
    features = dict(parse_features(written))
    if pos == "ADP":
        for article in (word for word in words[1:] if word.pos == "DET"):
            features |= parse_features(article.features)
        if (code, fold(token.surface)) in _PREPOSITIONS:
            lemma, features["PronType"] = _PREPOSITIONS[code, fold(token.surface)], "Art"
        if features.get("PronType") == "Art":
            features |= {"PronType": "", "Definite": "Def"}
    features = {name: value for name, value in features.items() if name not in _UNREAD and value != "None"}
    if code in _OWN_RULES:
        _OWN_RULES[code](features, first)
    if "+" not in token.surface:
        # The Szeged treebank marks where a verb's prefix ends.
        lemma = lemma.replace("+", "")
    if len(words) == 1 and " " in lemma and " " not in token.surface:
        # spaCy's Spanish pipelines give a verb with a clitic the lemmas of both.
        lemma = lemma.split()[0] if lemma.strip() else ""
    return Token(
        token.surface, lemma if is_word(lemma) else token.surface, pos, format_features(features), token.spaced
    )


def _english(features: dict[str, str], first: bool) -> None:
    """spaCy derives features from Penn tags, which have no mood."""
    features.pop("Aspect", None)
    if first and features.get("VerbForm") == "Inf":
        features |= {"VerbForm": "Fin", "Mood": "Imp"}
    elif features.get("VerbForm") == "Fin" and "Tense" in features:
        features.setdefault("Mood", "Ind")


def _hungarian(features: dict[str, str], first: bool) -> None:
    if features.get("Case") in _HUNGARIAN_CASES:
        features["Case"] = _HUNGARIAN_CASES[features["Case"]]
    if features.get("VerbForm") == "Part" and features.get("Tense") in _HUNGARIAN_PARTICIPLES:
        features["VerbForm"] = _HUNGARIAN_PARTICIPLES[features.pop("Tense")]


_OWN_RULES: dict[str, Callable[[dict[str, str], bool], None]] = {"en": _english, "hu": _hungarian}
