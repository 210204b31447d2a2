import pytest

from memories import imported
from metamorpho_tm import Segment, Term
from metamorpho_tm.fragments.examples import fragment_examples
from metamorpho_tm.fragments.finder import find_fragments
from metamorpho_tm.fragments.index import FragmentIndex
from metamorpho_tm.fragments.parts import Tolerance

PAIRS = [
    ("Replace the paper tray.", "Cserélje ki a papírtálcát."),
    ("The red lamp blinks.", "A piros lámpa villog."),
    ("The red cable is long.", "A piros kábel hosszú."),
    ("The green lamp blinks twice.", "A zöld lámpa kétszer villog."),
    ("The printer sends short daily reports.", "A nyomtató rövid napi jelentéseket küld."),
    ("The cover is not closed.", "A fedél nincs lezárva."),
]
QUERY = "Two <1>red lamps</1> stand behind the paper tray."


def pairs(memory, text, **options):
    return [
        (f.text, f.translation) for f in find_fragments(memory.knowledge, Segment.parse(text), Tolerance(**options))
    ]


@pytest.fixture(scope="module")
def memory(tmp_path_factory):
    with imported(tmp_path_factory.mktemp("fragments"), PAIRS) as opened:
        yield opened


def test_parts_match_in_any_form_and_bring_only_their_own_words(memory):
    assert sorted(pairs(memory, QUERY)) == [("paper tray", "papírtálcát"), ("red lamps", "piros lámpa")]
    assert pairs(memory, QUERY, min_length=3) == []


def test_a_word_with_an_adverb_is_offered_only_for_want_of_better(memory):
    assert [text for text, _ in pairs(memory, "It blinks twice.")] == ["blinks twice"]
    assert [text for text, _ in pairs(memory, "It blinks twice near the paper tray.")] == ["paper tray"]


def test_a_differing_word_needs_the_distance(memory):
    text = "Our printer sends long daily reports."
    (found,) = find_fragments(memory.knowledge, Segment(text), Tolerance(min_length=4))
    assert (found.distance, found.stored_text) == (1, "printer sends short daily reports")
    assert pairs(memory, text, min_length=4, distance=0) == []


@pytest.mark.parametrize("text", ["", " ", "lamp", "of the", "<1/>", "?!", "The cover is closed.", "lamp " * 600])
def test_no_fragment_without_two_content_words_or_across_a_negation(memory, text):
    assert pairs(memory, text) == []


def test_composing_is_given_the_stored_words_of_fragments(memory):
    index, tokens = memory.knowledge.learner(FragmentIndex), memory.knowledge.source.analyse([Segment.parse(QUERY)])[0]
    stored = index.corpus.bitext.source
    found = [
        (tokens[i].surface, stored.vocabulary.words[stored.words[at]][0]) for i, at in fragment_examples(index, tokens)
    ]
    assert found == [("red", "red"), ("lamps", "lamp"), ("paper", "paper"), ("tray", "tray")]


def test_fragments_follow_confirmations_and_forbidden_terms(tmp_path):
    with imported(tmp_path, []) as memory:
        assert pairs(memory, QUERY) == []
        memory.confirm(*PAIRS[1])
        assert pairs(memory, QUERY) == [("red lamps", "piros lámpa")]
        memory.add_terms([Term("red", "piros", forbidden=True)])
        assert pairs(memory, QUERY) == []


@pytest.mark.parametrize("analysed", [True, False])
def test_the_command_reads_lines_and_leaves_the_memory_alone(tmp_path, cli, analysed):
    imported(tmp_path, PAIRS, analysed=analysed).close()
    path = tmp_path / "memory.db"
    before = cli("info", path, "--json").json
    first, empty = cli("fragments", path, "--json", stdin=f"{QUERY}\n\n").json
    assert (first["source"], empty) == (QUERY, {"source": "", "fragments": []})
    found = [[each[key] for key in ("text", "translation", "memory_source", "distance")] for each in first["fragments"]]
    assert ["red lamps", "piros lámpa", "The red lamp blinks.", 0] in found
    assert cli("fragments", path, QUERY, "--limit", 1).stdout.count("From: ") == 1
    assert cli("fragments", path, QUERY, "--min-length", 1).status == 2
    assert cli("info", path, "--json").json == before
