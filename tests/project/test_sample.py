from dataclasses import replace

import pytest

from metamorpho_tm import MetaMorphoError, Segment
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.sample import pretranslate_sample, sample_project


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("METAMORPHO_TM_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


def test_the_first_ten_segments_show_every_kind_of_suggestion():
    first = {row.source.text: suggestion for row, suggestion in pretranslate_sample()[:10] if suggestion}
    assert {suggestion.kind for suggestion in first.values()} == {"exact", "composite", "fuzzy"}
    assert first["The network cable is in the box."].target.text == "A hálózati kábel a dobozban van."
    assert first["Connect the network cable."].target.text == "Csatlakoztassa a hálózati kábelt."


def test_work_on_the_sample_is_kept():
    with Project.open(sample_project()) as project:
        project.save([replace(project.rows(1)[0], target=Segment("Kezdés"))])
    with Project.open(sample_project()) as project:
        assert project.rows(1)[0].target.text == "Kezdés"


def test_an_interrupted_build_is_redone(home):
    (home / "sample").mkdir(parents=True)
    (home / "sample" / "Sample.mmproject.part").write_bytes(b"half")
    with Project.open(sample_project()) as project:
        assert [document.name for document in project.documents()] == ["printer-guide.txt"]


def test_a_home_that_cannot_be_made_is_named(home):
    home.write_text("a file in the way")
    with pytest.raises(MetaMorphoError, match="cannot be copied to"):
        sample_project()
