"""Reads a paragraph as text and codes, with no more spans than a reader could tell apart."""

import re
from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from itertools import pairwise, takewhile

from metamorpho_tm.formats.odt.changes import CHANGE_MARKS, Changes, change_id
from metamorpho_tm.formats.odt.names import DRAW, OFFICE, TEXT
from metamorpho_tm.formats.odt.styles import NAMED, Properties, Styles, emphasis
from metamorpho_tm.formats.paragraphs import ParagraphBuilder, Role
from metamorpho_tm.formats.parts import Parts, line_break_role
from metamorpho_tm.formats.xml_text import Element, local_name, restored

SPAN = f"{TEXT}span"
LISTENERS = f"{OFFICE}event-listeners"

_WHITE_SPACE = re.compile("[ \t\r\n]+")
_PAGE_NUMBERS = re.compile(r"[0-9ivxlcIVXLC][0-9ivxlcIVXLCf.,\s–-]*")
_CONTAINERS = ("a", "meta", "meta-field", "content-control")
_POINT = re.compile(r"(?:bookmark|.*-mark|fieldmark)(?:-start|-end|-separator)?|annotation(?:-end)?|hidden-paragraph")
# A soft page break only records where a page ended, and a ruby spells out the source.
_DROPPED = (f"{TEXT}soft-page-break", f"{TEXT}ruby-text", LISTENERS)
_SHOWN_ON_SPACES = ("text-underline-style", "text-line-through-style", "background-color", "display")
_MOST_SPACES = 64

Payload = tuple[Element, ...] | Element | str
"""The elements of a pair, the outermost first; an element that is kept whole; or a page number."""


@dataclass(frozen=True, slots=True)
class _Pair:
    key: Hashable
    """Neighbours with equal keys are one."""
    element: Element = field(compare=False)
    adds: Properties = field(compare=False)
    within: tuple[Element, ...] = field(default=(), compare=False)
    """The span that fills a link."""


@dataclass(frozen=True, slots=True)
class _Leaf:
    text: str
    pairs: tuple[_Pair, ...] | None
    """Around it, the outermost first. None for a mere point, such as a bookmark, which divides no pair."""
    element: Element | None = None
    role: Role | None = None
    """None for text."""


