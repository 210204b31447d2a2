"""How each kind of change reaches the others."""

from dataclasses import replace

import pytest

from metamorpho_tm import TranslationMemory, exchange
from metamorpho_tm.memory import editing, rejections, term_decisions
from metamorpho_tm.memory.units import Context, NounPhrase, Term, Unit
from metamorpho_tm.text.segment import Segment, Tag
from team_members import meet

PAIRS = [("Open.", "Megnyitás."), ("Close.", "Bezárás.")]


def test_a_memory_that_never_syncs_has_no_log(anna):
    anna.add("Open.", "Megnyitás.")
    anna.edit("Megnyitás.", "Nyitás.")
    assert not anna.store.db.execute("SELECT name FROM sqlite_master WHERE name LIKE 'team%'").fetchall()


def test_only_changes_travel_and_an_idle_sync_writes_nothing(anna, bela):
    anna.bring(PAIRS)
    assert (anna.counts(), bela.counts()) == ((2, 0, 0), (0, 2, 0))
    bela.add("Save.", "Mentés.")
    assert (bela.counts(), anna.counts()) == ((1, 0, 0), (0, 1, 0))
    revision = anna.store.revision()
    assert anna.counts() == (0, 0, 0)
    assert anna.store.revision() == revision


@pytest.mark.parametrize("odd", ["a\0b", "'); DROP TABLE units; --", "%s %(x)s \\u0000 \\", "\x01\ufffe\u2028𝄞\r\n"])
@pytest.mark.parametrize("joined", [False, True])
def test_all_of_a_unit_arrives_as_it_is(anna, bela, odd, joined):
    if joined:
        anna.sync()
    side = Segment(odd, (Tag(1, "empty", 1, odd),))
    unit = Unit(side, side, (Context(odd, odd),), "2020-01-01T00:00:00Z", odd, metadata={"notes": [odd]}, aligned=True)
    exchange.import_units(anna.path, "file", [unit])
    anna.store.add_terms([(odd, Term(odd, odd, forbidden=True))])
    rejections.add_rejection(anna.store, odd, odd, whole=True)
    term_decisions.record(anna.store, None, Term(odd, ""))
    assert (anna.counts(), bela.counts()) == ((4, 0, 0), (0, 4, 0))
    assert list(bela.store.units()) == [replace(unit, id=1)]
    meet(anna, bela)
    anna.delete(odd)
    meet(anna, bela)
    assert bela.targets() == []


def test_what_arrives_is_found_at_once_by_an_open_memory(anna, bela):
    with TranslationMemory.open(bela.path) as memory:
        assert memory.suggest("Open the red file.") == []
        anna.add("Open the big file.", "Nyissa meg a nagy fájlt.")
        meet(anna, bela)
        assert "fuzzy" in [each.kind for each in memory.suggest("Open the red file.")]
        assert memory.enrich() <= 1
        assert memory.info().analysed == 1


def test_terms_change_and_go(anna, bela):
    anna.store.add_terms([("file", Term("file", "akta", general=True))])
    meet(anna, bela)
    revision = bela.store.terms_revision()
    anna.store.add_terms([("file", Term("file", "akta", forbidden=True))])
    meet(anna, bela)
    assert bela.store.terms() == [Term("file", "akta", forbidden=True)]
    assert bela.store.terms_revision() > revision
    editing.delete_terms(bela.store, [1])
    meet(anna, bela)
    assert anna.store.terms() == []


def test_a_correction_outlasts_a_confirmation_elsewhere_and_is_aligned_anew(anna, bela):
    with TranslationMemory.open(bela.path) as memory:
        unit_id = memory.confirm("Open the big file.", "Nyissa meg a nagy fájlt.")
        memory.correct_noun_phrase(unit_id, NounPhrase((5, 17), (11, 23)))
        meet(anna, bela)
        with anna.store.writing():
            anna.store.correct(1, corrected := NounPhrase((9, 17), (13, 23)))
        bela.add("Open the big file.", "Nyissa meg a nagy fájlt.", Context("Before."))
        meet(anna, bela)
        assert memory.noun_phrases(unit_id) == [corrected]
    assert anna.store.unit(1).contexts == (Context(), Context("Before."))


def test_one_file_imported_twice_gives_no_duplicates_and_revives_nothing(anna, bela, member):
    anna.bring(PAIRS)
    bela.bring(PAIRS)
    assert (anna.counts(), bela.counts()) == ((2, 0, 0), (0, 0, 0))
    anna.delete("Bezárás.")
    latecomer = member("latecomer")
    latecomer.bring(PAIRS)
    meet(anna, bela, latecomer)
    assert latecomer.targets() == ["Megnyitás."]
    bela.bring(PAIRS)
    meet(anna, bela)
    assert anna.targets() == ["Bezárás.", "Megnyitás."]


def test_undoing_an_import_spares_what_a_colleague_brought_or_confirmed(anna, bela):
    bela.bring([("Save.", "Mentés.")])
    meet(anna, bela)
    import_id = anna.bring([*PAIRS, ("Save.", "Mentés.")])
    meet(anna, bela)
    bela.add("Open.", "Megnyitás.")
    exchange.undo_import(anna.path, import_id)
    meet(anna, bela)
    assert bela.targets() == ["Megnyitás.", "Mentés."]


def test_what_an_import_replaced_goes_and_comes_back(anna, bela, tmp_path):
    bela.bring(PAIRS)
    meet(anna, bela)
    (file := tmp_path / "new.tsv").write_text("en\thu\nOpen.\tNyitás.\n", "utf-8")
    report = exchange.import_file(anna.path, file, duplicates="replace")
    meet(anna, bela)
    assert bela.targets() == ["Bezárás.", "Nyitás."]
    exchange.undo_import(anna.path, report.import_id)
    meet(anna, bela)
    assert bela.targets() == ["Bezárás.", "Megnyitás."]


def test_a_withdrawal_removes_a_confirmed_unit_but_no_imported_one(anna, bela):
    anna.bring(PAIRS[:1])
    meet(anna, bela)
    unit_ids = [bela.add(*pair) for pair in PAIRS]
    meet(anna, bela)
    with bela.store.writing():
        for unit_id in unit_ids:
            bela.store.withdraw(unit_id, Context())
    meet(anna, bela)
    assert [(unit.target.text, unit.contexts) for unit in anna.store.units()] == [("Megnyitás.", ())]


def test_a_review_lifts_the_mark_of_alignment_everywhere(anna, bela):
    anna.bring(PAIRS, aligned=True)
    meet(anna, bela)
    editing.mark_reviewed(bela.store, [bela.unit("Bezárás.").id])
    meet(anna, bela)
    assert [unit.aligned for unit in anna.store.units()] == [True, False]


def test_what_the_server_holds_is_as_released_clients_expect(anna, cluster, database):
    anna.bring(PAIRS[:1], creator="Anna", contexts=(Context("a", "b"),))
    anna.sync()
    ((fact_id, key, body),) = cluster.sql(database, "SELECT id, key, body FROM metamorpho_facts")
    assert body.decode() == (
        '["units",["Open.","Megnyitás.","",""],{"creator":"Anna","lasting":true,"contexts":[["a","b"]]},[]]'
    )
    assert (fact_id.hex(), key.hex()) == ("6277847978e31b30467693de34914294", "cc344e36f5deadc2b92751a60ab9ec88")
