import pytest

from memories import imported
from metamorpho_tm import Context, MetaMorphoError, NounPhrase, Options, Segment, Term, exchange
from metamorpho_tm.memory import browsing
from metamorpho_tm.memory.browsing import Search, find, find_terms, found_units
from metamorpho_tm.memory.editing import delete_terms, delete_units, edit_unit
from metamorpho_tm.memory.imports import undo_import
from metamorpho_tm.memory.store import Store

PAIRS = [
    ("Click the button.", "Kattintson a gombra."),
    ("Open the window.", "Nyissa meg az ablakot."),
    ("Delete the table.", "Törölje a táblázatot."),
]


def texts(page):
    return [(str(entry.source), str(entry.target)) for entry in page.entries]


@pytest.mark.parametrize(
    ("search", "ids"),
    [
        (Search("ÁRVÍZTŰRŐ"), [1]),
        (Search("flood", "target"), []),
        (Search("[a]*?"), [2]),
        (Search("%"), [2]),
        (Search("*"), [2]),
        (Search("]"), [2]),
        (Search("'; --"), []),
        (Search(only="several"), [1, 3]),
        (Search(only="confirmed"), [3]),
        (Search(only="imported"), [1, 2]),
        (Search(only="waiting"), [1, 2]),
        (Search("flood", only=1), [1]),
    ],
)
def test_a_search_takes_signs_as_typed_and_ignores_case(tmp_path, search, ids):
    with imported(tmp_path, [("Flood", "árvíztűrő"), ("5% [A]*?", "x")], analysed=False) as memory:
        memory.confirm("Flood", "Ár")
        assert [unit.id for unit in found_units(memory.store, "units", search)[1]] == ids


def test_pages_cover_everything_and_end_at_the_last(tmp_path, monkeypatch):
    monkeypatch.setattr(browsing, "PAGE_SIZE", 2)
    with imported(tmp_path, PAIRS) as memory:
        for listing in ("units", "skeletons", "noun_phrases"):
            first, last = (find(memory.store, listing, Search(), start) for start in (0, 40))
            assert [entry.unit.id for entry in (*first.entries, *last.entries)] == [3, 2, 1]
            assert (first.total, first.is_last, last.start, last.is_last) == (3, False, 2, True)
        assert find(memory.store, "noun_phrases", Search("the")).total is None


def test_skeletons_and_noun_phrases_are_searched_by_their_own_text(tmp_path):
    with imported(tmp_path, PAIRS) as memory:
        assert texts(find(memory.store, "skeletons", Search("click [1]"))) == [("Click [1].", "Kattintson [1].")]
        assert texts(find(memory.store, "skeletons", Search("button"))) == []
        page = find(memory.store, "noun_phrases", Search("GOMB"))
        assert texts(page) == [("the button", "a gombra")]
        assert list(page.entries[0].pairs) == memory.noun_phrases(1)
        assert found_units(memory.store, "noun_phrases", Search("click"))[0] == 0


@pytest.mark.parametrize("analysed", [True, False])
@pytest.mark.parametrize("change", ["edit", "delete", "undo"])
def test_an_open_memory_never_offers_the_old_text_again(tmp_path, analysed, change):
    def offered():
        queries = ("Click the button.", "Click the button twice.", "Open the button.", "Click the window.", "button")
        return " ".join(s.target.text for query in queries for s in memory.suggest(query, options=Options(min_score=0)))

    with imported(tmp_path, PAIRS, analysed=analysed) as memory, Store.open(memory.store.path) as other:
        assert "gomb" in offered()
        if change == "edit":
            edit_unit(other, 1, Segment("Click the button."), Segment("Kattintson a billentyűre."))
        elif change == "delete":
            delete_units(other, [1])
        else:
            undo_import(other, 1)
        assert "gomb" not in offered()
        memory.enrich()
        assert "gomb" not in offered()
        assert ("billentyűre" in offered()) == (change == "edit")


def test_an_edit_keeps_contexts_and_corrections_and_outlasts_a_withdrawal(tmp_path):
    with imported(tmp_path, []) as memory:
        unit_id = memory.confirm(*PAIRS[0], Context("x"), author="Eva")
        memory.correct_noun_phrase(unit_id, NounPhrase((10, 16), (13, 19)))
        new_id = edit_unit(memory.store, unit_id, Segment(PAIRS[0][0]), Segment("Most kattintson a gombra."), "Pál")
        unit = memory.unit(new_id)
        assert (unit.contexts, unit.creator, unit.changer) == ((Context("x"),), "Eva", "Pál")
        assert memory.noun_phrases(new_id) == [NounPhrase((10, 16), (18, 24))]
        memory.confirm(PAIRS[0][0], "Más.", Context("x"), replaces=new_id)
        assert memory.unit(new_id)


def test_a_bad_edit_is_refused_and_one_into_a_twin_merges(tmp_path):
    with imported(tmp_path, [("a", "1"), ("a", "2")], analysed=False) as memory:
        with pytest.raises(MetaMorphoError, match="translation is empty"):
            edit_unit(memory.store, 1, Segment("a"), Segment(" "))
        assert edit_unit(memory.store, 1, Segment("a"), Segment("2")) == 2
        with pytest.raises(MetaMorphoError, match="in the meantime"):
            edit_unit(memory.store, 1, Segment("a"), Segment("3"))
        assert memory.info().units == 1


def test_a_selection_is_exported_without_what_has_gone(tmp_path):
    with imported(tmp_path, PAIRS, analysed=False) as memory:
        assert exchange.export_tmx(memory.store.path, tmp_path / "out.tmx", only=[3, 1, 1, 9]) == 2
    written = exchange.preview_file(tmp_path / "out.tmx", "en", "hu").first
    assert [unit.source.text for unit in written] == [PAIRS[0][0], PAIRS[2][0]]


def test_forbidden_terms_are_listed_apart_and_every_change_is_noticed(tmp_path):
    banned = [Term("tray", "fiók", forbidden=True), Term("", "klikkel", forbidden=True)]
    with imported(tmp_path, [], [("tray", "tálca"), ("tray", "fiók")]) as memory:
        store, revisions = memory.store, [memory.store.terms_revision()]
        assert memory.add_terms(banned) == 2
        assert memory.add_terms([Term("tray", "fiók")]) == 0
        assert (store.terms_under("tray"), store.forbidden_terms()) == ([Term("tray", "tálca")], banned)
        revisions.append(store.terms_revision())
        found = find_terms(store, Search("KLIKK", only="forbidden")).entries
        assert delete_terms(store, [entry.id for entry in found]) == 1
        assert revisions[0] < revisions[1] < store.terms_revision()
