from pathlib import Path
from xml.sax.saxutils import escape

import pytest

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text.sentences import OWN_RULES, sentence_spans
from metamorpho_tm.text.srx import check_rules, splitter
from metamorpho_tm.text.srx.expressions import compiled, translate

REAL = Path(__file__).parents[3] / "shared" / "formats" / "srx"
STOP = ("yes", r"\.", r"\s")


def rule_set(name, *rules):
    written = (
        f'\n<rule break="{breaks}"><beforebreak>{escape(before)}</beforebreak>'
        f"<afterbreak>{escape(after)}</afterbreak></rule>"
        for breaks, before, after in rules
    )
    return f'<languagerule languagerulename="{name}">{"".join(written)}</languagerule>'


def srx(*rules, others="", maps=((".*", "All"),), cascade="no", header=""):
    """The first rule is on line 2."""
    mapped = "".join(f'<languagemap languagepattern="{code}" languagerulename="{name}"/>' for code, name in maps)
    return (
        '<srx xmlns="http://www.lisa.org/srx20" xmlns:okp="http://okapi.sf.net/srx-extensions" version="2.0">'
        f'<header segmentsubflows="yes" cascade="{cascade}">{header}</header><body>'
        f"<languagerules>{rule_set('All', *rules)}{others}</languagerules>\n<maprules>{mapped}</maprules></body></srx>"
    ).encode()


def split(text, rules, language="en"):
    return "|".join(text[start:end] for start, end in sentence_spans(text, language, rules))


def test_the_first_rule_that_matches_decides():
    exception = ("no", r"\bDr\.", "")
    assert split("Dr. No. Go.", srx(exception, STOP)) == "Dr. No.|Go."
    assert split("Dr. No. Go.", srx(STOP, exception)) == "Dr.|No.|Go."
    assert split("Dr. No. Dr. Go.", srx(("yes", r"\.", " G"), exception, STOP)) == "Dr. No.|Dr.|Go."


@pytest.mark.parametrize(
    ("rules", "expected"),
    [
        ([("yes", "", "#")], "a|#b|#c"),
        ([("yes", "。」*", "")], "あ。」|い"),
        ([("yes", r"-\w-", "")], "-a-|b-|c"),
        ([("no", r"\b(\w)\1\.", ""), ("no", r"(x)\.", r"(y)\1"), ("yes", r"\.", "")], "aa.ab.|x.yyx.|yx"),
        ([("no", r"ab*+b\.", ""), ("no", r"c++\.", ""), ("yes", r"\.", "")], "abb.|cc.d"),
        ([("no", r"(?i)a\.", ""), ("no", r"b\.", ""), ("yes", r"\.", "")], "A.B.|b.c"),
    ],
)
def test_where_rules_break(rules, expected):
    assert split(expected.replace("|", ""), srx(*rules)) == expected


@pytest.mark.parametrize(
    ("cascade", "language", "expected"),
    [
        ("yes", "hu_HU", "a;|b.|c"),
        ("no", "hun", "a;|b. c"),
        ("yes", "de", "a; b.|c"),
        ("yes", "de-x-hu", "a; b.|c"),
    ],
)
def test_maps_match_the_whole_code_and_cascade_if_asked(cascade, language, expected):
    others, maps = rule_set("Hungarian", ("yes", ";", "")), [("HU.*", "Hungarian"), (".*", "All")]
    assert split("a; b. c", srx(STOP, others=others, maps=maps, cascade=cascade), language) == expected


def test_a_language_without_a_map_is_not_split():
    assert split("One. Two.", srx(STOP, maps=[("hu", "All")])) == "One. Two."


@pytest.mark.parametrize(
    ("header", "expected"),
    [("", "@a.|@@ b@.|c"), ('<formathandle type="isolated" include="yes"/>', "@a.@@|b@.|c")],
)
def test_rules_do_not_see_codes_and_the_header_places_them(header, expected):
    assert split("@a.@@ b@. c".replace("@", "\ufffc"), srx(STOP, header=header)).replace("\ufffc", "@") == expected


def test_the_extensions_of_okapi():
    assert split("A. B.", srx(STOP).replace(b"<rule ", b'<rule okp:active="no" ')) == "A. B."
    only_exceptions = srx(("no", r"Zw\.", ""), header='<okp:options useIcu4jBreakRules="yes"/>')
    assert split("Ask Zw. Berg. Then go.", only_exceptions) == "Ask Zw. Berg.|Then go."


def test_version_1_takes_its_first_set_of_maps():
    maps = '<maprule maprulename="{0}"><languagemap languagepattern="{0}" languagerulename="A"/></maprule>'
    rules = (
        '<srx version="1.0"><header/><body><languagerules><languagerule languagerulename="A">'
        "<rule><beforebreak>;</beforebreak></rule></languagerule></languagerules>"
        f"<maprules>{maps.format('en')}{maps.format('hu')}</maprules></body></srx>"
    ).encode()
    assert (split("a;b", rules), split("a;b", rules, "hu")) == ("a;|b", "a;b")


