import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from memories import first, imported
from metamorpho_tm import Options, Segment

TERMS = [
    ("door", "ajtó"),
    ("table", "asztal"),
    ("chair", "szék"),
    ("key", "kulcs"),
    ("hammer", "kalapács"),
    ("box", "doboz"),
    ("apple", "alma"),
    ("weight", "súly"),
    ("height", "magasság"),
    ("power cord", "tápkábel"),
]
HOME = [
    ("Put the key on the chair.", "Tegye a kulcsot a székre."),
    ("Open the door with the key.", "Nyissa ki az ajtót a kulccsal."),
    ("The box disappears.", "A doboz eltűnik."),
    ("The weight of the box is unknown.", "A doboz súlya ismeretlen."),
    ("Send the box to Anna.", "Küldje el a dobozt Annának."),
    ("The chair costs 20 euros.", "A szék 20 euróba kerül."),
]


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    with imported(tmp_path_factory.mktemp("home"), HOME, TERMS) as memory:
        yield memory


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("Put the apple on the table.", "Tegye az almát az asztalra."),
        ("Put the keys on the chairs.", "Tegye a kulcsokat a székekre."),
        ("Put the power cord on the box.", "Tegye a tápkábelt a dobozra."),
        ("Open 3 boxes with the key.", "Nyisson ki 3 dobozt a kulccsal."),
        ("Open the box with the hammer.", "Nyissa ki a dobozt a kalapáccsal."),
        ("The apples disappear.", "Az almák eltűnnek."),
        ("The height of the table is unknown.", "Az asztal magassága ismeretlen."),
        ("Send the key to Peter.", "Küldje el a kulcsot Peternek."),
        ("The table costs 35 euros.", "Az asztal 35 euróba kerül."),
    ],
)
def test_slots_are_filled_and_inflected(home, source, target):
    found = first(home, source)
    assert (found.kind, found.target.text, found.warnings) == ("composite", target, ())


def test_into_english(tmp_path):
    pairs = [("Vegyen egy széket.", "Buy a chair."), ("A doboz üres.", "The box is empty.")]
    with imported(tmp_path, pairs, [term[::-1] for term in TERMS], ("hu", "en")) as memory:
        assert first(memory, "Vegyen egy almát.").target.text == "Buy an apple."
        assert first(memory, "A dobozok üresek.").target.text == "The boxes are empty."


def test_each_part_says_where_it_came_from(home):
    parts = first(home, "Put the apple on the chair.").parts
    assert [(part.segment.text, part.origin, part.unit) for part in parts] == [
        ("Tegye ", "skeleton", 1),
        ("az almát", "term", None),
        (" a székre.", "skeleton", 1),
    ]


def test_an_unknown_word_stays_open_and_lowers_the_score(home):
    known, unknown = (
        first(home, f"Put the {word} on the chair.", only="composite") for word in ("apple", "screwdriver")
    )
    assert [part.segment.text for part in unknown.parts if part.origin == "open"] == ["screwdriver"]
    assert unknown.score < known.score


def test_an_unknown_function_word_is_not_dropped_silently(home):
    found = first(home, "Put the key under the chair.", only="composite")
    assert "under" in " ".join([*found.warnings, *(part.segment.text for part in found.parts if part.origin == "open")])


def test_a_match_with_nothing_but_open_words_added_follows_the_match(home):
    assert first(home, "Open the door with the key immediately.").kind == "fuzzy"


def test_a_noun_that_seems_to_have_an_ending_keeps_its_stem(tmp_path):
    pairs = [
        ("Click the button.", "Kattintson a gombra."),
        ("The icon appears on the screen.", "Az ikon megjelenik a képernyőn."),
    ]
    with imported(tmp_path, pairs, [("button", "gomb"), ("screen", "képernyő")]) as memory:
        assert first(memory, "Click the icon.").target.text == "Kattintson az ikonra."


def test_a_term_keeps_its_own_punctuation(tmp_path):
    with imported(tmp_path, HOME, [*TERMS, ("approx.", "kb.")]) as memory:
        assert " kb. 20 " in first(memory, "The chair costs approx. 20 euros.", only="composite").target.text


def test_a_new_negation_never_passes_silently(home):
    for found in home.suggest("Do not open the door with the key.", options=Options(min_score=0, limit=2)):
        assert "negation" in " ".join(found.warnings)


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("The <1>height</1> of the <2>table</2> is unknown.", "Az <2>asztal</2> <1>magassága</1> ismeretlen."),
        ("<1/>Put <2>the apple</2> on the chair.<3/>", "<1/>Tegye <2>az almát</2> a székre.<3/>"),
        ("Put the <1><2>key</2></1> on the chair.", "Tegye a <1><2>kulcsot</2></1> a székre."),
    ],
)
def test_tags_land_on_the_words_that_they_mark(home, source, target):
    assert str(first(home, source).target) == target


def test_clauses_of_different_units_are_joined(tmp_path):
    pairs = [
        ("If the lamp is red, replace the battery.", "Ha a lámpa piros, cserélje ki az elemet."),
        ("If the door is open, stop the machine.", "Ha az ajtó nyitva van, állítsa le a gépet."),
    ]
    terms = [("lamp", "lámpa"), ("battery", "elem"), ("door", "ajtó"), ("machine", "gép")]
    with imported(tmp_path, pairs, terms) as memory:
        found = first(memory, "If the lamp is red, stop the machine.")
        assert found.target.text == "Ha a lámpa piros, állítsa le a gépet."
        assert {part.unit for part in found.parts} >= {1, 2}


def test_a_pair_without_any_grammar(tmp_path):
    pairs = [
        ("Stäng av skrivaren.", "Sluk printeren."),
        ("Starta om skrivaren.", "Genstart printeren."),
        ("Starta om datorn.", "Genstart computeren."),
        ("Datorn är långsam.", "Computeren er langsom."),
    ]
    with imported(tmp_path, pairs, languages=("sv", "da")) as memory:
        assert first(memory, "Stäng av datorn.").target.text == "Sluk computeren."


def test_a_long_segment_is_drafted_in_pieces(home):
    source, target = (" ".join([pair[side] for pair in HOME[:2]] * 5) for side in (0, 1))
    assert first(home, source, only="composite").target.text == target


PIECES = [
    "Put",
    "the",
    "key",
    "box",
    "on",
    "chair",
    "20",
    ".",
    ",",
    "'",
    "  ",
    "\n",
    "é",
    "中",
    "🙂",
    "<1>",
    "</1>",
    "<2>",
    "</2>",
    "<3/>",
    "&amp;",
]


@settings(deadline=None, max_examples=150)
@example(["<1>", "</1>", "Put", "<1>", "</1>"], "")
@given(st.lists(st.sampled_from(PIECES), max_size=14), st.sampled_from(["", " ", " "]))
def test_any_segment_keeps_all_its_tags_in_pairs(home, pieces, glue):
    segment = Segment.parse(glue.join(pieces))
    for found in home.suggest(segment, options=Options(only="composite")):
        assert sorted(map(str, Segment.parse(str(found.target)).tags)) == sorted(map(str, segment.tags))
        assert 0 <= found.score <= 99
