import pytest

from memories import imported
from metamorpho_tm import Segment, Term
from metamorpho_tm.quality.checker import Checker
from metamorpho_tm.quality.consistency import Consistency
from metamorpho_tm.quality.findings import Translation


def found(source, target, languages=("en", "hu"), memory=None, offered=None):
    return Checker(*languages, memory).check(Translation("1", Segment.parse(source), Segment.parse(target), offered))


def checks(*arguments, **options):
    return [finding.check for finding in found(*arguments, **options)]


@pytest.mark.parametrize(
    ("source", "target", "expected"),
    [
        ("Open <1>it</1> in <2>Draw</2>.", "A <2>Draw</2> nyissa meg <1>ezt</1>.", []),
        ("Open <1>it</1>.", "Nyissa meg.", ["tags"]),
        ("Open it.", "Nyissa <3/> meg.", ["tags"]),
        ("Open <1/> it.", "Nyissa <1/> <1/> meg.", ["tags"]),
        ("Open it.", " ", ["empty"]),
        ("<1/>", "<1/>", []),
        ("Open the door", "Open the door", ["untranslated"]),
        ("Wait.", "Wait.", ["untranslated"]),
        ("LibreOffice Calc", "LibreOffice Calc", []),
        ("x = min(a, b) + 1", "x = min(a, b) + 1", []),
        ("Open it.", "Nyissa  meg.", ["spacing"]),
        ("Open  it.", "Nyissa  meg.", []),
        ("Open it.", "Nyissa meg .", ["spacing"]),
        ("Open it. ", " Nyissa meg.", ["spacing", "spacing"]),
        ("Open it, then go.", "Nyissa meg,majd menjen.", ["spacing"]),
        ("Click <1/>.", "Kattintson: <1/>.", []),
        ("Open it.", "Nyissa meg", ["end_punctuation"]),
        ("Open it", "Nyissa meg.", ["end_punctuation"]),
        ("Open it?", "Megnyitja.", ["end_punctuation"]),
        ('Say "yes."', "Mondja: „igen”.", []),
        ("Cables and so on", "Kábelek stb.", []),
        ("Min. (exclusive)", "Legalább (kiz.)", []),
        ("Open...", "Megnyitás…", []),
        ("Close the cover before you switch the printer on again.", "Zárja be.", ["length"]),
        ("OK", "Rendben van", []),
        ("Clean the toaster.", "Tisztítsa meg a [toaster].", ["open_slots"]),
    ],
)
def test_form(source, target, expected):
    assert checks(source, target) == expected


@pytest.mark.parametrize(
    ("language", "source", "target"),
    [
        ("fr", "Is it open?", "Est-il ouvert ?"),
        ("el", "Is it open?", "Είναι ανοιχτό;"),
        ("zh", "Close the cover before you switch the printer on again.", "再次打开打印机前请关闭盖子。"),
        ("th", "Open it.", "เปิด"),
        ("en-GB", "Open the door.", "Open the door."),
        ("xx", "Add 2.5 mm.", "Zork 2.5 mm."),
    ],
)
def test_each_language_keeps_its_own_habits(language, source, target):
    assert found(source, target, ("en", language)) == []


def test_a_pair_must_open_before_it_closes():
    source = Segment.parse("<1>Open</1>")
    target = Segment.join([source.tags[1], "Nyit", source.tags[0]])
    findings = Checker("en", "hu").check(Translation("1", source, target))
    assert [finding.message for finding in findings] == ["The tag </1> stands before <1>."]


@pytest.mark.parametrize(
    ("language", "source", "target"),
    [
        ("hu", "1,250.5 kg", "1\u00a0250,5 kg"),
        ("hu", "1,250.50 kg", "1250,5 kg"),
        ("de", "1,250.5 kg", "1.250,5 kg"),
        ("de-CH", "1,250.5 kg", "1’250.5 kg"),
        ("hi", "1,250,000 kg", "12,50,000 kg"),
        ("ar", "250 kg", "٢٥٠ kg"),
        ("hu", "from 5 to 10", "5–10"),
        ("hu", "-5 °C", "−5 °C"),
        ("hu", "version 2.5", "2.5 verzió"),
        ("hu", "on 12/31/2020", "2020. 12. 31-én"),
        ("de", "on March 5, 2020", "am 05.03.2020"),
        ("de", "at 3 PM", "um 15:00 Uhr"),
        ("hu", "2 trays", "két tálca"),
        ("hu", "the first tray", "az 1. tálca"),
        ("hu", "3D objects", "térbeli objektumok"),
        ("hu", "=SUM(1,200)", "=SZUM(1,200)"),
    ],
)
def test_the_same_number_in_another_notation_is_right(language, source, target):
    assert found(source, target, ("en", language)) == []


