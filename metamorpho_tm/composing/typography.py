"""The spaces and apostrophes of a stored translation, which tokens do not keep. French needs both.

Chinese and Japanese have no spaces, except beside Latin letters and digits where the translator writes them.
"""

import re
from collections import Counter
from collections.abc import Callable, Sequence

import regex

from metamorpho_tm.analysis.tokenizer import UNSPACED, UNSPACED_CHARACTER, WIDE_SIGNS, has_unspaced
from metamorpho_tm.composing.candidate import Word

_SET_APART = frozenset(":;?!»")
_STOPS = frozenset(".,:;?!")
_FIXED_SPACE = "([\u00a0\u202f])"
_WIDE_SIGN = regex.compile(f"[{WIDE_SIGNS}]")
_SPACED_LATIN = regex.compile(f"[{UNSPACED}] [A-Za-z0-9]|[A-Za-z0-9] [{UNSPACED}]")


def typeset(words: Sequence[Word], target_of: Callable[[int], str]) -> list[tuple[str, str]]:
    """The space before each word and its spelling, as the unit that gave most of the words would have them."""
    surfaces = [word.token.surface for word in words]
    special = any(_is_elided(w.token.surface) or (w.token.spaced and w.token.surface in _SET_APART) for w in words)
    special = special or bool(has_unspaced("".join(surfaces)))
    rows = Counter(word.row for word in words if word.row >= 0) if special else None
    model = target_of(rows.most_common(1)[0][0]) if rows else ""
    apostrophes = set(re.findall(r"(?<=\w)['’](?=\w)", model))
    apostrophe = apostrophes.pop() if len(apostrophes) == 1 else ""
    return [
        (_space(before, surface, model), surface[:-1] + apostrophe if apostrophe and _is_elided(surface) else surface)
        for before, surface in zip(["", *surfaces], surfaces, strict=False)
    ]


def spaced_apart(words: Sequence[Word]) -> list[Word]:
    """For the translation of a source without spaces, whose own spacing says nothing of where words part."""
    return [
        word._replace(token=word.token._replace(spaced=True)) if before and _parts(before, word) else word
        for before, word in zip([None, *words], words, strict=False)
    ]


def _parts(before: Word, word: Word) -> bool:
    """A word stands apart from another word and from a stop before it. One with an apostrophe may be an ending."""
    left, right = before.token.surface, word.token.surface
    if has_unspaced(left) and has_unspaced(right):
        return False
    is_after_stop = left in _STOPS and right[0].isalpha()
    return is_after_stop or (left[-1].isalnum() and right[0].isalnum() and not re.search("['’]", right))


def _is_elided(surface: str) -> bool:
    return len(surface) > 1 and surface[-1] in "'’"


def _space(before: str, surface: str, model: str) -> str:
    if not (sides := before[-1:] + surface[:1]).isascii() and not _is_spaced(sides, model):
        return ""
    pattern = (
        _FIXED_SPACE + re.escape(surface) if surface in _SET_APART else f"«{_FIXED_SPACE}" if before == "«" else ""
    )
    return found[1] if pattern and (found := re.search(pattern, model)) else " "


def _is_spaced(sides: str, model: str) -> bool:
    unspaced = len(UNSPACED_CHARACTER.findall(sides))
    return not _WIDE_SIGN.search(sides) and (not unspaced or (unspaced == 1 and bool(_SPACED_LATIN.search(model))))
