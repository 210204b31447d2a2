"""What a Word paragraph shows the translator, and what its translation becomes."""

import pytest

from documents import read, sources, written
from metamorpho_tm.formats.document import Target
from metamorpho_tm.formats.writing import write_document
from metamorpho_tm.text.segment import Segment
from word_files import cell, field, field_start, field_step, found, paragraph, part, raw_run, run, table, word_file

BOLD, ITALIC, HIDDEN = "<w:b/>", "<w:i/>", "<w:vanish/>"
STYLES = part(
    "w:styles",
    '<w:docDefaults><w:rPrDefault><w:rPr><w:sz w:val="22"/></w:rPr></w:rPrDefault></w:docDefaults>'
    f'<w:style w:type="character" w:styleId="Strong"><w:rPr>{BOLD}</w:rPr></w:style>'
    '<w:style w:type="character" w:styleId="Pasted"/>'
    f'<w:style w:type="character" w:styleId="Secret"><w:rPr>{HIDDEN}</w:rPr></w:style>'
    f'<w:style w:type="paragraph" w:styleId="Note"><w:basedOn w:val="Aside"/><w:rPr>{HIDDEN}</w:rPr></w:style>'
    '<w:style w:type="paragraph" w:styleId="Aside"><w:basedOn w:val="Note"/></w:style>'
    f'<w:style w:type="table" w:styleId="Grid"><w:tblStylePr><w:rPr>{BOLD}</w:rPr></w:tblStylePr></w:style>',
)


def opened(*body, **options):
    return read("a.docx", word_file(*body, styles=STYLES), **options)


def bookmark(name, content):
    return f'<w:bookmarkStart w:id="7" w:name="{name}"/>{content}<w:bookmarkEnd w:id="7"/>'


def link(*content):
    return f'<w:hyperlink w:anchor="x">{"".join(content)}</w:hyperlink>'


@pytest.mark.parametrize(
    "unseen",
    [
        '<w:noProof/><w:lang w:val="de-DE"/>',
        '<w:b w:val="0"/><w:u w:val="none"/><w:color w:val="000000"/>',
        '<w:sz w:val="22"/><w:szCs w:val="30"/><w:bCs/>',
        '<w:rFonts w:hint="eastAsia" w:cs="Arial"/>',
        '<w:rStyle w:val="Pasted"/>',
        '<w:spacing w:val="-2"/><w:w w:val="101"/><w:kern w:val="2"/>',
        '<w:shd w:val="clear" w:fill="FFFFFF"/>',
    ],
)
def test_runs_that_look_alike_need_no_tags(unseen):
    assert sources(opened(paragraph("Op", run("en th", unseen), "e lid"))) == ["Open the lid"]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (["A ", run("bo", BOLD), run("ld", '<w:rStyle w:val="Strong"/>'), " b"], "A <1>bold</1> b"),
        (["A ", run("very", BOLD), " ", run("bold", BOLD), " b"], "A <1>very bold</1> b"),
        (["A", run(" ", BOLD), "b"], "A b"),
        (["A", run(" ", '<w:u w:val="single"/>'), "b"], "A<1> </1>b"),
        (["Do ", run("save it under a new name", BOLD)], "Do <1>save it under a new name</1>"),
        ([run("All bold", BOLD)], "All bold"),
        (["A ", run("b ", BOLD), run("c", BOLD + ITALIC), run(" d", BOLD)], "A <1>b <2>c</2> d</1>"),
        (["Ty", '<w:proofErr w:type="spellStart"/>', raw_run("<w:lastRenderedPageBreak/><w:t>po</w:t>")], "Typo"),
        (["Ty", bookmark("_GoBack", ""), "po"], "Typo"),
        (["See ", link(run("this", '<w:u w:val="single"/>'))], "See <1>this</1>"),
        (["In ", f"<w:smartTag><w:smartTag>{run('Rome')}</w:smartTag></w:smartTag>"], "In <1>Rome</1>"),
        (["E", raw_run("<w:noBreakHyphen/><w:t>mail</w:t>")], "E\u2011mail"),
        (["If ", "<m:oMath><m:r><m:t>x=y</m:t></m:r></m:oMath>", " holds"], "If <1/> holds"),
        (["Page ", field("PAGE", run("iv")), " here"], "Page <1/> here"),
        (["Dear ", f'<w:fldSimple w:instr=" MERGEFIELD Name ">{run("«Name»")}</w:fldSimple>', ","], "Dear <1/>,"),
        (["See ", field('HYPERLINK "http://a.example"', run("our site"))], "See <1>our site</1>"),
        (["See ", f'<w:fldSimple w:instr="REF a">{run("Usage")}</w:fldSimple>'], "See <1>Usage</1>"),
        (["A ", field_step("begin"), field("REF a", run("code")), field_step("end"), " b"], "A <1/> b"),
    ],
)
def test_the_translator_sees_few_tags_and_a_copy_reads_the_same(content, expected):
    document = opened(paragraph(*content))
    assert sources(document) == [expected]
    assert sources(read("a.docx", written(document, [expected]))) == [expected]


