import pytest

from documents import read, sources, written
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Target
from metamorpho_tm.formats.office import xlsx_cells
from metamorpho_tm.formats.office.xlsx_notation import escape, rename_columns, unescape
from metamorpho_tm.formats.writing import write_document
from metamorpho_tm.text.segment import Segment
from sheets_and_slides import entry, found, row, shape, xlsx, xml


def opened(*arguments, hidden=False, **more):
    return read("a.xlsx", xlsx(*arguments, **more), hidden=hidden)


def rendered(document, *texts):
    return write_document(document, [text and Target(Segment.parse(text)) for text in texts], "hu")


def test_cells_come_in_reading_order_without_numbers_and_formulas():
    others = "<c><v>12</v></c>", '<c t="str"><f>A1</f><v>Made</v></c>', '<c t="str"><v>Bare</v></c>'
    document = opened(row(1, "Inline", *others) + row(0), ["Last", "First", "Unused"])
    assert sources(document) == ["First", "Inline", "Bare", "Last"]
    out = written(document, [*"abcd"])
    assert sources(read("a.xlsx", out)) == [*"abcd"]
    assert found(out, "s1.xml", "//f/text()") == ["A1"]
    assert found(out, "xl/workbook.xml", "//calcPr/@fullCalcOnLoad") == ["1"]
    assert found(out, "core.xml", "//language/text()") == ["hu-HU"]


def test_cells_that_share_a_string_are_translated_each_by_itself():
    document = opened(row(0, 0, 0, 0), ["Open"])
    out = written(document, ["Nyitva", "Megnyit", None, "Nyitva"])
    assert sources(read("a.xlsx", out)) == ["Nyitva", "Megnyit", "Open", "Nyitva"]
    assert found(out, "strings.xml", "concat(count(//si), '=', //@uniqueCount)") == "3=3"
    assert entry(written(document, ["Nyitva"] * 4), "s1.xml") == entry(document.original, "s1.xml")


def test_rich_text_merges_with_the_font_of_the_cell_and_a_colour_follows_its_word():
    font = '<sz val="11"/><rFont val="Arial"/>'
    runs = f'<r><t>Open </t></r><r><rPr><color rgb="FF0000"/>{font}</rPr><t>this</t></r>'
    runs += f'<r><rPr><b val="false"/>{font}<family val="2"/></rPr><t> lid</t></r>'
    document = opened(row(0), [runs])
    assert sources(document) == ["Open <1>this</1> lid"]
    out = written(document, ["<1>Ezt</1> nyisd"])
    assert found(out, "strings.xml", "//r[rPr/color]/t/text()") == ["Ezt"]
    assert found(out, "strings.xml", "//r[t=' nyisd']//@*") == ["11", "Arial", "preserve"]


def test_phonetic_runs_are_not_offered_and_go_with_the_source():
    document = opened(row(0), ['<t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh><phoneticPr fontId="0"/>'])
    assert sources(document) == ["東京"]
    assert [each.tag for each in found(written(document, ["Tokió"]), "strings.xml", "//si/*")] == ["t", "phoneticPr"]


def test_a_line_break_leaves_two_lines():
    document = opened(row(0), ["Net_x000D_\nprice"])
    assert sources(document) == ["Net<1/>price"]
    assert found(written(document, ["Nettó<1/>ár"]), "strings.xml", "//t/text()") == ["Nettó_x000D_\nár"]


@pytest.mark.parametrize("text", ["_x0041_", "_x005F_x0041_", "a\rb", "_x0041\r", "_x0041_x0042_"])
def test_text_that_looks_like_an_escape_survives(text):
    assert unescape(escape(text)) == text


def test_hidden_sheets_rows_and_columns_are_left_out_and_stay_hidden():
    rows = row(0, "Column") + row("Row", attributes='hidden="1"')
    data = xlsx(rows, ["Shown"], before='<cols><col min="2" max="3" hidden="true"/></cols>', hidden_sheet=row(0))
    document = read("a.xlsx", data)
    assert sources(document) == ["Shown"] and "hidden text" in document.notices[0]
    assert sources(read("a.xlsx", written(document, ["a"]), hidden=True)) == ["a", "Column", "Row", "Shown"]
    assert sources(read("a.xlsx", written(read("a.xlsx", data, hidden=True), [*"abcd"]))) == ["a"]


def test_a_target_that_begins_with_an_equals_sign_stays_text():
    out = written(opened(row(0, "Two"), ["One"]), ["=1+1", "=A1"])
    assert found(out, "s1.xml", "//f | //c/@t | //c/@s") == ["s", "1", "inlineStr", "1"]
    assert found(out, "styles.xml", "//cellXfs[@count=2]/xf[2]/@quotePrefix") == ["1"]


def with_table():
    columns = '<tableColumn name="Fruit" totalsRowLabel="Total"/><tableColumn name="Price"/><tableColumn name="Tax">'
    columns += "<calculatedColumnFormula>Sales[[#This Row],[Price]]/4</calculatedColumnFormula></tableColumn>"
    table = xml(
        "table", f"<tableColumns>{columns}</tableColumns>", 'displayName="Sales" ref="A1:C3" totalsRowCount="1"'
    )
    return opened(
        row("Fruit", "Price", "Tax") + row("<c/>") + row("Total", '<c r="B3"><f>SUBTOTAL(109,[Price])</f></c>'),
        book='<definedNames><definedName name="All">Sales[Price]</definedName></definedNames>',
        parts={"table.xml": table},
        links=[("s1.xml", "table", "table.xml")],
    )


