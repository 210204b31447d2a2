import csv
import random

import pytest
from lxml import etree
from openpyxl import load_workbook

from metamorpho_tm import MetaMorphoError, Term
from metamorpho_tm.formats.glossaries import read_glossary, write_glossary
from metamorpho_tm.project.references import Reference
from metamorpho_tm.project.shelf import Shelf

SUFFIXES = [".tbx", ".csv", ".tsv", ".xlsx"]
PIECES = [*"\"',;|=+-@#<&ő漢😀", "a b", "_x0041_", "007", "sep=", "<1>", "source", "TRUE"]
FORMULAS = [Term("=1+1", "#REF!"), Term("007", "@a")]


@pytest.fixture
def write(tmp_path):
    def run(suffix, terms, languages=("en", "hu")):
        data, run.notices = write_glossary(out := tmp_path / f"out{suffix}", terms, *languages)
        out.write_bytes(data)
        return out

    return run


@pytest.mark.parametrize("suffix", SUFFIXES)
@pytest.mark.parametrize("languages", [("en", "hu"), ("hu", "en"), ("en-US", "en-GB"), ("no", "id"), ("fil", "ceb")])
def test_an_export_reads_as_the_same_terms(write, suffix, languages):
    chance = random.Random(f"{suffix}{languages}")
    texts = list(dict.fromkeys("".join(chance.choices(PIECES, k=chance.randint(1, 4))) for _ in range(300)))
    kinds = [(False, False), (True, False), (False, True)]
    terms = [Term(text, chance.choice(texts), *chance.choice(kinds)) for text in texts]
    terms.append(Term("", "tilos", forbidden=True))
    out = write(suffix, terms, languages)
    for asked in (languages, ()):
        glossary = read_glossary(out, *asked)
        assert (glossary.terms, (glossary.source, glossary.target)) == (terms, languages)


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_no_terms_make_a_file_with_none(write, suffix):
    assert read_glossary(write(suffix, []), "en", "hu").terms == []


def test_text_stays_text_in_a_spreadsheet(write):
    cells = [cell for row in load_workbook(write(".xlsx", FORMULAS)).active["A2:B3"] for cell in row]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in ("=1+1", "#REF!", "007", "@a")]
    with write(".csv", FORMULAS).open(encoding="utf-8-sig", newline="") as file:
        assert list(csv.reader(file)) == [["en", "hu"], ["'=1+1", "#REF!"], ["007", "'@a"]]


def test_a_control_character_is_kept_or_named(write):
    terms = [Term("lid", "fe\x03dél")]
    for suffix in SUFFIXES[1:]:
        assert read_glossary(write(suffix, terms)).terms == terms
    assert etree.parse(write(".tbx", terms)).findall(".//term")[1].text == "fe\ufffddél"
    assert "the term 'lid' = 'fe\\x03dél' has U+0003" in write.notices[0]


def test_an_unknown_format_is_refused(write):
    with pytest.raises(MetaMorphoError, match=r"written as \.tbx"):
        write(".pdf", [])


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_each_format_serves_a_project_as_a_termbase(write, suffix):
    terms = [Term("lid", "fedél"), Term("lid", "dekli", forbidden=True)]
    with Shelf(("en", "hu"), [Reference(write(suffix, terms), terms_only=True)]) as shelf:
        assert [*shelf.opened[0].terms_under("lid"), *shelf.forbidden_terms()] == terms
