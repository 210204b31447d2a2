from documents import read, sources, written
from word_files import cell, found, paragraph, part, raw_run, run, table, word_file

MARK_DELETED = "<w:rPr><w:del/></w:rPr>"


def deleted(text):
    return f"<w:del>{raw_run(f'<w:delText>{text}</w:delText>')}</w:del>"


def test_changes_read_as_accepted_and_the_translation_has_none():
    original = word_file(
        paragraph("Open the ", deleted("door"), f"<w:ins>{run('lid')}</w:ins>", "."),
        paragraph(f'<w:moveFromRangeStart w:id="1"/><w:moveFrom>{run("Moved.")}</w:moveFrom>'),
        paragraph(f"<w:moveTo>{run('Moved.')}</w:moveTo>", properties="<w:rPr><w:ins/></w:rPr>"),
        paragraph("Not ", run("bold.", "<w:rPrChange><w:rPr><w:b/></w:rPr></w:rPrChange>")),
        header=part("w:hdr", paragraph("Top", deleted("less"))),
    )
    document = read("a.docx", original)
    assert sources(document) == ["Open the lid.", "Moved.", "Not bold.", "Top"]
    assert ["tracked changes" in notice for notice in document.notices] == [True]
    assert written(document, [None] * 4) == original
    translation = read("a.docx", written(document, ["Nyissa ki.", None, None, None]))
    assert (sources(translation), translation.notices) == (["Nyissa ki.", "Moved.", "Not bold.", "Top"], [])


def test_a_deleted_paragraph_mark_joins_its_text_to_the_next_paragraph():
    body = [paragraph(text, properties=MARK_DELETED) for text in ("Open ", "the ")]
    document = read("a.docx", word_file(*body, paragraph("lid.", properties='<w:jc w:val="center"/>')))
    assert sources(document) == ["Open the lid."]
    assert found(written(document, ["Nyissa ki."]), "//w:p | //w:p/* | //w:jc") == ["p", "pPr", "jc", "r"]


def test_deleted_rows_and_cells_go_and_every_cell_keeps_a_paragraph():
    gone = "<w:trPr><w:del/></w:trPr>" + cell(deleted("Gone"))
    emptied = f"<w:tc>{paragraph(deleted('x'), properties=MARK_DELETED)}</w:tc>"
    removed = f"<w:tc><w:tcPr><w:cellDel/></w:tcPr>{paragraph(deleted('Gone'))}</w:tc>"
    document = read("a.docx", word_file(table(gone, cell("Kept") + emptied + removed), paragraph(), table(gone)))
    assert sources(document) == ["Kept"]
    data = written(document, ["Marad"])
    assert found(data, "//w:tbl | //w:tr | //w:tc | //w:tc/w:p") == ["tbl", "tr", "tc", "p", "tc", "p"]


def test_a_deleted_row_stays_if_text_was_typed_into_it():
    row = "<w:trPr><w:del/></w:trPr>" + cell(deleted("Old"), f"<w:ins>{run('New')}</w:ins>")
    assert sources(read("a.docx", word_file(table(row)))) == ["New"]


def test_a_note_goes_with_its_deleted_reference_but_a_bookmark_stays():
    inside = '<w:bookmarkStart w:id="1" w:name="a"/>' + raw_run('<w:footnoteReference w:id="2"/>')
    original = word_file(
        paragraph(f"<w:del>{inside}</w:del>", "Text", '<w:bookmarkEnd w:id="1"/>'),
        footnotes=part("w:footnotes", f'<w:footnote w:id="2">{paragraph("Gone")}</w:footnote>'),
    )
    data = written(read("a.docx", original), ["Szöveg"])
    assert found(data, "//w:footnote", "word/footnotes.xml") == []
    assert found(data, "//w:p/*") == ["bookmarkStart", "r", "bookmarkEnd"]
