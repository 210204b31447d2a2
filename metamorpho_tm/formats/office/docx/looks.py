"""How a run looks once its styles are applied, so that runs which differ only in their markup count as alike."""

from collections.abc import Hashable, Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass

from lxml import etree

from metamorpho_tm.formats.office.docx.markup import child, descendants, is_on, kind, named, value
from metamorpho_tm.formats.xml_text import Element, attributes_of

Properties = Mapping[str, Element]
"""The children of a `w:rPr`, by kind."""
Traits = dict[str, str]
"""What a reader can see of them. "" is a trait that is switched off."""

COMPLEX_TWINS = {"b": "bCs", "i": "iCs", "sz": "szCs"}
"""Word formats Arabic, Hebrew, Thai and Indic text by the second of each."""

_TOGGLES = frozenset("b i caps smallCaps strike outline shadow emboss imprint vanish".split())
_SWITCHES = _TOGGLES | {"dstrike", "webHidden", "specVanish", "oMath"}
_UNSEEN = frozenset(": rStyle bCs iCs szCs lang noProof rtl cs kern snapToGrid :ligatures :cntxtAlts".split())
_SEEN_ON_SPACES = ("u", "strike", "dstrike", "highlight", "shd", "bdr", "vanish")
_NO_EMPHASIS = ("font", "eastAsia", "sz")
_PLAIN_VALUES = ("", "none", "nil", "auto", "baseline", "0", "000000")
# Converters from PDF fit each line by stretching its letters a little, run by run.
_UNNOTICED = {"spacing": range(-10, 11), "w": range(95, 106)}


@dataclass(frozen=True, slots=True, eq=False)
class Look:
    properties: Properties
    traits: Traits
    emphasis: int
    """How far it stands out from its paragraph's style."""

    @property
    def hidden(self) -> bool:
        return "vanish" in self.traits

    def against(self, other: "Look") -> frozenset[tuple[str, str]]:
        """The traits in which it differs."""
        if self is other:
            return frozenset()
        lacking = ((name, "") for name in other.traits if name not in self.traits)
        return frozenset([*(self.traits.items() - other.traits.items()), *lacking])

    def same_on_spaces(self, other: "Look") -> bool:
        return all(self.traits.get(name) == other.traits.get(name) for name in _SEEN_ON_SPACES)


@dataclass(frozen=True, slots=True)
class Setting:
    """The styles that a paragraph's runs inherit from."""

    paragraph_style: str = ""
    table_style: str = ""


