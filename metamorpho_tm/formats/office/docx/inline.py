"""Reads the content of a paragraph as text, things to keep as they are, and groups such as links and fields."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from metamorpho_tm.formats.office.docx.looks import Look, Setting, Styles
from metamorpho_tm.formats.office.docx.markup import PROPERTIES, child, kind, value
from metamorpho_tm.formats.paragraphs import Role
from metamorpho_tm.formats.xml_text import Element, restored

CHARACTERS = {"noBreakHyphen": "\u2011", "softHyphen": "\xad"}

_WRAPPERS = frozenset("hyperlink smartTag customXml sdt fldSimple dir bdo".split())
# Word works these out again when it opens the file.
_DISPOSABLE = frozenset(["rPr", "proofErr", "lastRenderedPageBreak"])
_BREAKS = frozenset(["tab", "ptab", "br", "cr"])
_SHOWN = frozenset("t sym pgNum object :oMath :oMathPara noBreakHyphen".split())
_HOLDERS = frozenset("drawing pict object fldChar :AlternateContent".split())
# Word leaves these wherever someone last typed or copied, often in the middle of a word.
_STRAY_BOOKMARK = re.compile(r"_GoBack|_Hl[kt]\d+|OLE_LINK\d+")
_COMPUTED_FIELDS = frozenset(
    """= ADVANCE AUTONUM AUTONUMLGL AUTONUMOUT BARCODE CREATEDATE DATE DISPLAYBARCODE EDITTIME EMBED EQ FILENAME
    FILESIZE LISTNUM MERGEFIELD MERGEREC MERGESEQ NOTEREF NUMCHARS NUMPAGES NUMWORDS PAGE PAGEREF PRINTDATE REVNUM
    SAVEDATE SECTION SECTIONPAGES SEQ SYMBOL TEMPLATE TIME""".split()
)
_DEEPEST_FIELD = 20  # As in Word.
_FIELD_NAME = re.compile(r"\s*(=|\w*)")


@dataclass(frozen=True, slots=True)
class Atom:
    """An element of the original, which moves to its place in the translation."""

    element: Element
    run: Element | None = None
    """The run that it was in, if it has to be in one."""


@dataclass(slots=True)
class Text:
    text: str
    look: Look
    atoms: tuple[Atom, ...]


@dataclass(frozen=True, slots=True)
class Kept:
    atoms: tuple[Atom, ...]
    role: Role
    native: str
    half_field: bool = False
    """Whether it begins or ends a field whose other end is elsewhere."""


@dataclass(frozen=True, slots=True)
class Shell:
    """What encloses a group: the atoms before and after it, and the element that it goes into, if any."""

    head: tuple[Atom, ...]
    inside: Element | None = None
    tail: tuple[Atom, ...] = ()


@dataclass(frozen=True, slots=True)
class Group:
    shell: Shell
    nodes: "list[Node]"
    native: str

    @property
    def atoms(self) -> tuple[Atom, ...]:
        content = _atoms(self.nodes) if self.shell.inside is None else ()
        return (*self.shell.head, *content, *self.shell.tail)


Node = Text | Kept | Group


@dataclass(slots=True)
class _Field:
    nodes: list[Node]
    start: int
    result: int | None = None
    instruction: str = ""
    whole: bool = True
    """Whether its result begins among the same nodes as its code."""


@dataclass
class InlineReader:
    """For one paragraph."""

    styles: Styles
    setting: Setting
    offer_hidden: bool
    stray_ids: set[str]
    """Of the stray bookmarks that began so far, in this paragraph or an earlier one."""
    strays: list[Element] = field(default_factory=list)
    embedded: list[Element] = field(default_factory=list)
    """The elements that may hold text of their own."""
    left_hidden: bool = False
    _fields: list[_Field] = field(default_factory=list)

    def read(self, container: Element) -> list[Node]:
        nodes: list[Node] = []
        for element in container:
            name = kind(element)
            if name == "r":
                self._run(element, nodes)
            elif name in _WRAPPERS:
                nodes.append(self._wrapper(element, name))
            elif self._is_stray(element, name):
                self.strays.append(element)
            elif name not in PROPERTIES and name not in _DISPOSABLE:
                nodes.append(self._kept(Atom(element), name))
        return nodes

    def _is_stray(self, element: Element, name: str) -> bool:
        if name == "bookmarkStart" and _STRAY_BOOKMARK.fullmatch(value(element, "name")):
            self.stray_ids.add(value(element, "id"))
        return name in ("bookmarkStart", "bookmarkEnd") and value(element, "id") in self.stray_ids

    def _run(self, run: Element, nodes: list[Node]) -> None:
        children = [(kind(element), element) for element in run]
        look = self.styles.look(next((each for name, each in children if name == "rPr"), None), self.setting)
        for name, element in children:
            if name in _DISPOSABLE or (name == "t" and not element.text):
                continue
            atom = Atom(element, run)
            if name == "fldChar":
                self._field_character(atom, nodes)
            elif self._fields and any(each.result is None for each in self._fields):
                if name == "instrText":
                    self._fields[-1].instruction += element.text or ""
                nodes.append(Kept((atom,), "mark", "", half_field=True))
            elif look.hidden and not self.offer_hidden:
                self.left_hidden |= name == "t"
                nodes.append(Kept((atom,), "mark", "<w:vanish/>"))
            elif name == "t":
                # Word shows a line end in the text itself as a space.
                nodes.append(Text(restored(element.text).replace("\n", " "), look, (atom,)))
            elif name in CHARACTERS:
                nodes.append(Text(CHARACTERS[name], look, (atom,)))
            elif name == "ruby":
                self.embedded += element.iterchildren("{*}rt")
                nodes.append(self._group(atom, child(element, "rubyBase"), "<w:ruby>"))
            else:
                nodes.append(self._kept(atom, name))

    def _kept(self, atom: Atom, name: str) -> Kept:
        role: Role = "break" if name in _BREAKS else "content" if name in _SHOWN else "mark"
        if name in _HOLDERS:
            self.embedded.append(atom.element)
            role = "mark" if _floats(atom.element) else "content"
        return Kept((atom,), role, f"<{name[1:]}/>" if name.startswith(":") else f"<w:{name}/>")

    def _wrapper(self, element: Element, name: str) -> Node:
        if name == "fldSimple":
            instruction = value(element, "instr")
            result = self.read(element)
            if _is_readable(instruction, result):
                return Group(Shell((Atom(element),), element), result, _field_native(instruction))
            return Kept((Atom(element),), _role_of(result), _field_native(instruction))
        self.embedded += [element] if name == "hyperlink" else element.iterchildren("{*}sdtPr")
        return self._group(Atom(element), child(element, "sdtContent") if name == "sdt" else element, f"<w:{name}>")

    def _group(self, atom: Atom, inside: Element | None, native: str) -> Node:
        nodes = [] if inside is None else self.read(inside)
        if any(character.isalnum() for character in text_in(nodes)):
            return Group(Shell((atom,), inside), nodes, native)
        return Kept((atom,), _role_of(nodes), native, any(isinstance(n, Kept) and n.half_field for n in nodes))

    def _field_character(self, atom: Atom, nodes: list[Node]) -> None:
        """A field that begins and ends among the same nodes becomes one node."""
        step = value(atom.element, "fldCharType")
        nodes.append(Kept((atom,), "mark", "<w:fldChar/>", half_field=True))
        if step == "begin":
            self._fields.append(_Field(nodes, len(nodes) - 1))
            self.embedded += atom.element
        elif step == "separate" and self._fields:
            self._fields[-1].result = len(nodes)
            self._fields[-1].whole = self._fields[-1].nodes is nodes
        elif step == "end" and self._fields and (ended := self._fields.pop()).nodes is nodes and ended.whole:
            result = nodes[ended.result : -1] if ended.result else []
            native = _field_native(ended.instruction)
            whole: Node
            if len(self._fields) < _DEEPEST_FIELD and _is_readable(ended.instruction, result):
                whole = Group(Shell(_atoms(nodes[ended.start : ended.result]), None, (atom,)), result, native)
            else:
                role = "content" if len(nodes[ended.start].atoms[0].element) else _role_of(result)
                whole = Kept(_atoms(nodes[ended.start :]), role, native)
            nodes[ended.start :] = [whole]


def text_in(nodes: Iterable[Node]) -> str:
    return "".join(
        node.text if isinstance(node, Text) else text_in(node.nodes) for node in nodes if not isinstance(node, Kept)
    )


def _atoms(nodes: Iterable[Node]) -> tuple[Atom, ...]:
    return tuple(atom for node in nodes for atom in node.atoms)


def _role_of(nodes: Iterable[Node]) -> Role:
    return "mark" if all(isinstance(node, Kept) and node.role == "mark" for node in nodes) else "content"


def _is_readable(instruction: str, result: list[Node]) -> bool:
    name = _FIELD_NAME.findall(instruction)[0].upper()
    return name not in _COMPUTED_FIELDS and any(character.isalpha() for character in text_in(result))


def _field_native(instruction: str) -> str:
    return f"{{{instruction.strip()[:80]}}}"


def _floats(holder: Element) -> bool:
    """Whether a picture or a shape is only anchored in the paragraph, and so no part of its sentence."""
    for element in holder.iter("{*}anchor", "{*}inline", "{*}shape", "{*}rect", "{*}group", "{*}line", "{*}oval"):
        return kind(element) == ":anchor" or "position:absolute" in element.get("style", "")
    return False
