import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from metamorpho_tm import MetaMorphoError, Part, Segment, Suggestion
from metamorpho_tm.project.lookup import Findings
from metamorpho_tm.project.project import Project
from metamorpho_ui.key_presets import PRESETS

MARKUP = "<b>a</b> &amp; <1>b</1>\u00a0<2/>"


def test_typing_is_saved_and_the_project_reopens_where_it_was_left(translator):
    translator.open("One.", "Two.", "Three.")
    translator.type("Egy.")
    translator.press("Ctrl+Return")
    translator.type("Kett")
    assert translator.saved() == [("Egy.", "translated"), ("Kett", "draft"), ("", "new")]
    translator.type("ő")
    translator.quit()
    translator.start()
    translator.window.files.open_path(translator.window.settings.recent_projects()[0])
    translator.type(".")
    assert translator.saved()[1] == ("Kettő.", "draft")


def test_confirming_skips_what_is_confirmed_and_refuses_nothing_at_all(translator):
    translator.open("One.", "Two.", "Three.")
    translator.press("Ctrl+Return")
    assert "no translation" in translator.window.status.currentMessage()
    translator.press("Return", "Ctrl+Shift+S", "Ctrl+Enter", "Ctrl+Insert", "Ctrl+Return")
    assert translator.grid.current == 0
    assert translator.saved() == [("", "new"), ("Two.", "translated"), ("Three.", "translated")]


def test_an_edit_takes_back_the_confirmation_but_a_visit_does_not(translator):
    translator.open("One.", "Two.")
    translator.press("Ctrl+Shift+S", "Ctrl+Return", "Up", "Down", "Up")
    assert translator.saved()[0] == ("One.", "translated")
    translator.press("Backspace")
    assert translator.saved()[0] == ("One", "draft")


def test_undo_brings_back_what_a_suggestion_replaced(translator):
    translator.open("Wait.", memory={"Wait.": "Várjon."})
    translator.type("Türelem")
    translator.press("Ctrl+9")
    assert translator.saved() == [("Türelem", "draft")]
    translator.press("Ctrl+1")
    assert translator.saved() == [("Várjon.", "draft")]
    translator.press("Ctrl+Z")
    assert translator.saved() == [("Türelem", "draft")]


def test_the_last_segments_suggestion_is_never_inserted_into_the_next(translator):
    translator.open("Wait.", "Something else entirely.", memory={"Wait.": "Várjon."})
    translator.press("Down", "Ctrl+1")
    assert translator.saved() == [("", "new"), ("", "new")]


def test_an_open_part_is_marked_and_typed_over(translator):
    translator.open("The fuser is hot.")
    parts = Part(Segment("A 🖨 "), "skeleton"), Part(Segment("fuser"), "open"), Part(Segment(" forró."), "skeleton")
    suggestion = Suggestion("composite", parts, 80, warnings=("Translate “fuser”.",))
    translator.window.current.memory.suggestions.show(Findings((suggestion,)))
    pane = translator.window.current.pane
    assert all(text in pane.list.card(0).toPlainText() for text in ("Composite 80%", "[fuser]", "⚠ Translate"))
    assert "Open: no translation known  fuser" in pane.origins.toPlainText()
    translator.press("Ctrl+R")
    translator.type("beégető")
    assert translator.saved() == [("A 🖨 beégető forró.", "draft")]


def test_typed_markup_stays_text_in_every_view(translator):
    translator.open(MARKUP, MARKUP)
    translator.type(MARKUP)
    translator.press("Ctrl+Return")
    translator.settle()
    workspace = translator.window.current
    row = workspace.segments.row(0)
    assert row.source == row.target == translator.grid.source.segment() == Segment(MARKUP)
    for document in (
        translator.grid.cell_document(row.target, 2),
        workspace.pane.list.card(0),
        workspace.pane.origins.document(),
    ):
        assert MARKUP in document.toRawText()
    assert translator.window.notice.label.textFormat() is Qt.TextFormat.PlainText


