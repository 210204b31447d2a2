"""Hungarian letters and vowel harmony, and the choices that spelling alone does not settle."""

import re
from collections.abc import Callable, Iterator, Sequence

Choose = Callable[[str, Sequence[str]], str]
"""From the name of a word's trait and its possible values, the usual one first, to the word's own value."""

BACK = "aáoóuú"
ROUNDED = "öőüű"
VOWELS = BACK + ROUNDED + "eéií"
SHORTENED = str.maketrans("áéíóőúű", "aeioöuü")
CONSONANT = rf"(?:dzs|cs|dz|gy|ly|ny|sz|ty|zs|[^{VOWELS}])"

_FRONT_ENDING = str.maketrans("AÁOUÓ", "eéeüő")
_ROUNDED_ENDING = str.maketrans("AÁOUÓ", "eéöüő")
_BACK_ENDING = str.maketrans("AÁOUÓ", "aáouó")
_LAST_CONSONANT = re.compile(rf"{CONSONANT}$")
_UNSTABLE_VOWEL = re.compile(rf"(.*[{VOWELS}][^{VOWELS}]+)[oeöaui]({CONSONANT})")


def vowels(word: str) -> str:
    return "".join(letter for letter in word if letter in VOWELS)


def harmonize(ending: str, word: str, choose: Choose, foreign: bool = False) -> str:
    """The capitals of `ending` follow the word: A is a/e, Á is á/é, O is o/e/ö, U is u/ü and Ó is ó/ő."""
    if ending.islower() or not ending:
        return ending
    last = vowels(word)[-1:] or "e"
    if last in BACK and not foreign:
        return ending.translate(_BACK_ENDING)
    if last not in ROUNDED and choose("harmony", ("back", "front") if last in BACK else ("front", "back")) == "back":
        return ending.translate(_BACK_ENDING)
    # Rounding follows the nearest vowel: "körökhöz" and "nevükhöz", but "könyvekhez".
    front = ""
    for letter in ending:
        front += letter.translate(_ROUNDED_ENDING if last in ROUNDED else _FRONT_ENDING)
        last = front[-1] if front[-1] in VOWELS else last
    return front


def last_consonant(word: str) -> str:
    found = _LAST_CONSONANT.search(word)
    return found[0] if found else ""


def ends_long(word: str) -> bool:
    """Whether the word ends in a doubled consonant, such as ll or ssz."""
    last = last_consonant(word)
    return bool(last) and word.endswith(last[0] + last)


def doubled(word: str) -> str:
    """With its last consonant long: "kulcs" gives "kulccs"."""
    last = last_consonant(word)
    return word if ends_long(word) else word.removesuffix(last) + last[:1] + last


def without_last_vowel(word: str) -> str | None:
    """The stem that a word such as "bokor" would have if it dropped its vowel."""
    found = _UNSTABLE_VOWEL.fullmatch(word)
    return found[1] + found[2] if found else None


def usual(_trait: str, values: Sequence[str]) -> str:
    return values[0]


def variants(make: Callable[[Choose], str | None]) -> Iterator[tuple[str | None, dict[str, str]]]:
    """Every form that `make` can give, each with the traits that lead to it."""
    pending: list[dict[str, str]] = [{}]
    while pending:
        chosen = pending.pop()

        def choose(trait: str, values: Sequence[str], chosen: dict[str, str] = chosen) -> str:
            if trait not in chosen:
                pending.extend({**chosen, trait: value} for value in values[1:])
                chosen[trait] = values[0]
            return chosen[trait]

        yield make(choose), chosen
