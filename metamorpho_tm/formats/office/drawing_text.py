"""The paragraphs of DrawingML, in which slides, charts, diagrams and a sheet's text boxes hold their text."""

from collections.abc import Iterator, Sequence
from copy import deepcopy
from functools import partial

from lxml import etree

from metamorpho_tm.formats.office.package import is_right_to_left, office_language, relationship_id
from metamorpho_tm.formats.office.runs import Look, Run, Runs, flag, shape_of
from metamorpho_tm.formats.paragraphs import Content
from metamorpho_tm.formats.parts import Edits, Passage, namespace, plain_passage, writable
from metamorpho_tm.formats.xml_text import Element, local_name, restored

PARAGRAPHS = (
    "{http://schemas.openxmlformats.org/drawingml/2006/main}p",
    "{http://purl.oclc.org/ooxml/drawingml/main}p",
)

_UNSEEN = frozenset("lang altLang dirty err noProof smtClean smtId bmk panose pitchFamily charset".split())
_AROUND_RUNS = ("pPr", "endParaRPr")
_PROPERTY_ORDER = (
    "ln solidFill effectLst effectDag highlight uLnTx uLn uFillTx uFill latin ea cs sym hlinkClick hlinkMouseOver rtl"
).split()


def paragraph_passages(paragraph: Element, copies: Sequence[Element] = ()) -> Iterator[Passage]:
    """The paragraph, and the tips of its links. `copies` are paragraphs with the same text, which follow it."""
    runs = _runs(paragraph)
    if not any(run.text for run in runs):
        return
    text = Runs(runs)

    def write(edits: Edits, content: Content[Run]) -> None:
        for each in (paragraph, *copies):
            _write(edits, each, text, content, runs)

    yield Passage(text.paragraph(), write)
    links = dict.fromkeys(map(_link, paragraph.iter("{*}hlinkClick")))
    for link in links:
        yield plain_passage(restored(link[1]), partial(_write_tip, paragraph, link))


def wording(paragraph: Element) -> str:
    """Equal for a paragraph and its copy."""
    return "".join(run.text if run.element is None else "\ufffc" for run in _runs(paragraph))


def _runs(paragraph: Element) -> list[Run]:
    runs = []
    for child in paragraph.iterchildren("{*}*"):
        name = local_name(child)
        if name == "r":
            properties = child.find("{*}rPr")
            runs.append(Run(restored(child.findtext("{*}t")), properties, _look(properties)))
        elif name not in _AROUND_RUNS:
            runs.append(Run("\n" if name == "br" else "", element=child))
    return runs


def _look(properties: Element | None) -> Look:
    if properties is None:
        return frozenset()
    attributes = {(name, flag(value)) for name, value in properties.items() if name not in _UNSEEN}
    children = {(local_name(child), shape_of(child, _UNSEEN)) for child in properties.iterchildren("{*}*")}
    return frozenset(attributes - {("baseline", "0")} | children)


def _write(edits: Edits, original: Element, text: Runs, content: Content[Run], source: list[Run]) -> None:
    paragraph, prefix = edits.twin(original), namespace(original)
    counterparts = _counterparts(source, _runs(original))

    def counterpart(element: Element | None) -> Element | None:
        found = counterparts.get(element)
        return None if found is None else edits.twin(found)

    written = []
    for run in text.rewritten(content, lambda run: counterpart(run.properties), _PROPERTY_ORDER):
        if run.element is not None:
            written.append(edits.twin(counterparts.get(run.element, run.element)))
            continue
        for number, line in enumerate(run.text.replace("\r\n", "\n").split("\n")):
            if number:
                written.append(_new_run(f"{prefix}br", paragraph, run, edits.language))
            if line:
                written.append(_new_run(f"{prefix}r", paragraph, run, edits.language))
                etree.SubElement(written[-1], f"{prefix}t").text = writable(line)
    start, end = (paragraph.findall(f"{{*}}{name}") for name in _AROUND_RUNS)
    if edits.language:
        for properties in end:
            properties.set("lang", office_language(edits.language))
        if is_right_to_left(edits.language):
            start = start or [etree.SubElement(paragraph, f"{prefix}pPr")]
            start[0].set("rtl", "1")
        elif start and flag(start[0].get("rtl", "")) == "1":
            start[0].set("rtl", "0")
    paragraph[:] = [*start, *written, *end]


def _counterparts(source: list[Run], copy: list[Run]) -> dict[Element | None, Element]:
    """For the properties and objects of a paragraph, those at the same place in its copy, whose runs may differ."""

    def by_character(runs: list[Run]) -> Iterator[Element | None]:
        for run in runs:
            yield from [run.properties] * len(run.text) if run.element is None else [run.element]

    found: dict[Element | None, Element] = {}
    for own, other in zip(by_character(source), by_character(copy), strict=True):
        if other is not None:
            found.setdefault(own, other)
    return found


def _new_run(tag: str, paragraph: Element, run: Run, language: str | None) -> Element:
    element = etree.SubElement(paragraph, tag)
    if run.properties is not None:
        element.append(deepcopy(run.properties))
    elif language:
        etree.SubElement(element, f"{namespace(paragraph)}rPr")
    if language:
        element[0].set("lang", office_language(language))
        # It marks a spelling error that was found in the source.
        element[0].attrib.pop("err", "")
    return element


def _link(element: Element) -> tuple[str, str]:
    return relationship_id(element), element.get("tooltip", "")


def _write_tip(paragraph: Element, link: tuple[str, str], edits: Edits, text: str) -> None:
    # The paragraph's translation is made of copies of the old links, and may be written before this or after it.
    old = [edits.twin(element) for element in paragraph.iter("{*}hlinkClick")]
    for element in (*old, *edits.twin(paragraph).iter("{*}hlinkClick")):
        if _link(element) == link:
            element.set("tooltip", writable(text))
