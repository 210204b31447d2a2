import pytest

from documents import read, sources, written
from metamorpho_tm.errors import MetaMorphoError
from sheets_and_slides import found, odf, odt, span, style


def opened(*paragraphs, automatic="", hidden=False, **more):
    body = "".join(each if each.startswith("\n") else f"<text:p>{each}</text:p>" for each in paragraphs)
    return read("a.odt", odt(body, automatic, **more), hidden=hidden)


def test_a_paragraph_of_nested_spans_is_extracted_whole():
    document = opened(span("B", span("I", "Open") + span("Y", " the " + span("I", "lid"))))
    assert sources(document) == ["<1>Open</1><2> the <3>lid</3></2>"]
    out = written(document, ["<2>A <3>fedelet</3></2> <1>nyisd</1>"])
    assert found(out, "content.xml", "//span[.='fedelet']/ancestor-or-self::span/@style-name") == ["B", "Y", "I"]


def test_spans_that_look_alike_merge():
    automatic = style("R", 'office:rsid="01" fo:language="de" fo:font-weight="normal"')
    automatic += style("B2", 'fo:font-weight="bold" office:rsid="02"')
    text = f"O{span('R', 'pen')} {span('B', 'th')}<text:soft-page-break/>{span('B2', 'e')} lid"
    assert sources(opened(text, automatic=automatic)) == ["Open <1>the</1> lid"]


def test_where_all_text_is_in_spans_the_plainest_needs_no_tags():
    document = opened(
        span("F", "Open ") + span("Y", "the") + span("F", " lid"), automatic=style("F", 'fo:font-size="9pt"')
    )
    assert sources(document) == ["Open <1>the</1> lid"]
    out = written(document, ["<1>A</1> fedél"])
    assert found(out, "content.xml", "//p/text() | //span/@style-name | //span/text()") == ["Y", "A", "F", " fedél"]


def test_a_link_and_its_look_are_one_pair_and_a_space_divides_none():
    link = f'<text:a xlink:href="u">{span("I", "this")}</text:a>'
    document = opened(f"See {link} {span('B', 'right')} {span('B', 'now')} too")
    assert sources(document) == ["See <1>this</1> <2>right now</2> too"]
    out = written(document, ["<2>Most</2> <1>ezt</1>"])
    assert found(out, "content.xml", "//a[@href='u']/span[@style-name='I']/text()") == ["ezt"]


def test_a_deletion_that_never_ends_takes_no_text():
    assert sources(opened(changes(a="<text:deletion/>"), f"{mark('change-start', 'a')}One", "Two")) == ["One", "Two"]


def test_spaces_tabs_and_line_breaks():
    document = opened(' One\n   <text:s text:c="2"/>two<text:line-break/>three<text:tab/>four')
    assert sources(document) == ["One   two<1/>three", "four"]
    out = written(document, [" Egy  kettő<1/>három", "négy\töt\nhat "])
    assert [each.tag for each in found(out, "content.xml", "//p/*")] == "s s line-break tab tab line-break s".split()
    assert sources(read("a.odt", out)) == ["Egy  kettő<1/>három", "négy", "öt<1/>hat"]


def test_a_huge_run_of_spaces_is_not_expanded():
    assert sources(opened('One<text:s text:c="999999999999"/>two')) == ["One", "two"]


@pytest.mark.parametrize("kept", range(7))
def test_notes_frames_links_and_headers_are_translated_independently(kept):
    note = "<text:note><text:note-citation>1</text:note-citation>"
    note += "<text:note-body><text:p>Note</text:p></text:note-body></text:note>"
    frame = '<draw:frame text:anchor-type="page"><draw:text-box><text:p>Box</text:p></draw:text-box>'
    frame += "<svg:desc>Alt</svg:desc></draw:frame>"
    link = '<text:a xlink:href="u" office:title="Tip">this</text:a>'
    table = "\n<table:table-cell><text:p>Cell</text:p></table:table-cell>"
    table += '<table:table-cell office:value-type="date"><text:p>1 May</text:p></table:table-cell>'
    document = opened(
        f"{frame}See {link}{note} now", table, master="<style:footer><text:p>Foot</text:p></style:footer>"
    )
    offered = ["See <1>this</1><2/> now", "Tip", "Box", "Alt", "Note", "Cell", "Foot"]
    assert sources(document) == offered
    targets = [None if at == kept else f"{text} X" for at, text in enumerate(offered)]
    assert sources(read("a.odt", written(document, targets))) == [t or s for t, s in zip(targets, offered, strict=True)]


