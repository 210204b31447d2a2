"""The package of an Office file: its parts, found by relationship and never by their usual names.

Strict OOXML has the same elements as transitional OOXML in other namespaces. Match elements by `{*}name`, or by the
namespace of their part's root.
"""

import posixpath
from dataclasses import dataclass
from urllib.parse import unquote

from babel.core import get_global

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.archive import Archive
from metamorpho_tm.formats.xml_text import Element, local_name
from metamorpho_tm.formats.xml_tree import XmlFile
from metamorpho_tm.text.language_codes import normalize, primary

_RELATIONSHIP_NAMESPACES = (
    "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
    "http://purl.oclc.org/ooxml/officeDocument/relationships",
)
_KINDS = {
    "document": ("a Word document", ".docx"),
    "workbook": ("an Excel workbook", ".xlsx"),
    "presentation": ("a PowerPoint presentation", ".pptx"),
}
_RIGHT_TO_LEFT_SCRIPTS = frozenset("Adlm Arab Hebr Mand Nkoo Rohg Samr Syrc Thaa".split())


@dataclass(frozen=True, slots=True)
class Relationship:
    id: str
    kind: str
    """The last word of its type, such as `header` or `slide`, which strict and transitional files share."""
    part: str


class Package(Archive):
    def main_part(self, root: str) -> tuple[str, XmlFile]:
        """Its name and its XML. `root` is the element that is expected: document, workbook or presentation."""
        wanted = _KINDS[root][0]
        part = next((each.part for each in self._declared("") if each.kind == "officeDocument"), None)
        if part is None:
            other = "an OpenDocument file" if "mimetype" in self else "a ZIP archive with no Office document in it"
            raise MetaMorphoError(f"{self.name} is not {wanted}: it is {other}.")
        if part.lower().endswith(".bin"):
            raise MetaMorphoError(f"{self.name} is a binary Excel workbook (.xlsb). Save it as .xlsx.")
        file = self.xml(part)
        found = local_name(file.root)
        if found == root:
            return part, file
        if found in _KINDS:
            kind, suffix = _KINDS[found]
            raise MetaMorphoError(f"{self.name} is not {wanted}: it is {kind}. Rename it to end in {suffix}.")
        raise MetaMorphoError(f"{self.name} is not {wanted}: {part} begins with <{found}>.")

    def relationships(self, part: str) -> dict[str, Relationship]:
        """By id, in the file's order, without those that lead out of the package or nowhere. "" is the package."""
        return {each.id: each for each in self._declared(part) if each.part in self}

    def related(self, part: str, *kinds: str) -> list[str]:
        """The parts that `part` refers to in one of these ways, each once."""
        return list(dict.fromkeys(each.part for each in self.relationships(part).values() if each.kind in kinds))

    def _declared(self, part: str) -> list[Relationship]:
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        if listing not in self:
            return []
        found = []
        for entry in self.xml(listing).root.iter("{*}Relationship"):
            if entry.get("TargetMode") != "External":
                target = entry.get("Target", "").replace("\\", "/")
                path = posixpath.normpath(posixpath.join("/", folder, target)).lstrip("/")
                kind = entry.get("Type", "").rpartition("/")[2]
                found.append(Relationship(entry.get("Id", ""), kind, path if path in self else unquote(path)))
        return found


def relationship_id(element: Element, attribute: str = "id") -> str:
    """The value of `r:id`, or of another attribute in that namespace; "" if there is none."""
    return next(filter(None, (element.get(f"{{{space}}}{attribute}") for space in _RELATIONSHIP_NAMESPACES)), "")


def office_language(code: str) -> str:
    """With the region that Office needs to find its proofing tools: `hu` is `hu-HU`."""
    language, *rest = normalize(code).split("-")
    script, region = _script_and_region(code)
    if language == "zh":
        return f"zh-{region}"
    # Office knows the languages that have several alphabets only by names that say which.
    named = language in ("az", "bs", "sr", "uz") or script in rest
    return "-".join(filter(None, (language, script if named else "", region)))


def script_of(code: str) -> str:
    """The ISO 15924 code of the script that the language is written in, such as `Latn`; "" if it is unknown."""
    return _script_and_region(code)[0]


def is_right_to_left(code: str) -> bool:
    return script_of(code) in _RIGHT_TO_LEFT_SCRIPTS


def _script_and_region(code: str) -> tuple[str, str]:
    rest = normalize(code).split("-")[1:3]
    script = next((part for part in rest if len(part) == 4 and part.isalpha()), "")
    region = next((part for part in rest if len(part) == 2 or (len(part) == 3 and part.isdigit())), "")
    likely, language = get_global("likely_subtags"), primary(code)
    usual = str(likely.get(f"{language}_{script or region}") or likely.get(language) or "__").split("_")
    return script or usual[1], region or usual[2]
