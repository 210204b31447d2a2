import pytest

from memories import first, imported
from metamorpho_tm import MetaMorphoError, Options, Segment, Term, TranslationMemory
from metamorpho_tm.phrases import completions, explain, reject_composite, reject_phrase

PAIRS = [
    ("Put the key on the chair.", "Tegye a kulcsot a székre."),
    ("The table is round.", "Az asztal kerek."),
    ("The table is heavy.", "Az asztal nehéz."),
    ("The table is empty.", "A táblázat üres."),
]
TERMS = [("key", "kulcs"), ("chair", "szék")]
QUERY = "Put the key on the table."


@pytest.fixture
def memory(tmp_path):
    with imported(tmp_path, PAIRS, TERMS) as memory:
        yield memory


def composite(memory, text=QUERY):
    return first(memory, text, only="composite").target.text


def test_a_slot_offers_its_other_translations_inflected(memory):
    found = explain(memory.knowledge, Segment.parse("Put the key on the <1>table</1>."))
    target = found.suggestion.target.text
    assert [(QUERY[slice(*slot.source)], target[slice(*slot.target)]) for slot in found.slots] == [
        ("the key", "a kulcsot"),
        ("the table", "az asztalra"),
    ]
    assert [(a.phrase, str(a.target), a.origin, a.unit) for a in found.slots[1].alternatives] == [
        ("a táblázatra", "Tegye a kulcsot a <1>táblázatra</1>.", "noun_phrase", 4)
    ]


def test_completions_are_inflected_and_the_likeliest_come_first(memory):
    found = completions(memory.knowledge, Segment(QUERY))
    assert found[:3] == ["kulcsot", "asztalra", "táblázatra"]
    assert "kulcs" in found


def test_a_term_completes_where_nothing_can_be_composed(tmp_path):
    with imported(tmp_path, [], TERMS) as memory:
        assert completions(memory.knowledge, Segment("Two keys were lost.")) == ["kulcs"]
        assert explain(memory.knowledge, Segment("Two keys were lost.")) is None


def test_a_rejected_phrase_stays_away_in_every_form_and_on_every_connection(memory, tmp_path):
    with TranslationMemory.open(tmp_path / "memory.db") as other:
        assert composite(other) == "Tegye a kulcsot az asztalra."
        reject_phrase(memory.knowledge, "the table", "az asztalra")
        assert composite(other) == "Tegye a kulcsot a táblázatra."
        assert composite(other, "Put the tables on the chair.") == "Tegye a táblázatokat a székre."
        assert first(other, "The table is round.").target.text == "Az asztal kerek."


def test_a_rejected_composite_is_not_offered_again(memory):
    wrong = composite(memory)
    reject_composite(memory.knowledge, QUERY, wrong)
    assert wrong not in [found.target.text for found in memory.suggest(QUERY, options=Options(only="composite"))]


@pytest.mark.parametrize("source", ["table", ""])
def test_a_forbidden_term_is_not_used(memory, source):
    memory.add_terms([Term(source, "asztal", forbidden=True)])
    assert composite(memory) == "Tegye a kulcsot a táblázatra."


def test_an_empty_rejection_is_refused(memory):
    with pytest.raises(MetaMorphoError, match="needs both"):
        reject_phrase(memory.knowledge, " ", "asztal")
