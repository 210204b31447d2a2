"""SDLXLIFF: statuses and locks beside each unit, comments and the meaning of the codes at the head of the file."""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from datetime import datetime
from functools import cached_property
from itertools import count
from uuid import NAMESPACE_OID, uuid5

from lxml import etree

from metamorpho_tm.formats.document import SegmentStatus
from metamorpho_tm.formats.xliff.elements import (
    add_after,
    child,
    descendants,
    drop,
    move_content,
    named_like,
    unwrap,
    wrap_content,
)
from metamorpho_tm.formats.xliff.inline import storable
from metamorpho_tm.formats.xliff.unit import AUTHOR, Slot, with_texts
from metamorpho_tm.formats.xliff.version1 import TransUnit, has_content, segment_marks
from metamorpho_tm.formats.xml_text import Element, text_of
from metamorpho_tm.formats.xml_tree import remove

NAMESPACE = "http://sdl.com/FileTypes/SdlXliff/1.0"
_SDL = f"{{{NAMESPACE}}}"
_SPELLINGS: dict[SegmentStatus, str] = {
    "draft": "Draft",
    "translated": "Translated",
    "reviewed": "ApprovedTranslation",
    "rejected": "RejectedTranslation",
}
_STATUSES: dict[str, SegmentStatus] = {spelling: status for status, spelling in _SPELLINGS.items()}
_STATUSES |= {"ApprovedSignOff": "reviewed", "RejectedSignOff": "rejected"}


class TradosFile:
    """What the units of one <file> share."""

    def __init__(self, file: Element, comments: "TradosComments") -> None:
        self.comments = comments
        self.tags = {tag.get("id"): tag for tag in file.iterfind(f"{{*}}header/{_SDL}tag-defs/{_SDL}tag")}
        self._file = file
        self.locked_texts = {
            key: unit for unit in descendants(file, "trans-unit") if (key := unit.get("id", "")).startswith("lockTU_")
        }

    def unit(self, element: Element) -> "TradosUnit | None":
        """None for a unit of structure or of locked text, which Trados does not show as a segment either."""
        source, seg_source = child(element, "source"), child(element, "seg-source")
        if not segment_marks(seg_source):
            if source is None or element.get("translate") == "no" or not any(map(str.isalnum, text_of(source))):
                return None
            self._segment(element, source, seg_source)
        return TradosUnit(element, self)

    def _segment(self, element: Element, source: Element, seg_source: Element | None) -> None:
        """A file that Trados has converted but not yet prepared has no markers, and a target needs them."""
        if seg_source is None:
            seg_source = add_after(source, named_like(source, "seg-source"))
            move_content(deepcopy(source), seg_source)
        attributes = {"mtype": "seg", "mid": str(next(self._free_numbers))}
        wrap_content(seg_source, named_like(source, "mrk"), attributes)
        target = child(element, "target")
        if target is not None and has_content(target) and not segment_marks(target):
            wrap_content(target, named_like(source, "mrk"), attributes)

    @cached_property
    def _free_numbers(self) -> Iterator[int]:
        used = {mark.get("mid") for mark in descendants(self._file, "mrk")}
        return (number for number in count(1) if str(number) not in used)


class TradosComments:
    def __init__(self, root: Element, now: datetime) -> None:
        self._root, self._now = root, now
        self._definitions = {
            each.get("id"): each for each in root.iterfind(f"{_SDL}doc-info/{_SDL}cmt-defs/{_SDL}cmt-def")
        }

    def of(self, key: str | None) -> list[Element]:
        return list(self._definitions[key].iter("{*}Comment")) if key in self._definitions else []

    def add(self, text: str) -> str:
        key = str(uuid5(NAMESPACE_OID, f"{len(self._definitions)} {self._now}"))
        definition = self._definitions[key] = etree.SubElement(self._holder, f"{_SDL}cmt-def", id=key)
        attributes = {"severity": "Low", "user": AUTHOR, "date": self._now.isoformat(), "version": "1.0"}
        comments = etree.SubElement(definition, f"{_SDL}Comments")
        etree.SubElement(comments, f"{_SDL}Comment", attributes).text = storable(text)
        return key

    @cached_property
    def _holder(self) -> Element:
        info = self._root.find(f"{_SDL}doc-info")
        if info is None:
            info = etree.Element(f"{_SDL}doc-info")
            self._root.insert(0, info)
        holder = info.find(f"{_SDL}cmt-defs")
        if holder is None:
            holder = etree.SubElement(info, f"{_SDL}cmt-defs", nsmap={None: NAMESPACE})
            if (revisions := info.find(f"{_SDL}rev-defs")) is not None:
                revisions.addprevious(holder)
        return holder


