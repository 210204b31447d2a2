"""Turns the translation of a unit that differs from the segment only in its values into one of the segment."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from metamorpho_tm.analysis.tokens import Span, offsets
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.suggestion import Part
from metamorpho_tm.text.segment import Segment, Tag
from metamorpho_tm.transfer.slots import MASK, Rules

# These articles follow the sound of the value, so they are no difference.
_BEFORE_VALUE = re.compile(rf"\b([Aa])[nz](?= \W?{MASK})")


class _Edit(NamedTuple):
    span: Span
    text: str
    unsure: str = ""
    is_value: bool = True


@dataclass(frozen=True, slots=True)
class Transfer:
    parts: tuple[Part, ...]
    warnings: tuple[str, ...]
    changed: int
    """How many values differ."""


def transfer(segment: Segment, unit: Unit, rules: Rules, language: Language) -> Transfer | None:
    """None if more than values differs, or a value that differs has no place. The unit has the segment's tags."""
    target = unit.target.text
    instances, slots = rules.compare(segment.text, unit.source.text, target)
    if _frame(segment, [each.span for each in instances]) != _frame(unit.source, [each.span for each in slots]):
        return None
    edits, changed = [], 0
    for instance, slot in zip(instances, slots, strict=True):
        if instance.text != slot.text:
            written = [slot.write(instance, number) for number in range(len(slot.places))]
            if not written or not all(written):
                return None
            changed += 1
            edits += [
                _Edit(place, new.text, new.unsure) for place, new in zip(slot.places, written, strict=True) if new
            ]
    if not edits:
        return None
    edits = [_with_one_stop(edit, target, segment.text) for edit in sorted(edits)]
    edits = sorted([*edits, *_articles(target, edits, language)])
    warnings = tuple(dict.fromkeys(edit.unsure for edit in edits if edit.unsure))
    return Transfer(_parts(unit, edits), warnings, changed)


def with_own_tags(unit: Unit, segment: Segment) -> Unit:
    """Where the stored source has the segment's kinds of tags, both sides get the segment's own."""
    stored, own = unit.source.tags, segment.tags
    if not own or [tag.kind for tag in stored] != [tag.kind for tag in own]:
        return unit
    twins = {(old.number, old.kind): new for old, new in zip(stored, own, strict=True)}

    def retagged(side: Segment) -> Segment:
        tags = (replace(twins.get((tag.number, tag.kind), tag), position=tag.position) for tag in side.tags)
        return Segment(side.text, tuple(tags))

    return replace(unit, source=retagged(unit.source), target=retagged(unit.target))


def _frame(segment: Segment, spans: Sequence[Span]) -> tuple[str, int]:
    """The text and the tags around the values. A last value may or may not have taken in the full stop."""
    pieces, done = [], 0
    for start, end in spans:
        pieces += [str(_cut(segment, done, start, closed=True)), MASK]
        done = end
    pieces.append(str(_cut(segment, done, len(segment.text), closed=True)))
    text = re.sub(r"[ \xa0\u202f]+", " ", "".join(pieces))
    return re.sub(rf"{MASK}\.$", MASK, _BEFORE_VALUE.sub(r"\1", text)), len(spans)


def _cut(segment: Segment, start: int, end: int, *, closed: bool) -> Segment:
    """With `closed` it has the tags at its two ends, and else those inside it, moved to its end."""
    text = segment.text[start:end]
    if closed:
        tags = (replace(tag, position=tag.position - start) for tag in segment.tags if start <= tag.position <= end)
        return Segment(text, tuple(tags))
    return Segment("", tuple(replace(tag, position=0) for tag in segment.tags if start < tag.position < end))


def _with_one_stop(edit: _Edit, target: str, source: str) -> _Edit:
    """A full stop that ends a value, as in "p.m.", ends the sentence too."""
    start, end = edit.span
    if edit.text.endswith(".") and target[end : end + 1] == "." and target[end : end + 2] != "..":
        return edit._replace(span=(start, end + 1))
    if end == len(target) and target.endswith(".") and source.endswith(".") and not edit.text.endswith("."):
        return edit._replace(span=(start, end - 1))
    return edit


def _articles(target: str, edits: list[_Edit], language: Language) -> list[_Edit]:
    """The changes to the word before each value."""
    found, done = [], 0
    for edit in edits:
        before = target[done : edit.span[0]]
        tokens = language.tokenize(Segment(before + edit.text))
        spans = offsets(before + edit.text, tokens)
        words = [i for i, (_, end) in enumerate(spans) if end <= len(before) and tokens[i].surface.isalpha()]
        if words and (last := words[-1]) + 2 >= sum(end <= len(before) for _, end in spans):
            mended = language.grammar.smooth(language.tag([tokens])[0])[last].surface
            if mended != tokens[last].surface:
                found.append(_Edit((done + spans[last][0], done + spans[last][1]), mended, is_value=False))
        done = edit.span[1]
    return found


def _parts(unit: Unit, edits: list[_Edit]) -> tuple[Part, ...]:
    target, parts, done = unit.target, [], 0
    frame: list[str | Tag | Segment] = []
    for edit in edits:
        frame.append(_cut(target, done, edit.span[0], closed=True))
        new = Segment.join([edit.text, _cut(target, *edit.span, closed=False)])
        if edit.is_value:
            parts += [Part(Segment.join(frame), "skeleton", unit.id), Part(new, "rule", unsure=bool(edit.unsure))]
            frame = []
        else:
            frame.append(new)
        done = edit.span[1]
    parts.append(Part(Segment.join([*frame, _cut(target, done, len(target.text), closed=True)]), "skeleton", unit.id))
    return tuple(part for part in parts if part.segment.text or part.segment.tags)
