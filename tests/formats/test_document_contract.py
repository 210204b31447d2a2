"""What every document format must do. A new format adds its samples to `SAMPLES`."""

from pathlib import PurePath

import pytest

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats import DOCUMENT_FORMATS, read_document
from metamorpho_tm.formats.document import contexts
from metamorpho_tm.memory.units import Context
from metamorpho_tm.text.segment import Segment

SOURCES = ["Café", "Open the lid.", "Close it."]
_TEXT = "Café\r\n\r\n  Open the lid.  Close it. \n"
SAMPLES = {
    "utf-8.txt": _TEXT.encode(),
    "marked.TXT": _TEXT.encode("utf-8-sig"),
    "utf-16.txt": _TEXT.encode("utf-16"),
    "unmarked-utf-16.txt": _TEXT.encode("utf-16-be"),
    "legacy.txt": _TEXT.encode("cp1252"),
}
"""Each holds the segments of `SOURCES`."""


@pytest.fixture(params=SAMPLES)
def name(request):
    return request.param


@pytest.fixture
def document(name):
    return read_document(name, SAMPLES[name], "en")


def shown(name, data):
    return [(segment.target or segment.source).text for segment in read_document(name, data, "en").segments]


def test_every_format_has_a_sample():
    sampled = {PurePath(name).suffix for name in SAMPLES}
    assert [each.name for each in DOCUMENT_FORMATS if not sampled.intersection(each.suffixes)] == []


def test_segments_come_in_order_with_ids_of_their_own(document):
    assert [segment.source.text for segment in document.segments] == SOURCES
    assert len({segment.id for segment in document.segments}) == len(SOURCES)


def test_contexts_are_the_neighbours(document):
    first, second, third = SOURCES
    assert contexts(document.segments) == [Context("", second), Context(first, third), Context(second, "")]


@pytest.mark.parametrize("nothing", [None, Segment("")])
def test_without_targets_the_file_comes_back_as_it_was(name, document, nothing):
    assert document.render([nothing] * len(SOURCES)) == SAMPLES[name]


@pytest.mark.parametrize("text", ["Erős tű.", "Ω 日本 😀.", 'A <1>b</1> & "c" ]]> \\1.'])
def test_any_target_reads_back_and_leaves_the_rest_alone(name, document, text):
    assert shown(name, document.render([None, Segment(text), None])) == [SOURCES[0], text, SOURCES[2]]
    assert document.render([None] * len(SOURCES)) == SAMPLES[name]


def test_targets_must_match_the_segments(document):
    with pytest.raises(ValueError):
        document.render([None])


def test_an_unknown_format_is_refused_with_the_known_ones():
    with pytest.raises(MetaMorphoError, match=r"a\.exe: .*plain text \(\.txt\)"):
        read_document("a.exe", b"MZ", "en")
