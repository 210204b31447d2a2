import pytest
from PySide6.QtGui import QTextCharFormat

from metamorpho_tm import Segment, Term


def rows(panel) -> list[tuple[str, ...]]:
    model = panel.model
    return [tuple(model.index(row, column).data() for column in range(1, 4)) for row in range(model.rowCount())]


@pytest.fixture
def panel(translator, assistant, make_memory):
    terms = (
        Term("torque", "nyomaték"),
        Term("torque", "csavarás", forbidden=True),
        Term("approx.", "<b>kb.&amp;<1>"),
        Term("screw", "csavar", general=True),
    )
    make_memory("en-hu.mmtm", terms=terms)
    translator.open("Tighten the screws (torques) to approx. 5 Nm.", "Nothing here.")
    return assistant().terms


def test_terms_are_listed_and_underlined_until_the_segment_is_left(translator, panel, marked):
    assert rows(panel) == [
        ("torque", "nyomaték", "Memory"),
        ("torque", "✗ Forbidden: csavarás", "Memory"),
        ("approx.", "<b>kb.&amp;<1>", "Memory"),
    ]
    underline = QTextCharFormat.UnderlineStyle.SingleUnderline
    assert marked(translator.grid.source, underline) == ["torques", "approx."]
    translator.press("Down")
    assert (rows(panel), marked(translator.grid.source, underline)) == ([], [])


def test_keys_insert_terms_but_never_a_forbidden_one(translator, panel):
    translator.press("Alt+2", "Alt+3", "Ctrl+I", "Down", "Return")
    assert translator.grid.target.segment() == Segment("<b>kb.&amp;<1>")
    translator.press("Up", "Return")
    translator.type("!")
    assert translator.grid.target.segment() == Segment("<b>kb.&amp;<1>nyomaték!")


def test_a_term_that_is_added_appears_at_once(translator, panel):
    translator.press("Ctrl+E")
    translator.type("tighten")
    translator.press("Tab")
    translator.type("feszít")
    translator.press("Tab", "Space", "Return")
    translator.settle()
    assert rows(panel)[0] == ("tighten", "✗ Forbidden: feszít", "Memory")
