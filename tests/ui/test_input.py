"""Keyboards, input methods and scripts other than the English ones."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from metamorpho_tm.project.project import Project

Modifier = Qt.KeyboardModifier


@pytest.mark.parametrize("altgr", [Modifier.ControlModifier | Modifier.AltModifier, Modifier.GroupSwitchModifier])
def test_altgr_types_its_sign_and_runs_no_command(translator, altgr):
    translator.open("One.")
    for key, sign in ((Qt.Key.Key_F, "["), (Qt.Key.Key_V, "@"), (Qt.Key.Key_L, "Ł"), (Qt.Key.Key_1, "~")):
        for kind in (QKeyEvent.Type.KeyPress, QKeyEvent.Type.KeyRelease):
            QApplication.sendEvent(translator.grid.target, QKeyEvent(kind, key, altgr, sign))
    assert translator.saved() == [("[@Ł~", "draft")]


def test_a_dead_key_makes_one_letter_also_after_a_tag(translator):
    translator.open("One.")
    workspace = translator.window.current
    workspace.project.db.execute("UPDATE segments SET source_tags = ?", ['[[1,"empty",0,""]]'])
    workspace.show_document(1)
    translator.press("F9")
    dead = QKeyEvent(QKeyEvent.Type.KeyPress, Qt.Key.Key_Dead_Doubleacute, Modifier.NoModifier)
    QApplication.sendEvent(translator.grid.target, dead)
    translator.compose("˝")
    assert translator.saved() == [("<1/>", "draft")]
    translator.compose(commit="ő")
    assert translator.saved() == [("<1/>ő", "draft")]


def test_text_that_is_being_composed_outlives_a_save_a_move_and_the_window(translator):
    translator.open("One.", "Two.")
    translator.type("a")
    translator.compose("にほん")
    assert translator.saved()[0] == ("a", "draft")
    translator.compose("ご", commit="日本")
    translator.press("Ctrl+Return")
    translator.compose("に")
    translator.quit()
    translator.start()
    translator.window.files.open_path(translator.folder / "job.mmproject")
    assert translator.saved() == [("a日本ご", "translated"), ("に", "draft")]


def test_a_right_to_left_translation_starts_at_the_right_even_with_a_latin_word(translator):
    with Project.create(translator.folder / "ar.mmproject", "en", "ar", translator.folder / "ar.mmtm") as project:
        project.add_document(translator.write("guide.txt", "USB cable"))
    translator.window.files.open_path(project.path)
    editor, text = translator.grid.target, "USB \u200fكابل"
    translator.until(lambda: editor.width() > 200)
    translator.type(text)
    start_px, end_px = (editor.cursorRect(editor.cursor_over(n, n)).x() for n in (0, len(text)))
    assert editor.width() / 2 < end_px < start_px
    assert translator.saved() == [(text, "draft")]
    cell = translator.grid.cell_document(editor.segment(), 2)
    assert cell.firstBlock().textDirection() is Qt.LayoutDirection.RightToLeft


def test_a_non_breaking_space_is_typed_kept_and_shown(translator):
    translator.open("5 kg", "6 kg")
    translator.type("5")
    translator.press("Ctrl+Shift+Space")
    translator.type("kg")
    translator.press("Down")
    assert translator.saved()[0] == ("5\u00a0kg", "draft")
    grid = translator.grid
    cells = [grid.visualRect(grid.model().index(0, column)) for column in (1, 2)]
    plain, hard = (grid.viewport().grab(cell).toImage() for cell in cells)
    translator.window.commands["show_hard_spaces"].trigger()
    assert grid.viewport().grab(cells[0]).toImage() == plain
    assert grid.viewport().grab(cells[1]).toImage() != hard
