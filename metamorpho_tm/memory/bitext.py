"""Many analysed units as a few flat arrays. A row is one unit; a position is one token's place in the arrays."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Self

import numpy as np

from metamorpho_tm.analysis.tokens import Token, Tokens
from metamorpho_tm.memory.vocabulary import Vocabulary
from metamorpho_tm.numeric.arrays import Bools, Ints, ranges, starts_of


@dataclass(frozen=True)
class Sentences:
    vocabulary: Vocabulary
    lengths: Ints
    words: Ints
    spaced: Bools
    _fields: dict[str, Ints] = field(default_factory=dict, repr=False)

    @classmethod
    def encode(cls, vocabulary: Vocabulary, sentences: Sequence[Tokens]) -> Self:
        tokens = [token for sentence in sentences for token in sentence]
        lengths = np.array([len(sentence) for sentence in sentences], np.int32)
        return cls(vocabulary, lengths, vocabulary.encode(tokens), np.array([t.spaced for t in tokens], bool))

    def __len__(self) -> int:
        return len(self.lengths)

    def __getitem__(self, name: str) -> Ints:
        """A field of `vocabulary.WORD`, for every position."""
        if name not in self._fields:
            self._fields[name] = self.vocabulary[name][self.words]
        return self._fields[name]

    def __add__(self, other: Self) -> Self:
        fields = {name: np.concatenate((values, other[name])) for name, values in self._fields.items()}
        lengths, words = np.concatenate((self.lengths, other.lengths)), np.concatenate((self.words, other.words))
        return type(self)(self.vocabulary, lengths, words, np.concatenate((self.spaced, other.spaced)), fields)

    @cached_property
    def starts(self) -> Ints:
        return starts_of(self.lengths)

    @cached_property
    def rows(self) -> Ints:
        """The row of every position."""
        return np.repeat(np.arange(len(self), dtype=np.int32), self.lengths)

    @cached_property
    def places(self) -> Ints:
        """Every position, counted from the start of its own sentence."""
        places: Ints = (np.arange(len(self.words)) - np.repeat(self.starts[:-1], self.lengths)).astype(np.int32)
        return places

    def shifted(self, name: str, by: int) -> Ints:
        """The field of the token `by` places further on, and 0 beyond the ends of the sentence."""
        place = self.places + by
        return np.where((place >= 0) & (place < self.lengths[self.rows]), np.roll(self[name], -by), 0)

    def select(self, rows: Ints) -> Self:
        positions = ranges(self.starts[rows], self.lengths[rows])
        return type(self)(self.vocabulary, self.lengths[rows], self.words[positions], self.spaced[positions])

    def tokens(self, row: int) -> list[Token]:
        start, end = self.starts[row : row + 2]
        words, spaced = self.words[start:end].tolist(), self.spaced[start:end].tolist()
        return [Token._make((*self.vocabulary.words[word], space)) for word, space in zip(words, spaced, strict=True)]


@dataclass(frozen=True)
class Records:
    """For each row, any number of records of small numbers."""

    lengths: Ints
    values: Ints

    @classmethod
    def of(cls, rows: Sequence[Sequence[Sequence[int]] | Ints], width: int) -> Self:
        values = [np.array(row, np.int16).reshape(-1, width) for row in rows] or [np.zeros((0, width), np.int16)]
        return cls(np.array([len(row) for row in rows], np.int32), np.concatenate(values))

    def __getitem__(self, row: int) -> Ints:
        return self.values[self.starts[row] : self.starts[row + 1]]

    def __add__(self, other: Self) -> Self:
        return type(self)(np.concatenate((self.lengths, other.lengths)), np.concatenate((self.values, other.values)))

    @cached_property
    def starts(self) -> Ints:
        return starts_of(self.lengths)

    def select(self, rows: Ints) -> Self:
        return type(self)(self.lengths[rows], self.values[ranges(self.starts[rows], self.lengths[rows])])


@dataclass(frozen=True)
class Bitext:
    source: Sentences
    target: Sentences
    links: Records
    """The place in the source and the place in the target."""
    noun_phrases: Records
    """Start and end in the source, start and end in the target."""

    @classmethod
    def unaligned(cls, source: Sentences, target: Sentences) -> Self:
        none = np.zeros(len(source), np.int32)
        return cls(source, target, Records(none, np.zeros((0, 2), np.int16)), Records(none, np.zeros((0, 4), np.int16)))

    def __len__(self) -> int:
        return len(self.source)

    def __add__(self, other: Self) -> Self:
        sides = self.source + other.source, self.target + other.target
        return type(self)(*sides, self.links + other.links, self.noun_phrases + other.noun_phrases)

    def select(self, rows: Ints) -> Self:
        sides = self.source.select(rows), self.target.select(rows)
        return type(self)(*sides, self.links.select(rows), self.noun_phrases.select(rows))

    def equals(self, other: Self) -> bool:
        mine, theirs = (
            [
                *(array for side in (each.source, each.target) for array in (side.lengths, side.words, side.spaced)),
                *(array for records in (each.links, each.noun_phrases) for array in (records.lengths, records.values)),
            ]
            for each in (self, other)
        )
        return all(map(np.array_equal, mine, theirs))

    @cached_property
    def linked(self) -> tuple[Ints, Ints]:
        """The source position and the target position of every link."""
        source, target = (np.repeat(side.starts[:-1], self.links.lengths) for side in (self.source, self.target))
        return source + self.links.values[:, 0], target + self.links.values[:, 1]
