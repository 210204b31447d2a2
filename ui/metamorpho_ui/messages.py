"""The engine's finished English texts, in the interface's language.

The engine knows no Qt, and speaks English to the command line. So a text is recognised by its template, and the
translated template is filled with the same values. Where several readings fit, the one wins that explains most.
"""

import re
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from babel import Locale

from metamorpho_ui.i18n import ENGLISH, TRANSLATIONS, interface_language
from metamorpho_ui.message_catalogue import Catalogue, Template, compiled_entries

CATALOGUE = "messages"

_MOST_SENTENCES = 6
"""Of one message, with the phrases in it."""
_MOST_DEPTH = 5
_LONGEST_PHRASE = 2000
_FEWEST_LETTERS = 6
"""A template with fewer, such as "no %1", would fit texts of any origin, unless its phrase is known too."""

# A quotation is passed over, since it is the user's text, whatever sentences it has.
_BREAK = re.compile(r"""“[^“”]*”|(?<!\w)"[^"\n]{0,200}"|(?P<gap>\n\s*|(?<=[.?!”'])[ ]+)""")
_CONJUNCTION = re.compile(r"“[^“”]*”|(?P<word> (?:or|and) )")
_PLACE = re.compile(r", (line|row|sheet) (%\d|1)$")
_NUMBER = re.compile(r"\d[\d,]*")
_LANGUAGE = re.compile(r"([^()]+?)(?: \(([^()]+)\))?")


def tr_message(text: str) -> str:
    """What is not recognised stays English. Not for users' own text, which might read like a message."""
    language = interface_language()
    return text if language == ENGLISH else translator(language)(text)


@cache
def translator(language: str) -> Callable[[str], str]:
    file = TRANSLATIONS / f"{CATALOGUE}_{language}.qm"
    if not file.exists():
        return str
    return lru_cache(maxsize=1024)(_Translator(Catalogue(compiled_entries(file)), Locale(language)).text)


class _Reading(NamedTuple):
    explained: int
    """How many of the English characters were recognised."""
    text: str


