"""How numbers, signs and abbreviations are spoken, since endings and articles follow the sound."""

import re

from metamorpho_tm.languages.hu.sounds import VOWELS
from metamorpho_tm.languages.word_lists import pairs

_ONES = ("nulla", "egy", "kettő", "három", "négy", "öt", "hat", "hét", "nyolc", "kilenc")
_TENS = ("", "tíz", "húsz", "harminc", "negyven", "ötven", "hatvan", "hetven", "nyolcvan", "kilencven")
_LETTERS = pairs(
    """a:á b:bé c:cé d:dé e:é f:ef g:gé h:há i:í j:jé k:ká l:el m:em n:en o:ó p:pé q:kú r:er s:es t:té u:ú v:vé w:vé
    x:iksz y:ipszilon z:zé"""
)
_SIGNS = {
    "%": "százalék", "‰": "ezrelék", "°": "fok", "€": "euró", "$": "dollár", "£": "font", "¥": "jen", "+": "plusz",
    "§": "paragrafus", "&": "és", "@": "kukac", "#": "kereszt", "*": "csillag", "=": "egyenlő", "/": "per",
}  # fmt: skip
_SHORT_FORMS = {
    "mm": "méter", "cm": "méter", "dm": "méter", "km": "méter", "kg": "gramm", "mg": "gramm", "dkg": "gramm",
    "ml": "liter", "dl": "liter", "Ft": "forint", "HUF": "forint", "EUR": "euró", "db": "darab", "pt": "pont",
    "px": "pixel", "kB": "bájt", "KB": "bájt", "MB": "bájt", "GB": "bájt", "TB": "bájt", "Hz": "herc", "kHz": "herc",
    "MHz": "herc", "GHz": "herc", "°C": "fok", "stb.": "többi", "USA": "usa",
}  # fmt: skip
_ONSET = rf"(?:[bcfgkpt][lr]|s[chkptz]r?|[cz]s|[glnt]y|dr|[^{VOWELS}])?"
_SYLLABLES = re.compile(
    rf"{_ONSET}[{VOWELS}]{{1,2}}"
    rf"(?:[^{VOWELS}]{{1,4}}[{VOWELS}]{{1,2}})*(?:[lnr]?(?:sz|cs|[glnt]y|[^{VOWELS}])|s[kt]|[cfkx]t|ck|ss)?"
)
_SHORT_WORD = re.compile(rf"[^{VOWELS}][{VOWELS}][^{VOWELS}]|[{VOWELS}][^{VOWELS}][{VOWELS}]|[hm]a|ne|[áéíóöőúüű].+")
_ROMAN = re.compile(r"(?=[IVX])(X{0,3})(IX|IV|V?I{0,3})\.")
_ROMAN_ONES = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")

_LOW = {"link": "low", "accusative": "linked"}
SPOKEN_TRAITS: dict[str, dict[str, str]] = {
    **{word: {} for word in (*_ONES, *_TENS[1:], *_LETTERS.values(), "millió", "első", "második")},
    **dict.fromkeys(("nyolc", "száz", "negyven", "ötven", "hatvan", "hetven", "nyolcvan", "kilencven"), _LOW),
    **{word: {**_LOW, "stem": "short"} for word in ("hét", "tíz", "húsz")},
    **{word: {"possessed": "ja", "possessed plural": "ja"} for word in ("ef", "el", "em", "en", "er", "milliárd")},
    "három": {**_LOW, "stem": "dropped"},
    "harminc": {**_LOW, "harmony": "back"},
    "ezer": {**_LOW, "stem": "dropped"},
    "iksz": {"accusative": "linked"},
}
"""The names of numbers and letters, with the traits in which each is unusual."""


def last_word(text: str) -> str | None:
    """The last word heard in a number, a sign or a spelled abbreviation. None for what is read as a word."""
    if short := _SHORT_FORMS.get(text.lstrip("0123456789,.")):
        return short
    if digits := re.search(r"(?<![\d,])[1-9]\d{0,2}(?:[.\s]\d{3})+$|\d+$", text):
        return _last_number_word(re.sub(r"\D", "", digits[0]))
    if text[-1] in _SIGNS:
        return _SIGNS[text[-1]]
    letters = re.search(r"(?:[A-ZÁÉÍÓÖŐÚÜŰ]+|[^\W\d_A-Z]+|[A-Z][^\W\d_A-Z]+)$", text.rstrip("."))
    if letters and is_spelled(letters[0]):
        last = letters[0][-1].lower()
        return _LETTERS.get(last, last)
    return None


def ordinal_value(text: str) -> str | None:
    """The digits of an ordinal written "5." or "IV."."""
    if roman := _ROMAN.fullmatch(text):
        return str(10 * len(roman[1]) + _ROMAN_ONES.index(roman[2]))
    return text[:-1] if text.endswith(".") and text[:-1].isdecimal() else None


def is_spelled(letters: str) -> bool:
    """Whether the letters are said one by one, as in PDF and USB, but not in NATO or RAM."""
    low = letters.lower()
    if len(low) == 1 or not any(letter in VOWELS + "y" for letter in low):
        return True
    if not letters.isupper():
        return False
    if len(low) <= 3:
        return not _SHORT_WORD.fullmatch(low)
    return letters.isascii() and not _SYLLABLES.fullmatch(low)


def starts_with_vowel(text: str) -> bool | None:
    """None if the text is not spoken, or its sound cannot be told."""
    text = ordinal_value(text) or text
    if digits := re.match(r"[1-9]\d{0,2}(?:[. ]\d{3})+(?!\d)|\d+", text):
        number = re.sub(r"\D", "", digits[0])
        # "Egy" and "ezer" start with a vowel, "tíz" and "száz" do not; every five is "öt...".
        return number[0] == "5" or (number[0] == "1" and len(number) % 3 == 1)
    letters = re.match(r"[A-ZÁÉÍÓÖŐÚÜŰ]+(?![^\W\d_A-ZÁÉÍÓÖŐÚÜŰ])|[^\W\d_][^\W\d_A-Z]*", text)
    if not letters:
        return _SIGNS[text][0] in VOWELS if text in _SIGNS else None
    low = letters[0].lower()
    spelled = is_spelled(letters[0]) if len(low) <= 3 else letters[0].isupper() or low[0] == "x"
    readable = len(low) > 3 and re.match(rf"{_ONSET}[{VOWELS}y]", low)
    if spelled and not readable and letters[0] not in _SHORT_FORMS and not low.startswith(("sz", "ny", "ly")):
        return _LETTERS.get(low[0], low[0])[0] in VOWELS
    return low[0] in VOWELS + "äàâèêëîïôœåæø"


def _last_number_word(digits: str) -> str:
    significant = digits.rstrip("0")
    zeros = len(digits) - len(significant)
    if not significant:
        return _ONES[0]
    if zeros < 2:
        return (_TENS if zeros else _ONES)[int(significant[-1])]
    return "száz" if zeros == 2 else "ezer" if zeros < 6 else "millió" if zeros % 6 < 3 else "milliárd"
