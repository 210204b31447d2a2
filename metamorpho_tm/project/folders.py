"""Where a project's file lies, and how it is told from a document."""

from pathlib import Path

from metamorpho_tm.project.project import PROJECT_SUFFIX


def project_beside(document: Path) -> Path:
    """The project of a document that is opened by itself."""
    return document.with_name(document.name + PROJECT_SUFFIX)


def is_project(path: Path) -> bool:
    """Whether a path is meant as a project rather than a document. `Project.open` checks that it is one."""
    return path.suffix.lower() == PROJECT_SUFFIX
