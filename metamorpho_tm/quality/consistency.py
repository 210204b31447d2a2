"""Finds a source that is translated in several ways. It follows edits one segment at a time."""

from collections import Counter
from collections.abc import Hashable
from typing import Generic, TypeVar

from metamorpho_tm.quality.findings import Finding

Key = TypeVar("Key", bound=Hashable)


class Consistency(Generic[Key]):
    """Tags and spacing have their own checks, so they make no difference here."""

    def __init__(self) -> None:
        self._pairs: dict[Key, tuple[str, str]] = {}
        self._twins: dict[str, set[Key]] = {}
        self._counts: dict[str, Counter[str]] = {}

    def note(self, segment: Key, source: str, target: str) -> set[Key]:
        """Takes a segment's present text, and returns the other segments whose finding may have changed with it."""
        new = " ".join(source.split()), " ".join(target.split())
        if self._pairs.get(segment) == new:
            return set()
        old = self._pairs.pop(segment, None)
        leaders = {text: self._leaders(text) for text in {new[0], (old or new)[0]}}
        if old:
            self._twins[old[0]].remove(segment)
            self._counts[old[0]] -= Counter([old[1]])
        if new[1]:
            self._pairs[segment] = new
            self._twins.setdefault(new[0], set()).add(segment)
            self._counts.setdefault(new[0], Counter())[new[1]] += 1
        changed = (text for text, before in leaders.items() if self._leaders(text) != before)
        return {twin for text in changed for twin in self._twins[text]} - {segment}

    def finding(self, segment: Key) -> Finding | None:
        """None for the translation that is used more often than any other."""
        if segment not in self._pairs:
            return None
        source, target = self._pairs[segment]
        rival = next((leader for leader in self._leaders(source) if leader != target), None)
        if rival is None:
            return None
        return Finding("inconsistent", f"The same source is also translated as “{rival}”", target)

    def _leaders(self, source: str) -> list[str]:
        """The commonest translation, and the next if it is as common."""
        counts = self._counts.get(source)
        ranked = counts.most_common(2) if counts else []
        return [target for target, count in ranked if count == ranked[0][1]]
