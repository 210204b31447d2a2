"""What a sub²sequence match is: a part of one sequence of lemmas that is close to a part of another."""

from collections.abc import Sequence
from dataclasses import dataclass

from rapidfuzz.distance import Levenshtein

from metamorpho_tm.errors import MetaMorphoError

MOST_DISTANCE = 5
WORDS_PER_EDIT = 3
"""The longer part has more than so many words for each edit. Two parts that match then share two words in a row."""

PartMatch = tuple[int, int, int, int, int]
"""Start and end in the query, start and end in the stored sequence, and the edit distance of the two parts."""


@dataclass(frozen=True, slots=True)
class Tolerance:
    """Both are counted in content words."""

    min_length: int = 2
    distance: int = 1

    def __post_init__(self) -> None:
        if self.min_length < 2:
            raise MetaMorphoError(f"A fragment has at least 2 content words, not {self.min_length}.")
        if not 0 <= self.distance <= MOST_DISTANCE:
            raise MetaMorphoError(f"A fragment's distance runs from 0 to {MOST_DISTANCE}, not to {self.distance}.")


class Comparer:
    """Matching parts begin with the same word and end with the same word, and no equal word lies next to both."""

    def __init__(self, query: Sequence[int], tolerance: Tolerance) -> None:
        self._query, self._tolerance = query, tolerance
        self._places: dict[int, list[int]] = {}
        for place, word in enumerate(query):
            self._places.setdefault(word, []).append(place)

    def matches(self, stored: Sequence[int]) -> list[PartMatch]:
        query, least, most = self._query, self._tolerance.min_length, self._tolerance.distance
        runs = []
        for j, word in enumerate(stored):
            for i in self._places.get(word, ()):
                if not (i and j and query[i - 1] == stored[j - 1]):
                    end, stop = i + 1, j + 1
                    while end < len(query) and stop < len(stored) and query[end] == stored[stop]:
                        end, stop = end + 1, stop + 1
                    runs.append((i, end, j, stop))
        found = []
        for i, _, j, _ in runs:
            for _, end, _, stop in runs:
                if end - i >= least and stop - j >= least and -most <= end - i - stop + j <= most:
                    distance = Levenshtein.distance(query[i:end], stored[j:stop], score_cutoff=most)
                    if distance <= most and distance * WORDS_PER_EDIT < max(end - i, stop - j):
                        found.append((i, end, j, stop, distance))
        return found
