import subprocess
import sys
from dataclasses import replace

import pytest

from metamorpho_tm import Context, MetaMorphoError, Segment, Tag, TranslationMemory
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rows import Status, missing_tag, with_tags_of


def test_a_document_becomes_rows_with_their_contexts(project):
    rows = project.rows(1)
    assert [row.source.text for row in rows] == ["Open the cover.", "Close it.", "Wait."]
    assert {row.status for row in rows} == {Status.NEW}
    assert rows[1].context == Context("Open the cover.", "Wait.")


def test_reopens_where_it_was_left(project):
    rows = project.rows(1)
    assert project.position() == (1, rows[0].id)
    target = Segment.join(["<1> &amp; ", Tag(1, "empty", native="<br/>"), "\u00a0"])
    project.save([replace(rows[1], target=target, status=Status.DRAFT)], current_segment=rows[1].id)
    with Project.open(project.path) as again:
        assert again.position() == (1, rows[1].id)
        row = again.rows(1)[1]
    assert (row.target, row.status, row.target.tags[0].native) == (target, Status.DRAFT, "<br/>")


def test_a_saved_draft_outlives_a_process_that_dies(project):
    project.close()
    script = """
import dataclasses, os, pathlib, sys
from metamorpho_tm import Segment
from metamorpho_tm.project.project import Project
project = Project.open(pathlib.Path(sys.argv[1]))
project.save([dataclasses.replace(project.rows(1)[0], target=Segment("Nyissa"), status="draft")])
os._exit(9)
"""
    assert subprocess.run([sys.executable, "-c", script, project.path]).returncode == 9
    with Project.open(project.path) as again:
        assert again.rows(1)[0].target.text == "Nyissa"


def test_a_file_dialog_that_peeks_into_the_project_costs_no_text(project):
    def read_in_another_process():
        script = """
import pathlib, sys
from metamorpho_tm.project.project import Project
with Project.open(pathlib.Path(sys.argv[1])) as project:
    print(project.rows(1)[0].target)
"""
        return subprocess.check_output([sys.executable, "-c", script, project.path], text=True).strip()

    project.path.read_bytes()
    assert read_in_another_process() == ""
    project.save([replace(project.rows(1)[0], target=Segment("Nyissa"))])
    assert read_in_another_process() == "Nyissa"


def test_the_same_file_is_added_once_and_a_changed_one_again(project, guide):
    assert project.add_document(guide) == (1, ())
    guide.write_text("Something else.")
    assert project.add_document(guide) == (2, ())
    assert len(project.rows(1)) == 3


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [("empty.txt", b" \n", "no text to translate"), ("photo.png", b"x", "cannot be read"), ("gone.txt", None, "gone")],
)
def test_a_refused_document_changes_nothing(project, tmp_path, name, content, cause):
    if content:
        (tmp_path / name).write_bytes(content)
    with pytest.raises(MetaMorphoError, match=cause):
        project.add_document(tmp_path / name)
    assert len(project.documents()) == 1


@pytest.mark.parametrize(
    ("name", "languages", "memory", "cause"),
    [
        ("job.mmproject", ("en", "hu"), "new.mmtm", "exists already"),
        ("new.mmproject", ("en", "EN"), "new.mmtm", "both English"),
        ("new.mmproject", ("en", "?"), "new.mmtm", "not a language code"),
        ("new.mmproject", ("en", "de"), "en-hu.mmtm", "translates English into Hungarian"),
        ("new.mmproject", ("en", "hu"), "guide.txt", "not a MetaMorpho TM translation memory"),
        ("new.mmproject", ("en", "hu"), "new.mmproject", "both the project and its memory"),
        ("nowhere/new.mmproject", ("en", "hu"), "new.mmtm", "does not exist"),
    ],
)
def test_a_refused_project_leaves_no_file(project, tmp_path, name, languages, memory, cause):
    before = set(tmp_path.iterdir())
    with pytest.raises(MetaMorphoError, match=cause):
        Project.create(tmp_path / name, *languages, tmp_path / memory)
    assert set(tmp_path.iterdir()) == before


def test_a_memory_serves_any_region_of_its_languages(tmp_path):
    TranslationMemory.create(tmp_path / "m.mmtm", "en-GB", "hu").close()
    with Project.create(tmp_path / "p.mmproject", "EN_us", "hu-HU", tmp_path / "m.mmtm") as project:
        assert (project.source_language, project.position()) == ("en-US", None)


def test_another_kind_of_file_is_refused_untouched(project):
    memory = project.memory_path()
    before = memory.read_bytes()
    with pytest.raises(MetaMorphoError, match="not a MetaMorpho TM project"):
        Project.open(memory)
    assert memory.read_bytes() == before


@pytest.mark.parametrize("with_memory", [True, False])
def test_a_moved_project_finds_its_memory(project, tmp_path, with_memory):
    memory, folder = project.memory_path(), tmp_path / "moved"
    project.close()
    folder.mkdir()
    if with_memory:
        memory = memory.rename(folder / memory.name)
    with Project.open(project.path.rename(folder / project.path.name)) as moved:
        assert moved.memory_path() == memory.resolve()


def test_a_suggestion_takes_the_codes_of_the_source_and_loses_other_tags():
    source = Segment.join(["a", Tag(1, "empty", native="<br/>")])
    target = with_tags_of(source, Segment.parse("<2>b</2><1/>"))
    assert (str(target), target.tags[0].native) == ("b<1/>", "<br/>")


def test_the_missing_tag_is_the_first_in_the_source():
    source = Segment.parse("<1>a</1><2/>")
    assert str(missing_tag(source, Segment.join([Tag(2, "empty"), Tag(1, "open")]))) == "</1>"
    assert missing_tag(source, source) is None
