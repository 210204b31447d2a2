"""Guesses the legacy encoding of text that is not Unicode."""

import re
from collections import Counter
from collections.abc import Sequence

from metamorpho_tm.text.language_codes import primary

# The Latin code pages differ in a few letters, too few for charset-normalizer's statistics on a short text: it
# reads Hungarian ő as õ. So the one that spells some language's alphabet wins. Of equals, the first does.
_WESTERN = ("cp1252", "cp850", "mac-roman")
_CENTRAL = ("cp1250", "iso8859-2", "cp852")
_ALPHABETS = {
    # Typographic signs alone, as in English.
    "": (("cp1252",), ""),
    "hu": (_CENTRAL, "áéíóöőúüű"),
    "de": (_WESTERN, "äöüßé"),
    "fr": (_WESTERN, "àâæçéèêëîïôœùûüÿ"),
    "es": (_WESTERN, "áéíñóúü¿¡ºª"),
    "pt": (_WESTERN, "áàâãçéêíóôõúüºª"),
    "it": (_WESTERN, "àèéìíòóùú"),
    "ca": (_WESTERN, "àçèéíïòóúü"),
    "nl": (_WESTERN, "áéèëïóöü"),
    "sv": (_WESTERN, "åäöé"),
    "da": (_WESTERN, "æøåé"),
    "nb": (_WESTERN, "æøåéô"),
    "is": (_WESTERN, "áðéíóúýþæö"),
    "pl": (_CENTRAL, "ąćęłńóśźż"),
    "cs": (_CENTRAL, "áčďéěíňóřšťúůýž"),
    "sk": (_CENTRAL, "áäčďéíĺľňóôŕšťúýž"),
    "hr": (_CENTRAL, "čćđšž"),
    "sl": (_CENTRAL, "čšž"),
    "ro": (_CENTRAL, "ăâîşţ"),
    "tr": (("cp1254",), "âçğıİîöşûü"),
    "et": (("cp1257",), "äöõüšž"),
    "lt": (("cp1257",), "ąčęėįšųūž"),
    "lv": (("cp1257",), "āčēģīķļņšūž"),
    # Loan words, which Hungarian's code page would spell too.
    "en": (_WESTERN, "àçèéëïñöü"),
}
_JOINERS = "\xa0\xad’–—…·"
_SIGNS = "‘‚“”„«»•€£§©®™°±×÷µ²³¼½¾¢¥¶†‰‹›"
_GOOD_FIT = 0.9
_EXPECTED_BONUS = 0.05
_OTHER_SCRIPTS = {
    "cp1251": ("ru", "uk", "be", "bg", "mk", "sr"),
    "cp1253": ("el",),
    "cp1255": ("he",),
    "cp1256": ("ar", "fa"),
    "cp874": ("th",),
    "cp932": ("ja",),
    "cp949": ("ko",),
}
_ASCII = bytes(range(128))
_IN_WORD = re.compile(rb"(?<=[A-Za-z])[\x80-\xff](?=[a-z])")
_LONG_RUN = re.compile(rb"[\x80-\xff]{4,}")


def guess_code_page(data: bytes, languages: Sequence[str] = ()) -> str | None:
    """An encoding in which all of `data` decodes, or None if none gives likely text."""
    expected = {primary(code) for code in languages}
    counts = Counter(data.translate(None, _ASCII))
    in_words = Counter(b"".join(_IN_WORD.findall(data)))
    # Accented letters stand among plain ones, while other scripts make whole words of high bytes.
    latin = sum(map(len, _LONG_RUN.findall(data))) < counts.total() / 2
    fits = [
        (fit + _EXPECTED_BONUS * (language in expected), encoding)
        for rank in range(len(_CENTRAL))
        for language, (encodings, letters) in _ALPHABETS.items()
        for encoding in encodings[rank : rank + 1]
        if latin and (fit := _fit(counts, in_words, encoding, letters))
    ]
    best_fit, best = max(fits, key=lambda pair: pair[0], default=(0, None))
    if best_fit >= _GOOD_FIT:
        return best
    # Imported late: few files need it, and every command would wait for it.
    from charset_normalizer import from_bytes

    likely = [encoding for match in from_bytes(data) for encoding in (match.encoding, *match.could_be_from_charset)]
    likely = [encoding for encoding in likely if not encoding.startswith("utf")]
    for encoding in likely:
        if expected.intersection(_OTHER_SCRIPTS.get(encoding, ())):
            return encoding
    return best if best_fit >= 1 / 2 else next(iter(likely), None)


def _fit(counts: Counter[int], in_words: Counter[int], encoding: str, letters: str) -> float:
    """The share of the high bytes that stand for these letters, or for common signs in their usual places."""
    try:
        characters = bytes(counts.keys()).decode(encoding)
    except UnicodeDecodeError:
        return 0
    fitting = 0
    for character, (byte, count) in zip(characters, counts.items(), strict=True):
        if character in letters + letters.upper() + _JOINERS:
            fitting += count
        elif character in _SIGNS:
            fitting += count - in_words[byte]
    return fitting / counts.total()
