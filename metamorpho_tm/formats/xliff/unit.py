"""One unit with its segments: what every dialect reads and writes alike, and what each must say for itself."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field

from lxml import etree

from metamorpho_tm.formats.document import SegmentStatus, Target
from metamorpho_tm.formats.xliff.elements import SPACES, XML_SPACE, add_text, descendants, empty, inherited
from metamorpho_tm.formats.xliff.inline import Code, Content, append_segment, content_of
from metamorpho_tm.formats.xliff.tokens import Scope, Token, is_remark, protected_as_in, tokens
from metamorpho_tm.formats.xml_text import Element, text_of
from metamorpho_tm.formats.xml_tree import remove
from metamorpho_tm.text.segment import Segment

AUTHOR = "MetaMorpho TM"
_MOST_NESTED_REMARKS = 32


class NoPlaceError(Exception):
    """A target cannot be written. The message says why."""


@dataclass(eq=False, slots=True)
class Slot:
    """Where one segment is."""

    key: str
    """Its name within the unit."""
    source: Element
    target: Element | None
    scope: Scope = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Pair:
    source: Content
    target: Content
    before: str
    after: str
    """The white space around the segment, which the translator does not see and the target gets too."""

    @property
    def translation(self) -> Segment | None:
        segment = self.target.segment
        return segment if segment.tags or segment.text.strip(SPACES) else None

    def codes_for(self, segment: Segment) -> dict[int, Code]:
        """The target's own, which may be adapted, unless it counts them otherwise and the two would clash."""
        source, own = self.source.codes, self.target.codes
        numbers = {tag.number for tag in segment.tags}
        added = {source[number].id for number in numbers if number not in own} - {None}
        return own | source if any(own[number].id in added for number in numbers & own.keys()) else source | own


class Unit(ABC):
    firm_ids = True
    """Whether a code has the same id in the source and in the target."""
    code_points = False
    slots: list[Slot]

    def __init__(self, element: Element) -> None:
        self.element = element

    def id_of(self, slot: Slot) -> str:
        own = self.element.get("id") or self.element.get("resname") or "unit"
        return own if len(self.slots) == 1 else f"{own}/{slot.key}"

    def pair(self, slot: Slot) -> Pair:
        row = tokens(slot.source, dict(slot.scope))
        before, after = self._margin(slot, row, 0), self._margin(slot, row, -1)
        source = content_of(_without_margins(row, before, after), self.describe)
        row = [] if slot.target is None else protected_as_in(row, tokens(slot.target, dict(slot.scope)))
        target = content_of(_without_margins(row, before, after), self.describe, source, self.firm_ids)
        return Pair(source, target, before, after)

    def comment(self, slot: Slot) -> str:
        return "\n".join(filter(None, (text for _, text in self.notes(slot))))

    def write(self, slot: Slot, target: Target) -> bool:
        """Puts in the text, and says whether it differs from the file's."""
        pair = self.pair(slot)
        if target.segment in (pair.target.segment, pair.translation or Segment("")):
            return False
        parent = self.open_target(slot)
        remarks = [mark for mark in descendants(parent, "mrk") if is_remark(mark)]
        empty(parent)
        # The words that a comment was on may be gone, so it goes on the whole segment.
        range_ends = [mark for mark in remarks if mark.get("{MQXliff}type") == "end"]
        for depth, mark in enumerate(remarks, -len(remarks)):
            if mark not in range_ends:
                added = etree.SubElement(parent, mark.tag, dict(mark.items()))
                parent = added if depth >= -_MOST_NESTED_REMARKS and mark.get("mtype") != "x-mq-range" else parent
        if target.segment.text or target.segment.tags:
            add_text(parent, pair.before)
            append_segment(parent, target.segment, pair.codes_for(target.segment), self.code_points)
            add_text(parent, pair.after)
        for mark in range_ends:
            etree.SubElement(parent, mark.tag, dict(mark.items()))
        return True

    def set_comment(self, slot: Slot, comment: str) -> None:
        """The notes that the comment still holds stay as they are, with their authors and dates."""
        rest = f"\n{comment}\n"
        for note, text in self.notes(slot):
            if f"\n{text}\n" in rest:
                rest = rest.replace(f"\n{text}\n", "\n", 1)
            elif text:
                self.remove_note(slot, note)
        if rest.strip():
            self.add_note(slot, rest.strip())

    def set_locks(self, locks: Mapping[Slot, bool]) -> bool:
        """Says whether it could. The standard has one lock for the whole unit."""
        wanted = {locks.get(slot, self.locked(slot)) for slot in self.slots}
        if len(wanted) == 1:
            self.element.set("translate", "no" if True in wanted else "yes")
        return len(wanted) == 1

    def locked(self, slot: Slot) -> bool:
        return inherited(self.element, "translate") == "no"

    def describe(self, code: Element, end: bool) -> str:
        return ""

    def remove_note(self, slot: Slot, note: Element) -> None:
        remove(note)

    @abstractmethod
    def status(self, slot: Slot) -> SegmentStatus | None:
        """As the file states it, if it does."""

    @abstractmethod
    def set_statuses(self, statuses: Mapping[Slot, SegmentStatus]) -> None:
        """Called after the texts are in."""

    @abstractmethod
    def notes(self, slot: Slot) -> list[tuple[Element, str]]: ...

    @abstractmethod
    def add_note(self, slot: Slot, text: str) -> None: ...

    @abstractmethod
    def open_target(self, slot: Slot) -> Element:
        """The element for the segment's translation, made if need be."""

    @abstractmethod
    def finish(self, edited: list[Slot]) -> None:
        """Does what the dialect asks for once these segments have new texts."""

    def _margin(self, slot: Slot, row: list[Token], side: int) -> str:
        """White space at the edge is no part of a segment if it parts two, or only lays out the XML."""
        if not row or not isinstance(text := row[side], str):
            return ""
        margin = text[len(text.rstrip(SPACES)) :] if side else text[: len(text) - len(text.lstrip(SPACES))]
        if len(self.slots) > 1 or ("\n" in margin and inherited(slot.source, XML_SPACE) != "preserve"):
            return margin
        return ""


def with_texts(notes: list[Element]) -> list[tuple[Element, str]]:
    return [(note, text_of(note).strip()) for note in notes]


def _without_margins(row: list[Token], before: str, after: str) -> list[Token]:
    if before and row and isinstance(first := row[0], str):
        row[0] = first.removeprefix(before) if first.startswith(before) else first.lstrip(SPACES)
    if after and row and isinstance(last := row[-1], str):
        row[-1] = last.removesuffix(after) if last.endswith(after) else last.rstrip(SPACES)
    return row
