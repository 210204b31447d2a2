"""Text outside the body's paragraphs, and files that are not what they should be."""

import pytest

from documents import read, sources, written
from metamorpho_tm.errors import MetaMorphoError
from word_files import (
    DECLARATION,
    cell,
    entry,
    found,
    paragraph,
    part,
    raw_run,
    relationships,
    run,
    table,
    word_file,
)

STORE = {
    "customXml": f'{DECLARATION}<job xmlns="urn:job"><title>Other</title><title>Manual</title></job>',
    "entries": {
        "word/_rels/customXml.xml.rels": relationships({"customXmlProps": "store.xml"}),
        "word/store.xml": '<ds:datastoreItem xmlns:ds="urn:ds" ds:itemID="{AB}"/>',
    },
}


def drawing(content, described=""):
    graphic = f"<a:graphic><a:graphicData>{content}</a:graphicData></a:graphic>"
    return f'<w:drawing><wp:anchor><wp:docPr id="1" name="Shape" {described}/>{graphic}</wp:anchor></w:drawing>'


def text_box(content, copy=None, described='descr="A box"'):
    new = drawing(f"<wps:wsp><wps:txbx><w:txbxContent>{content}</w:txbxContent></wps:txbx></wps:wsp>", described)
    old = f'<v:shape alt="A box"><v:textbox><w:txbxContent>{copy or content}</w:txbxContent></v:textbox></v:shape>'
    branches = f'<mc:Choice Requires="wps">{new}</mc:Choice><mc:Fallback><w:pict>{old}</w:pict></mc:Fallback>'
    return raw_run(f"<mc:AlternateContent>{branches}</mc:AlternateContent>")


def control(properties, text):
    return f"<w:sdt><w:sdtPr>{properties}</w:sdtPr><w:sdtContent>{run(text)}</w:sdtContent></w:sdt>"


def bound(path="/j:job[1]/j:title[2]", sort="<w:text/>"):
    binding = f'<w:dataBinding w:prefixMappings="xmlns:j=\'urn:job\'" w:xpath="{path}" w:storeItemID="{{ab}}"/>'
    return paragraph(control(binding + sort, "Manual"))


def test_every_story_is_offered_and_only_changed_parts_are_rewritten():
    def notes(name):
        mark = raw_run(f"<w:{name}Ref/>")
        return part(f"w:{name}s", f'<w:{name} w:id="1">{paragraph(mark, f" The {name}")}</w:{name}>')

    original = word_file(
        paragraph("Body.", raw_run('<w:footnoteReference w:id="1"/>')),
        table(cell("Cell") + f"<w:tc>{table(cell('Inner'))}<w:p/></w:tc>"),
        footer=part("w:ftr", paragraph("Footer")),
        header=part("w:hdr", paragraph("Header")),
        footnotes=notes("footnote"),
        endnotes=notes("endnote"),
        comments=part("w:comments", f"<w:comment>{paragraph('Remark')}</w:comment>"),
    )
    document = read("a.docx", original)
    assert sources(document) == ["Body.", "Cell", "Inner", "The footnote", "The endnote", "Header", "Footer", "Remark"]
    targets = ["Törzs.", "Cella", "Belső", "Lábjegyzet", "Végjegyzet", None, "Élőláb", "Megjegyzés"]
    data = written(document, targets)
    assert sources(read("a.docx", data)) == [each or "Header" for each in targets]
    assert entry(data, "word/header.xml") == entry(original, "word/header.xml")
    assert found(data, "//w:footnoteReference/@w:id") == ["1"]


def test_a_text_box_is_offered_once_and_its_copy_follows():
    content = paragraph("In ", run("bold", "<w:b/>")) + paragraph("Same") + paragraph("Same")
    copy = content.replace(run("In "), run("I") + run("n "))
    document = read("a.docx", word_file(paragraph(text_box(content, copy), "Outside")))
    assert sources(document) == ["Outside", "A box", "In <1>bold</1>", "Same", "Same"]
    data = written(document, ["Kint", "Doboz", "<1>Vastag</1> ez", "Egy", "Kettő"])
    for branch in ("Choice", "Fallback"):
        assert found(data, f"//mc:{branch}//w:t/text()") == ["Vastag", " ez", "Egy", "Kettő"]
        assert found(data, f"//mc:{branch}//w:r[w:rPr/w:b]/w:t/text()") == ["Vastag"]
    assert found(data, "//@descr | //@alt") == ["Doboz", "Doboz"]


def test_a_copy_that_says_something_else_is_offered_too():
    document = read("a.docx", word_file(paragraph(text_box(paragraph("New"), paragraph("Old")))))
    assert sources(document) == ["A box", "New", "Old"]


def test_a_hidden_shape_is_left_out():
    box = text_box(paragraph("Secret"), described='hidden="1"').replace(
        "<v:shape ", '<v:shape style="visibility:hidden" '
    )
    data = word_file(paragraph("Shown", box))
    assert sources(read("a.docx", data)) == ["Shown"]
    assert sources(read("a.docx", data, hidden=True)) == ["Shown", "Secret"]


def test_alt_text_tips_choices_and_word_art_are_offered():
    document = read(
        "a.docx",
        word_file(
            paragraph(raw_run(drawing("", 'title="Lid" descr="A lid&#10;&#10;Seen from above"'))),
            paragraph(raw_run(drawing("", 'descr="C:\\pictures\\lid.png"'))),
            paragraph(f'<w:hyperlink w:anchor="a" w:tooltip="Go there">{run("Link")}</w:hyperlink>'),
            paragraph(raw_run('<w:pict><v:shape><v:textpath string="Draft"/></v:shape></w:pict>')),
            paragraph(control('<w:dropDownList><w:listItem w:displayText="Red" w:value="r"/></w:dropDownList>', "Red")),
            table(cell(), properties='<w:tblCaption w:val="Prices"/>'),
        ),
    )
    assert sources(document) == ["Lid", "A lid", "Seen from above", "Link", "Go there", "Draft", "Red", "Red", "Prices"]
    data = written(document, list("abcdefghi"))
    assert sources(read("a.docx", data)) == list("abcdefghi")
    assert found(data, "(//@descr)[1] | //@w:value") == ["b\n\nc", "r"]


