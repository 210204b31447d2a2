import pytest

from documents import sources, written
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Target
from metamorpho_tm.formats.writing import tag_problems, write_document
from metamorpho_tm.text.segment import Segment
from xliff_files import edited, found, mrk, opened, section, segmented, targets, trans_unit, xliff1

TWO = mrk(1, "Lift the lid.") + " " + mrk(2, "Add water.")


def test_a_plain_unit_has_its_own_id_and_repeated_ids_are_told_apart():
    document = opened(xliff1("".join(trans_unit(key, "A") for key in ("p1:2", "a", "a", "a~2"))))
    assert [each.id for each in document.segments] == ["p1:2", "a", "a~2", "a~2~2"]


@pytest.mark.parametrize("root", ['version="1.0"', 'version="1.1" xmlns="urn:oasis:names:tc:xliff:document:1.1"'])
def test_older_versions(root):
    assert targets(edited(f"<xliff {root}>{section(trans_unit(1, 'A'))}</xliff>".encode(), "B")) == ["B"]


@pytest.mark.parametrize("seg_source", [TWO, mrk(1, "Lift the lid. ") + mrk(2, "Add water."), f'<g id="1">{TWO}</g>'])
@pytest.mark.parametrize("target", ["", "<target/>", f"<target>{mrk(2)}</target>"])
def test_the_space_between_segments_survives(seg_source, target):
    data = xliff1(segmented("u", seg_source, target))
    assert sources(opened(data)) == ["Lift the lid.", "Add water."]
    assert found(edited(data, "Emeld fel.", "Tölts vizet."), "string(//target)") == "Emeld fel. Tölts vizet."


def test_segments_are_matched_by_their_markers_and_keep_the_order_of_the_target():
    data = xliff1(segmented("u", TWO, f"<target>{mrk(2, 'B')} {mrk(1, 'A')}</target>"))
    assert targets(data) == ["A", "B"]
    assert found(edited(data, "C", None), "string(//target)") == "B C"


def test_a_target_without_markers_is_not_lost():
    data = xliff1(trans_unit(1, "A. B.", f"<seg-source>{mrk(1, 'A.')} {mrk(2, 'B.')}</seg-source><target>C.</target>"))
    assert (sources(opened(data)), targets(data)) == (["A. B."], ["C."])


def test_a_half_done_unit_still_needs_translation():
    data = edited(xliff1(segmented("u", TWO)), Target(Segment("A"), "translated"), None)
    assert found(data, "//target/@state") == ["needs-translation"]
    assert [each.status for each in opened(data).segments] == ["draft", "new"]


@pytest.mark.parametrize(
    ("status", "state"),
    [
        ("draft", "needs-review-translation"),
        ("translated", "translated"),
        ("reviewed", "signed-off"),
        ("rejected", "needs-review-translation"),
    ],
)
@pytest.mark.parametrize("before", ["", '<target state="new" state-qualifier="rejected-length"/>'])
def test_statuses_are_written_and_read(status, state, before):
    data = edited(xliff1(trans_unit(1, "A", before, 'approved="yes"')), Target(Segment("B"), status))
    assert (found(data, "//target/@state"), opened(data).segments[0].status) == ([state], status)


def test_an_unchanged_status_keeps_its_spelling_and_an_unchanged_file_its_bytes():
    data = xliff1(trans_unit(1, "A", "<target state='final'>B</target>"))
    assert edited(data, Target(Segment("B"), "reviewed", False, "")) == data
    assert found(edited(data, Target(Segment("C"), "reviewed")), "//target/@state") == ["final"]


@pytest.mark.parametrize(("other", "status"), [("B", "new"), ("C", "translated")])
def test_targets_without_a_state_are_new_only_if_all_are_copies(other, status):
    data = xliff1(trans_unit(1, "A", "<target>A</target>") + trans_unit(2, "B", f"<target>{other}</target>"))
    assert [each.status for each in opened(data).segments] == [status, status]


def test_an_empty_target_takes_the_translation_away():
    data = edited(xliff1(trans_unit(1, "A", '<target state="final">B</target>')), Segment(""))
    assert (targets(data), found(data, "//target/@state")) == ([None], ["needs-translation"])


def test_translate_no_locks_units_and_groups():
    units = trans_unit(1, "A") + trans_unit(2, "B", attributes='translate="yes"')
    data = xliff1(f'<group translate="no"><group>{units}</group></group>')
    assert [each.locked for each in opened(data).segments] == [True, False]
    data = edited(data, Target(Segment(""), locked=False), Target(Segment(""), locked=True))
    assert [each.locked for each in opened(data).segments] == [False, True]