def test_a_tag_is_one_chip_that_survives_the_clipboard(translator):
    translator.open("Press OK.", "Other.")
    workspace = translator.window.current
    workspace.project.db.execute("UPDATE segments SET source_tags = ?", ['[[1,"open",0,"<b>"],[1,"close",5,"</b>"]]'])
    workspace.show_document(1)
    translator.press("F9")
    translator.type("Nyomja")
    translator.press("Ctrl+,")
    translator.type(" meg")
    assert translator.saved()[0] == ("<1>Nyomja</1> meg", "draft")
    translator.press("Ctrl+A", "Ctrl+C", "Home", "Delete", "Return", "Ctrl+V")
    assert [target for target, _ in translator.saved()] == ["Nyomja</1> meg", "<1>Nyomja</1> meg"]
    assert workspace.segments.row(1).target.tags[0].native == "<b>"
    assert QGuiApplication.clipboard().text() == "Nyomja meg"


def test_text_that_could_not_be_saved_is_kept_and_saved_later(translator, monkeypatch):
    def refuse(*arguments):
        raise MetaMorphoError("The disk is full.")

    translator.open("One.", "Two.")
    with monkeypatch.context() as patch:
        patch.setattr(Project, "save", refuse)
        patch.setattr(translator.window, "_agrees", lambda cost: False)
        translator.type("Egy.")
        translator.pause()
        assert "not saved yet. The disk is full." in translator.notice
        assert not translator.window.close()
    translator.press("Down")
    translator.type("K")
    assert translator.saved() == [("Egy.", "draft"), ("K", "draft")]
    assert not translator.notice


def test_the_row_grows_with_its_text_and_stays_in_sight(translator):
    translator.open(*(f"Sentence {number}." for number in range(1, 301)))
    grid = translator.grid
    translator.press("Ctrl+G")
    translator.type("300")
    translator.press("Return")
    one_line_px = grid.rowHeight(299)
    translator.type("szó " * 60)
    translator.press("Shift+Return")
    assert translator.saved()[299][0] == "szó " * 60 + "\n"
    assert grid.rowHeight(299) > 2 * one_line_px
    assert grid.target.verticalScrollBar().maximum() == 0
    assert grid.viewport().rect().contains(grid.target.geometry())


def test_a_click_moves_the_typing_to_that_row(translator, qtbot):
    translator.open("One.", "Two.", "Three.")
    grid = translator.grid
    qtbot.mouseClick(grid.viewport(), Qt.MouseButton.LeftButton, pos=grid.visualRect(grid.model().index(2, 1)).center())
    translator.type("Három.")
    assert translator.saved()[2] == ("Három.", "draft")


def test_typing_after_a_click_on_the_source_goes_to_the_translation(translator):
    translator.open("One.")
    translator.grid.source.setFocus()
    translator.type("Egy.")
    assert translator.saved() == [("Egy.", "draft")]


@pytest.mark.parametrize("preset", PRESETS)
def test_no_key_is_bound_twice_or_to_altgr(translator, preset):
    translator.window.commands[f"keys_{preset}"].trigger()
    keys = [keys.toString() for action in translator.window.actions() for keys in action.shortcuts()]
    assert sorted(keys) == sorted(set(keys))
    assert not [each for each in keys if "Ctrl" in each and "Alt" in each]
    assert set(PRESETS[preset].keys) <= set(translator.window.commands)


def test_a_preset_changes_the_keys_and_is_remembered(translator):
    translator.window.commands["keys_OmegaT"].trigger()
    translator.quit()
    translator.start()
    translator.open("One.", "Wait.", memory={"Wait.": "Várjon."})
    translator.type("Egy.")
    translator.press("Return", "Ctrl+Return")
    assert (translator.grid.current, translator.saved()[0]) == (0, ("Egy.", "translated"))
    translator.press("Ctrl+N")
    translator.settle()
    translator.window.commands["keys_Trados"].trigger()
    translator.press("Ctrl+T", "Return")
    assert translator.saved()[1] == ("Várjon.", "draft")
