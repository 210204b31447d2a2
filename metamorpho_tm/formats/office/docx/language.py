"""Marks text with its language, and with the direction and the script that Word formats it by."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Self

from metamorpho_tm.formats.office.docx.looks import COMPLEX_TWINS
from metamorpho_tm.formats.office.docx.markup import child, descendants, ensured, named
from metamorpho_tm.formats.office.package import is_right_to_left, office_language, script_of
from metamorpho_tm.formats.xml_text import Element
from metamorpho_tm.formats.xml_tree import remove

EAST_ASIAN_SCRIPTS = frozenset("Hans Hant Jpan Kore".split())
_COMPLEX_SCRIPTS = frozenset("Beng Deva Gujr Guru Khmr Knda Laoo Mlym Mymr Orya Sinh Taml Telu Thai Tibt".split())

_RIGHT_TO_LEFT = "\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc"
_COMPLEX = "\u0900-\u109f\u1780-\u17ff"
_ALPHABETIC = "A-Za-z\xc0-\xd6\xd8-\xf6\xf8-\u058f"
_SPECIAL_STRETCH = re.compile(
    f"(?P<rtl>[{_RIGHT_TO_LEFT}](?:[^{_ALPHABETIC}{_COMPLEX}]*[{_RIGHT_TO_LEFT}])?)"
    f"|(?P<cs>[{_COMPLEX}](?:[^{_ALPHABETIC}{_RIGHT_TO_LEFT}]*[{_COMPLEX}])?)"
)
_ALPHABETIC_STRETCH = re.compile(f"[0-9]{{0,20}}[{_ALPHABETIC}](?:[^{_RIGHT_TO_LEFT}]*[{_ALPHABETIC}0-9])?")


@dataclass(frozen=True, slots=True)
class Language:
    name: str
    right_to_left: bool
    slot: str
    """The attribute of `w:lang` that Word reads for text in its script."""

    @classmethod
    def of(cls, code: str) -> Self:
        script, right_to_left = script_of(code), is_right_to_left(code)
        complex_script = right_to_left or script in _COMPLEX_SCRIPTS
        slot = "bidi" if complex_script else "eastAsia" if script in EAST_ASIAN_SCRIPTS else "val"
        return cls(office_language(code), right_to_left, slot)

    def mark(self, properties: Element) -> None:
        language = ensured(properties, "lang")
        for attribute in dict.fromkeys(("val", self.slot)):
            language.set(named(language, attribute), self.name)

    def mark_styles(self, styles: Element, source: "Language") -> None:
        """So that what the client types into the translation is in its language too."""
        ensured(styles, "docDefaults", "rPrDefault", "rPr", "lang")
        for properties in descendants(styles, "rPr"):
            if child(properties, "lang") is not None:
                self.mark(properties)
            if self.slot == "bidi" != source.slot:
                _format_complex_alike(properties)
            if source.right_to_left and not self.right_to_left:
                remove(child(properties, "rtl"))


def stretches(text: str, right_to_left: bool) -> Iterator[tuple[str, str]]:
    """The text in pieces, each with the property that its run needs: `rtl`, `cs` or none.

    Word goes by these, not by the letters. Spaces and stops between two scripts follow the paragraph's direction.
    """
    usual, end = "rtl" if right_to_left else "", 0
    for found in (_ALPHABETIC_STRETCH if right_to_left else _SPECIAL_STRETCH).finditer(text):
        if found.start() > end:
            yield text[end : found.start()], usual
        yield found[0], found.lastgroup or ""
        end = found.end()
    if end < len(text):
        yield text[end:], usual


def mark_script(properties: Element, switch: str) -> None:
    """`switch` is one that `stretches` gives."""
    remove(child(properties, "rtl"))
    remove(child(properties, "cs"))
    if switch:
        ensured(properties, switch)
        _format_complex_alike(properties)


def set_direction(paragraph: Element, right_to_left: bool) -> None:
    """Word mirrors the alignment and the indents of such a paragraph itself."""
    switch = ensured(paragraph, "pPr", "bidi")
    switch.attrib.clear()
    if not right_to_left:
        switch.set(named(switch, "val"), "0")


def set_column_order(table: Element, right_to_left: bool) -> None:
    if (properties := child(table, "tblPr")) is not None:
        remove(child(properties, "bidiVisual"))
        if right_to_left:
            ensured(properties, "bidiVisual")


def _format_complex_alike(properties: Element) -> None:
    for plain, twin in COMPLEX_TWINS.items():
        remove(child(properties, twin))
        if (model := child(properties, plain)) is not None:
            ensured(properties, twin).attrib.update(dict(model.items()))
