import pytest

from memories import imported
from metamorpho_tm.project.references import Reference, set_references
from metamorpho_ui.concordance.panel import ConcordancePanel

MEMORY = {
    "Close the window.": "Zárja be az ablakot.",
    "The window is open.": "Az ablak nyitva van.",
    "Type <b> in the window.": "Írja be az ablakban: <b>",
    "Two windows": "Két ablak",
    "The small window": "A kis panel",
}


@pytest.fixture
def panel(translator) -> ConcordancePanel:
    translator.open("Move the windows.", "Two.", memory=MEMORY)
    return translator.window.current.findChild(ConcordancePanel)


def select(editor, start: int, end: int) -> None:
    editor.setFocus()
    editor.setTextCursor(editor.cursor_over(start, end))


def test_a_selection_is_searched_filtered_by_a_group_and_inserted(translator, panel):
    select(translator.grid.source, 9, 16)
    translator.press("Ctrl+K")
    translator.settle()
    assert panel.isVisible()
    assert panel.state.text() == "1–5 of 5."
    assert [panel.groups.item(row).text() for row in range(3)] == ["All", "4 × ablak", "1 × panel"]
    translator.press("Left", "Down")
    translator.settle()
    assert panel.hits.count() == 4
    assert panel.hits.card(1).toPlainText() == "Type <b> in the window.\nÍrja be az ablakban: <b>"
    translator.press("Right", "Down", "Return")
    assert translator.grid.target.segment().text == "ablakban"
    assert translator.grid.target.hasFocus()

    select(translator.grid.target, 0, 8)
    translator.press("F3")
    translator.settle()
    assert (panel.side.currentText(), panel.groups.item(1).text()) == ("In target", "4 × window")
    translator.press("Return")
    assert translator.grid.target.segment().text == "ablak"


def test_typed_words_are_paged_into_a_reference_memory_that_is_not_analysed(translator, panel):
    (folder := translator.folder / "client").mkdir()
    imported(folder, [(f"Window {number}", f"{number}. ablak") for number in range(20)], analysed=False).close()
    set_references(translator.window.current.project, [Reference(folder / "memory.db")])
    translator.window.current.memory.references_changed()
    translator.press("F3")
    translator.type("wind*")
    translator.press("Return")
    translator.settle()
    assert panel.state.text() == "1–20 of 25. Translations counted in 20 units."
    translator.press("PgDown")
    translator.settle()
    assert panel.state.text() == "21–25 of 25."
    assert panel.hits.card(4).toPlainText() == "Window 0\n0. ablak memory.db"
    translator.press("PgDown", "PgUp")
    assert panel.hits.count() == 20

    for text, told in (("door", "No source holds"), ("*", "no word"), ("open window", "No unit has the phrase")):
        translator.press("F3")
        translator.type(text)
        translator.press("Return")
        translator.settle()
        assert told in panel.state.text()
    translator.press("Escape")
    assert translator.grid.target.hasFocus()
