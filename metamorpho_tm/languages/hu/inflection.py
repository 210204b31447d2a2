"""From a Hungarian lemma and its features to the word form."""

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from metamorpho_tm.analysis.tokens import parse_features
from metamorpho_tm.languages.hu import speech
from metamorpho_tm.languages.hu.conjugation import conjugate
from metamorpho_tm.languages.hu.declension import CASE_ENDINGS, Cell, decline
from metamorpho_tm.languages.hu.foreign import (
    FOREIGN_SPELLING,
    decline_foreign,
    hyphenated,
    listed_sound,
    with_capitals,
)
from metamorpho_tm.languages.hu.pronouns import DEMONSTRATIVES, decline_demonstrative
from metamorpho_tm.languages.hu.sounds import BACK, VOWELS, Choose, harmonize, vowels

Chooser = Callable[[str, str], Choose]
"""From a word in lower case and its word class to what settles its traits."""

WORD_CLASSES = {
    "NOUN": "NOUN", "PRON": "NOUN", "DET": "NOUN", "ADJ": "ADJ", "NUM": "ADJ", "PROPN": "PROPN", "X": "PROPN",
    "SYM": "PROPN", "VERB": "VERB", "AUX": "VERB",
}  # fmt: skip
_CASE_NAMES = {"Sub": "Sbl", "Frm": "Abs", "Com": "Ins"}
_COMPARATIVES = {
    "jó": "jobb", "szép": "szebb", "sok": "több", "kis": "kisebb", "kicsi": "kisebb", "nagy": "nagyobb",
    "könnyű": "könnyebb", "hosszú": "hosszabb", "lassú": "lassabb", "ifjú": "ifjabb", "kevés": "kevesebb",
    "nehéz": "nehezebb", "bő": "bővebb", "régi": "régebbi",
}  # fmt: skip
# Dictionaries list these with their possessive ending.
_ALREADY_POSSESSED = ("eleje", "belseje", "teteje")
_PERSONAL_PRONOUNS = frozenset({"én", "te", "ő", "mi", "ti", "ők", "maga"})


def inflect(lemma: str, pos: str, features: str, chooser: Chooser) -> str | None:
    lemma = unicodedata.normalize("NFC", lemma.strip())
    asked = parse_features(features)
    word_class = WORD_CLASSES.get(pos)
    if not lemma or not word_class:
        return lemma if lemma and asked.get("Case", "Nom") == "Nom" else None
    # Only the last part of a name or of a hyphenated compound takes the ending.
    split = re.fullmatch(r"(.*[\s\-–/:_])([^\s\-–/:_]+)", lemma, re.DOTALL)
    start, word = (split[1], split[2]) if split else ("", lemma)
    if word_class == "VERB":
        form = _verb(word, asked, chooser)
    elif (cell := _cell(asked)) is None:
        form = None
    elif pos in ("PRON", "DET") and word.lower() in DEMONSTRATIVES:
        form = with_capitals(decline_demonstrative(word.lower(), cell), word)
    elif pos == "PRON" and word.lower() in _PERSONAL_PRONOUNS and asked.get("PronType", "Prs") != "Int":
        form = word if cell.case == "Nom" and not cell.plural else None
    elif start.endswith("-") and start[-2:-1].isdigit() and re.fullmatch("[aeoö]?s", word):
        form = _suffixed_number(word, cell, chooser)
    else:
        form = _nominal(word, word_class, cell, asked, chooser)
    return form and start + form


def _cell(asked: Mapping[str, str]) -> Cell | None:
    case = asked.get("Case", "Nom")
    case = _CASE_NAMES.get(case, case)
    number, person, owners = (asked.get(name) for name in ("Number", "Person[psor]", "Number[psor]"))
    if case not in CASE_ENDINGS or not {number, owners} <= {None, "Sing", "Plur"} or person not in (None, *"123"):
        return None
    owner = (person or "3") + (owners or "Sing") if person or owners else ""
    return Cell(case, number == "Plur", owner, asked.get("Number[psed]", ""))


def _verb(word: str, asked: Mapping[str, str], chooser: Chooser) -> str | None:
    low = word.lower()
    if len(low) < 2 or not low.isalpha() or not vowels(low):
        return None
    form = conjugate(low, asked, chooser(low, "VERB"))
    if form and asked.get("VerbForm", "Fin") not in ("Fin", "Inf") and (cell := _cell(asked)):
        form = str(decline(form, cell, chooser(form, "NOUN" if asked["VerbForm"] == "Vnoun" else "ADJ")))
    return form and with_capitals(form, word)


