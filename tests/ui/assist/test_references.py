from PySide6.QtWidgets import QApplication

from metamorpho_tm import Term, TranslationMemory
from metamorpho_tm.project.references import Reference, references_of, set_references
from metamorpho_ui.review.queue_dialog import QueueDialog


def card(translator, number: int = 0) -> str:
    return translator.window.current.pane.list.card(number).toPlainText()


def test_memories_are_added_ordered_penalised_and_removed(translator, click, make_memory):
    first = make_memory("<b>old&amp;.mmtm", {"Close the door.": "Csukja be az ajtót."})
    second = make_memory("client.mmtm", {"Close the door.": "Zárja be az ajtót."})
    translator.open("Close the door.")

    def offered() -> list[tuple[str, int]]:
        translator.settle()
        return [(suggestion.target.text[:5], suggestion.score) for suggestion in translator.suggestions]

    translator.window.commands["references"].trigger()
    dialog = QApplication.activeModalWidget()
    for path in (first, second, first):
        click("Memory")
        translator.answer(path)
    assert "is in the list already" in dialog.problem.text()
    assert offered() == [("Csukj", 101), ("Zárja", 101)]
    assert dialog.references.index(0, 3).data() == "Units: 1; terms: 0"
    assert "from <b>old&amp;.mmtm" in card(translator)
    click("Up")
    assert offered() == [("Zárja", 101), ("Csukj", 101)]
    translator.press("Alt+P", "Up", "Up")
    assert offered() == [("Csukj", 101), ("Zárja", 98)]
    assert "from client.mmtm, penalty 2" in card(translator, 1)
    click("Remove")
    translator.press("Escape")
    assert offered() == [("Csukj", 101)]
    assert references_of(translator.window.current.project) == [Reference(first)]


def test_a_bad_file_is_named_and_the_rest_work_without_being_written_to(translator, assistant, make_memory):
    good = make_memory("good.mmtm", {"Close the door.": "Zárja be az ajtót."})
    german = make_memory("german.mmtm", terms=(Term("door", "Tür"),), target="de")
    glossary = translator.write("terms.tsv", "door\tajtó\n")
    translator.open("Close the door.", "Two.")
    workspace = translator.window.current
    listed = [
        Reference(translator.folder / "gone.mmtm"),
        Reference(german),
        Reference(good),
        Reference(glossary, 0, True),
    ]
    set_references(workspace.project, listed)
    workspace.memory.references_changed()
    translator.settle()
    assert "gone.mmtm is missing" in translator.notice
    assert "german.mmtm translates English into German" in translator.notice
    assert [(found.term.target, found.reference) for found in assistant().terms.model.entries] == [("ajtó", listed[3])]
    translator.press("Escape", "Ctrl+1")
    translator.type("!")
    translator.press("Ctrl+Return")
    translator.settle()
    assert not translator.notice
    with TranslationMemory.open(good) as reference, TranslationMemory.open(workspace.project.memory_path()) as own:
        assert [unit.target.text for unit in reference.store.units()] == ["Zárja be az ajtót."]
        assert [unit.target.text for unit in own.store.units()] == ["Zárja be az ajtót.!"]


def test_the_review_queue_composes_with_a_reference_termbase(translator):
    glossary = translator.write("terms.tsv", "hatch\tcsapóajtó\n")
    translator.open("Close the hatch.", memory={"Close the door.": "Csukja be az ajtót."})
    workspace = translator.window.current
    set_references(workspace.project, [Reference(glossary, 0, True)])
    workspace.memory.references_changed()
    translator.settle()
    translator.window.commands["review_queue"].trigger()
    queue = workspace.findChild(QueueDialog)
    translator.until(lambda: queue.view.suggestion() is not None)
    assert queue.view.suggestion().target.text == "Csukja be a csapóajtót."
    queue.reject()
