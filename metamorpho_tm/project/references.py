"""The memories and termbases that a project only reads."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.glossaries import GLOSSARY_SUFFIXES
from metamorpho_tm.project.project import Project
from metamorpho_tm.text.files import same_file

MOST_PENALTY = 50


@dataclass(frozen=True, slots=True)
class Reference:
    path: Path
    penalty: int = 0
    """Taken off the score of each of its suggestions."""
    terms_only: bool = False
    """It is a termbase: a memory file whose units are not used, or a glossary."""

    @property
    def is_glossary(self) -> bool:
        return self.path.suffix.lower() in GLOSSARY_SUFFIXES


def references_of(project: Project) -> list[Reference]:
    """In their order, which decides between equal scores."""
    with project.reading():
        rows = project.db.execute(
            "SELECT path_relative, path_absolute, penalty, terms_only FROM reference_memories ORDER BY position"
        ).fetchall()
    references = []
    for relative, absolute, penalty, terms_only in rows:
        nearby = (project.path.resolve().parent / relative).resolve()
        path = Path(absolute) if not nearby.exists() and Path(absolute).exists() else nearby
        references.append(Reference(path, penalty, bool(terms_only)))
    return references


def set_references(project: Project, references: Iterable[Reference]) -> None:
    """Replaces the list. A file need not be there: it may be on a drive that is away."""
    folder = project.path.resolve().parent
    listed: list[Reference] = []
    rows: list[tuple[int, str, str, int, bool]] = []
    for reference in references:
        check_addition(project, listed, reference)
        listed.append(reference)
        absolute = reference.path.resolve()
        relative = Path(os.path.relpath(absolute, folder)) if absolute.drive == folder.drive else absolute
        rows.append((len(rows), relative.as_posix(), str(absolute), reference.penalty, reference.terms_only))
    with project.writing():
        project.db.execute("DELETE FROM reference_memories")
        project.db.conn.executemany(
            "INSERT INTO reference_memories (position, path_relative, path_absolute, penalty, terms_only) "
            "VALUES (?, ?, ?, ?, ?)",
            rows,
        )


def check_addition(project: Project, listed: Iterable[Reference], new: Reference) -> None:
    if not 0 <= new.penalty <= MOST_PENALTY:
        raise MetaMorphoError(f"A penalty is from 0 to {MOST_PENALTY}, not {new.penalty}.")
    if same_file(new.path, project.memory_path()):
        raise MetaMorphoError(f"{new.path} is the memory that this project writes to, so it is searched already.")
    if any(new.path == reference.path or same_file(new.path, reference.path) for reference in listed):
        raise MetaMorphoError(f"{new.path} is in the list already.")
