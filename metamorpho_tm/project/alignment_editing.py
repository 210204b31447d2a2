"""A person's changes to the beads of an alignment. Every segment stays in exactly one bead, and in its order."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from metamorpho_tm.errors import MetaMorphoError

Side = Literal["source", "target"]
State = Literal["proposed", "changed", "approved"]

DOUBTFUL_BELOW = 0.8


class WorkBead(NamedTuple):
    source: tuple[int, ...]
    target: tuple[int, ...]
    confidence: float
    """The aligner's. A changed bead has the least of those that it came from, and so keeps its turn."""
    state: State = "proposed"

    @property
    def linked(self) -> bool:
        return bool(self.source and self.target)

    @property
    def doubtful(self) -> bool:
        return self.state == "changed" or (self.state == "proposed" and self.confidence < DOUBTFUL_BELOW)


class Edit(NamedTuple):
    label: str
    start: int
    old: list[WorkBead]
    new: list[WorkBead]


class Beads:
    """A change that cannot be made raises, and says why. A span includes its last bead."""

    def __init__(self, beads: Iterable[WorkBead]) -> None:
        self.all = list(beads)
        self._done: list[Edit] = []
        self._undone: list[Edit] = []

    def waiting(self) -> list[int]:
        """The places of the beads that are not approved, the most doubtful first."""
        keys = (
            (not bead.doubtful, bead.confidence, place)
            for place, bead in enumerate(self.all)
            if bead.state != "approved"
        )
        return [key[2] for key in sorted(keys)]

    def approve(self, first: int, last: int) -> Edit:
        approved = [bead._replace(state="approved") for bead in self.all[first : last + 1]]
        return self._apply("approving", first, last, approved)

    def reopen(self, first: int, last: int) -> Edit:
        old = self.all[first : last + 1]
        if all(bead.state != "approved" for bead in old):
            raise MetaMorphoError("There is no approval to take back here.")
        new = [bead._replace(state="changed") if bead.state == "approved" else bead for bead in old]
        return self._apply("taking back the approval", first, last, new)

    def merge(self, first: int, last: int) -> Edit:
        self._check(first, last)
        old = self.all[first : last + 1]
        source = tuple(place for bead in old for place in bead.source)
        target = tuple(place for bead in old for place in bead.target)
        return self._reshape("merging", first, last, [(source, target)])

    def split(self, place: int, *, at_end: bool = False) -> Edit:
        """Parts the first segment of each side from the rest, or the last."""
        source, target = self.all[place][:2]
        if max(len(source), len(target)) < 2:
            raise MetaMorphoError("This bead has no more than one segment on a side. To part the two sides, unlink it.")
        cut = -1 if at_end else 1
        return self._reshape("splitting", place, place, [(source[:cut], target[:cut]), (source[cut:], target[cut:])])

    def unlink(self, first: int, last: int) -> Edit:
        """Each segment then stands alone, which needs no further approval."""
        old = self.all[first : last + 1]
        if not any(bead.linked for bead in old):
            raise MetaMorphoError("Nothing is linked here.")
        new = []
        for bead in old:
            new += [WorkBead((place,), (), bead.confidence, "approved") for place in bead.source]
            new += [WorkBead((), (place,), bead.confidence, "approved") for place in bead.target]
        return self._apply("unlinking", first, last, new)

    def move(self, place: int, side: Side, *, up: bool) -> Edit:
        """Hands this side's first segment to the bead above, or its last to the bead below."""
        first, last = (place - 1, place) if up else (place, place + 1)
        self._check(first, last)
        self._check_filled(place, side)
        upper, lower = self._cells(side, first, last)
        cells = [upper + lower[:1], lower[1:]] if up else [upper[:-1], upper[-1:] + lower]
        return self._reshape("moving", first, last, self._beside(side, cells, self._cells(_other(side), first, last)))

    def slide(self, place: int, side: Side) -> Edit:
        """Pushes this side down by one bead, as far as its next gap or the next approved bead."""
        self._check_filled(place, side)
        last = place
        while getattr(self.all[last], side) and last + 1 < len(self.all):
            following = self.all[last + 1]
            if following.state == "approved" and getattr(following, side):
                break
            last += 1
        cells, others = [(), *self._cells(side, place, last)], [*self._cells(_other(side), place, last), ()]
        return self._reshape("sliding", place, last, self._beside(side, cells, others))

    def undo(self) -> Edit:
        return self._play(self._done, self._undone, "undo")

    def redo(self) -> Edit:
        return self._play(self._undone, self._done, "redo")

    def _cells(self, side: Side, first: int, last: int) -> list[tuple[int, ...]]:
        return [getattr(bead, side) for bead in self.all[first : last + 1]]

    @staticmethod
    def _beside(
        side: Side, cells: Sequence[tuple[int, ...]], others: Sequence[tuple[int, ...]]
    ) -> Iterable[tuple[tuple[int, ...], tuple[int, ...]]]:
        return zip(cells, others, strict=True) if side == "source" else zip(others, cells, strict=True)

    def _check(self, first: int, last: int) -> None:
        if first < 0 or last >= len(self.all):
            raise MetaMorphoError(f"There is no bead {'above' if first < 0 else 'below'} this one.")

    def _check_filled(self, place: int, side: Side) -> None:
        if not getattr(self.all[place], side):
            raise MetaMorphoError(f"This bead has no {'source' if side == 'source' else 'translation'} to move.")

    def _reshape(
        self, label: str, first: int, last: int, sides: Iterable[tuple[tuple[int, ...], tuple[int, ...]]]
    ) -> Edit:
        confidence = min(bead.confidence for bead in self.all[first : last + 1])
        new = [WorkBead(source, target, confidence, "changed") for source, target in sides if source or target]
        return self._apply(label, first, last, new)

    def _apply(self, label: str, first: int, last: int, new: list[WorkBead]) -> Edit:
        edit = Edit(label, first, self.all[first : last + 1], new)
        if edit.old != new:
            self.all[first : last + 1] = new
            self._done.append(edit)
            self._undone.clear()
        return edit

    def _play(self, stack: list[Edit], opposite: list[Edit], verb: str) -> Edit:
        if not stack:
            raise MetaMorphoError(f"There is nothing to {verb}.")
        label, start, old, new = stack.pop()
        self.all[start : start + len(new)] = old
        opposite.append(Edit(label, start, new, old))
        return opposite[-1]


def _other(side: Side) -> Side:
    return "target" if side == "source" else "source"
