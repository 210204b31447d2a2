"""Values that are copied: e-mail addresses, URLs, telephone numbers, postal codes, versions and other codes."""

import re
from collections.abc import Iterator

from metamorpho_tm.transfer.values.conventions import LETTER, Conventions, plain
from metamorpho_tm.transfer.values.model import WEAK, Draft, Reading
from metamorpho_tm.transfer.values.numbers import LABEL_END, ascii_digits

_W = rf"{LETTER}\d_"
_HOST = rf"(?:[{_W}][{_W}-]{{0,62}}\.){{1,8}}"
_PATH = r"[^\s<>\"“”„«»\ufffc\u3000-\u303f\uff00-\uffef]"
_EMAIL = re.compile(rf"(?<![{_W}.+%-])[{_W}][{_W}.+%'-]{{0,63}}@{_HOST}[{LETTER}]{{2,24}}(?![{_W}])")
_DOMAINS = "com|org|net|edu|gov|info|io|eu"
_HAS_URL = re.compile(rf"://|www\.|\.(?:{_DOMAINS})\b")
_URL = re.compile(
    rf"(?<![{_W}@./-])(?:(?:(?:[a-z]{{2,8}}://|www\.){_HOST}[A-Za-z]{{2,24}}|www\.[{_W}-]+\.[a-z]{{2,24}}"
    rf"|{_HOST}(?:{_DOMAINS}))(?![{_W}@]|\.[{_W}])(?::\d+)?(?:[/?#]{_PATH}*)?|[a-z]{{2,8}}://{_PATH}+)"
)
_PHONE = re.compile(
    r"(?<![\w+.,/-])(?:\+\d{1,3}(?:[ ./-]?\(\d{1,4}\))?(?:[ ./-]?\d){6,12}"
    r"|(?:[01]6? ?)?\(\d{1,5}\) ?\d{2,4}(?:[ -]?\d){4,6}"
    r"|(?:1-)?\d{3}([-.])\d{3}\1\d{4}|0[1-9]\d{0,3}(?:[ /-]\d{1,8}){1,4})(?!\w|[.,:]\d)"
)
_DIGIT_GROUPS = re.compile(r"(?<![\w+])\+?\(?\d(?:[ ()./-]{0,2}\d){6,14}(?!\d)")
_POSTCODES = r"\d{5}-\d{4}|[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}|[A-Z]\d[A-Z] \d[A-Z]\d|[A-Z]{1,2}-\d{4,5}|0\d-\d{3}"
# Elsewhere these are ranges, or a number and a word.
_OWN_POSTCODES = {
    "pl": r"\d\d-\d{3}", "pt": r"\d{4,5}-\d{3}", "ja": r"\d{3}-\d{4}", "nl": r"\d{4} [A-Z]{2}(?= [A-Z])",
    **dict.fromkeys(("cs", "sk", "sv", "el"), r"\d{3} \d\d"),
}  # fmt: skip
_CODE = re.compile(rf"(?<![{_W}])(?=[{LETTER}_]*\d)[{_W}]+(?:(?<=\d)[.:]\d[{_W}]*)*")
# The numbers in "Sheet2", "640x480" and "6.5E+5" are values of their own.
_NO_CODE = re.compile(rf"(?:[{LETTER}_]+{LABEL_END}[1-9]\d*|[\d.]+(?:[xX][\d.]+)+|[\d.]+E(?=[+-]))[+-]?")
_FEWEST_PHONE_DIGITS = 7


def may_have_address(text: str) -> bool:
    return "@" in text or bool(_HAS_URL.search(text))


def read_addresses(text: str) -> Iterator[Reading]:
    for found in _EMAIL.finditer(text) if "@" in text else ():
        yield Reading("email", *found.span(), found[0])
    for found in _URL.finditer(text) if _HAS_URL.search(text) else ():
        url = found[0].rstrip(".,;:!?'’")
        while url[-1] in ")]" and url.count(url[-1]) > url.count("(" if url[-1] == ")" else "["):
            url = url[:-1].rstrip(".,;:!?'’")
        yield Reading("url", found.start(), found.start() + len(url), url)


def read_codes(text: str, conventions: Conventions) -> Iterator[Reading]:
    text = plain(text)
    if sum(map(str.isdecimal, text)) >= _FEWEST_PHONE_DIGITS:
        for pattern, doubt in ((_PHONE, 0), (_DIGIT_GROUPS, WEAK)):
            for found in pattern.finditer(text):
                if len(digits := _digits(found[0])) >= _FEWEST_PHONE_DIGITS:
                    yield Reading("phone", *found.span(), digits, doubt=doubt)
    own = _OWN_POSTCODES.get(conventions.language, "(?!)")
    for found in re.finditer(rf"\b(?<!-)(?:{_POSTCODES}|{own})(?!\w|[-.,]\d)", text):
        yield Reading("postcode", *found.span(), found[0])
    for found in _CODE.finditer(text):
        if not _NO_CODE.fullmatch(text, found.start(), found.end() + (text[found.end() : found.end() + 1] in "+-")):
            yield Reading("code", *found.span(), found[0])


def same_phone(first: str, second: str) -> bool:
    """One may have a country's code in place of the other's trunk prefix."""
    short, long = sorted((first, second), key=len)
    national = re.sub("^(?:06|0)", "", short)
    return len(national) >= _FEWEST_PHONE_DIGITS and long.endswith(national) and len(long) - len(national) < 6


def write_phone(new: str, old: str, shown: str) -> Draft:
    """Grouped as the translator grouped the old one, if the two have one shape."""
    if _digits(old) != _digits(shown):
        return Draft(new, unsure=f"The stored translation has {shown} for {old}. Check the prefix of {new}.")
    if re.sub(r"\d", "0", new) != re.sub(r"\d", "0", old):
        return Draft(new)
    digits = iter(_digits(new))
    return Draft(re.sub(r"\d", lambda _: next(digits), shown))


def _digits(text: str) -> str:
    return re.sub(r"\D", "", ascii_digits(text))
