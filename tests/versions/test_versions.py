"""What users stored in any version of the formats opens whole."""

import shutil
from pathlib import Path

import pytest

from metamorpho_tm import Options, TranslationMemory
from metamorpho_tm.memory.imports import list_imports
from metamorpho_tm.memory.rejections import rejected_phrases
from metamorpho_tm.project.outbox import deliver_next
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rows import Status
from metamorpho_tm.project.rules import rulebook_of
from metamorpho_tm.upkeep.verifying import verify
from versions.make import CURRENT, PATTERN


@pytest.fixture(params=sorted(Path(__file__).parent.glob("memory-*")), ids=lambda folder: folder.name)
def folder(request, tmp_path):
    return shutil.copytree(request.param, tmp_path / "old")


def test_todays_formats_have_their_files():
    assert sorted(file.name for file in CURRENT.iterdir()) == ["job.mmproject", "memory.mmtm"]


def test_a_memory_opens_whole(folder):
    with TranslationMemory.open(folder / "memory.mmtm") as memory:
        memory.enrich()
        assert [(str(unit.source), str(unit.target), unit.confirmed) for unit in memory.store.units()] == [
            ("Click the button.", "Kattintson a gombra.", False),
            ("The icon is grey.", "Az ikon szürke.", False),
            ("Press <1>Enter</1>.", "Nyomja meg az <1>Enter</1> billentyűt.", False),
            ("Lift the lid.", "Emelje fel a fedelet.", True),
        ]
        assert memory.unit(3).source.tags[0].native
        assert (memory.unit(4).creator, memory.unit(4).contexts[0].after) == ("anna", "Add water.")
        assert [(pair.source, pair.target) for pair in memory.noun_phrases(1)] == [((6, 16), (11, 19))]
        assert [term.target for term in memory.store.forbidden_terms()] == ["jelkép"]
        assert rejected_phrases(memory.store) == [("the lid", "a szemhéj")]
        assert [record.file for record in list_imports(memory.store)] == ["client.tmx"]
        assert str(memory.suggest("Click the icon.")[0].target) == "Kattintson az ikonra."
    assert verify(folder / "memory.mmtm").faults == ()


def test_a_project_opens_whole(folder):
    with Project.open(folder / "job.mmproject") as project, TranslationMemory.open(project.memory_path()) as memory:
        assert [(row.target.text, row.status, row.comment) for row in project.rows(1)] == [
            ("Emelje fel a fedelet.", Status.TRANSLATED, ""),
            ("Öntsön", Status.DRAFT, "Hot or cold?"),
            ("Zárja le a fedelet.", Status.TRANSLATED, ""),
        ]
        assert project.original(1).data == b"Lift the lid.\n\nAdd water.\n\nClose the lid.\n"
        assert [version.author for version in project.history(1)] == ["anna"]
        assert rulebook_of(project).patterns == PATTERN
        warning = memory.suggest("Beware of the pump.", options=Options(rulebook=rulebook_of(project)))[0]
        assert str(warning.target) == "Óvakodjon a szivattyútól."
        assert deliver_next(project, memory)
        assert memory.suggest("Close the lid.")[0].kind == "exact"


def test_an_opened_file_has_the_tables_of_a_new_one(folder, tmp_path):
    """A change to a format needs a migration."""

    def layout(project):
        with project, TranslationMemory.open(project.memory_path()) as memory:
            query = "SELECT type, name, sql FROM sqlite_schema ORDER BY name"
            return [db.execute(query).fetchall() for db in (project.db, memory.store.db)]

    new = Project.create(tmp_path / "new.mmproject", "en", "hu", tmp_path / "new.mmtm")
    assert layout(Project.open(folder / "job.mmproject")) == layout(new)
