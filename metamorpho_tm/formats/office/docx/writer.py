"""Fills a paragraph with its translation: new runs for the text, and the original elements for everything else."""

import re
from collections.abc import Hashable, Iterable, Iterator
from copy import deepcopy
from dataclasses import dataclass

from lxml import etree

from metamorpho_tm.formats.office.docx.inline import CHARACTERS, Atom, Kept
from metamorpho_tm.formats.office.docx.language import Language, mark_script, set_direction, stretches
from metamorpho_tm.formats.office.docx.looks import Properties
from metamorpho_tm.formats.office.docx.markup import (
    PROPERTIES,
    RANGE_ENDS,
    RANGE_MARKS,
    child,
    ensured,
    in_order,
    kind,
    named,
    value,
)
from metamorpho_tm.formats.office.docx.tagging import Pair, Payload
from metamorpho_tm.formats.paragraphs import Code, Content
from metamorpho_tm.formats.parts import Edits, writable
from metamorpho_tm.formats.xml_text import Element
from metamorpho_tm.formats.xml_tree import remove

_ELEMENTS = {"\n": "br", "\t": "tab"} | {character: name for name, character in CHARACTERS.items()}
_SPECIAL = re.compile(f"([{''.join(_ELEMENTS)}])")
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"


@dataclass(frozen=True, slots=True)
class Paragraph:
    element: Element
    """A `w:p`, or anything else that holds runs, such as the reading above a word."""
    base: Properties
    strays: list[Element]
    """Bookmarks that no tag stands for. They go to the paragraph's edges."""
    right_to_left: bool


@dataclass(slots=True)
class _Level:
    container: Element
    properties: Properties


class Writer:
    """For one rendering."""

    def __init__(self, edits: Edits, language: Language | None) -> None:
        self._edits = edits
        self._language = language
        self._templates: dict[Hashable, Element] = {}

    def write(self, paragraph: Paragraph, content: Content[Payload]) -> None:
        element = self._emptied(paragraph.element)
        right_to_left = self._language.right_to_left if self._language else paragraph.right_to_left
        levels = [_Level(element, paragraph.base)]
        marks = []
        self._move((Atom(each) for each in paragraph.strays if kind(each) not in RANGE_ENDS), levels[0])
        for piece in _fields_in_order(content):
            if isinstance(piece, str):
                for text, switch in stretches(writable(piece), right_to_left):
                    self._add_run(text, switch, levels[-1])
            elif isinstance(piece.payload, Kept):
                self._move(piece.payload.atoms, levels[-1])
                marks += [atom.element for atom in piece.payload.atoms if kind(atom.element) in RANGE_MARKS]
            elif isinstance(piece.payload, Pair) and piece.kind == "open":
                self._open(piece.payload, levels)
            elif isinstance(piece.payload, Pair):
                self._close(piece.payload, levels)
        self._move((Atom(each) for each in paragraph.strays if kind(each) in RANGE_ENDS), levels[0])
        _start_before_end(map(self._edits.twin, marks))
        if self._language and kind(element) == "p":
            if (mark := child(element, "pPr", "rPr")) is not None:
                self._language.mark(mark)
            if right_to_left != paragraph.right_to_left:
                set_direction(element, right_to_left)
                mark_script(ensured(element, "pPr", "rPr"), "rtl" if right_to_left else "")

    def _open(self, pair: Pair, levels: list[_Level]) -> None:
        changed = {**levels[-1].properties, **pair.changes}
        levels.append(_Level(levels[-1].container, {name: each for name, each in changed.items() if each is not None}))
        for shell in pair.shells:
            if shell.inside is not None:
                _leave_ruby(levels)
            self._move(shell.head, levels[-1])
            levels.append(
                _Level(
                    levels[-1].container if shell.inside is None else self._emptied(shell.inside), levels[-1].properties
                )
            )

    def _close(self, pair: Pair, levels: list[_Level]) -> None:
        for shell in reversed(pair.shells):
            levels.pop()
            self._move(shell.tail, levels[-1])
        levels.pop()

    def _emptied(self, original: Element) -> Element:
        element = self._edits.twin(original)
        for each in list(element):
            if kind(each) not in PROPERTIES:
                element.remove(each)
        return element

    def _move(self, atoms: Iterable[Atom], level: _Level) -> None:
        holder, last_run = level.container, None
        for atom in atoms:
            if atom.run is None:
                holder = level.container
            elif atom.run is not last_run:
                holder = etree.SubElement(level.container, atom.run.tag)
                if (properties := child(atom.run, "rPr")) is not None:
                    holder.append(deepcopy(properties))
            last_run = atom.run
            holder.append(self._edits.twin(atom.element))

    def _add_run(self, text: str, switch: str, level: _Level) -> None:
        run = etree.SubElement(level.container, self._run_tag(level.container))
        key = (str(run.tag), switch, *level.properties.values())
        if key not in self._templates:
            self._templates[key] = self._run_properties(run, level.properties, switch)
        if len(self._templates[key]):
            run.append(deepcopy(self._templates[key]))
        for piece in filter(None, _SPECIAL.split(text.replace("\r\n", "\n"))):
            element = etree.SubElement(run, named(run, _ELEMENTS.get(piece, "t")))
            if piece not in _ELEMENTS:
                element.text = piece
                element.set(_SPACE, "preserve")

    @staticmethod
    def _run_tag(container: Element) -> str:
        """The container may be a branch of `mc:AlternateContent`, whose namespace is not Word's."""
        return named(container.getroottree().getroot(), "r")

    def _run_properties(self, run: Element, properties: Properties, switch: str) -> Element:
        made = run.makeelement(named(run, "rPr"), nsmap={run.prefix: etree.QName(run).namespace or ""})
        made.extend(map(deepcopy, in_order("rPr", properties.values())))
        mark_script(made, switch)
        if self._language:
            self._language.mark(made)
        return made


def _leave_ruby(levels: list[_Level]) -> None:
    """The base of a ruby can hold only runs, so it ends where a link or a control has been put into it."""
    for level in levels:
        if kind(level.container) == "rubyBase":
            level.container = list(level.container.iterancestors())[2]


def _fields_in_order(content: Content[Payload]) -> Iterator[str | Code[Payload]]:
    """The halves of fields that run on into other paragraphs keep their order, or a field would end before it began."""

    def is_half(piece: str | Code[Payload]) -> bool:
        return isinstance(piece, Code) and isinstance(piece.payload, Kept) and piece.payload.half_field

    codes = (piece for piece in content if isinstance(piece, Code) and is_half(piece))
    halves = iter(sorted(codes, key=lambda code: code.number))
    return (next(halves) if is_half(piece) else piece for piece in content)


def _start_before_end(marks: Iterable[Element]) -> None:
    """The two ends of a bookmark or a comment are separate tags, which a translation may have swapped."""
    ends: dict[tuple[str, str], Element] = {}
    for mark in marks:
        name, number = kind(mark), value(mark, "id")
        if name in RANGE_ENDS:
            ends[RANGE_ENDS[name], number] = mark
        elif (end := ends.pop((name, number), None)) is not None:
            place = mark.makeelement(mark.tag)
            mark.addprevious(place)
            end.addprevious(mark)
            place.addprevious(end)
            remove(place)
