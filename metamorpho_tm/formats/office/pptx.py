"""PowerPoint presentations: each slide in show order with its notes and comments, then what the masters add."""

from collections.abc import Iterator

from metamorpho_tm.formats.document import Reading
from metamorpho_tm.formats.office.drawing import Drawing
from metamorpho_tm.formats.office.package import Package, office_language, relationship_id
from metamorpho_tm.formats.parts import Edits, Parts, PartsDocument, Passage, element_passage
from metamorpho_tm.formats.xml_text import Element

_OFF = ("0", "false")
_TITLES = ("title", "ctrTitle")
_RUNNING = ("hdr", "ftr")


class Presentation(PartsDocument):
    def __init__(self, name: str, data: bytes, reading: Reading) -> None:
        self._package = Package(name, data)
        self._main = self._package.main_part("presentation")[0]
        self.parts = Parts(self._package, reading.hidden)
        self._missing: list[int] = []
        super().__init__(self.parts, self._passages(), reading)
        self.notices += [
            f"{name}: slide {number} is listed, but the file does not hold it." for number in self._missing
        ]

    def finish(self, edits: Edits) -> None:
        """Text that is typed later takes its language from the presentation's defaults."""
        if edits.language:
            for default in self.parts.root(self._main).iterfind("{*}defaultTextStyle/*/{*}defRPr[@lang]"):
                edits.twin(default).set("lang", office_language(edits.language))

    def _passages(self) -> Iterator[Passage]:
        related = self._package.relationships(self._main)
        backgrounds: dict[str, bool] = {}
        for number, entry in enumerate(self.parts.root(self._main).iterfind("{*}sldIdLst/{*}sldId"), 1):
            link = related.get(relationship_id(entry))
            if link is None:
                self._missing.append(number)
                continue
            hidden = self.parts.root(link.part).get("show") in _OFF
            yield from self.parts.unless_hidden(self._slide(link.part), hidden)
            for part, shown in self._behind(link.part):
                backgrounds[part] = backgrounds.get(part, False) or (shown and not hidden)
        for part, shown in backgrounds.items():
            yield from self.parts.unless_hidden(self._background(part), not shown)
        for part in self._package.related(self._main, "notesMaster", "handoutMaster"):
            yield from self._background(part)

    def _slide(self, part: str) -> Iterator[Passage]:
        if not self.parts.first_visit(part):
            return
        for page in (part, *self._package.related(part, "notesSlide")):
            if page == part or self.parts.first_visit(page):
                drawing = self._drawing(page)
                for shape in sorted(self._shapes(page), key=lambda shape: _placeholder(shape) not in _TITLES):
                    yield from drawing.passages(shape)
        for comments in self._package.related(part, "comments"):
            if self.parts.first_visit(comments):
                yield from self._comments(comments)

    def _comments(self, part: str) -> Iterator[Passage]:
        """The older kind is plain text. The newer has paragraphs, and its replies stand before its own text."""
        drawing = self._drawing(part)
        for comment in self.parts.root(part).iterfind("{*}cm"):
            yield from map(element_passage, comment.iterfind("{*}text"))
            for body in (*comment.iterfind("{*}txBody"), *comment.iterfind("{*}replyLst/*/{*}txBody")):
                yield from drawing.passages(body)

    def _behind(self, slide: str) -> Iterator[tuple[str, bool]]:
        """The slide's layout and master, and whether it shows their shapes."""
        shown = self.parts.root(slide).get("showMasterSp") not in _OFF
        for layout in self._package.related(slide, "slideLayout"):
            yield layout, shown
            for master in self._package.related(layout, "slideMaster"):
                yield master, shown and self.parts.root(layout).get("showMasterSp") not in _OFF

    def _background(self, part: str) -> Iterator[Passage]:
        """A placeholder here only prompts the author, except a header or a footer, which new slides copy."""
        drawing = self._drawing(part)
        for shape in self._shapes(part):
            if _placeholder(shape) in (None, *_RUNNING):
                yield from drawing.passages(shape)

    def _shapes(self, part: str) -> list[Element]:
        return self.parts.root(part).findall("{*}cSld/{*}spTree/*")

    def _drawing(self, part: str) -> Drawing:
        return Drawing(self._package, self.parts, part)


def _placeholder(shape: Element) -> str | None:
    found = shape.find("*/{*}nvPr/{*}ph")
    return None if found is None else found.get("type", "obj")
