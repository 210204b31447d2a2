"""The content of `<seg>`: text and inline codes.

A tag's `native` is its element as valid TMX 1.4, behind a prefix that tells it from the codes of other formats.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import count

from metamorpho_tm.formats.xml_text import (
    ILLEGAL,
    Element,
    attributes_of,
    escape,
    local_name,
    restored,
    start_tag,
    text_of,
)
from metamorpho_tm.text.limits import MOST_TAGS
from metamorpho_tm.text.segment import Segment, Tag, TagKind

_NATIVE = "tmx:"
_ATTRIBUTES = {
    "bpt": ("i", "x", "type"),
    "ept": ("i",),
    "it": ("pos", "x", "type"),
    "ph": ("x", "assoc", "type"),
    "ut": ("x",),
    "hi": ("x", "type"),
    "sub": ("datatype", "type"),
}
_CODES = ("bpt", "ept", "it", "ph", "ut")
# A character that XML cannot hold travels as a placeholder of this type.
_CHARACTER = "x-character"
_CODE_POINT = re.compile(r"U\+([0-9A-F]{4})")


@dataclass(eq=False, slots=True)
class _Code:
    name: str
    attributes: dict[str, str]
    content: str = ""
    closes: bool = False
    partner: "_Code | None" = None
    number: int = 0

    def kind(self) -> TagKind:
        # Half of a pair has nothing to enclose, so to a translator it is a single tag.
        return "empty" if not self.partner else "close" if self.closes else "open"

    def markup(self) -> str:
        if self.name == "hi":
            return "</hi>" if self.closes else start_tag("hi", self.attributes)
        return f"{start_tag(self.name, self.attributes)}{self.content}</{self.name}>"


_TWIN_KEYS: tuple[Callable[[_Code], object], ...] = (
    lambda code: code.attributes.get("x"),
    lambda code: (code.name, code.content, code.attributes),
    lambda code: (code.name, code.content, code.attributes.get("type")),
    lambda code: code.attributes.get("i"),
    lambda code: code.name,
)


def read_segments(source: Element, target: Element) -> tuple[Segment, Segment]:
    """Tags are numbered in the order of the source. A tag of the target takes the number of its twin there."""
    if not len(source) and not len(target):
        return Segment(restored(source.text)), Segment(restored(target.text))
    sides = _paired(source), _paired(target)
    source_codes, target_codes = (
        [piece for piece in side if isinstance(piece, _Code) and piece.kind() != "close"] for side in sides
    )
    numbers = count(1)
    for code in source_codes:
        code.number = next(numbers)
    _number_twins(source_codes, target_codes)
    for code in target_codes:
        code.number = code.number or next(numbers)
    return _segment(sides[0]), _segment(sides[1])


def has_too_many_tags(seg: Element) -> bool:
    """Tells before `read_segments`, which compares each tag with each."""
    return len(seg) > MOST_TAGS // 2 and sum(isinstance(piece, _Code) for piece in _pieces(seg)) > MOST_TAGS


def read_text(seg: Element) -> str:
    if not len(seg):
        return restored(seg.text)
    return "".join(piece for piece in _pieces(seg) if isinstance(piece, str))


def write_segments(source: Segment, target: Segment) -> tuple[str, str]:
    """The content of the two `<seg>` elements."""
    # The codes' own numbers hold only among themselves, so one foreign tag makes all of them plain.
    as_read = _is_as_read(source) and _is_as_read(target)
    return _write(source, as_read), _write(target, as_read)


def write_text(text: str) -> str:
    if not ILLEGAL.search(text):
        return escape(text)
    written, done = [], 0
    for found in ILLEGAL.finditer(text):
        written += [escape(text[done : found.start()]), f'<ph type="{_CHARACTER}">U+{ord(found[0]):04X}</ph>']
        done = found.end()
    return "".join([*written, escape(text[done:])])


def _pieces(parent: Element) -> Iterator[str | _Code]:
    yield restored(parent.text)
    for child in parent:
        name, given = local_name(child), attributes_of(child)
        if character := _character(child, given):
            yield character
        elif name in _CODES:
            yield _code(name, given, _code_content(child))
        elif name == "hi" or child.text or len(child):
            # Some tools leave XLIFF's elements in their TMX. The text inside them is still text.
            opening = _code("hi", given if name == "hi" else {"type": f"x-{name}"})
            closing = opening.partner = _Code("hi", {}, closes=True, partner=opening)
            yield from (opening, *_pieces(child), closing)
        else:
            yield _Code("ph", {}, escape(start_tag(name, given)[:-1] + "/>"))
        yield restored(child.tail)


def _character(element: Element, attributes: dict[str, str]) -> str:
    found = _CODE_POINT.fullmatch(element.text or "") if attributes.get("type") == _CHARACTER else None
    character = chr(int(found[1], 16)) if found else ""
    return character if ILLEGAL.match(character) and not "\ud800" <= character <= "\udfff" else ""


def _code(name: str, given: dict[str, str], content: str = "") -> _Code:
    if name == "it" and given.get("pos") not in ("begin", "end"):
        name = "ph"
    return _Code(name, {key: given[key] for key in _ATTRIBUTES[name] if key in given}, content, name == "ept")


def _code_content(code: Element) -> str:
    written = [escape(restored(code.text))]
    for child in code:
        if local_name(child) == "sub":
            inner = (escape(piece) if isinstance(piece, str) else piece.markup() for piece in _paired(child))
            written.append(_code("sub", attributes_of(child), "".join(inner)).markup())
        else:
            written.append(escape(text_of(child)))
        written.append(escape(restored(child.tail)))
    return "".join(written)


def _paired(seg: Element) -> list[str | _Code]:
    """The pieces, with each `bpt` joined to its `ept`. Pairs may overlap. Those that lack an `i` are given one."""
    pieces = list(_pieces(seg))
    halves = [piece for piece in pieces if isinstance(piece, _Code) and piece.name in ("bpt", "ept")]
    opened: dict[str | None, list[_Code]] = {}
    for code in halves:
        waiting = opened.setdefault(code.attributes.get("i"), [])
        if not code.closes:
            waiting.append(code)
        elif waiting:
            code.partner = waiting.pop()
            code.partner.partner = code
    taken = {code.attributes.get("i") for code in halves}
    free = (i for i in map(str, count(1)) if i not in taken)
    for code in halves:
        if "i" not in code.attributes:
            i = code.partner.attributes["i"] if code.closes and code.partner else next(free)
            code.attributes = {"i": i, **code.attributes}
    return pieces


def _number_twins(source: list[_Code], target: list[_Code]) -> None:
    """`x` is TMX's own link between twins. Many tools leave it out, so ever weaker likenesses follow."""
    free = list(source)
    for key in _TWIN_KEYS:
        if not free:
            return
        for code in target:
            if code.number or (wanted := key(code)) is None:
                continue
            twin = next((other for other in free if key(other) == wanted and _may_be_twins(code, other)), None)
            if twin:
                code.number = twin.number
                free.remove(twin)


