"""The worked examples of Watanabe and Takeda's paper, and its three prunings."""

import pytest

from glossary_lexicon import Glossary, derived
from metamorpho_tm.languages import language_for
from metamorpho_tm.patterns import Pruning, compile_patterns
from metamorpho_tm.patterns.chart import Chart
from tagged import tagged

EN, JA = language_for("en"), language_for("ja")
GENERAL = """
NP:1 VP:2 => S:2 S:2 <= NP:1 ha VP:2
PRON:1 ⇒ NP:1 NP:1 ⇐ PRON:1
"""
WORDS = {"she": "kanojo", "he": "kare", "i": "watashi", "taxi": "takusi", "map": "chizu", "look": "mikake"}
LOOK = tagged("He/he/PRON takes/take/VERB a look//NOUN at//ADP a map//NOUN")
LOOK_RULES = """[VP:1] 'take':verb:1 a look at NP:2 = r1:1 NP:2
[VP:1] 'take':verb:1 a NP:3 at NP:2 = r2:1 NP:3 NP:2
[VP:1] 'take':verb:1 NP:3 at NP:2 = r3:1 NP:3 NP:2
[VP:1] VERB:1 NP:3 ADP NP:2 = r4 VERB:1 NP:3 NP:2""".splitlines()


def japanese(sentence, patterns, **options):
    return derived(tagged(sentence), "", WORDS, base=GENERAL + patterns, pair="en ja", **options).text.lower()


def chart_of(tokens, grammar, pruning=None):
    rules = compile_patterns(grammar, "rules", EN, JA, kind="base")
    assert not rules.problems
    return Chart(tokens, [rules], Glossary(tokens, JA, WORDS), [], (), pruning)


def spans(chart, category):
    return {(arc.start, arc.end) for arcs in chart.arcs for arc in arcs.get(category, ())}


def test_she_takes_a_look_at_him():
    pattern = "take:VERB:1 a look at NP:2 => VP:1 VP:1 <= NP:2 wo miru:VERB:1"
    assert (
        japanese("She/she/PRON takes/take/VERB a look//NOUN at//ADP him/he/PRON", pattern) == "kanojo ha kare wo miru"
    )


@pytest.mark.parametrize(("noun", "expected"), [("taxi", "takusi"), ("bus", "basu"), ("coach", "basu")])
def test_a_similar_word_replaces_the_target_word_unless_that_translates_it(noun, expected):
    pattern = "take:VERB:1 a bus:2 => VP:1 VP:1 <= basu:2 ni noru:VERB:1"
    tokens, distances = tagged(f"I/i/PRON take//VERB a {noun}//NOUN"), {("taxi", "bus"): 0.2, ("coach", "bus"): 0.1}
    found = derived(tokens, "", WORDS | {"coach": "basu"}, base=GENERAL + pattern, pair="en ja", distances=distances)
    assert found.whole.text.lower() == f"watashi ha {expected} ni noru"


def test_a_distant_word_does_not_match():
    pattern = "[VP:1] take:VERB:1 a bus:2 = basu:2 ni noru:VERB:1"
    assert "noru" not in japanese("I/i/PRON take//VERB a map//NOUN", pattern, distances={("map", "bus"): 0.5})


@pytest.mark.parametrize(
    ("make", "phrase", "matches"),
    [
        ("'make'", "made/make/VERB a decision//NOUN", True),
        ("'make'", "reach//VERB a decision//NOUN", False),
        ('"make"', "reach//VERB a decision//NOUN", True),
        ("make", "reach//VERB a decision//NOUN", True),
        ("make", "make//VERB a choice//NOUN", False),
    ],
)
def test_exact_match_and_fuzzy_match_terms(make, phrase, matches):
    pattern = f"{make}:VERB:1 a decision => VP:1 VP:1 <= ketsudan-suru:1"
    distances = {("reach", "make"): 0.1, ("choice", "decision"): 0.1}
    assert bool(derived(tagged(phrase), base=pattern, pair="en ja", distances=distances).whole) == matches


@pytest.mark.parametrize("distance", [0.01, 0.49])
def test_the_order_of_matching_costs(distance):
    def cost(term):
        tokens, pattern = tagged("by//ADP taxi//NOUN"), f"[PP] by {term}:1 = {'NOUN' if term == 'NOUN' else 'x'}:1 de"
        return derived(tokens, base=pattern, pair="en ja", distances={("taxi", "bus"): distance}).whole.cost

    both, similar_both, word, similar_word, category = map(cost, ("taxi:NOUN", "bus:NOUN", "taxi", "bus", "NOUN"))
    assert both < min(similar_both, word) <= max(similar_both, word) < similar_word < category
    assert (similar_both < word) == (distance < 0.25)