def test_a_table_and_its_formulas_follow_the_header_cells():
    out = written(with_table(), ["Friss\ngyümölcs", "Ár [Ft]", None, "Összesen"])
    assert found(out, "table.xml", "//tableColumn/@*") == ["Friss_x000a_gyümölcs", "Összesen", "Ár [Ft]", "Tax"]
    assert found(out, "table.xml", "//calculatedColumnFormula/text()") == ["Sales[[#This Row],[Ár '[Ft']]]/4"]
    assert found(out, "s1.xml", "//f/text()") == ["SUBTOTAL(109,[Ár '[Ft']])"]
    assert found(out, "xl/workbook.xml", "//definedName/text()") == ["Sales[Ár '[Ft']]"]


def test_column_names_stay_distinct_and_short_enough():
    result = rendered(with_table(), "x" * 256, "tax", None, None)
    names = found(result.data, "table.xml", "//tableColumn/@name")
    assert names == sources(read("a.xlsx", result.data))[:3] == ["Fruit", "tax2", "Tax"]
    assert "One!A1" in result.notices[0] and "One!B1" in result.notices[1]


@pytest.mark.parametrize(
    ("formula", "renamed"),
    [
        ("T[[A]:[b]]+t[A]", "T[[B]:[A]]+t[B]"),
        ("T[#All]+U[A]+[1]!T[A]", "T[#All]+U[A]+[1]!T[A]"),
        ("\"T[A]\"&'T[A]'!A1", "\"T[A]\"&'T[A]'!A1"),
        ("T['# of]+T[@A]", "T[Db]+T[@[B]]"),
    ],
)
def test_only_references_to_the_table_are_renamed(formula, renamed):
    assert rename_columns(formula, {"t": {"a": "B", "b": "A", "# of": "Db"}}) == renamed


def test_formulas_that_look_for_a_translated_text_are_reported():
    (notice,) = rendered(opened(row("Yes", '<c><f>COUNTIF(A:A,"yes")</f></c>')), "Igen").notices
    assert "“Yes”" in notice


def test_headers_and_footers_keep_their_codes():
    header = '&amp;L&amp;"Arial,Bold"&amp;12R&amp;&amp;D&amp;CPage &amp;P of &amp;N&amp;R&amp;D'
    document = opened("", after=f"<headerFooter><oddHeader>{header}</oddHeader></headerFooter>")
    assert sources(document) == ["R&D", "Page <1/> of <2/>"]
    out = written(document, ["1 K&F", "<2/>/<1/>. oldal"])
    assert found(out, "s1.xml", "//oddHeader/text()") == ['&L&"Arial,Bold"&12 1 K&&F&C&N/&P. oldal&R&D']


def test_messages_are_translated_unless_excel_would_refuse_them():
    after = '<dataValidation sqref="B2" promptTitle="Age" prompt="In years"/><hyperlink ref="A1" tooltip="More"/>'
    result = rendered(opened("", after=after), "x" * 33, "Években", "Több")
    assert sources(read("a.xlsx", result.data)) == ["Age", "Években", "Több"]
    assert "One!B2" in result.notices[0]


def test_notes_threads_and_text_boxes():
    notes = '<comment ref="A2" authorId="0"><text><r><rPr><b/></rPr><t>Ann:</t></r>'
    notes += "<r><t>\nCheck it</t></r></text></comment>"
    notes += '<comment ref="A1" authorId="1"><text><t>[Threaded comment]\nComment:\n    Ask @Bo</t></text></comment>'
    thread = '<text>Ask @Bo</text><mentions><mention startIndex="4" length="3"/></mentions>'
    parts = {
        "notes.xml": xml("comments", f"<authors><author>Ann</author></authors><commentList>{notes}</commentList>"),
        "threads.xml": xml("ThreadedComments", f'<threadedComment ref="A1">{thread}</threadedComment>'),
        "drawing.xml": xml("wsDr", shape("Box")),
    }
    links = [
        ("s1.xml", kind, part) for kind, part in zip(("comments", "threadedComment", "drawing"), parts, strict=True)
    ]
    document = opened("", parts=parts, links=links)
    assert sources(document) == ["Ask @Bo", "Check it", "Box"]
    out = written(document, ["@Bo tudja", "Nézd meg", "Doboz"])
    assert sources(read("a.xlsx", out)) == ["@Bo tudja", "Nézd meg", "Doboz"]
    assert found(out, "threads.xml", "//@startIndex") == ["0"]
    assert found(out, "notes.xml", "//t/text()") == [
        "Ann:",
        "\nNézd meg",
        "[Threaded comment]\nComment:\n    @Bo tudja",
    ]


def test_a_cell_without_its_string_is_named():
    with pytest.raises(MetaMorphoError, match=r"a\.xlsx is damaged.*One!B1"):
        opened(row(0, 7), ["One"])


def test_a_text_repeated_beyond_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(xlsx_cells, "MOST_CHARACTERS", 10)
    with pytest.raises(MetaMorphoError, match="limit"):
        opened(row(0, 0, 0), ["Four"])
