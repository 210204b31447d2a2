"""The text of drawings, which is the same in documents, slides and sheets: shapes, alt text, charts and SmartArt."""

from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property, partial
from typing import Any

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.office.drawing_text import PARAGRAPHS, paragraph_passages, wording
from metamorpho_tm.formats.office.package import Package, Relationship, office_language, relationship_id
from metamorpho_tm.formats.office.xlsx_cells import with_texts
from metamorpho_tm.formats.paragraphs import Content
from metamorpho_tm.formats.parts import Edits, Parts, Passage, is_file_name, is_on, plain_passage, writable
from metamorpho_tm.formats.xml_text import Element, local_name, restored

_DESCRIBED = {"cNvPr": ("title", "descr"), "docPr": ("title", "descr"), "hlinkClick": ("tooltip",)}
_WITHOUT_TEXT = frozenset({"spPr", "grpSpPr", "style", "lstStyle", "bodyPr", "tcPr", "timing"})
_STRING_LISTS = frozenset({"strCache", "strLit", "multiLvlStrCache", "dlblRangeCache", "strDim"})

Copies = dict[Element, list[Element]]


class Drawing:
    """The drawings in one part. Write the passages with one `Edits` of the same `parts`."""

    def __init__(self, package: Package, parts: Parts, part: str, *, in_workbook: bool = False) -> None:
        """In a workbook, a chart takes its labels from the cells, so they are not offered a second time."""
        self.package, self.parts, self.part, self.in_workbook = package, parts, part, in_workbook
        self._copies: Copies = {}

    def passages(self, element: Element | None = None) -> Iterator[Passage]:
        """What the element holds or refers to, in reading order; or else the whole part, once.

        The element may be of any tree if it only refers to other parts, as a `c:chart` or a `dgm:relIds` does.
        """
        if element is not None:
            yield from self.parts.unless_hidden(self._shown(element), _is_hidden(element))
        elif self.parts.first_visit(self.part):
            yield from self._shown(self.parts.root(self.part))

    @cached_property
    def _related(self) -> dict[str, Relationship]:
        return self.package.relationships(self.part)

    def _shown(self, element: Element) -> Iterator[Passage]:
        name = local_name(element)
        if element.tag in PARAGRAPHS:
            yield from paragraph_passages(element, self._copies.get(element, ()))
        elif name == "AlternateContent":
            yield from self._first_choice(element)
        elif name == "chart" and (link := self._related.get(relationship_id(element))):
            yield from self._other(link.part)._chart()
        elif name == "relIds" and (link := self._related.get(relationship_id(element, "dm"))):
            yield from self._diagram(link.part)
        elif name not in _WITHOUT_TEXT:
            for attribute in _DESCRIBED.get(name, ()):
                text = restored(element.get(attribute))
                if text and not is_file_name(text):
                    yield plain_passage(text, partial(self._write_attribute, element, attribute))
            for child in element.iterchildren("{*}*"):
                yield from self.passages(child)

    def _other(self, part: str) -> "Drawing":
        return Drawing(self.package, self.parts, part, in_workbook=self.in_workbook)

    def _write_attribute(self, element: Element, attribute: str, edits: Edits, text: str) -> None:
        for each in (element, *self._copies.get(element, ())):
            if each.get(attribute) == element.get(attribute):
                edits.twin(each).set(attribute, writable(text))

    def _first_choice(self, element: Element) -> Iterator[Passage]:
        """The other branches say the same for older programs, and get the same translations."""
        branches = list(element.iterchildren("{*}*"))
        for other in branches[1:]:
            _match(list(branches[0].iter(*PARAGRAPHS)), list(other.iter(*PARAGRAPHS)), self._copies)
            for shape, copy in zip(branches[0].iter("{*}cNvPr"), other.iter("{*}cNvPr"), strict=False):
                self._copies.setdefault(shape, []).append(copy)
        for branch in branches[:1]:
            yield from self.passages(branch)

    def _diagram(self, part: str) -> Iterator[Passage]:
        """SmartArt keeps its text twice: as data, and in the shapes that were last laid out from it."""
        if not self.parts.first_visit(part):
            return
        data, diagram = self.parts.root(part), self._other(part)
        points = {point.get("modelId"): point for point in data.iter("{*}pt")}
        for extension in data.iter("{*}dataModelExt"):
            if link := self._related.get(extension.get("relId", "")):
                shapes = {shape.get("modelId"): shape for shape in self.parts.root(link.part).iter("{*}sp")}
                shown: dict[Element, list[Element]] = {}
                links = (each for each in data.iter("{*}cxn") if each.get("type") == "presOf")
                for each in sorted(links, key=lambda each: each.get("destOrd", "").zfill(9)):
                    if each.get("srcId") in points and each.get("destId") in shapes:
                        shown.setdefault(shapes[each.get("destId")], []).extend(
                            points[each.get("srcId")].iter(*PARAGRAPHS)
                        )
                for shape, paragraphs in shown.items():
                    _match(paragraphs, list(shape.iter(*PARAGRAPHS)), diagram._copies)
                rest = [copy for shape in shapes.values() if shape not in shown for copy in shape.iter(*PARAGRAPHS)]
                _match(list(data.iter(*PARAGRAPHS)), rest, diagram._copies)
        yield from diagram.passages(data)

    def _chart(self) -> Iterator[Passage]:
        if not self.parts.first_visit(self.part):
            return
        chart = self.parts.root(self.part)
        labels: dict[str, list[Element]] = {}
        for label in chart.iter("{*}v", "{*}pt", "{*}name"):
            if label.text and _is_label(label, self.in_workbook):
                labels.setdefault(restored(label.text), []).append(label)
        for paragraph in chart.iter(*PARAGRAPHS):
            # A title of the newer kinds of chart is there both as a value and as a paragraph.
            title = next(paragraph.iterancestors("{*}title"), None)
            value = None if title is None else title.find("{*}tx/{*}txData/{*}v")
            if value is not None and restored(value.text) in labels and wording(paragraph) == restored(value.text):
                labels[restored(value.text)] += paragraph.iter("{*}t")
                continue
            for passage in paragraph_passages(paragraph):
                yield Passage(passage.paragraph, partial(self._write_title, passage))
        for text, elements in labels.items():
            yield plain_passage(text, partial(self._write_label, text, elements))
        for part in self.package.related(self.part, "chartUserShapes"):
            yield from self._other(part)._user_shapes()

    def _user_shapes(self) -> Iterator[Passage]:
        """Drawn on a chart. They hold no further charts, so a chain of parts ends here."""
        self._related = {}
        return self.passages()

    def _write_title(self, passage: Passage, edits: Edits, content: Content[Any]) -> None:
        passage.write(edits, content)
        self._write_language(edits)

    def _write_label(self, source: str, elements: list[Element], edits: Edits, text: str) -> None:
        for element in elements:
            run = element.getparent() if local_name(element) == "t" else None
            follows = run is not None and next(run.itersiblings("{*}r", preceding=True), None) is not None
            edits.twin(element).text = "" if follows else writable(text)
        self._write_language(edits)
        if not self.in_workbook and text != source:
            edits.collect(self._write_data, (source, text))

    def _write_data(self, edits: Edits, labels: list[tuple[str, str]]) -> None:
        """The labels are a copy of cells, from which Office takes them again when someone edits the chart."""
        for source in self.parts.root(self.part).iter("{*}externalData"):
            if link := self._related.get(relationship_id(source)):
                with suppress(MetaMorphoError):
                    data = edits.replaced.get(link.part) or self.package.read(link.part)
                    edits.replaced[link.part] = with_texts(link.part, data, dict(labels))
                    continue
            edits.notices.append(
                f"The chart {self.part} has its data in a workbook that cannot be changed here. "
                "Its labels go back to the source's if the data are refreshed."
            )

    def _write_language(self, edits: Edits) -> None:
        setting = self.parts.root(self.part).find("{*}lang")
        if edits.language and setting is not None:
            edits.twin(setting).set("val", office_language(edits.language))


