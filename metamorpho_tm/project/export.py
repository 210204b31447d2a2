"""Writes a project's document in the target language."""

from collections import Counter
from pathlib import Path

from metamorpho_tm import formats
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project import cutting
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rows import Row, Status
from metamorpho_tm.text import files


def proposed_output(project: Project, document_id: int) -> Path:
    """guide.txt gives guide.hu.txt, beside the original if its folder is still there."""
    origin = next(document.origin for document in project.documents() if document.id == document_id)
    folder = origin.parent if origin.parent.is_dir() else project.path.parent
    return folder / f"{origin.stem}.{project.target_language}{origin.suffix}"


def export_document(project: Project, document_id: int, out: Path) -> Counter[Status]:
    """Drafts are written too, and a segment without a translation keeps its source.

    Returns how many are TRANSLATED (or reviewed, or locked), DRAFT (or rejected) and NEW.
    """
    project.check_output(out)
    name, data = project.original(document_id)
    document, rows = formats.read_document(name, data, project.source_language), project.rows(document_id)
    translated = cutting.render(document, rows)
    if translated is None:
        raise MetaMorphoError(
            f"{name} was cut into segments by another version of MetaMorpho TM, so its translations would land in "
            "the wrong places. Export it with that version. Confirmed segments are in the memory."
        )
    files.write_bytes(out, translated)
    return Counter(map(_progress, rows))


def _progress(row: Row) -> Status:
    if not row.has_target:
        return Status.NEW
    return Status.TRANSLATED if row.done else Status.DRAFT