class TradosUnit(TransUnit):
    needs_markers = True

    def __init__(self, element: Element, file: TradosFile) -> None:
        super().__init__(element)
        self._file = file
        self._definitions = {
            _number(each.get("id", "")): each for each in element.iterfind(f"{_SDL}seg-defs/{_SDL}seg")
        }

    def id_of(self, slot: Slot) -> str:
        """The number that Trados shows beside the segment."""
        return _number(slot.key)

    def describe(self, code: Element, end: bool) -> str:
        if (locked := self._file.locked_texts.get(code.get("xid", ""))) is not None:
            return text_of(locked).strip()
        tag = self._file.tags.get(code.get("id"))
        names = ("ept",) if end else ("bpt", "ph", "st")
        return "" if tag is None else "".join(map(text_of, tag.iterchildren(*(_SDL + name for name in names))))

    def status(self, slot: Slot) -> SegmentStatus | None:
        return _STATUSES.get(self._stated(slot, "conf"), "new")

    def set_statuses(self, statuses: Mapping[Slot, SegmentStatus]) -> None:
        for slot, status in statuses.items():
            if status in _SPELLINGS:
                self._definition(slot).set("conf", _SPELLINGS[status])
            else:
                drop(self._definition(slot), "conf")

    def locked(self, slot: Slot) -> bool:
        return self._stated(slot, "locked").lower() in ("true", "1") or super().locked(slot)

    def set_locks(self, locks: Mapping[Slot, bool]) -> bool:
        for slot, locked in locks.items():
            if locked:
                self._definition(slot).set("locked", "true")
            else:
                drop(self._definition(slot), "locked")
        return all(self.locked(slot) == locked for slot, locked in locks.items())

    def notes(self, slot: Slot) -> list[tuple[Element, str]]:
        keys = dict.fromkeys(key for _, key in self._anchors(slot))
        return super().notes(slot) + with_texts([comment for key in keys for comment in self._file.comments.of(key)])

    def add_note(self, slot: Slot, text: str) -> None:
        target = self.open_target(slot)
        attributes = {"mtype": "x-sdl-comment", f"{_SDL}cid": self._file.comments.add(text)}
        wrap_content(target, named_like(target, "mrk"), attributes)

    def remove_note(self, slot: Slot, note: Element) -> None:
        definition = next(note.iterancestors(f"{_SDL}cmt-def"), None)
        remove(note)
        if definition is not None and not self._file.comments.of(definition.get("id")):
            for anchor, key in self._anchors(slot):
                if key == definition.get("id"):
                    unwrap(anchor)

    def finish(self, edited: list[Slot]) -> None:
        for slot in edited:
            definition = self._definition(slot)
            # They describe the match that the old text came from.
            drop(definition, "origin", "origin-system", "percent", "text-match", "struct-match")
            if has_content(slot.target):
                definition.set("origin", "interactive")
        shared = {code.get("xid") for code in descendants(self.seg_source, "x")}
        for code in descendants(self.target, "x"):
            if (key := code.get("xid", "")) in shared and key in self._file.locked_texts:
                self._copy_locked_text(code, self._file.locked_texts[key])

    def _copy_locked_text(self, code: Element, unit: Element) -> None:
        """Trados gives each use of a locked text a unit of its own, and so must the target."""
        seed = f"{unit.get('id')} {len(self._file.locked_texts)}"
        key = f"lockTU_{uuid5(NAMESPACE_OID, seed)}"
        copy = self._file.locked_texts[key] = deepcopy(unit)
        copy.set("id", key)
        unit.addnext(copy)
        code.set("xid", key)

    def _anchors(self, slot: Slot) -> list[tuple[Element, str]]:
        marks = [
            (mark, mark.get(f"{_SDL}cid")) for side in (slot.source, slot.target) for mark in descendants(side, "mrk")
        ]
        if slot is self.slots[0]:
            marks += [(anchor, anchor.get("id")) for anchor in self.element.iterchildren(f"{_SDL}cmt")]
        return [(anchor, key) for anchor, key in marks if key]

    def _stated(self, slot: Slot, attribute: str) -> str:
        definition = self._definitions.get(_number(slot.key))
        return "" if definition is None else definition.get(attribute, "")

    def _definition(self, slot: Slot) -> Element:
        if (number := _number(slot.key)) not in self._definitions:
            holder = self.element.find(f"{_SDL}seg-defs")
            if holder is None:
                holder = etree.SubElement(self.element, f"{_SDL}seg-defs")
            self._definitions[number] = etree.SubElement(holder, f"{_SDL}seg", id=number)
        return self._definitions[number]


def _number(key: str) -> str:
    """The halves of a split segment are "5 a" and "5 b", and a marker's `mid` cannot hold the space."""
    return key.replace("_x0020_", " ")
