import pytest
from lxml import etree

from documents import read, sources, written
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Target
from metamorpho_tm.formats.writing import write_document
from metamorpho_tm.text.segment import Segment

XHTML = '<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml">{}</html>'


def offered(page, name="a.html", **options):
    return sources(read(name, page.encode(), **options))


def translated(page, *targets, name="a.html", language=None):
    return written(read(name, page.encode()), targets, language).decode()


@pytest.mark.parametrize(
    ("page", "expected"),
    [
        ("<p>One\n   two &amp; &#233; &copy R&D<p>Three", ["One two & é © R&D", "Three"]),
        ("<ul><li>One<li>Two<ul><li>Three</ul>Four</ul>", ["One", "Two", "Three", "Four"]),
        ("<p><span><b>All</b> nested <i>spans</i></span></p>", ["<1>All</1> nested <2>spans</2>"]),
        ('See <a href="x" title="Tip">it</a> <img alt="Map"> now', ["See <1>it</1> <2/> now", "Tip", "Map"]),
        ("Run <code>a <b>b</b></code> or <math><mi>x</mi></math> now", ["Run <1/> or <2/> now"]),
        ("<script>if (a<b) x='<p>no'</script><style>p{}</style><!-- no -->Yes", ["Yes"]),
        ("<title>A <b> tag</title><textarea>One  a\nTwo</textarea>", ["A <b> tag", "One  a", "Two"]),
        ("<input type=submit value=Go><input value=id placeholder=Name><input type=hidden value=no>", ["Go", "Name"]),
        ('<meta name=Description content="About"><meta name=viewport content="width">', ["About"]),
        ("Press <button>Stop</button> to end", ["Press <1/> to end", "Stop"]),
        ("Pick <select><option>One<option>Two</select> here", ["Pick <1/> here", "One", "Two"]),
        ("<a href=a>Home</a> | <a href=b>Help</a>", ["Home", "Help"]),
        (
            "<svg><style>a{}</style><title>Logo</title><text>Sales <tspan>up</tspan></text></svg>",
            ["Logo", "Sales <1>up</1>"],
        ),
        ("Ask <span translate=no title=no>Acme</span> now", ["Ask <1/> now"]),
        ("<div translate=no><div>a</div>b<p translate=yes>Yes</p></div>Also", ["Yes", "Also"]),
        ("<p class='x notranslate'>No<p>Yes<table><td translate=no>No<td>Cell</table>", ["Yes", "Cell"]),
        ("<pre>x = f(1)</pre><pre>Roses are red\nSo are you</pre>", ["Roses are red", "So are you"]),
        ('<a href="<?php echo "a>b" ?>">Hi</a> <?= $x ?> and {{ name }} too', ["<1>Hi</1> <2/> and <3/> too"]),
        ('[vc_row el="a"]Welcome[/vc_row]', ["Welcome"]),
        ("a <b>b <i>c</b> d</i> e", ["a <1>b <2/>c</1> d<3/> e"]),
        ("One<br><br>Two", ["One", "Two"]),
        ("1 < 2 and <3", ["1 < 2 and <3"]),
    ],
)
def test_what_is_offered(page, expected):
    assert offered(page) == expected


def test_sentences_that_are_not_translated_keep_their_spelling():
    page = "<P CLASS=a>One&nbsp;is\r\n here.\r\n  Two &eacute;.  Three&#33;  Four.</P>"
    assert translated(
        page, "Egy.", None, "Három.", None
    ) == "<P CLASS=a>Egy.\r\n  Two &eacute;.  Három.  Four.</P>".replace("á", "&#225;")


def test_a_copy_of_the_source_changes_no_byte():
    page = "<p>One&#32;&amp;\n <b>two</b>. Three<BR >\nfour."
    assert translated(page, *offered(page)) == page


def test_a_title_moves_with_its_link():
    page = "<p><a title='Tip'>One</a> and <mark>two</mark> here"
    result = translated(page, "<2>ketto</2> meg <1>egy</1>", 'It\'s "so"')
    assert result == "<p><mark>ketto</mark> meg <a title='It&#39;s \"so\"'>egy</a>"


def test_typed_text_is_escaped_no_more_than_needed():
    assert translated("<p>é", Segment("a<b> & \"c\" 'ő' {{d}}")) == "<p>a&lt;b> &amp; \"c\" 'ő' &#123;{d}}"
    assert translated("<img alt=a><img alt=b>", "c", "d e") == '<img alt=c><img alt="d e">'


