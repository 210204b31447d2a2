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


@pytest.mark.parametrize(
    ("source", "intact"),
    [
        ("Take a look at the safety valves.", "Nézze meg a biztonsági szelepeket."),
        ("You can take a look at the pump.", "Megnézheti a szivattyút."),
        ("Check the valve, and take a look at the pump.", ", és nézze meg a szivattyút."),
        ("Check the valve every day; beware of the pump.", "; óvakodjon a szivattyútól."),
        ("Check the valve in spite of the pump.", " a szivattyú ellenére"),
    ],
)
def test_a_phrase_that_is_no_noun_phrase_comes_out_intact(memory, source, intact):
    memory.confirm("Check the valve every day.", "Naponta ellenőrizze a szelepet.")
    memory.confirm("Take a screw.", "Vegyen egy csavart.")
    patterns = f"""{BEWARE}
        [VP] take a look at NP:1 = megnéz NP:1[Case=Acc]
        [NP] safety valve = biztonsági szelep
        [PP] in spite of NP:1 = NP:1 ellenére"""
    assert intact in suggested(memory, source, patterns)[0].target.text


@pytest.mark.parametrize(
    ("line", "source", "target"),
    [
        ("Enter NP:1. = Adja meg NP:1[Case=Acc].", "Enter a pump.", "Adjon meg egy szivattyút."),
        ("You need NP:1. = Adja meg NP:1[Case=Acc].", "You need a pump.", "Adjon meg egy szivattyút."),
        ("Press NP:1. = Nyomja NP:1[Case=Acc].", "Press a pump.", "Nyomjon egy szivattyút."),
        ("It runs NP:1. = Kezeli NP:1[Case=Acc].", "It runs the pump.", "Kezeli a szivattyút."),
        ("It runs NP:1. = Kezeli NP:1[Case=Acc].", "It runs a pump.", "Kezel egy szivattyút."),
        ("It runs new NP:1. = Ez kezeli az új NP:1[Case=Acc].", "It runs new pumps.", "Ez kezeli az új szivattyúkat."),
        (
            "Open NP:1 of it. = Nyissa meg a hozzá tartozó NP:1[Case=Acc|Definite=].",
            "Open the pump of it.",
            "Nyissa meg a hozzá tartozó szivattyút.",
        ),
    ],
)
def test_a_written_verb_changes_only_its_definiteness_and_only_for_its_whole_object(memory, line, source, target):
    assert suggested(memory, source, f"[S] {line}")[0].target.text == target


@pytest.mark.parametrize(
    ("features", "forms"),
    [
        ("Case=Sup", "a szivattyún, a piros lámpán, Budapesten, 25-ön"),
        ("Case=Ins", "a szivattyúval, a piros lámpával, Budapesttel, 25-tel"),
        ("Case=Dis", "a szivattyúnként, a piros lámpánként, Budapestenként, 25-önként"),
        ("Number[psor]=Sing|Person[psor]=3", "a szivattyúja, a piros lámpája, Budapestje, 25-e"),
    ],
)
def test_terms_stored_phrases_names_and_numbers_take_the_ending(memory, features, forms):
    memory.add_terms([Term("red", "piros", general=True), Term("lamp", "lámpa", general=True)])
    memory.confirm("The red lamp is broken.", "A piros lámpa elromlott.")
    line = f"[S] Write on NP:1. = Írjon NP:1[{features}]."
    fillers = ("the pump", "the red lamp", "Budapest", "25")
    found = [suggested(memory, f"Write on {filler}.", line)[0].target.text for filler in fillers]
    assert found == [f"Írjon {form}." for form in forms.split(", ")]