def test_a_run_that_undoes_its_tables_style_keeps_a_tag():
    row = cell("Weight ", run("in kg", '<w:b w:val="0"/>'))
    assert sources(opened(table(row, properties='<w:tblStyle w:val="Grid"/>'))) == ["Weight <1>in kg</1>"]


def test_a_highlight_follows_its_word():
    document = opened(paragraph("Open the ", run("lid", '<w:highlight w:val="yellow"/>'), " now."))
    data = written(document, ["A <1>fedelet</1> nyissa ki."])
    assert found(data, "//w:r[w:rPr/w:highlight]/w:t/text()") == ["fedelet"]


def test_a_pair_inside_another_adds_to_it_in_the_schemas_order():
    document = opened(paragraph("A ", run("b", '<w:u w:val="single"/>'), " c ", run("d", BOLD)))
    data = written(document, ["X <1>y <2>z</2></1>"])
    assert found(data, "//w:r[w:t='z']/w:rPr/*") == ["b", "u", "lang"]


def test_a_pair_that_runs_through_two_sentences_is_kept_in_both():
    document = opened(paragraph("Lift ", run("the lid. Add", BOLD), " water."))
    assert sources(document) == ["Lift <1>the lid.</1>", "<1>Add</1> water."]
    data = written(document, ["Fel <1>a fedelet.</1>", "Vizet <1>bele</1>."])
    assert "".join(found(data, "//w:t/text()")) == "Fel a fedelet. Vizet bele."
    assert [text.strip() for text in found(data, "//w:r[w:rPr/w:b]/w:t/text()")] == ["a fedelet.", "bele"]


@pytest.mark.parametrize(
    "content", [[raw_run("<w:t>One</w:t><w:br/><w:t>Two</w:t>")], ["One", raw_run("<w:br/>"), "Two"]]
)
def test_a_manual_line_break_leaves_two_lines(content):
    document = opened(paragraph(*content))
    assert sources(document) == ["One", "Two"]
    assert found(written(document, ["Egy", "Kettő"]), "//w:t/text() | //w:br") == ["Egy", "br", "Kettő"]


def test_a_line_break_that_only_wraps_a_sentence_is_a_tag_in_it():
    document = opened(paragraph("Open ", raw_run("<w:br/>"), "the lid."))
    assert sources(document) == ["Open <1/>the lid."]
    assert found(written(document, ["Nyissa <1/>ki."]), "//w:t/text() | //w:br") == ["Nyissa ", "br", "ki."]


def test_typed_line_ends_and_tabs_become_words_own():
    data = written(opened(paragraph("One")), ["a\nb\tc\u2011d"])
    assert found(data, "//w:r/*[not(self::w:rPr)]") == ["t", "br", "t", "tab", "t", "noBreakHyphen", "t"]


def test_a_control_character_is_reported_and_the_file_is_well_formed():
    rendered = write_document(opened(paragraph("One")), [Target(Segment("a\x03b"))], "hu")
    assert found(rendered.data, "//w:t/text()") == ["a\ufffdb"]
    assert "Segment 1" in rendered.notices[0]


@pytest.mark.parametrize(
    "secret",
    [
        paragraph(run("Secret", HIDDEN)),
        paragraph(run("Secret", '<w:rStyle w:val="Secret"/>')),
        paragraph("Secret", properties='<w:pStyle w:val="Aside"/>'),
    ],
)
def test_a_hidden_paragraph_is_left_out_unless_asked_for_and_stays_hidden(secret):
    document = opened(paragraph("Shown"), secret)
    assert sources(document) == ["Shown"]
    assert "hidden text" in document.notices[0]
    assert sources(read("a.docx", written(document, ["Látszik"]), hidden=True)) == ["Látszik", "Secret"]
    data = written(opened(paragraph("Shown"), secret, hidden=True), ["Látszik", "Titok"])
    assert sources(read("a.docx", data)) == ["Látszik"]
    assert sources(read("a.docx", data, hidden=True)) == ["Látszik", "Titok"]


