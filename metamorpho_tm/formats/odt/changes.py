"""Tracked changes. They are read as accepted, and a translated paragraph has them accepted."""

from collections.abc import Iterator

from metamorpho_tm.formats.odt.names import TEXT
from metamorpho_tm.formats.parts import Edits
from metamorpho_tm.formats.xml_text import Element

CHANGE_MARKS = (f"{TEXT}change", f"{TEXT}change-start", f"{TEXT}change-end")


class Changes:
    """Those of one part. Deleted text is mostly kept apart, but it may also stay in its place between two marks."""

    def __init__(self, part: Element) -> None:
        self._part = part
        self.regions = {
            region.get(f"{TEXT}id") or region.get("{http://www.w3.org/XML/1998/namespace}id", ""): region
            for region in part.iter(f"{TEXT}changed-region")
        }
        self.deleted = set(self._within_deletions()) if self.regions else set()
        """The paragraphs that begin with deleted text, and the marks that it follows."""

    def _within_deletions(self) -> Iterator[Element]:
        ending = {change_id(mark) for mark in self._part.iter(f"{TEXT}change-end") if self.is_deletion(mark)}
        begun: set[str] = set()
        for element in self._part.iter(f"{TEXT}p", f"{TEXT}h", *CHANGE_MARKS):
            if element.tag == f"{TEXT}change-end":
                begun.discard(change_id(element))
                ending.discard(change_id(element))
            elif element.tag == f"{TEXT}change-start" and change_id(element) in ending:
                begun.add(change_id(element))
            if begun:
                yield element

    def is_deletion(self, mark: Element) -> bool:
        """Whether the mark is an end of deleted text that is still in its place."""
        region = self.regions.get(change_id(mark))
        return mark.tag != f"{TEXT}change" and region is not None and region.find(f"{TEXT}deletion") is not None

    def accept(self, edits: Edits, accepted: list[str]) -> None:
        """Removes what is left of changes whose marks have gone from a paragraph."""
        gone = set(accepted)
        marks = [mark for mark in edits.twin(self._part).iter(*CHANGE_MARKS) if change_id(mark) in gone]
        for element in (*marks, *(edits.twin(self.regions[each]) for each in gone & self.regions.keys())):
            parent, previous = element.getparent(), element.getprevious()
            if parent is not None:
                if previous is None:
                    parent.text = (parent.text or "") + (element.tail or "")
                else:
                    previous.tail = (previous.tail or "") + (element.tail or "")
                parent.remove(element)


def change_id(mark: Element) -> str:
    return mark.get(f"{TEXT}change-id", "")
