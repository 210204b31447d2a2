from hypothesis import given
from hypothesis import strategies as st

import documents
from documents import written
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
    assert read("Fűtő".encode("cp1250"), encoding="cp1250").notices == ()


def test_an_empty_file_has_no_segments():
    assert read(b"").segments == []


@given(st.text(" \t\n.-?aAő1\u2028\ufeff"))
def test_copying_the_sources_changes_nothing(text):
    document = read(text.encode())
    assert written(document, [segment.source for segment in document.segments]) == text.encode()
