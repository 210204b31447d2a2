import pytest

from documents import sources
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Target
from metamorpho_tm.text.segment import Segment
from xliff_files import edited, found, mrk, opened, sdlxliff, segmented, targets, trados_unit, trans_unit

DEFINITIONS = '<sdl:seg-defs><sdl:seg id="1"/><sdl:seg id="2"/></sdl:seg-defs>'
COMMENT = '<cmt-defs><cmt-def id="c"><Comments><Comment user="Ann">Check</Comment></Comments></cmt-def></cmt-defs>'


def test_markers_may_have_their_attributes_in_either_order():
    source = '<mrk mid="1" mtype="seg">Lift the lid.</mrk> <mrk mtype="seg" mid="2">Add water.</mrk>'
    target = "<target><mrk mtype='seg' mid='1'/> <mrk mid='2' mtype='seg'/></target>"
    assert (
        found(edited(sdlxliff(segmented("u", source, target + DEFINITIONS)), "A.", "B."), "string(//target)") == "A. B."
    )


def test_a_target_that_cannot_be_written_is_an_error():
    data = sdlxliff(segmented("u", mrk(1, "A") + mrk(2, "B"), f"<target>{mrk(1, 'a')} loose</target>{DEFINITIONS}"))
    with pytest.raises(MetaMorphoError, match=r"a\.xlf, line 2: segment 2 cannot be written"):
        edited(data, None, "b")


@pytest.mark.parametrize(
    ("status", "spelling"),
    [
        ("draft", "Draft"),
        ("translated", "Translated"),
        ("reviewed", "ApprovedTranslation"),
        ("rejected", "RejectedTranslation"),
    ],
)
def test_statuses_are_spelled_as_in_trados(status, spelling):
    data = sdlxliff(trados_unit(1, "A", "a", 'conf="Draft" origin="tm" percent="80"'))
    data = edited(data, Target(Segment("B"), status))
    assert dict(found(data, "//seg")[0].items()) == {"id": "1", "conf": spelling, "origin": "interactive"}
    assert (opened(data).segments[0].status, found(data, "//@state")) == (status, [])


def test_a_split_segment_finds_its_status_and_lock():
    definitions = '<sdl:seg-defs><sdl:seg id="1 a" conf="ApprovedSignOff" locked="true"/></sdl:seg-defs>'
    data = sdlxliff(segmented("u", mrk("1_x0020_a", "A"), f"<target>{mrk('1_x0020_a', 'a')}</target>{definitions}"))
    (segment,) = opened(data).segments
    assert (segment.id, segment.status, segment.locked) == ("1 a", "reviewed", True)
    assert found(edited(data, Target(segment.target, "reviewed", False)), "//@conf | //@locked") == ["ApprovedSignOff"]


def test_tracked_changes_are_accepted_by_an_edit_but_not_by_a_status():
    data = sdlxliff(trados_unit(1, "A", '<mrk mtype="x-sdl-deleted">old</mrk><mrk mtype="x-sdl-added">new</mrk>'))
    assert targets(data) == ["new"] and "Tracked changes" in opened(data).notices[0]
    assert found(edited(data, Target(Segment("new"), "translated")), "string(//target)") == "oldnew"
    assert opened(edited(data, "newer")).notices == []


def test_a_comment_survives_an_edit_and_can_be_removed():
    data = edited(sdlxliff(trados_unit(1, "A", 'a <mrk mtype="x-sdl-comment" sdl:cid="c">b</mrk>'), COMMENT), "c")
    assert (targets(data), opened(data).segments[0].comment) == (["c"], "Check")
    data = edited(data, Target(Segment("c"), comment=""))
    assert (targets(data), found(data, "//Comment | //@cid")) == (["c"], [])


@pytest.mark.parametrize("info", ["", COMMENT, "<rev-defs/>"])
def test_a_comment_is_written_as_trados_does(info):
    data = edited(sdlxliff(trados_unit(1, "A"), info), Target(Segment("a"), comment="Why?"))
    assert found(data, "/xliff/*[1]/cmt-defs/cmt-def[@id=//target//@cid]//Comment/text()") == ["Why?"]
    assert b"<Comments>" in data


def test_locked_text_is_a_tag_and_the_target_gets_its_own_copy():
    locked = trans_unit("lockTU_1", "Acme", attributes='translate="no"')
    data = sdlxliff(locked + trados_unit(1, 'Use <x id="locked0" xid="lockTU_1"/>'))
    assert [tag.native for each in opened(data).segments for tag in each.source.tags] == ["Acme"]
    data = edited(edited(data, "<1/> kell"), "<1/> jó")
    assert found(data, "//trans-unit[@id=//target//@xid and @id!='lockTU_1']/source/text()") == ["Acme"]
    assert (targets(data), len(found(data, "//trans-unit"))) == (["<1/> jó"], 3)


def test_codes_show_their_definitions():
    data = sdlxliff(trados_unit(1, '<g id="5">A</g>'), tags='<tag id="5"><bpt>&lt;b></bpt><ept>&lt;/b></ept></tag>')
    assert [tag.native for tag in opened(data).segments[0].source.tags] == ["<b>", "</b>"]


def test_a_file_that_is_not_yet_segmented_gets_markers():
    data = sdlxliff(trans_unit("s", '<x id="1"/>', attributes='translate="no"') + trans_unit("u", "A. B."))
    assert sources(opened(data)) == ["A. B."]
    assert found(edited(data, "C."), "//seg-source/mrk/@mid | //target/mrk/@mid | //seg/@id") == ["1", "1", "1"]
