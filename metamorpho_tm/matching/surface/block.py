"""One side of many units as arrays: their tokens, and the rows that hold each form."""

from array import array
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields
from io import BytesIO
from itertools import chain, count, islice
from typing import Self

import numpy as np

from metamorpho_tm.analysis.tokenizer import Tokenizer, fold
from metamorpho_tm.analysis.tokens import Token
from metamorpho_tm.numeric.arrays import Ints, ranges, starts_of
from metamorpho_tm.text.segment import Segment

SIGN, NUMBER, WORD = range(3)
_KINDS = {"X": WORD, "NUM": NUMBER}
_TEXTS_AT_ONCE = 250
_NO_ROWS = np.zeros(0, np.int32)


@dataclass(frozen=True)
class Block:
    units: Ints
    """The id of each row's unit, in rising order."""
    forms: list[str]
    """The tokens without letter case, sorted."""
    kinds: Ints
    """Of each form: SIGN, NUMBER or WORD."""
    holder_starts: Ints
    holders: Ints
    """For each form, the row of each of its occurrences, in rising order."""
    surfaces: list[str]
    """The tokens as they are written, sorted. This and the rest are empty in a block that is only for finding words."""
    surface_forms: Ints
    starts: Ints
    tokens: Ints
    """A surface, doubled, plus one after a space."""
    word_counts: Ints

    def rows_with(self, form: str) -> Ints:
        """A row is there once for each occurrence."""
        number = place_in(self.forms, form)
        return _NO_ROWS if number is None else self.holders[self.holder_starts[number] : self.holder_starts[number + 1]]

    def rows_with_all(self, choices: Iterable[Iterable[str]]) -> Ints:
        """The rows that have at least one form of each choice, in rising order."""
        found = np.ones(len(self.units), bool)
        for forms in choices:
            holding = np.zeros(len(self.units), bool)
            for form in forms:
                holding[self.rows_with(form)] = True
            found &= holding
        return np.flatnonzero(found)

    def forms_from(self, prefix: str) -> list[str]:
        return self.forms[bisect_left(self.forms, prefix) : bisect_left(self.forms, prefix + "\U0010ffff")]

    def to_bytes(self) -> bytes:
        """As a ZIP archive of arrays, which has a checksum for each."""
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        arrays = {name: _packed(value) if isinstance(value, list) else value for name, value in values.items()}
        np.savez(out := BytesIO(), allow_pickle=False, **arrays)
        return out.getvalue()

    @classmethod
    def from_bytes(cls, data: bytes) -> Self:
        with np.load(BytesIO(data), allow_pickle=False) as stored:
            arrays = {name: stored[name] for name in stored.files}
        texts = {name: arrays.pop(name).tobytes().decode().split() for name in ("forms", "surfaces")}
        return cls(**arrays, **texts)


def bare_tokens(text: str, tokenize: Tokenizer) -> list[Token]:
    """As a block has them: no token depends on what follows a space."""
    return [token for piece in text.split() for token in tokenize(Segment(piece))]


def parted(segment: Segment) -> str:
    """The text with a space for each empty tag, since no word runs through one."""
    return "".join(piece if isinstance(piece, str) else " " * (piece.kind == "empty") for piece in segment.pieces())


def build_block(units: Sequence[int], texts: Iterable[str], tokenize: Tokenizer, *, with_tokens: bool) -> Block:
    """Each distinct piece between spaces is tokenised once, and the rest is done on arrays."""
    numbers: defaultdict[str, int] = defaultdict(count().__next__)
    found, lengths, remaining = array("i"), array("i"), iter(texts)
    while batch := list(map(str.split, islice(remaining, _TEXTS_AT_ONCE))):
        found.fromlist(list(map(numbers.__getitem__, chain.from_iterable(batch))))
        lengths.extend(map(len, batch))
    pieces = np.asarray(found, np.intp)
    cut = [tokenize(Segment(piece)) for piece in numbers]
    kinds_by_surface = {token.surface: _KINDS.get(token.pos, SIGN) for tokens in cut for token in tokens}
    surfaces = sorted(kinds_by_surface)
    folded = list(map(fold, surfaces))
    forms = sorted(set(folded))
    surface_ids, form_ids = ({text: number for number, text in enumerate(each)} for each in (surfaces, forms))
    surface_forms = _small([form_ids[form] for form in folded])
    kinds = np.zeros(len(forms), np.uint8)
    kinds[surface_forms] = [kinds_by_surface[surface] for surface in surfaces]

    spelled = _small([2 * surface_ids[token.surface] + token.spaced for tokens in cut for token in tokens])
    sizes = np.array(list(map(len, cut)), np.int32)
    piece_sizes = sizes[pieces]
    tokens = spelled[ranges(starts_of(sizes)[pieces], piece_sizes)]
    starts = starts_of(piece_sizes)[starts_of(np.asarray(lengths))]
    token_forms = surface_forms[tokens >> 1]
    rows = np.repeat(_small(np.arange(len(units))), np.diff(starts))
    is_word = kinds[token_forms] != SIGN
    word_counts = np.bincount(rows[is_word], minlength=len(units))
    if not with_tokens:
        token_forms, rows = token_forms[is_word], rows[is_word]
    holders = rows[np.argsort(token_forms, kind="stable")]
    words = _small(units), forms, kinds, _small(starts_of(np.bincount(token_forms, minlength=len(forms)))), holders
    if not with_tokens:
        return Block(*words, [], _NO_ROWS, _NO_ROWS, _NO_ROWS, _NO_ROWS)
    return Block(*words, surfaces, surface_forms, _small(starts), tokens, _small(word_counts))


def place_in(ordered: list[str], text: str) -> int | None:
    place = bisect_left(ordered, text)
    return place if ordered[place : place + 1] == [text] else None


def _small(values: Sequence[int] | Ints) -> Ints:
    wide = np.asarray(values, np.int64)
    return wide.astype(np.min_scalar_type(int(wide.max(initial=0))))


def _packed(texts: list[str]) -> Ints:
    return np.frombuffer(" ".join(texts).encode("utf-8", "replace"), np.uint8)
