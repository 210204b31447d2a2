import random
import tomllib

import pytest
import yaml
from markdown_it import MarkdownIt

from documents import read, sources, written
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Target
from metamorpho_tm.formats.writing import write_document
from metamorpho_tm.text.segment import Segment


def offered(text):
    return sources(read("a.md", text.encode()))


def translated(text, *targets, language=None):
    return written(read("a.md", text.encode()), targets, language).decode()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("# One ##\nTwo\n===\n## Three {#id}", ["One", "Two", "Three"]),
        ("> - one\n>   two\nlazy\n> 1.\tthree", ["one two lazy", "three"]),
        ("```\nno\n```\n\n    no\n\n$$\nno\n$$\n\nUse `no` or $x_1$ for $5 or $6", ["Use <1/> or <2/> for $5 or $6"]),
        ("a ***b** c* ~~d~~ \\* &amp; snake_case", ["a <1><2>b</2> c</1> <3>d</3> * & snake_case"]),
        ('See [it](x "Tip") ![A *map*](y) <http://z>', ["See <1>it</1> <2/> <3/>", "Tip", "A <1>map</1>"]),
        ("See [it][a] [b]\n\n[a]: <x y>\n  'Tip'", ["See <1>it</1> [b]", "Tip"]),
        ("| a | b \\| c |\n|-|-|\n| a | `d` e |", ["a", "b | c", "a", "<1/> e"]),
        ("Yes[^1] so\n\n[^1]: One\n\n    Two", ["Yes<1/> so", "One", "Two"]),
        ("- [x] Done\n\n> [!NOTE]\n> Mind\n\n:::tip\nTry\n:::", ["Done", "Mind", "Try"]),
        ('Hi {{< ref "a" >}} you', ["Hi <1/> you"]),
        ("> <p title=Tip>One\n> *two*</p>", ["Tip", "One *two*"]),
        ("<div translate=no>\n\n# No ![no](a)\n\n</div>\n\nA <code>*no*</code> <b>b</b>", ["A <1/> <2>b</2>"]),
        ("Unclosed <code>no\n\nNext", ["Unclosed <1/>", "Next"]),
        ("<p hidden>\n\nNo\n\n</p>\n\nYes", ["Yes"]),
        ("!!! note Mind this\n    and that", ["Mind this", "and that"]),
        ("{% if a %}\nOne\ntwo\n{% endif %}", ["One two"]),
        ("---\nText\n---\n", ["Text"]),
    ],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_what_is_offered(text, expected, line_end):
    assert offered(text.replace("\n", line_end)) == expected


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("2 * 3 snake_case [a] a<b R&D C:\\dir #1 $5!", "2 * 3 snake_case [a] a<b R&D C:\\dir #1 $5!"),
        ("*a* [b]", "\\*a\\* [b]"),
        ("[a](b) <i> &amp;", "\\[a](b) \\<i> \\&amp;"),
        ("5. oldal", "5\\. oldal"),
        ("- a", "\\- a"),
        ("[a]: b", "\\[a]: b"),
    ],
)
def test_typed_text_is_escaped_no_more_than_needed(typed, expected):
    assert translated("Text\n", Segment(typed)) == expected + "\n"


@pytest.mark.parametrize(
    ("text", "target", "expected"),
    [
        ("the _button_ now", "a <1>gomb</1>ra", "a *gomb*ra"),
        ("the **Save…** or _it_ now", "a <1>Mentés…</1>re <2>ez</2>", "a <strong>Mentés…</strong>re _ez_"),
        ("a `b` c `d`", "e <1/><2/>", "e `b`<code>d</code>"),
        ("a [b](c) d", "Nézd!<1>e</1>", "Nézd\\![e](c)"),
        ("a [lid] b\n\n[lid]: x", "a <1>fedél</1>", "a [fedél][lid]\n\n[lid]: x"),
        ("a [lid] b\n\n[lid]: x", "c <1>lid</1>(d)", "c [lid]\\(d)\n\n[lid]: x"),
        ("![lid][]\n\n[lid]: x", "fedél", "![fedél][lid]\n\n[lid]: x"),
        ("> - one  \r\n>   two\r\n", "egy\n# kettő", "> - egy  \r\n>   \\# kettő\r\n"),
        ("# One", "egy\nkettő #", "# egy<br>kettő \\#"),
        ("|a|\n|-|", "b|c\nd", "|b\\|c<br>d|\n|-|"),
    ],
)
def test_markup_is_respelled_where_the_translation_needs_it(text, target, expected):
    assert translated(text, target) == expected


