import pytest

from documents import read, sources, written
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Target
from metamorpho_tm.formats.writing import write_document
from metamorpho_tm.text.segment import Segment

TIMES = "00:00:01,000 --> 00:00:02,000"
FRAMES = {
    "a.srt": f"1\n{TIMES}\n{{}}\n\n2\n{TIMES}\nEnd\n",
    "a.vtt": "WEBVTT\n\n00:01.000 --> 00:02.000\n{}\n\n00:02.000 --> 00:03.000\nEnd\n",
}


@pytest.mark.parametrize("name", FRAMES)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_a_cue_is_one_segment_whose_lines_can_change(name, line_end):
    def file(text):
        return FRAMES[name].format(text).replace("\n", line_end).encode()

    document = read(name, file("<i>Stop. Lift <b>the</b>\nlid.</i>"))
    assert sources(document) == ["Stop. Lift <1>the</1>\nlid.", "End"]
    assert written(document, ["Állj.\n<1>A</1>\nfedél.", None]) == file("<i>Állj.\n<b>A</b>\nfedél.</i>")


@pytest.mark.parametrize("name", FRAMES)
@pytest.mark.parametrize("typed", ["a\n\n\nb", f"a\n\n3\n{TIMES}\nb", "<i>a</i> {\\an8} {b}", "a <\u2060b &lt;", "12"])
def test_typed_text_stays_in_its_cue(name, typed):
    data = written(read(name, FRAMES[name].format("Text").encode()), [Segment(typed), None])
    assert [segment.source for segment in read(name, data).segments] == [Segment(typed), Segment("End")]


@pytest.mark.parametrize(("name", "expected"), [("a.srt", "a < b & c > d"), ("a.vtt", "a &lt; b &amp; c > d")])
def test_typed_text_is_escaped_no_more_than_needed(name, expected):
    document = read(name, FRAMES[name].format("Text").encode())
    assert written(document, ["a < b & c > d", None]).decode() == FRAMES[name].format(expected)


def test_untidy_subrip_is_read():
    text = f"Title\n\n1\n{TIMES}\n\n2\n0:1:2.5->0:1:3 X1:4\n{{\\an8}}One\n"
    text += f"3\n{TIMES}\n\n1984\n\nTwo\n\n\ufeff1\n\n{TIMES}\n<Tom>\n\x1a"
    assert sources(read("a.srt", text.encode())) == ["One", "1984", "Two", "<Tom>"]


def test_webvtt_offers_only_cues_and_takes_the_language():
    text = (
        "WEBVTT Title\nLanguage: en\n\nSTYLE\n::cue { color: red }\n\nNOTE a --> b\n\nname\n"
        "00:01.000 --> 00:02.000 align:left\n \n<v.loud Anna>Tom&nbsp;<00:01.500><c.red>&amp;</c> Jo\n \n"
        "next\n00:02.000 --> 00:03.000\nEnd"
    )
    document = read("a.vtt", text.encode())
    assert sources(document) == ["Tom\xa0<1/><2>&</2> Jo", "End"]
    assert written(document, [None, "Vége"]).decode() == text.replace(": en", ": hu").replace("End", "Vége")


def test_an_encoding_that_lacks_a_character_becomes_utf8():
    document = read("a.srt", FRAMES["a.srt"].format("Café").encode("latin-1"), encoding="latin-1")
    rendered = write_document(document, [Target(Segment("Łódź")), None])
    assert rendered.data == FRAMES["a.srt"].format("Łódź").encode("utf-8-sig")
    assert "UTF-8" in rendered.notices[0]


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.srt", "Just text", "not a SubRip file"),
        ("a.srt", f"1\n{TIMES}\nOne\n\n2\n00:00:03,000 --> 00:\nTwo", "line 6: the times are damaged"),
        ("a.srt", FRAMES["a.vtt"], r"WebVTT.* ends in \.vtt"),
        ("a.vtt", FRAMES["a.srt"], r"ends in \.srt"),
        ("a.vtt", "WEBVTT\n\n00:01.000 --> soon\nOne", "line 3: the times are damaged"),
    ],
)
def test_a_wrong_file_is_refused_with_the_cause(name, text, message):
    with pytest.raises(MetaMorphoError, match=message):
        read(name, text.encode())