class Styles:
    def __init__(self, styles: Element | None, theme: Element | None, east_asian: bool) -> None:
        every = [] if styles is None else descendants(styles, "style")
        self._styles = {value(style, "styleId"): style for style in every}
        usual = (style for style in every if value(style, "default") in ("1", "true", "on"))
        self._usual = next((value(style, "styleId") for style in usual if value(style, "type") == "paragraph"), "")
        self._defaults = child(styles, "docDefaults")
        self._fonts = {"font": "ascii", "eastAsia": "eastAsia"} if east_asian else {"font": "ascii"}
        self._theme_fonts = {
            size + script: face.get("typeface", "")
            for size in ("major", "minor")
            for face in ([] if theme is None else theme.iterfind(f".//{{*}}{size}Font/{{*}}latin"))
            for script in ("HAnsi", "Ascii")
        }
        self._looks: dict[Hashable, Look] = {}
        self._resolved: dict[str, Traits] = {}

    def look(self, properties: Element | None, setting: Setting) -> Look:
        key = (setting, *(() if properties is None else map(signature, properties)))
        if key not in self._looks:
            self._looks[key] = self._look(properties, setting)
        return self._looks[key]

    def paragraph_property(self, paragraph: Element, *path: str) -> Element | None:
        """Its own, or the one that it inherits."""
        style = value(child(paragraph, "pPr", "pStyle"))
        owners = (paragraph, *self._lineage(style or self._usual), child(self._defaults, "pPrDefault"))
        return next((found for owner in owners if (found := child(owner, "pPr", *path)) is not None), None)

    def _look(self, element: Element | None, setting: Setting) -> Look:
        properties = {} if element is None else {kind(each): each for each in element if kind(each) != ":"}
        if is_on(properties.get("rtl")) or is_on(properties.get("cs")):
            for plain, twin in COMPLEX_TWINS.items():
                if twin in properties:
                    properties[plain] = deepcopy(properties[twin])
                    properties[plain].tag = named(properties[twin], plain)
        of_paragraph = self._of_style(setting.paragraph_style or self._usual)
        inherited = self._traits(child(self._defaults, "rPrDefault")) | self._of_style(setting.table_style)
        inherited |= of_paragraph
        style = value(properties.get("rStyle"))
        traits = inherited | (self._of_style(style) if style in self._styles else {"rStyle": style})
        # A character style reverses these where the paragraph's style has them too.
        traits |= {name: "" for name in _TOGGLES if of_paragraph.get(name) and self._of_style(style).get(name)}
        for each in properties.values():
            traits.update(self._seen(each))
        changed = [name for name, trait in traits.items() if trait != inherited.get(name, "")]
        emphasis = sum(name not in _NO_EMPHASIS for name in changed) + 100 * bool(traits.get("vanish"))
        return Look(properties, {name: trait for name, trait in traits.items() if trait}, emphasis)

    def _of_style(self, name: str) -> Traits:
        if name not in self._resolved:
            traits: Traits = {}
            for style in reversed(list(self._lineage(name))):
                traits |= self._traits(style)
                # These hold in some cells of a table only, so a run that sets one may differ from one that does not.
                for region in descendants(style, "tblStylePr"):
                    traits |= {trait: "in some cells" for trait in self._traits(region) if trait != "vanish"}
            self._resolved[name] = traits
        return self._resolved[name]

    def _lineage(self, name: str) -> Iterator[Element]:
        """The style, and then those that it is based on."""
        met = set()
        while name in self._styles and name not in met:
            met.add(name)
            yield self._styles[name]
            name = value(child(self._styles[name], "basedOn"))

    def _traits(self, owner: Element | None) -> Traits:
        properties = child(owner, "rPr")
        return {} if properties is None else dict(trait for each in properties for trait in self._seen(each))

    def _seen(self, element: Element) -> Iterator[tuple[str, str]]:
        name = kind(element)
        if name in _UNSEEN:
            return
        setting = value(element)
        if name == "rFonts":
            for trait, slot in self._fonts.items():
                themed = value(element, f"{slot}Theme")
                if font := self._theme_fonts.get(themed) or themed or value(element, slot):
                    yield trait, font
        elif name in _SWITCHES:
            yield name, "on" if is_on(element) else ""
        elif name == "shd":
            fill = value(element, "fill").upper()
            clear = setting in ("clear", "nil", "") and fill in ("", "AUTO", "FFFFFF")
            yield name, "" if clear else f"{setting} {fill}"
        elif name in _UNNOTICED:
            unnoticed = setting.removeprefix("-").isdecimal() and len(setting) < 9 and int(setting) in _UNNOTICED[name]
            yield name, "" if unnoticed else setting
        elif name in ("color", "u", "highlight", "vertAlign", "sz", "position", "em", "effect"):
            colour = value(element, "color").replace("auto", "").replace("000000", "")
            yield name, "" if setting in _PLAIN_VALUES else f"{setting} {colour}".strip().lower()
        elif name == "bdr" and setting in _PLAIN_VALUES:
            yield name, ""
        else:
            settings = (setting for each in element.iter(etree.Element) for setting in attributes_of(each).values())
            yield name, " ".join(sorted(settings)) or "on"


def signature(element: Element) -> Hashable:
    """Equal for equal elements."""
    return (str(element.tag), *element.items(), *map(signature, element))
