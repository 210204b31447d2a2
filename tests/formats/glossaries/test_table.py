import gzip
import lzma

import pytest

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.glossaries import read_glossary
from tmx_files import save

TEXT = "heater\tfűtő\ncontrol panel\tvezérlőpanel\n"
PAIRS = [("heater", "fűtő"), ("control panel", "vezérlőpanel")]


@pytest.fixture
def read(tmp_path):
    return lambda content, *languages: read_glossary(save(tmp_path, content, "terms.tsv"), *languages)


def pairs(glossary):
    return [(term.source, term.target) for term in glossary.terms]


FORMS = {
    "plain": TEXT,
    "utf-16": TEXT.replace("\n", "\r\n").encode("utf-16"),
    "windows-1250": TEXT.encode("cp1250"),
    "gzip": gzip.compress(TEXT.encode("utf-8-sig")),
    "xz": lzma.compress(TEXT.encode()),
    "untidy": "# glossary\r\t\r heater \tfűtő\ta note\r\rcontrol\xa0panel\tvezérlőpanel",
    "quoted": '"heater"\t"fűtő"\t"two\nlines"\n"control\tpanel"\tvezérlőpanel\n',
    "headings": "Source term\tTarget term\n" + TEXT,
    "a title and names": "Printer terms\t\n\nEnglish\tMagyar\n" + TEXT,
    "columns in another order": "HU\tde\ten-US\nfűtő\tHeizung\theater\nvezérlőpanel\t\tcontrol panel\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_forms_of_one_file(read, form):
    glossary = read(FORMS[form], "en", "hu")
    assert (pairs(glossary), glossary.skipped) == (PAIRS, {})


def test_a_header_gives_the_languages(read):
    glossary = read("en_GB\tHungarian\n" + TEXT)
    assert (glossary.source, glossary.target, pairs(glossary)) == ("en-GB", "hu", PAIRS)


@pytest.mark.parametrize("first", [("it", "az"), ("English", "angol"), ("source", "forrás"), ("#1", "első")])
def test_an_entry_that_resembles_a_header_is_an_entry(read, first):
    assert pairs(read("\t".join(first) + "\n" + TEXT, "en", "hu")) == [first, *PAIRS]


def test_quotes_that_are_meant_stay(read):
    glossary = read('"open\tnyit\n5" disk\tlemez 5"\n"a ""b"""\tc\n')
    assert pairs(glossary) == [('"open', "nyit"), ('5" disk', 'lemez 5"'), ('a "b"', "c")]


def test_lines_without_a_term_are_listed(read):
    glossary = read('a\tb\t"two\nlines"\nalone\n\tb\na\t\nalone\n')
    assert glossary.skipped == {"no tab": [3, 6], "empty source": [4], "empty target": [5]}


@pytest.mark.parametrize(
    ("content", "languages", "message"),
    [
        ("heater fűtő\n", (), "line 1: no terms found. Each line must be a source, a tab and a target"),
        ("", (), "no terms found"),
        ("en\tde\n" + TEXT, ("en", "hu"), "line 1: the header names en, de, not en and hu"),
        ("en\tde\thu\n", (), "choose --source and --target"),
    ],
)
def test_refusals(read, content, languages, message):
    with pytest.raises(MetaMorphoError, match=message):
        read(content, *languages)
