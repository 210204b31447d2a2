"""Finds the values of a segment, and the places in a stored translation that they can take."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import regex
from rapidfuzz import fuzz

from metamorpho_tm.analysis.tokens import Span
from metamorpho_tm.transfer.rule import Rule
from metamorpho_tm.transfer.values import Notations, Pair, Value, Written

MASK = "\ufffc"
_MOST_SHIFT = 12


class Instance(NamedTuple):
    """A value of the segment."""

    span: Span
    text: str
    found: Value | regex.Match[str]
    rule: Rule | None = None

    @property
    def kind(self) -> object:
        return self.found.kind if isinstance(self.found, Value) else self.rule


@dataclass(frozen=True, slots=True)
class Slot:
    """A value of a stored source."""

    span: Span
    text: str
    kind: object
    places: Sequence[Span]
    """Where the stored target has it."""
    write: Callable[[Instance, int], Written | None]
    """Another value for one of the places. None if it cannot stand there."""


@dataclass(frozen=True)
class Rules:
    """The user's rules in their order, and then the built-in ones."""

    own: Sequence[Rule]
    notations: Notations
    languages: tuple[str, str]
    convert_units: bool = False

    def spans(self, text: str) -> list[Span]:
        """Of all that any rule might take for a value."""
        found = [each.span() for rule in self.own for each in rule.matches(rule.instance, text)]
        return found + [(value.start, value.end) for value in self.notations.find(text)]

    def compare(self, text: str, source: str, target: str) -> tuple[list[Instance], list[Slot]]:
        """Both from left to right. What one rule has taken is hidden from the later ones."""
        instances: list[Instance] = []
        slots: list[Slot] = []
        for rule in self.own:
            new = rule.matches(rule.instance, text)
            old = new and rule.matches(rule.source, source)
            if places := old and rule.matches(rule.target, target):
                instances += (Instance(found.span(), found[0], found, rule) for found in new)
                taken = self._slots_of(rule, old, places)
                slots += taken
                text, source = masked(text, (each.span() for each in new)), masked(source, (s.span for s in taken))
                target = masked(target, (place for slot in taken for place in slot.places))
        instances += (Instance((value.start, value.end), value.text, value) for value in self.notations.find(text))
        for pair in self.notations.pair(source, target):
            value = pair.value
            slots.append(Slot((value.start, value.end), value.text, value.kind, pair.places, partial(self._like, pair)))
        return sorted(instances, key=lambda each: each.span), sorted(slots, key=lambda each: each.span)

    def usual(self, instance: Instance) -> Written | None:
        """In the target language's own notation, for want of a stored example."""
        return self._like(None, instance, 0)

    def _like(self, pair: Pair | None, instance: Instance, place: int) -> Written | None:
        if not isinstance(instance.found, Value):
            return None
        return self.notations.write(instance.found, pair, place, convert_units=self.convert_units)

    def _slots_of(self, rule: Rule, old: list[regex.Match[str]], places: list[regex.Match[str]]) -> list[Slot]:
        """Each stored value takes the place that is most like it, and of equals the one in its own order."""

        def likeness(i: int, j: int) -> tuple[float, int]:
            again = rule.matches(rule.instance, old[i][0])
            expected = (again and rule.written(again[0], self.languages, places[j][0])) or old[i][0]
            return fuzz.ratio(_words(expected), _words(places[j][0])), -abs(i - j)

        def write(replaced: str, instance: Instance, _: int) -> Written | None:
            if instance.rule is not rule or isinstance(instance.found, Value):
                return None
            text = rule.written(instance.found, self.languages, replaced)
            return None if text is None else Written(text, "")

        chosen: dict[int, int] = {}
        choices = [(i, j) for i in range(len(old)) for j in range(len(places)) if abs(i - j) <= _MOST_SHIFT]
        for i, j in sorted(choices, key=lambda choice: likeness(*choice), reverse=True):
            if i not in chosen and j not in chosen.values():
                chosen[i] = j
        slots = []
        for i, found in enumerate(old):
            place = places[chosen[i]] if i in chosen else None
            spans = [place.span()] if place else []
            slots.append(Slot(found.span(), found[0], rule, spans, partial(write, place[0] if place else "")))
        return slots


def masked(text: str, spans: Iterable[Span]) -> str:
    for start, end in spans:
        text = text[:start] + MASK * (end - start) + text[end:]
    return text


def _words(text: str) -> str:
    """Without what notations differ in: order, separators, leading zeros and letter case."""
    return " ".join(sorted(word.lstrip("0") for word in re.findall(r"\d+|[^\W\d]+", text.lower())))
