import pytest

from metamorpho_resources import MODELS
from metamorpho_tm.analysis.lemmatizer import Lemmatizer

RULES = {"NOUN": {"": {" 0 ": 1}, "s": {" 1 ": 3}, "es": {" 1 ": 3, " 2 ": 1}}}


def test_the_likeliest_edit_is_made():
    assert Lemmatizer(RULES, {}, {})("boxes", "NOUN", "") == "boxe"


@pytest.mark.parametrize(("form", "lemma"), [("boxes", "box"), ("toolboxes", "toolbox"), ("in-boxes", "in-box")])
def test_a_known_lemma_or_compound_wins(form, lemma):
    assert Lemmatizer(RULES, {"NOUN": {"box": 2, "tool": 1}}, {})(form, "NOUN", "") == lemma


def test_a_lemma_with_many_forms_beats_one_with_few():
    assert Lemmatizer(RULES, {"NOUN": {"box": 5, "boxe": 1}}, {})("boxes", "NOUN", "") == "box"


def test_exceptions_come_first_and_abbreviations_keep_their_capitals():
    lemmatizer = Lemmatizer(RULES, {}, {"mice NOUN": "mouse"})
    assert [lemmatizer(form, "NOUN", "") for form in ("Mice", "PDFs")] == ["mouse", "PDF"]


def test_saving_and_loading(tmp_path):
    lemmatizer = Lemmatizer(RULES, {"NOUN": {"ház": 2}}, {"mice NOUN": "mouse"})
    lemmatizer.save(tmp_path / "lemmas.json.xz")
    assert Lemmatizer.load(tmp_path / "lemmas.json.xz") == lemmatizer


def test_the_shipped_hungarian_lemmas_survive_a_wrong_number():
    lemmatizer = Lemmatizer.load(MODELS / "hu" / "lemmas.json.xz")
    assert lemmatizer("értékből", "NOUN", "Case=Ela|Number=Plur") == "érték"