class Inline:
    def __init__(self, paragraph: Element, styles: Styles, changes: Changes, parts: Parts) -> None:
        self._styles, self._changes, self._parts = styles, changes, parts
        self._leaves: list[_Leaf] = []
        self._after_space = True
        self._deleted = paragraph in changes.deleted
        self.inner: list[Element] = []
        """What may hold text of its own: notes, frames, comments."""
        self.links: list[Element] = []
        self.accepted: list[str] = []
        """The changes whose marks a translation leaves out."""
        self._read(paragraph, (), styles.of_paragraph(paragraph))
        self._drop_whole_deletions()
        if next(paragraph.iterancestors(f"{TEXT}index-body"), None) is not None:
            self._protect_page_number()
        self._even_spaces()
        self._fold_links()
        self.base = self._take_base()
        """The span for text outside all others, where the paragraph has none that is bare."""

    def paragraph(self) -> ParagraphBuilder[Payload]:
        builder = ParagraphBuilder[Payload]()
        opened: tuple[_Pair, ...] = ()
        points: list[_Leaf] = []
        leaves = [*self._leaves, _Leaf("", ())]
        for place, leaf in enumerate(leaves):
            if leaf.pairs is None:
                points.append(leaf)
                continue
            while opened != leaf.pairs[: len(opened)]:
                builder.close()
                opened = opened[:-1]
            for point in points:
                _add_code(builder, point, "mark")
            for pair in leaf.pairs[len(opened) :]:
                builder.open((pair.element, *pair.within), _describe(pair), divisible=pair.element.tag == SPAN)
            opened, points = leaf.pairs, []
            if leaf.role is None:
                builder.text(leaf.text)
            elif leaf.text == "\n":
                _add_code(builder, leaf, line_break_role(leaves[place - 1].text, leaves[place + 1].text))
            else:
                _add_code(builder, leaf, leaf.role)
        return builder

    def _read(self, element: Element, pairs: tuple[_Pair, ...], look: Properties) -> None:
        self._text(element.text, pairs)
        for child in element:
            if isinstance(child.tag, str) and child.tag not in _DROPPED:
                self._child(child, pairs, look)
            self._text(child.tail, pairs)

    def _text(self, text: str | None, pairs: tuple[_Pair, ...]) -> None:
        text = _WHITE_SPACE.sub(" ", restored(text))
        if text := text.removeprefix(" ") if self._after_space else text:
            self._after_space = text.endswith(" ")
            self._add(_Leaf(text, pairs))

    def _add(self, leaf: _Leaf) -> None:
        if self._deleted:
            return
        last = self._leaves[-1] if self._leaves else None
        if last and last.role is leaf.role is None and last.pairs == leaf.pairs:
            self._leaves[-1] = replace(last, text=last.text + leaf.text)
        else:
            self._leaves.append(leaf)
            if leaf.element is not None and leaf.element.tag != SPAN:
                self.inner.append(leaf.element)

    def _child(self, child: Element, pairs: tuple[_Pair, ...], look: Properties) -> None:
        name = local_name(child)
        if child.tag == SPAN:
            self._span(child, pairs, look)
        elif name in ("ruby", "ruby-base"):
            self._read(child, pairs, look)
        elif name in _CONTAINERS and child.tag != f"{DRAW}a" and "".join(child.itertext()).strip():
            if name == "a" and not self._deleted:
                self.links.append(child)
            key = frozenset(child.items()) if name == "a" else child
            self._read(child, (*pairs, _Pair(key, child, {})), look)
        elif child.tag in CHANGE_MARKS:
            self._deleted = child in self._changes.deleted
            if self._changes.is_deletion(child):
                self._leaves.append(_Leaf("", pairs, child, "break"))
            else:
                self.accepted.append(change_id(child))
        elif _POINT.fullmatch(name):
            self._add(_Leaf("", None, child, "mark"))
        else:
            self._after_space = False
            self._add(_object(child, pairs))

    def _span(self, span: Element, pairs: tuple[_Pair, ...], look: Properties) -> None:
        own = self._styles.of_span(span)
        if own.get("display") == "none" and not self._parts.hidden:
            self._parts.has_hidden_text |= any(map(str.isalnum, "".join(span.itertext())))
            self._after_space = False
            self._add(_Leaf("", pairs, span, "mark"))
            return
        adds = {name: value for name, value in own.items() if look.get(name, look.get(_western(name))) != value}
        self._read(span, (*pairs, _Pair(frozenset(adds.items()), span, adds)) if adds else pairs, {**look, **adds})

    def _drop_whole_deletions(self) -> None:
        """One that runs into another paragraph keeps its marks, or the text there would come back."""
        ids = [change_id(leaf.element) if leaf.element is not None else "" for leaf in self._leaves]
        if whole := {each for each, marks in Counter(ids).items() if each and marks == 2}:
            self._leaves = [leaf for leaf, each in zip(self._leaves, ids, strict=True) if each not in whole]
            self.accepted += whole

    def _protect_page_number(self) -> None:
        if len(self._leaves) > 1 and self._leaves[-2].text == "\t" and _PAGE_NUMBERS.fullmatch(self._leaves[-1].text):
            self._leaves[-1] = replace(self._leaves[-1], role="break")

    def _even_spaces(self) -> None:
        """A space needs no span of its own, and divides none, unless the difference shows on it."""
        for place in range(1, len(self._leaves) - 1):
            before, leaf, after = self._leaves[place - 1 : place + 2]
            if leaf.role is None and not leaf.text.strip(" ") and before.pairs is not None and after.pairs is not None:
                shared = tuple(takewhile(after.pairs.__contains__, before.pairs))
                differing = set(shared) ^ set(leaf.pairs or ())
                if all(
                    pair.element.tag == SPAN and pair.adds.keys().isdisjoint(_SHOWN_ON_SPACES) for pair in differing
                ):
                    self._leaves[place] = replace(leaf, pairs=shared)

    def _fold_links(self) -> None:
        """A link and the span that gives all of it its look are one pair."""
        inside: dict[_Pair, set[_Pair | None]] = {}
        for leaf in self._leaves:
            for outer, inner in pairwise((*(leaf.pairs or ()), None)):
                if outer and outer.element.tag == f"{TEXT}a":
                    inside.setdefault(outer, set()).add(inner)
        spans = {link: only for link, (only, *more) in inside.items() if only and only.element.tag == SPAN and not more}
        for place, leaf in enumerate(self._leaves):
            if spans and leaf.pairs:
                kept = (
                    pair for outer, pair in zip((None, *leaf.pairs), leaf.pairs, strict=False) if outer not in spans
                )
                folded = (replace(pair, within=(spans[pair].element,)) if pair in spans else pair for pair in kept)
                self._leaves[place] = replace(leaf, pairs=tuple(folded))

    def _take_base(self) -> Element | None:
        """Word and Google Docs put all text into spans. The plainest of them then needs no tags."""
        letters = Counter[_Pair]()
        holding = set()
        for leaf in self._leaves:
            spans = _spans(leaf)
            count = sum(map(str.isalnum, leaf.text))
            if count and not spans:
                return None
            holding.update(spans[:-1])
            letters.update(dict.fromkeys(spans[:1], count))
        shown = [pair for pair in +letters if pair.element.tag == SPAN and "display" not in pair.adds]
        base = min(
            shown,
            key=lambda pair: (emphasis(pair.adds), NAMED in pair.adds, len(pair.adds), -letters[pair]),
            default=None,
        )
        if base is None or base in holding or len(letters) < 2:
            return None
        for place, leaf in enumerate(self._leaves):
            if leaf.pairs and _spans(leaf) == [base]:
                self._leaves[place] = replace(leaf, pairs=tuple(pair for pair in leaf.pairs if pair != base))
        return base.element


