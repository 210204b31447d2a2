"""The unit of XLIFF 2.0 to 2.2."""

from collections import defaultdict
from collections.abc import Mapping
from copy import deepcopy
from functools import cached_property

from lxml import etree

from metamorpho_tm.formats.document import SegmentStatus
from metamorpho_tm.formats.xliff.elements import (
    XML_SPACE,
    add_after,
    child,
    children,
    descendants,
    drop,
    inherited,
    move_content,
    named_like,
    unwrap,
)
from metamorpho_tm.formats.xliff.tokens import Protected, is_remark, tokens
from metamorpho_tm.formats.xliff.unit import AUTHOR, Slot, Unit
from metamorpho_tm.formats.xml_text import ILLEGAL, Element, local_name, text_of
from metamorpho_tm.formats.xml_tree import remove

_STATUSES: dict[str, SegmentStatus] = {"translated": "translated", "reviewed": "reviewed", "final": "reviewed"}
_REJECTED = "metamorpho:rejected"


class Unit2(Unit):
    code_points = True

    def __init__(self, element: Element) -> None:
        super().__init__(element)
        self.slots, self._ignorables, self._locked = [], list[Slot](), set[Slot]()
        self._places: dict[Slot, str] = {}
        self._note_holder = child(element, "notes")
        scope = {"": inherited(element, "translate") != "no"}
        for place, part in enumerate(children(element, "segment", "ignorable"), 1):
            if (source := child(part, "source")) is None:
                continue
            slot = Slot(part.get("id") or str(len(self.slots) + 1), source, child(part, "target"), dict(scope))
            self._places[slot] = str(place)
            (self.slots if local_name(part) == "segment" else self._ignorables).append(slot)
            row = tokens(source, scope)
            protected = not next(reversed(slot.scope.values()), True) or Protected in map(type, row)
            if protected and not any(isinstance(token, str) and token.strip() for token in row):
                self._locked.add(slot)
                slot.scope = {}

    def locked(self, slot: Slot) -> bool:
        return slot in self._locked

    def describe(self, code: Element, end: bool) -> str:
        return self._data.get(code.get("dataRefEnd") if end else code.get("dataRef", code.get("dataRefStart")), "")

    def status(self, slot: Slot) -> SegmentStatus | None:
        segment = _parent(slot.source)
        if segment.get("subState", "").endswith(":rejected"):
            return "rejected"
        state = segment.get("state")
        if state == "initial" and slot.target is not None and text_of(slot.target) == text_of(slot.source):
            return "new"
        return _STATUSES.get(state, "draft") if state else None

    def set_statuses(self, statuses: Mapping[Slot, SegmentStatus]) -> None:
        for slot, status in statuses.items():
            segment = _parent(slot.source)
            segment.set("state", status if status in _STATUSES else "initial")
            # The standard has whoever changes the state update the sub-state, or delete it.
            drop(segment, "subState")
            if status == "rejected":
                segment.set("subState", _REJECTED)

    def notes(self, slot: Slot) -> list[tuple[Element, str]]:
        inline = [(mark, mark.get("value", "").strip()) for mark in _remarks(slot) if mark.get("value")]
        return [(note, text_of(note).strip()) for note in self._notes.get(slot, [])] + inline

    def add_note(self, slot: Slot, text: str) -> None:
        notes = self._note_holder
        if notes is None:
            notes = self._note_holder = etree.SubElement(self.element, named_like(self.element, "notes"))
            next(children(self.element, "originalData", "segment", "ignorable")).addprevious(notes)
        note = etree.SubElement(notes, named_like(notes, "note"), category=self._category(slot))
        note.text = ILLEGAL.sub("\ufffd", text)

    def remove_note(self, slot: Slot, note: Element) -> None:
        if local_name(note) != "note":
            self._unmark(note)
            return
        notes = _parent(note)
        remove(note)
        if child(notes, "note") is None:
            remove(notes)
            self._note_holder = None
        for mark in descendants(self.element, "mrk", "sm"):
            if is_remark(mark) and note.get("id") == _note_id(mark):
                self._unmark(mark)

    def open_target(self, slot: Slot) -> Element:
        if slot.target is None:
            order = self._displaced.get(slot)
            slot.target = add_after(slot.source, named_like(slot.source, "target"))
            if space := slot.source.get(XML_SPACE):
                slot.target.set(XML_SPACE, space)
            if order:
                slot.target.set("order", order)
        return slot.target

    def finish(self, edited: list[Slot]) -> None:
        for slot in edited:
            # An empty target would be merged as an empty text, where a missing one leaves the source.
            if _is_empty(slot.target) and slot.target is not None and not slot.target.get("order"):
                remove(slot.target)
                slot.target = None
        is_first = all(_is_empty(slot.target) for slot in set(self.slots).difference(edited))
        for slot in self._ignorables:
            if slot.target is None or (is_first and _is_empty(slot.target)):
                move_content(deepcopy(slot.source), self.open_target(slot))

    def _unmark(self, mark: Element) -> None:
        for end in descendants(self.element, "em") if local_name(mark) == "sm" else ():
            if end.get("startRef") == mark.get("id"):
                unwrap(end)
        unwrap(mark)

    def _category(self, slot: Slot) -> str:
        return AUTHOR if slot is self.slots[0] else f"{AUTHOR}, segment {slot.key}"

    @cached_property
    def _displaced(self) -> dict[Slot, str]:
        """A free place in the order for each missing target whose own place another has taken."""
        taken = {slot.target.get("order", place) for slot, place in self._places.items() if slot.target is not None}
        missing = {place: slot for slot, place in self._places.items() if slot.target is None}
        free = [place for place in self._places.values() if place not in taken and place not in missing]
        return dict(zip((slot for place, slot in missing.items() if place in taken), free, strict=False))

    @cached_property
    def _data(self) -> dict[str | None, str]:
        holder = child(self.element, "originalData")
        return {data.get("id", ""): text_of(data) for data in descendants(holder, "data")}

    @cached_property
    def _notes(self) -> dict[Slot, list[Element]]:
        """A note shows on the segment that refers to it, or that it names, or else on the first."""
        by_id = {_note_id(mark): slot for slot in reversed(self.slots) for mark in _remarks(slot)}
        by_label = {self._category(slot): slot for slot in self.slots} | {slot.key: slot for slot in self.slots}
        notes = defaultdict(list)
        for note in descendants(self._note_holder, "note"):
            label = note.get("ref", "").rpartition("/")[2].lstrip("#") or note.get("category", "")
            notes[by_id.get(note.get("id") or "#") or by_label.get(label, self.slots[0])].append(note)
        return notes


def _remarks(slot: Slot) -> list[Element]:
    return [mark for side in (slot.source, slot.target) for mark in descendants(side, "mrk", "sm") if is_remark(mark)]


def _note_id(mark: Element) -> str:
    return mark.get("ref", "").rpartition("n=")[2]


def _is_empty(element: Element | None) -> bool:
    return element is None or not (element.text or len(element))


def _parent(element: Element) -> Element:
    parent = element.getparent()
    assert parent is not None
    return parent
