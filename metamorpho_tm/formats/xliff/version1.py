"""The trans-unit of XLIFF 1.0 to 1.2."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from copy import deepcopy
from functools import cached_property
from itertools import count

from metamorpho_tm.formats.document import SegmentStatus
from metamorpho_tm.formats.xliff.elements import (
    XML_LANG,
    XML_SPACE,
    add_after,
    child,
    children,
    descendants,
    drop,
    empty,
    inherited,
    move_content,
    named_like,
)
from metamorpho_tm.formats.xliff.inline import storable
from metamorpho_tm.formats.xliff.unit import AUTHOR, NoPlaceError, Slot, Unit, with_texts
from metamorpho_tm.formats.xml_text import Element, local_name, text_of

_STATUSES: dict[str, SegmentStatus] = {
    "new": "new",
    "needs-translation": "new",
    "translated": "translated",
    "signed-off": "reviewed",
    "final": "reviewed",
    "x-reviewed": "reviewed",
    "x-approved": "reviewed",
    "x-rejected": "rejected",
}
# The least advanced first: a unit has one state, and is no further than any of its segments.
_STATES: dict[SegmentStatus, str] = {
    "new": "needs-translation",
    "rejected": "needs-review-translation",
    "draft": "needs-review-translation",
    "translated": "translated",
    "reviewed": "signed-off",
}


class TransUnit(Unit):
    needs_markers = False
    """Whether the tool ignores a target that is not segmented as its source is."""

    def __init__(self, element: Element) -> None:
        super().__init__(element)
        self.source, self.seg_source = child(element, "source"), child(element, "seg-source")
        self.target = child(element, "target")
        self.segmented = self.seg_source if segment_marks(self.seg_source) else self.source
        self.slots = self._slots()

    def _slots(self) -> list[Slot]:
        sources, targets = segment_marks(self.segmented), segment_marks(self.target)
        if sources and (targets or self.needs_markers or not has_content(self.target)):
            if not any(mark.get("mid") for mark in targets.values()):
                targets = dict(zip(sources, targets.values(), strict=False))
            return [Slot(key, mark, targets.get(key)) for key, mark in sources.items()]
        self.segmented = None
        return [] if self.source is None else [Slot("1", self.source, self.target)]

    def status(self, slot: Slot) -> SegmentStatus | None:
        if self.target is None:
            return None
        state = self.target.get("state", "").strip()
        if "rejected" in self.target.get("state-qualifier", ""):
            return "rejected"
        status = _STATUSES.get(state, "draft") if state else None
        if status == "new" and self._is_begun:
            return "draft"
        return "reviewed" if self.element.get("approved") == "yes" and status not in ("new", "rejected") else status

    def set_statuses(self, statuses: Mapping[Slot, SegmentStatus]) -> None:
        if self.target is None:
            return
        each = {
            (statuses.get(slot) or self.status(slot) or "translated") if has_content(slot.target) else "new"
            for slot in self.slots
            if has_content(slot.source)
        }
        status: SegmentStatus = next((status for status in _STATES if status in each), "new")
        self.target.set("state", _STATES[status])
        if status == "rejected":
            self.target.set("state-qualifier", "x-rejected")
        elif "rejected" in self.target.get("state-qualifier", ""):
            drop(self.target, "state-qualifier")
        if status == "reviewed" or self.element.get("approved"):
            self.element.set("approved", "yes" if status == "reviewed" else "no")

    def notes(self, slot: Slot) -> list[tuple[Element, str]]:
        return with_texts(self._notes.get(slot, []))

    def add_note(self, slot: Slot, text: str) -> None:
        # The schema wants a note after the texts, and before the elements of other namespaces.
        last = next(self.element.iterchildren(*self._tags("source", "seg-source", "target", "note"), reversed=True))
        add_after(last, named_like(last, "note"), {"from": self._author(slot)}).text = storable(text)

    def open_target(self, slot: Slot) -> Element:
        if self.target is None:
            model = self.source if self.seg_source is None else self.seg_source
            assert model is not None
            self.target = add_after(model, named_like(model, "target"))
            if space := slot.source.get(XML_SPACE):
                self.target.set(XML_SPACE, space)
            if slot.source.get(XML_LANG) and (language := inherited(self.element, "target-language")):
                self.target.set(XML_LANG, language)
        if self.segmented is None:
            slot.target = self.target
        elif slot.target is None:
            self._segment_target(self.segmented, self.target)
        assert slot.target is not None
        return slot.target

    def finish(self, edited: list[Slot]) -> None:
        """Keeps the references that the schema checks within a target."""
        assert self.target is not None
        for start, end in (("bpt", "ept"), ("bx", "ex")):
            _mend_references(descendants(self.target, start, end), start)
        known = set() if self.seg_source is None else {mark.get("mid") for mark in children(self.seg_source, "mrk")}
        for mark in children(self.target, "mrk"):
            if mark.get("mid") not in known and mark.get("mtype") != "seg":
                drop(mark, "mid")

    def _segment_target(self, source: Element, target: Element) -> None:
        """Gives the target the source's markers and all that lies between them, around the translations it has."""
        held = [slot.target for slot in self.slots if slot.target is not None]
        frame = deepcopy(source)
        marks = segment_marks(frame)
        for mark in marks.values():
            empty(mark)
        own = "".join(text_of(target).split())
        if len(own) > len("".join("".join(map(text_of, (frame, *held))).split())):
            raise NoPlaceError("the target has no marker for it, and holds text that belongs to no segment")
        for slot in self.slots:
            mark = marks[slot.key]
            if slot.target is not None:
                mark.attrib.update(dict(slot.target.items()))
                move_content(slot.target, mark)
            elif source is self.source:
                # The schema lets a target's `mid` refer only to a <seg-source>. The order tells which is which.
                drop(mark, "mid")
            slot.target = mark
        empty(target)
        move_content(frame, target)

    @cached_property
    def _is_begun(self) -> bool:
        """A unit with some of its segments translated still has the state of a new one."""
        return len({has_content(slot.target) for slot in self.slots if has_content(slot.source)}) > 1

    @cached_property
    def _notes(self) -> dict[Slot, list[Element]]:
        """A note is on the whole unit, and shows on its first segment unless we wrote it for another."""
        by_author = {self._author(slot): slot for slot in self.slots}
        notes = defaultdict(list)
        for note in children(self.element, "note"):
            notes[by_author.get(note.get("from", ""), self.slots[0])].append(note)
        return notes

    def _author(self, slot: Slot) -> str:
        return AUTHOR if slot is self.slots[0] else f"{AUTHOR}, segment {slot.key}"

    def _tags(self, *names: str) -> list[str]:
        return [named_like(self.element, name) for name in names]


