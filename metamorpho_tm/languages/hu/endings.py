"""The endings of numbers, dates and amounts, which follow the last word that is heard: 5-re, 6-ra, 1-jén, 5%-kal."""

import re
from functools import lru_cache
from typing import NamedTuple

from metamorpho_tm.languages.hu import speech
from metamorpho_tm.languages.hu.declension import CASE_ENDINGS, Cell, decline
from metamorpho_tm.languages.hu.forms import word_form
from metamorpho_tm.languages.hu.sounds import BACK, VOWELS, Choose, harmonize, last_consonant, usual, vowels

DAY = "<day>"
"""For `heard`: the text ends in a day of the month."""
WORD = "<word>"
"""For `heard`: the text ends in a word, which takes its ending without a hyphen."""

_HYPHENATED = re.compile(r"\.?-[a-záéíóöőúüű]+(?!\w)")
_CASES = [case for case in CASE_ENDINGS if case not in ("Gen", "Abs", "Dis")]
_DERIVED = {"s": "{}s", "times": "szOr", "fold": "szOrOs", "th": "{}dik", "part": "{}d", "i": "i", "worth": "nyi"}
# Between them these have every harmony and link vowel.
_SAMPLES = ("7", "6", "5", "3", "2", "4", "8", "0", "100", "%")


class Ending(NamedTuple):
    case: str = "Nom"
    possessed: bool = False
    derived: str = ""
    ordinal: bool = False
    """Whether it follows the dot of an ordinal."""


_ENDINGS = [
    *(Ending(case, possessed) for possessed in (False, True) for case in _CASES),
    *(Ending(case, derived=derived) for derived in _DERIVED for case in _CASES),
    Ending(possessed=True, derived="i"),
    Ending(derived="people"),
    *(Ending(case, True, derived) for derived in ("fold", "part") for case in _CASES),
    *(Ending(case, ordinal=True) for case in _CASES),
][1:]


def ending_after(text: str, start: int, end: int, heard: str = "") -> tuple[int, Ending] | None:
    """The ending after a hyphen at `end`, and where it stops. One of the wrong harmony is understood too."""
    found = _HYPHENATED.match(text, end)
    if not found:
        return None
    own = _sound(text[start:end], heard)
    # Many write the last vowel of "nulla" and "kettő" too: "0-át", "2-őt".
    short = re.sub("^-[áő]", "-", found[0]) if own.word in ("nulla", "kettő") and not own.is_day else found[0]
    for sound in (own, *(_sound(each, DAY * (heard == DAY)) for each in _SAMPLES)):
        if ending := _paradigm(sound).get(found[0]) or _paradigm(sound).get(short):
            return found.end(), ending
    return None


def ending_of(word: str, form: str) -> Ending | None:
    """The ending that makes `form` of the name of a month, a day or a unit."""
    return _word_paradigm(word).get(form) if form.startswith(word[:-1]) else None


def attach(text: str, ending: Ending, heard: str = "") -> str | None:
    """`heard` is DAY, WORD, the word that a last symbol stands for, or empty if the text tells it."""
    if heard == WORD:
        word = re.split(r"[\s-]", text)[-1]
        form = _word_with(word, ending)
        return form and text.removesuffix(word) + form
    text = text.removesuffix(".") if heard == DAY else text
    written = _after_hyphen(_sound(text, heard), ending)
    return written and text + written


class _Sound(NamedTuple):
    word: str
    small: str = ""
    """The digits of a number that may be a day."""
    is_day: bool = False


def _sound(text: str, heard: str) -> _Sound:
    if heard and heard != DAY:
        return _Sound(heard)
    if (digits := re.search(r"\d+$" if heard else r"^\d\d?$", text)) and 0 < int(digits[0]) < 32:
        return _Sound(speech.last_word(digits[0]) or "", str(int(digits[0])), bool(heard))
    text = re.sub(r"[/_)\]]+$", "", text) or text
    return _Sound(speech.last_word(text) or re.findall(r"[^\W\d_]+", f"e {text.lower()}")[-1])


