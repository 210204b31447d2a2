import pytest

from documents import sources
from metamorpho_tm.formats.document import Target
from metamorpho_tm.text.segment import Segment
from xliff_files import edited, found, opened, segment, targets, unit, xliff2

SPACE = "<ignorable><source> </source></ignorable>"


@pytest.mark.parametrize("version", ["2.0", "2.1", "2.2"])
@pytest.mark.parametrize("between", [SPACE, "<ignorable><source> </source><target/></ignorable>"])
def test_the_space_between_segments_survives(version, between):
    data = xliff2(unit("u", segment("Lift the lid.") + between + segment("Add water.")), 'srcLang="en"', version)
    data = edited(data, "Emeld fel.", "Tölts vizet.")
    assert "".join(found(data, "//target/text()")) == "Emeld fel. Tölts vizet."
    assert opened(data).languages == ("en", "hu")


def test_the_order_of_targets_is_kept_and_a_new_one_takes_a_free_place():
    data = xliff2(unit("u", segment("A") + SPACE + segment("B", '<target order="1">b</target>')))
    assert found(edited(data, "a", "bb"), "//target/@order") == ["3", "1"]


@pytest.mark.parametrize(
    ("status", "state"),
    [("draft", "initial"), ("translated", "translated"), ("reviewed", "reviewed"), ("rejected", "initial")],
)
def test_statuses_are_written_and_read(status, state):
    data = edited(
        xliff2(unit("u", segment("A", "", 'state="initial" subState="my:own"'))), Target(Segment("B"), status)
    )
    assert (found(data, "//@state"), opened(data).segments[0].status) == ([state], status)
    assert b"my:own" not in data


def test_an_initial_copy_of_the_source_is_no_translation_yet():
    data = xliff2(unit("u", "".join(segment("A", f"<target>{text}</target>", 'state="initial"') for text in "AB")))
    assert [each.status for each in opened(data).segments] == ["new", "draft"]


def test_a_cleared_target_is_removed():
    data = edited(xliff2(unit("u", segment("A", "<target>B</target>", 'state="final"'))), Segment(""))
    assert found(data, "//target | //@state") == ["initial"]


def test_code_points_are_characters():
    data = xliff2(unit("u", segment('a<cp hex="0003"/>b')))
    assert sources(opened(data)) == ["a\x03b"]
    assert found(edited(data, "c\x03\ufffe"), "//target/cp/@hex") == ["0003", "FFFE"]


def test_codes_show_their_original_data():
    held = '<originalData><data id="a">[b]</data><data id="z">[/b]</data></originalData>'
    data = xliff2(unit("u", held + segment('<pc id="1" dataRefStart="a" dataRefEnd="z">A</pc>')))
    assert [tag.native for tag in opened(data).segments[0].source.tags] == ["[b]", "[/b]"]


def test_translate_no_holds_across_segments_and_yes_lifts_it():
    spanning = segment('A <sm id="m" translate="no"/>B') + segment("C") + segment('D<em startRef="m"/> E')
    lifted = segment('F <mrk id="m" translate="yes">G</mrk>') + segment("H")
    chip = segment('Use <mrk id="m" translate="no">Acme</mrk>.')
    data = xliff2(unit("a", spanning) + f'<group id="g" translate="no">{unit("b", lifted)}</group>' + unit("c", chip))
    document = opened(data)
    assert sources(document) == ["A <1/><2/>", "C", "<1/><2/> E", "<1/><2>G</2>", "H", "Use <1/>."]
    assert [each.locked for each in document.segments] == [False, True, False, False, True, False]
    typed = ["a <1/><2/>!", None, "(<1/><2/> e", "<1/><2>g</2>.", None, "<1/> kell."]
    assert targets(edited(data, *typed)) == typed


def test_tags_that_only_the_target_has_survive_an_edit():
    data = xliff2(unit("u", segment("A", '<target>B<ph id="own"/></target>')))
    assert found(edited(data, "<1/>C"), "//target/ph/@id") == ["own"]


def test_comments_belong_to_their_segments_and_survive_an_edit():
    notes = '<notes><note>Unit</note><note id="n">Second</note></notes>'
    target = '<target>b <mrk id="t" type="comment" value="Inline">c</mrk></target>'
    data = xliff2(unit("u", notes + segment("A") + segment('<mrk id="s" type="comment" ref="#n=n">B</mrk>', target)))
    data = edited(data, None, "d")
    assert [(str(each.source), each.comment) for each in opened(data).segments] == [
        ("A", "Unit"),
        ("B", "Second\nInline"),
    ]
    data = edited(data, Target(Segment(""), comment=""), Target(Segment("d"), comment="Mine"))
    assert [each.comment for each in opened(data).segments] == ["", "Mine"]
    assert (found(data, "//mrk"), sources(opened(data)), targets(data)) == ([], ["A", "B"], [None, "d"])