class _Translator:
    def __init__(self, catalogue: Catalogue, locale: Locale) -> None:
        self._catalogue, self._locale = catalogue, locale
        self._message = lru_cache(maxsize=1024)(self._read_message)
        english = Locale(ENGLISH)
        tables = [(english.scripts, locale.scripts), (english.territories, locale.territories)]
        self._details = {name: own.get(code, name) for names, own in tables for code, name in names.items()}
        self._languages = {name: locale.languages.get(code, name) for code, name in english.languages.items()}

    def text(self, text: str) -> str:
        """Finds the best way to group the sentences into messages, from the last one backwards."""
        gaps = [found.span() for found in _BREAK.finditer(text) if found["gap"]]
        starts = [len(text) - len(text.lstrip(" ")), *(end for _, end in gaps), len(text)]
        ends = [*(start for start, _ in gaps), len(text)]
        starts[0] = min(starts[0], ends[0])
        best = {len(ends): (0, "", len(ends))}
        for first in reversed(range(len(ends))):
            choices = []
            for last in range(first, min(first + _MOST_SENTENCES, len(ends))):
                explained, translation = self._message(text[starts[first] : ends[last]], 0)
                gap = text[ends[last] : starts[last + 1]]
                if explained:
                    choices.append((explained + best[last + 1][0], translation + gap, last + 1))
                if "\n" in gap:
                    break
            # Last, to lose a tie: the "1." of "1. Preface.docx is empty." is no unknown sentence.
            choices.append((best[first + 1][0], text[starts[first] : starts[first + 1]], first + 1))
            best[first] = max(choices, key=lambda choice: choice[0])
        pieces, at = [text[: starts[0]]], 0
        while at < len(ends):
            _, piece, at = best[at]
            pieces.append(piece)
        return "".join(pieces)

    def _read_message(self, text: str, depth: int) -> _Reading:
        if depth > _MOST_DEPTH or (depth and len(text) > _LONGEST_PHRASE):
            return _Reading(0, text)
        best = _best(text, self._readings(text, depth))
        if not best.explained and text[:1].isupper():
            # A phrase that has been given a capital, to stand alone.
            lowered = _best(text, self._readings(text[0].lower() + text[1:], depth))
            if lowered.explained:
                return lowered if depth else _Reading(lowered.explained, lowered.text[0].upper() + lowered.text[1:])
        if "; " in text:
            parts = [self._message(part, depth + 1) for part in text.split("; ")]
            if all(part.explained for part in parts):
                joined = _Reading(sum(part.explained for part in parts) + 2, "; ".join(part.text for part in parts))
                best = joined if joined.explained >= best.explained else best
        if ": " in text:
            place, _, rest = text.partition(": ")
            if _is_whole(place) and (told := self._message(rest, depth + 1)).explained > best.explained:
                return _Reading(told.explained, f"{self._place(place, depth).text}: {told.text}")
        return best

    def _readings(self, text: str, depth: int, *, of_places: bool = False) -> Iterator[_Reading]:
        for template in self._catalogue.candidates(text):
            if of_places and not _PLACE.search(template.source):
                continue
            for values in _fits(template, text):
                if any(k == "number" and not _NUMBER.fullmatch(v) for k, v in zip(template.kinds, values, strict=True)):
                    continue
                read = [self._value(value, kind, depth) for value, kind in zip(values, template.kinds, strict=True)]
                literal, within = "".join(template.literals), sum(each.explained for each in read)
                is_telling = not values or sum(map(str.isalpha, literal)) >= _FEWEST_LETTERS
                if is_telling or within or of_places or (depth and template.literals[0] and not any(template.kinds)):
                    yield _Reading(len(literal) + within, template.filled(each.text for each in read))

    def _value(self, text: str, kind: str, depth: int) -> _Reading:
        match kind:
            case "phrase":
                explained, translation = self._message(text, depth + 1)
                # A template that has these words in it is a better sentence.
                return _Reading(max(explained - 1, 0), translation)
            case "place":
                return self._place(text, depth)
            case "number":
                return _Reading(1, text.replace(",", self._locale.number_symbols["latn"]["group"]))
            case "language" if (found := _LANGUAGE.fullmatch(text)) and found[1] in self._languages:
                details = ", ".join(self._details.get(each, each) for each in (found[2] or "").split(", "))
                return _Reading(len(text), self._languages[found[1]] + (details and f" ({details})"))
            case "list":
                return _Reading(0, _CONJUNCTION.sub(self._conjunction, text))
        return _Reading(0, text)

    def _place(self, text: str, depth: int) -> _Reading:
        """A file's name, which stays, and perhaps a sheet and a line."""
        return _best(text, self._readings(text, depth + 1, of_places=True) if depth < _MOST_DEPTH else iter(()))

    def _conjunction(self, found: re.Match[str]) -> str:
        """Or the marks of a quotation, whose text stays."""
        source, values = (f"%1{found['word']}%2", ["", ""]) if found["word"] else ("“%1”", [found[0][1:-1]])
        template = self._catalogue.templates.get((source, ""))
        return template.filled(values) if template else found[0]


def _best(text: str, readings: Iterator[_Reading]) -> _Reading:
    return max(readings, key=lambda reading: reading.explained, default=_Reading(0, text))


def _fits(template: Template, text: str) -> list[tuple[str, ...]]:
    """The values with each literal as early as it can be, and as late. Trying all between could take for ever."""
    if not template.kinds:
        return [()] if text == template.source else []
    first, *middle, last = template.literals
    if len(text) < len(first) + len(last) or not (text.startswith(first) and text.endswith(last)):
        return []
    early, late = ([text[len(first) : len(text) - len(last)]] for _ in range(2))
    for literal, from_the_end in zip(middle, reversed(middle), strict=True):
        early[-1:] = early[-1].split(literal, 1)
        late[:1] = late[0].rsplit(from_the_end, 1)
    return [
        values
        for values in dict.fromkeys([tuple(early), tuple(late)])
        if len(values) == len(template.kinds)
        and all(
            _is_whole(value) or before.endswith("“") for before, value in zip(template.literals, values, strict=False)
        )
    ]


def _is_whole(value: str) -> bool:
    """Whether it cuts no quotation in two."""
    return value.count("“") == value.count("”")