@pytest.mark.parametrize(
    ("declared", "encoding"),
    [("UTF-8", "utf-8-sig"), ("UTF-8", "utf-16"), ("UTF-16", "utf-8"), ("ISO-8859-2", "iso8859-2")],
)
def test_encodings(declared, encoding):
    text = f'\r\n<?xml version="1.0" encoding="{declared}"?>{srx(("yes", "ő", "")).decode()}'
    assert split("aőb", text.encode(encoding)) == "aő|b"


@pytest.mark.parametrize(
    ("expression", "matching", "other"),
    [
        (r"\Q.*[\E+", ".*[[", "a["),
        (r"[\Q]^\E]", "^", "a"),
        (r"\x{1F600}\uD83D\uDE00\u0151\x41\0101\cA\e", "😀😀őAA\x01\x1b", ""),
        (r"[a-z&&[^aeiou]]", "b", "a"),
        (r"[\p{L}-[a]]", "b", "a"),
        (r"[\p{L}--[a]]", "b", "a"),
        (r"[\p{L}&[^a]]", "b", "&"),
        (r"[a[0-9]||~~]+", "a5|~", "b"),
        (r"[]a]", "]", "b"),
        (r"[[:upper:]]", "Ő", "ő"),
        (r"[\w-.]+", "a-.", "+"),
        (r"\p{IsAlphabetic}\p{InGreek}\p{javaUpperCase}\pL\P{Ll}\p{Punct}\p{IsLatin}", "aΩŐaA.a", "aaŐaA.a"),
        (r"\h\H\v\V\R[\h\v]", "\xa0a\u2029a\r\n\n", "\na\na\n\n"),
        (r"a\Z\n\z", "a\n", "a"),
        (r"(?iu)ő(?-i)a", "Őa", "ŐA"),
        (r"((?i)a)b(?U)", "Ab", "AB"),
        (r"(?<quote>['\"])a\k<quote>", "'a'", "'a\""),
        ("(?x) a b # two letters", "ab", "a b"),
        (r"a(?#remark)b{e}", "ab{e}", "ac"),
        (r"\N{BULLET}\<\>", "•<>", "."),
    ],
)
def test_expressions_of_icu_and_java(expression, matching, other):
    pattern = compiled(translate(expression).pattern)
    assert pattern.fullmatch(matching) and not pattern.fullmatch(other)


@pytest.mark.parametrize(
    "expression",
    ["(a", "a)(b", "[a", "*a", "a\\", r"\p{Nothing}", r"\2", "(?R)", r"\x{FFFFFF}", "((a{999}){999}){999}", "[z-a]"],
)
def test_a_faulty_rule_is_named_with_its_line(expression):
    rules = srx(("no", "a", ""), ("no", "b", expression), STOP)
    with pytest.raises(MetaMorphoError, match=r"my\.srx, line 3: the rule's <afterbreak> .* is not valid"):
        check_rules(rules, "my.srx")
    with pytest.raises(MetaMorphoError, match="line 3"):
        split("a. b", rules)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "is empty"),
        (b"rules", "not XML"),
        (b"<tmx/>", "begins with <tmx>"),
        (b"<srx/>", "no <languagemap>"),
        (b" " * 5_000_001, "limit is 5 MB"),
        (srx(STOP)[:-20], "line 3: the file is damaged"),
        (srx(("maybe", "a", "")), 'line 2: break must be "yes" or "no"'),
        (srx(("yes", "", "")), "line 2: the rule has neither"),
        (srx(STOP, maps=[(".*", "Other")]), "line 3: the map names the rules 'Other'"),
        (srx(STOP, maps=[("*", "All")]), "line 3: the language pattern"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_faulty_file_is_refused_with_the_cause(data, message):
    with pytest.raises(MetaMorphoError, match=rf"my\.srx.*{message}"):
        check_rules(data, "my.srx")


def test_no_other_file_is_loaded(tmp_path):
    (other := tmp_path / "other.txt").write_text("a")
    entity = f'<!DOCTYPE srx [<!ENTITY other SYSTEM "{other.as_uri()}">]>'.encode()
    with pytest.raises(MetaMorphoError, match="damaged"):
        check_rules(entity + srx(("yes", "@", "b")).replace(b"@", b"&other;"), "my.srx")


@pytest.mark.parametrize("breaks", ["yes", "no"])
def test_a_rule_that_would_never_finish_is_named(breaks, monkeypatch):
    monkeypatch.setattr(splitter, "TIMEOUT_S", 0.1)
    with pytest.raises(MetaMorphoError, match="line 3: the rule takes too long"):
        split("Go. " + "a" * 80 + "!", srx(("no", "x", ""), (breaks, r"\.", r" (a|aa|\w)+\d$"), STOP))


def test_our_own_rules_serve_as_a_users_file():
    check_rules(OWN_RULES.read_bytes(), "ours")
    assert split("Az 5. oldal. Kész.", OWN_RULES.read_bytes(), "hu") == "Az 5. oldal.|Kész."


@pytest.mark.parametrize("path", sorted(REAL.glob("*.srx")), ids=lambda path: path.name)
def test_real_files(path):
    check_rules(path.read_bytes(), path.name)
    assert split("Ask Mr. Holmes first. Then go.", path.read_bytes()) == "Ask Mr. Holmes first.|Then go."