def test_hidden_text_is_left_out_and_stays_hidden():
    body = (
        f"Shown{span('H', ' secret')}",
        '\n<text:p text:style-name="P">Paragraph</text:p>',
        '\n<text:section text:display="none"><text:p>Section</text:p></text:section>',
    )
    styles = {
        "automatic": style("P", "", "paragraph", 'style:parent-style-name="Off"'),
        "common": style("Off", 'text:display="none"', "paragraph", 'style:parent-style-name="Off"'),
    }
    document = opened(*body, **styles)
    assert sources(document) == ["Shown"] and "hidden text" in document.notices[0]
    assert sources(read("a.odt", written(document, ["A"]), hidden=True)) == ["A<1> secret</1>", "Paragraph", "Section"]
    assert sources(read("a.odt", written(opened(*body, hidden=True, **styles), ["A<1> b</1>", "C", "D"]))) == ["A"]


def mark(kind, name):
    return f'<text:{kind} text:change-id="{name}"/>'


def changes(**regions):
    listed = (f'<text:changed-region text:id="{name}">{each}</text:changed-region>' for name, each in regions.items())
    return f"\n<text:tracked-changes>{''.join(listed)}</text:tracked-changes>"


def test_tracked_changes_read_as_accepted_and_leave_no_loose_ends():
    document = opened(
        changes(a="<text:deletion><text:p>old</text:p></text:deletion>", b="<text:insertion/>", c="<text:deletion/>"),
        f"The {mark('change', 'a')}{mark('change-start', 'c')}bad {mark('change-end', 'c')}"
        f"{mark('change-start', 'b')}new",
        f"Next{mark('change-end', 'b')} one",
    )
    assert sources(document) == ["The new", "Next one"] and "tracked changes" in document.notices[0]
    out = written(document, ["Az új", None])
    assert found(out, "content.xml", "//@change-id | //changed-region | //p/text()") == ["Az új", "Next one"]


def test_a_deletion_over_two_paragraphs_does_not_come_back():
    document = opened(
        changes(a="<text:deletion/>"), f"One{mark('change-start', 'a')} gone", f"too{mark('change-end', 'a')}Two"
    )
    assert sources(read("a.odt", written(document, ["Egy", None]))) == ["Egy", "Two"]


def test_a_bookmark_begins_before_it_ends():
    document = opened('A <text:bookmark-start text:name="m"/>b<text:bookmark-end text:name="m"/> c')
    out = written(document, ["A <2/>b<1/> c"])
    assert [each.tag for each in found(out, "content.xml", "//p/*")] == ["bookmark-start", "bookmark-end"]


def test_an_index_keeps_its_page_numbers_and_a_ruby_gives_its_base():
    ruby = "<text:ruby><text:ruby-base>東京</text:ruby-base><text:ruby-text>とうきょう</text:ruby-text></text:ruby>"
    document = opened(
        '\n<text:index-body><text:p><text:a xlink:href="#a">One<text:tab/>12</text:a></text:p></text:index-body>', ruby
    )
    assert sources(document) == ["One", "東京"]
    assert found(written(document, ["Egy", "Tokió"]), "content.xml", "//p//text()") == ["Egy", "12", "Tokió"]


def test_a_chart_gives_its_words_and_not_its_numbers():
    cells = '<table:table-cell office:value-type="float"><text:p>4</text:p></table:table-cell><text:p>Pears</text:p>'
    chart = odf("office:document-content", f"<office:body><office:chart>{cells}</office:chart></office:body>")
    document = opened(
        '<draw:frame><draw:object xlink:href="./Object 1"/></draw:frame>', entries={"Object 1/content.xml": chart}
    )
    assert found(written(document, ["Körte"]), "Object 1/content.xml", "//p/text()") == ["4", "Körte"]


def test_a_title_that_fields_show_is_offered_once():
    title = '<title xmlns="http://purl.org/dc/elements/1.1/">Manual</title>'
    meta = odf("office:document-meta", f"<office:meta>{title}</office:meta>")
    document = opened(*["<text:title>Manual</text:title>"] * 2, entries={"meta.xml": meta})
    assert found(written(document, ["Útmutató"]), "meta.xml", "//title/text()") == ["Útmutató"]


def test_the_language_is_set_except_on_what_has_none():
    document = opened("One", automatic=style("E", 'fo:language="en" fo:country="GB"') + style("C", 'fo:language="zxx"'))
    out = written(document, ["Egy"])
    assert found(out, "content.xml", "//@language | //@country") == ["hu", "HU", "zxx"]
    assert found(out, "styles.xml", "//default-style//@language") == ["hu"]
    assert found(out, "meta.xml", "//language/text()") == ["hu-HU"]
    assert found(written(document, ["一"], "ja"), "styles.xml", "//default-style//@language-asian") == ["ja"]


def test_an_encrypted_file_is_refused_as_such():
    manifest = odf("manifest:manifest", "<manifest:file-entry><manifest:encryption-data/></manifest:file-entry>")
    with pytest.raises(MetaMorphoError, match=r"a\.odt is protected by a password"):
        opened("One", entries={"META-INF/manifest.xml": manifest, "content.xml": b"\x8f\x01"})
