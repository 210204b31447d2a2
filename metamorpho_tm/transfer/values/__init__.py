"""The built-in rules' knowledge of values."""

import re
from dataclasses import dataclass
from typing import NamedTuple

_VALUE = re.compile(r"[\w.+-]+@[\w-]+(?:\.[\w-]+)+|\b\d+\b")


class Value(NamedTuple):
    kind: str
    start: int
    end: int
    text: str


class Pair(NamedTuple):
    value: Value
    places: tuple[tuple[int, int], ...]


class Written(NamedTuple):
    text: str
    unsure: str = ""


@dataclass(frozen=True)
class Notations:
    source_language: str
    target_language: str

    def find(self, text: str) -> list[Value]:
        return [Value("email" if "@" in m[0] else "number", *m.span(), m[0]) for m in _VALUE.finditer(text)]

    def pair(self, source: str, target: str) -> list[Pair]:
        free, pairs = self.find(target), []
        for value in self.find(source):
            same = [each for each in free if each.text == value.text][:1]
            free = [each for each in free if each not in same]
            pairs.append(Pair(value, tuple((each.start, each.end) for each in same)))
        return pairs

    def write(self, value: Value, like: Pair | None, place: int = 0, *, convert_units: bool = False) -> Written | None:
        return Written(value.text) if like is None or like.value.kind == value.kind else None
