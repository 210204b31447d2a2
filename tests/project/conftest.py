from collections.abc import Iterator
from pathlib import Path

import pytest

from metamorpho_tm.project.project import Project


@pytest.fixture
def guide(tmp_path: Path) -> Path:
    path = tmp_path / "guide.txt"
    path.write_bytes(b"Open the cover.  Close it.\r\n\r\nWait.\r\n")
    return path


@pytest.fixture
def project(tmp_path: Path, guide: Path) -> Iterator[Project]:
    """English to Hungarian, with the guide as document 1."""
    with Project.create(tmp_path / "job.mmproject", "en", "hu", tmp_path / "en-hu.mmtm") as made:
        made.add_document(guide)
        yield made
