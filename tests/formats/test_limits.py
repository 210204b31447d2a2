"""Damaged, encrypted, wrongly named and oversized files."""

import zipfile
from io import BytesIO

import pytest

from documents import read
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats import archive
from metamorpho_tm.formats.archive import Archive
from metamorpho_tm.formats.xml_tree import parse_xml

COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(100)


def zipped(entries):
    out = BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as file:
        for name, data in entries.items():
            file.writestr(name, data)
    return out.getvalue()


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        ("a.docx", COMPOUND + "EncryptedPackage".encode("utf-16-le"), "protected by a password"),
        ("a.docx", COMPOUND, "old Office format"),
        ("a.doc", COMPOUND, "Save it as DOCX"),
        ("a.docx", b"%PDF-1.7", "PDF"),
        ("a.docx", b"", "empty"),
        ("a.docx", b"Some text", "not what its name says"),
        ("a.docx", zipped({"xl/workbook.xml": ""}), "ends in .xlsx"),
        ("a.txt", zipped({"word/document.xml": ""}), "ends in .docx"),
        ("a.html", zipped({"b.html": ""}), "ZIP archive"),
        ("a.docx", zipped({"word/document.xml": "<a/>"})[:-30], "cut short"),
    ],
    ids=range(10),
)
def test_the_message_names_the_file_and_the_cause(name, data, cause):
    with pytest.raises(MetaMorphoError, match=f"{name}.*{cause}"):
        read(name, data)


def test_an_archive_past_a_limit_is_refused_before_it_is_unpacked(monkeypatch):
    monkeypatch.setattr(archive, "FREE_BYTES", 1000)
    with pytest.raises(MetaMorphoError, match="200 times its size"):
        Archive("a.docx", zipped({"a": bytes(1 << 20)}))
    monkeypatch.setattr(archive, "MOST_ENTRIES", 2)
    with pytest.raises(MetaMorphoError, match="more than 2 entries"):
        Archive("a.docx", zipped(dict.fromkeys("abc", "")))


def test_an_entry_that_points_outside_stays_in_the_archive(tmp_path, monkeypatch):
    (tmp_path / "work").mkdir()
    monkeypatch.chdir(tmp_path / "work")
    patched = Archive("a", Archive("a", zipped({"../out": "x", "B": "old"})).patched({"b": b"new"}))
    assert [(name, patched.read(name)) for name in patched.names] == [("../out", b"x"), ("B", b"new")]
    assert list(tmp_path.rglob("*")) == [tmp_path / "work"]


LAUGHS = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("<a>" * 257 + "</a>" * 257, "nested more than 256 deep"),
        ("<a>" * 9000 + "</a>" * 9000, "nested more than 256 deep"),
        (f'<!DOCTYPE a [<!ENTITY e0 "ha">{LAUGHS}]><a>&e9;</a>', "damaged.*(entity|amplification)"),
        ('<!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]><a>&e;</a>', "never loaded"),
        ('<?xml version="1.0"?>\n<a>\n<b></a>', "line 3.*mismatch"),
    ],
    ids=range(5),
)
def test_xml_past_a_limit_is_refused(text, cause):
    with pytest.raises(MetaMorphoError, match=cause):
        parse_xml(text.encode(), "a.xlf")


@pytest.mark.parametrize(
    ("encoding", "codec"), [("UTF-8", "utf-8-sig"), ("UTF-16", "utf-16"), ("ISO-8859-1", "latin-1")]
)
def test_xml_is_written_in_the_manner_of_its_original(encoding, codec):
    data = f'<?xml version="1.0" encoding="{encoding}"?>\r\n<a><!--é-->\r\n<b><![CDATA[<]]>&#x1F;</b></a>'.encode(codec)
    assert parse_xml(data, "a").copy().serialize() == data


def test_xml_changes_its_encoding_for_a_character_that_the_old_one_lacks():
    file = parse_xml(b'<?xml version="1.0" encoding="ISO-8859-1"?><a/>', "a")
    file.root.text = "Łódź"
    assert file.serialize().decode() == '<?xml version="1.0" encoding="UTF-8"?><a>Łódź</a>'
