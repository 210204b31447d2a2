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


def survey_languages(path: Path, progress: Progress = ignore_progress, most: int | None = None) -> Survey:
    """Of the whole file, or of its first `most` units."""
    survey = Survey()
    for _ in islice(_walk(path, survey, progress, "Checking"), most):
        pass
    return survey


def read_units(
    path: Path, source: str, target: str, survey: Survey, progress: Progress = ignore_progress
) -> Iterator[Unit | Skipped]:
    """One result for each `<tu>`, whose languages go into `survey`.

    An error can follow any of the results, so store them in one transaction.
    """
    for number, (tu, tuvs, codes) in enumerate(_walk(path, survey, progress, "Reading"), 1):
        source_at, target_at = choose_variant(codes, source, target), choose_variant(codes, target, source)
        if source_at is None or target_at is None:
            read: Unit | str = f"no text in {source if source_at is None else target}"
        elif plain := _plain_unit(tu, tuvs[source_at], tuvs[target_at], len(tuvs)):
            read = plain
        else:
            forward = same_language(read_code(tu.get("srclang", "")) or survey.declared, source)
            read = _unit(tu, tuvs[source_at], tuvs[target_at], forward)
        yield Skipped(read, number, _excerpt(tu)) if isinstance(read, str) else read
    for wanted, other in ((source, target), (target, source)):
        if survey.units and choose_variant(tuple(survey.codes()), wanted, other) is None:
            raise MetaMorphoError(
                f"{path} has no text in {wanted}, so it does not fit a memory from {source} to {target}. "
                f"Its languages: {survey.listing()}."
            )


def _walk(
    path: Path, survey: Survey, progress: Progress, stage: str
) -> Iterator[tuple[Element, list[Element], tuple[str, ...]]]:
    """Each `<tu>` with its variants and their languages, which `survey` takes note of."""
    for element in stream_elements(read_blocks(path, progress, stage), str(path), "tmx", ("header", "tu")):
        survey.declared = survey.declared or read_code(element.get("srclang", ""))
        if element.tag == "tu" or local_name(element) == "tu":
            tuvs = [child for child in element[:] if child.tag == "tuv" or local_name(child) == "tuv"]
            codes = tuple([read_code(tuv.get(_XML_LANG) or tuv.get("lang", "")) for tuv in tuvs])
            survey.units[codes] += 1
            yield element, tuvs, codes


def _plain_unit(tu: Element, source_tuv: Element, target_tuv: Element, variants: int) -> Unit | None:
    """A short cut for a unit that has two texts and nothing else."""
    if tu.keys() or len(tu) != variants:
        return None
    source = _plain_text(source_tuv)
    target = source and _plain_text(target_tuv)
    return Unit(Segment(source), Segment(target)) if target else None


def _plain_text(tuv: Element) -> str:
    if len(tuv) != 1 or tuv.keys() not in _ONLY_A_LANGUAGE:
        return ""
    seg = tuv[0]
    text = restored(seg.text) if seg.tag == "seg" and not len(seg) else ""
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
    own, of_source, of_target = map(metadata.read_details, (tu, source_tuv, target_tuv))
    contexts = metadata.take_contexts(of_source) or (metadata.unit_contexts(own) if forward else [])
    history = metadata.take_history(own, of_target)
    own |= {"source": _filled(of_source), "target": _filled(of_target)}
    aligned = metadata.take_aligned(own, author=history[3] or history[1])
    details = _filled(own)
    return Unit(source, target, tuple(contexts), *history, {"tmx": details} if details else {}, aligned=aligned)


def _segs(tuv: Element) -> list[Element]:
    return [child for child in tuv[:] if child.tag == "seg" or local_name(child) == "seg"]


def _excerpt(tu: Element) -> str:
    texts = (" ".join(read_text(seg).split()) for seg in tu.iter("{*}seg"))
    return " | ".join(filter(None, texts))[:_EXCERPT_LENGTH]


def _filled(details: metadata.Details) -> metadata.Details:
    return {key: value for key, value in details.items() if value}
