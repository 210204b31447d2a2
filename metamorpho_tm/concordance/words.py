"""One word of a query: the written forms that it stands for, and the rows of a block that hold them."""

import fnmatch
import re
from bisect import bisect_left
from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from metamorpho_tm.concordance.forms import Morphology, Reading
from metamorpho_tm.matching.surface.block import Block, place_in
from metamorpho_tm.numeric.arrays import Bools, ranges

_SHORTEST_HEAD = 3


class Word:
    """As it is written, but for letter case."""

    def __init__(self, form: str) -> None:
        self.form = form
        self.accepts = lru_cache(50_000)(self._accepts)

    def places(self, block: Block) -> list[int]:
        """Those of its forms in `block.forms`."""
        return _places(block, [self.form])

    def _accepts(self, form: str) -> bool:
        return form == self.form


class Inflected(Word):
    def __init__(self, form: str, readings: Iterable[Reading], morphology: Morphology) -> None:
        super().__init__(form)
        self.readings, self._morphology = frozenset(readings), morphology
        self._made = {form}.union(*map(morphology.paradigm, self.readings))
        self._stems = tuple({stem for reading in self.readings for stem in morphology.stems(reading)})

    def places(self, block: Block) -> list[int]:
        near = {form for reading in self.readings for form in self._morphology.near(block, reading)}
        return _places(block, self._made.union(filter(self.accepts, near)))

    def _accepts(self, form: str) -> bool:
        return form in self._made or (
            form.startswith(self._stems) and any(self._morphology.is_form(form, each) for each in self.readings)
        )


class Wildcard(Word):
    """A word after the last star is inflected, as the head of a compound is: "*ablak" finds "súgóablakban"."""

    def __init__(self, pattern: str, morphology: Morphology) -> None:
        super().__init__(pattern)
        front, star, head = pattern.rpartition("*")
        self._endings: tuple[str, ...] = ("",)
        self._literal = max(re.split(r"[*?]", pattern), key=len)
        if star and head.isalpha() and len(head) >= _SHORTEST_HEAD:
            known = filter(morphology.is_known, morphology.readings(head))
            self._endings = tuple({head}.union(*map(morphology.paradigm, known)))
            self._literal = min(self._endings, key=len)
            while not all(self._literal in ending for ending in self._endings):
                self._literal = self._literal[:-1]
            pattern = front + star
        self._fits = re.compile(fnmatch.translate(pattern.replace("[", "[[]"))).match

    def places(self, block: Block) -> list[int]:
        forms, literal, start = block.forms, self._literal, re.split(r"[*?]", self.form)[0]
        near = range(bisect_left(forms, start), bisect_left(forms, start + "\U0010ffff"))
        accepts = self._fits if self._endings == ("",) else self._accepts
        return [place for place in near if literal in forms[place] and accepts(forms[place])]

    def _accepts(self, form: str) -> bool:
        return form.endswith(self._endings) and any(
            form.endswith(ending) and self._fits(form.removesuffix(ending)) for ending in self._endings
        )


def rows_holding(block: Block, places: list[int]) -> Bools:
    chosen = np.array(places, np.int64)
    starts = block.holder_starts[chosen].astype(np.int64)
    holding = np.zeros(len(block.units), bool)
    holding[block.holders[ranges(starts, block.holder_starts[chosen + 1].astype(np.int64) - starts)]] = True
    return holding


def _places(block: Block, forms: Iterable[str]) -> list[int]:
    return [place for form in forms if (place := place_in(block.forms, form)) is not None]
