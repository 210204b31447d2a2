"""The alignments that a project keeps: the segments of both documents, and the beads as a person left them.

Each is four JSON values among the project's settings, so that a change to the beads does not write the texts again.
"""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import DocumentSegment
from metamorpho_tm.memory.store import load_segment
from metamorpho_tm.project.alignment_editing import WorkBead
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rows import dump_segment

_PARTS = ("files", "texts", "beads", "import")


class Text:
    """One document's segments. They are unpacked as they are asked for, so that a novel opens at once."""

    def __init__(self, rows: Sequence[Sequence[Any]]) -> None:
        self._rows = rows

    def __len__(self) -> int:
        return len(self._rows)

    def plain(self, place: int) -> str:
        """Empty beyond either end."""
        return str(self._rows[place][0]) if 0 <= place < len(self._rows) else ""

    def segment(self, place: int) -> DocumentSegment:
        text, tags, gap = self._rows[place]
        return DocumentSegment(str(place), load_segment(text, tags), gap=gap)


@dataclass(frozen=True, slots=True)
class AlignmentEntry:
    id: int
    source: Path
    target: Path

    @property
    def name(self) -> str:
        # A file's name need not be valid Unicode.
        return f"{self.source.name} ↔ {self.target.name}".encode("utf-8", "replace").decode()


@dataclass(frozen=True, slots=True)
class Alignment:
    entry: AlignmentEntry
    source: Text
    target: Text
    beads: list[WorkBead]


def list_alignments(project: Project) -> list[AlignmentEntry]:
    """The newest first."""
    with project.reading():
        rows = project.db.execute("SELECT name, value FROM settings WHERE name GLOB 'alignment/*/files'").fetchall()
    entries = (AlignmentEntry(int(name.split("/")[1]), *map(Path, json.loads(files))) for name, files in rows)
    return sorted(entries, key=lambda entry: -entry.id)


def add_alignment(
    project: Project, files: Sequence[Path], texts: Sequence[Sequence[DocumentSegment]], beads: Sequence[WorkBead]
) -> int:
    rows = [[(*dump_segment(segment.source), segment.gap) for segment in text] for text in texts]
    with project.writing():
        # Counted on, since a job that waits may still name an alignment that has been discarded.
        alignment_id = int(_read(project, 0, "last") or 0) + 1
        _write(project, 0, "last", alignment_id)
        for part, value in zip(_PARTS, ([str(file.resolve()) for file in files], rows, beads, None), strict=True):
            _write(project, alignment_id, part, value)
    return alignment_id


def load_alignment(project: Project, alignment_id: int) -> Alignment:
    files, texts, beads = (_read(project, alignment_id, part) for part in ("files", "texts", "beads"))
    if not (files and texts and beads):
        raise MetaMorphoError(f"{project.path} no longer holds this alignment.")
    return Alignment(
        AlignmentEntry(alignment_id, *map(Path, files)),
        Text(texts[0]),
        Text(texts[1]),
        [WorkBead(tuple(source), tuple(target), confidence, state) for source, target, confidence, state in beads],
    )


def save_beads(project: Project, alignment_id: int, beads: Sequence[WorkBead]) -> None:
    _write(project, alignment_id, "beads", beads)


def last_import(project: Project, alignment_id: int) -> tuple[int, str] | None:
    """The id and the date of the import that last took this alignment into a memory."""
    found = _read(project, alignment_id, "import")
    return (found[0], found[1]) if found else None


def note_import(project: Project, alignment_id: int, import_id: int, date: str) -> None:
    _write(project, alignment_id, "import", (import_id, date))


def discard_alignment(project: Project, alignment_id: int) -> None:
    with project.writing():
        project.db.execute("DELETE FROM settings WHERE name GLOB ?", [_key(alignment_id, "*")])


def _key(alignment_id: int, part: str) -> str:
    return f"alignment/{alignment_id}/{part}"


def _read(project: Project, alignment_id: int, part: str) -> Any:
    with project.reading():
        row = project.db.execute("SELECT value FROM settings WHERE name = ?", [_key(alignment_id, part)]).fetchone()
    return row and json.loads(row[0])


def _write(project: Project, alignment_id: int, part: str, value: object) -> None:
    text = json.dumps(value, separators=(",", ":"), check_circular=False)
    with project.writing():
        project.db.execute("INSERT OR REPLACE INTO settings VALUES (?, ?)", (_key(alignment_id, part), text))