def segment_marks(parent: Element | None) -> dict[str, Element]:
    marks, seen = {}, Counter[str]()
    for place, mark in enumerate(_outermost_marks(parent) if parent is not None else (), 1):
        key = mark.get("mid") or str(place)
        seen[key] += 1
        marks[key if seen[key] == 1 else f"{key}~{seen[key]}"] = mark
    return marks


def has_content(element: Element | None) -> bool:
    if element is None:
        return False
    return bool(text_of(element).strip() or descendants(element, "g", "x", "bx", "ex", "ph", "bpt", "ept", "it"))


def _outermost_marks(parent: Element) -> Iterator[Element]:
    for element in children(parent, "g", "mrk"):
        if element.get("mtype") == "seg":
            yield element
        else:
            yield from _outermost_marks(element)


def _mend_references(halves: list[Element], start: str) -> None:
    """No two starts may share a `rid`, and no end may have one that no start has."""
    used = {half.get("rid") for half in halves}
    fresh = (str(number) for number in count(1) if str(number) not in used)
    starts = {half.get("rid") for half in halves if local_name(half) == start}
    opened: dict[str, list[str]] = {}
    for half in halves:
        if (rid := half.get("rid")) is None:
            continue
        if local_name(half) == start:
            half.set("rid", new := next(fresh) if rid in opened else rid)
            opened.setdefault(rid, []).append(new)
        elif opened.get(rid):
            half.set("rid", opened[rid].pop())
        elif rid not in starts:
            drop(half, "rid")
