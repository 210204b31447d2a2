"""Finds the rows of least cost in a block, as `matching.index` does among analysed sentences.

The lemma of a bare token is its form. Shared words and shared signs are counted in one byte a row, and only the rows
whose counts allow a cost under that of the matches in hand are compared.
"""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Tokens
from metamorpho_tm.matching.distance import FAR, WEIGHTS, costs, least_costs
from metamorpho_tm.matching.surface.block import NUMBER, SIGN, WORD, Block, place_in
from metamorpho_tm.numeric.arrays import Bools, Floats, Ints, ranges, starts_of

MOST_TOKENS = 120
"""A longer query is searched by its beginning, since each of its tokens needs two of a byte's values."""

_FAR_AWAY = 255
_ONE = np.uint8(1)
_FORM_WEIGHT = WEIGHTS["form"] + WEIGHTS["lemma"]
_DENSE_SHARE = 32
_DENSE_KEPT = 160
_FORMS_KEPT = 4096
_FIRST_BATCH = 128
_ROUNDING = 1e-6
_END, _OTHERS = 0, (1, 2, 3)
"""Codes of the end of a row, and of a token of each kind that the query lacks."""


class Query:
    """Gives each token a byte that tells how it relates to the query's own, on every level."""

    def __init__(self, tokens: Tokens) -> None:
        tokens = tokens[:MOST_TOKENS]
        self.size = len(tokens)
        kinds = {fold(token.surface): {"X": WORD, "NUM": NUMBER}.get(token.pos, SIGN) for token in tokens}
        occurrences = Counter(fold(token.surface) for token in tokens)
        self.counted = [(form, times, kinds[form] != SIGN) for form, times in occurrences.items()]
        self.words = sum(times for _, times, is_word in self.counted if is_word)
        self.forms = {form: code for code, form in enumerate(kinds, 1 + len(_OTHERS))}
        written = dict.fromkeys((token.surface, token.spaced) for token in tokens)
        self.written = {each: code for code, each in enumerate(written, 1 + len(_OTHERS) + len(kinds))}
        forms = [_END, *_OTHERS, *self.forms.values(), *(self.forms[fold(surface)] for surface, _ in written)]
        form_kinds = [-1, SIGN, NUMBER, WORD, *kinds.values()]
        self._to_form = bytes(forms).ljust(256)
        self._to_kind = bytes(form_kinds[form] + 1 for form in forms).ljust(256)
        self._signs = bytes(code for code, form in enumerate(forms) if form_kinds[form] == SIGN)
        self.levels = self.levels_of(bytes([*(self.written[t.surface, t.spaced] for t in tokens), _END]))

    def folded(self, codes: bytes) -> list[bytes]:
        return _rows(codes.translate(self._to_form))

    def levels_of(self, codes: bytes) -> list[list[bytes]]:
        """Those of `distance.Levels`."""
        words, kinds = (_rows(codes.translate(table, self._signs)) for table in (self._to_form, self._to_kind))
        return [words, words, kinds, self.folded(codes), _rows(codes)]


class Searcher:
    def __init__(self, block: Block) -> None:
        self.block = block
        self._sizes = np.diff(block.starts).astype(np.int64)
        self._others = np.repeat(np.array(_OTHERS, np.uint8)[block.kinds[block.surface_forms]], 2)
        self._by_form = np.argsort(block.surface_forms, kind="stable")
        self._form_starts = starts_of(np.bincount(block.surface_forms))
        self._spellings = lru_cache(_FORMS_KEPT)(self._find_spellings)
        self._rows_with = lru_cache(_FORMS_KEPT)(block.rows_with)
        self._all_words, self._all_tokens = (
            np.minimum(each, _FAR_AWAY - 1).astype(np.uint8) for each in (block.word_counts, self._sizes)
        )
        self._longer = np.empty_like(self._all_words)
        self._occurrences = lru_cache(_DENSE_KEPT)(self._count_occurrences)
        self.allow(np.ones(len(block.units), bool))

    def allow(self, allowed: Bools) -> None:
        self.allowed, self.is_empty = allowed, not allowed.any()
        barred = (~allowed).view(np.uint8) * np.uint8(_FAR_AWAY)
        self._words, self._tokens = self._all_words | barred, self._all_tokens | barred

    def least_edits(self, query: Query) -> tuple[Ints, Ints]:
        """For each row, how many edits of words, and of all tokens, there are at least."""
        words, signs = np.zeros(len(self._words), np.uint8), np.zeros(len(self._words), np.uint8)
        for form, times, is_word in query.counted:
            shared, rows = words if is_word else signs, self._rows_with(form)
            if len(rows) * _DENSE_SHARE > len(shared):
                shared += self._occurrences(form, times)
            elif len(rows):
                # A form that a row has more often than the query counts too much, which only loosens the bound.
                np.add.at(shared, rows.astype(np.intp), _ONE)
        signs += words
        # An array on both sides keeps NumPy on its vectorised path for bytes.
        for own, size, shared in ((self._words, query.words, words), (self._tokens, query.size, signs)):
            self._longer.fill(size)
            np.subtract(np.maximum(own, self._longer, out=self._longer), shared, out=shared)
        return words, signs

    def codes(self, query: Query) -> Ints:
        """The query's byte for each token of the block."""
        codes = bytearray(self._others)
        for form, code in query.forms.items():
            for spelling, number in self._spellings(form):
                codes[number] = query.written.get(spelling, code)
        return np.frombuffer(codes, np.uint8)

    def coded(self, rows: Ints, codes: Ints) -> bytes:
        sizes = self._sizes[rows] + 1
        if not len(self.block.tokens):
            return bytes(len(rows))
        joined = codes.take(
            self.block.tokens.take(ranges(self.block.starts[rows].astype(np.int64), sizes), mode="clip")
        )
        joined[np.cumsum(sizes) - 1] = _END
        return joined.tobytes()

    def _find_spellings(self, form: str) -> list[tuple[tuple[str, bool], int]]:
        """Each surface of the form, with a space before it and without, and the token that stands for it."""
        if (number := place_in(self.block.forms, form)) is None:
            return []
        surfaces = self._by_form[self._form_starts[number] : self._form_starts[number + 1]].tolist()
        return [
            ((self.block.surfaces[each], spaced), 2 * each + spaced) for each in surfaces for spaced in (False, True)
        ]

    def _count_occurrences(self, form: str, most: int) -> Ints:
        rows, counts = self.block.rows_with(form).astype(np.intp), np.zeros(len(self._words), np.uint8)
        for times in range(1, most + 1):
            counts[rows] = times
            rows = rows[1:][rows[1:] == rows[:-1]] if times < most else rows
        return counts


