from dataclasses import replace

import pytest

from metamorpho_tm import Segment, TranslationMemory
from metamorpho_tm.project.aids import Aids
from metamorpho_ui.assist.commands import Assistant
from metamorpho_ui.fragments.panel import FragmentPanel


def rows(panel):
    return [tuple(panel.model.index(row, column).data() for column in (1, 2)) for row in range(panel.model.rowCount())]


@pytest.fixture
def panel(translator, tmp_path):
    with TranslationMemory.create(tmp_path / "en-hu.mmtm", "en", "hu") as memory:
        memory.confirm("The red lamp blinks.", "A piros lámpa villog.")
    translator.open("Two red lamps stand in the corner.", "Nothing here.")
    return translator.window.current.findChild(FragmentPanel)


def test_the_panel_follows_the_segment_and_a_key_inserts(translator, panel):
    assert rows(panel) == [("red lamps", "piros lámpa")]
    translator.type("Két")
    translator.press("Alt+Shift+1", "Alt+Shift+2")
    assert translator.grid.target.segment() == Segment("Két piros lámpa")
    translator.press("Down")
    translator.settle()
    assert rows(panel) == []


def test_a_chosen_fragment_shows_its_unit_and_its_place(translator, panel):
    translator.press("Ctrl+Shift+E")
    assert panel.note.text() == "Memory: The red lamp blinks. = A piros lámpa villog."
    assert "red lamps" in [mark.cursor.selectedText() for mark in translator.grid.source.extraSelections()]
    translator.press("Return")
    translator.type("!")
    assert translator.grid.target.segment() == Segment("piros lámpa!")


def test_typing_fills_a_gap_and_markup_stays_text(translator, panel):
    (found,) = panel.model.entries
    gapped = replace(found, fragment=replace(found.fragment, translation="<b>fel … <1>"))
    translator.window.current.memory.aided.emit(Aids(fragments=(gapped,)))
    translator.press("Alt+Shift+1")
    translator.type("ez")
    assert translator.grid.target.segment() == Segment("<b>fel ez <1>")


def test_a_fragment_is_offered_as_a_completion(translator, panel):
    translator.type("Két pi")
    offered = translator.window.current.findChild(Assistant).completer.popup.list
    assert "piros lámpa" in [offered.item(row).text() for row in range(offered.count())]
