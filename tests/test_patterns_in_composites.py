import pytest

from metamorpho_tm import Options, Rulebook, Term, TranslationMemory

BEWARE = "[S] Beware of NP:1. = Óvakodjon NP:1[Case=Abl]."


@pytest.fixture
def memory(tmp_path):
    with TranslationMemory.create(tmp_path / "a.mmtm", "en", "hu") as made:
        made.add_terms([Term("pump", "szivattyú")])
        yield made


def suggested(memory, text, patterns):
    return memory.suggest(text, options=Options(rulebook=Rulebook(patterns=patterns)))


@pytest.mark.parametrize("stored", ["Beware of the pump.", "Beware of the pump!"])
def test_what_a_person_confirmed_outranks_a_pattern(memory, stored):
    memory.confirm(stored, "Vigyázat, szivattyú!")
    assert suggested(memory, "Beware of the pump.", BEWARE)[0].target.text == "Vigyázat, szivattyú!"


def test_a_pattern_outranks_a_match_with_other_words(memory):
    memory.confirm("Beware of the dog.", "Vigyázat, a kutya harap.")
    assert suggested(memory, "Beware of the pump.", BEWARE)[0].target.text == "Óvakodjon a szivattyútól."


def test_an_unknown_phrase_stays_open_and_lowers_the_score(memory):
    first = suggested(memory, "Beware of the grommet.", BEWARE)[0]
    assert ([part.segment.text for part in first.parts if part.origin == "open"], first.score < 70) == (
        ["grommet"],
        True,
    )


def test_a_phrase_from_a_pattern_goes_into_a_repaired_match(memory):
    memory.confirm("Check the valve every day.", "Naponta ellenőrizze a szelepet.")
    memory.confirm("the valve", "a szelep")
    first = suggested(memory, "Check the spare pump every day!", "[NP] spare NP:1 = tartalék NP:1")[0]
    assert "tartalék szivattyút" in first.target.text
    assert "pattern" in {part.origin for part in first.parts}


def test_the_base_grammar_is_the_last_step(memory):
    memory.add_terms([Term("clean", "tisztít", general=True)])
    (only,) = memory.suggest("Clean the pump.")
    assert (only.kind, only.target.text) == ("mt", "Tisztítsa a szivattyút.")
