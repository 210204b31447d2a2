"""The sample project: a short model-written manual, English to Hungarian, with a memory and terms."""

import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

from metamorpho_resources import SAMPLE
from metamorpho_tm import exchange
from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.preferences import data_folder
from metamorpho_tm.project.project import MEMORY_SUFFIX, PROJECT_SUFFIX, Project
from metamorpho_tm.project.rows import Row
from metamorpho_tm.suggestion import Suggestion

_PROJECT = "Sample" + PROJECT_SUFFIX
_MEMORY = "en-hu" + MEMORY_SUFFIX
_DOCUMENT = "printer-guide.txt"


def sample_project() -> Path:
    """The user's own copy of the sample, made on the first call. The workbench analyses its memory."""
    folder = data_folder() / "sample"
    if not (folder / _PROJECT).exists():
        try:
            folder.mkdir(parents=True, exist_ok=True)
            _build(folder)
        except OSError as error:
            raise MetaMorphoError(f"The sample cannot be copied to {folder}: {error.strerror}.") from error
    return folder / _PROJECT


def pretranslate_sample() -> list[tuple[Row, Suggestion | None]]:
    """Each segment of a fresh sample with its first suggestion. The user's copy is left alone."""
    with TemporaryDirectory() as folder:
        _build(Path(folder))
        with Project.open(Path(folder, _PROJECT)) as project, TranslationMemory.open(project.memory_path()) as memory:
            memory.enrich()
            rows = project.rows(project.documents()[0].id)
            return [(row, next(iter(memory.suggest(row.source, row.context)), None)) for row in rows]


def _build(folder: Path) -> None:
    """The project gets its name last, so an interrupted build is redone. The imports may safely be repeated."""
    unfinished = folder / f"{_PROJECT}.part"
    for leftover in folder.glob(f"{unfinished.name}*"):
        leftover.unlink()
    shutil.copyfile(SAMPLE / _DOCUMENT, folder / _DOCUMENT)
    with Project.create(unfinished, "en", "hu", folder / _MEMORY) as project:
        project.add_document(folder / _DOCUMENT)
    exchange.import_file(folder / _MEMORY, SAMPLE / "memory.tmx")
    exchange.import_terms(folder / _MEMORY, SAMPLE / "terms.tsv")
    unfinished.replace(folder / _PROJECT)
