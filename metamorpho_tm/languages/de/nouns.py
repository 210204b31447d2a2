"""The forms of a noun, and the lemma of a form."""

import re
from functools import lru_cache

from metamorpho_tm.languages.de.declension import CELLS, Cell, with_umlaut
from metamorpho_tm.languages.de.lexicon import PLURAL_ONLY, WEAK, Noun, lexicon

_GENITIVE_IN_NS = ("name", "buchstabe", "gedanke", "wille", "glaube", "friede", "funke")
_ONE_SYLLABLE = re.compile(r"[^aeiouäöüy]*[aeiouäöüy]+h?[^aeiouäöüyh][^aeiouäöüy]*")
_UMLAUT = re.compile(r"[äöüÄÖÜ](?=[^äöü]*$)")
_PLAIN_VOWELS = str.maketrans("äöüÄÖÜ", "aouAOU")
# Each ending, with what the lemma has in its place.
_ENDINGS = (
    *((ending, "") for ending in ("", "s", "es", "n", "en", "e", "er", "ern", "ns", "nen", "se", "sen", "ses", "ien")),
    *(("en", last) for last in ("um", "us", "a", "o")),
    ("i", "us"), ("a", "um"), ("izes", "ex"), ("izen", "ix"),
)  # fmt: skip


@lru_cache(maxsize=50_000)
def noun_for(lemma: str, gender: str = "") -> Noun:
    return lexicon().noun(lemma, gender)


def plural_of(lemma: str, edit: str) -> str:
    if edit in (WEAK, PLURAL_ONLY):
        return lemma + ("" if edit == PLURAL_ONLY else "n" if lemma.endswith(("e", "er", "bar")) else "en")
    stem, edit = (with_umlaut(lemma), edit[1:]) if edit[0] == "^" else (lemma, edit)
    return stem[: len(stem) - int(edit[0])] + edit[1 + (edit == "0se" and stem.endswith("ss")) :]


def noun_form(lemma: str, noun: Noun, cell: Cell) -> str:
    if cell.plural or noun.plural == PLURAL_ONLY:
        form = plural_of(lemma, noun.plural)
        return form + "n" * (cell.case == "Dat" and form.endswith(("e", "el", "er")))
    if noun.gender == "Fem" or cell.case == "Nom":
        return lemma
    if noun.plural == WEAK:
        form = lemma + "n" if lemma.lower().endswith("herr") else plural_of(lemma, WEAK)
        return form + "s" * (cell.case == "Gen" and lemma.lower().endswith(_GENITIVE_IN_NS))
    return lemma + _genitive_ending(lemma, noun) if cell.case == "Gen" else lemma


def _genitive_ending(lemma: str, noun: Noun) -> str:
    if not lemma[-1:].islower():
        return ""
    if noun.plural == "0se":
        return "ses"
    native = noun.plural.lstrip("^") in ("0e", "0er")
    if lemma.endswith(("s", "ß", "x", "z")):
        return "es" if native else ""
    return "es" if native and (lemma.endswith("sch") or _ONE_SYLLABLE.fullmatch(lemma.lower())) else "s"


@lru_cache(maxsize=50_000)
def cells_of(form: str, lemma: str, gender: str = "") -> tuple[Cell, ...]:
    """Where the form stands in the lemma's table. Either genitive will do: "Feldes" and "Felds"."""
    noun, found = noun_for(lemma, gender), []
    for cell in CELLS:
        if cell.plural or (cell.column == noun.gender and noun.plural != PLURAL_ONLY):
            made = noun_form(lemma, noun, cell)
            variants = (lemma + "s", lemma + "es") if not cell.plural and made[len(lemma) :] in ("s", "es") else ()
            if form == made or form in variants:
                found.append(cell)
    return tuple(found)


@lru_cache(maxsize=50_000)
def listed_lemma(form: str) -> str:
    """The lemma that gives this form and has the longest listed last part. Empty if there is none."""
    best, best_start = "", len(form)
    for ending, last in _ENDINGS:
        if not form.endswith(ending) or len(form) < len(ending) + 2:
            continue
        stem = form[: len(form) - len(ending)] + last
        for lemma in dict.fromkeys((stem, _UMLAUT.sub(lambda found: found[0].translate(_PLAIN_VOWELS), stem))):
            known = lexicon().known_length(lemma)
            if known and len(lemma) - known < best_start and cells_of(form, lemma):
                best, best_start = lemma, len(lemma) - known
    return best
