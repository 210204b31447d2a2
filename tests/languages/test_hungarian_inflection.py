import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from metamorpho_tm.languages import language_for
from metamorpho_tm.languages.hu.declension import CASE_ENDINGS
from tagged import features, tagged

GRAMMAR = language_for("hu").grammar
PERSONS = [f"Number={number}|Person={person}" for number in ("Sing", "Plur") for person in "123"]


def forms(lemma, pos, cells):
    return " ".join(GRAMMAR.inflect(lemma, pos, cell) for cell in cells)


def test_every_case():
    assert forms("ház", "NOUN", (f"Case={case}" for case in CASE_ENDINGS)) == (
        "ház házat háznak háznak házzal házért házzá házig házban házon háznál házba házra házhoz házból házról "
        "háztól házként házként házkor házanként"
    )


@pytest.mark.parametrize(
    "paradigm",
    [
        "gomb gombot gombbal gombon gombok gombja",
        "cella cellát cellával cellán cellák cellája",
        "könyv könyvet könyvvel könyvön könyvek könyve",
        "kulcs kulcsot kulccsal kulcson kulcsok kulcsa",
        "tükör tükröt tükörrel tükrön tükrök tükre",
        "név nevet névvel néven nevek neve",
        "híd hidat híddal hídon hidak hídja",
        "ló lovat lóval lovon lovak lova",
        "jelszó jelszót jelszóval jelszón jelszavak jelszava",
        "teher terhet teherrel terhen terhek terhe",
        "idő időt idővel időn idők ideje",
        "toll tollat tollal tollon tollak tolla",
        "index indexet indexszel indexen indexek indexe",
        "sablonnév sablonnevet sablonnévvel sablonnéven sablonnevek sablonneve",
        "menüelem menüelemet menüelemmel menüelemen menüelemek menüeleme",
    ],
)
def test_stems(paradigm):
    cells = map(features, ("Nom", "Acc", "Ins", "Sup", "Plur", "Its"))
    assert forms(paradigm.split()[0], "NOUN", cells) == paradigm


@pytest.mark.parametrize(
    ("lemma", "number", "expected"),
    [
        ("ablak", "Sing", "ablakom ablakod ablaka ablakunk ablakotok ablakuk"),
        ("kör", "Sing", "köröm köröd köre körünk körötök körük"),
        ("autó", "Plur", "autóim autóid autói autóink autóitok autóik"),
        ("kép", "Plur", "képeim képeid képei képeink képeitek képeik"),
    ],
)
def test_possessives(lemma, number, expected):
    owners = (person.replace("=", "[psor]=") for person in PERSONS)
    assert forms(lemma, "NOUN", (f"Number={number}|{owner}" for owner in owners)) == expected


@pytest.mark.parametrize(
    ("lemma", "pos", "cell", "expected"),
    [
        ("PDF", "PROPN", "Case=Acc", "PDF-et"),
        ("XML", "X", "Case=Ins", "XML-lel"),
        ("NATO", "PROPN", "Case=Ine", "NATO-ban"),
        ("6", "NUM", "Case=Sbl", "6-ra"),
        ("3", "NUM", "Case=Acc", "3-at"),
        ("1", "NUM", "Case=Ins", "1-gyel"),
        ("2,5", "NUM", "Case=All", "2,5-höz"),
        ("3000000", "NUM", "Case=Dat", "3000000-nak"),
        ("10%", "NUM", "Case=Ins", "10%-kal"),
        ("5 cm", "NOUN", "Case=Ins", "5 cm-rel"),
        ("8", "ADJ", "Case=Ine|NumType=Ord", "8.-ban"),
        ("1", "ADJ", "Case=Sup|NumType=Ord", "1-jén"),
        ("Windows", "PROPN", "Case=Acc", "Windowst"),
        ("Linux", "PROPN", "Case=Acc", "Linuxot"),
        ("LibreOffice", "PROPN", "Case=Ine", "LibreOffice-ban"),
        ("LibreOffice Calc", "PROPN", "Case=Ine", "LibreOffice Calcban"),
        ("Calc", "PROPN", "Case=Ins", "Calckal"),
        ("Mariann", "PROPN", "Case=Ins", "Mariann-nal"),
        ("HTML-fájl", "NOUN", "Case=Acc|Number=Plur", "HTML-fájlokat"),
        ("név", "NOUN", "Case=All|Number[psor]=Plur|Person[psor]=3", "nevükhöz"),
        ("üres", "ADJ", "Number=Plur", "üresek"),
        ("magas", "ADJ", "Case=Ine|Degree=Sup", "legmagasabban"),
        ("ez", "PRON", "Case=Ela", "ebből"),
        ("az", "PRON", "Case=Ins|Number=Plur", "azokkal"),
        ("megnyit", "VERB", "VerbForm=Inf", "megnyitni"),
        ("töröl", "VERB", "Case=Acc|VerbForm=Vnoun", "törlést"),
        ("kijelöl", "VERB", "VerbForm=PartPast", "kijelölt"),
        ("ment", "VERB", "Tense=Fut|VerbForm=Part", "mentendő"),
        ("megad", "VERB", "Definite=Def|Mood=Pot", "megadhatja"),
        ("nincs", "VERB", "Number=Plur", "nincsenek"),
    ],
)
def test_single_forms(lemma, pos, cell, expected):
    assert GRAMMAR.inflect(lemma, pos, cell) == expected