def _is_hidden(element: Element) -> bool:
    """A shape that is switched off, or a cell that a merged one covers."""
    if local_name(element) == "tc":
        return is_on(element.get("hMerge")) or is_on(element.get("vMerge"))
    first = next(element.iterchildren("{*}*"), None)
    properties = first.find("{*}cNvPr") if first is not None and local_name(first).startswith("nv") else None
    return properties is not None and is_on(properties.get("hidden"))


def _is_label(element: Element, in_workbook: bool) -> bool:
    """Whether it is the name of a series, a category or a trend line, and not a number."""
    holders = [holder for holder, _ in zip(element.iterancestors(), range(4), strict=False)]
    names = list(map(local_name, holders))
    if local_name(element) == "name":
        return names[:1] == ["trendline"]
    if len(element) or not (names[0] in ("tx", "txData") or _STRING_LISTS.intersection(names)):
        return False
    firsts = (next(holder.iterchildren("{*}*")) for holder in holders)
    return not (in_workbook and "f" in map(local_name, firsts))


def _match(paragraphs: list[Element], candidates: list[Element], copies: Copies) -> None:
    """Gives each candidate to the next paragraph with its wording, or else to the last."""
    waiting: dict[str, deque[Element]] = {}
    for paragraph in paragraphs:
        waiting.setdefault(wording(paragraph), deque()).append(paragraph)
    for candidate in candidates:
        if same := waiting.get(wording(candidate)):
            copies.setdefault(same.popleft() if len(same) > 1 else same[0], []).append(candidate)