def _may_be_twins(first: _Code, second: _Code) -> bool:
    links = first.attributes.get("x"), second.attributes.get("x")
    return first.kind() == second.kind() and (None in links or links[0] == links[1])


def _segment(pieces: list[str | _Code]) -> Segment:
    text, tags = "", []
    for piece in pieces:
        if isinstance(piece, str):
            text += piece
        else:
            number = piece.partner.number if piece.closes and piece.partner else piece.number
            tags.append(Tag(number, piece.kind(), len(text), _NATIVE + piece.markup()))
    return Segment(text, tuple(tags))


def _is_as_read(segment: Segment) -> bool:
    """Whether every tag came from TMX, and each `hi` still closes where XML lets it."""
    opened = []
    for tag in segment.tags:
        if not tag.native.startswith(_NATIVE):
            return False
        if tag.native.startswith(f"{_NATIVE}<hi"):
            opened.append(tag.number)
        elif tag.native == f"{_NATIVE}</hi>" and (not opened or opened.pop() != tag.number):
            return False
    return not opened


def _write(segment: Segment, as_read: bool) -> str:
    if not segment.tags:
        return write_text(segment.text)
    halves = Counter(tag.number for tag in segment.tags if tag.kind != "empty")
    written = []
    for piece in segment.pieces():
        if isinstance(piece, str):
            written.append(write_text(piece))
        else:
            written.append(piece.native.removeprefix(_NATIVE) if as_read else _plain(piece, halves[piece.number] == 2))
    return "".join(written)


def _plain(tag: Tag, paired: bool) -> str:
    if tag.kind == "empty":
        return f'<ph x="{tag.number}"/>'
    if not paired:
        return f'<it pos="{"begin" if tag.kind == "open" else "end"}" x="{tag.number}"/>'
    return f'<bpt i="{tag.number}" x="{tag.number}"/>' if tag.kind == "open" else f'<ept i="{tag.number}"/>'
