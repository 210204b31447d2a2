"""Statuses, undo, repetitions, splits and joins, comments and the preview."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QTextDocumentFragment

from metamorpho_tm import Segment
from metamorpho_tm.project.rows import Change, Status
from metamorpho_ui.models.segments import Column

NEW = ("", "new")
MARKUP = "<b>a</b> &amp; <1>"


def units(translator):
    translator.settle()
    return translator.window.status.memory.text().split()[1]


def test_only_a_standing_confirmation_is_in_the_memory(translator):
    translator.open("One.", "Two.")
    translator.type("Egy.")
    translator.press("Ctrl+Shift+Return", "Up", "Ctrl+Return")
    assert (translator.saved()[0], units(translator)) == (("Egy.", "reviewed"), "1")
    translator.press("Up", "Ctrl+Shift+X")
    assert (translator.saved()[0], units(translator)) == (("Egy.", "rejected"), "0")
    translator.press("Ctrl+Shift+D", "Ctrl+Return")
    assert (translator.saved()[0], units(translator)) == (("Egy.", "translated"), "1")
    translator.press("Ctrl+Z")
    assert (translator.saved()[0], units(translator)) == (("Egy.", "draft"), "0")
    assert not translator.suggestions


def test_a_locked_row_takes_no_text_and_unlocks_to_its_status(translator):
    translator.open("One.", "Two.", "Three.")
    translator.type("Egy.")
    translator.press("Ctrl+Return", "Ctrl+L", "Up", "Ctrl+L", "Backspace", "Ctrl+Shift+S", "Ctrl+Shift+X")
    translator.type("x")
    translator.compose(commit="é")
    assert "locked" in translator.window.status.currentMessage()
    assert translator.saved() == [("Egy.", "locked"), ("", "locked"), NEW]
    translator.press("Ctrl+L")
    assert (translator.saved()[0], translator.grid.target.toPlainText()) == (("Egy.", "translated"), "Egy.")
    translator.press("Ctrl+U")
    assert translator.grid.current == 2


def test_undo_goes_back_through_segments_and_documents(translator):
    translator.open("One.", "Two.")
    translator.type("Egy szó")
    translator.press("Down", "Ctrl+Shift+S")
    translator.choose("add_document", translator.write("b.txt", "Three."))
    translator.type("Három")
    translator.press("Ctrl+Z", "Ctrl+Z")
    assert (translator.saved(), translator.saved(2)) == ([("Egy szó", "draft"), NEW], [NEW])
    translator.press("Ctrl+Z")
    assert (translator.grid.current, translator.grid.target.toPlainText()) == (0, "Egy")
    translator.press("Ctrl+Z", "Ctrl+Z")
    assert "nothing to undo" in translator.window.status.currentMessage()
    translator.press(*["Ctrl+Y"] * 4)
    assert (translator.saved(), translator.saved(2)) == (
        [("Egy szó", "draft"), ("Two.", "draft")],
        [("Három", "draft")],
    )


def test_undo_brings_back_a_selection_that_was_typed_over(translator):
    translator.open("One.")
    translator.type("Egy")
    translator.press("Ctrl+A")
    translator.type("Más")
    translator.press("Backspace", "Backspace", "Ctrl+Z")
    assert translator.saved() == [("Más", "draft")]
    translator.press("Ctrl+Z")
    assert translator.saved() == [("Egy", "draft")]


def test_a_confirmation_fills_the_repetitions_that_nobody_has_touched(translator):
    translator.open(*["Wait."] * 5, "wait.")
    workspace = translator.window.current
    workspace.project.add_document(translator.write("b.txt", "Wait."))
    workspace.segments.apply([Change(workspace.segments.row(4).id, Segment("Vár"), kind="fuzzy", score=80)], "a test")
    translator.press("Down")
    translator.type("Türelem.")
    translator.press("Down", "Ctrl+L", "Up", "Up")
    translator.type("Várjon.")
    translator.press("Ctrl+Return")
    filled, kept = ("Várjon.", "translated"), [("Türelem.", "draft"), ("", "locked")]
    assert (translator.saved(), translator.saved(2)) == ([filled, *kept, filled, filled, NEW], [filled])
    assert units(translator) == "1"

    translator.press("Ctrl+Z")
    assert (translator.saved(), translator.saved(2)) == ([filled, *kept, NEW, ("Vár", "draft"), NEW], [NEW])

    translator.press("Ctrl+Y", "Down", "Down")
    translator.type("!")
    translator.press("Up", "Up", "Up", "Backspace", "Ctrl+Return")
    mended = ("Várjon", "translated")
    assert (translator.saved()[3:5], translator.saved(2)) == ([("Várjon.!", "draft"), mended], [mended])


def test_many_changes_are_saved_in_batches_and_all_on_closing(translator):
    translator.open(*["Wait."] * 700)
    translator.type("Várjon.")
    translator.press("Ctrl+Return")
    project = translator.window.current.project
    assert project.rows(1)[0].status is Status.TRANSLATED
    assert not all(row.confirmed for row in project.rows(1))
    translator.press("Ctrl+W")
    translator.window.files.open_path(project.path)
    assert set(translator.saved()) == {("Várjon.", "translated")}


def test_a_split_and_a_join_are_exported_and_undone(translator):
    translator.open("Stop, then wait. Go on.", "End.")
    segments = translator.window.current.segments
    translator.press("Ctrl+T")
    assert "Put the cursor into the source" in translator.notice
    translator.press("F2", "Home", *["Right"] * 5, "Ctrl+T")
    translator.type("Álljon meg,")
    translator.press("Ctrl+Return", "Ctrl+J")
    assert [row.source.text for row in segments.rows()] == ["Stop,", "then wait. Go on.", "End."]
    translator.type("majd folytassa.")
    translator.press("Ctrl+D", "Return")
    assert (translator.folder / "guide.hu.txt").read_text(encoding="utf-8") == "Álljon meg, majd folytassa.\n\nEnd."
    after = translator.saved()
    translator.press(*["Ctrl+Z"] * 9)
    assert [row.source.text for row in segments.rows()] == ["Stop, then wait.", "Go on.", "End."]
    assert translator.saved() == [NEW] * 3
    translator.press(*["Ctrl+Y"] * 9)
    assert translator.saved() == after


def test_a_comment_is_saved_and_shown_as_typed(translator):
    translator.open("One.", "Two.")
    workspace = translator.window.current
    translator.press("Ctrl+M")
    translator.type(MARKUP)
    translator.press("Return")
    translator.type("Egy.")
    translator.press("Down")
    assert workspace.comment.toPlainText() == ""
    assert translator.saved()[0] == ("Egy.", "draft")
    assert workspace.project.rows(1)[0].comment == MARKUP
    tip = translator.grid.model().index(0, Column.STATUS).data(Qt.ItemDataRole.ToolTipRole)
    assert f"Comment: {MARKUP}" in QTextDocumentFragment.fromHtml(tip).toPlainText()


def test_the_preview_shows_the_paragraphs_as_they_are_typed(translator, qtbot):
    translator.open("One. Two.", "Three.")
    preview = translator.window.current.preview
    translator.press("Ctrl+P")
    translator.type(MARKUP)
    translator.until(lambda: preview.toPlainText() == f"{MARKUP} Two.\nThree.")
    place = preview.cursorRect(preview.document().find("Thr")).center()
    qtbot.mouseDClick(preview.viewport(), Qt.MouseButton.LeftButton, pos=place)
    assert translator.grid.current == 2


def test_the_keys_reach_every_row_document_and_area(translator):
    translator.open("One.", "Two.", "Three.")
    workspace = translator.window.current
    workspace.project.add_document(translator.write("b.txt", "Four."))
    for keys, number in (("Ctrl+End", 2), ("Alt+Up", 1), ("Ctrl+Home", 0), ("PgDown", 2)):
        translator.press(keys)
        assert translator.grid.current == number
    translator.press("Ctrl+PgDown")
    assert translator.window.documents.currentText() == "b.txt"
    for widget in (workspace.pane.list, workspace.panels.tabBar(), workspace.grid.target):
        translator.press("F6")
        assert widget.hasFocus()
