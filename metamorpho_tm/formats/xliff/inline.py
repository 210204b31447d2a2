"""From inline markup to segments with numbered tags, and back."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass

from lxml import etree

from metamorpho_tm.formats.xliff.elements import add_text, named_like
from metamorpho_tm.formats.xliff.tokens import Markup, Protected, Token, pairs
from metamorpho_tm.formats.xml_text import ILLEGAL, Element, local_name, start_tag, text_of, with_stand_ins
from metamorpho_tm.text.segment import Segment, Tag

_LONGEST_NATIVE = 200
_REFERENCES = {"id", "rid", "xid", "mid"}

Describe = Callable[[Element, bool], str]
"""The original markup that a code stands for, or that its end does, where the file keeps it elsewhere."""


@dataclass(frozen=True, slots=True)
class Code:
    """What one tag number stands for."""

    start: Markup | Protected
    end: Markup | None
    native: str

    @property
    def shape(self) -> tuple[str, bool]:
        return local_name(self.start.element) if isinstance(self.start, Markup) else "", self.end is None

    @property
    def id(self) -> str | None:
        if isinstance(self.start, Protected):
            return None
        return next(filter(None, map(self.start.element.get, ("id", "startRef", "mid"))), None)

    @property
    def details(self) -> tuple[str, ...]:
        """What tells it from other codes of its shape, whatever their ids."""
        if isinstance(self.start, Protected):
            return (self.start.text,)
        element = self.start.element
        attributes = sorted(f"{name}={value}" for name, value in element.items() if name not in _REFERENCES)
        return (*attributes, *([] if self.native == _bare(element) else [self.native]))

    @property
    def annotation(self) -> str | None:
        if isinstance(self.start, Protected) or self.shape[0] not in ("mrk", "sm"):
            return None
        kind = self.start.element.get("mtype", self.start.element.get("type"))
        return None if kind == "protected" else kind


@dataclass(frozen=True, slots=True)
class Content:
    segment: Segment
    codes: dict[int, Code]


def content_of(row: list[Token], describe: Describe, source: Content | None = None, firm_ids: bool = True) -> Content:
    """A target's codes get the numbers of their twins in `source`, and the others the numbers after those."""
    ends = pairs(row)
    starts = {end: start for start, end in ends.items()}
    codes = {}
    for place, token in enumerate(row):
        if not isinstance(token, str) and place not in starts:
            end = row[ends[place]] if place in ends else None
            codes[place] = Code(token, end if isinstance(end, Markup) else None, _native(token, describe))
    known = source.codes if source else {}
    numbers = _twins(codes, known, firm_ids) if known else {}
    for number, place in enumerate([place for place in codes if place not in numbers], len(known) + 1):
        numbers[place] = number
    pieces: list[str | Tag] = []
    for place, token in enumerate(row):
        if isinstance(token, str):
            pieces.append(token)
        elif place in starts:
            pieces.append(Tag(numbers[starts[place]], "close", native=_native(token, describe)[:_LONGEST_NATIVE]))
        else:
            native = codes[place].native[:_LONGEST_NATIVE]
            pieces.append(Tag(numbers[place], "open" if place in ends else "empty", native=native))
    return Content(Segment.join(pieces), {numbers[place]: code for place, code in codes.items()})


def append_segment(parent: Element, segment: Segment, codes: Mapping[int, Code], code_points: bool) -> None:
    """`code_points` says whether the version has <cp> for the characters that XML lacks."""
    opened = [parent]
    for piece in segment.pieces():
        if isinstance(piece, str):
            _append_text(opened[-1], piece, code_points)
            continue
        token = codes[piece.number].end if piece.kind == "close" else codes[piece.number].start
        assert token
        if isinstance(token, Protected):
            _append_text(opened[-1], token.text, code_points)
        elif token.role == "start":
            opened.append(etree.SubElement(opened[-1], token.element.tag, dict(token.element.items())))
        elif token.role == "end":
            opened.pop()
        else:
            copy = deepcopy(token.element)
            copy.tail = None
            opened[-1].append(copy)


def storable(text: str) -> str:
    """With stand-ins for the control characters, which come here only for a file that has references to some."""
    return ILLEGAL.sub(lambda found: ILLEGAL.sub("\ufffd", with_stand_ins(f"&#x{ord(found[0]):X};")), text)


def _append_text(parent: Element, text: str, code_points: bool) -> None:
    start = 0
    for found in ILLEGAL.finditer(text) if code_points else ():
        add_text(parent, text[start : found.start()])
        etree.SubElement(parent, named_like(parent, "cp"), hex=f"{ord(found[0]):04X}")
        start = found.end()
    add_text(parent, storable(text[start:]))


def _native(token: Markup | Protected, describe: Describe) -> str:
    if isinstance(token, Protected):
        return token.text
    element, name = token.element, local_name(token.element)
    held = text_of(element) if token.role == "whole" else ""
    # memoQ writes {} in the codes of bold and italic, and says which it is in `ctype`.
    if held == "{}":
        return element.get("ctype", held)
    if native := held or describe(element, token.role == "end") or element.get("equiv-text") or element.get("disp"):
        return native
    return f"</{name}>" if token.role == "end" else _bare(element)


def _bare(element: Element) -> str:
    shown = ("id", "startRef", "mid", "ctype", "mtype", "type", "subType")
    return start_tag(local_name(element), {key: value for key in shown if (value := element.get(key))})


def _twins(codes: Mapping[int, Code], known: Mapping[int, Code], firm_ids: bool) -> dict[int, int]:
    """The source's number for the place of each code that the source has too."""
    likenesses: Sequence[Callable[[Code], Hashable]] = (
        lambda code: (code.id, code.details),
        lambda code: code.details,
        lambda code: code.id if firm_ids else None,
        lambda code: code.annotation,
    )
    numbers, free = dict[int, int](), dict(known)
    for likeness in likenesses:
        alike: defaultdict[Hashable, deque[int]] = defaultdict(deque)
        for number, code in free.items():
            if key := likeness(code):
                alike[code.shape, key].append(number)
        for place, code in codes.items():
            if place not in numbers and (queue := alike.get((code.shape, likeness(code)))):
                numbers[place] = queue.popleft()
                del free[numbers[place]]
    return numbers
