"""The aligned units of a memory, held as arrays and kept in step with the file."""

from typing import Protocol, TypeVar

import numpy as np

from metamorpho_tm.memory.bitext import Bitext
from metamorpho_tm.memory.derived import Derived
from metamorpho_tm.numeric.arrays import Bools, Ints


class Learner(Protocol):
    """An index or a statistic that follows a corpus unit by unit."""

    def learn(self, units: Bitext, sign: int) -> None:
        """With sign 1, the units are the corpus's newest rows. With -1, they have been removed."""


L = TypeVar("L", bound=Learner)


class Corpus:
    """Rows are only ever appended. The row of a removed unit stays, and `alive` says so."""

    def __init__(self, units: Ints, bitext: Bitext) -> None:
        self.units = units
        self.bitext = bitext
        self.vocabulary = bitext.source.vocabulary
        self.alive: Bools = np.ones(len(units), bool)
        self._learners: list[Learner] = []

    def teach(self, learner: L) -> L:
        """Teaches it every unit now, and every change from now on."""
        learner.learn(self.bitext, 1)
        if not self.alive.all():
            learner.learn(self.bitext.select(np.flatnonzero(~self.alive)), -1)
        self._learners.append(learner)
        return learner

    def append(self, units: Ints, bitext: Bitext) -> None:
        self.units = np.concatenate((self.units, units))
        self.alive = np.concatenate((self.alive, np.ones(len(units), bool)))
        self.bitext += bitext
        for learner in self._learners:
            learner.learn(bitext, 1)

    def remove(self, rows: Ints) -> None:
        self.alive[rows] = False
        removed = self.bitext.select(rows)
        for learner in self._learners:
            learner.learn(removed, -1)

    def rows_of(self, unit_ids: list[int]) -> Ints:
        return np.flatnonzero(np.isin(self.units, unit_ids) & self.alive)


class StoredCorpus(Corpus):
    def __init__(self, derived: Derived) -> None:
        self._derived = derived
        with derived.store.reading():
            self._serials, units, bitext = derived.aligned(0)
            self._last_removal = max((removal for removal, _ in derived.removals(0)), default=0)
        super().__init__(units, bitext)

    def refresh(self) -> None:
        """Takes in what any connection has aligned or removed since the last time."""
        with self._derived.store.reading():
            removals = self._derived.removals(self._last_removal)
            serials, units, bitext = self._derived.aligned(int(self._serials[-1]) if len(self._serials) else 0)
        if removals:
            self._last_removal = removals[-1][0]
            self.remove(np.flatnonzero(np.isin(self._serials, [serial for _, serial in removals])))
        if len(units):
            self._serials = np.concatenate((self._serials, serials))
            self.append(units, bitext)