@lru_cache(maxsize=512)
def _paradigm(sound: _Sound) -> dict[str, Ending]:
    # The first of a month shows its possessive in every form, so it is taken as meant.
    endings = sorted(_ENDINGS, key=lambda each: not each.possessed) if sound.is_day else _ENDINGS
    return {written: ending for ending in reversed(endings) if (written := _after_hyphen(sound, ending))}


@lru_cache(maxsize=256)
def _word_paradigm(word: str) -> dict[str, Ending]:
    return {form: ending for ending in reversed(_ENDINGS) if (form := _word_with(word, ending))}


def _word_with(word: str, ending: Ending) -> str | None:
    if ending.ordinal or ending.derived not in ("", "s", "i", "worth") or (ending.derived and ending.possessed):
        return None
    if word == "vasárnap" and ending == Ending("Sup"):
        return word
    if ending.derived == "s":
        word = (word_form(word, "NOUN", "Case=Nom|Number=Plur") or word + "k")[:-1] + "s"
    elif ending.derived:
        word += _DERIVED[ending.derived]
    owner = "|Number[psor]=Sing|Person[psor]=3" * ending.possessed
    return word if ending.case == "Nom" and not owner else word_form(word, "NOUN", f"Case={ending.case}{owner}")


def _after_hyphen(sound: _Sound, ending: Ending) -> str | None:
    word, choose = sound.word, _traits(sound.word)
    back = harmonize("A", word, choose) == "a"
    ordinal_back = back or sound.small == "2"
    if sound.is_day or (sound.small and ending.possessed and ending.derived in ("", "i")):
        return _of_day(sound.small, ordinal_back, ending)
    if ending.ordinal:
        word = "első" if sound.small == "1" else "hatodik" if ordinal_back else "hetedik"
        return f".-{_heard_ending(word, Cell(ending.case), _harmony(ordinal_back))}"
    cell = Cell(ending.case, owner="3Sing" * ending.possessed)
    if not ending.derived:
        return f"-{_heard_ending(word, cell, choose)}"
    link = "e" if word == "kettő" else decline(word, Cell(plural=True), choose).ending[:-1]
    pattern = _DERIVED.get(ending.derived) or "An"
    suffix = harmonize(pattern.format(link), "két" if word == "kettő" else word, choose)
    if ending.derived == "th" and sound.small in ("1", "2"):
        suffix, back = ("ső", False) if sound.small == "1" else ("odik", True)
    stem = ("hat" if back else "het") + suffix
    form = decline(stem, cell, _harmony(back))
    return f"-{str(form)[3:]}"


def _of_day(day: str, back: bool, ending: Ending) -> str | None:
    """The vowel of the possessive may be left out, as in "15-ig" for "15-éig", but not in "1-jéig"."""
    if ending.ordinal or ending.derived not in ("", "i"):
        return None
    vowel = "je" if day == "1" else "a" if back else "e"
    stem = ("hat" if back else "het") + vowel + "i" * bool(ending.derived)
    written = str(decline(stem, Cell(ending.case), _harmony(back)))[3:]
    if ending.possessed or day == "1":
        return f"-{written}"
    return None if ending.case in ("Nom", "Sup", "Acc") and not ending.derived else f"-{written[1:]}"


def _heard_ending(word: str, cell: Cell, choose: Choose) -> str:
    form = decline(word, cell, choose)
    return (last_consonant(form.stem) if form.assimilated else "") + form.ending


def _harmony(back: bool) -> Choose:
    return lambda trait, values: ("back" if back else "front") if trait == "harmony" else values[0]


def _traits(word: str) -> Choose:
    if (known := speech.SPOKEN_TRAITS.get(word)) is not None:
        return lambda trait, values: known.get(trait, values[0])
    if word.endswith(("bájt", "forint", "font", "pont", "gramm", "dollár")):
        linked = {"harmony": "back", "possessed": "ja"}
        return lambda trait, values: linked[trait] if linked.get(trait) in values else values[0]
    neutral_after_back = vowels(word)[-1:] in "éií" and any(letter in BACK for letter in word if letter in VOWELS)
    return _harmony(True) if neutral_after_back else usual
