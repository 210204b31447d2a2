"""The memory as patterns. All sentences are model-written."""

import pytest

from memories import imported
from metamorpho_tm import Segment, Term
from metamorpho_tm.lookup import Lookup
from metamorpho_tm.mt.builtin import PatternTranslator
from metamorpho_tm.patterns import compile_patterns
from metamorpho_tm.patterns.lexicon import CRITERION
from metamorpho_tm.patterns.stored import StoredKnowledge, StoredLexicon

UNITS = [
    ("Click the button.", "Kattintson a gombra."),
    ("The red lamp is broken.", "A piros lámpa elromlott."),
    ("Clean the filter.", "Tisztítsa meg a szűrőt."),
]
TERMS = [("button", "gomb"), ("filter", "szűrő"), ("pump", "szivattyú")]
ENTRIES = [("red", "piros", True), ("lamp", "lámpa", True), ("to clean", "tisztít", True)]
BEWARE = "[S] Beware of NP:1. = Óvakodjon NP:1[Case=Abl]."


@pytest.fixture
def memory(tmp_path):
    with imported(tmp_path, UNITS, TERMS + ENTRIES) as memory:
        yield memory


def query_of(memory, text):
    memory.knowledge.refresh()
    return Lookup(memory.knowledge, Segment(text)).query


def derived(memory, text, patterns):
    known = memory.knowledge
    translator = PatternTranslator(known.corpus, known.derived, known.source, known.target, known.composer)
    patterns = compile_patterns(patterns, "mine", known.source, known.target)
    return translator.derive(query_of(memory, text), [patterns], grammar=False)


def stored(memory):
    return StoredKnowledge(memory.knowledge.corpus, memory.knowledge.derived, memory.knowledge.composer)


def origins(found):
    return {word.token.surface: word.origin for word in found.words}


def test_a_term_fills_a_gap_of_a_users_pattern(memory):
    found = derived(memory, "Beware of the pump.", BEWARE)
    assert found.text == "Óvakodjon a szivattyútól."
    assert origins(found)["szivattyútól"] == "term"


def test_a_stored_phrase_nests_in_a_users_pattern(memory):
    found = derived(memory, "Beware of the red lamp.", BEWARE)
    assert found.text == "Óvakodjon a piros lámpától."
    assert origins(found)["lámpától"] == "noun_phrase"


def test_a_users_pattern_nests_in_a_stored_skeleton(memory):
    found = derived(memory, "Click the arrow next to the pump.", "[NP] the arrow next to NP:1 = NP:1 melletti nyíl")
    assert found.text == "Kattintson a szivattyú melletti nyílra."
    assert [pattern.kind for pattern in found.whole.patterns] == ["stored", "user"]


def test_a_forbidden_term_is_not_taken_from_a_stored_phrase(memory):
    memory.add_terms([Term("lamp", "lámpa", forbidden=True)])
    assert "lámp" not in derived(memory, "Beware of the red lamp.", BEWARE).text


@pytest.mark.parametrize("term", [Term("clean", "tisztít", forbidden=True), Term("clean", "kimos")])
def test_a_skeleton_gives_way_to_the_terms(memory, term):
    def skeletons():
        return list(StoredLexicon(query_of(memory, "Clean the pump."), stored(memory)).skeletons())

    assert skeletons()
    memory.add_terms([term])
    assert not skeletons()


def test_a_skeleton_takes_its_most_frequent_translation(memory):
    memory.confirm("Clean the pump.", "Tisztítsa meg a szivattyút.")
    memory.confirm("Clean the button.", "Törölje le a gombot.")
    assert derived(memory, "Clean the red lamp.", "").text == "Tisztítsa meg a piros lámpát."


def test_skeletons_and_words_follow_confirmations_and_removals(memory):
    known = stored(memory)

    def learned():
        lexicon = StoredLexicon(query_of(memory, "Replace the valve."), known)
        return len(list(lexicon.skeletons())), [words[0].token.surface for words in lexicon.translations(2)]

    assert learned() == (0, [])
    unit = memory.confirm("Replace the valve.", "Cserélje ki a szelepet.")
    assert learned() == (1, ["szelep"])
    memory.confirm("Start the pump.", "Indítsa el a szivattyút.", replaces=unit)
    assert learned() == (0, [])


def test_words_are_near_that_keep_the_same_company(memory):
    similarity = stored(memory).similarity
    assert similarity.near("taxi", {"bus", "filter"}, CRITERION) == {}
    for english, hungarian in (("bus", "busz"), ("taxi", "taxi")):
        memory.confirm(f"Board the {english} outside.", f"Szálljon be kint: {hungarian}.")
        memory.confirm(f"Wait for a {english} driver.", f"Várja meg a sofőrt: {hungarian}.")
    memory.knowledge.refresh()
    assert set(similarity.near("taxi", {"bus", "filter"}, CRITERION)) == {"bus"}


def test_words_are_near_that_share_a_translation_or_its_head(memory):
    similarity = stored(memory).similarity
    assert similarity.near("strainer", {"filter"}, CRITERION) == {}
    memory.add_terms([Term("strainer", "szűrő", general=True), Term("percolator", "kávészűrő")])
    near = similarity.near("filter", {"strainer", "percolator", "pump"}, CRITERION)
    assert sorted(near, key=near.get) == ["strainer", "percolator"]


def test_a_dictionary_gives_the_part_of_speech_and_the_sense_of_its_phrases(memory):
    entries = [("table", "asztal"), ("table", "lap"), ("to table", "beterjeszt"), ("table leg", "asztalláb")]
    memory.add_terms(Term(*entry, general=True) for entry in entries)
    lexicon = StoredLexicon(query_of(memory, "Clean the table."), stored(memory))
    assert [words[0].token.surface for words in lexicon.translations(2)] == ["asztal", "lap"]


def test_each_of_the_coordinated_nouns_in_a_slot_takes_the_ending(memory):
    query = query_of(memory, "Click the pump or the filter.")
    whole = memory.knowledge.translator.derive(query, [], grammar=True).whole
    assert (whole.patterns[0].kind, whole.text) == ("stored", "Kattintson a szivattyúra vagy a szűrőre.")


def test_a_mistagged_word_of_the_memory_does_not_stand_for_a_form(memory, monkeypatch):
    known = memory.knowledge
    stored = StoredKnowledge(known.corpus, known.derived, known.composer)
    monkeypatch.setattr(stored.model, "inflect", lambda lemma, pos, features: lemma)
    lexicon = StoredLexicon(query_of(memory, "Click."), stored)
    forms = [lexicon.inflect(lemma, "NOUN", "Case=Sup|Number=Sing") for lemma in ("munkalap", "Munkalap")]
    assert forms == ["munkalapon", "Munkalapon"]