@pytest.mark.parametrize(
    ("source", "target", "messages"),
    [
        ("500 sheets", "50 lap", ["Numbers missing from the translation: 500", "Numbers that the source lacks: 50"]),
        ("1,250 sheets", "1,250 lap", ["Hungarian writes 1,250 as 1\u00a0250."]),
        ("2.50 mm gap", "2.50 mm rés", ["Hungarian writes 2.50 as 2,50."]),
        ("1.5 kg", "15 kg", ["Numbers missing from the translation: 1.5", "Numbers that the source lacks: 15"]),
        ("1.5 kg", "5,1 kg", ["Numbers missing from the translation: 1.5", "Numbers that the source lacks: 5,1"]),
        ("at -20 °C", "20 °C-on", ["Numbers missing from the translation: -20", "Numbers that the source lacks: 20"]),
        ("A4 paper", "papír", ["Numbers missing from the translation: 4"]),
        ("9" * 5000 + " m", "9" * 5000 + " méter", []),
    ],
)
def test_another_value_is_wrong(source, target, messages):
    assert [finding.message for finding in found(source, target)] == messages


@pytest.fixture(scope="module")
def memory(tmp_path_factory):
    pairs = [("The lamp is not connected.", "A lámpa nincs csatlakoztatva.")]
    terms = [("cover", "fedél"), ("tray", "tálca"), ("paper tray", "lapadagoló"), ("lamp", "lámpa"), ("slide", "dia")]
    with imported(tmp_path_factory.mktemp("memory"), pairs, terms) as opened:
        opened.add_terms([Term("door", "kapu", general=True), Term("cable", "drót", forbidden=True)])
        opened.add_terms([Term("", "printer", forbidden=True)])
        yield opened


@pytest.mark.parametrize(
    ("source", "target", "expected"),
    [
        ("Close the covers.", "Zárja be a fedeleket.", []),
        ("Close the covers.", "Zárja be a tetőket.", ["terms"]),
        ("Pull out the tray.", "Húzza ki a papírtálcát.", []),
        ("Fill the paper tray.", "Töltse fel a lapadagolót.", []),
        ("Sort the slides.", "Rendezze a diákat.", []),
        ("Close the door.", "Zárja be az ajtót.", []),
        ("Connect the cables.", "Csatlakoztassa a drótokat.", ["forbidden_terms"]),
        ("Cut the wire.", "Vágja el a drótot.", []),
        ("Switch it on.", "Kapcsolja be a printert.", ["forbidden_terms"]),
    ],
)
def test_terms_are_checked_in_any_form(memory, source, target, expected):
    assert checks(source, target, memory=memory) == expected


def test_a_term_may_begin_a_german_compound(tmp_path):
    with imported(tmp_path, [], [("cell", "Zelle")], ("en", "de")) as german:
        assert checks("the cell range", "der Zellbereich", ("en", "de"), german) == []
        assert checks("the cell range", "der Bereich", ("en", "de"), german) == ["terms"]


def test_an_open_part_is_found_until_it_is_changed(memory):
    source = "The toaster is not connected."
    left, mended = str(memory.suggest(source)[0].target), "A pirító nincs csatlakoztatva."
    assert checks(source, left, memory=memory) == checks(source, left, offered=("toaster",)) == ["open_slots"]
    assert checks(source, mended, memory=memory) == checks(source, mended, offered=("toaster",)) == []
    assert checks(source, left, memory=memory, offered=()) == []


def test_the_rarer_translation_is_the_inconsistent_one():
    consistency = Consistency()
    consistency.note(1, "Open", "Megnyitás")
    assert consistency.note(2, "Open", "Nyitás") == {1}
    assert [consistency.finding(segment).key for segment in (1, 2)] == ["Megnyitás", "Nyitás"]
    consistency.note(3, "Open ", "Megnyitás")
    assert [bool(consistency.finding(segment)) for segment in (1, 2, 3)] == [False, True, False]
    consistency.note(2, "Open", "")
    assert [consistency.finding(segment) for segment in (1, 2, 3)] == [None] * 3
