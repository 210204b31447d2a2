from dataclasses import replace

import pytest

from memories import imported
from metamorpho_tm import MetaMorphoError
from metamorpho_tm.concordance import pages, search
from metamorpho_tm.concordance.pages import Request, find_page, summarise
from metamorpho_tm.concordance.query import literal
from metamorpho_tm.concordance.search import Search

PAIRS = [
    ("Close the window.", "Zárja be az ablakot."),
    ("Two <1>windows</1> were opened.", "Két <1>ablak</1> nyílt meg."),
    ("Type in the window.", "Írjon az ablakban."),
    ("The dialog boxes are closed.", "A párbeszédablakokat bezárták."),
    ("In the dialog, boxes are grey.", "A lovak a 5. tükörben vannak."),
    ("Click the big red button.", "Kattintson a nagy piros gombra."),
    ("Mice don't read e-mails.", "Az egerek nem olvasnak PDF-et."),
]


@pytest.fixture(scope="module", params=[True, False], ids=["analysed", "waiting"])
def memory(request, tmp_path_factory):
    with imported(tmp_path_factory.mktemp("memory"), PAIRS, analysed=request.param) as opened:
        yield opened


def marks(memory, text, side="source"):
    return [
        getattr(found, side).text[start:end]
        for found in Search(memory.knowledge, text, side)
        for start, end in found.marks
    ]


def all_hits(memories, request, size):
    hits = []
    while request:
        page = find_page(memories, request, size)
        assert len(page.hits) <= size
        hits, request = hits + page.hits, page.rest
    return [(name, hit.unit) for name, hit in hits]


@pytest.mark.parametrize(
    ("text", "side", "expected"),
    [
        ("window", "source", ["window", "windows", "window"]),
        ("WINDOWS", "source", ["window", "windows", "window"]),
        ("=windows", "source", ["windows"]),
        ("wind", "source", []),
        ("mouse", "source", ["Mice"]),
        ("dialog box", "source", ["dialog boxes"]),
        ("dialog, box", "source", ["dialog", "boxes", "dialog boxes"]),
        ("window was opening?", "source", ["windows were opened"]),
        ("click * button", "source", ["Click", "button"]),
        ("gr?y", "source", ["grey"]),
        ("b*n", "source", ["button"]),
        ("don't read e-mail", "source", ["don't read e-mails"]),
        ("[window] (", "source", ["window", "windows", "window"]),
        ("ablak", "target", ["ablakban", "ablak", "ablakot"]),
        ("ablakokból", "target", ["ablakban", "ablak", "ablakot"]),
        ("*ablak", "target", ["párbeszédablakokat", "ablakban", "ablak", "ablakot"]),
        ("ló", "target", ["lovak"]),
        ("ege\u0301r", "target", ["egerek"]),
        ("5. tükör", "target", ["5. tükörben"]),
        ("pdf", "target", ["PDF-et"]),
        ("bezár", "target", ["bezárták", "Zárja be"]),
        ("zárja be", "target", ["bezárták", "Zárja be"]),
    ],
)
def test_words_are_found_in_any_form(memory, text, side, expected):
    assert marks(memory, text, side) == expected


@pytest.mark.parametrize("text", ["", " ", "*", "?*", '""', "…"])
def test_a_query_needs_a_word(memory, text):
    with pytest.raises(MetaMorphoError, match="no word to search for"):
        Search(memory.knowledge, text)


def test_selected_text_has_no_wildcards():
    assert literal("2*3 =\nwhat?") == "2 3 what"


def test_translations_are_marked_and_grouped_and_nothing_is_stored(memory):
    before, memories, request = memory.info(), {"": memory.knowledge}, Request("ablak", "target")
    page = find_page(memories, request)
    marked = [hit.source.text[slice(*hit.source_marks[0])] for _, hit in page.hits]
    assert marked == ["window", "windows", "window"]
    assert [hit.insertion for _, hit in page.hits] == ["ablakban", "ablak", "ablakot"]
    summary = summarise(memories, request, page.hits)
    assert [(group.translation, len(group.units)) for group in summary.groups] == [("window", 3)]
    assert (summary.total, summary.is_exact, memory.info()) == (3, True, before)
    assert all_hits(memories, replace(request, only=frozenset({("", 1), ("", 3)})), 1) == [("", 3), ("", 1)]


@pytest.mark.parametrize("size", [1, 2, 3, 20])
def test_pages_give_each_hit_once_however_little_each_call_may_do(memory, monkeypatch, size):
    monkeypatch.setattr(search, "_BATCH", 1)
    monkeypatch.setattr(pages, "_PATIENCE_S", 0)
    memories = {"a": memory.knowledge, "b": memory.knowledge}
    assert all_hits(memories, Request("the window"), size) == [("a", 3), ("a", 1), ("b", 3), ("b", 1)]
    assert all_hits(memories, Request("window close"), size) == [("a", 1), ("b", 1)]
    assert all_hits(memories, Request('"window close"'), size) == []


def test_it_follows_confirmations_and_their_withdrawal(tmp_path):
    with imported(tmp_path, PAIRS[:1], analysed=False) as memory:
        assert marks(memory, "door") == []
        unit = memory.confirm("Two doors", "Két kapu")
        assert marks(memory, "kapuk", "target") == ["kapu"]
        memory.confirm("Two doors", "Két ajtó", replaces=unit)
        assert (marks(memory, "kapu", "target"), marks(memory, "door")) == ([], ["doors"])


def test_languages_without_a_model(tmp_path):
    pairs = [("De huizen gingen onder.", "家が沈んだ。"), ("De huisdeur", "玄関の家具")]
    with imported(tmp_path, pairs, languages=("nl", "ja"), analysed=False) as memory:
        assert marks(memory, "huis gaan") == ["huizen gingen"]
        assert marks(memory, "家具", "target") == ["家具"]


def test_the_command(memory, cli):
    path = memory.store.path
    found = cli("concordance", path, "ablak", "--in-target", "--json").json
    assert [(each["source"], each["target"]) for each in found] == PAIRS[2::-1]
    assert cli("concordance", path, "window", "--limit", 1).stdout == "Type in the window.\n  Írjon az ablakban.\n"
    assert cli("concordance", path, "window", "--translations", "--json").json == [{"translation": "ablak", "units": 3}]
    assert "No unit has this phrase" in cli("concordance", path, "window close").stderr
    assert cli("concordance", path, "door", "--json").json == []
    assert cli("concordance", path, "*").status == cli("concordance", path.with_name("gone"), "door").status == 1


def test_an_edited_unit_keeps_its_place_among_the_hits(tmp_path):
    with imported(tmp_path, PAIRS[:3], analysed=False) as memory:
        assert marks(memory, "window") == ["window", "windows", "window"]
        with memory.store.writing():
            memory.store.db.execute("UPDATE units SET source = 'WINDOWS', source_tags = '' WHERE id = 2")
        assert marks(memory, "window") == ["window", "WINDOWS", "window"]
