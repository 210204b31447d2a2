import gzip

import pytest

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.tmx.languages import AmbiguousLanguages, Survey, choose_pair
from metamorpho_tm.formats.tmx.reader import Skipped, read_units, survey_languages
from metamorpho_tm.memory.units import Context
from tmx_files import save, tmx, tu, tuv

UNIT = tu("Heater", "Fűtő")


@pytest.fixture
def read(tmp_path):
    return lambda content, pair=("en", "hu"): list(read_units(save(tmp_path, content), *pair, Survey()))


def texts(units):
    return [(unit.source.text, unit.target.text) for unit in units]


def declaring(encoding):
    return tmx(UNIT, prolog=f'<?xml version="1.0" encoding="{encoding}"?>')


FORMS = {
    "utf-8 with a mark": tmx(UNIT).encode("utf-8-sig"),
    "utf-16": declaring("UTF-16").encode("utf-16"),
    "utf-16-le without a mark": declaring("UTF-16").encode("utf-16-le"),
    "utf-16-be without a mark": declaring("UTF-16").encode("utf-16-be"),
    "utf-16 declared as utf-8": tmx(UNIT).encode("utf-16"),
    "utf-8 declared as utf-16": declaring("UTF-16"),
    "windows-1250": declaring("windows-1250").encode("cp1250"),
    "gzip": gzip.compress(tmx(UNIT).encode("utf-16")),
    "no declaration": tmx(UNIT, prolog=""),
    "a blank first line": "\r\n" + tmx(UNIT),
    "version 1.1": tmx(UNIT.replace("xml:lang", "lang"), prolog='<!DOCTYPE tmx SYSTEM "tmx11.dtd">'),
    "a namespace": tmx(UNIT).replace("<tmx", '<tmx xmlns="urn:example:tmx"'),
    "regions": tmx(tu("Heater", "Fűtő", ("en_us", "HU-HU"))),
    "the other direction": tmx(tu("Fűtő", "Heater", ("hu", "en")), srclang="hu"),
    "comments and cdata": tmx(tu("He<!-- x -->at<?pi?>er", "<![CDATA[Fű]]>t&#337;")),
    "an internal entity": tmx(tu("&h;", "Fűtő"), prolog='<!DOCTYPE tmx [<!ENTITY h "Heater">]>'),
}


@pytest.mark.parametrize("form", FORMS)
def test_forms_of_one_file(read, form):
    assert texts(read(FORMS[form])) == [("Heater", "Fűtő")]


def test_space_and_references_to_control_characters_are_kept_across_blocks(read):
    units = read(tmx(*[tu(" a&#x1E;b&#11;\t", "ő&#x1f;" * 40)] * 2000))
    assert set(texts(units)) == {(" a\x1eb\x0b\t", "ő\x1f" * 40)}


def test_each_unit_that_cannot_be_used_has_its_reason(read):
    units = read(tmx(tu("a", "b", ("en", "de")), tu("a", " "), tu("<ph/>", "b"), "<tu/>", UNIT.replace("seg>", "x>")))
    reasons = ["no text in hu", "empty target", "empty source", "no text in en", "not one <seg> in each language"]
    assert units == list(map(Skipped, reasons))


@pytest.mark.parametrize(("target", "chosen"), [("pt-BR", "BR"), ("pt-AO", "any"), ("pt", "any"), ("en-GB", "GB")])
def test_the_nearest_variant_is_taken(read, target, chosen):
    variants = {"en-GB": "GB", "en-US": "US", "pt-PT": "PT", "pt": "any", "pt-BR": "BR"}
    content = tmx(f"<tu>{''.join(tuv(*variant) for variant in variants.items())}</tu>")
    assert texts(read(content, ("en-US", target))) == [("US", chosen)]


def test_history_comes_from_the_unit_or_else_from_its_translation(read):
    unit = UNIT.replace("<tu>", '<tu creationdate="2020-01-02T04:04:05+01:00" creationid="Ann" changedate="never">')
    (found,) = read(tmx(unit.replace('"hu"', '"hu" changedate="20210102T030405Z" changeid="Bea"')))
    assert (found.created, found.creator) == ("2020-01-02T03:04:05Z", "Ann")
    assert (found.changed, found.changer) == ("2021-01-02T03:04:05Z", "Bea")


