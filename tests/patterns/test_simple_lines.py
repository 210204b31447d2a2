"""Lines as a translator writes them, and what is said about faulty ones."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from glossary_lexicon import Glossary, derived
from metamorpho_tm.languages import language_for
from metamorpho_tm.patterns import compile_patterns, derive, skeleton_pattern
from tagged import tagged

EN, HU = language_for("en"), language_for("hu")
LINES = """# Warnings
[S] Beware of NP:1. = Óvakodjon NP:1[Case=Abl].
[VP] take a look at NP:1 = megnéz NP:1[Case=Acc]
[NP] safety valve = biztonsági szelep
[NP] list of NP:1 = NP:1 listája
[NP] glasses = szemüveg
[S] Open NP:1. = Nyissa meg NP:1[Case=Acc].
[VP] make a decision = döntést hoz
[VP] switch off NP:1 = kapcsolja ki NP:1[Case=Acc]
[S] Replace the NP:1 with NP:2! = Cserélje NP:2[Case=Sbl] a NP:1[Case=Acc]!
[S] NP:1 is missing. = Hiányzik NP:1.
[S] Don't type "NP:1". = Ne írja be: „NP:1”.
"""
TERMS = {"pump": "szivattyú", "window": "ablak", "map": "térkép", "file": "fájl", "he": "ő"}


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("Beware of the pump.", "Óvakodjon a szivattyútól."),
        ("Beware of the windows.", "Óvakodjon az ablakoktól."),
        ("Beware of a pump!", "Óvakodjon egy szivattyútól!"),
        ("Beware of the pump", "Óvakodjon a szivattyútól"),
        ("Beware of the PDF.", "Óvakodjon a PDF-től."),
        ("Beware of the safety valves.", "Óvakodjon a biztonsági szelepektől."),
        ("Beware of the glasses.", "Óvakodjon a szemüvegtől."),
        ("Beware of the list of the pumps.", "Óvakodjon a szivattyúk listájától."),
        ("Take a look at the map.", "Nézze meg a térképet."),
        ("He takes a look at a map.", "Ő megnéz egy térképet."),
        ("He took a look at the map.", "Ő megnézte a térképet."),
        ("Open a file.", "Nyisson meg egy fájlt."),
        ("Open the file.", "Nyissa meg a fájlt."),
        ("Make a decision.", "Hozzon döntést."),
        ("He switches off the pump.", "Ő kikapcsolja a szivattyút."),
        ("Replace the window with a pump!", "Cserélje egy szivattyúra az ablakot!"),
        ("The pump is missing.", "Hiányzik a szivattyú."),
        ('Don’t type "pump".', "Ne írja be: „szivattyú”."),
        ("", ""),
    ],
)
def test_translations(sentence, expected):
    assert derived(sentence, LINES, TERMS).text == expected


@pytest.mark.parametrize(
    "line",
    [
        "[S]Beware of NP:1.=Óvakodjon NP:1[Case=Abl].",
        "[s]\tBeware of np:1.\t=\tÓvakodjon np:1[case=abl].",
        "[S] Beware of NP. = Óvakodjon NP[Case = Abl].",
        "[S] Beware of the NP:1. = Óvakodjon a(z) NP:1[Case=Abl].",
        "[S] Beware of NP:1. = Óvakodjon a NP:1[Case=Abl].",
    ],
)
def test_other_ways_to_write_a_line(line):
    assert derived("Beware of the window.", line, TERMS).text == "Óvakodjon az ablaktól."


def test_a_derivation_names_its_patterns_and_the_origin_of_each_word():
    whole = derived("Beware of the list of the pumps.", LINES, TERMS).whole
    assert [(pattern.file, pattern.line) for pattern in whole.patterns] == [("mine", 2), ("mine", 5)]
    said = {word.token.surface: (word.origin, word.sources) for word in whole.words}
    assert said["Óvakodjon"] == ("pattern", (0, 1))
    assert said["szivattyúk"] == ("term", (6,))


@pytest.mark.parametrize("phrase", ["gizmo", "edge of the roof"])
def test_an_unknown_noun_phrase_stays_open(phrase):
    whole = derived(f"Beware of the {phrase}.", LINES, TERMS).whole
    assert [word.token.surface for word in whole.words if word.origin == "open"] == phrase.split()


def test_a_gap_does_not_swallow_a_clause():
    found = derived("Open the file and close the window.", LINES, TERMS)
    assert not found.whole
    assert [phrase.text for phrase in found.phrases] == ["Nyissa meg a fájlt"]


def test_a_word_written_in_the_plural_does_not_match_its_singular():
    assert not derived("the glass", LINES).phrases


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("Beware//PROPN of//ADV the pump//VERB .", "Óvakodjon a szivattyútól."),
        ("Take//NOUN a look//VERB at//ADP the map//NOUN .", "Nézze meg a térképet."),
        ("He/he/PRON took//ADJ a look//VERB at//ADP the map//NOUN .", "Ő megnézte a térképet."),
    ],
)
def test_the_taggers_mistakes_do_no_harm(sentence, expected):
    assert derived(tagged(sentence), LINES, TERMS).text == expected


@pytest.mark.parametrize(
    ("pair", "line", "sentence", "expected"),
    [
        ("de fr", "[S] Vorsicht vor dem NP:1! = Attention au NP:1 !", "Vorsicht vor dem Hund!", "Attention au chien !"),
        ("de fr", "[VP] NP:1 füttern = nourrir NP:1", "Hund gefüttert", "Nourri chien"),
        ("xx yy", "[S] Zo NP:1 ka NP:2. = NP:2 mi NP:1.", "Zo hund ka bla bla.", "Bla bla mi chien."),
        ("hu en", "[S] Óvakodjon NP:1. = Beware of NP:1.", "Óvakodjon a szivattyúktól.", "Beware of the pumps."),
        ("hu en", "[NP] biztonsági szelep = safety valve", "a biztonsági szelepek", "the safety valves"),
    ],
)
def test_other_languages(pair, line, sentence, expected):
    assert derived(sentence, line, {"hund": "chien", "szivattyú": "pump"}, pair=pair).whole.text == expected


def test_a_pattern_nests_in_a_skeleton():
    source = tagged("Click//VERB the button//NOUN/Sing .")
    target = tagged("Kattintson/kattint/VERB a gombra/gomb/NOUN/Sbl.Sing .")
    stored = [skeleton_pattern(source, target, [((1, 3), (1, 3))], row=7)]
    whole = derived("Click the safety valves.", LINES, stored=stored).whole
    assert whole.text == "Kattintson a biztonsági szelepekre."
    assert (whole.words[0].origin, whole.words[0].row, whole.words[2].origin) == ("skeleton", 7, "pattern")


def test_a_skeleton_nests_in_a_pattern():
    source = tagged("Click//VERB the button//NOUN/Sing .")
    target = tagged("Kattintson/kattint/VERB a gombra/gomb/NOUN/Sbl.Sing .")
    stored = [skeleton_pattern(source, target, [((1, 3), (1, 3))], row=7)]
    found = derived("If in doubt, click the map.", "[S] If in doubt, S:1 = Kétség esetén S:1", TERMS, stored=stored)
    assert found.whole.text == "Kétség esetén kattintson a térképre."


def test_conditions_and_agreement():
    grammar = "[S:2] NP:1[Number=$2] VERB:2[Tense!=Past] = NP:1 VERB:2[Number=@1]"
    terms = TERMS | {"work": "működik"}

    def whole(noun, verb):
        found = derived(tagged(f"the {noun} {verb}"), "", terms, base=grammar).whole
        return found and found.text

    assert whole("pumps/pump/NOUN/Plur", "work//VERB/Pres.Plur") == "a szivattyúk működnek"
    assert not whole("pumps/pump/NOUN/Plur", "works/work/VERB/Pres.Sing")
    assert not whole("pumps/pump/NOUN/Plur", "worked/work/VERB/Past.Plur")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("Beware = Vigyázat", "begins with its category"),
        ("[S] Beware", 'Put " = "'),
        ("[S] a = b = c", "more than one"),
        ("[S] = b", "source, before the =, is empty"),
        ("[S] Beware =", "target, after the =, is empty"),
        ("[S] Open NP:1. = Nyissa meg NP:2.", "no term with the number 2"),
        ("[S] Open NP:1. = Nyissa meg.", "NP:1 is missing from the target"),
        ("[S] Open NP:1 and NP:1. = NP:1", "Two source terms"),
        ("[S] Open NP1. = Nyissa meg NP1.", "Write NP:1"),
        ("[S] Open NO:1. = Nyissa meg NO:1.", "No pattern makes the category NO"),
        ("[S] Open NP:1. = Nyissa meg NP:1[Case=Akk].", "Case has no value Akk"),
        ("[S] Open NP:1. = Nyissa meg NP:1[Cas=Acc].", "Did you mean Case"),
        ("[S] Open NP:1. = Nyissa meg NP:1[Acc].", "is no feature"),
        ("[S] Open NP:1. = Nyissa meg NP:1[Case=Acc.", "is not closed"),
        ("[S] Open NP:1. = Nyissa meg NP:1 [Case=Acc].", "Leave out the space"),
        ("[VP:3] open NP:1 = NP:1", "The head is number 3"),
        ("[VP cost=low] open = nyit", "needs a number"),
        ("[VP:1 exclusive] VERB:1 NP:2 = VERB:1 NP:2", "must have a word"),
        ("[NP] " + "long " * 500 + "= hosszú", "more than 2000"),
    ],
)
def test_a_faulty_line_is_named_and_the_others_work(line, message):
    patterns = compile_patterns(f"\ufeff[S] Yes. = Igen.\r\n\r\n{line}\r\n[S] No. = Nem.", "mine", EN, HU)
    [problem] = patterns.problems
    assert problem.line == 3
    assert message in problem.message
    assert [pattern.line for pattern in patterns.patterns] == [1, 4]


_PIECES = "NP:1 NP:2 VP:2 NP NOUN:1 S:1 the pump pump:1 'pump':NOUN:1 of a . \" NP:1[Case=Acc] x[Case=@1] - [ ' DET:2"
_SIDE = st.lists(st.sampled_from([*_PIECES.split(), "NP:2[Definite=@1]", "NP:1[Case=@2]"]), max_size=4).map(" ".join)


@settings(max_examples=150, deadline=None)
@given(st.lists(st.tuples(st.sampled_from(["S", "NP", "VP", "NP:1", "VP:2"]), _SIDE, _SIDE), min_size=1, max_size=9))
def test_any_line_is_compiled_or_reported_and_the_sentence_is_covered(lines):
    patterns = compile_patterns("\n".join("[{}] {} = {}".format(*line) for line in lines), "mine", EN, HU)
    assert len(patterns) + len(patterns.problems) == len(lines)
    tokens = tagged("the pump//NOUN of//ADP a pump//NOUN .")
    cover = derive(tokens, [patterns], Glossary(tokens, HU, TERMS), EN, HU).cover
    assert [place for part in cover for place in range(*part.span)] == list(range(len(tokens)))