def test_the_compiler_makes_a_full_pattern_of_a_simple_one():
    line = "[VP] hit a big shot = subarasii shotto wo utu"
    [pattern] = compile_patterns(line, "mine", EN, JA).patterns
    assert pattern.head_place == 0
    assert [term.inflected for term in pattern.source] == [True, False, False, False]
    found = derived("She hits a big shot", line, WORDS, base=GENERAL, pair="en ja")
    assert found.whole.text == "Kanojo ha subarasii shotto wo utu"


@pytest.mark.parametrize("first", range(4))
def test_rules_with_more_words_are_preferred(first):
    grammar = "\n".join([*reversed(LOOK_RULES[first:]), GENERAL])
    assert f"r{first + 1}" in derived(LOOK, "", WORDS, base=grammar, pair="en ja").whole.text


@pytest.mark.parametrize(("pruning", "winner"), [(Pruning(), "r1"), (Pruning(lexical=False), "r4")])
def test_a_lexical_rule_invalidates_a_normal_one_however_cheap(pruning, winner):
    grammar = "\n".join([LOOK_RULES[0], LOOK_RULES[3].replace("[VP:1]", "[VP:1 cost=-5]"), GENERAL])
    assert winner in derived(LOOK, "", WORDS, base=grammar, pair="en ja", pruning=pruning).whole.text


@pytest.mark.parametrize(
    ("rule", "opening"),
    [
        ("[NP:1 exclusive] DET own NP:1 = jibun no NP:1", "his//DET own//ADJ"),
        ("[NP:1 exclusive] as many as NP:1 = NP:1 mo", "as//ADV many//ADJ as//ADP"),
        ("[NP:1 exclusive] most of NP:1 = NP:1 no hotondo", "most//ADJ of//ADP"),
    ],
)
def test_an_exclusive_rule_stops_phrases_that_end_inside_it(rule, opening):
    tokens = tagged(f"take//VERB {opening} map//NOUN")
    grammar = (
        f"{rule}\n[NP:1] ADJ:1 = ADJ:1\n[NP:1] DET:1 = DET:1\n[NP:1] ADV:1 = ADV:1\n[VP:1] VERB:1 NP:2 = NP:2 VERB:1"
    )
    assert spans(chart_of(tokens, grammar), "VP") == {(0, len(tokens))}
    assert (0, 2) in spans(chart_of(tokens, grammar, Pruning(exclusive=False)), "VP")


@pytest.mark.parametrize(
    "bracket", ["New//PROPN York//PROPN", "$//SYM 20//NUM", "20//NUM %//SYM", "“//PUNCT map//NOUN ”//PUNCT"]
)
def test_no_phrase_crosses_a_bracket(bracket):
    tokens = tagged(f"take//VERB {bracket}")
    grammar = "\n".join(f"[W:1] {pos}:1 = {pos}:1" for pos in ("PROPN", "SYM", "NUM", "PUNCT", "NOUN"))
    grammar += "\n[W:1] W:1 W:2 = W:1 W:2\n[VP:1] VERB:1 W:2 = W:2 VERB:1"
    assert spans(chart_of(tokens, grammar), "VP") == {(0, len(tokens))}
    assert (0, 2) in spans(chart_of(tokens, grammar, Pruning(brackets=False)), "VP")


def test_the_work_is_bounded_for_a_sentence_that_parses_in_every_way():
    tokens, grammar = tagged("map//NOUN " * 400), "[NP:1] NP:1 NP:2 = NP:1 NP:2\n[NP:1] NP:1 NP:2 NP:3 = NP:1 NP:2 NP:3"
    assert chart_of(tokens, grammar).work < Pruning().work + 400 * 200
    assert derived(tokens, "", WORDS, base=grammar, pair="en ja").text.split() == ["chizu"] * 400


def test_rules_that_make_each_other_come_to_an_end():
    grammar = "[A:1 cost=-1] NP:1 = NP:1\n[NP:1 cost=-1] A:1 = A:1"
    assert derived(tagged("map//NOUN"), "", WORDS, base=grammar, pair="en ja").text == "chizu"
