import pytest
from hypothesis import given
from hypothesis import strategies as st

import documents
from documents import sources, written
from metamorpho_tm.formats.document import Target
from metamorpho_tm.formats.writing import write_document
from metamorpho_tm.text.segment import Segment


def read(data, language="en", **options):
    return documents.read("a.txt", data, language, **options)


def test_line_ends_spacing_bullets_and_rules_stay():
    document = read("\ufeff\tOne.  Two. \r\n-----\n - three\rfour\u2028five".encode())
    targets = [Segment(segment.source.text.upper()) for segment in document.segments]
    assert [target.text for target in targets] == ["ONE.", "TWO.", "THREE", "FOUR", "FIVE"]
    assert written(document, targets) == "\ufeff\tONE.  TWO. \r\n-----\n - THREE\rFOUR\u2028FIVE".encode()


def test_a_target_takes_the_line_ends_of_the_file_and_loses_its_tags():
    assert written(read(b"One\r\n"), [Segment.parse("<1>a</1>\nb")]) == b"a\r\nb\r\n"


def test_what_looks_like_a_tag_is_text():
    assert read(b"Type <1>this</1>").segments[0].source == Segment("Type <1>this</1>")


def test_a_guessed_encoding_is_told_and_kept():
    document = read("Fűtő".encode("cp1250"), "hu")
    assert document.notices == ["a.txt does not state its encoding, and was read as cp1250."]
    assert written(document, [Segment("Hűtő")]) == "Hűtő".encode("cp1250")
    assert read("Fűtő".encode("cp1250"), encoding="cp1250").notices == []


def test_an_empty_file_has_no_segments():
    assert read(b"").segments == []


@given(st.text(" \t\n.-?aAő1\u2028\ufeff"))
def test_copying_the_sources_changes_nothing(text):
    document = read(text.encode())
    assert written(document, [segment.source for segment in document.segments]) == text.encode()


def test_a_change_of_encoding_is_told():
    rendered = write_document(read("Café".encode("cp1252")), [Target(Segment("Łódź"))])
    assert rendered.data == "Łódź".encode("utf-8-sig")
    assert rendered.notices == ('a.txt is now in UTF-8, because cp1252 lacks "Ł".',)


WRAPPED = """Care

 - Before you try to lift the lid, wait until the well-
   known sign has gone out, and then unplug it from the
   wall. Ask Dr. Smith.
 - Dry it.
"""


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_wrapped_paragraph_is_read_whole_and_wrapped_again(line_end):
    data = WRAPPED.replace("\n", line_end).encode()
    document = read(data)
    long = (
        "Before you try to lift the lid, wait until the well-known sign has gone out, and then unplug it from the wall."
    )
    assert sources(document) == ["Care", long, "Ask Dr. Smith.", "Dry it."]
    assert [segment.gap for segment in document.segments] == [None, None, " ", None]
    assert written(document, [segment.source for segment in document.segments]) == data
    lines = ["Care", "", " - " + "szó " * 12 + "szó", "   szó vége. Ask Dr. Smith.", " - Dry it.", ""]
    assert written(document, [None, "szó " * 14 + "vége.", None, None]).decode() == line_end.join(lines)


def test_in_a_wrapped_file_a_line_may_go_on_with_a_capital():
    sure = "This paragraph is long enough to be wrapped by the\neditor.\n\n"
    doubtful = "This paragraph is long enough, and it was written in\nBudapest.\n"
    assert len(read(doubtful.encode()).segments) == 2
    assert len(read((sure * 3 + doubtful).encode()).segments) == 4


@pytest.mark.parametrize(
    "text",
    [
        "Roses are red, and so\nare tomatoes.",
        "The file could not be opened because it is in use now\nthe folder could not be found on this computer",
        "the file could not be opened because it is in use now\nthe folder could not be found.",
        "A heading that happens to be as long as a line of text\nThe text itself follows it at once.",
        "Take all of these things along with you on the journey\na) a map of the region.",
        "Name of the part\tand what it is good for in the machine\nlid\tkeeps the heat in.",
        "> This is a quoted letter that was wrapped by a mail\n> program long ago.",
        "Very " * 30 + "long\nand the next line.",
    ],
)
def test_lines_that_may_be_apart_stay_apart(text):
    assert len(read(text.encode()).segments) == 2
