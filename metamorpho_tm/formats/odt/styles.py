"""What a style does to text, and the language, which styles hold too."""

import re
from collections.abc import Iterator, Mapping

from lxml import etree

from metamorpho_tm.formats.odt.names import FO, OFFICE, STYLE, TEXT
from metamorpho_tm.formats.office.package import office_language, script_of
from metamorpho_tm.formats.xml_text import Element

Properties = Mapping[str, str]
"""By local name."""

NAMED = "style"
"""The property that holds the name of a character style. It matters even where it does not show."""

_UNSEEN = re.compile("language|country|rsid|^script")
_PLAIN = {
    "font-weight": "normal",
    "font-style": "normal",
    "font-variant": "normal",
    "text-transform": "none",
    "text-underline-style": "none",
    "text-line-through-style": "none",
    "text-position": "0% 100%",
    "letter-spacing": "normal",
    "background-color": "transparent",
    "display": "true",
}
_MOST_ANCESTORS = 32
_ASIAN_SCRIPTS = frozenset("Hans Hant Jpan Kore".split())
_COMPLEX_SCRIPTS = frozenset(
    "Arab Beng Deva Gujr Guru Hebr Khmr Knda Laoo Mlym Mymr Orya Sinh Syrc Taml Telu Thaa Thai Tibt".split()
)


class Styles:
    def __init__(self, part: Element, common: Element | None) -> None:
        """Each part has automatic styles of its own, over the `common` ones of styles.xml."""
        shared = [] if common is None else common.findall(f"{OFFICE}styles/*")
        self._automatic = {_key(style): style for style in part.iterfind(f"{OFFICE}automatic-styles/{STYLE}style")}
        self._named = {
            _key(style): style for style in shared if style.tag in (f"{STYLE}style", f"{STYLE}default-style")
        }
        self._known: dict[tuple[str, str], Properties] = {}

    def of_paragraph(self, paragraph: Element) -> Properties:
        return self._resolved("paragraph", paragraph.get(f"{TEXT}style-name", ""))

    def of_span(self, span: Element) -> Properties:
        classes = span.get(f"{TEXT}class-names")
        properties = self._resolved("text", span.get(f"{TEXT}style-name", ""))
        return {**properties, "classes": classes} if classes else properties

    def _resolved(self, family: str, name: str) -> Properties:
        if (family, name) not in self._known:
            properties = dict(_PLAIN) if family == "paragraph" else {}
            default = [self._named[family, ""]] if family == "paragraph" and (family, "") in self._named else []
            for style in (*default, *reversed(list(self._lineage(family, name)))):
                for settings in style.iterfind(f"{STYLE}text-properties"):
                    local = ((key.rpartition("}")[2], value) for key, value in settings.items())
                    properties.update((key, value) for key, value in local if not _UNSEEN.search(key))
                own = style.get(f"{STYLE}name", "")
                # Word gives every run this style, which does nothing.
                if family == "text" and style is self._named.get((family, own)) and own != "DefaultParagraphFont":
                    properties[NAMED] = own
            self._known[family, name] = properties
        return self._known[family, name]

    def _lineage(self, family: str, name: str) -> Iterator[Element]:
        style = self._automatic.get((family, name), self._named.get((family, name)) if name else None)
        for _ in range(_MOST_ANCESTORS):
            if style is None:
                return
            yield style
            parent = style.get(f"{STYLE}parent-style-name")
            style = self._named.get((family, parent)) if parent else None


def emphasis(properties: Properties) -> int:
    """How many of them make text stand out."""
    return sum(properties.get(name, plain) != plain for name, plain in _PLAIN.items())


def set_language(part: Element, code: str) -> None:
    """In the default style, and in each that names a language. What is marked as no language, such as code, stays."""
    language, *rest = office_language(code).split("-")
    script = script_of(code)
    kind = "-asian" if script in _ASIAN_SCRIPTS else "-complex" if script in _COMPLEX_SCRIPTS else ""
    prefix = STYLE if kind else FO
    values = {
        f"{prefix}language{kind}": language,
        f"{prefix}country{kind}": next((each for each in rest if len(each) == 2), "none"),
        f"{prefix}script{kind}": next((each for each in rest if len(each) == 4), ""),
        f"{STYLE}rfc-language-tag{kind}": "",
    }
    default = _default_properties(part)
    for properties in part.iter(f"{STYLE}text-properties"):
        if properties is default or properties.get(f"{prefix}language{kind}", "none") not in ("none", "zxx"):
            for name, value in values.items():
                if value:
                    properties.set(name, value)
                else:
                    properties.attrib.pop(name, "")


def _default_properties(part: Element) -> Element | None:
    styles = part.find(f"{OFFICE}styles")
    if styles is None:
        return None
    default = styles.find(f"{STYLE}default-style[@{STYLE}family='paragraph']")
    if default is None:
        default = etree.SubElement(styles, f"{STYLE}default-style", {f"{STYLE}family": "paragraph"})
    properties = default.find(f"{STYLE}text-properties")
    return etree.SubElement(default, f"{STYLE}text-properties") if properties is None else properties


def _key(style: Element) -> tuple[str, str]:
    return style.get(f"{STYLE}family", ""), style.get(f"{STYLE}name", "")
