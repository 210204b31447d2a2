import pytest

from metamorpho_tm import MetaMorphoError, Term
from metamorpho_tm.formats.glossaries import read_glossary
from tmx_files import save

OLD = (
    '<!DOCTYPE martif SYSTEM "TBXcoreStructV02.dtd"><martif xml:lang="en"><text><body>{}</body></text></martif>',
    "termEntry",
    "langSet",
)
NEW = (
    '<tbx xmlns="urn:iso:std:iso:30042:ed-2" xmlns:min="urn:min" xml:lang="en"><text><body>{}</body></text></tbx>',
    "conceptEntry",
    "langSec",
)
MIN = '<TBX><header><languages source="en" target="hu"/></header><body>{}</body></TBX>', "entry", "langGroup"
NOTE = '<termNote type="administrativeStatus">{}Term-admn-sts</termNote>'
DIALECTS = {
    "tig": (OLD, f"<tig><term>{{}}</term>{NOTE}</tig>"),
    "ntig": (OLD, f"<ntig><termGrp><term>{{}}</term><termNoteGrp>{NOTE}</termNoteGrp></termGrp></ntig>"),
    "DCA": (NEW, f"<termSec><term>{{}}</term>{NOTE}</termSec>"),
    "DCT": (NEW, "<termSec><term>{}</term><min:usageStatus>{}</min:usageStatus></termSec>"),
    "Min": (MIN, "<termGroup><term>{}</term><termStatus>{}</termStatus></termGroup>"),
}


def tbx(*concepts, dialect="tig"):
    """A concept has for each language its terms, each with its status after a colon."""
    (frame, entry, section), form = DIALECTS[dialect]

    def language(code, terms):
        content = "".join(form.format(*term.partition(":")[::2]) for term in terms)
        return f'<{section} xml:lang="{code}">{content}</{section}>'

    sections = ("".join(language(*item) for item in concept.items()) for concept in concepts)
    return frame.format("".join(f"<{entry}>{each}</{entry}>" for each in sections))


@pytest.fixture
def read(tmp_path):
    return lambda content, *languages, name="a.tbx": read_glossary(save(tmp_path, content, name), *languages)


@pytest.mark.parametrize("dialect", DIALECTS)
def test_dialects_with_the_target_first(read, dialect):
    concept = {"HU": ["kupak:admitted", "fedél:preferred", "dekli:deprecated"], "en-GB": ["top <hi>lid</hi>"]}
    glossary = read(tbx(concept, {"en-GB": ["ink"]}, dialect=dialect).encode("utf-16"), name="a.xml")
    assert (glossary.source, glossary.target, glossary.skipped) == ("en-GB", "hu", {"no term in hu": [2]})
    assert glossary.terms == [Term("top lid", "fedél"), Term("top lid", "kupak"), Term("top lid", "dekli", False, True)]


def test_a_pair_that_another_entry_allows_is_not_forbidden(read):
    glossary = read(tbx({"en": ["key"], "hu": ["gomb:deprecated"]}, {"en": ["key"], "hu": ["gomb"]}))
    assert set(glossary.terms) == {Term("key", "gomb")}


def test_among_many_languages_the_user_chooses(read):
    content = tbx({"en": ["lid"], "hu": ["fedél"], "German": ["Deckel"]})
    with pytest.raises(MetaMorphoError, match=r"en, hu, de\)\. Choose it with --target"):
        read(content)
    assert read(content, "de", "hu").terms == [Term("Deckel", "fedél")]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (tbx({"en": ["lid"], "de": ["Deckel"]}), "no terms in hu. Its languages: en, de"),
        (tbx({"en": ["lid"]})[:-20], "line 1: the file is damaged"),
        ("<mtf/>", "not a TBX file: it begins with <mtf>"),
        ("<tmx/>", "Import it as a memory"),
        ("a\tb", "it is not XML"),
    ],
    ids=range(5),
)
def test_refusals(read, content, message):
    with pytest.raises(MetaMorphoError, match=message):
        read(content, "en", "hu")
