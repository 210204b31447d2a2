"""A composite under review: the units behind it, and what it becomes with other translations in its slots."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple

from metamorpho_tm.engine import TranslationMemory, suggest_or_skip
from metamorpho_tm.memory.units import NounPhrase, Unit
from metamorpho_tm.phrases import Alternative, Slot, explain, is_rejected
from metamorpho_tm.project.differences import differences
from metamorpho_tm.project.rows import Row
from metamorpho_tm.quality.open_slots import open_parts
from metamorpho_tm.rulebook import Rulebook
from metamorpho_tm.suggest import Options
from metamorpho_tm.suggestion import Origin, Part, Suggestion
from metamorpho_tm.text.segment import Segment, Tag

MT_CERTAINTY = -1
"""A machine translation has no score, and is less certain than any composite."""
_SURE_COMPOSITE = 70
"""What a pre-translation asks of a composite by default, before it turns to a machine."""


class _Sign(NamedTuple):
    """One character or tag, and where it came from."""

    content: str | Tag
    origin: Origin
    unit: int | None
    unsure: bool = False


class _Edit(NamedTuple):
    start: int
    end: int
    signs: list[_Sign]


@dataclass(frozen=True)
class Proposal:
    source: Segment
    suggestion: Suggestion
    slots: tuple[Slot, ...]
    units: Mapping[int, Unit]

    @property
    def certainty(self) -> int:
        return _certainty(self.suggestion)

    def source_phrase(self, slot: Slot) -> str:
        return self.source.text[slice(*slot.source)]

    def offered(self, slot: Slot) -> Alternative:
        """The translation that the composite has in this slot."""
        letters = [sign for sign in _signs(self.suggestion.parts) if isinstance(sign.content, str)]
        held = letters[slice(*slot.target)]
        head = next((sign for sign in held if sign.origin == "open"), held[-1])
        target = self.suggestion.target
        return Alternative(target.text[slice(*slot.target)], target, head.origin, head.unit)

    def skeleton(self) -> list[str | Slot]:
        """The translation's text, with the slots in their places."""
        text, end = self.suggestion.target.text, 0
        pieces: list[str | Slot] = []
        for slot in sorted(self.slots, key=lambda slot: slot.target):
            pieces += [text[end : slot.target[0]], slot]
            end = max(end, slot.target[1])
        return [piece for piece in (*pieces, text[end:]) if piece]

    def compatible(self, chosen: Sequence[Alternative]) -> list[Alternative]:
        """Of two choices that change the same words in different ways, the later stays."""
        kept: list[Alternative] = []
        for choice in chosen:
            edits = list(self._edits(choice))
            kept = [other for other in kept if not any(_clash(a, b) for a in self._edits(other) for b in edits)]
            kept.append(choice)
        return kept

    def with_choices(self, chosen: Sequence[Alternative]) -> Suggestion:
        """Each choice brings along what it changes outside its slot, such as a verb's ending."""
        if not chosen:
            return self.suggestion
        signs = _signs(self.suggestion.parts)
        edits = {}
        for choice in self.compatible(chosen):
            inside = slice(*self._bounds(choice))
            signs[inside] = (_Sign(sign.content, choice.origin, choice.unit) for sign in signs[inside])
            edits.update({(start, end): new for start, end, new in self._edits(choice)})
        for start, end in sorted(edits, reverse=True):
            signs[start:end] = edits[start, end]
        return replace(self.suggestion, parts=_parts(signs))

    def _bounds(self, choice: Alternative) -> tuple[int, int]:
        """Of the choice's slot, counted in signs."""
        start, end = next(slot.target for slot in self.slots if choice in slot.alternatives)
        letters = [at for at, sign in enumerate(_signs(self.suggestion.parts)) if isinstance(sign.content, str)]
        return letters[start], letters[end - 1] + 1

    def _edits(self, choice: Alternative) -> Iterator[_Edit]:
        old = _signs(self.suggestion.parts)
        first, last = self._bounds(choice)
        for start, end, text in _changes(self.suggestion.target, choice.target):
            giver = choice if start <= last and end >= first else old[min(start, len(old) - 1)]
            yield _Edit(start, end, _signs([Part(text, giver.origin, giver.unit)]))


@dataclass(frozen=True)
class LinkedUnit:
    unit: Unit
    pairs: tuple[NounPhrase, ...]


def certainty(memory: TranslationMemory, row: Row, rulebook: Rulebook) -> int | None:
    """The score of the row's composite. None where there is none, or a stored translation says the same."""
    suggestion = _to_review(memory, row, rulebook)
    return _certainty(suggestion) if suggestion else None


