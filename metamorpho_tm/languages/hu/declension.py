"""The endings of Hungarian nouns, adjectives and numerals, for a word that is spoken as it is written."""

import re
from dataclasses import dataclass

from metamorpho_tm.languages.hu.sounds import (
    CONSONANT,
    SHORTENED,
    VOWELS,
    Choose,
    doubled,
    harmonize,
    last_consonant,
    without_last_vowel,
)
from metamorpho_tm.languages.word_lists import pairs

CASE_ENDINGS = {
    "Nom": "", "Acc": "t", "Dat": "nAk", "Gen": "nAk", "Ins": "vAl", "Cau": "ért", "Tra": "vÁ", "Ter": "ig",
    "Ine": "bAn", "Sup": "n", "Ade": "nÁl", "Ill": "bA", "Sbl": "rA", "All": "hOz", "Ela": "bÓl", "Del": "rÓl",
    "Abl": "tÓl", "Ess": "ként", "Abs": "ként", "Tem": "kor", "Dis": "nként",
}  # fmt: skip
_OWNERS = {"1Sing": "m", "2Sing": "d", "3Sing": "", "1Plur": "nk", "2Plur": "tOk", "3Plur": "k"}
_LENGTHENED = {"a": "á", "e": "é", "o": "ó", "ö": "ő"}
_SHORTENING = re.compile(rf"(.*)([áéíúű])({CONSONANT})")
_TAKES_BARE_T = re.compile(r"(?:[jlnrsz]|[ln]y)(?<![kp]sz)(?<!cs)$")
# A closed class. Whether a longer word ends in one of these, or only looks so, is a trait.
_V_STEMS = pairs("ló:lov kő:köv cső:csöv tő:töv fű:füv mű:műv tó:tav hó:hav szó:szav lé:lev falu:falv tetű:tetv")
_BARE_V_STEMS = ("szó", "falu", "tetű")


@dataclass(frozen=True, slots=True)
class Cell:
    """A place in the paradigm of a noun."""

    case: str = "Nom"
    plural: bool = False
    owner: str = ""
    """The possessor's person and number, such as "3Sing"."""
    owned: str = ""
    """The number of the thing meant by the ending -é ("that of")."""


@dataclass(frozen=True, slots=True)
class Form:
    stem: str
    ending: str
    assimilated: bool = False
    """Whether the stem's last consonant is doubled before the ending, in place of a v."""

    def __str__(self) -> str:
        if self.assimilated:
            return doubled(self.stem) + self.ending
        # No letter is written three times: "jobban".
        return self.stem + self.ending.removeprefix(self.stem[-1] if self.stem[-2:] == self.stem[-1] * 2 else "")


def decline(word: str, cell: Cell, choose: Choose, foreign: bool = False) -> Form:
    """`word` is in lower case. The harmony of a `foreign` word need not be that of its spelling."""
    stem, ending = _possessed(word, cell, choose) if cell.owner else _counted(word, cell, choose)
    if cell.owned:
        stem, ending = _attach(stem, ending, "éi" if cell.owned == "Plur" else "é")
    assimilated = False
    after_vowel = (stem + ending)[-1] in VOWELS + "AÁOUÓ"
    case = CASE_ENDINGS[cell.case]
    if case in ("t", "n") and not ending:
        stem, ending = _accusative(word, choose) if case == "t" else _superessive(word, choose)
    elif case == "nként" and not ending:
        stem, link = _linked(word, choose)
        ending = link + case
    elif case == "nként" and not after_vowel:
        ending += "A" + case
    elif case in ("t", "n") and not after_vowel:
        ending += "At" if case == "t" else "On"
    elif case.startswith("v") and not after_vowel:
        assimilated = not ending
        ending += ending[-1:] + case[1:]
    elif case.startswith("k"):
        ending += case
    elif case:
        stem, ending = _attach(stem, ending, case)
    return Form(stem, harmonize(ending, word, choose, foreign), assimilated)


def _attach(stem: str, ending: str, more: str) -> tuple[str, str]:
    if not ending:
        return _lengthened(stem), more
    return stem, (ending[:-1] + "Á" if ending[-1] == "A" else ending) + more


