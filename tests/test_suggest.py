import pytest

from memories import first, imported
from metamorpho_tm import Context, MetaMorphoError, Options, Segment, Tag

LONG = " ".join(f"word{n}" for n in range(300))
PAIRS = [
    ("The lamp is not connected.", "A lámpa nincs csatlakoztatva."),
    ("The cable is long.", "A kábel hosszú."),
    ("Open", "Megnyitás"),
    ("Open", "Nyitva"),
    ("Wait 5 minutes before you open the cover.", "Várjon 5 percet, mielőtt kinyitja a fedelet."),
    ("Press <1>Start</1> now.", "Nyomja meg most a <1>Start</1> gombot."),
    (LONG + ".", "Hosszú."),
]


@pytest.fixture(scope="module")
def memory(tmp_path_factory):
    with imported(tmp_path_factory.mktemp("memory"), PAIRS, [("lamp", "lámpa"), ("cable", "kábel")]) as memory:
        yield memory


class Shouting:
    def __init__(self):
        self.asked = []

    def translate(self, requests, progress):
        self.asked += requests
        return [Segment(request.segment.text.upper()) for request in requests]


def test_the_order_is_composite_then_fuzzy_then_machine_translation(memory):
    found = memory.suggest("The cable is not connected.", options=Options(mt=Shouting()))
    assert [(s.kind, s.target.text) for s in found] == [
        ("composite", "A kábel nincs csatlakoztatva."),
        ("fuzzy", "A lámpa nincs csatlakoztatva."),
        ("mt", "THE CABLE IS NOT CONNECTED."),
    ]


def test_an_exact_match_is_not_sent_to_machine_translation(memory):
    provider = Shouting()
    found = memory.suggest("The cable is long.", options=Options(mt=provider))
    assert ([(s.kind, s.score) for s in found], provider.asked) == ([("exact", 100)], [])


def test_both_translations_of_one_source_are_offered(memory):
    assert {(s.target.text, s.score) for s in memory.suggest("Open")} == {("Megnyitás", 100), ("Nyitva", 100)}
    assert {s.target.text for s in memory.suggest("open", options=Options(only="fuzzy"))} == {"Megnyitás", "Nyitva"}


@pytest.mark.parametrize(
    "text",
    [
        "the cable is long.",
        "The cable is long!",
        "The cable  is long.",
        "The cable is long. ",
        "The <1>cable</1> is long.",
        "Press Start now.",
        "Press Start <1>now</1>.",
        LONG + "!",
    ],
    ids=lambda text: text[:30],
)
def test_a_slight_difference_costs_a_little(memory, text):
    assert 95 <= first(memory, text, only="fuzzy").score <= 99
    assert not memory.suggest(Segment.parse(text), options=Options(only="exact"))


def test_an_exact_match_takes_the_tags_of_the_segment(memory):
    segment = Segment.join(["Press ", Tag(7, "open", native="<b>"), "Start", Tag(7, "close", native="</b>"), " now."])
    target = memory.suggest(segment)[0].target
    assert (str(target), [tag.native for tag in target.tags]) == (
        "Nyomja meg most a <7>Start</7> gombot.",
        ["<b>", "</b>"],
    )


def test_the_same_context_scores_101_and_a_confirmation_outranks_an_import(tmp_path):
    with imported(tmp_path, []) as memory:
        memory.confirm("Open", "Nyitva", Context("Door", "Closed"))
        memory.confirm("Open", "Megnyitás", Context("New", "Save"))
        found = memory.suggest("Open", Context("Door", "Closed"))
        assert [(s.target.text, s.score) for s in found] == [("Nyitva", 101), ("Megnyitás", 100)]


def test_the_threshold_is_for_fuzzy_matches(memory):
    text = "The blue lamp was connected."
    assert not memory.suggest(text, options=Options(only="fuzzy"))
    assert first(memory, text, only="fuzzy", min_score=0).unit.source.text == PAIRS[0][0]


@pytest.mark.parametrize("text", ["", "   ", "Zebras gallop across savannahs."])
def test_nothing_is_offered_for_what_the_memory_knows_nothing_of(memory, text):
    assert memory.suggest(text) == []


@pytest.mark.parametrize(
    ("text", "warning"),
    [("The lamp is connected.", "negation"), ("Wait 15 minutes before you open the cover.", "15")],
)
def test_a_fuzzy_match_warns_of_a_changed_negation_or_number(memory, text, warning):
    assert warning in " ".join(first(memory, text, only="fuzzy").warnings)


@pytest.mark.parametrize("wrong", [{"limit": 0}, {"only": "best"}])
def test_wrong_options_are_named(wrong):
    with pytest.raises(MetaMorphoError, match=str(*wrong.values())):
        Options(**wrong)
