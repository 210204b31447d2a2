"""The base grammar and the built-in machine translation. All sentences are model-written."""

from dataclasses import replace

import pytest

from memories import imported
from metamorpho_tm import Segment, Term
from metamorpho_tm.analysis.tokens import text_of
from metamorpho_tm.composing.bans import Bans
from metamorpho_tm.languages import language_for
from metamorpho_tm.lookup import Lookup
from metamorpho_tm.mt.builtin import PatternTranslator, base_grammar
from metamorpho_tm.patterns import compile_patterns

WORDS = """file=fájl, folder=mappa, window=ablak, size=méret, user=felhasználó, row=sor, three=három, new=új,
    program=program, color=szín, text=szöveg, empty=üres, table=táblázat, paragraph=bekezdés, icon=ikon,
    document=dokumentum, to open=megnyit, to delete=töröl, to save=ment, to close=bezár, to change=módosít,
    to insert=beszúr, to create=létrehoz"""
DICTIONARY = [(*entry.strip().split("="), True) for entry in WORDS.split(",")]


@pytest.fixture(scope="module")
def memory(tmp_path_factory):
    with imported(tmp_path_factory.mktemp("mt"), [], DICTIONARY) as memory:
        yield memory


def translated(memory, text, patterns=""):
    known = memory.knowledge
    known.refresh()
    translator = PatternTranslator(known.corpus, known.derived, known.source, known.target, known.composer)
    patterns = [compile_patterns(patterns, "mine", known.source, known.target)]
    words = translator.translate(Lookup(known, Segment(text)).query, patterns)
    return words and text_of([word.token for word in words])


def test_the_base_grammar_has_no_faulty_line():
    assert not base_grammar(language_for("en"), language_for("hu")).problems


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("Open the file.", "Nyissa meg a fájlt."),
        ("Open a new file.", "Nyisson meg egy új fájlt."),
        ("Do not delete the file.", "Ne törölje a fájlt."),
        ("Close this window.", "Zárja be ezt az ablakot."),
        ("Delete three rows.", "Töröljön három sort."),
        ("Delete the files and the folders.", "Törölje a fájlokat és a mappákat."),
        ("The size of the window", "Az ablak mérete"),
        ("Open the user's folder.", "Nyissa meg a felhasználó mappáját."),
        ("Open the file in the window.", "Nyissa meg a fájlt az ablakban."),
        ("Insert a table after the paragraph.", "Szúrjon be egy táblázatot a bekezdés után."),
        ("The program opens the file.", "A program megnyitja a fájlt."),
        ("The users open a document.", "A felhasználók megnyitnak egy dokumentumot."),
        ("The program does not open the file.", "A program nem nyitja meg a fájlt."),
        ("You can change the color of the text.", "Módosíthatja a szöveg színét."),
        ("The table can be deleted.", "A táblázat törölhető."),
        ("The files cannot be opened.", "A fájlok nem nyithatók meg."),
        ("Delete the file that you want to open.", "Törölje a megnyitni kívánt fájlt."),
        ("Open a window where you can save a file.", "Nyisson meg egy ablakot, ahol menthet egy fájlt."),
        ("Open or create a folder.", "Nyisson meg vagy hozzon létre egy mappát."),
        ("The file is opened by the program.", "A fájlt a program nyitja meg."),
        ("Creating a new document", "Egy új dokumentum létrehozása"),
        ("Click the icon to save the document.", "Kattintson az ikonra a dokumentum mentéséhez."),
        ("If the file is empty, close the window.", "Ha a fájl üres, zárja be az ablakot."),
    ],
)
def test_the_base_grammar(memory, source, target):
    assert translated(memory, source) == target


def test_a_users_pattern_wins_over_the_base_grammar(memory):
    pattern = "[VP] close NP:1 = becsuk NP:1[Case=Acc]"
    assert translated(memory, "Do not close the window.", pattern) == "Ne csukja be az ablakot."


@pytest.mark.parametrize("text", ["Lubricate the camshaft bearings.", "", "12 + 5", "Open the file. " * 30])
def test_nothing_is_offered_where_too_little_is_covered(memory, text):
    assert translated(memory, text) is None


def test_a_forbidden_word_of_the_grammar_is_not_offered(tmp_path):
    with imported(tmp_path, [], DICTIONARY) as memory:
        assert translated(memory, "Click the icon.") == "Kattintson az ikonra."
        memory.add_terms([Term("click", "kattint", forbidden=True)])
        assert translated(memory, "Click the icon.") is None


def test_a_similar_word_takes_a_pattern_with_its_own_translation(tmp_path):
    terms = [("bus", "busz"), ("trolleybus", "trolibusz")]
    with imported(tmp_path, [], terms) as memory:
        pattern = "[VP:1] 'take':VERB:1 a bus:2 = utazik:VERB:1 busz:NOUN:2[Case=Ins]"
        assert translated(memory, "Take a trolleybus.", pattern) == "Utazzon trolibusszal."


def test_a_phrase_that_was_rejected_is_not_offered_again(tmp_path):
    with imported(tmp_path, [("Open the new window.", "Nyissa meg az új ablakot.")], DICTIONARY) as memory:
        known = memory.knowledge
        query = Lookup(known, Segment("Close the new window.")).query
        assert "ablakot" in known.translator.derive(query, [], grammar=True).text
        rejected = replace(
            query, bans=Bans([], [("new window", "új ablak")], known.source, known.target).of(query.tokens)
        )
        assert known.translator.translate(rejected, []) is None


def test_languages_without_a_base_grammar_get_nothing(tmp_path):
    with imported(tmp_path, [], [("window", "Fenster")], ("en", "de")) as memory:
        assert translated(memory, "window") is None
