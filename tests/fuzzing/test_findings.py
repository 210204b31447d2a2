"""What the fuzzer has found, and that each of its targets still runs."""

import pytest

from fuzzing.targets import targets
from metamorpho_tm import MetaMorphoError, Segment
from metamorpho_tm.formats import read_document
from metamorpho_tm.formats.document import Reading, Target
from metamorpho_tm.formats.pseudo import pseudo_translation
from metamorpho_tm.formats.writing import write_document


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("a.html", b"<img alt=Ca\xc3\xb1eacute;" + b"\xff" * 40 + b"><p t\xc4\x91\xece='O'>"),
        ("a.md", b"\xb8\x9e\x99\x9a\xdf\x93\x96\x9b.\n\xdf\x93\x96\x9b.\n>.\n\xc3\xa9en the lid.\xf6\xc1\xd1\xf2"),
    ],
    ids=["like UTF-8", "like nothing"],
)
def test_a_translation_whose_code_page_could_not_be_told_is_written_in_utf8(name, data):
    read = read_document(name, data, Reading("en", target_language="hu"))
    targets = [Target(pseudo_translation(segment.source), "translated") for segment in read.segments]
    written = write_document(read, targets, "hu")
    assert "could not tell" in " ".join(written.notices)
    assert targets[0].segment.text in read_document(name, written.data, Reading("hu")).segments[0].source.text


def test_a_zero_byte_is_refused_in_a_po_file_that_declares_its_charset():
    data = b'msgid ""\nmsgstr "Content-Type: text/plain; charset=ISO-8859-1\\n"\n\nmsgid "a\0b"\nmsgstr ""\n'
    with pytest.raises(MetaMorphoError, match="line 4: there is a zero byte"):
        read_document("a.po", data, Reading("en"))


def test_stray_characters_do_not_hide_a_po_files_charset():
    data = '\x1amsgid ""\xa0\nmsgstr "Content-Type: text/plain; charset=CP852╔\\n"\n\nmsgid "ő"\nmsgstr ""\n'
    read = read_document("a.po", data.encode("cp852"), Reading("en"))
    assert (read.segments[0].source.text, list(read.notices)) == ("ő", [])


def test_a_po_file_that_changes_its_encoding_says_so_wherever_it_names_a_charset():
    header = b'"X-Type: text/plain; charset=ISO-8859-1\\n"\n"Content-Type: text/plain; charset=ISO-8859-1\\n"'
    read = read_document("a.po", b'msgid ""\nmsgstr %s\n\nmsgid "a"\nmsgstr ""\n' % header, Reading("en"))
    written = write_document(read, [Target(Segment("Łódź"), "translated")], "pl").data
    assert (written.count(b"charset=UTF-8"), b"ISO-8859-1" in written) == (2, False)


@pytest.mark.parametrize(
    ("version", "unit"),
    [
        ("1.2", "<trans-unit id='1'><source>Text{}</source></trans-unit>"),
        ("2.0", "<unit id='1'><segment><source>Text{}</source></segment></unit>"),
    ],
)
def test_an_xliff_unit_inside_another_is_refused(version, unit):
    inner = "\n" + unit.format("")
    data = f"<xliff version='{version}'><file>{unit.format(inner)}</file></xliff>"
    with pytest.raises(MetaMorphoError, match=r"line 2: .* stands inside another"):
        read_document("a.xlf", data.encode(), Reading("en"))


@pytest.mark.parametrize("name", targets())
def test_each_target_takes_its_first_sample(name, tmp_path):
    seed = targets()[name][0]
    seed.run(seed.data, tmp_path)
