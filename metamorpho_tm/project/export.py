"""Writes a project's document in the target language."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from metamorpho_tm import formats
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.writing import tag_problems, write_document
from metamorpho_tm.project.gluing import targets_of
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rows import Row, Status
from metamorpho_tm.text import files


@dataclass(frozen=True, slots=True)
class Export:
    """A translated file that is ready to be saved."""

    out: Path
    data: bytes
    counts: Counter[Status]
    """How many rows are TRANSLATED (or reviewed, or locked), DRAFT (or rejected) and NEW."""
    problems: list[tuple[int, str]]
    """The rows, numbered from 0, whose tags are wrong. The file is sound, but lacks their formatting."""
    notices: tuple[str, ...]

    def save(self) -> None:
        files.write_bytes(self.out, self.data)


def proposed_output(project: Project, document_id: int, suffix: str | None = None) -> Path:
    """guide.txt gives guide.hu.txt, beside the original if its folder is still there."""
    origin = next(document.origin for document in project.documents() if document.id == document_id)
    folder = origin.parent if origin.parent.is_dir() else project.path.parent
    return folder / f"{origin.stem}.{project.target_language}{suffix or formats.output_suffix(origin.name)}"


def prepare_export(project: Project, document_id: int, out: Path) -> Export:
    """Drafts are written too, and a segment without a translation keeps its source."""
    project.check_output(out)
    original, rows = project.original(document_id), project.rows(document_id)
    document = original.read()
    targets = targets_of(document, rows)
    if targets is None:
        raise MetaMorphoError(
            f"{original.name} was cut into segments by another version of MetaMorpho TM. Read it again with "
            "File > Reading Options, which keeps the translations, and then export it."
        )
    numbers = {row.place.position: number for number, row in enumerate(rows) if not row.place.continues}
    problems = [(numbers[place], problem) for place, problem in tag_problems(document, targets)]
    labels = {position: str(number + 1) for position, number in numbers.items()}
    rendered = write_document(document, targets, project.target_language, labels)
    return Export(out, rendered.data, Counter(map(_progress, rows)), problems, rendered.notices)


def _progress(row: Row) -> Status:
    if row.done:
        return Status.TRANSLATED
    return Status.DRAFT if row.has_target else Status.NEW
