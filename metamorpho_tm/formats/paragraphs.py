"""Cuts the paragraphs of a monolingual file into segments, and puts their translations back in.

A format describes a paragraph as text and codes. Each code carries a payload of the format's own, such as a run's
properties, and comes back with it wherever the translator has put its tag.
"""

from abc import abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Generic, Literal, TypeVar

from metamorpho_tm.formats.document import Document, DocumentSegment, Reading, Rendered, Target, written_ranges
from metamorpho_tm.text.segment import Segment, Tag, TagKind

Payload = TypeVar("Payload")
Role = Literal["content", "mark", "break"]
"""An empty code is part of the sentence (a picture, a field); or shows nothing that a translation would move, and is
left outside at a segment's edge (a bookmark, a note's mark); or ends the segment (a tab, a page break)."""

_OBJECT = "\ufffc"


@dataclass(frozen=True, slots=True, eq=False)
class Code(Generic[Payload]):
    kind: TagKind
    payload: Payload
    """The halves of a pair share it."""
    number: int
    """Unique in the paragraph."""
    native: str = ""
    role: Role = "mark"
    divisible: bool = False


Content = list[str | Code[Payload]]
"""A paragraph in reading order. Pairs are nested. A divisible pair may occur several times, and a pair may be empty."""


class ParagraphBuilder(Generic[Payload]):
    def __init__(self) -> None:
        self.content: Content[Payload] = []
        self._open: list[Code[Payload]] = []
        self._count = 0

    def text(self, text: str) -> None:
        if text:
            self.content.append(text)

    def open(self, payload: Payload, native: str = "", *, divisible: bool = False) -> None:
        """A divisible pair, such as bold, may be closed where a sentence ends and opened again. Any other, such as a
        link, keeps the sentences that it runs into in one segment."""
        self._count += 1
        self._open.append(Code("open", payload, self._count, native, divisible=divisible))
        self.content.append(self._open[-1])

    def close(self, native: str = "") -> None:
        """Closes the pair that was opened last."""
        self.content.append(replace(self._open.pop(), kind="close", native=native))

    def code(self, payload: Payload, native: str = "", role: Role = "content") -> None:
        self._count += 1
        self.content.append(Code("empty", payload, self._count, native, role))

    def finish(self) -> Content[Payload]:
        while self._open:
            self.close()
        return self.content


class ParagraphDocument(Document, Generic[Payload]):
    """A subclass calls `add` for each paragraph in reading order, and implements `patch`."""

    def __init__(self, original: bytes, reading: Reading) -> None:
        self.original = original
        self.reading = reading
        self.segments: list[DocumentSegment] = []
        self._paragraphs: list[Content[Payload]] = []
        self._places: list[tuple[int, int, int]] = []

    def add(self, paragraph: ParagraphBuilder[Payload], *, split: bool = True) -> int | None:
        """The paragraph's number for `patch`, counted from 0; or None if it has nothing to translate."""
        content, ranges = _cut(paragraph.finish(), self.reading if split else None)
        if not ranges:
            return None
        number, previous = len(self._paragraphs), 0
        self._paragraphs.append(content)
        for start, end in ranges:
            texts = [piece for piece in content[previous:start] if isinstance(piece, str)]
            gap = "".join(texts) if previous and len(texts) == start - previous else None
            self.segments.append(DocumentSegment(str(len(self.segments) + 1), _segment(content[start:end]), gap=gap))
            self._places.append((number, start, end))
            previous = end
        return number

    @abstractmethod
    def patch(self, changed: Mapping[int, Content[Payload]], language: str | None) -> Rendered:
        """The file with this content in these paragraphs, of which there is at least one. It may be called again."""

    def render(self, targets: Sequence[Target | None], language: str | None) -> Rendered:
        changed: dict[int, Content[Payload]] = {}
        done: dict[int, int] = {}
        for first, last, target in written_ranges(targets):
            number, start, _ = self._places[first]
            content = self._paragraphs[number]
            codes: dict[tuple[int, TagKind], Code[Payload]] = {}
            for _, begin, end in self._places[first : last + 1]:
                codes |= _numbered(content[begin:end], after=max(codes, default=(0,))[0])
            changed.setdefault(number, []).extend(content[done.get(number, 0) : start])
            changed[number] += [
                codes[piece.number, piece.kind] if isinstance(piece, Tag) else piece for piece in target.pieces()
            ]
            done[number] = self._places[last][2]
        whole = {number: _mended([*new, *self._paragraphs[number][done[number] :]]) for number, new in changed.items()}
        return self.patch(whole, language) if whole else Rendered(self.original)


def _numbered(content: Content[Payload], after: int = 0) -> dict[tuple[int, TagKind], Code[Payload]]:
    """The codes by the number and the kind of their tags."""
    numbers: dict[int, int] = {}
    codes = (piece for piece in content if isinstance(piece, Code))
    return {(numbers.setdefault(code.number, after + len(numbers) + 1), code.kind): code for code in codes}


def _segment(content: Content[Payload]) -> Segment:
    tags = {code: Tag(number, kind, native=code.native) for (number, kind), code in _numbered(content).items()}
    return Segment.join(piece if isinstance(piece, str) else tags[piece] for piece in content)