def test_a_lock_on_part_of_a_unit_is_reported():
    rendered = write_document(opened(xliff1(segmented("u", TWO))), [Target(Segment("A"), locked=True), None], "hu")
    assert "one lock" in rendered.notices[0] and not found(rendered.data, "//@translate")


def test_protected_text_is_one_tag():
    data = xliff1(trans_unit(1, 'Use <mrk mtype="protected">Acme <x id="1"/></mrk>.'))
    assert sources(opened(data)) == ["Use <1/>."]
    assert found(edited(data, "<1/> kell."), "string(//target/mrk)") == "Acme "


def test_notes_are_kept_added_and_removed():
    data = xliff1(segmented("u", TWO, '<note from="Ann">Short\nplease</note><note>Old</note>'))
    assert [each.comment for each in opened(data).segments] == ["Short\nplease\nOld", ""]
    data = edited(data, Target(Segment(""), comment="Short\nplease\nDone"), Target(Segment("B"), comment="Why?"))
    assert [each.comment for each in opened(data).segments] == ["Short\nplease\nDone", "Why?"]
    assert found(data, "//note[@from='Ann']/text()") == ["Short\nplease"]


def test_tags_that_only_the_target_has_survive_an_edit():
    data = xliff1(trans_unit(1, 'A<x id="1"/>', '<target><g id="7" ctype="bold">B</g><x id="1"/></target>'))
    assert targets(data) == ["<2>B</2><1/>"]
    assert tag_problems(opened(data), [Target(Segment.parse("<1/><2>C</2>"))]) == []
    assert found(edited(data, "<1/><2>C</2>"), "//target/*/@id | //target/g/@ctype") == ["1", "7", "bold"]


def test_a_code_that_the_target_adapted_stays_adapted():
    data = xliff1(trans_unit(1, 'A<ph id="1">en.png</ph>', '<target>B<ph id="1">hu.png</ph></target>'))
    assert found(edited(data, "<1/>C"), "string(//target)") == "hu.pngC"


def test_codes_that_the_target_numbers_anew_are_known_by_their_content():
    data = xliff1(trans_unit(1, '<ph id="1">a</ph>A<ph id="2">b</ph>', '<target>B<ph id="1">b</ph></target>'))
    assert targets(data) == ["B<2/>"]
    assert found(edited(data, "<2/>B<1/>"), "//target/ph/@id") == ["2", "1"]


def test_halves_that_cross_are_empty_tags():
    source = '<g id="1">a<bx id="2"/>b</g>c<ex id="2"/><bx id="3"/><bx id="4"/>d<ex id="3"/><ex id="4"/>'
    assert sources(opened(xliff1(trans_unit(1, source)))) == ["<1>a<2/>b</1>c<3/><4/><5>d<6/></5>"]


def test_text_inside_a_code_is_reported():
    document = opened(xliff1(trans_unit("pic", 'A <ph id="1">alt="<sub>Lid</sub>"</ph>')))
    assert document.notices == ["Text inside a code (<sub>) is not offered for translation: segment pic."]


def test_only_white_space_that_lays_out_the_file_is_left_out():
    units = trans_unit(1, "\n  A\n") + trans_unit(2, "B: ") + trans_unit(3, "C\n", attributes='xml:space="preserve"')
    assert sources(opened(xliff1(units))) == ["A", "B: ", "C\n"]


def test_the_target_language_is_set_only_where_there_is_none():
    data = edited(xliff1(trans_unit(1, "A"), languages='source-language="en_us"'), "B")
    assert opened(data).languages == ("en-US", "hu")
    rendered = write_document(opened(data), [Target(Segment("C"))], "de")
    assert rendered.notices == ("The file's target language is hu, not de. It stays hu.",)


def test_a_character_that_the_encoding_lacks_is_kept():
    data = xliff1(trans_unit(1, "Café")).decode().replace("utf-8", "ISO-8859-1").encode("latin-1")
    assert (sources(opened(data)), targets(edited(data, "Łódź"))) == (["Café"], ["Łódź"])


def test_a_file_with_references_to_control_characters_gets_them_back():
    document = opened(xliff1(trans_unit(1, "e&#x1E;mail")))
    assert b">e&#x1E;level</target>" in written(document, ["e\x1elevel"])


@pytest.mark.parametrize(("data", "cause"), [(b"<tmx/>", "begins with <tmx>"), (b"<xliff/>", "holds no <file>")])
def test_other_xml_is_refused(data, cause):
    with pytest.raises(MetaMorphoError, match=rf"a\.xlf .*{cause}"):
        opened(data)