def test_sentences_that_are_not_translated_keep_their_lines():
    text = "> One is\n> here.\n> Two \\* &copy;\n> too. Three.\n"
    assert translated(text, "Egy.", None, "Három.") == "> Egy.\n> Two \\* &copy;\n> too. Három.\n"


def test_a_paragraph_right_after_html_is_written():
    assert translated("<!-- a -->One\nTwo\n", "Egy", "Kettő") == "<!-- a -->Egy\nKettő\n"


def test_a_link_inside_a_link_gets_a_notice():
    document = read("a.md", b"See [a](x) and [b](y)")
    assert "Segment 1" in write_document(document, [Target(Segment.parse("c <1>d <2>e</2></1>"))]).notices[0]


@pytest.mark.parametrize("frame", ["{}", "> 1. {}", "## {}", "| {} |\n|-|", "{}\n---", "[{}](a)", "**{}**"])
def test_a_renderer_shows_what_was_typed(frame):
    renderer, chance = MarkdownIt().enable(["table", "strikethrough"]), random.Random(4)
    document = read("a.md", frame.format("Text").encode())
    before = [block.type for block in renderer.parse(frame.format("Text"))]
    for _ in range(150):
        signs = chance.choices([*"\\*_`#|~=+-[]()<>!&:\n\t  a1.", "&lt;", "<b>", "~~", "---"], k=chance.randint(1, 7))
        typed = "".join(signs).replace("\n", "a\n", 1)
        blocks = renderer.parse(written(document, [Segment(typed)]).decode())
        assert [block.type for block in blocks] == before, typed
        parts = [part for block in blocks for part in block.children or ()]
        breaks = (part.type == "hardbreak" or part.markup + part.content == "<br>" for part in parts)
        shown = ("\n" if is_break and part.type != "text" else part.content * (part.type == "text")
                 for part, is_break in zip(parts, breaks, strict=True))  # fmt: skip
        assert "".join(shown) == typed


FRONT = """---
title: Lid # kept
layout: post
lang: en
image: /a/b.png
hero: {label: 'Go', size: 2}
description: >
  Open the
  lid.
note: "This is a whole <b>sentence</b> too"
---
Body
"""


def test_front_matter_offers_its_words_and_takes_the_language():
    assert offered(FRONT) == ["Lid", "Go", "Open the lid.", "This is a whole <1>sentence</1> too", "Body"]
    expected = FRONT.replace("Lid", "Fedél").replace("Go", "It''s").replace("Open the\n  lid.", "Nyisd.")
    assert translated(FRONT, "Fedél", "It's", "Nyisd.", None, None, language="hu") == expected.replace(": en", ": hu")


@pytest.mark.parametrize("typed", ["a: b", "a #b", "yes", "12", "[a], b", "'a\" \\", "a\nb", "- a", " a", "a\n---\nb"])
def test_front_matter_stays_valid(typed):
    head = translated(FRONT, *[Segment(typed)] * 3, None, None, language="no").rpartition("\n---\n")[0]
    values = yaml.safe_load(head + "\n")
    assert (values["title"], values["hero"]["label"], values["description"]) == (typed, typed, typed + "\n")
    assert values["lang"] == "no"
    toml = translated("+++\ntitle = 'Lid'\nslug = \"lid\"\n+++\n", Segment(typed))
    assert tomllib.loads(toml.strip("+\n")) == {"title": typed, "slug": "lid"}


def test_faulty_front_matter_is_left_out_with_a_notice():
    document = read("a.md", b"---\ntitle: a\nb: c: d\n---\nBody")
    assert sources(document) == ["Body"]
    assert "line 3" in document.notices[0]


def test_an_encoding_that_lacks_a_character_becomes_utf8():
    rendered = write_document(read("a.md", b"# Caf\xe9", encoding="latin-1"), [Target(Segment("Łódź"))])
    assert rendered.data == "# Łódź".encode()
    assert "UTF-8" in rendered.notices[0]


def test_nesting_has_a_limit():
    with pytest.raises(MetaMorphoError, match=r"a\.md, line 1: .* 100 deep"):
        offered(">" * 200 + " a")
