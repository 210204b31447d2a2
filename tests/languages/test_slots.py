"""A phrase is fitted to a slot, and the sentence is made to agree with it."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from metamorpho_tm.analysis.tokens import text_of
from metamorpho_tm.languages import language_for
from metamorpho_tm.languages.grammar import Change
from tagged import tagged, with_slot

SAME, PLURAL, SINGULAR = Change(), Change(plural=True), Change(plural=False)
KEP, ABLAK = "kép//NOUN/Nom.Sing", "ablak//NOUN/Nom.Sing"
OPENS = "megnyílik//VERB/Ind.Pres.Sing"
BOX, FILE, IS = "box//NOUN/Sing", "file//NOUN/Sing", "is/be/AUX/Pres.Sing"

HUNGARIAN = [
    ("[a gombra/gomb/NOUN/Sbl.Sing]", "az ikont/ikon/NOUN/Acc.Sing", SAME, "az ikonra"),
    ("[a gombokra/gomb/NOUN/Sbl.Plur]", KEP, SAME, "a képekre"),
    ("[a gombra/gomb/NOUN/Sbl.Sing]", KEP, Change(True, ""), "a képekre"),
    ("[egy gombra/gomb/NOUN/Sbl.Sing]", KEP, PLURAL, "képekre"),
    ("[a gombra/gomb/NOUN/Sbl.Sing]", f"három//NUM/Nom {KEP}", Change(True, ""), "három képre"),
    ("[a gombra/gomb/NOUN/Sbl.Sing]", f"minden//DET {KEP}", PLURAL, "minden képre"),
    ("[a gombra/gomb/NOUN/Sbl.Sing]", f"16//NUM/Nom bites//ADJ/Nom {KEP}", PLURAL, "a 16 bites képekre"),
    ("[méretét/méret/NOUN/Acc.Sing.Its]", "a szín//NOUN/Nom.Sing", Change(True, "Def"), "színeit"),
    (f"[az {ABLAK} méretét/méret/NOUN/Acc.Sing.Its]", KEP, SAME, "a képet"),
    ("[a gombra/gomb/NOUN/Sbl.Sing]", f"az {ABLAK} széle/szél/NOUN/Nom.Sing.Its", SAME, "az ablak szélére"),
    ("[a sorban/sor/NOUN/Ine.Sing]", f"ez//PRON/Nom.Sing.Dem az {ABLAK}", SAME, "ebben az ablakban"),
    ("ebben/ez/PRON/Ine.Sing.Dem [a sorban/sor/NOUN/Ine.Sing]", ABLAK, PLURAL, "ezekben az ablakokban"),
    ("[a fájlt/fájl/NOUN/Acc.Sing]", "PDF", SAME, "a PDF-et"),
    ("[a fájlokat/fájl/NOUN/Acc.Plur]", "Windows//ADJ", SAME, "a Windowst"),
    ("[a fájlt/fájl/NOUN/Acc.Sing]", "citron/citr/NOUN/Sup.Sing", SAME, "a citront"),
    ("[a párbeszédablakban/párbeszédabl/NOUN/Ine.Plur]", KEP, SAME, "a képben"),
    ("[a cellára/cella/NOUN/Sbl.Sing.Its]", KEP, SAME, "a képre"),
    ("[a sorokban/sor/NOUN/Ine.Plur]", "ablakban/ablak/NOUN/Ine.Plur", SAME, "az ablakokban"),
    ("[5-re/5/NUM/Sbl.Sing]", "6", SAME, "6-ra"),
    ("[15-én/15/NOUN/Sup.Sing]", "3", SAME, "3-án"),
    (f"[az {ABLAK}] {OPENS} .", KEP, PLURAL, "a képek megnyílnak."),
    (f"[az {ABLAK}] {OPENS} .", KEP, SAME, "a kép megnyílik."),
    (f"[az {ABLAK}] üres//ADJ/Nom.Sing volt/van/VERB/Ind.Past.Sing", KEP, PLURAL, "a képek üresek voltak"),
    ("[a fájlok/fájl/NOUN/Nom.Plur] sablonok/sablon/NOUN/Nom.Plur", KEP, SINGULAR, "a kép sablon"),
    (f"[az {ABLAK}] menüje/menü/NOUN/Nom.Sing.Its {OPENS}", KEP, PLURAL, "a képek menüje megnyílik"),
    (f"[az {ABLAK}] alatt//ADP {OPENS}", KEP, PLURAL, "a képek alatt megnyílik"),
    (
        f"[az {ABLAK}] , amely//PRON/Nom.Sing {OPENS} , üres//ADJ/Nom.Sing",
        KEP,
        PLURAL,
        "a képek, amelyek megnyílnak, üresek",
    ),
    ("Nyissa/nyit/VERB/Def.Imp.Sing [a sort/sor/NOUN/Acc.Sing]", KEP, Change(None, "Ind"), "Nyisson egy képet"),
    ("Töröl/töröl/VERB/Ind.Pres.Sing [egy sort/sor/NOUN/Acc.Sing]", KEP, Change(None, "Def"), "Törli a képet"),
    (
        "Nyissa/nyit/VERB/Def.Imp.Sing [a sort/sor/NOUN/Acc.Sing] tartalmazó//ADJ/Nom lapot/lap/NOUN/Acc.Sing",
        KEP,
        Change(None, "Ind"),
        "Nyissa egy képet tartalmazó lapot",
    ),
]
ENGLISH = [
    (f"[a//DET/Ind.Art {FILE}]", "the object//NOUN/Sing", SAME, "an object"),
    (f"[a//DET/Ind.Art {FILE}]", BOX, PLURAL, "boxes"),
    (f"[a//DET/Ind.Art {FILE}]", "data/datum/NOUN/Plur", SAME, "data"),
    (f"[the {FILE}]", "Linux//PROPN/Sing", SAME, "Linux"),
    (f"[the {FILE}]", f"each//DET {BOX}", PLURAL, "each box"),
    (f"[this//DET/Sing.Dem {FILE}] {IS}", BOX, PLURAL, "these boxes are"),
    (f"[the {FILE}] opens/open/VERB/Pres.Sing", "copy//VERB/Inf", PLURAL, "the copies open"),
    ("[the files/file/NOUN/Plur] open//ADJ .", BOX, SINGULAR, "the box opens."),
    (f"[the {FILE}] of//ADP it//PRON has/have/VERB/Pres.Sing", BOX, PLURAL, "the boxes of it have"),
    (f"part//NOUN/Sing of//ADP [the {FILE}] {IS}", BOX, PLURAL, "part of the boxes is"),
    (f"there//PRON {IS} [the {FILE}]", BOX, PLURAL, "there are the boxes"),
    (f"Does/do/AUX/Pres.Sing [the {FILE}] exist//VERB/Inf ?", BOX, PLURAL, "Do the boxes exist?"),
]


def filled(language, sentence, phrase, change):
    grammar = language_for(language).grammar
    tokens, (start, end) = with_slot(sentence)
    slot = tokens[start:end]
    fitted = grammar.fit(tagged(phrase), slot, change, grammar.inflect)
    tokens[start:end] = fitted
    return grammar.agree(tokens, (start, start + len(fitted)), slot, grammar.inflect)


@pytest.mark.parametrize(
    ("language", "sentence", "phrase", "change", "expected"),
    [("hu", *case) for case in HUNGARIAN] + [("en", *case) for case in ENGLISH],
)
def test_filling(language, sentence, phrase, change, expected):
    assert text_of(filled(language, sentence, phrase, change)) == expected


def test_forms_come_from_the_given_function_and_carry_their_features():
    slot = tagged("mérete/méret/NOUN/Nom.Sing.Its")
    (head,) = language_for("hu").grammar.fit(tagged("mező//NOUN/Nom.Sing"), slot, SAME, lambda *_: "mezeje")
    assert (head.surface, head.features) == ("mezeje", slot[0].features)


def test_a_language_without_a_grammar_changes_nothing():
    assert text_of(filled("fi", "[talossa] on", "auto", PLURAL)) == "auto on"


@pytest.mark.parametrize(("language", "cases"), [("hu", HUNGARIAN), ("en", ENGLISH)])
@settings(deadline=None, max_examples=300)
@given(data=st.data())
def test_any_words_can_be_filled_in(language, cases, data):
    words = sorted({word.strip("[]") for case in cases for word in f"{case[0]} {case[1]}".split()} | {"(", ")"})
    before, slot, after, phrase = (data.draw(st.lists(st.sampled_from(words), max_size=4)) for _ in range(4))
    change = Change(data.draw(st.sampled_from([None, True, False])), data.draw(st.sampled_from([None, "", "Ind"])))
    tokens = filled(language, " ".join([*before, "[", *slot, "]", *after]), " ".join(phrase), change)
    assert all(token.surface for token in tokens)
    assert abs(len(tokens) - len(before + phrase + after)) <= 2
