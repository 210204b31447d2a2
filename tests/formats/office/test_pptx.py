import pytest

from documents import read, sources, written
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Target
from metamorpho_tm.formats.writing import write_document
from metamorpho_tm.text.segment import Segment
from sheets_and_slides import entry, found, page, paragraph, pptx, row, run, shape, xlsx, xml

CHART = '<p:graphicFrame><c:chart r:id="chart.xml"/></p:graphicFrame>'
SERIES = (
    "<c:ser><c:cat><c:strRef><c:f>A1</c:f><c:strCache><c:pt><c:v>Pears</c:v></c:pt></c:strCache></c:strRef></c:cat>"
)
SERIES += "<c:val><c:numRef><c:numCache><c:pt><c:v>45</c:v></c:pt></c:numCache></c:numRef></c:val></c:ser>"


def opened(*slides, hidden=False, **more):
    return read("a.pptx", pptx(*slides, **more), hidden=hidden)


def test_slides_come_in_show_order_with_the_title_first_and_the_notes_last():
    document = opened(
        shape("Body") + shape("Title", placeholder="title"),
        shape("Second"),
        parts={
            "n.xml": page(shape("Say this"), root="p:notes"),
            "c.xml": xml("p:cmLst", "<p:cm><p:text>Why</p:text></p:cm>"),
        },
        links=[("s1.xml", "notesSlide", "n.xml"), ("s1.xml", "comments", "c.xml")],
    )
    assert sources(document) == ["Title", "Body", "Say this", "Why", "Second"]
    assert sources(read("a.pptx", written(document, [*"abcde"]))) == [*"abcde"]


def test_groups_tables_and_alt_text_but_no_covered_cells_or_file_names():
    table = f'<a:tbl><a:tr><a:tc>{paragraph("Cell")}</a:tc><a:tc hMerge="1">{paragraph("Under")}</a:tc></a:tr></a:tbl>'
    group = shape("Inside", 'title="A box" descr="It is red"') + shape("Logo", 'descr="logo.png"')
    document = opened(f"<p:grpSp><p:grpSp>{group}</p:grpSp></p:grpSp><p:graphicFrame>{table}</p:graphicFrame>")
    assert sources(document) == ["A box", "It is red", "Inside", "Logo", "Cell"]
    assert found(written(document, [None, "Piros", None, None, None]), "s1.xml", "//@descr") == ["Piros", "logo.png"]


def test_runs_that_look_alike_merge():
    runs = run("Op", 'dirty="0"') + run("en ", 'err="1" baseline="0"') + run("the", 'b="1"') + run(" ")
    assert sources(opened(shape(runs + run("lid", 'b="true"') + run(" now")))) == ["Open <1>the lid</1> now"]


def test_a_highlight_follows_its_word():
    document = opened(shape(run("Open the ") + run("lid", "", "<a:highlight/>")))
    assert found(written(document, ["A <1>fedelet</1> nyisd"]), "s1.xml", "//r[rPr/highlight]/t/text()") == ["fedelet"]


def test_a_pair_put_inside_another_has_both_looks_in_the_order_of_the_schema():
    link, red = run("link", "", '<a:hlinkClick r:id="x"/>'), run("red", 'b="1"', "<a:solidFill/>")
    out = written(opened(shape(run("A ") + link + run(" in ") + red)), ["Egy <1>nagy <2>piros</2></1>"])
    assert [each.tag for each in found(out, "s1.xml", "//r[t='piros']/rPr[@b='1']/*")] == ["solidFill", "hlinkClick"]


def test_a_link_keeps_its_address_and_its_tip_is_translated():
    document = opened(shape(run("See ") + run("this", "", '<a:hlinkClick r:id="x" tooltip="More"/>')))
    assert sources(document) == ["See <1>this</1>", "More"]
    out = written(document, ["<1>Ezt</1> nézd", "Több"])
    assert found(out, "s1.xml", "//r[t='Ezt']//hlinkClick/@*") == ["x", "Több"]


@pytest.mark.parametrize(
    ("first", "offered", "targets"),
    [("One", ["One<1/>two"], ["Egy<1/>kettő"]), ("One:", ["One:", "two"], ["Egy", "kettő"])],
)
def test_a_line_break_leaves_two_lines(first, offered, targets):
    document = opened(shape(run(first) + "<a:br/>" + run("two")))
    assert sources(document) == offered
    assert found(written(document, targets), "s1.xml", "//br/following-sibling::r/t/text()") == ["kettő"]


def test_a_typed_line_end_becomes_a_break():
    assert found(written(opened(shape("One")), ["Egy\nkettő"]), "s1.xml", "count(//br)") == 1