def _lengthened(word: str) -> str:
    return word[:-1] + _LENGTHENED.get(word[-1], word[-1])


def _bound_stem(word: str, choose: Choose) -> str:
    """The stem before a link vowel: "bokr-", "kez-", "lov-", "terh-"."""
    stems = {"same": word}
    if ending := next((ending for ending in _V_STEMS if word.endswith(ending)), None):
        stems["v"] = word.removesuffix(ending) + _V_STEMS[ending]
    if dropped := without_last_vowel(word):
        stems["dropped"] = dropped
        if dropped[-3] == "é":
            stems["short dropped"] = f"{dropped[:-3]}e{dropped[-2:]}"
        if swapped := re.fullmatch(r"(.*e)h(r|ly)", dropped):
            stems["swapped"] = f"{swapped[1]}{swapped[2]}h"
    if found := _SHORTENING.fullmatch(word):
        stems["short"] = found[1] + found[2].translate(SHORTENED) + found[3]
    return stems[choose("stem", tuple(stems))] if len(stems) > 1 else word


def _linked(word: str, choose: Choose) -> tuple[str, str]:
    """The stem and the link vowel, if any, before the -k of the plural and the endings like it."""
    stem = _bound_stem(word, choose)
    if stem[-1] in VOWELS:
        return _lengthened(stem), ""
    return stem, "A" if choose("link", ("mid", "low")) == "low" else "O"


def _counted(word: str, cell: Cell, choose: Choose) -> tuple[str, str]:
    if not cell.plural:
        return word, ""
    stem, link = _linked(word, choose)
    varies = word[-1] in "iúűóő" and not word.endswith(("ható", "hető"))
    if not link and varies and choose("plural", ("bare", "linked")) == "linked":
        link = "A"
    return stem, link + "k"


def _accusative(word: str, choose: Choose) -> tuple[str, str]:
    if word[-1] in VOWELS:
        if _bound_stem(word, choose) == word or word.endswith(_BARE_V_STEMS):
            return _lengthened(word), "t"
    elif _TAKES_BARE_T.search(word) and choose("accusative", ("bare", "linked")) == "bare":
        return word, "t"
    stem, link = _linked(word, choose)
    return stem, link + "t"


def _superessive(word: str, choose: Choose) -> tuple[str, str]:
    stem = _bound_stem(word, choose)
    if word[-1] in VOWELS and (stem == word or word.endswith(_BARE_V_STEMS)):
        return _lengthened(word), "n"
    return word if _SHORTENING.fullmatch(word) else stem, "On"


def _possessed(word: str, cell: Cell, choose: Choose) -> tuple[str, str]:
    person = _OWNERS[cell.owner]
    if cell.plural:
        stem, ending = _third_person(word, "possessed plural", choose)
        return stem, ending + "i" + person
    if cell.owner.startswith("3"):
        stem, ending = _third_person(word, "possessed", choose)
        return stem, ending[:-1] + "Uk" if person else ending
    stem, link = _linked(word, choose)
    return stem, ("U" if link and person == "nk" else link) + person


def _third_person(word: str, trait: str, choose: Choose) -> tuple[str, str]:
    """The stem with -a or -ja. After most vowels the possessed plural has neither: "autói"."""
    if last_consonant(word):
        return (word, "jA") if choose(trait, ("a", "ja")) == "ja" else (_bound_stem(word, choose), "A")
    forms = {"ja": (_lengthened(word), "jA")}
    if trait != "possessed" and word[-1] != "i":
        forms = {"i": (_lengthened(word), "")}
    if word[-1] in "óő":
        forms |= {"aja": (word[:-1], "AjA"), "a": (word[:-1], "A")}
    elif word[-1] in "aú":
        forms |= {"cut ja": (word[:-1], "jA"), "a": (word[:-1], "A")}
    if (stem := _bound_stem(word, choose)) != word and choose(f"v {trait}", ("linked", "bare")) == "linked":
        return stem, "A"
    return forms[choose(f"{trait} after a vowel", tuple(forms)) if len(forms) > 1 else next(iter(forms))]
