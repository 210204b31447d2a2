import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QContextMenuEvent, QTextCharFormat
from PySide6.QtWidgets import QApplication

from metamorpho_tm import Segment


@pytest.fixture
def wrong(translator, assistant, marked):
    translator.open("One.", "Two.", "Three.")

    def underlined() -> list[str]:
        translator.until(lambda: assistant().spelling.idle)
        return marked(translator.grid.target, QTextCharFormat.UnderlineStyle.WaveUnderline)

    return underlined


@pytest.fixture
def menu(translator, assistant):
    def filled():
        translator.until(lambda: QApplication.activePopupWidget() is not None and assistant().spelling.idle)
        return QApplication.activePopupWidget()

    return filled


def test_a_wrong_word_is_underlined_once_it_is_finished(translator, wrong):
    translator.type("Kattintson azz ikonre")
    assert wrong() == ["azz"]
    translator.type(".")
    assert wrong() == ["azz", "ikonre"]
    translator.press("Down")
    assert wrong() == []
    translator.press("Up")
    assert wrong() == ["azz", "ikonre"]


def test_f7_finds_a_word_in_another_segment_and_corrects_it(qtbot, translator, wrong, menu):
    translator.grid.target.insert(Segment.parse("az <1>ik</1>onre."))
    translator.press("Down", "F7")
    qtbot.keyClick(menu(), Qt.Key.Key_Return)
    assert (translator.grid.current, str(translator.grid.target.segment())) == (0, "az <1>ikonra</1>.")
    translator.press("F7")
    assert wrong() == []
    assert QApplication.activePopupWidget() is None


def test_an_added_word_lasts_and_an_ignored_one_does_not(qtbot, click, translator, wrong, menu):
    translator.type("zsomp klaffa.")
    for key in (Qt.Key.Key_A, Qt.Key.Key_I):
        translator.press("F7")
        qtbot.keyClick(menu(), key)
    assert wrong() == []
    project = translator.window.current.project.path
    translator.quit()
    translator.start()
    translator.window.files.open_path(project)
    assert wrong() == ["klaffa"]
    translator.window.commands["dictionary"].trigger()
    click("Remove")
    translator.press("Escape")
    assert wrong() == ["zsomp", "klaffa"]


def test_a_right_click_offers_corrections(translator, wrong, menu):
    translator.type("gombre.")
    assert wrong() == ["gombre"]
    editor = translator.grid.target
    place = editor.cursorRect(editor.cursor_over(2, 2)).center()
    QApplication.sendEvent(editor.viewport(), QContextMenuEvent(QContextMenuEvent.Reason.Mouse, place, place))
    assert menu().actions()[0].text() == "gombra"
    menu().close()


def test_another_dictionary_can_be_chosen_or_none(translator, click, wrong):
    translator.type("ikon zsomp.")
    translator.window.commands["dictionary"].trigger()
    dialog = QApplication.activeModalWidget()
    own = translator.write("own.dic", "1\nzsomp\n")
    click("Other File")
    translator.answer(own)
    assert "own.aff is missing" in dialog.problem.text()
    translator.write("own.aff", "SET UTF-8\n")
    click("Other File")
    translator.answer(own)
    assert wrong() == ["ikon"]
    translator.press("Alt+D", "Home", "Escape", "F7")
    assert wrong() == []
    assert "No dictionary is in use for Hungarian" in translator.notice


def test_a_damaged_dictionary_is_reported_and_typing_goes_on(translator, wrong, dictionary):
    dictionary.with_suffix(".aff").write_text("SFX A Y many\n")
    translator.type("zsomp ")
    assert wrong() == []
    assert "hu.dic cannot be read as a Hunspell dictionary" in translator.notice
    translator.type("az")
    assert translator.saved()[0][0] == "zsomp az"
