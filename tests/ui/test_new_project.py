"""A new project takes its languages from the file that starts it."""

import pytest

from metamorpho_tm import TranslationMemory
from metamorpho_ui.views.new_project import NewProjectDialog

_XLIFF = """<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
<file original="a" datatype="plaintext" source-language="en-US" target-language="fr-FR">
<body><trans-unit id="1"><source>Hello.</source></trans-unit></body></file></xliff>"""


def test_a_bilingual_document_names_the_languages(translator):
    translator.window.files.open_path(translator.write("letter.xlf", _XLIFF))
    translator.press("Return")
    translator.settle()
    workspace = translator.window.current
    assert (workspace.segments.languages, workspace.segments.rowCount()) == (("en", "fr-FR"), 1)


def test_opening_a_memory_starts_a_project_with_it(translator):
    memory = translator.folder / "client.mmtm"
    TranslationMemory.create(memory, "de", "pt-BR").close()
    translator.window.files.open_path(memory)
    translator.press("Return")
    translator.settle()
    project = translator.window.current.project
    assert (project.source_language, project.target_language) == ("de", "pt-BR")
    assert (project.memory_path(), project.path.parent) == (memory, memory.parent)


def test_a_tmx_file_names_the_languages(translator):
    unit = '<tu><tuv xml:lang="fr"><seg>Oui.</seg></tuv><tuv xml:lang="de"><seg>Ja.</seg></tuv></tu>'
    tmx = translator.write("old.tmx", f'<tmx version="1.4"><header srclang="de"/><body>{unit * 300}</body></tmx>')
    translator.window.files.open_path(tmx)
    dialog = translator.window.findChild(NewProjectDialog)
    assert (dialog.source.code(), dialog.target.code()) == ("de", "fr")
    dialog.reject()


@pytest.mark.parametrize(("name", "complains"), [("broken.mmtm", True), ("broken.xlf", False), ("broken.tmx", False)])
def test_a_broken_file_leaves_the_usual_languages(translator, name, complains):
    translator.window.files.open_path(translator.write(name, "Neither."))
    dialog = translator.window.findChild(NewProjectDialog)
    assert (dialog.source.code(), dialog.target.code(), name in dialog.problem.text()) == ("en", "hu", complains)
    dialog.reject()