@pytest.mark.parametrize("undoing", ['<w:vanish w:val="0"/>', '<w:rStyle w:val="Secret"/>'])
def test_a_run_can_undo_the_hiding_of_its_paragraph(undoing):
    assert sources(opened(paragraph(run("Shown", undoing), properties='<w:pStyle w:val="Note"/>'))) == ["Shown"]


def test_hidden_words_in_a_sentence_are_a_tag():
    document = opened(paragraph("Open ", run("(ask Ann) ", HIDDEN), "it."))
    assert sources(document) == ["Open <1/>it."]
    assert found(written(document, ["Nyissa <1/>ki."]), "//w:r[w:rPr/w:vanish]/w:t/text()") == ["(ask Ann) "]


def test_a_table_of_contents_gives_its_headings_and_keeps_its_fields():
    def entry(heading):
        return link(run(heading), raw_run("<w:tab/>"), field("PAGEREF x", run("2")))

    body = paragraph(field_start("TOC \\h"), entry("Usage")), paragraph(entry("Care"), field_step("end"))
    document = opened(*body)
    assert sources(document) == ["Usage", "Care"]
    data = written(document, ["Használat", "Ápolás"])
    assert found(data, "//w:hyperlink//w:t/text()") == ["Használat", "2", "Ápolás", "2"]
    skeleton = "//w:fldChar/@w:fldCharType | //w:instrText/text() | //w:tab"
    assert found(data, skeleton) == found(word_file(*body), skeleton)


def test_swapped_tags_cannot_end_a_field_before_it_begins():
    document = opened(
        paragraph(field_start("REF a"), "Start"),
        paragraph("One ", field_step("end"), "two ", field_start("REF b"), "three"),
        paragraph(field_step("end")),
    )
    data = written(document, [None, "Egy <2/>kettő <1/>három"])
    assert found(data, "//w:fldChar/@w:fldCharType") == ["begin", "separate", "end"] * 2


def test_swapped_tags_cannot_end_a_bookmark_before_it_begins():
    data = written(opened(paragraph("A ", bookmark("Term", run("word")), " here")), ["Egy <2/>szó<1/> itt"])
    assert found(data, "//w:p/*") == ["r", "bookmarkStart", "r", "bookmarkEnd", "r"]


def test_a_stray_bookmark_survives_at_the_paragraphs_edges():
    data = written(opened(paragraph("A w", bookmark("_Hlk12", run("or")), "d")), ["Szó"])
    assert found(data, "//w:p/*") == ["bookmarkStart", "r", "bookmarkEnd"]


def test_ruby_gives_its_base_in_the_sentence_and_its_reading_after():
    ruby = raw_run(f"<w:ruby><w:rubyPr/><w:rt>{run('kan')}</w:rt><w:rubyBase>{run('sign')}</w:rubyBase></w:ruby>")
    document = opened(paragraph("A ", ruby, " and ", link(run("link"))))
    assert sources(document) == ["A <1>sign</1> and <2>link</2>", "kan"]
    data = written(document, ["Egy <1>jel <2>link</2> is</1>", "kán"])
    assert found(data, "//w:ruby//w:t/text()") == ["kán", "jel "]
    assert found(data, "//w:p/*") == ["r", "r", "hyperlink", "r"]


def test_the_deepest_nesting_is_read_and_written():
    tags = "<w:smartTag>" + run("a ")
    fields = field_start("REF a") + run("a ")
    document = opened(
        paragraph(tags * 245 + "</w:smartTag>" * 245), paragraph("b ", fields * 600, field_step("end") * 600)
    )
    data = written(document, [segment.source for segment in document.segments])
    assert sources(read("a.docx", data)) == sources(document)


def test_a_copy_of_the_source_in_no_other_language_changes_nothing():
    original = word_file(paragraph("Op", "en it."))
    assert written(read("a.docx", original), ["Open it."], None) == original