def propose(memory: TranslationMemory, row: Row, rulebook: Rulebook) -> Proposal | None:
    if not (suggestion := _to_review(memory, row, rulebook)):
        return None
    # The slots are places in the memory's own composite.
    is_own = suggestion.kind == "composite" and not _has_machine_words(suggestion)
    explanation = explain(memory.knowledge, row.source, rulebook) if is_own else None
    slots = explanation.slots if explanation else ()
    unit_ids = {part.unit for part in suggestion.parts} | {other.unit for slot in slots for other in slot.alternatives}
    units = {unit.id: unit for unit in map(memory.unit, filter(None, unit_ids)) if unit}
    return Proposal(row.source, suggestion, slots, units)


def linked_units(memory: TranslationMemory, unit_ids: Iterable[int]) -> list[LinkedUnit]:
    units = filter(None, map(memory.unit, dict.fromkeys(unit_ids)))
    return [LinkedUnit(unit, tuple(memory.noun_phrases(unit.id))) for unit in units]


def units_behind(memory: TranslationMemory, row: Row, rulebook: Rulebook) -> list[int]:
    """The row's own unit if it has one, then those that its suggestions were taken from."""
    offered = suggest_or_skip(memory, row.source, row.context, Options(rulebook=rulebook))
    offered.sort(key=lambda suggestion: suggestion.target != row.target)
    return [part.unit for suggestion in offered for part in suggestion.parts if part.unit is not None]


def _to_review(memory: TranslationMemory, row: Row, rulebook: Rulebook) -> Suggestion | None:
    """What a pre-translation drafted with a machine's help, until the memory knows better. Else the composite."""
    offered = suggest_or_skip(memory, row.source, row.context, Options(limit=2, rulebook=rulebook))
    composite = next((suggestion for suggestion in offered if suggestion.kind == "composite"), None)
    if row.kind != "mt":
        return composite and (_filled(memory, row, composite) or composite)
    if composite and (not row.automatic or (composite.score >= _SURE_COMPOSITE and not open_parts(composite))):
        return composite
    built_in = next(iter(suggest_or_skip(memory, row.source, row.context, Options(only="mt", rulebook=rulebook))), None)
    if built_in and (built_in.target == row.target or not row.automatic):
        return built_in
    # A provider's draft cannot be made again without asking it.
    if row.target.text and not is_rejected(memory.knowledge, row.source, row.target):
        return Suggestion("mt", (Part(row.target, "mt"),), 0)
    return composite or built_in


def _filled(memory: TranslationMemory, row: Row, composite: Suggestion) -> Suggestion | None:
    """The row's draft, if it is this composite with a provider's words in its open slots."""
    if not (row.automatic and row.kind == "composite") or all(p in row.target.text for p in open_parts(composite)):
        return None
    signs = _signs(composite.parts)
    for start, end, text in reversed(list(_changes(composite.target, row.target))):
        beside, was_open = signs[min(start, len(signs) - 1)], any(sign.origin == "open" for sign in signs[start:end])
        signs[start:end] = _signs([Part(text, "mt") if was_open else Part(text, beside.origin, beside.unit)])
    filled = replace(composite, parts=_parts(signs), score=row.score or composite.score)
    return filled if _has_machine_words(filled) and not is_rejected(memory.knowledge, row.source, row.target) else None


def _has_machine_words(suggestion: Suggestion) -> bool:
    return any(part.origin == "mt" for part in suggestion.parts)


def _certainty(suggestion: Suggestion) -> int:
    return MT_CERTAINTY if suggestion.kind == "mt" else suggestion.score


def _signs(parts: Iterable[Part]) -> list[_Sign]:
    return [
        _Sign(content, part.origin, part.unit, part.unsure)
        for part in parts
        for piece in part.segment.pieces()
        for content in ([piece] if isinstance(piece, Tag) else list(piece))
    ]


def _parts(signs: Iterable[_Sign]) -> tuple[Part, ...]:
    groups = groupby(signs, key=lambda sign: (sign.origin, sign.unit, sign.unsure))
    return tuple(Part(Segment.join(sign.content for sign in group), *label) for label, group in groups)


def _changes(old: Segment, new: Segment) -> Iterator[tuple[int, int, Segment]]:
    """Each stretch of the old that differs, counted in signs, and what the new has in its place."""
    place = 0
    for same, runs in groupby(differences(old, new), lambda run: run.side == "both"):
        sides = {run.side: run.text for run in runs}
        replaced = sides.get("both" if same else "stored", Segment(""))
        end = place + len(replaced.text) + len(replaced.tags)
        if not same:
            yield place, end, sides.get("segment", Segment(""))
        place = end


def _clash(first: _Edit, second: _Edit) -> bool:
    overlap = first.start == second.start or (first.start < second.end and second.start < first.end)
    return overlap and first != second
