import numpy as np
import pytest

from memories import imported, tokens
from metamorpho_tm import MetaMorphoError, NounPhrase, Term
from metamorpho_tm.alignment.matching_score import MatchingScore, are_cognates
from metamorpho_tm.alignment.words import Pair, WeighedPair
from metamorpho_tm.terminology.termbase import Entry, TermMatch

UNIT = ("The driver sends the document to the printer.", "Az illesztőprogram a nyomtatóra küldi a dokumentumot.")
TERMS = [("driver", "illesztőprogram"), ("printer", "nyomtató")]


def phrases(memory, unit_id=1):
    unit = memory.unit(unit_id)
    return [
        (unit.source.text[slice(*p.source)], unit.target.text[slice(*p.target)]) for p in memory.noun_phrases(unit_id)
    ]


def span(text, words):
    return text.index(words), text.index(words) + len(words)


def test_terms_and_cognates_pair_phrases_across_word_order(tmp_path):
    with imported(tmp_path, [UNIT], TERMS) as memory:
        assert phrases(memory) == [
            ("The driver", "Az illesztőprogram"),
            ("the document", "a dokumentumot"),
            ("the printer", "a nyomtatóra"),
        ]
        assert (memory.info().skeletons, memory.info().noun_phrases) == (1, 3)


def test_a_target_without_a_chunker_gets_its_phrases_from_the_source(tmp_path):
    unit = ("The driver checks the printer.", "De printer controleert het stuurprogramma.")
    with imported(tmp_path, [unit], [("driver", "stuurprogramma"), ("printer", "printer")], ("en", "nl")) as memory:
        assert phrases(memory) == [("The driver", "stuurprogramma"), ("the printer", "printer")]


def test_the_lexicon_is_learned_from_confirmed_units_alone(tmp_path):
    with imported(tmp_path, []) as memory:
        for pair in [("The tray", "A tálca"), ("The cover", "A fedél"), ("Open the cover.", "Nyissa ki a fedelet.")]:
            memory.confirm(*pair)
        unit = memory.confirm("The cover of the tray is open.", "A tálca fedele nyitva van.")
        assert phrases(memory, unit) == [("The cover", "fedele"), ("the tray", "A tálca")]


def test_a_corrected_pair_outlives_a_new_alignment(tmp_path):
    with imported(tmp_path, [UNIT]) as memory:
        memory.correct_noun_phrase(1, NounPhrase(span(UNIT[0], "The driver"), span(UNIT[1], "a nyomtatóra")))
        memory.correct_noun_phrase(1, NounPhrase(span(UNIT[0], "the document"), (0, 0)))
        memory.add_terms(Term(*term) for term in TERMS)
        found = dict(phrases(memory))
        assert found["The driver"] == "a nyomtatóra"
        assert "the document" not in found
        assert found.get("the printer") != "a nyomtatóra"


def test_a_correction_outside_the_text_is_refused(tmp_path):
    with imported(tmp_path, [UNIT]) as memory, pytest.raises(MetaMorphoError, match="no phrase of the target"):
        memory.correct_noun_phrase(1, NounPhrase((0, 10), (50, 500)))


def test_the_matching_score_counts_as_the_paper_does():
    source = tokens("my/my/PRON old/old/ADJ USB/USB/PROPN hard/hard/ADJ disk/disk/NOUN")
    target = tokens("régi/régi/ADJ USB-s/USB-s/PROPN merevlemezem/merevlemez/NOUN kemény/kemény/ADJ")
    terms = [
        TermMatch((3, 5), [Entry(Term("hard disk", "merevlemez"), ("merevlemez",))]),
        TermMatch((3, 4), [Entry(Term("hard", "kemény"), ("kemény",))]),
    ]
    nothing = np.zeros((5, 4))
    score = MatchingScore(WeighedPair(Pair(0, source, target, terms), nothing, nothing), (0, 5))
    # The longer entry takes "hard", so "kemény" outside the phrase costs nothing.
    assert score.terms((0, 3)) == pytest.approx([3 / 7, 0, 0, 4 / 7, 1 / 7])
    assert score.terms((0, 1))[1] == pytest.approx(2 / 5)


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [("Windows", "Windowsban", True), ("2000", "2000", True), ("A", "A", False), ("program", "program", False)],
)
def test_cognates(first, second, expected):
    assert are_cognates(first, second) is expected