@pytest.mark.parametrize(
    ("lemma", "cell", "expected"),
    [
        ("ír", "Definite=Ind", "írok írsz ír írunk írtok írnak"),
        ("olvas", "Definite=Def", "olvasom olvasod olvassa olvassuk olvassátok olvassák"),
        ("töröl", "Definite=Def", "törlöm törlöd törli töröljük törlitek törlik"),
        ("dolgozik", "Definite=Ind", "dolgozom dolgozol dolgozik dolgozunk dolgoztok dolgoznak"),
        ("ment", "Tense=Past", "mentettem mentettél mentett mentettünk mentettetek mentettek"),
        ("kér", "Definite=Def|Mood=Cnd", "kérném kérnéd kérné kérnénk kérnétek kérnék"),
        ("állít", "Definite=Def|Mood=Imp", "állítsam állítsd állítsa állítsuk állítsátok állítsák"),
        ("választ", "Mood=Imp", "válasszak válassz válasszon válasszunk válasszatok válasszanak"),
        ("felvesz", "Definite=Def|Mood=Imp", "felvegyem felvedd felvegye felvegyük felvegyétek felvegyék"),
        ("van", "Tense=Pres", "vagyok vagy van vagyunk vagytok vannak"),
    ],
)
def test_conjugation(lemma, cell, expected):
    assert forms(lemma, "VERB", (f"{cell}|{person}" for person in PERSONS)) == expected


@pytest.mark.parametrize(
    ("lemma", "pos", "cell"),
    [("", "NOUN", ""), ("ház", "NOUN", "Case=Voc"), ("ír", "VERB", "Person=4"), ("és", "CCONJ", "Case=Acc")],
)
def test_impossible_forms(lemma, pos, cell):
    assert GRAMMAR.inflect(lemma, pos, cell) is None


@pytest.mark.parametrize(
    ("word", "expected", "lemma"),
    [
        ("Ablakok/ablak/NOUN/Nom.Plur", "Ablakra", "ablak"),
        ("értékből/érte/NOUN/Ela.Sing", "értékre", "érték"),
        ("menük/men/NOUN/Nom.Sing.Their", "menüre", "menü"),
        ("bokrában/bokrá/NOUN/Ine.Sing.Its", "bokorra", "bokor"),
    ],
)
def test_reinflection_mends_the_lemma(word, expected, lemma):
    token = GRAMMAR.reinflect(tagged(word)[0], features("Sbl.Sing"), GRAMMAR.inflect)
    assert (token.surface, token.lemma, token.features) == (expected, lemma, features("Sbl.Sing"))


def test_a_form_that_no_lemma_explains_is_not_reinflected():
    assert GRAMMAR.reinflect(tagged("qwrt/qw/NOUN/Ine.Sing")[0], features("Acc.Sing"), GRAMMAR.inflect) is None


@settings(deadline=None, max_examples=300)
@given(
    st.text("aáeéoóöőiuübcghklnrstvxyzAXİ015²٣.-% ", max_size=7),
    st.sampled_from(["NOUN", "PROPN", "ADJ", "NUM", "VERB", "PRON"]),
    st.sampled_from(["Acc", "Ins.Plur", "Sup.Its", "Ine.Plur.Their", "Def.Imp", "Plur.Past", "Def.Pres", "Inf"]),
)
def test_any_lemma_gives_a_form_or_none(lemma, pos, values):
    assert GRAMMAR.inflect(lemma, pos, features(values)) != ""
