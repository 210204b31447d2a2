"""The slow steps around the alignment editor: aligning two files, and handing the pairs on.

Each takes the memory's path and a progress callback last, as a job of the workbench does.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal, NamedTuple

from metamorpho_tm.beads import align_segments, pair_of, segments_in
from metamorpho_tm.encoder import chosen_encoder, load_encoder
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.exchange import import_units
from metamorpho_tm.exchange.tmx_export import write_tmx
from metamorpho_tm.formats import read_document
from metamorpho_tm.formats.document import DocumentSegment, Reading
from metamorpho_tm.memory.imports import list_imports
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import Context, Unit, now
from metamorpho_tm.progress import Progress
from metamorpho_tm.project import alignments
from metamorpho_tm.project.alignment_editing import WorkBead
from metamorpho_tm.project.project import Project
from metamorpho_tm.text import files

Scope = Literal["all", "sure", "approved"]
"""Which pairs are handed on: all, all but the doubtful, or the approved."""

_UNITS_PER_REPORT = 200


class Chosen(NamedTuple):
    file: Path
    encoding: str | None = None


@dataclass(frozen=True, slots=True)
class Handover:
    project: Path
    alignment_id: int
    scope: Scope = "all"
    author: str = ""


@dataclass(frozen=True, slots=True)
class Added:
    pairs: int
    unreviewed: int
    duplicates: int
    replaced: bool
    """Whether an earlier import of the same alignment gave way."""


def align_files(
    project_path: Path, source: Chosen, target: Chosen, memory: Path, progress: Progress
) -> tuple[int, list[str]]:
    """Keeps the alignment in the project. Returns its id, and what had to be assumed."""
    notices: list[str] = []
    with Project.open(project_path) as project:
        usual = replace(project.usual_reading(), target_language=None)
        progress("Reading", 0, 2)
        left = _read(source, usual, notices, translation=False)
        progress("Reading", 1, 2)
        right = _read(target, replace(usual, language=project.target_language), notices, translation=True)
        if [each.source.text for each in left] == [each.source.text for each in right]:
            raise MetaMorphoError(f"{source.file.name} and {target.file.name} hold the same text: no translation.")
        encoder = load_encoder(name, progress) if (name := chosen_encoder()) else None
        beads = [
            WorkBead(bead.source, bead.target, round(float(bead.confidence), 3))
            for bead in align_segments(left, right, progress, encoder)
        ]
        progress("Saving", 0, 0)
        kept = alignments.add_alignment(project, (source.file, target.file), (left, right), beads)
    if 2 * sum(bead.doubtful or not bead.linked for bead in beads) > len(beads):
        notices.insert(0, "Most beads are doubtful or have one side only. Is this the document's translation?")
    return kept, notices


def add_to_memory(handover: Handover, memory: Path, progress: Progress) -> Added:
    """One import. It takes the place of the alignment's last one, so that pairs which were mended since then go."""
    with Project.open(handover.project) as project, Store.open(memory) as store:
        alignment = alignments.load_alignment(project, handover.alignment_id)
        name, units = f"{alignment.entry.name} (aligned)", _units(alignment, handover, progress)
        last = alignments.last_import(project, handover.alignment_id)
        # The project may have changed to another memory, where the same id means another import.
        earlier = next((r.id for r in list_imports(store) if (r.id, r.date) == last and r.file == name), None)
        report = import_units(memory, name, _reported(units, "Storing", progress), progress, replaces=earlier)
        for record in list_imports(store):
            if record.id == report.import_id:
                alignments.note_import(project, handover.alignment_id, record.id, record.date)
    return Added(len(units), sum(unit.aligned for unit in units), report.duplicates, earlier is not None)


def save_as_tmx(handover: Handover, out: Path, memory: Path, progress: Progress) -> tuple[int, list[str]]:
    """Returns the number of units, and notices about them."""
    with Project.open(handover.project) as project:
        project.check_output(out)
        for entry in alignments.list_alignments(project):
            if files.same_file(out, entry.source) or files.same_file(out, entry.target):
                raise MetaMorphoError(f"{out} is one of the aligned documents. Choose another name.")
        units = _units(alignments.load_alignment(project, handover.alignment_id), handover, progress)
        languages = project.source_language, project.target_language
    return len(units), write_tmx(_reported(units, "Writing", progress), out, *languages)


def _read(chosen: Chosen, usual: Reading, notices: list[str], *, translation: bool) -> Sequence[DocumentSegment]:
    name = chosen.file.name
    document = read_document(name, files.read_bytes(chosen.file), replace(usual, encoding=chosen.encoding))
    if not (segments := segments_in(document, name, usual.language, translation=translation)):
        raise MetaMorphoError(" ".join([f"{name} has no text to align.", *document.notices]))
    notices += document.notices
    return segments


def _units(alignment: alignments.Alignment, handover: Handover, progress: Progress) -> list[Unit]:
    """An approved pair is not `confirmed`: it comes with an import, and goes when that is undone."""
    left, right, date, units = alignment.source, alignment.target, now(), []
    for done, bead in enumerate(alignment.beads):
        if done % _UNITS_PER_REPORT == 0:
            progress("Pairing", done, len(alignment.beads))
        approved = bead.state == "approved"
        if bead.linked and {"all": True, "sure": not bead.doubtful, "approved": approved}[handover.scope]:
            source, target = pair_of([*map(left.segment, bead.source)], [*map(right.segment, bead.target)])
            if source.text.strip() and target.text.strip():
                context = Context(left.plain(bead.source[0] - 1), left.plain(bead.source[-1] + 1))
                units.append(Unit(source, target, (context,), date, handover.author, aligned=not approved))
    if not units:
        which = {"all": "pair", "sure": "pair that is not doubtful", "approved": "approved pair"}[handover.scope]
        raise MetaMorphoError(f"This alignment has no {which}.")
    return units


def _reported(units: list[Unit], stage: str, progress: Progress) -> Iterator[Unit]:
    for done, unit in enumerate(units):
        if done % _UNITS_PER_REPORT == 0:
            progress(stage, done, len(units))
        yield unit
