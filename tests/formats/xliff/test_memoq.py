import pytest

from metamorpho_tm.formats.document import Target
from metamorpho_tm.text.segment import Segment
from xliff_files import edited, found, mqxliff, opened, targets, trans_unit

ESCAPED = '<ph id="1">&lt;mq:rxt displaytext="&amp;lt;b&amp;gt;" val="&amp;lt;b&amp;gt;" /&gt;</ph>'


def test_several_sections_a_lock_and_escaped_xml():
    locked = trans_unit(2, "B", "<target>b</target>", 'mq:locked="locked" mq:status="Proofread"')
    data = mqxliff(trans_unit(1, "A") + locked, trans_unit(1, f"C {ESCAPED}"))
    data = edited(data, "a", None, "<1/> c")
    assert [(each.id, str(each.source), each.locked, each.status) for each in opened(data).segments] == [
        ("1:1", "A", False, "draft"),
        ("1:2", "B", True, "reviewed"),
        ("2:1", "C <1/>", False, "draft"),
    ]
    assert data.count(ESCAPED.encode()) == 2


@pytest.mark.parametrize(
    ("status", "spelling"),
    [
        ("draft", "PartiallyEdited"),
        ("translated", "ManuallyConfirmed"),
        ("reviewed", "Reviewer1Confirmed"),
        ("rejected", "Rejected"),
    ],
)
def test_statuses_and_locks_are_spelled_as_in_memoq(status, spelling):
    data = mqxliff(trans_unit(1, "A", "<target/>", 'mq:status="NotStarted"'))
    data = edited(data, Target(Segment("B"), status, locked=True))
    assert found(data, "concat(//@status, ' ', //@locked, ' ', //@translate, //@state)") == f"{spelling} locked no"
    assert opened(data).segments[0].status == status


def test_tracked_changes_are_accepted_and_the_history_is_not_read():
    target = '<mrk mtype="x-mq-tc" mq:tctype="del">old</mrk><mrk mtype="x-mq-tc" mq:tctype="ins">new</mrk>'
    history = "<mq:minorversions><mq:historical-unit><source>Z</source></mq:historical-unit></mq:minorversions>"
    data = mqxliff(trans_unit(1, "A", f"<target>{target}</target>{history}"))
    assert targets(data) == ["new"] and "Tracked changes" in opened(data).notices[0]


def test_a_code_of_the_target_alone_is_not_taken_for_the_one_with_its_id():
    own = '<bpt id="1" ctype="bold">{}</bpt>b<ept id="1">{}</ept>'
    data = mqxliff(trans_unit(1, '<bpt id="1" ctype="italic">{}</bpt>A<ept id="1">{}</ept>', f"<target>{own}</target>"))
    assert targets(data) == ["<2>b</2>"]
    data = edited(data, "<1>a</1> <2>b</2>")
    assert (targets(data), found(data, "//target/*/@id")) == (["<1>a</1> <2>b</2>"], ["1", "1", "2", "2"])


def test_a_comment_on_a_range_survives_an_edit():
    start, end = (f'<mrk mtype="x-mq-range" mq:type="{side}" mq:ownerid="c"/>' for side in ("start", "end"))
    comments = '<mq:comment id="c">Check</mq:comment><mq:comment id="d" deleted="true">Gone</mq:comment>'
    data = mqxliff(trans_unit(1, "A", f"<target>a {start}b{end}</target><mq:comments>{comments}</mq:comments>"))
    assert targets(data) == ["a b"]
    data = edited(data, Target(Segment("c"), comment="Check\nDone"))
    assert f"<target>{start}c{end}</target>".encode() in data
    assert opened(data).segments[0].comment == "Check\nDone"
    assert found(edited(data, Target(Segment("c"), comment="Done")), "//comment/@deleted") == ["true", "true", "false"]
