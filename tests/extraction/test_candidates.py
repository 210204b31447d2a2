import json
import shutil

import pytest
from click.testing import CliRunner

from memories import imported
from metamorpho_tm import Segment, Term, TranslationMemory
from metamorpho_tm.cli import main
from metamorpho_tm.extraction.candidates import extract_terms, missing_terms
from metamorpho_tm.extraction.decisions import decide
from metamorpho_tm.memory.term_decisions import take_back
from term_pairs import PAIRS

BOX = Term("dialog box", "párbeszédablak")


@pytest.fixture(scope="module")
def analysed(tmp_path_factory):
    with imported(tmp_path_factory.mktemp("terms"), PAIRS.items()) as opened:
        return opened.store.path


@pytest.fixture
def memory(analysed, tmp_path):
    with TranslationMemory.open(shutil.copy(analysed, tmp_path)) as opened:
        yield opened


def pairs(memory):
    return {found.source: found.target for found in extract_terms(memory.knowledge)}


def run(*arguments):
    return CliRunner().invoke(main, ["terms", *map(str, arguments)])


def test_both_sides_are_in_dictionary_form_and_parts_of_terms_are_left_out(memory):
    assert pairs(memory) == {
        "dialog box": "párbeszédablak",
        "digital signature": "digitális aláírás",
        "number of pages": "oldalak száma",
        "file": "fájl",
    }


def test_examples_mark_the_term_on_both_sides(memory):
    (box,) = (found for found in extract_terms(memory.knowledge) if found.source == BOX.source)
    marked = {tuple(side.text[slice(*side.span)] for side in (each.source, each.target)) for each in box.examples}
    assert marked == {("dialog box", "párbeszédablakot"), ("dialog box", "párbeszédablakban")}


def test_a_label_keeps_its_capital(tmp_path):
    units = [
        ("Open the Format menu.", "Nyissa meg a Formátum menüt."),
        ("Close the Format menu.", "Zárja be a Formátum menüt."),
        ("It is in the Format menu.", "Ez a Formátum menüben van."),
    ]
    with imported(tmp_path, units) as memory:
        assert pairs(memory) == {"Format menu": "Formátum menü"}


def test_a_pair_without_any_tagger(tmp_path):
    units = [
        ("De databank is leeg.", "A base de dados está vazia."),
        ("Open de databank.", "Abra a base de dados."),
        ("Een databank ontbreekt.", "Falta uma base de dados."),
        ("De monitor is nieuw.", "O ecrã é novo."),
        ("Kies een monitor.", "Escolha um ecrã."),
    ]
    with imported(tmp_path, units, languages=("nl", "pt")) as memory:
        assert pairs(memory) == {"databank": "base de dados", "monitor": "ecrã"}


@pytest.mark.parametrize("units", [[], [("1", "1")], [("Hello.", "Szia.")], [("<1/>", "<1/>")]])
def test_a_memory_without_repeats_gives_nothing(tmp_path, units):
    with imported(tmp_path, units) as memory:
        assert pairs(memory) == {}
        assert missing_terms(memory.knowledge, [Segment(""), Segment("?")]) == []


@pytest.mark.parametrize("accepted", [None, BOX, Term("dialog box", "ablak"), Term("dialog", "párbeszédablak")])
def test_a_decision_is_remembered_until_it_is_taken_back(memory, accepted):
    decision = decide(memory.knowledge, BOX, accepted)
    with TranslationMemory.open(memory.store.path) as other:
        assert BOX.source not in pairs(other)
        assert other.store.terms() == [accepted] * bool(accepted)
    take_back(memory.store, decision)
    assert (pairs(memory)[BOX.source], memory.store.terms()) == (BOX.target, [])


@pytest.mark.parametrize(("general", "forbidden"), [(False, False), (True, False), (False, True)])
def test_taking_back_keeps_an_entry_that_was_there_before(memory, general, forbidden):
    memory.add_terms([entry := Term(BOX.source, BOX.target, general)])
    assert (BOX.source in pairs(memory)) == general
    take_back(memory.store, decide(memory.knowledge, BOX, Term(BOX.source, BOX.target, forbidden=forbidden)))
    assert memory.store.terms() == [entry]


def test_a_documents_unknown_terms_come_with_the_memorys_translations(memory):
    memory.add_terms([Term("file", "fájl")])
    texts = ["Clean the paper trays.", "Fill the paper tray.", "The printer needs a file.", "Send files to a printer."]
    found = missing_terms(
        memory.knowledge, [Segment(text) for text in (*texts, "Call the dealer.", "Call the dealer.")]
    )
    assert [(each.source, each.target, each.count) for each in found] == [
        ("paper tray", "", 2),
        ("printer", "nyomtató", 2),
    ]


@pytest.mark.parametrize("suffix", ["tsv", "csv", "xlsx", "tbx"])
def test_the_written_file_is_read_back_in_its_order(memory, tmp_path, suffix):
    best, out = list(pairs(memory).items())[:3], tmp_path / f"terms.{suffix}"
    assert json.loads(run("extract", memory.store.path, "-o", out, "--limit", 3, "--json").stdout)["terms"] == 3
    assert run("import", memory.store.path, out).exit_code == 0
    assert [(term.source, term.target) for term in memory.store.terms()] == best


def test_a_memory_that_waits_for_analysis_is_analysed(tmp_path):
    imported(tmp_path, PAIRS.items(), analysed=False).close()
    run("extract", tmp_path / "memory.db", "-o", tmp_path / "out.tsv")
    assert "dialog box\tpárbeszédablak" in (tmp_path / "out.tsv").read_text("utf-8").splitlines()


@pytest.mark.parametrize(("name", "cause"), [("memory.db", "memory itself"), ("out.pdf", ".tbx"), ("a/b.tsv", "b.tsv")])
def test_a_bad_output_name_is_refused(memory, tmp_path, name, cause):
    result = run("extract", memory.store.path, "-o", tmp_path / name)
    assert (result.exit_code, cause in result.stderr, memory.info().units) == (1, True, len(PAIRS))
