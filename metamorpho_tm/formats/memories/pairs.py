"""What the readers of memories have in common."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Protocol

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.tables.choices import Choices, Findings
from metamorpho_tm.formats.tmx.languages import Survey, choose_variant
from metamorpho_tm.formats.tmx.reader import Skipped
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.progress import Progress
from metamorpho_tm.text.segment import Segment, Tag

_EXCERPT_LENGTH = 120
_PAIRS_PER_REPORT = 1000


@dataclass(frozen=True, slots=True)
class Request:
    path: Path
    source: str | None
    """As the user or the memory has it."""
    target: str | None
    choices: Choices
    findings: Findings
    progress: Progress


class MemoryFile(Protocol):
    def survey(self) -> Survey:
        """The file's languages."""

    def units(self, source: str, target: str, survey: Survey) -> Iterator[Unit | Skipped]:
        """One result for each unit, whose languages go into `survey`. An error can follow any of the results."""


@dataclass(frozen=True, slots=True)
class Pair:
    """A unit in the direction of its file."""

    number: int
    """Its line or row, or else its place in the order of the file."""
    unit: Unit
    languages: tuple[str, str]
    """Empty where the file names none."""
    fault: str = ""
    """Why it is to be skipped."""


def survey_of(languages: Iterable[tuple[str, str]]) -> Survey:
    survey = Survey()
    survey.units.update(languages)
    survey.declared = next((source for source, _ in survey.units if source), "")
    return survey


def oriented(
    pairs: Iterable[Pair], total: int, request: Request, source: str, target: str, survey: Survey
) -> Iterator[Unit | Skipped]:
    """The pairs as units from `source` to `target`. Those in the other direction are turned round."""
    fitting = turned = 0
    for done, pair in enumerate(pairs):
        if done % _PAIRS_PER_REPORT == 0:
            request.progress("Reading", done, total)
        codes = pair.languages[0] or source, pair.languages[1] or target
        survey.units[codes] += 1
        source_at, target_at = choose_variant(codes, source, target), choose_variant(codes, target, source)
        unit, fault = pair.unit, pair.fault
        if source_at is None or target_at is None:
            fault = fault or f"no text in {source if source_at is None else target}"
        else:
            fitting += 1
            if source_at and not fault:
                unit, turned = _turned(unit), turned + 1
        if not fault and not unit.source.text.strip():
            fault = "empty source"
        elif not fault and not unit.target.text.strip():
            fault = "empty target"
        texts = (" ".join(side.text.split()) for side in (unit.source, unit.target))
        yield Skipped(fault, pair.number, " | ".join(filter(None, texts))[:_EXCERPT_LENGTH]) if fault else unit
    if survey.units and not fitting:
        raise MetaMorphoError(
            f"{request.path} does not fit a memory from {source} to {target}. Its languages: {survey.listing()}."
        )
    if turned:
        request.findings.notices.append(
            f"{request.path}: units from {target} to {source} were turned round: {turned:,}."
        )


def with_properties(properties: Iterable[tuple[str, str]], **attributes: str) -> dict[str, object]:
    """Metadata in the form that a TMX export writes back."""
    details = {
        "attributes": {name: value for name, value in attributes.items() if value},
        "annotations": [["prop", {"type": f"x-{name}"}, value] for name, value in properties if value],
    }
    kept = {key: value for key, value in details.items() if value}
    return {"tmx": kept} if kept else {}


def _turned(unit: Unit) -> Unit:
    """Tags are numbered in the order of the new source. The contexts were those of the old one."""
    numbers: dict[int, int] = {}

    def renumbered(tags: tuple[Tag, ...]) -> tuple[Tag, ...]:
        return tuple(replace(tag, number=numbers.setdefault(tag.number, len(numbers) + 1)) for tag in tags)

    source = Segment(unit.target.text, renumbered(unit.target.tags))
    return replace(unit, source=source, target=Segment(unit.source.text, renumbered(unit.source.tags)), contexts=())
