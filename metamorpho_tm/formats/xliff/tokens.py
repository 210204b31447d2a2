"""The content of a source or a target as a flat row of texts and codes, with tracked changes accepted."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from metamorpho_tm.formats.xliff.elements import descendants
from metamorpho_tm.formats.xml_text import Element, local_name, restored

_CONTAINERS = {"g", "pc", "mrk"}
_DELETIONS = {"x-sdl-deleted", "x-sdl-feedback-deleted"}
_INSERTIONS = {"x-sdl-added", "x-sdl-feedback-added"}
_REMARKS = {"x-sdl-comment", "x-sdl-feedback-comment", "x-mq-range", "comment"}
_STARTS = {"bpt", "bx", "sc", "sm"}
_START_OF = {"ept": "bpt", "ex": "bx", "ec": "sc", "em": "sm"}
_NATIVE_NAME = re.compile(r"</?([\w:.-]+)")
_CODE_POINT = re.compile("0*(?:10|[0-9a-f])?[0-9a-f]{1,4}", re.IGNORECASE)

Scope = dict[str, bool]
"""The open spans of XLIFF 2 that say whether to translate, by their ids. The last one counts."""


@dataclass(frozen=True, slots=True)
class Markup:
    element: Element
    role: Literal["start", "end", "whole"]


@dataclass(frozen=True, slots=True)
class Protected:
    """Text that must not be translated, and has no element to itself."""

    text: str


Token = str | Markup | Protected


def tokens(element: Element, scope: Scope | None = None) -> list[Token]:
    """`scope` is brought up to date, since a span may end in a later segment."""
    found: list[Token] = []
    for kind, run in groupby(_walk(element, {} if scope is None else scope), type):
        if kind is str:
            found.append("".join(map(str, run)))
        else:
            found += run
    return found


def protected_as_in(source: list[Token], target: list[Token]) -> list[Token]:
    """What a translator typed inside a protected span is text. Only the source's own words there are codes."""
    texts = sorted({token.text for token in source if isinstance(token, Protected)}, key=len, reverse=True)
    found: list[Token] = []
    for token in target:
        if isinstance(token, Protected):
            runs = re.split(f"({'|'.join(map(re.escape, texts))})", token.text) if texts else [token.text]
            found += [Protected(run) if place % 2 else run for place, run in enumerate(runs) if run]
        else:
            found.append(token)
    return found


def is_remark(mark: Element) -> bool:
    """Whether the mark only anchors a comment."""
    return mark.get("mtype", mark.get("type")) in _REMARKS


def is_tracked(mark: Element) -> bool:
    return mark.get("mtype") in (*_DELETIONS, *_INSERTIONS, "x-mq-tc")


def pairs(row: list[Token]) -> dict[int, int]:
    """The place of the end for each start, of those pairs that nest. An element that encloses always does."""
    starts = _starts_of_halves(row)
    waiting, nested = set(starts.values()), {}
    opened: list[int] = []
    containers: list[int] = []
    for place, token in enumerate(row):
        if not isinstance(token, Markup):
            continue
        if token.role == "start":
            containers.append(place)
            waiting.add(place)
        if place in waiting:
            opened.append(place)
        elif token.role == "end":
            nested[start := containers.pop()] = place
            while opened and opened[-1] >= start:
                waiting.discard(opened.pop())
        elif starts.get(place) in waiting:
            while opened[-1] not in waiting:
                opened.pop()
            if opened[-1] == starts[place]:
                nested[opened.pop()] = place
            waiting.discard(starts[place])
    return nested


def _walk(parent: Element, scope: Scope) -> Iterator[Token]:
    yield from _text(restored(parent.text), scope)
    for element in parent:
        if isinstance(element.tag, str):
            yield from _element(element, scope)
        yield from _text(restored(element.tail), scope)


def _text(text: str, scope: Scope) -> Iterator[Token]:
    if text:
        yield text if next(reversed(scope.values()), True) or text.isspace() else Protected(text)


def _element(element: Element, scope: Scope) -> Iterator[Token]:
    name, kind, translate = local_name(element), element.get("mtype"), element.get("translate")
    if name == "cp" and _CODE_POINT.fullmatch(digits := element.get("hex", "")) and int(digits, 16) >> 11 != 0x1B:
        yield from _text(chr(int(digits, 16)), scope)
    elif kind in _DELETIONS or element.get("{MQXliff}tctype") == "del":
        return
    elif name == "mrk" and not translate and (is_tracked(element) or is_remark(element) or kind == "x-sdl-location"):
        yield from _walk(element, scope)
    elif name in _CONTAINERS and not _is_protected(element):
        if translate:
            scope[element.get("id", "?")] = translate != "no"
        yield Markup(element, "start")
        yield from _walk(element, scope)
        yield Markup(element, "end")
        if translate:
            scope.pop(element.get("id", "?"), None)
    else:
        if name == "sm" and translate:
            scope[element.get("id", "?")] = translate != "no"
        elif name == "em":
            scope.pop(element.get("startRef", "?"), None)
        yield Markup(element, "whole")


def _is_protected(element: Element) -> bool:
    if element.get("translate") == "no":
        return all(inner.get("translate") != "yes" for inner in descendants(element, "mrk", "sm"))
    return element.get("mtype") == "protected"


def _starts_of_halves(row: list[Token]) -> dict[int, int]:
    """For each code that ends a pair without enclosing anything, the place of the one that starts it."""
    waiting: defaultdict[tuple[str, str, str], list[int]] = defaultdict(list)
    starts, taken = {}, set()
    for place, token in enumerate(row):
        if not isinstance(token, Markup) or token.role != "whole":
            continue
        element, name = token.element, local_name(token.element)
        if name in _STARTS or (name == "it" and element.get("pos") == "open"):
            for key in _keys(element, name):
                waiting[key].append(place)
        elif name in _START_OF or name == "it":
            for candidates in (waiting[key] for key in _keys(element, _START_OF.get(name, name))):
                while candidates and candidates[-1] in taken:
                    candidates.pop()
                if candidates:
                    starts[place] = candidates.pop()
                    taken.add(starts[place])
                    break
    return starts


def _keys(element: Element, family: str) -> list[tuple[str, str, str]]:
    """What the halves of a pair may share, the surest first. memoQ leaves them only their markup after an edit."""
    native = _NATIVE_NAME.match(element.text or "")
    shared = {
        "rid": element.get("rid"),
        "id": element.get("startRef", element.get("id")),
        "native": native[1] if native else None,
    }
    return [(family, kind, value) for kind, value in shared.items() if value]
