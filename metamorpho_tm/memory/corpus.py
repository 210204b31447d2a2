"""The aligned units of a memory, held as arrays and kept in step with the file."""

from typing import Protocol, TypeVar

import numpy as np

from metamorpho_tm.memory.bitext import Bitext
from metamorpho_tm.memory.derived import Derived
from metamorpho_tm.numeric.arrays import Bools, Ints

MOST_UNITS = 100_000
"""What is learned from a unit takes about 7 kB. Older units are still matched, by their written words."""
_GROWTH = 1.5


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
        self.learners: list[Learner] = []

    def teach(self, learner: L) -> L:
        """Teaches it every unit now, and every change from now on."""
        learner.learn(self.bitext, 1)
        if not self.alive.all():
            learner.learn(self.bitext.select(np.flatnonzero(~self.alive)), -1)
        self.learners.append(learner)
        return learner

    def append(self, units: Ints, bitext: Bitext) -> None:
        self.units = np.concatenate((self.units, units))
        self.alive = np.concatenate((self.alive, np.ones(len(units), bool)))
        self.bitext += bitext
        for learner in self.learners:
            learner.learn(bitext, 1)

    def remove(self, rows: Ints) -> None:
        self.alive[rows] = False
        removed = self.bitext.select(rows)
        for learner in self.learners:
            learner.learn(removed, -1)

    def rows_of(self, unit_ids: list[int]) -> Ints:
        return np.flatnonzero(np.isin(self.units, unit_ids) & self.alive)


class StoredCorpus(Corpus):
    """The newest `MOST_UNITS` aligned units, and those that come later."""

    def __init__(self, derived: Derived) -> None:
        self._derived = derived
        with derived.store.reading():
            self._serials, units, bitext = derived.aligned(derived.serial_before_newest(MOST_UNITS))
            self._last_removal = derived.last_removal()
        super().__init__(units, bitext)

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name not in ("_derived", "learners")}

    def attach(self, derived: Derived) -> bool:
        """For a corpus from a snapshot. False unless it has just what the file has, but for later changes."""
        self._derived = derived
        with derived.store.reading():
            if not len(self._serials) or self.is_outgrown():
                return False
            serials, units, stored = derived.aligned(int(self._serials[0]) - 1, int(self._serials[-1]))
            self._last_removal = derived.last_removal()
        still_there = np.isin(self._serials, serials) & self.alive
        rows = np.flatnonzero(still_there)
        if not (np.array_equal(self.units[rows], units) and self.bitext.select(rows).equals(stored)):
            return False
        if len(gone := np.flatnonzero(self.alive & ~still_there)):
            self.remove(gone)
        self.refresh()
        return True

    def is_outgrown(self) -> bool:
        """Whether so much has been aligned since it was read that it is better read afresh."""
        most = int(MOST_UNITS * _GROWTH)
        return self._derived.serial_before_newest(max(most - len(self._serials), 0)) > self._last_serial

    def refresh(self) -> None:
        """Takes in what any connection has aligned or removed since the last time."""
        with self._derived.store.reading():
            removed, self._last_removal = self._derived.removals(self._last_removal), self._derived.last_removal()
            serials, units, bitext = self._derived.aligned(self._last_serial)
        if len(rows := np.flatnonzero(np.isin(self._serials, removed) & self.alive)):
            self.remove(rows)
        if len(units):
            self._serials = np.concatenate((self._serials, serials))
            self.append(units, bitext)

    @property
    def _last_serial(self) -> int:
        return int(self._serials[-1]) if len(self._serials) else 0