def test_charts_and_diagrams_are_offered_where_they_stand():
    def words(text):
        return f"<a:p><a:r><a:t>{text}</a:t></a:r></a:p>"

    original = word_file(
        paragraph("Before", raw_run(drawing('<c:chart r:id="chart"/>'))),
        paragraph("Between", raw_run(drawing('<dgm:relIds r:dm="diagramData"/>'))),
        chart=part(
            "c:chartSpace", f"<c:chart><c:title><c:tx><c:rich>{words('Sales')}</c:rich></c:tx></c:title></c:chart>"
        ),
        diagramData=part("dgm:dataModel", f"<dgm:ptLst><dgm:pt><dgm:t>{words('Plan')}</dgm:t></dgm:pt></dgm:ptLst>"),
    )
    document, targets = read("a.docx", original), ["Előtte", "Eladás", "Közte", "Terv"]
    assert sources(document) == ["Before", "Sales", "Between", "Plan"]
    assert sources(read("a.docx", written(document, targets))) == targets


def test_the_words_of_a_list_label_are_offered_if_a_paragraph_shows_them():
    labels = enumerate(["Chapter %1", "%1.%2", "Unused %3"])
    levels = "".join(f'<w:lvl w:ilvl="{depth}"><w:lvlText w:val="{label}"/></w:lvl>' for depth, label in labels)
    lists = f'<w:abstractNum w:abstractNumId="0">{levels}</w:abstractNum>'
    lists += '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
    body = (paragraph("Item", properties=f'<w:numPr><w:ilvl w:val="{n}"/><w:numId w:val="1"/></w:numPr>') for n in "01")
    document = read("a.docx", word_file(*body, numbering=part("w:numbering", lists)))
    assert sources(document) == ["Item", "Item", "Chapter <1/>"]
    data = written(document, [None, None, "<1/>. fejezet"])
    assert found(data, "//w:lvlText/@w:val", "word/numbering.xml")[0] == "%1. fejezet"


def test_a_bound_control_has_its_stored_text_translated_too():
    data = written(read("a.docx", word_file(bound(), bound(), **STORE)), ["Kézikönyv", "Kézikönyv"])
    assert found(data, "//text()", "word/customXml.xml") == ["Other", "Kézikönyv"]
    assert len(found(data, "//w:dataBinding")) == 2


@pytest.mark.parametrize(
    ("first", "second"),
    [(bound(), bound()), (bound("//*[. = 'Manual']"), paragraph("Text")), (bound(sort=""), bound())],
)
def test_a_translation_that_cannot_be_stored_is_unbound(first, second):
    data = written(read("a.docx", word_file(first, second, **STORE)), ["Kézikönyv", None])
    assert found(data, "//text()", "word/customXml.xml") == ["Other", "Manual"]
    assert found(data, "//w:sdt[.//w:t='Kézikönyv']/w:sdtPr/w:dataBinding") == []
    assert found(data, "//w:t/text()")[0] == "Kézikönyv"


def test_the_prompt_of_an_empty_control_is_translated_at_its_source():
    block = f'<w:docPartPr><w:name w:val="P"/></w:docPartPr><w:docPartBody>{paragraph("Type ", "here")}</w:docPartBody>'
    original = word_file(
        paragraph(control('<w:placeholder><w:docPart w:val="P"/></w:placeholder><w:showingPlcHdr/>', "Type here")),
        glossaryDocument=part("w:glossaryDocument", f"<w:docParts><w:docPart>{block}</w:docPart></w:docParts>"),
    )
    data = written(read("a.docx", original), ["Ide írjon"])
    assert found(data, "//w:t/text()", "word/glossaryDocument.xml") == ["Ide írjon"]


def test_an_included_file_gets_a_notice():
    assert "includes another file" in read("a.docx", word_file('<w:altChunk r:id="x"/>')).notices[0]


def test_parts_are_found_under_any_name():
    entries = {
        "_rels/.rels": relationships({"officeDocument": "/Text/my%20body.xml"}),
        "text/my body.xml": part("w:document", f"<w:body>{paragraph('Body')}</w:body>"),
        "text/_rels/my body.xml.rels": relationships({"header": "../top.xml", "footer": "absent.xml"}),
        "top.xml": part("w:hdr", paragraph("Header")),
    }
    document = read("a.docx", word_file(entries=entries))
    assert sources(read("a.docx", written(document, ["Törzs", "Élőfej"]))) == ["Törzs", "Élőfej"]


@pytest.mark.parametrize(
    ("entries", "cause"),
    [
        ({"word/document.xml": None}, "has no word/document.xml"),
        ({"word/document.xml": "<w:document"}, r"word/document\.xml, line 1: the file is damaged"),
        ({"word/document.xml": "<workbook/>"}, "Excel workbook"),
        ({"word/document.xml": "<document/>"}, "save it again"),
        ({"_rels/.rels": None}, "no Office document in it"),
    ],
)
def test_a_wrong_package_is_refused_with_its_cause(entries, cause):
    with pytest.raises(MetaMorphoError, match=rf"a\.docx.*{cause}"):
        read("a.docx", word_file(entries=entries))
