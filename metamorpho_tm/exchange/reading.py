"""Reads a file for an import: settles its languages, and stages its units."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from metamorpho_tm.exchange.destination import check_destination
from metamorpho_tm.formats.memories import open_memory
from metamorpho_tm.formats.memories.pairs import MemoryFile, Request
from metamorpho_tm.formats.memories.tmx import Tmx
from metamorpho_tm.formats.tmx.languages import AmbiguousLanguages, Survey, choose_pair, choose_variant
from metamorpho_tm.formats.tmx.reader import Plain, Skipped
from metamorpho_tm.memory.staging import Staged
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.text.limits import MOST_CHARACTERS, excess
from metamorpho_tm.text.segment import Segment

_SKIPS_LISTED = 1000
_EXCERPT_LENGTH = 120


@dataclass
class Reading:
    source: str
    target: str
    staged: Staged
    survey: Survey = field(default_factory=Survey)
    reasons: Counter[str] = field(default_factory=Counter)
    skips: list[Skipped] = field(default_factory=list)

    def take(self, entries: Iterable[Plain | Unit | Skipped]) -> None:
        for number, entry in enumerate(entries, 1):
            if isinstance(entry, tuple):
                source, target = entry
                if len(source) <= MOST_CHARACTERS >= len(target):
                    self.staged.add_plain(source, target)
                    continue
                entry = Unit(Segment(source), Segment(target))
            if isinstance(unit := within_limits(entry, number), Skipped):
                self.reasons[unit.reason] += 1
                if len(self.skips) < _SKIPS_LISTED:
                    self.skips.append(unit)
            else:
                self.staged.add(unit)


def within_limits(unit: Unit | Skipped, number: int) -> Unit | Skipped:
    if isinstance(unit, Unit) and (reason := excess(unit.source) or excess(unit.target)):
        return Skipped(reason, number, " ".join(unit.source.text[:_EXCERPT_LENGTH].split()))
    return unit


@contextmanager
def read_file(request: Request, memory: Path) -> Iterator[Reading]:
    """A TMX file is read once if its first units show the languages that the whole of it does."""
    opened = open_memory(request)
    if request.source and request.target:
        pair = request.source, request.target
    elif guess := _guess(opened, request):
        with _read(opened, memory, *guess) as reading:
            pair = _settle(reading.survey, request)
            if pair == guess:
                yield reading
                return
    else:
        pair = _settle(opened.survey(), request)
    with _read(opened, memory, *pair) as reading:
        yield reading


@contextmanager
def _read(opened: MemoryFile, memory: Path, source: str, target: str) -> Iterator[Reading]:
    check_destination(memory, source, target)
    with Staged() as staged:
        reading = Reading(source, target, staged)
        read = opened.entries if isinstance(opened, Tmx) else opened.units
        reading.take(read(source, target, reading.survey))
        yield reading


def _guess(opened: MemoryFile, request: Request) -> tuple[str, str] | None:
    """Only a pair that the file has text in, so that reading it cannot fail because of the guess."""
    if not isinstance(opened, Tmx):
        return None
    first = opened.glance()
    try:
        source, target = choose_pair(first, str(request.path), request.source, request.target)
    except AmbiguousLanguages:
        return None
    codes = tuple(first.codes())
    places = choose_variant(codes, source, target), choose_variant(codes, target, source)
    return None if source == target or None in places else (source, target)


def _settle(survey: Survey, request: Request) -> tuple[str, str]:
    source, target = choose_pair(survey, str(request.path), request.source, request.target)
    if not request.source and not request.target and not survey.declared:
        request.findings.notices.append(
            f"{request.path} names no source language, so {source}, which comes first, was taken."
        )
    return source, target
