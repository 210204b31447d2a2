import pytest
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtWidgets import QApplication

from metamorpho_tm import Segment, Term
from metamorpho_ui.assist.proposals import Proposal, proposals


@pytest.mark.parametrize(
    ("before", "least_typed", "expected"),
    [
        ("az ik", 2, [Proposal("ikonra", 2)]),
        ("Ik", 2, [Proposal("Ikonra", 2)]),
        ("az i", 2, []),
        ("az ikonra", 2, []),
        ("mik", 2, []),
        ("(első f", 2, [Proposal("első fedelet", 6)]),
        ("az első fe", 2, [Proposal("első fedelet", 7)]),
        ("a hátsó fe", 2, [Proposal("fedelet", 2)]),
        ("az us", 2, [Proposal("USB-kábel", 2)]),
        ("az i", 0, [Proposal("ikonra", 1)]),
        ("", 0, [Proposal("Ikonra", 0), Proposal("Első fedelet", 0), Proposal("USB-kábel", 0)]),
    ],
)
def test_proposals_go_on_from_the_typed_text(before, least_typed, expected):
    assert proposals(before, ["ikonra", "első fedelet", "USB-kábel"], least_typed) == expected


def test_a_phrase_may_begin_anywhere_in_a_script_without_spaces():
    assert proposals("请点击打印", ["打印机图标"], 2) == [Proposal("打印机图标", 2)]


@pytest.fixture
def shown(translator, assistant, make_memory):
    terms = Term("icon", "ikon"), Term("icon", "ikonkép"), Term("bold", "<b>félkövér&amp;")
    make_memory("en-hu.mmtm", {"Click the button.": "Kattintson a gombra."}, terms)
    translator.open("Click the icon.", "It is bold.", "Three.")
    popup = assistant().completer.popup
    return lambda: [popup.list.item(row).text() for row in range(popup.list.count())] if popup.isVisible() else []


def test_tab_takes_the_inflected_form(translator, shown):
    translator.type("Kattintson az ik")
    assert shown()[0] == "ikonra"
    translator.press("Tab")
    assert not shown()
    translator.type(".")
    assert translator.saved()[0][0] == "Kattintson az ikonra."


def test_confirming_and_moving_on_never_take_a_proposal(translator, shown):
    translator.type("ik")
    assert shown()
    translator.press("Return")
    assert (translator.grid.current, shown()) == (1, [])
    translator.press("Up")
    translator.settle()
    translator.type("o")
    assert shown()
    translator.press("Ctrl+Return")
    assert (translator.saved()[0], shown()) == (("iko", "translated"), [])


def test_the_arrows_choose_and_escape_closes(translator, shown):
    translator.type("ik")
    translator.press("Escape")
    assert not shown()
    translator.type("o")
    last = shown()[-1]
    translator.press("Up", "Return")
    assert (translator.grid.current, translator.saved()[0][0]) == (0, last)


def test_the_list_opens_on_request_and_shows_markup_as_text(translator, shown):
    translator.press("Down")
    translator.settle()
    translator.type("Ez ")
    translator.press("Ctrl+Space")
    assert "<b>félkövér&amp;" in shown()
    translator.press(*["Down"] * shown().index("<b>félkövér&amp;"), "Return")
    assert translator.grid.target.segment() == Segment("Ez <b>félkövér&amp;")


def test_an_input_method_is_left_alone_until_it_commits(translator, shown):
    translator.type("ik")
    QApplication.sendEvent(translator.grid.target, QInputMethodEvent("o", []))
    assert not shown()
    commit = QInputMethodEvent()
    commit.setCommitString("o")
    QApplication.sendEvent(translator.grid.target, commit)
    assert shown()[0] == "ikonra"


def test_nothing_is_offered_inside_a_word_or_after_moving_the_cursor(translator, shown):
    translator.type("ikx")
    translator.press("Left")
    assert not shown()
    translator.type("o")
    assert not shown()


def test_tags_survive_a_completion(translator, shown):
    translator.grid.target.insert(Segment.parse("<1>az </1>"))
    translator.press("Left")
    translator.type("ik")
    translator.press("Tab")
    assert str(translator.grid.target.segment()) == "<1>az ikonra</1>"
