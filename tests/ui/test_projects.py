import sys

import pytest
from PySide6.QtWidgets import QApplication

from metamorpho_tm import MetaMorphoError
from metamorpho_tm.cli import workbench
from metamorpho_ui.workspace import Workspace


def test_a_new_project_explains_a_mistake_and_takes_documents(translator):
    translator.window.settings.note_folder(translator.folder)
    translator.press("Ctrl+N", "Tab", "Ctrl+A")
    dialog = QApplication.activeModalWidget()
    dialog.target.setEditText("english")
    translator.press("Return")
    assert "both English" in dialog.problem.text()
    dialog.target.setEditText("pt_br")
    translator.press("Return")
    assert translator.window.current.project.memory_path().name == "en-pt-BR.mmtm"
    assert not translator.window.commands["confirm"].isEnabled()

    for name in ("a.txt", "b.txt"):
        translator.choose("add_document", translator.write(name, f"Text of {name}"))
        translator.type(name)
    documents = translator.window.documents
    assert documents.currentText() == "b.txt"
    documents.setFocus()
    translator.press("Up")
    assert translator.grid.target.toPlainText() == "a.txt"


def test_a_document_finds_its_project_again(translator):
    document = translator.write("letter.txt", "Hello.")
    translator.window.files.open_path(document)
    translator.press("Return")
    translator.type("Szia")
    translator.press("Ctrl+W")
    assert translator.window.start.recent.count() == 1
    translator.window.files.open_path(document)
    assert (translator.window.documents.count(), translator.grid.target.toPlainText()) == (1, "Szia")


def test_a_bad_file_leaves_the_open_project_open(translator):
    translator.open("One.")
    translator.choose("open", translator.write("fake.mmproject", "not a project"))
    assert "fake.mmproject is not a MetaMorpho TM project" in translator.notice
    translator.choose("add_document", translator.write("empty.txt", ""))
    assert "empty.txt has no text" in translator.notice
    translator.type("Egy.")
    translator.press("Escape")
    assert (translator.saved(), translator.notice) == ([("Egy.", "draft")], "")


def test_a_project_is_open_in_one_window_only(translator, workers):
    translator.open("One.")
    with pytest.raises(MetaMorphoError, match="open in another window"):
        Workspace(translator.folder / "job.mmproject", workers, translator.window)


def test_dropped_files_go_into_the_project(translator):
    translator.open("One.")
    files = translator.write("b.txt", "Wait."), translator.write_tmx("b.tmx", {"Wait.": "Várjon."})
    translator.drop(translator.window, *files)
    translator.settle()
    assert translator.suggestions[0].target.text == "Várjon."


def test_a_new_project_lists_dropped_files_and_one_can_be_removed(translator):
    translator.window.settings.note_folder(translator.folder)
    translator.press("Ctrl+N")
    dialog = QApplication.activeModalWidget()
    files = [translator.write(name, f"Text of {name}") for name in ("a.txt", "b.txt", "c.txt", "d.txt")]
    translator.drop(dialog, *files, files[0])
    dialog.documents.setFocus()
    translator.press("Home", "Down", "Delete", "Return")
    assert [each.name for each in translator.window.current.project.documents()] == ["a.txt", "c.txt", "d.txt"]
    assert translator.window.documents.currentText() == "a.txt"


def test_the_sample_opens_ready_for_work(translator):
    translator.window.commands["open_sample"].trigger()
    translator.settle()
    translator.press("Ctrl+1")
    assert translator.saved()[0] == ("Első lépések", "draft")


def test_the_command_names_a_missing_file(tmp_path):
    with pytest.raises(MetaMorphoError, match="no such file"):
        workbench.run(tmp_path / "gone.mmproject")


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_the_command_says_that_it_needs_a_display(monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    with pytest.raises(MetaMorphoError, match="needs a display"):
        workbench.run(None)