def nearest(searchers: Sequence[Searcher], tokens: Tokens, limit: int, max_cost: float) -> list[tuple[int, float]]:
    """The units of least cost, with their costs. Of many that tie for the last place, any may be taken."""
    query = Query(tokens)
    searches = [_Search(searcher, query) for searcher in searchers if not searcher.is_empty]
    best = _Best(limit, max_cost)
    searches.sort(key=lambda search: search.fewest)
    # The likeliest rows set the cost to beat, before any block is gone through.
    for search in searches:
        if len(best.found) < limit:
            search.compare(search.likeliest(_FIRST_BATCH // 2), best, most=max(_FIRST_BATCH, limit))
    for search in searches:
        search.compare(search.possible(best.bar), best)
    return best.found


class _Best:
    def __init__(self, limit: int, max_cost: float) -> None:
        self.found: list[tuple[int, float]] = []
        self._limit = limit
        self.bar = max_cost + _ROUNDING
        """What costs as much or more is of no use."""

    def add(self, units: Ints, found: Floats) -> None:
        cheap = found < self.bar
        self.found += zip(units[cheap].tolist(), found[cheap].tolist(), strict=True)
        self.found = sorted(self.found, key=lambda each: (each[1], -each[0]))[: self._limit]
        if len(self.found) == self._limit:
            self.bar = self.found[-1][1] - _ROUNDING


class _Search:
    def __init__(self, searcher: Searcher, query: Query) -> None:
        self._searcher, self._query = searcher, query
        self._word_edits, self._token_edits = searcher.least_edits(query)
        self._codes = searcher.codes(query)
        self.fewest = int(self._token_edits.min())

    def likeliest(self, limit: int) -> Ints:
        for edits in range(self.fewest, min(self.fewest + 3, _FAR_AWAY)):
            if np.count_nonzero(near := self._token_edits <= edits) >= limit:
                break
        return np.flatnonzero(near if self.fewest < _FAR_AWAY else [])

    def possible(self, bar: float) -> Ints:
        """Signs cost as much as words, except where few words differ."""
        edits = int(min(bar * max(self._query.size, 1) / _FORM_WEIGHT, _FAR_AWAY - 1))
        near = self._token_edits <= edits
        near |= self._word_edits <= min(edits, int(FAR * max(self._query.words, 1)))
        return np.flatnonzero(near)

    def compare(self, rows: Ints, best: _Best, most: int | None = None) -> None:
        """In the order of their bounds. A row is compared once."""
        searcher, query = self._searcher, self._query
        rows = rows[searcher.allowed[rows] & (self._token_edits[rows] < _FAR_AWAY)]
        bounds, size = self._bounds(rows, self._token_edits[rows]), most or 3 * _FIRST_BATCH
        while len(chosen := np.flatnonzero(bounds < best.bar)):
            if len(chosen) > size:
                chosen = chosen[np.argpartition(bounds[chosen], size)[:size]]
            batch, bounds[chosen] = rows[chosen], np.inf
            if not most and len(batch) > _FIRST_BATCH:
                stored = query.folded(searcher.coded(batch, self._codes))
                edits = process.cdist(query.levels[3], stored, scorer=Levenshtein.distance, dtype=np.int32)[0]
                batch = batch[self._bounds(batch, edits) < best.bar]
            if len(batch):
                found = costs(query.levels, query.levels_of(searcher.coded(batch, self._codes)))
                best.add(searcher.block.units[batch], found)
            if most:
                self._token_edits[batch] = _FAR_AWAY
                return
            size *= 4

    def _bounds(self, rows: Ints, token_edits: Ints) -> Floats:
        query, words = self._query, self._word_edits[rows].astype(np.float32)
        lengths = np.abs(self._searcher.block.word_counts[rows].astype(np.float32) - query.words)
        weighted = _FORM_WEIGHT * words + WEIGHTS["pos"] * lengths
        return least_costs(weighted, token_edits - words, _FORM_WEIGHT, query.words, query.size)


def _rows(codes: bytes) -> list[bytes]:
    return codes.split(bytes([_END]))[:-1]
