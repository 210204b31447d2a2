"""Finds the units that hold a query, analysed or not, through the index of written words."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import Span, Tokens, offsets
from metamorpho_tm.concordance.query import Phrase, read_query
from metamorpho_tm.concordance.words import Word, rows_holding
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.matching.surface.block import SIGN, Block
from metamorpho_tm.matching.surface.stored import Piece, Side
from metamorpho_tm.memory.store import load_segment
from metamorpho_tm.numeric.arrays import Bools, Ints
from metamorpho_tm.text.segment import Segment

NEWEST = 2**62
_BATCH = 250
_MOST_SPELLED_OUT = 400


@dataclass(frozen=True, slots=True)
class Found:
    unit: int
    source: Segment
    target: Segment
    marks: tuple[Span, ...]
    """The characters of the hits, in the side that was searched."""


@dataclass(frozen=True)
class _Candidates:
    units: Ints
    """Those that hold all the words of a phrase, the newest first."""
    sieves: list[list[re.Pattern[str]]]
    """A text with a hit fits all patterns of one list. Trying them is far cheaper than tokenising."""


class Search:
    """One query in one memory, as that is at the start."""

    def __init__(self, knowledge: Knowledge, text: str, side: Side = "source", *, scattered: bool = False) -> None:
        self.knowledge, self.side = knowledge, side
        self.language = knowledge.source if side == "source" else knowledge.target
        self.query = replace(read_query(text, self.language.code), scattered=scattered)
        self._pieces = list(knowledge.surface.pieces())
        self._found: dict[Piece, _Candidates] = {}

    @property
    def is_plain(self) -> bool:
        """Whether every candidate is a hit."""
        return self.query.scattered or all(len(phrase) == 1 for phrase in self.query.phrases)

    def candidates(self) -> Ints:
        """The units that hold all the words, the newest first."""
        return np.sort(np.concatenate([np.zeros(0, np.int64), *(self._in(p).units for p in self._pieces)]))[::-1]

    def __iter__(self) -> Iterator[Found]:
        return (found for _, batch in self.batches() for found in batch)

    def batches(self, before: int = NEWEST) -> Iterator[tuple[int, Iterator[Found]]]:
        """The hits among the older units, newest first, in steps of bounded work, each with its oldest candidate."""
        # An edited unit is in a newer piece than its neighbours, so the pieces' ranges may overlap.
        pieces = [piece for piece in self._pieces if len(piece.source.units) and piece.source.units[0] < before]
        pieces.sort(key=lambda piece: int(piece.source.units[-1]))
        waiting, sieves = np.zeros(0, np.int64), []
        while pieces:
            candidates = self._in(pieces.pop())
            waiting = np.sort(np.concatenate((waiting, candidates.units[candidates.units < before])))[::-1]
            sieves += [sieve for sieve in candidates.sieves if sieve not in sieves]
            ready = np.count_nonzero(waiting > (int(pieces[-1].source.units[-1]) if pieces else 0))
            for start in range(0, ready, _BATCH):
                ids = waiting[start : min(start + _BATCH, ready)].tolist()
                yield ids[-1], self.among(ids, sieves)
            waiting = waiting[ready:]
            sieves = sieves if len(waiting) else []

    def among(self, ids: Sequence[int], sieves: Sequence[Sequence[re.Pattern[str]]] = ((),)) -> Iterator[Found]:
        rows = self.knowledge.store.db.execute(
            "SELECT id, source, source_tags, target, target_tags FROM units "
            "WHERE id IN (SELECT value FROM json_each(?)) ORDER BY id DESC",
            [json.dumps(list(ids))],
        ).fetchall()
        for row in rows:
            folded = fold(row[1 if self.side == "source" else 3])
            if any(all(pattern.search(folded) for pattern in sieve) for sieve in sieves):
                source, target = load_segment(*row[1:3]), load_segment(*row[3:])
                segment = source if self.side == "source" else target
                tokens = self.language.tokenize(segment)
                if hits := self.hits_in(tokens):
                    yield Found(row[0], source, target, marks_of(segment.text, tokens, hits))

    def hits_in(self, tokens: Tokens) -> list[tuple[int, ...]]:
        return self.query.find([fold(token.surface) for token in tokens])

    def _in(self, piece: Piece) -> _Candidates:
        if piece not in self._found:
            block = piece.side(self.side)
            places: dict[Word, list[int]] = {}
            holding: Bools = np.zeros(len(block.units), bool)
            sieves = []
            for phrase in self.query.phrases:
                rows = piece.alive.copy()
                for word in (step.word for step in phrase):
                    if word not in places and rows.any():
                        found = np.array(word.places(block), np.int64)
                        places[word] = found[block.kinds[found] != SIGN].tolist()
                    rows &= rows_holding(block, places.get(word, []))
                if rows.any():
                    holding |= rows
                    sieves.append([] if self.query.scattered else _sieve(phrase, block, places))
            self._found[piece] = _Candidates(block.units[holding].astype(np.int64)[::-1], sieves)
        return self._found[piece]


def marks_of(text: str, tokens: Tokens, hits: Sequence[Sequence[int]]) -> tuple[Span, ...]:
    """The characters of the tokens at these places. Neighbours, also across a hyphen, make one mark."""
    spans = offsets(text, tokens)
    marks: list[Span] = []
    for start, end in (spans[place] for place in sorted({place for hit in hits for place in hit})):
        if marks and text[marks[-1][1] : start].strip() in ("", "-"):
            start = marks.pop()[0]
        marks.append((start, end))
    return tuple(marks)


def _sieve(phrase: Phrase, block: Block, places: dict[Word, list[int]]) -> list[re.Pattern[str]]:
    def spelled(word: Word) -> str:
        return "|".join(re.escape(block.forms[place]) for place in sorted(places[word]))

    return [
        re.compile(rf"(?:{spelled(first.word)})[\W_]*(?:{spelled(second.word)})")
        for first, second in pairwise(phrase)
        if second.gap != "words" and max(len(places[first.word]), len(places[second.word])) <= _MOST_SPELLED_OUT
    ]
