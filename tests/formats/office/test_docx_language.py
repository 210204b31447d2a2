import pytest

from documents import read, sources, written
from metamorpho_tm.formats.office.package import office_language
from word_files import cell, found, paragraph, part, run, table, word_file

STYLES = part("w:styles", '<w:style w:type="paragraph" w:styleId="Title"><w:rPr><w:b/></w:rPr></w:style>')


@pytest.mark.parametrize(
    ("code", "name"),
    [("hu", "hu-HU"), ("pt_pt", "pt-PT"), ("zh-Hant", "zh-TW"), ("sr-Latn", "sr-Latn-RS"), ("qaa", "qaa")],
)
def test_languages_are_named_as_office_knows_them(code, name):
    assert office_language(code) == name


@pytest.mark.parametrize(("code", "slot", "name"), [("hu", "val", "hu-HU"), ("ja", "eastAsia", "ja-JP")])
def test_the_language_is_set_on_the_text_and_as_the_default(code, slot, name):
    document = read("a.docx", word_file(paragraph(run("Text", '<w:lang w:val="en-GB"/>')), styles=STYLES))
    data = written(document, ["X"], code)
    assert found(data, f"//w:r/w:rPr/w:lang/@w:{slot}") == [name]
    assert found(data, f"/*/*[1]/w:rPrDefault/w:rPr/w:lang/@w:{slot}", "word/styles.xml") == [name]


def test_without_a_language_the_files_own_stays():
    document = read("a.docx", word_file(paragraph(run("Text", '<w:lang w:val="en-GB"/>'))))
    assert found(written(document, ["X"], None), "//w:lang/@w:val") == ["en-GB"]


def test_a_right_to_left_translation_turns_paragraphs_runs_and_tables():
    text = paragraph(run("Text", '<w:b/><w:sz w:val="30"/>'), properties='<w:keepNext/><w:jc w:val="left"/>')
    original = word_file(table(f"<w:tc>{text}</w:tc>", properties='<w:tblStyle w:val="a"/><w:tblW/>'), styles=STYLES)
    data = written(read("a.docx", original), ["פתח את Word 365 עכשיו."], "he")
    assert found(data, "//w:pPr/*") == ["keepNext", "bidi", "jc", "rPr"]
    assert found(data, "//w:tblPr/*") == ["tblStyle", "bidiVisual", "tblW"]
    assert found(data, "//w:r[1]/w:rPr/*") == ["b", "bCs", "sz", "szCs", "rtl", "lang"]
    assert found(data, "//w:r[not(w:rPr/w:rtl)]/w:t/text()") == ["Word 365"]
    assert found(data, "//w:r[1]//w:lang/@w:bidi") == ["he-IL"]
    assert found(data, "//w:style/w:rPr/*", "word/styles.xml") == ["b", "bCs"]
    assert sources(read("a.docx", data, "he")) == ["פתח את Word 365 עכשיו."]


def test_a_translation_from_right_to_left_turns_them_back():
    text = paragraph(run("פתח ", "<w:rtl/>"), run("זה", "<w:bCs/><w:rtl/>"), properties="<w:bidi/>")
    document = read("a.docx", word_file(table(f"<w:tc>{text}</w:tc>", properties="<w:bidiVisual/>")), "he")
    assert sources(document) == ["פתח <1>זה</1>"]
    data = written(document, ["Open <1>this</1>"], "en")
    assert found(data, "//w:bidi/@w:val | //w:rtl | //w:bidiVisual") == ["0"]
    assert found(data, "//w:r[w:rPr/w:b]/w:t/text()") == ["this"]


def test_thai_is_marked_as_a_complex_script_and_keeps_its_direction():
    data = written(read("a.docx", word_file(table(cell("Text")))), ["เปิด Word"], "th")
    assert found(data, "//w:r[w:rPr/w:cs]/w:t/text() | //w:bidi | //w:bidiVisual") == ["เปิด"]
