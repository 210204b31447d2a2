"""The endings of determiners and adjectives."""

import re
from typing import NamedTuple

from metamorpho_tm.analysis.tokens import parse_features
from metamorpho_tm.languages.word_lists import pairs, words

CASES = ("Nom", "Acc", "Dat", "Gen")
GENDERS = ("Masc", "Fem", "Neut")


class Cell(NamedTuple):
    """A place in a table of forms. The plural knows no gender, so "Plur" is a fourth column."""

    case: str
    column: str

    @property
    def plural(self) -> bool:
        return self.column == "Plur"

    @property
    def features(self) -> dict[str, str]:
        gender, number = ("", "Plur") if self.plural else (self.column, "Sing")
        return {"Case": self.case, "Gender": gender, "Number": number}


CELLS = tuple(Cell(case, column) for column in (*GENDERS, "Plur") for case in CASES)


def _table(forms: str) -> dict[Cell, str]:
    return dict(zip(CELLS, forms.replace("/", " ").split(), strict=True))


_STRONG = _table("er en em es / e e er er / es es em es / e e en er")
_WEAK = _table("e en en en / e e en en / e e en en / en en en en")
_DEFINITE = _table("der den dem des / die die der der / das das dem des / die die den der")
RELATIVE = _table("der den dem dessen / die die der deren / das das dem dessen / die die denen deren")
PERSONAL = _table("er ihn ihm seiner / sie sie ihr ihrer / es es ihm seiner / sie sie ihnen ihrer")
_WITHOUT_ENDING = (Cell("Nom", "Masc"), Cell("Nom", "Neut"), Cell("Acc", "Neut"))

_LIKE_EIN = words("ein kein mein dein sein ihr unser euer irgendein")
_LIKE_DER = words("der derselbe dies jen jed welch solch manch all beid sämtlich")
_QUANTIFIERS = words("einig mehrer viel wenig etlich")
PLURAL_ONLY = words("beid mehrer")
_COMPARED = pairs("gut:besser:best viel:mehr:meist hoch:höher:höchst nah:näher:nächst groß:größer:größt")
_WITH_UMLAUT = words("alt arm dumm grob hart jung kalt klug krank kurz lang scharf schwach schwarz stark warm")
_ENDING = re.compile(r"(?<=\w\w)e[mnrs]?$")
_VOWEL = re.compile(r"(au|aa|[aou])(?=[^aeiouäöü]*(e[lnr]?)?$)", re.IGNORECASE)
_UMLAUTS = pairs("a:ä o:ö u:ü au:äu aa:ä A:Ä O:Ö U:Ü Au:Äu")


def cell_of(features: str, gender: str = "Masc") -> Cell:
    """`gender` serves where the features give none."""
    found = parse_features(features)
    case, own = found.get("Case", ""), found.get("Gender", "").split(",")[0]
    column = "Plur" if found.get("Number") == "Plur" else own if own in GENDERS else gender
    return Cell(case if case in CASES else "Nom", column)


def determiner_form(stem: str, cell: Cell) -> str:
    """Empty for the plural of "ein"."""
    if stem in ("der", "derselbe"):
        return _DEFINITE[cell] + (f"selb{_WEAK[cell]}" if stem == "derselbe" else "")
    if stem == "ein" and cell.plural:
        return ""
    if stem in _LIKE_EIN and cell in _WITHOUT_ENDING:
        return stem
    return ("eur" if stem == "euer" else stem) + _STRONG[cell]


DETERMINERS = {
    form: stem
    for stem in _LIKE_EIN | _LIKE_DER | _QUANTIFIERS
    for cell in CELLS
    if (form := determiner_form(stem, cell))
}
"""The stem of each form."""


def declension_after(stem: str) -> str:
    """Of the adjectives after a determiner, as their feature `Definite`: weak "Def", mixed "Ind", strong empty."""
    return "Def" if stem in _LIKE_DER else "Ind" if stem in _LIKE_EIN else ""


def adjective_ending(cell: Cell, declension: str) -> str:
    if declension == "Def" or (declension == "Ind" and cell not in _WITHOUT_ENDING):
        return _WEAK[cell]
    return "en" if cell.case == "Gen" and _STRONG[cell] == "es" else _STRONG[cell]


def split_ending(adjective: str) -> tuple[str, str]:
    found = _ENDING.search(adjective)
    return (adjective[: found.start()], found[0]) if found else (adjective, "")


def adjective_stem(lemma: str, degree: str = "Pos") -> str:
    """What the endings are added to: "dunkl", "teur", "hoh", "ältest"."""
    stem = re.sub(r"(?:(?<=[^aeil])e(l)|(?<=[ae]u)e(r)|e)$", r"\1\2", lemma) if lemma != "parallel" else lemma
    if degree not in ("Cmp", "Sup"):
        return "hoh" if lemma == "hoch" else stem
    if lemma in _COMPARED:
        return _COMPARED[lemma].split(":")[degree == "Sup"]
    if lemma in _WITH_UMLAUT:
        stem = lemma = with_umlaut(lemma)
    if degree == "Cmp":
        return stem + "er"
    return lemma + ("est" if re.search(r"(?<!en)d$|(?<!e)t$|[sßxz]$|(?<!i)sch$", lemma) else "st")


def adjective_form(lemma: str, features: str) -> str:
    """Without case, gender and number it is the form of a predicate."""
    found = parse_features(features)
    degree = found.get("Degree", "Pos")
    stem = adjective_stem(lemma, degree)
    if found.keys() & {"Case", "Gender", "Number"}:
        return stem + adjective_ending(cell_of(features), found.get("Definite", ""))
    return {"Cmp": stem, "Sup": stem + "en"}.get(degree, lemma)


def with_umlaut(word: str) -> str:
    """On the last full vowel."""
    return _VOWEL.sub(lambda found: _UMLAUTS.get(found[1], found[1]), word, count=1)
