"""Gives a paragraph as few tags as will keep its formatting.

Its plainest look needs none. Any other is a pair that holds what differs from the text around it, so a pair means
the same wherever the translator puts it.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import groupby

from metamorpho_tm.formats.office.docx.inline import Group, Kept, Node, Shell, Text, text_in
from metamorpho_tm.formats.office.docx.looks import Look, signature
from metamorpho_tm.formats.office.docx.markup import kind, value
from metamorpho_tm.formats.paragraphs import ParagraphBuilder
from metamorpho_tm.formats.xml_text import Element


@dataclass(frozen=True, slots=True)
class Pair:
    changes: Mapping[str, Element | None]
    """The run properties that it sets, and for None takes away."""
    shells: tuple[Shell, ...] = ()
    """From the outside in."""


Payload = Pair | Kept | str
"""A string is a piece of an attribute's value that is not for translation."""


def tagged(nodes: list[Node], unformatted: Look) -> tuple[ParagraphBuilder[Payload], Look]:
    """The paragraph, and the look of the text that is outside every pair."""
    builder = ParagraphBuilder[Payload]()
    base = _plainest(nodes) or _around_groups(nodes, unformatted)
    _add(builder, nodes, base)
    return builder, base


def _plainest(nodes: list[Node]) -> Look | None:
    """Of the text that is in no group. Among equally plain looks, the one that most of it has."""
    lengths = Counter[Look]()
    for node in nodes:
        if isinstance(node, Text) and (length := len("".join(node.text.split()))):
            lengths[node.look] += length
    if len(lengths) < 2:
        return next(iter(lengths), None)
    alike = Counter[frozenset[tuple[str, str]]]()
    for look, length in lengths.items():
        alike[frozenset(look.traits.items())] += length
    return min(lengths, key=lambda look: (look.emphasis, -alike[frozenset(look.traits.items())]))


def _look_of(group: Group) -> Look:
    inner = (_look_of(node) for node in group.nodes if isinstance(node, Group))
    return _plainest(group.nodes) or next(inner)


def _around_groups(nodes: list[Node], unformatted: Look) -> Look:
    """For a paragraph of nothing but links: their font and size, without their colour and underline."""
    inner = next((_look_of(node) for node in nodes if isinstance(node, Group)), unformatted)
    properties = {name: each for name, each in inner.properties.items() if name in ("rFonts", "sz", "szCs")}
    traits = {name: trait for name, trait in inner.traits.items() if name in ("font", "eastAsia", "sz")}
    return Look(properties, unformatted.traits | traits, 0)


def _add(builder: ParagraphBuilder[Payload], nodes: list[Node], base: Look) -> None:
    nodes = list(_with_few_codes(nodes))
    opened = [base]
    waiting: list[Kept] = []
    for node, look in zip(nodes, _looks(nodes, base), strict=True):
        if isinstance(node, Kept):
            waiting.append(node)
            continue
        while len(opened) > 1 and not opened[-1].against(base) <= look.against(base):
            opened.pop()
            builder.close()
        for kept in waiting:
            builder.code(kept, kept.native, kept.role)
        waiting.clear()
        if isinstance(node, Group):
            _add_group(builder, node, look, opened[-1])
            continue
        if differences := look.against(opened[-1]):
            builder.open(Pair(_changes(opened[-1], look)), _native(differences), divisible=True)
            opened.append(look)
        builder.text(node.text)
    for _ in opened[1:]:
        builder.close()
    for kept in waiting:
        builder.code(kept, kept.native, kept.role)


def _add_group(builder: ParagraphBuilder[Payload], group: Group, look: Look, around: Look) -> None:
    """One pair stands for a link and its colour, and for groups that hold nothing but each other."""
    shells, nodes = [group.shell], group.nodes
    while len(nodes) == 1 and isinstance(only := nodes[0], Group):
        shells.append(only.shell)
        nodes = only.nodes
    builder.open(Pair(_changes(around, look), tuple(shells)), group.native)
    _add(builder, nodes, look)
    builder.close()


def _looks(nodes: list[Node], base: Look) -> list[Look]:
    """The look of each node. Spaces take that of the text around them, unless their own shows."""
    looks = [_look_of(n) if isinstance(n, Group) else n.look if isinstance(n, Text) else base for n in nodes]
    before = base
    for blank, stretch in groupby(range(len(nodes)), key=lambda place: _is_blank(nodes[place])):
        places = list(stretch)
        if not blank:
            before = looks[places[-1]]
            continue
        after = looks[places[-1] + 1] if places[-1] + 1 < len(nodes) else base
        first, second = before.against(base), after.against(base)
        beside_group = any(isinstance(node, Group) for node in nodes[max(places[0] - 1, 0) : places[-1] + 2])
        shared = base if beside_group else before if first <= second else after if second <= first else base
        for place in places:
            looks[place] = next(filter(looks[place].same_on_spaces, (shared, base)), looks[place])
    return looks


def _is_blank(node: Node) -> bool:
    return isinstance(node, Kept) or (isinstance(node, Text) and node.text.isspace())


def _with_few_codes(nodes: list[Node]) -> Iterator[Node]:
    """Neighbouring things to keep become one code."""
    softened = (_softened(nodes, place) if isinstance(node, Kept) else node for place, node in enumerate(nodes))
    for _, alike in groupby(softened, key=lambda node: isinstance(node, Kept) and node.role != "break"):
        stretch = list(alike)
        kept = [node for node in stretch if isinstance(node, Kept) and node.role != "break"]
        if len(kept) < 2:
            yield from stretch
        else:
            yield Kept(
                tuple(atom for each in kept for atom in each.atoms),
                "content" if any(each.role == "content" for each in kept) else "mark",
                "".join(dict.fromkeys(each.native for each in kept))[:200],
                any(each.half_field for each in kept),
            )


def _softened(nodes: list[Node], place: int) -> Node:
    """A line break beside a space and before a small letter only wraps a sentence, which stays one segment."""
    node = nodes[place]
    if not isinstance(node, Kept) or node.role != "break" or not place:
        return node
    element = node.atoms[0].element
    if kind(element) not in ("br", "cr") or value(element, "type") in ("page", "column"):
        return node
    before, after = text_in([nodes[place - 1]]), _text_from(nodes, place + 1)
    wraps = (before[-1:].isspace() or after[:1].isspace()) and after.lstrip()[:1].islower()
    return replace(node, role="content") if wraps else node


def _text_from(nodes: list[Node], start: int) -> str:
    """Up to the first node that shows something."""
    end = start
    while end < len(nodes) and isinstance(node := nodes[end], Text) and node.text.isspace():
        end += 1
    return text_in(nodes[start : end + 1])


def _changes(old: Look, new: Look) -> dict[str, Element | None]:
    changes: dict[str, Element | None] = {name: None for name in old.properties if name not in new.properties}
    for name, element in new.properties.items():
        if name not in old.properties or signature(element) != signature(old.properties[name]):
            changes[name] = element
    return changes


def _native(differences: frozenset[tuple[str, str]]) -> str:
    names = {"font": "rFonts", "eastAsia": "rFonts"}
    return "".join(
        f"<w:{names.get(name, name).lstrip(':')}" + ("/>" if trait == "on" else f' w:val="{trait or "none"}"/>')
        for name, trait in sorted(differences)
    )
