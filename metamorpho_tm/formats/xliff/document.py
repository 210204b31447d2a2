"""One XLIFF file of any version and dialect as a document."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import UTC, datetime

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Document, DocumentSegment, Rendered, SegmentStatus, Target
from metamorpho_tm.formats.xliff import memoq, trados
from metamorpho_tm.formats.xliff.elements import XML_LANG, children, descendants
from metamorpho_tm.formats.xliff.tokens import is_tracked
from metamorpho_tm.formats.xliff.unit import NoPlaceError, Slot, Unit
from metamorpho_tm.formats.xliff.version1 import TransUnit
from metamorpho_tm.formats.xliff.version2 import Unit2
from metamorpho_tm.formats.xml_text import ILLEGAL, Element, local_name, text_of
from metamorpho_tm.formats.xml_tree import parse_xml
from metamorpho_tm.text.language_codes import is_code, normalize, same_language

_NO_REFERENCE = re.compile("[\0\ufffe\uffff]")

_Changes = list[tuple[Slot, DocumentSegment, Target]]


class Xliff(Document):
    def __init__(self, name: str, data: bytes) -> None:
        self._name, self._data, self._xml = name, data, parse_xml(data, name)
        self._now = datetime.now(UTC).replace(microsecond=0)
        root = self._xml.root
        if local_name(root) != "xliff":
            raise MetaMorphoError(f"{name} is not an XLIFF file: it begins with <{local_name(root)}>, not <xliff>.")
        self._second_version = root.get("version", "").startswith("2") or "xliff:document:2" in str(root.tag)
        self._files = list(children(root, "file"))
        if not self._files:
            raise MetaMorphoError(f"{name} is damaged: its <xliff> holds no <file>.")
        self._unit_name = "unit" if self._second_version else "trans-unit"
        self._refuse_nested_units()
        if not self._second_version:
            # A file that has references to control characters comes from a tool that wants them back.
            self.unwritable = _NO_REFERENCE if self._xml.has_controls else ILLEGAL
        self._places: list[tuple[int, int]] = []
        self.segments, notices = self._read()
        sources, targets = self._languages("source"), self._languages("target")
        self.languages = next(iter(sources), None), next(iter(targets), None)
        for side, found in (("source", sources), ("target", targets)):
            if not all(same_language(found[0], other) for other in found):
                notices.append(f"Its sections have different {side} languages ({', '.join(found)}). All are shown.")
        self.notices = notices

    def render(self, targets: Sequence[Target | None], language: str | None) -> Rendered:
        wanted: dict[int, list[tuple[int, DocumentSegment, Target]]] = {}
        for (unit_number, slot_number), segment, target in zip(self._places, self.segments, targets, strict=True):
            if target and _differs(segment, target):
                wanted.setdefault(unit_number, []).append((slot_number, segment, target))
        if not wanted:
            return Rendered(self._data)
        xml = self._xml.copy()
        notices = self._set_language(xml.root, language)
        for number, (_, unit) in enumerate(self._units(xml.root)):
            if number in wanted:
                changes = [(unit.slots[place], segment, target) for place, segment, target in wanted[number]]
                notices += self._patch(unit, changes)
        return Rendered(xml.serialize(), tuple(notices))

    def _refuse_nested_units(self) -> None:
        """Patching the outer one would move the inner."""
        name = self._unit_name
        units = (unit for file in self._files for unit in descendants(file, name))
        if nested := [inner for unit in units for inner in descendants(unit, name)[:1]]:
            raise MetaMorphoError(
                f"{self._name}, line {nested[0].sourceline}: the file is damaged: a <{name}> stands inside another."
            )

    def _units(self, root: Element) -> Iterator[tuple[int, Unit]]:
        """Each with the number of its <file>."""
        is_trados, is_memoq = _is_trados(root), _is_memoq(root)
        comments = trados.TradosComments(root, self._now)
        for number, file in enumerate(children(root, "file"), 1):
            elements = descendants(file, self._unit_name)
            units: Iterator[Unit | None]
            if self._second_version:
                units = map(Unit2, elements)
            elif is_trados:
                units = map(trados.TradosFile(file, comments).unit, elements)
            elif is_memoq:
                units = (memoq.MemoqUnit(element, self._now) for element in elements)
            else:
                units = map(TransUnit, elements)
            yield from ((number, unit) for unit in units if unit)

    def _read(self) -> tuple[list[DocumentSegment], list[str]]:
        segments, unstated, seen = list[DocumentSegment](), [], Counter[str]()
        tracked, with_subflows = [], []
        for unit_number, (file_number, unit) in enumerate(self._units(self._xml.root)):
            for slot_number, slot in enumerate(unit.slots):
                pair, locked, stated = unit.pair(slot), unit.locked(slot), unit.status(slot)
                source, target = pair.source.segment, pair.translation
                if not (source.text.strip() or (source.tags and not locked) or (target and target.text.strip())):
                    continue
                key = unit.id_of(slot) if len(self._files) == 1 else f"{file_number}:{unit.id_of(slot)}"
                key = _unique(key, seen)
                if target and not stated:
                    unstated.append(len(segments))
                status: SegmentStatus = (stated or "translated") if target else "new"
                segments.append(DocumentSegment(key, source, target, status, locked, unit.comment(slot)))
                self._places.append((unit_number, slot_number))
                if any(is_tracked(mark) for side in (slot.source, slot.target) for mark in descendants(side, "mrk")):
                    tracked.append(key)
                if any(text_of(sub).strip() for sub in descendants(slot.source, "sub")):
                    with_subflows.append(key)
        # Many extractors fill every target with its source, and give it no state.
        if all(segments[place].target == segments[place].source for place in unstated):
            for place in unstated:
                segments[place] = replace(segments[place], status="new")
        remarks = {
            "Tracked changes are read as accepted, and an edit accepts them in the file": tracked,
            "Text inside a code (<sub>) is not offered for translation": with_subflows,
        }
        return segments, [f"{remark}: {_listed(keys)}." for remark, keys in remarks.items() if keys]

    def _patch(self, unit: Unit, changes: _Changes) -> list[str]:
        edited, statuses, locks = [], dict[Slot, SegmentStatus](), {}
        for slot, segment, target in changes:
            stated = unit.status(slot)
            try:
                if unit.write(slot, target):
                    edited.append(slot)
                    # A status that was only inferred must be stated now, and one that was ignored must be true.
                    if stated != _status(target) or segment.target is None:
                        statuses[slot] = _status(target)
                if target.comment is not None and target.comment != segment.comment:
                    unit.set_comment(slot, target.comment)
            except NoPlaceError as error:
                place = f"{self._name}, line {unit.element.sourceline}"
                raise MetaMorphoError(
                    f"{place}: segment {segment.id} cannot be written: {error}. Ask for the file to be saved again."
                ) from error
            if _status(target) != segment.status:
                statuses[slot] = _status(target)
            if target.locked is not None and target.locked != segment.locked:
                locks[slot] = target.locked
        if edited:
            unit.finish(edited)
        if statuses:
            unit.set_statuses(statuses)
        if locks and not unit.set_locks(locks):
            keys = [segment.id for slot, segment, _ in changes if slot in locks]
            return [f"This file has one lock for all the segments of a unit, so it stays as it was: {_listed(keys)}."]
        return []

    def _language_holders(self, root: Element, side: str) -> tuple[list[Element], str]:
        if self._second_version:
            return [root], "srcLang" if side == "source" else "trgLang"
        return list(children(root, "file")), f"{side}-language"

    def _languages(self, side: str) -> list[str]:
        holders, attribute = self._language_holders(self._xml.root, side)
        stated = [holder.get(attribute, "") for holder in holders]
        if not any(stated):
            texts = descendants(self._xml.root, side)
            stated = [
                text.get(XML_LANG, "") for text in texts if next(text.iterancestors("{*}alt-trans"), None) is None
            ]
        return list(dict.fromkeys(normalize(code) for code in dict.fromkeys(stated) if is_code(code)))

    def _set_language(self, root: Element, language: str | None) -> list[str]:
        holders, attribute = self._language_holders(root, "target")
        own = self.languages[1] if self.languages else None
        for holder in holders:
            if not holder.get(attribute, "").strip() and (code := own or language):
                holder.set(attribute, normalize(code))
        if own and language and not same_language(own, language):
            return [f"The file's target language is {own}, not {language}. It stays {own}."]
        if self._second_version and not root.get(attribute):
            return ["The file names no target language, which XLIFF 2 requires once it has translations."]
        return []


def _is_memoq(root: Element) -> bool:
    """To declare its namespace is not enough: such a file may pass the strict schema, and must still do so."""
    return bool(root.xpath("boolean(//mq:*) or boolean(//@mq:*)", namespaces={"mq": memoq.NAMESPACE}))


def _is_trados(root: Element) -> bool:
    """Other tools borrow a few of its attributes for files that have the standard's states."""
    if root.get(f"{{{trados.NAMESPACE}}}version"):
        return True
    return next(root.iter(f"{{{trados.NAMESPACE}}}*"), None) is not None


def _status(target: Target) -> SegmentStatus:
    return target.status if target.segment.text or target.segment.tags else "new"


def _differs(segment: DocumentSegment, target: Target) -> bool:
    text = target.segment if target.segment.text or target.segment.tags else None
    return (
        (text, _status(target)) != (segment.target, segment.status)
        or target.locked not in (None, segment.locked)
        or target.comment not in (None, segment.comment)
    )


def _unique(key: str, seen: Counter[str]) -> str:
    seen[key] += 1
    return key if seen[key] == 1 else _unique(f"{key}~{seen[key]}", seen)


def _listed(keys: list[str]) -> str:
    more = f" and {len(keys) - 5:,} more" if len(keys) > 5 else ""
    return f"segment{'s' * (len(keys) > 1)} {', '.join(keys[:5])}{more}"
