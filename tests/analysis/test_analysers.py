import pytest
from threadpoolctl import threadpool_info, threadpool_limits

from metamorpho_tm.languages import language_for
from metamorpho_tm.text.segment import Segment


def analysed(language, text):
    return language_for(language).analyse([Segment(text)])[0]


def test_tagging_wakes_no_other_thread(monkeypatch):
    """One that is woken spins through the rest of a look-up, and starves a background process."""
    if not any(each["internal_api"] == "openblas" for each in threadpool_info()):
        pytest.skip("needs a NumPy that uses OpenBLAS")
    pipe, threads = language_for("en").shipped_analyser._pipe, set()
    predict = pipe.predict

    def watched(docs):
        threads.update(each["num_threads"] for each in threadpool_info() if each["internal_api"] == "openblas")
        return predict(docs)

    monkeypatch.setattr(pipe, "predict", watched)
    with threadpool_limits(2, "blas"):
        analysed("en", "Open the file.")
    assert threads == {1}


@pytest.mark.parametrize(
    ("language", "text", "expected"),
    [
        ("en", "Close the windows.", "close/VERB the/DET window/NOUN ./PUNCT"),
        ("hu", "Kattintson a gombokra.", "kattint/VERB a/DET gomb/NOUN ./PUNCT"),
    ],
)
def test_the_shipped_taggers_read_an_instruction(language, text, expected):
    tokens = analysed(language, text)
    assert [f"{token.lemma}/{token.pos}" for token in tokens] == expected.split()
    assert (tokens[0].feature("Mood"), tokens[2].feature("Number")) == ("Imp", "Plur")


@pytest.mark.parametrize("language", ["en", "hu", "de"])
def test_an_empty_segment_has_no_tokens(language):
    assert analysed(language, "") == []


@pytest.mark.parametrize(("language", "lemma", "analyser"), [("nl", "huis", "simplemma"), ("qaa", "huizen", "tokens")])
def test_languages_without_a_tagger(language, lemma, analyser):
    assert (analysed(language, "huizen")[0].lemma, language_for(language).analyser.name) == (lemma, analyser)
