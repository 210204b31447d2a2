"""Content controls that show text which is kept elsewhere. Word reads it from there again, over any translation."""

import re
from collections.abc import Iterable
from functools import cached_property

from metamorpho_tm.formats.office.docx.markup import child, descendants, is_on, kind, value
from metamorpho_tm.formats.office.package import Package
from metamorpho_tm.formats.parts import Edits
from metamorpho_tm.formats.xml_text import Element, attributes_of
from metamorpho_tm.formats.xml_tree import remove

_PROPERTY_STORES = {
    "{6C3C8BC8-F283-45AE-878A-BAB7291924A1}": ("core-properties",),
    "{6668398D-A668-4E3E-A5EB-62B293D839F1}": ("extended-properties", "extendedProperties"),
}
_PREFIX = re.compile(r"xmlns:([\w.-]+)=['\"]([^'\"]*)")
_STEP = re.compile(r"(?:([\w.-]+):)?([\w.-]+)(?:\[([1-9][0-9]{0,5})\])?")
# What these store is a date, a choice or a structure, and not the text that they show.
_NOT_TEXT = frozenset("date dropDownList picture :checkbox :repeatingSection".split())
_SHOWN = {"br": "\n", "cr": "\n", "tab": "\t", "noBreakHyphen": "\u2011"}


class Controls:
    """For one rendering."""

    def __init__(self, package: Package, main: str, edits: Edits) -> None:
        self._package, self._main, self._edits = package, main, edits

    def keep_in_step(self, controls: Iterable[Element]) -> None:
        """`controls` are the original `w:sdt` elements, whose paragraphs have been written."""
        bound: dict[tuple[str, Element | None], list[Element]] = {}
        for control in controls:
            properties = child(control, "sdtPr")
            if properties is None:
                continue
            binding = properties.find("{*}dataBinding")
            if is_on(child(properties, "showingPlcHdr")):
                self._write_prompt(control, value(child(properties, "placeholder", "docPart")))
            elif binding is not None and not _holds_a_value(properties, _text(control)):
                bound.setdefault((attributes_of(binding).get("xpath", ""), self._stored(binding)), []).append(control)
        for (_, stored), alike in bound.items():
            self._write_stored(stored, alike)

    def _write_stored(self, stored: Element | None, controls: list[Element]) -> None:
        """Where one stored text cannot serve all its controls, the translated ones stop reading it."""
        texts = {control: _text(self._edits.twin(control)) for control in controls}
        changed = [control for control, text in texts.items() if text != _text(control)]
        plain = all(child(each, "sdtPr", "text") is not None for each in controls)
        if changed and stored is not None and not len(stored) and plain and len(set(texts.values())) == 1:
            self._edits.twin(stored).text = texts[changed[0]]
            return
        for control in changed:
            remove(self._edits.twin(control).find("{*}sdtPr/{*}dataBinding"))

    def _write_prompt(self, control: Element, name: str) -> None:
        """An empty control shows a building block, such as "Click here to enter a title"."""
        prompt, text = self._prompts.get(name), _text(self._edits.twin(control))
        if prompt is not None and text != _text(control) == _text(prompt) and not {"\n", "\t"} & set(_text(prompt)):
            for place, element in enumerate(descendants(prompt, "t")):
                self._edits.twin(element).text = "" if place else text
                self._edits.twin(element).set("{http://www.w3.org/XML/1998/namespace}space", "preserve")

    @cached_property
    def _prompts(self) -> dict[str, Element]:
        roots = map(self._edits.parts.root, self._package.related(self._main, "glossaryDocument"))
        blocks = (block for root in roots for block in descendants(root, "docPart"))
        bodies = ((value(child(block, "docPartPr", "name")), child(block, "docPartBody")) for block in blocks)
        return {name: body for name, body in bodies if body is not None}

    @cached_property
    def _stores(self) -> dict[str, str]:
        """The parts by the ids that bindings use."""
        stores = {key: part for key, kinds in _PROPERTY_STORES.items() for part in self._package.related("", *kinds)}
        for part in self._package.related(self._main, "customXml"):
            for description in self._package.related(part, "customXmlProps"):
                stores[attributes_of(self._edits.parts.root(description)).get("itemID", "").upper()] = part
        return stores

    def _stored(self, binding: Element) -> Element | None:
        """Follows the plain paths that Word writes. A file's XPath is never run, as it could take for ever."""
        settings = attributes_of(binding)
        part = self._stores.get(settings.get("storeItemID", "").upper())
        namespaces = dict(_PREFIX.findall(settings.get("prefixMappings", "")))
        candidates, found = [] if part is None else [self._edits.parts.root(part)], None
        for step in map(_STEP.fullmatch, settings.get("xpath", "").removeprefix("/").split("/")):
            if step is None:
                return None
            tag = f"{{{namespaces.get(step[1])}}}{step[2]}" if step[1] else step[2]
            alike = [each for each in candidates if each.tag == tag][int(step[3] or 1) - 1 :]
            if not alike:
                return None
            found, candidates = alike[0], list(alike[0])
        return found


def _holds_a_value(properties: Element, text: str) -> bool:
    choices = {value(item, "displayText") or value(item, "value") for item in descendants(properties, "listItem")}
    return text in choices or any(kind(each) in _NOT_TEXT for each in properties)


def _text(holder: Element) -> str:
    lines = descendants(holder, "p") or [holder]
    pieces = ((each for run in descendants(line, "r") for each in run) for line in lines)
    return "\n".join(
        "".join(each.text or "" if kind(each) == "t" else _SHOWN.get(kind(each), "") for each in line)
        for line in pieces
    )
