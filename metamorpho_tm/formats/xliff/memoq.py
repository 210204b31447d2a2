"""memoQ's dialect: one segment a unit, with the status, the lock and the comments in its own namespace."""

from collections.abc import Mapping
from datetime import datetime
from itertools import count
from uuid import NAMESPACE_OID, uuid5

from lxml import etree

from metamorpho_tm.formats.document import SegmentStatus
from metamorpho_tm.formats.xliff.elements import descendants, drop
from metamorpho_tm.formats.xliff.inline import storable
from metamorpho_tm.formats.xliff.tokens import Markup, pairs, tokens
from metamorpho_tm.formats.xliff.unit import AUTHOR, Slot, with_texts
from metamorpho_tm.formats.xliff.version1 import TransUnit
from metamorpho_tm.formats.xml_text import Element, local_name

NAMESPACE = "MQXliff"
_MQ = f"{{{NAMESPACE}}}"
_SPELLINGS: dict[SegmentStatus, str] = {
    "new": "NotStarted",
    "draft": "PartiallyEdited",
    "translated": "ManuallyConfirmed",
    "reviewed": "Reviewer1Confirmed",
    "rejected": "Rejected",
}
_STATUSES: dict[str, SegmentStatus] = {spelling: status for status, spelling in _SPELLINGS.items()}
_STATUSES |= {"Proofread": "reviewed", "Reviewer2Confirmed": "reviewed"}


class MemoqUnit(TransUnit):
    # memoQ counts the codes of each side from 1, wherever the translator has moved them.
    firm_ids = False

    def __init__(self, element: Element, now: datetime) -> None:
        super().__init__(element)
        self._now = now

    def status(self, slot: Slot) -> SegmentStatus | None:
        spelling = self.element.get(f"{_MQ}status")
        return _STATUSES.get(spelling, "draft") if spelling else super().status(slot)

    def set_statuses(self, statuses: Mapping[Slot, SegmentStatus]) -> None:
        self.element.set(f"{_MQ}status", _SPELLINGS[min(statuses.values(), key=list(_SPELLINGS).index)])
        if self.target is not None and (self.target.get("state") or self.element.get("approved")):
            super().set_statuses(statuses)

    def locked(self, slot: Slot) -> bool:
        return self.element.get(f"{_MQ}locked") in ("locked", "true") or super().locked(slot)

    def set_locks(self, locks: Mapping[Slot, bool]) -> bool:
        if not super().set_locks(locks):
            return False
        if any(locks.values()):
            self.element.set(f"{_MQ}locked", "locked")
        else:
            drop(self.element, f"{_MQ}locked")
        return True

    def notes(self, slot: Slot) -> list[tuple[Element, str]]:
        comments = self.element.iterfind(f"{_MQ}comments/{_MQ}comment") if slot is self.slots[0] else ()
        return super().notes(slot) + with_texts([each for each in comments if each.get("deleted") != "true"])

    def add_note(self, slot: Slot, text: str) -> None:
        comments = self.element.find(f"{_MQ}comments")
        if comments is None:
            comments = etree.SubElement(self.element, f"{_MQ}comments")
        seed = f"{self.element.get(f'{_MQ}segmentguid')} {self.id_of(slot)} {len(comments)} {self._now}"
        attributes = {
            "id": str(uuid5(NAMESPACE_OID, seed)),
            "creatoruser": AUTHOR,
            "time": f"{self._now:%Y-%m-%dT%H:%M:%SZ}",
            "deleted": "false",
            "category": "0",
            "appliesto": "Row",
            "origin": "User",
        }
        etree.SubElement(comments, f"{_MQ}comment", attributes).text = storable(text)

    def remove_note(self, slot: Slot, note: Element) -> None:
        if local_name(note) == "comment":
            note.set("deleted", "true")
        else:
            super().remove_note(slot, note)

    def finish(self, edited: list[Slot]) -> None:
        """A code from the source may have the id of another that the target had."""
        super().finish(edited)
        assert self.target is not None
        used = {code.get("id") for code in descendants(self.target, "bpt", "ept", "ph", "it", "x")}
        fresh = (str(number) for number in count(1) if str(number) not in used)
        row, seen = tokens(self.target), set()
        ends = pairs(row)
        for place, token in enumerate(row):
            if not isinstance(token, Markup) or local_name(token.element) not in ("bpt", "ph", "it", "x"):
                continue
            if (old := token.element.get("id")) and old in seen:
                token.element.set("id", new := next(fresh))
                if place in ends and isinstance(end := row[ends[place]], Markup) and end.element.get("id") == old:
                    end.element.set("id", new)
            seen.add(old)