@pytest.mark.parametrize("text", ["a  b\tc", "[a_b] [/xy] {% c %}", "a\nb", "<?php a ?> <% b %>"])
@pytest.mark.parametrize("page", ["<p>x</p>", "<img alt='x'>", "<title>x</title>"])
def test_odd_text_reads_back(page, text):
    assert "\n".join(offered(translated(page, Segment(text)))) == text


def test_a_line_break_stays_one_in_the_spelling_of_the_file():
    assert translated("<p>one<BR/>two", "egy\nketto\nharom") == "<p>egy<BR/>ketto<BR/>harom"


def test_hidden_text_is_left_out_and_stays_hidden():
    page = "<p hidden title=Tip>Secret<p>Shown <i style='display: none'>not</i>"
    document = read("a.html", page.encode())
    assert sources(document) == ["Shown"]
    assert "hidden text" in document.notices[0]
    assert translated(page, "Itt") == page.replace("Shown", "Itt")
    assert offered(page, hidden=True) == ["Tip", "Secret", "Shown <1>not</1>"]


@pytest.mark.parametrize(
    ("page", "language", "expected"),
    [
        ("<html lang=en><p>a", "hu", "<html lang=hu><p>b"),
        ("<HTML id=x><p>a", "pt-BR", '<HTML lang="pt-BR" id=x><p>b'),
        ("<html lang><p>a", "hu", "<html lang=hu><p>b"),
        ("<html lang='en'><p>a", "ar", "<html dir=\"rtl\" lang='ar'><p>b"),
        ("<html dir=rtl lang=he><p>a", "hu", "<html dir=ltr lang=hu><p>b"),
        ("<!doctype html><p>a", "hu", '<!doctype html><html lang="hu"><p>b'),
        ("<p lang=en-GB><i lang=la>a</i>", "hu", "<p lang=hu><i lang=la>b</i>"),
        ("<meta http-equiv=Content-Language content=en>a", "hu", "<meta http-equiv=Content-Language content=hu>b"),
    ],
)
def test_the_language_is_set(page, language, expected):
    assert translated(page, "b", language=language) == expected


def test_xhtml_stays_well_formed():
    page = XHTML.format("<script src='a'/><p>One<br/>two <a id='x'/>too</p><p><![CDATA[a < b]]></p>")
    targets = [Target(Segment.parse("a\x03\n]]> <1/>&")), Target(Segment("c ]]> d"))]
    rendered = write_document(read("a.xhtml", page.encode()), targets, "hu")
    root = etree.fromstring(rendered.data)
    assert list(root.itertext()) == ["a\ufffd", "]]> ", "&", "c ]]> d"]
    assert root.get("{http://www.w3.org/XML/1998/namespace}lang") == "hu"
    assert "Segment 1" in rendered.notices[0]


@pytest.mark.parametrize(
    ("declaration", "codec", "expected"),
    [
        ('<meta charset="iso-8859-1">', "cp1252", b"&#321;\xf3d&#378; &#8364;"),
        ('<meta http-equiv=content-type content="text/html; charset=windows-1250">', "cp1250", b"\xa3\xf3d\x9f \x80"),
        ("<!-- <meta charset=koi8-r> --><meta charset=utf-16>", "utf-8", "Łódź €".encode()),
        ('<?xml version="1.0" encoding="windows-1252"?>', "cp1252", b"&#321;\xf3d&#378; \x80"),
    ],
)
def test_a_declared_encoding_is_honoured(declaration, codec, expected):
    document = read("a.html", f"{declaration}<p>Café €".encode(codec))
    assert (sources(document), document.notices) == (["Café €"], [])
    assert written(document, ["Łódź €"]) == f"{declaration}<p>".encode() + expected


@pytest.mark.parametrize("codec", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_a_mark_outranks_the_declaration(codec):
    page = "<meta charset=latin1><p>{} again"
    assert written(read("a.html", page.format("Café").encode(codec)), ["Łódź again"]) == page.format("Łódź").encode(
        codec
    )


@pytest.mark.parametrize(("label", "codec"), [("utf-8", "cp1252"), ("iso-8859-1", "utf-8"), ("nonsense", "utf-8")])
def test_a_false_declaration_gets_a_notice(label, codec):
    document = read("a.html", f"<meta charset={label}><p>Un café à Noël".encode(codec), "fr")
    assert sources(document) == ["Un café à Noël"]
    assert label in document.notices[0]


def test_a_script_that_never_ends_gets_a_notice():
    assert "line 2" in read("a.html", b"<p>One\n<script>a<p>Two").notices[0]


def test_nesting_has_a_limit():
    assert offered("<font>" * 2000 + "a") == ["a"]
    with pytest.raises(MetaMorphoError, match=r"a\.html, line 1: .* 100 deep"):
        offered("<button>a" * 101)