def _spans(leaf: _Leaf) -> list[_Pair]:
    return [pair for pair in leaf.pairs or () if pair.element.tag == SPAN or pair.within]


def _object(element: Element, pairs: tuple[_Pair, ...]) -> _Leaf:
    name = local_name(element)
    if name == "s":
        count = element.get(f"{TEXT}c", "1")
        few = count.isdecimal() and len(count) < 4 and int(count) <= _MOST_SPACES
        return _Leaf(" " * int(count), pairs) if few else _Leaf("", pairs, element, "break")
    if name in ("tab", "line-break"):
        return _Leaf("\t" if name == "tab" else "\n", pairs, element, "break")
    anchors = (each.get(f"{TEXT}anchor-type") for each in (element, *element))
    floats = next(filter(None, anchors), "as-char") != "as-char"
    return _Leaf("", pairs, element, "mark" if floats or name in ("note", "number") else "content")


def _add_code(builder: ParagraphBuilder[Payload], leaf: _Leaf, role: Role) -> None:
    if leaf.element is None:
        builder.code(leaf.text, leaf.text, role)
    else:
        name = ":".join(filter(None, (leaf.element.prefix, local_name(leaf.element))))
        shown = "" if leaf.element.tag == SPAN else (leaf.element.text or "").strip()[:40]
        builder.code(leaf.element, f"<{name}>{shown}</{name}>" if shown else f"<{name}/>", role)


def _western(name: str) -> str:
    return name.removesuffix("-asian").removesuffix("-complex")


def _describe(pair: _Pair) -> str:
    address = next((value for name, value in pair.element.items() if name.endswith("}href")), "")
    details = [f'{name}="{value}"' for name, value in sorted(pair.adds.items()) if name == _western(name)]
    return f"<{' '.join(filter(None, (f'text:{local_name(pair.element)}', address, *details[:4])))}>"