def test_hidden_slides_and_shapes_are_left_out_and_stay_hidden():
    slides = shape("Shown") + shape("Off", 'hidden="1"'), page(shape("Spare"), 'show="0"')
    assert sources(opened(*slides)) == ["Shown"] and "hidden text" in opened(*slides).notices[0]
    out = written(opened(*slides, hidden=True), ["Egy", "Kettő", "Három"])
    assert sources(read("a.pptx", out)) == ["Egy"]
    assert sources(read("a.pptx", out, hidden=True)) == ["Egy", "Kettő", "Három"]


@pytest.mark.parametrize(("switch", "behind"), [("", ["Motto", "Company"]), ('showMasterSp="0"', ["Motto"])])
def test_layouts_and_masters_give_what_shows_on_slides(switch, behind):
    parts = {
        "l.xml": page(shape("Click to edit", placeholder="title") + shape("Motto"), switch),
        "unused.xml": page(shape("Unused")),
        "m.xml": page(shape("Company")),
    }
    links = [("s1.xml", "slideLayout", "l.xml"), ("s2.xml", "slideLayout", "l.xml"), ("l.xml", "slideMaster", "m.xml")]
    links.append(("m.xml", "slideLayout", "unused.xml"))
    assert sources(opened(shape("One"), shape("Two"), parts=parts, links=links)) == ["One", "Two", *behind]


def test_the_language_is_set_on_what_is_translated():
    document = opened(shape(run("Teh", 'err="1"')) + shape("Stays"))
    out = written(document, ["A", None])
    assert found(out, "s1.xml", "//rPr/@*") == ["hu-HU", "en-US"]
    assert found(out, "ppt/presentation.xml", "//@lang") == ["hu-HU"]
    assert found(written(document, ["א", None], "he"), "s1.xml", "//p/*[1]/@rtl") == ["1"]


def test_a_fallback_is_offered_once_and_follows():
    box = shape("Box", 'descr="Red"')
    document = opened(
        f"<mc:AlternateContent><mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback></mc:AlternateContent>"
    )
    assert found(written(document, ["Piros", "Doboz"]), "s1.xml", "//@descr | //t/text()") == ["Piros", "Doboz"] * 2


def test_smart_art_changes_in_its_data_and_in_its_shapes():
    points = "".join(f'<dgm:pt modelId="{n}"><dgm:t>{paragraph("Plan")}</dgm:t></dgm:pt>' for n in "12")
    shown = "".join(f'<dgm:cxn type="presOf" srcId="{n}" destId="s{n}"/>' for n in "12")
    laid_out = paragraph(run("Pl", 'sz="900"') + run("an", 'sz="900"'))
    parts = {
        "data.xml": xml("dgm:dataModel", f'{points}{shown}<dsp:dataModelExt relId="shapes.xml"/>'),
        "shapes.xml": xml("dsp:drawing", "".join(f'<dsp:sp modelId="s{n}">{laid_out}</dsp:sp>' for n in "21")),
    }
    links = [("s1.xml", "diagramData", "data.xml"), ("s1.xml", "diagramDrawing", "shapes.xml")]
    out = written(opened('<dgm:relIds r:dm="data.xml"/>', parts=parts, links=links), ["Terv", "Tervezz"])
    assert found(out, "data.xml", "//r/t/text()") == ["Terv", "Tervezz"]
    assert found(out, "shapes.xml", "//r[rPr/@sz='900']/t/text()") == ["Tervezz", "Terv"]


def charted(workbook):
    chart = f'<c:title><c:rich>{paragraph("Sales")}</c:rich></c:title>{SERIES * 2}<c:externalData r:id="data.xlsx"/>'
    parts = {"chart.xml": xml("c:chartSpace", chart), "data.xlsx": workbook}
    return opened(CHART, parts=parts, links=[("s1.xml", "chart", "chart.xml"), ("chart.xml", "package", "data.xlsx")])


def test_a_chart_gives_each_label_once_and_its_workbook_follows():
    document = charted(xlsx(row(0, 1), ["Pears", "Other"]))
    assert sources(document) == ["Sales", "Pears"]
    out = written(document, ["Eladás", "Körte"])
    assert found(out, "chart.xml", "//v/text()") == ["Körte", "45"] * 2
    assert sources(read("data.xlsx", entry(out, "data.xlsx"))) == ["Körte", "Other"]


def test_a_chart_whose_data_cannot_follow_is_reported():
    (notice,) = write_document(charted(b"old"), [None, Target(Segment("Körte"))], "hu").notices
    assert "chart.xml" in notice


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_strict_file_in_another_encoding_reads_the_same(encoding):
    strict = "http://purl.oclc.org/ooxml/drawingml/main"
    slide = page(shape("Café")).replace("http://schemas.openxmlformats.org/drawingml/2006/main", strict)
    document = opened("", parts={"s1.xml": slide.encode(encoding)})
    assert sources(document) == ["Café"]
    assert sources(read("a.pptx", written(document, ["Kávézó"]))) == ["Kávézó"]


def test_a_broken_slide_is_named():
    with pytest.raises(MetaMorphoError, match=r"a\.pptx, s1\.xml.*damaged"):
        opened("<p:sp>")
