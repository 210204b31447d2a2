"""What the aligner sees of a segment. It needs no model of the language."""

import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import regex

from metamorpho_tm.numeric.arrays import Ints, ranges, starts_of
from metamorpho_tm.text.segment import Segment

_STEM_LETTERS = 5
_COGNATE_LETTERS = 4
_UNSPACED = r"\p{Han}\p{Hiragana}\p{Hangul}\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}\p{Tibetan}"
_WORD = regex.compile(
    rf"(?V1)[{_UNSPACED}]\p{{M}}*|\p{{Katakana}}[\p{{Katakana}}ー]*|[[\p{{L}}\p{{M}}]--[{_UNSPACED}]]+"
)
_MARK = regex.compile(r"[^\w\s.,]")
_NUMBER = regex.compile(r"\d{1,3}(?:[ ,.'\u00a0\u202f\u2009]\d{3})+(?!\d)|\d+")
_ACCENT = regex.compile("[\u0300-\u036f]")
_DOUBLED = regex.compile(r"(.)\1+")
_LATIN = str.maketrans(
    "абвгдежзиіклмнопрстуфхцчшщыэєαβγδεζηθικλμνξοπρστυφχψω",
    "abvgdejziiklmnoprstufhccssieeabgdezetiklmnxoprstifcpo",
    "ъь",
) | str.maketrans({"ю": "iu", "я": "ia"})
_SOUNDS = str.maketrans("kqzywj", "cccivi", "h")


@dataclass(frozen=True, slots=True)
class Tokens:
    """One document's tokens, end to end. The two documents share the ids."""

    ids: Ints
    starts: Ints
    """Where each segment's begin, and where the last one's end."""
    counts: Ints
    """How often each id occurs."""

    def within(self, starts: Ints, ends: Ints) -> tuple[Ints, Ints]:
        """The tokens of these spans of segments, and how many each span has."""
        sizes = self.starts[ends] - self.starts[starts]
        return self.ids[ranges(self.starts[starts], sizes)], sizes

    def of(self, segments: range) -> tuple[Ints, Ints]:
        """The tokens of these segments, each with its segment's place among them."""
        starts = self.starts[segments.start : segments.stop + 1]
        return self.ids[starts[0] : starts[-1]], np.repeat(np.arange(len(segments)), np.diff(starts))


def tokens_of(sides: Sequence[Sequence[Segment]], split: Callable[[Segment], Iterable[str]]) -> list[Tokens]:
    ids: dict[str, int] = {}
    numbered = [[[ids.setdefault(token, len(ids)) for token in split(each)] for each in side] for side in sides]
    found = []
    for side in numbered:
        joined = np.array([token for each in side for token in each], np.int64)
        starts = starts_of(np.array([len(each) for each in side]))
        found.append(Tokens(joined, starts, np.bincount(joined, minlength=len(ids))))
    return found


def length(segment: Segment) -> int:
    """Without spaces, which tokenized text and some scripts use in their own way."""
    return len("".join(unicodedata.normalize("NFC", segment.text).split()))


def stems(segment: Segment) -> list[str]:
    """The beginnings of the words, which most inflection leaves alone, and the less common punctuation."""
    text = unicodedata.normalize("NFKC", segment.text).casefold()
    return [word[:_STEM_LETTERS] for word in _WORD.findall(text)] + _MARK.findall(text)


def cognates(segment: Segment) -> list[str]:
    """The beginnings of the words by their rough sound: Kaukasus and Caucase both give "cauc"."""
    return [sound for word in _WORD.findall(unicodedata.normalize("NFKC", segment.text)) if (sound := _sound(word))]


def numbers(segment: Segment) -> list[str]:
    """The same in any script, and however the thousands are set apart."""
    found = _NUMBER.findall(segment.text)
    return ["".join(str(unicodedata.digit(each, "")) for each in number).lstrip("0") for number in found]


def tags(segment: Segment) -> list[str]:
    """Each tag by its kind, which another format keeps too, and by its code."""
    return [name for tag in segment.tags if tag.kind != "close" for name in (tag.kind, tag.native) if name]


@lru_cache(1 << 14)
def _sound(word: str) -> str:
    plain = _ACCENT.sub("", unicodedata.normalize("NFD", word.casefold())).translate(_LATIN)
    if len(word) < _COGNATE_LETTERS and word.islower():
        return ""
    return _DOUBLED.sub(r"\1", plain.replace("ph", "f").translate(_SOUNDS))[:_COGNATE_LETTERS]
