from metamorpho_tm.beads import pair_of
from metamorpho_tm.formats.document import DocumentSegment
from metamorpho_tm.text.segment import Segment, Tag


def side(*texts, gap=None):
    return [DocumentSegment("", Segment.parse(text) if isinstance(text, str) else text, gap=gap) for text in texts]


def shown(source, target):
    return tuple(map(str, pair_of(source, target)))


def styled(number, code, text):
    return Segment.join([Tag(number, "open", native=code), text, Tag(number, "close")])


def test_tags_are_numbered_on_through_joined_segments():
    assert shown(side("<1>Stop</1>.", "<1>Go</1>."), side("<1>Állj</1>, <2>menj</2>.")) == (
        "<1>Stop</1>. <2>Go</2>.",
        "<1>Állj</1>, <2>menj</2>.",
    )


def test_tags_that_changed_places_are_known_by_their_code_or_their_text():
    source = Segment.join([styled(1, "<b>", "red"), styled(2, "<i>", "door")])
    target = Segment.join([styled(1, "<i>", "porte"), styled(2, "<b>", "rouge")])
    assert shown(side(source), side(target))[1] == "<2>porte</2><1>rouge</1>"
    assert shown(side("<1>Save</1> <2>PDF</2>"), side("<1>PDF</1> <2>mentése</2>"))[1] == "<2>PDF</2> <1>mentése</1>"


def test_a_tag_without_a_twin_gets_a_number_of_its_own():
    assert shown(side("<1>Go</1>"), side("<1/><2>Menj</2>"))[1] == "<2/><1>Menj</1>"


def test_segments_are_joined_as_their_script_does():
    assert shown(side("Stop.", "Go.", gap="\n"), side("停。", "走。")) == ("Stop. Go.", "停。走。")


def test_a_side_may_be_empty():
    assert shown(side("Stop."), []) == ("Stop.", "")
