"""Splits a paragraph into sentences."""

from collections.abc import Iterator

import regex

from metamorpho_tm.text.language_codes import primary

_END = regex.compile(
    r"(?<![.!?…])(?P<stop>[.!?…]++)[\p{Pe}\p{Pf}\p{Pi}\"']*+(?:[ \xa0\u202f]»(?=\s))?(?=[^\S\xa0\u202f])"
    r"|[。！？]++[\p{Pe}\p{Pf}]*+"
)
_NEXT_WORD = regex.compile(r"[^\w]{0,20}(\w*)")
_LAST_WORD = regex.compile(r"(?r)[\w.'’-]{0,40}")
_LIST_NUMBER = regex.compile(r"\W*(?:\d{1,3}(?:\.\d{1,3})*|[IVX]+|\p{L})")
_INITIALS = regex.compile(r"(?:\p{L}\.)*\p{Lu}|(?:\p{L}\.)+\p{L}|Cs|Gy|Ny|Sz|Zs")
_ORDINAL = regex.compile(r"\d{1,4}|[IVXLC]+")

_NEVER_LAST = {
    "": "dr prof mr mrs ms st vs",
    "en": "messrs mt rev hon gen sen rep gov capt col lt sgt cf viz approx incl esp",
    "hu": "pl ill kb ún vö ld ti ifj id özv szt ford szerk min max tel ker krt u sz",
    "de": "bzw ca vgl ggf evtl inkl sog hr fr",
    "es": "sr sra srta dra ud uds ej",
    "fr": "mme mlle cf",
}
_BEFORE_NUMBERS = {
    "": "no nos nr p pp art fig figs vol max min tel jan feb mar apr jun jul aug sep sept oct nov dec",
    "en": "ch chap sec para ver ext ref eq tab ca c",
    "hu": "o old évf köt fej bek kft zrt bt febr márc ápr máj jún júl szept okt",
    "de": "abs abb kap",
    "es": "pág núm cap",
}
_ORDINALS_HAVE_STOPS = {"hu", "de", "cs", "sk", "sl", "hr", "pl", "da", "nb", "fi", "et", "tr"}
# After these, a number with a stop is an ordinal even before a capital: "a 3. Fejezet".
_ARTICLES = {"a", "az", "der", "die", "das", "dem", "den", "des", "am", "im", "vom", "zum"}
# Words that start a sentence far more often than they follow an initial.
_OPENERS = {"The", "This", "That", "It", "If", "You", "We", "Then", "There", "Az", "Ez", "Ha"}


def sentence_spans(text: str, language: str, rules: bytes | None = None) -> Iterator[tuple[int, int]]:
    """The start and end of each sentence, without the spaces around it."""
    language, start = primary(language), 0
    for found in _END.finditer(text):
        if _ends_sentence(text, start, found, language):
            yield from _trimmed(text, start, found.end())
            start = found.end()
    yield from _trimmed(text, start, len(text))


def _ends_sentence(text: str, start: int, found: regex.Match[str], language: str) -> bool:
    if not found["stop"]:
        return True
    following = _NEXT_WORD.match(text, found.end())
    next_word = following[1] if following else ""
    if not next_word or next_word.islower():
        return False
    if found[0] != ".":
        return True
    if _LIST_NUMBER.fullmatch(text, start, found.start()):
        return False
    word, word_start = _word_before(text, start, found.start())
    if _listed(word, _NEVER_LAST, language):
        return False
    if next_word[0].isdigit() and _listed(word, _BEFORE_NUMBERS, language):
        return False
    if language in _ORDINALS_HAVE_STOPS and _ORDINAL.fullmatch(word):
        if next_word[0].isdigit() or _word_before(text, start, max(start, word_start - 1))[0].lower() in _ARTICLES:
            return False
        if not word.isdigit():
            return next_word in _OPENERS
    if _INITIALS.fullmatch(word) and (word, language) != ("I", "en"):
        return next_word in _OPENERS and word.lower() not in ("e.g", "i.e")
    return True


def _word_before(text: str, start: int, end: int) -> tuple[str, int]:
    found = _LAST_WORD.match(text, start, end)
    return (found[0], found.start()) if found else ("", end)


def _listed(word: str, lists: dict[str, str], language: str) -> bool:
    return any(word.lower() in lists.get(key, "").split() for key in ("", language))


def _trimmed(text: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    piece = text[start:end]
    if piece.strip():
        yield end - len(piece.lstrip()), start + len(piece.rstrip())
