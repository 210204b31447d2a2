"""WordprocessingML elements by name, in either of its namespaces, and the order that Word insists on."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from metamorpho_tm.formats.xml_text import Element

NAMESPACES = (
    "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "http://purl.oclc.org/ooxml/wordprocessingml/main",
)
RANGE_ENDS = {"bookmarkEnd": "bookmarkStart", "commentRangeEnd": "commentRangeStart", "permEnd": "permStart"}
RANGE_MARKS = frozenset([*RANGE_ENDS, *RANGE_ENDS.values()])
PROPERTIES = frozenset(["pPr", "smartTagPr", "customXmlPr", "fldData"])
"""The children of a paragraph, or of an element in it, that are not its content."""

_SEQUENCES = {
    "rPr": """rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint noProof snapToGrid
        vanish webHidden color spacing w kern position sz szCs highlight u effect bdr shd fitText vertAlign rtl cs em
        lang eastAsianLayout specVanish oMath :glow :shadow :reflection :textOutline :textFill :scene3d :props3d
        :ligatures :numForm :numSpacing :stylisticSets :cntxtAlts""",
    "pPr": """pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr shd tabs
        suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN bidi adjustRightInd
        snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc textDirection textAlignment
        textboxTightWrap outlineLvl divId cnfStyle rPr sectPr""",
    "tblPr": "tblStyle tblpPr tblOverlap bidiVisual",
    "p": "pPr",
    "styles": "docDefaults",
    "docDefaults": "rPrDefault",
    "rPrDefault": "rPr",
}
_RANKS = {parent: {name: rank for rank, name in enumerate(names.split())} for parent, names in _SEQUENCES.items()}


def kind(element: Element) -> str:
    """`p` for `w:p`. An element of any other namespace has a colon before its name, as in `:AlternateContent`."""
    tag: Any = element.tag
    return _kind(tag)


@lru_cache(maxsize=4096)
def _kind(tag: object) -> str:
    if not isinstance(tag, str):
        return ":"
    namespace, _, name = tag.rpartition("}")
    return name if namespace[1:] in NAMESPACES else f":{name}"


def named(beside: Element, name: str) -> str:
    """The full name of an element or an attribute in the namespace of `beside`."""
    tag = str(beside.tag)
    return tag[: tag.find("}") + 1] + name


def value(element: Element | None, attribute: str = "val") -> str:
    return "" if element is None else element.get(named(element, attribute), "")


def child(element: Element | None, *path: str) -> Element | None:
    for name in path:
        element = None if element is None else next(element.iterchildren(named(element, name)), None)
    return element


def descendants(element: Element, *names: str) -> list[Element]:
    """A list, so that the tree may be changed meanwhile."""
    return list(element.iter(*(named(element, name) for name in names)))


def is_on(switch: Element | None) -> bool:
    return switch is not None and value(switch) not in ("0", "false", "off")


def in_order(parent: str, children: Iterable[Element]) -> list[Element]:
    ranks = _RANKS[parent]
    return sorted(children, key=lambda each: ranks.get(kind(each), len(ranks)))


def ensured(element: Element, *path: str) -> Element:
    """The descendant at this path. What is missing of it is made, each element where the schema wants it."""
    for name in path:
        found = child(element, name)
        if found is None:
            ranks = _RANKS[kind(element)]
            earlier = [each for each in element if ranks.get(kind(each), len(ranks)) < ranks[name]]
            found = element.makeelement(named(element, name))
            if earlier:
                earlier[-1].addnext(found)
            else:
                element.insert(0, found)
        element = found
    return element
