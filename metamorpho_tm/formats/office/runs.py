"""Text as a row of runs, each with its own properties, as slides, drawings and cells hold it."""

import re
from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Sequence
from copy import deepcopy
from dataclasses import dataclass, replace
from itertools import groupby

from metamorpho_tm.formats.paragraphs import Content, ParagraphBuilder, Role
from metamorpho_tm.formats.parts import line_break_role
from metamorpho_tm.formats.xml_text import Element, local_name

Look = frozenset[tuple[str, Hashable]]
"""The properties that show, by name. Runs with equal looks merge."""

_SEPARATOR = re.compile(r"(\r\n|[\t\r\n])")
_SHOWN_ON_SPACES = frozenset({"u", "strike", "highlight", "hlinkClick"})
_EMPHASES = _SHOWN_ON_SPACES | {"b", "i", "baseline", "vertAlign"}


@dataclass(frozen=True, slots=True)
class Run:
    text: str
    """A line break is "\\n"."""
    properties: Element | None = None
    look: Look = frozenset()
    element: Element | None = None
    """Of what is not text: a field, a formula, a line break."""

    @property
    def is_text(self) -> bool:
        return self.element is None and not _SEPARATOR.fullmatch(self.text)


def shape_of(element: Element, ignored: frozenset[str] = frozenset()) -> Hashable:
    """Equal for elements that say the same, however they were spelt."""
    attributes = frozenset((name, flag(value)) for name, value in element.items() if name not in ignored)
    return local_name(element), attributes, tuple(shape_of(child, ignored) for child in element.iterchildren("{*}*"))


def flag(value: str) -> str:
    return {"true": "1", "false": "0"}.get(value, value)


class Runs:
    """A paragraph. Its plainest look needs no tags, and each stretch in another look is a pair."""

    def __init__(self, runs: Sequence[Run]) -> None:
        self.runs = _merged(runs)
        letters = Counter[Look]()
        for run in self.runs:
            if run.is_text:
                letters[run.look] += sum(map(str.isalnum, run.text))
        plainest = min(
            letters,
            key=lambda look: (_has(look, _EMPHASES), not letters[look], len(look), -letters[look]),
            default=None,
        )
        self.base = next((run for run in self.runs if run.is_text and run.look == plainest), Run(""))

    def paragraph(self) -> ParagraphBuilder[Run]:
        paragraph, look = ParagraphBuilder[Run](), self.base.look
        looks = self._looks()
        for place, run in enumerate(self.runs):
            if looks[place] != look:
                if look != self.base.look:
                    paragraph.close()
                look = looks[place]
                if look != self.base.look:
                    paragraph.open(run, self._describe(look), divisible=True)
            if run.is_text:
                paragraph.text(run.text)
            else:
                native = repr(run.text)[1:-1] if run.element is None else f"<{local_name(run.element)}/>"
                paragraph.code(run, native, self._role(place))
        return paragraph

    def rewritten(
        self, content: Content[Run], properties_of: Callable[[Run], Element | None], order: Sequence[str]
    ) -> Iterator[Run]:
        """The runs of a translation, each with properties of its own. `order` is the schema's, of their children."""
        opened: list[Run] = []
        pieces: list[tuple[tuple[Run, ...], str | Element]] = []
        for piece in content:
            if isinstance(piece, str):
                pieces.append((tuple(opened), piece))
            elif piece.kind == "open":
                opened.append(piece.payload)
            elif piece.kind == "close":
                opened.pop()
            else:
                run = piece.payload
                pieces.append((tuple(opened), run.text if run.element is None else run.element))
        for (pairs, is_text), group in groupby(pieces, lambda piece: (piece[0], isinstance(piece[1], str))):
            items = [item for _, item in group]
            if is_text:
                yield Run("".join(map(str, items)), self._properties(pairs, properties_of, order))
            else:
                yield from (Run("", element=item) for item in items if not isinstance(item, str))

    def _properties(
        self, pairs: Sequence[Run], properties_of: Callable[[Run], Element | None], order: Sequence[str]
    ) -> Element | None:
        """Where a translator has put one pair inside another, the text gets what both add to the plain look."""
        outer, *inner = pairs or [self.base]
        combined = deepcopy(properties_of(outer))
        for run in inner:
            added = properties_of(run)
            if combined is None or added is None:
                combined = deepcopy(added) if combined is None else combined
                continue
            names = {name for name, _ in run.look - self.base.look}
            combined.attrib.update({name: value for name, value in added.items() if name in names})
            children = {_slot(child): child for child in combined.iterchildren("{*}*")}
            children |= {_slot(child): deepcopy(child) for child in added if local_name(child) in names}
            combined[:] = [children[slot] for slot in sorted(children, key=lambda slot: [*order, slot].index(slot))]
        if combined is not None:
            combined.tail = None
        return combined

    def _looks(self) -> list[Look]:
        """What is not text stays inside a pair only if the text on both sides has that look."""
        looks, last = [self.base.look] * len(self.runs), None
        for place, run in enumerate(self.runs):
            if run.is_text:
                start = last if last is not None and self.runs[last].look == run.look else place
                looks[start : place + 1] = [run.look] * (place + 1 - start)
                last = place
        return looks

    def _role(self, place: int) -> Role:
        text = self.runs[place].text
        if text in ("", "\t"):
            return "break" if text else "content"
        return line_break_role(
            *(self.runs[at].text if 0 <= at < len(self.runs) else "" for at in (place - 1, place + 1))
        )

    def _describe(self, look: Look) -> str:
        names = {name for name, _ in look ^ self.base.look}
        return f"<rPr {' '.join(sorted(names))}>"


def _slot(child: Element) -> str:
    """A run has one fill, of whatever kind."""
    name = local_name(child)
    return "solidFill" if name.endswith("Fill") and name != "uFill" else name


def _has(look: Look, names: frozenset[str]) -> bool:
    return any(name in names and value not in ("0", "none", "noStrike") for name, value in look)


def _merged(runs: Sequence[Run]) -> list[Run]:
    """Without empty runs, with look-alike neighbours as one, and with tabs and line ends as runs of their own."""
    runs = [run for run in runs if run.text or run.element is not None]
    evened = list(runs)
    for place in range(1, len(runs) - 1):
        before, run, after = evened[place - 1 : place + 2]
        between = before.element is run.element is after.element is None and before.look == after.look
        if between and not run.text.strip(" ") and not _has(run.look ^ before.look, _SHOWN_ON_SPACES):
            evened[place] = replace(before, text=run.text)
    merged: list[Run] = []
    for (_, element), group in groupby(evened, lambda run: (run.look, run.element)):
        first, *rest = group
        text = first.text + "".join(run.text for run in rest)
        parts = filter(None, _SEPARATOR.split(text)) if element is None else [text]
        merged += [replace(first, text=part) for part in parts]
    return merged