def test_contexts_of_other_programs(read):
    memoq = UNIT.replace("<seg>", '<prop type="x-context-pre">&lt;seg>A &amp;amp; B&lt;/seg></prop><seg>', 1)
    omegat = UNIT.replace("<tu>", '<tu><prop type="prev">A</prop><prop type="next">B</prop>')
    assert [unit.contexts for unit in read(tmx(memoq, omegat))] == [(Context("A & B", ""),), (Context("A", "B"),)]
    assert [unit.contexts for unit in read(tmx(memoq, omegat), ("hu", "en"))] == [(), ()]


DAMAGED = {
    "line 4: the file is damaged: Opening and ending tag mismatch": tmx(UNIT, tu("a<ph>", "b")),
    "line 4: the file is damaged": tmx(UNIT, tu("a & b", "b")).replace("\n", "\r"),
    "line 70003: the file is damaged": tmx(*[""] * 70_000, tu("a < b", "b")),
    "line 4: the file is damaged: it ends too early": tmx(UNIT, UNIT)[:-30],
    "line 3: the file is damaged: Entity 'nbsp' not": tmx(tu("a&nbsp;", "b"), prolog='<!DOCTYPE tmx SYSTEM "t.dtd">'),
    "line 3: the file is damaged: Namespace prefix": tmx(tu("a<t:x/>", "b")),
    "line 5003: the byte 0xFB is not valid UTF-8": tmx(*[tu("a", "b")] * 5000, UNIT).encode("cp1250"),
    "line 1: 'klingon' is not a known encoding": declaring("klingon"),
    "this is not a TMX file: it does not begin with <tmx>": "<xliff><tu/></xliff>",
    "line 1: this is not a TMX file": "heater\tfűtő\n",
    "is a ZIP archive": b"PK\x03\x04\0\0",
    "is empty": "",
    "has no text in hu.*Its languages: en, de": tmx(tu("a", "b", ("en", "de"))),
}


@pytest.mark.parametrize("message", DAMAGED)
def test_a_bad_file_is_refused_with_place_and_cause(read, message):
    with pytest.raises(MetaMorphoError, match=rf"in\.tmx.*{message}"):
        read(DAMAGED[message])


@pytest.mark.parametrize(
    "doctype",
    ['[<!ENTITY e SYSTEM "{text}">]', 'SYSTEM "{dtd}"', '[<!ENTITY % other SYSTEM "{dtd}"> %other;]'],
)
def test_other_files_are_never_loaded(tmp_path, read, doctype):
    text, dtd = save(tmp_path, "private", "e.txt"), save(tmp_path, '<!ENTITY e "private">', "e.dtd")
    prolog = f"<!DOCTYPE tmx {doctype.format(text=text.as_uri(), dtd=dtd.as_uri())}>"
    with pytest.raises(MetaMorphoError, match="never loaded"):
        read(tmx(tu("a &e;", "b"), prolog=prolog))


@pytest.mark.parametrize(
    ("srclang", "units", "asked", "pair"),
    [
        ("EN-US", ["hu en_us", "en hu"], (None, None), ("en-US", "hu")),
        ("en", ["en-GB hu-HU", "en-GB hu", "en-GB hu"], (None, None), ("en-GB", "hu")),
        ("*all*", ["de hu"], (None, None), ("de", "hu")),
        ("en-US", ["en-GB en-US"], (None, None), ("en-US", "en-GB")),
        ("en", ["en hu de"], (None, "de"), ("en", "de")),
        ("en", ["en hu"], ("hu", None), ("hu", "en")),
        ("en-US", ["en-US hu"], (None, "en"), ("hu", "en")),
        ("en", ["en hu de"], (None, None), None),
        ("en", ["en pt-BR pt-PT"], (None, None), None),
        ("*all*", ["en hu de"], (None, "de"), None),
        ("en", [], (None, None), None),
    ],
)
def test_the_pair_comes_from_the_file_unless_it_is_ambiguous(tmp_path, srclang, units, asked, pair):
    content = tmx(*(f"<tu>{''.join(tuv(code, 'a') for code in unit.split())}</tu>" for unit in units), srclang=srclang)
    survey = survey_languages(save(tmp_path, content))
    if pair:
        assert choose_pair(survey, "in.tmx", *asked) == pair
    else:
        with pytest.raises(AmbiguousLanguages, match="Choose it with --") as refusal:
            choose_pair(survey, "in.tmx", *asked)
        assert refusal.value.languages == tuple(" ".join(units).split())
