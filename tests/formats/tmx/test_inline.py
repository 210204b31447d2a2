import pytest
from lxml import etree

from metamorpho_tm.formats.tmx.inline import read_segments, write_segments
from metamorpho_tm.text.segment import Segment, Tag


def read(source, target):
    return read_segments(*(etree.fromstring(f"<seg>{content}</seg>") for content in (source, target)))


def pair(i, text, code="", more=""):
    return f'<bpt i="{i}"{more}>{code}</bpt>{text}<ept i="{i}"></ept>'


@pytest.mark.parametrize(
    ("source", "target", "shown"),
    [
        pytest.param(
            pair(1, "a", more=' x="7"') + pair(2, "b", more=' x="8"'),
            pair(1, "B", more=' x="8"') + pair(2, "A", more=' x="7"'),
            "<1>a</1><2>b</2> <2>B</2><1>A</1>",
            id="twins by x",
        ),
        pytest.param(
            pair(1, "a", "bold") + pair(2, "b", "link"),
            pair(1, "B", "link") + pair(2, "A", "bold"),
            "<1>a</1><2>b</2> <2>B</2><1>A</1>",
            id="twins by content",
        ),
        pytest.param(
            pair(1, "a") + pair(2, "b"), pair(2, "B") + pair(1, "A"), "<1>a</1><2>b</2> <2>B</2><1>A</1>", id="by i"
        ),
        pytest.param("a<ph>en.png</ph>", "<ph>hu.png</ph>A", "a<1/> <1/>A", id="twins by order"),
        pytest.param('a<ph x="1"></ph>', 'A<ph x="2"></ph>', "a<1/> A<2/>", id="no twins"),
        pytest.param(
            '<bpt i="1"></bpt>a<bpt i="2"></bpt>b<ept i="1"></ept>c<ept i="2"></ept>',
            "A",
            "<1>a<2>b</1>c</2> A",
            id="overlap",
        ),
        pytest.param('<it pos="begin">b</it>a<ut>u</ut>', '<bpt i="1"></bpt>A', "<1/>a<2/> <3/>A", id="lone halves"),
        pytest.param('<hi type="t">a<hi>b</hi></hi>', "A", "<1>a<2>b</2></1> A", id="hi"),
        pytest.param("a<ph>&lt;img alt=<sub>A <ph>x</ph>cat</sub>&gt;</ph>", "A", "a<1/> A", id="sub"),
    ],
)
def test_codes_are_numbered_and_written_back_as_they_were(source, target, shown):
    segments = read(source, target)
    assert " ".join(map(str, segments)) == shown
    assert write_segments(*segments) == (source, target)


@pytest.mark.parametrize(
    ("given", "mended"),
    [
        ("<bpt>b</bpt>a<ept>e</ept>", '<bpt i="1">b</bpt>a<ept i="1">e</ept>'),
        ('a<it own="1">b</it>', "a<ph>b</ph>"),
        ('<g id="1">a</g><x id="2"/>', '<hi type="x-g">a</hi><ph>&lt;x id="2"/&gt;</ph>'),
    ],
)
def test_codes_that_tmx_forbids_are_mended(given, mended):
    assert write_segments(*read(given, "A"))[0] == mended


def test_tags_from_elsewhere_become_plain_codes():
    source = Segment.parse("<1>a</1><2/>")
    target = Segment.join([Tag(2, "empty", native="<w:br/>"), Tag(1, "open"), "A"])
    assert write_segments(source, target) == (
        '<bpt i="1" x="1"/>a<ept i="1"/><ph x="2"/>',
        '<ph x="2"/><it pos="begin" x="1"/>A',
    )


def test_hi_tags_that_a_translator_crossed_still_give_xml():
    source, _ = read("<hi>a</hi><hi>b</hi>", "A")
    open_1, close_1, open_2, close_2 = source.tags
    target = Segment.join([open_1, "A", open_2, close_1, "B", close_2])
    assert read(*write_segments(source, target)) == (source, target)