def _nominal(word: str, word_class: str, cell: Cell, asked: Mapping[str, str], chooser: Chooser) -> str | None:
    is_ordinal = asked.get("NumType") == "Ord"
    if word.isdecimal() and len(word) < 3 and 0 < int(word) < 32 and is_ordinal and cell.case == "Sup":
        # The tagger does not mark the possessive ending of a day.
        cell = replace(cell, owner="3Sing")
    if digits := speech.ordinal_value(word + "." * (is_ordinal and not word.endswith("."))):
        return _ordinal(word.rstrip("."), digits, cell)
    low = word.lower()
    if word_class == "ADJ" and asked.get("Degree") in ("Cmp", "Sup") and low.isalpha():
        low = _compared(low, asked["Degree"], chooser(low, "ADJ"))
        word = low.capitalize() if word.istitle() else low
    if low.endswith(_ALREADY_POSSESSED) and cell.owner == "3Sing" and not cell.plural:
        cell = replace(cell, owner="")
    if cell == Cell():
        return word
    if spoken := speech.last_word(word):
        return hyphenated(word, decline(spoken, cell, _spoken(spoken, chooser)))
    part = re.search(r"[^\W\d_]+(?=\.?$)", word)
    if not part or len(low) != len(word):
        return None
    low = part[0].lower()
    if word_class == "ADJ" and cell.case == "Ess" and word.isalpha():
        return with_capitals(_adverb(low, chooser(low, "ADJ")), word)
    sound = listed_sound(part[0])
    choose = _spoken(low, chooser, word_class) if not sound else partial(_listed, chooser(sound.rstrip("-"), "PROPN"))
    if part[0].isupper() or "." in word:
        return hyphenated(word, decline((sound or low).rstrip("-"), cell, choose))
    if sound or word_class == "PROPN" or FOREIGN_SPELLING.search(low):
        return word[: part.start()] + decline_foreign(part[0], cell, choose, sound)
    return word[: part.start()] + with_capitals(str(decline(low, cell, choose)), part[0])


def _spoken(word: str, chooser: Chooser, word_class: str = "NOUN") -> Choose:
    traits = speech.SPOKEN_TRAITS.get(word)
    if traits is None:
        return chooser(word, word_class)
    return lambda trait, values: traits.get(trait, values[0])


def _listed(choose: Choose, trait: str, values: Sequence[str]) -> str:
    """A name whose sound is known has a regular stem, and the harmony of that sound."""
    if trait in ("stem", "link", "plural", "accusative") or (trait == "harmony" and values[0] == "back"):
        return values[0]
    return choose(trait, values)


def _suffixed_number(ending: str, cell: Cell, chooser: Chooser) -> str:
    """The -es of "5-ös" or "2000-es" takes further endings like a noun."""
    return str(decline(ending, cell, chooser(ending, "NOUN") if len(ending) == 1 else lambda _, values: values[0]))


def _ordinal(written: str, digits: str, cell: Cell) -> str:
    """With a possessive it is a day of the month, which drops its dot: "1-jén", "3-án"."""
    spoken = {"1": "első", "2": "második"}.get(digits)
    if not spoken:
        cardinal = speech.last_word(digits) or ""
        back = harmonize("A", cardinal, lambda trait, values: speech.SPOKEN_TRAITS[cardinal].get(trait, values[0]))
        spoken = "hatodik" if back == "a" else "hetedik"
    traits = {"harmony": "front" if spoken == "hetedik" else "back"}
    form = decline(spoken, cell, lambda trait, values: traits.get(trait, values[0]))
    return hyphenated(written if cell.owner else written + ".", form)


def _compared(word: str, degree: str, choose: Choose) -> str:
    if not word.endswith(("bb", "bbi")) and not (degree == "Sup" and re.search(r"[lt]s[óő]$", word)):
        after_vowel = word[-1] in VOWELS and word[-1] != "i"
        stem = decline(word, Cell(owned="Sing"), choose).stem
        word = _COMPARATIVES.get(word) or stem + harmonize("bb" if after_vowel else "Abb", word, choose)
    return "leg" + word if degree == "Sup" and not word.startswith("leg") else word


def _adverb(word: str, choose: Choose) -> str:
    """The tagger's essive of an adjective is its adverb: "gyorsan", "magyarul", "elvileg"."""
    endings = {"an": "An", "ul": "Ul", "lag": "lAg", "n": "n"}
    if vowels(word).endswith(tuple(BACK)):
        endings["on"] = "on"
    form = decline(word, Cell(owned="Sing"), choose)
    return form.stem + harmonize(endings[choose("adverb", tuple(endings))], word, choose)
