import pytest

from metamorpho_tm.languages import language_for
from tagged import features, tagged

GRAMMAR = language_for("en").grammar


@pytest.mark.parametrize(
    ("lemma", "plural"),
    [
        ("file", "files"),
        ("box", "boxes"),
        ("entry", "entries"),
        ("key", "keys"),
        ("analysis", "analyses"),
        ("grandchild", "grandchildren"),
        ("human", "humans"),
        ("software", "software"),
        ("PDF", "PDFs"),
        ("Table of contents", "Tables of contents"),
    ],
)
def test_plurals(lemma, plural):
    assert GRAMMAR.inflect(lemma, "NOUN", "Number=Plur") == plural


@pytest.mark.parametrize(
    "paradigm",
    [
        "open opens opened opened opening",
        "copy copies copied copied copying",
        "stop stops stopped stopped stopping",
        "submit submits submitted submitted submitting",
        "overwrite overwrites overwrote overwritten overwriting",
        "reset resets reset reset resetting",
        "undo undoes undid undone undoing",
        "have has had had having",
        "be is was been being",
    ],
)
def test_verbs(paradigm):
    cells = (*map(features, ("Inf", "Pres.Sing", "Past.Sing", "Part")), "VerbForm=Ger")
    assert [GRAMMAR.inflect(paradigm.split()[0], "VERB", cell) for cell in cells] == paradigm.split()


def test_reinflection_mends_the_lemma():
    token = GRAMMAR.reinflect(tagged("Queries/queri/NOUN/Plur")[0], "Number=Sing", GRAMMAR.inflect)
    assert token.surface == "Query"
