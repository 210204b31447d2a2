"""Streams the units of a TMX file."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.tmx import metadata
from metamorpho_tm.formats.tmx.inline import has_too_many_tags, read_segments, read_text
from metamorpho_tm.formats.tmx.languages import Survey, choose_variant, read_code
from metamorpho_tm.formats.xml_text import Element, local_name, restored, stream_elements
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.text.files import read_blocks
from metamorpho_tm.text.language_codes import same_language
from metamorpho_tm.text.limits import TOO_MANY_TAGS
from metamorpho_tm.text.segment import Segment

_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_EXCERPT_LENGTH = 120
_ONLY_A_LANGUAGE = ([_XML_LANG], ["lang"])


@dataclass(frozen=True, slots=True)
class Skipped:
    reason: str
    number: int = field(default=0, compare=False)
    """Which `<tu>` of the file it is, from 1."""
    text: str = field(default="", compare=False)
    """The beginning of what text it has."""


Plain = tuple[str, str]
"""The two texts of a unit that has nothing else. Making a `Unit` of them would take as long as parsing them."""


def survey_languages(path: Path, progress: Progress = ignore_progress, most: int | None = None) -> Survey:
    """Of the whole file, or of its first `most` units."""
    survey = Survey()
    for tu in islice(_walk(path, survey, progress, "Checking"), most):
        survey.units[_variants(tu)[1]] += 1
    return survey


def read_units(
    path: Path, source: str, target: str, survey: Survey, progress: Progress = ignore_progress
) -> Iterator[Unit | Skipped]:
    """One result for each `<tu>`, whose languages go into `survey`.

    An error can follow any of the results, so store them in one transaction.
    """
    for read in read_entries(path, source, target, survey, progress):
        yield Unit(Segment(read[0]), Segment(read[1])) if isinstance(read, tuple) else read


def read_entries(
    path: Path, source: str, target: str, survey: Survey, progress: Progress = ignore_progress
) -> Iterator[Plain | Unit | Skipped]:
    """As `read_units`, with a short cut for plain units."""
    # The pairs of <tuv> met so far that state only their languages: their codes, and whether the source is first.
    layouts: dict[tuple[object, ...], tuple[tuple[str, ...], bool]] = {}
    for number, tu in enumerate(_walk(path, survey, progress, "Reading"), 1):
        layout = None
        if len(tu) == 2 and not tu.keys():
            first, second = tu[0], tu[1]
            layout = first.tag, *first.items(), second.tag, *second.items()
            if (known := layouts.get(layout)) and (one := _plain_text(first)) and (other := _plain_text(second)):
                survey.units[known[0]] += 1
                yield (one, other) if known[1] else (other, one)
                continue
        tuvs, codes = _variants(tu)
        survey.units[codes] += 1
        source_at, target_at = choose_variant(codes, source, target), choose_variant(codes, target, source)
        if source_at is None or target_at is None:
            read: Unit | str = f"no text in {source if source_at is None else target}"
        else:
            if layout and source_at + target_at == 1 and all(tuv.keys() in _ONLY_A_LANGUAGE for tuv in tuvs):
                layouts[layout] = codes, source_at == 0
            forward = same_language(read_code(tu.get("srclang", "")) or survey.declared, source)
            read = _unit(tu, tuvs[source_at], tuvs[target_at], forward)
        yield Skipped(read, number, _excerpt(tu)) if isinstance(read, str) else read
    for wanted, beside in ((source, target), (target, source)):
        if survey.units and choose_variant(tuple(survey.codes()), wanted, beside) is None:
            raise MetaMorphoError(
                f"{path} has no text in {wanted}, so it does not fit a memory from {source} to {target}. "
                f"Its languages: {survey.listing()}."
            )


def _walk(path: Path, survey: Survey, progress: Progress, stage: str) -> Iterator[Element]:
    """Each `<tu>`. `survey` takes note of the source language that the file names."""
    for element in stream_elements(read_blocks(path, progress, stage), str(path), "tmx", ("header", "tu")):
        if not survey.declared:
            survey.declared = read_code(element.get("srclang", ""))
        if element.tag == "tu" or local_name(element) == "tu":
            yield element


def _variants(tu: Element) -> tuple[list[Element], tuple[str, ...]]:
    """And their languages."""
    tuvs = [child for child in tu[:] if child.tag == "tuv" or local_name(child) == "tuv"]
    return tuvs, tuple([read_code(tuv.get(_XML_LANG) or tuv.get("lang", "")) for tuv in tuvs])


def _plain_text(tuv: Element) -> str:
    """Empty if there is more to it than text, or less."""
    if len(tuv) != 1:
        return ""
    seg = tuv[0]
    text = restored(seg.text) if not len(seg) and (seg.tag == "seg" or local_name(seg) == "seg") else ""
    return "" if text.isspace() else text


def _unit(tu: Element, source_tuv: Element, target_tuv: Element, forward: bool) -> Unit | str:
    """The unit, or why there is none. `forward` tells whether it is read in the direction that it was translated in."""
    source_segs, target_segs = _segs(source_tuv), _segs(target_tuv)
    if len(source_segs) != 1 or len(target_segs) != 1:
        return "not one <seg> in each language"
    if has_too_many_tags(source_segs[0]) or has_too_many_tags(target_segs[0]):
        return TOO_MANY_TAGS
    source, target = read_segments(source_segs[0], target_segs[0])
    if not source.text.strip():
        return "empty source"
    if not target.text.strip():
        return "empty target"
    own, of_source, of_target = metadata.read_details(tu), _tuv_details(source_tuv), _tuv_details(target_tuv)
    contexts = metadata.take_contexts(of_source) or (metadata.unit_contexts(own) if forward else [])
    history = metadata.take_history(own, of_target)
    own |= {"source": _filled(of_source), "target": _filled(of_target)}
    aligned = metadata.take_aligned(own, author=history[3] or history[1])
    details = _filled(own)
    return Unit(source, target, tuple(contexts), *history, {"tmx": details} if details else {}, aligned=aligned)


def _tuv_details(tuv: Element) -> metadata.Details:
    if len(tuv) == 1 and tuv.keys() in _ONLY_A_LANGUAGE:
        return {"attributes": {}, "annotations": []}
    return metadata.read_details(tuv)


def _segs(tuv: Element) -> list[Element]:
    return [child for child in tuv[:] if child.tag == "seg" or local_name(child) == "seg"]


def _excerpt(tu: Element) -> str:
    texts = (" ".join(read_text(seg).split()) for seg in tu.iter("{*}seg"))
    return " | ".join(filter(None, texts))[:_EXCERPT_LENGTH]


def _filled(details: metadata.Details) -> metadata.Details:
    return {key: value for key, value in details.items() if value}