def _mended(content: Content[Payload]) -> Content[Payload]:
    """Joins neighbouring texts, and the parts of a divided pair that still touch."""
    joined: Content[Payload] = []
    for piece in content:
        last = joined[-1] if joined else None
        if isinstance(piece, str) and isinstance(last, str):
            joined[-1] = last + piece
        elif (
            isinstance(piece, Code) and isinstance(last, Code) and last.kind == "close" and last.number == piece.number
        ):
            joined.pop()
        else:
            joined.append(piece)
    return joined


def _cut(content: Content[Payload], reading: Reading | None) -> tuple[Content[Payload], list[tuple[int, int]]]:
    """The content with its texts and pairs divided where segments begin and end, and the range of each segment."""
    spans = list(_spans(content, reading))
    if not spans:
        return content, []
    content, ranges = _divided_at(content, spans)
    halves: dict[int, int] = {}
    partners: dict[int, int] = {}
    for place, piece in enumerate(content):
        if isinstance(piece, Code) and piece.kind != "empty" and halves.setdefault(piece.number, place) != place:
            partners[place], partners[halves[piece.number]] = halves[piece.number], place
    return _balanced(content, _widened(content, ranges, partners), partners) if partners else (content, ranges)


def _shown(piece: str | Code[Payload]) -> str:
    """What the sentence rules see of it."""
    return piece if isinstance(piece, str) else "" if piece.role == "mark" else _OBJECT


def _spans(content: Content[Payload], reading: Reading | None) -> Iterator[tuple[int, int]]:
    stretches: list[list[str]] = [[]]
    for piece in content:
        if isinstance(piece, Code) and piece.role == "break":
            stretches.append([])
        else:
            stretches[-1].append(_shown(piece))
    offset = 0
    for text in map("".join, stretches):
        if any(map(str.isalnum, text)):
            whole = len(text) - len(text.lstrip()), len(text.rstrip())
            for start, end in reading.sentences(text) if reading else [whole]:
                if any(map(str.isalnum, text[start:end])):
                    yield offset + start, offset + end
        offset += len(text) + len(_OBJECT)


def _divided_at(
    content: Content[Payload], spans: list[tuple[int, int]]
) -> tuple[Content[Payload], list[tuple[int, int]]]:
    """A range runs from the first piece that shows something to the last."""
    cuts = sorted({offset for span in spans for offset in span}, reverse=True)
    divided: Content[Payload] = []
    starting, ending, offset = {}, {}, 0
    for piece in content:
        begin, end = offset, offset + len(_shown(piece))
        if begin == end:
            divided.append(piece)
        while offset < end:
            while cuts and cuts[-1] <= offset:
                cuts.pop()
            stop = min(cuts[-1], end) if cuts else end
            starting[offset], ending[stop] = len(divided), len(divided) + 1
            divided.append(piece[offset - begin : stop - begin] if isinstance(piece, str) else piece)
            offset = stop
    return divided, [(starting[start], ending[end]) for start, end in spans]


def _widened(
    content: Content[Payload], ranges: list[tuple[int, int]], partners: dict[int, int]
) -> list[tuple[int, int]]:
    """Takes in the other half of each pair that cannot be divided, or that stands right at the range's edge."""
    widened: list[tuple[int, int]] = []
    waiting = ranges[::-1]
    while waiting:
        start, end = waiting.pop()
        while True:
            low, high = start, end
            while low and not _shown(content[low - 1]):
                low -= 1
            while high < len(content) and not _shown(content[high]):
                high += 1
            wanted = [
                partner
                for place in range(start, end)
                if not start <= (partner := partners.get(place, place)) < end
                and (low <= partner < high or not _is_divisible(content[place]))
            ]
            if not wanted:
                break
            start, end = min(start, *wanted), max(end, max(wanted) + 1)
            while widened and widened[-1][1] > start:
                start = min(start, widened.pop()[0])
            while waiting and waiting[-1][0] < end:
                end = max(end, waiting.pop()[1])
        widened.append((start, end))
    return widened


def _is_divisible(piece: str | Code[Payload]) -> bool:
    return isinstance(piece, Code) and piece.divisible


def _balanced(
    content: Content[Payload], ranges: list[tuple[int, int]], partners: dict[int, int]
) -> tuple[Content[Payload], list[tuple[int, int]]]:
    """Closes, and opens again, the pairs that run through the edge of a range."""
    balanced: Content[Payload] = []
    moved, done = [], 0
    for start, end in ranges:
        closers = [place for place in range(start, end) if partners.get(place, place) < start]
        openers = [place for place in range(start, end) if partners.get(place, place) >= end]
        balanced += [*content[done:start], *(content[place] for place in closers)]
        inside = [content[partners[place]] for place in reversed(closers)] + content[start:end]
        inside += [content[partners[place]] for place in reversed(openers)]
        moved.append((len(balanced), len(balanced) + len(inside)))
        balanced += [*inside, *(content[place] for place in openers)]
        done = end
    return [*balanced, *content[done:]], moved
