"""The mark of aligned units: where it comes from, what it costs, and how it goes."""

import json
from dataclasses import replace

import pytest
from click.testing import CliRunner

from metamorpho_tm import Options, Segment, TranslationMemory, Unit
from metamorpho_tm.cli import main
from metamorpho_tm.exchange import export_tmx, import_file, import_units
from metamorpho_tm.memory import browsing, editing, imports
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import Context
from metamorpho_tm.project.pretranslation import Choice, pretranslate
from metamorpho_tm.project.project import Project
from metamorpho_tm.wordcount.counting import Text, count_words

SOURCE, TARGET = "Close the lid of the old printer before you start.", "Kezdés előtt csukja le a régi nyomtató fedelét."
PLAIN = Unit(Segment(SOURCE), Segment(TARGET), (Context(),))
ALIGNED = replace(PLAIN, aligned=True)


@pytest.fixture
def memory(tmp_path):
    with TranslationMemory.create(tmp_path / "m.mmtm", "en", "hu") as opened:
        yield opened


def bring(memory, *units):
    return import_units(memory.store.path, "test", units).import_id


def marks(memory):
    return [unit.aligned for unit in memory.store.units()]


def test_an_aligned_match_is_never_100_and_follows_the_other_exact_ones(memory):
    bring(memory, Unit(Segment(SOURCE), Segment("Más.")), ALIGNED)
    assert [(s.kind, s.score, s.aligned) for s in memory.suggest(SOURCE, Context())] == [
        ("exact", 100, False),
        ("exact", 95, True),
    ]
    printed = CliRunner().invoke(main, ["suggest", str(memory.store.path), SOURCE, "--json"]).stdout
    assert [(s["score"], s["aligned"]) for s in json.loads(printed)["suggestions"]] == [(100, False), (95, True)]


def test_the_penalty_reorders_fuzzy_matches_and_counts_against_the_threshold(memory):
    bring(memory, ALIGNED, Unit(Segment(SOURCE.lower()), Segment("Más.")))
    query = SOURCE[:-1] + "!"
    (best,) = memory.suggest(query, options=Options(only="fuzzy", limit=1))
    assert best.target.text == "Más."
    assert [s.aligned for s in memory.suggest(query, options=Options(only="fuzzy"))] == [False, True]
    assert [s.aligned for s in memory.suggest(query, options=Options(only="fuzzy", min_score=96))] == [False]


def test_another_number_does_not_escape_the_penalty(memory):
    bring(memory, Unit(Segment("Print 12 pages."), Segment("Nyomtasson 12 oldalt."), aligned=True))
    first = memory.suggest("Print 15 pages.")[0]
    assert (first.kind, first.target.text, first.score) == ("composite", "Nyomtasson 15 oldalt.", 94)


def test_the_word_count_and_pretranslation_take_the_penalty(memory, tmp_path):
    bring(memory, ALIGNED)
    text = Text("a", [(Segment(SOURCE), Context()), (Segment(SOURCE[:-1]), Context())])
    bands = count_words(memory, [text], composites=False).documents[0].bands
    assert [band for band, tally in bands.items() if tally.segments] == ["95-99", "85-94"]
    (tmp_path / "a.txt").write_text(SOURCE, "utf-8")
    with Project.create(tmp_path / "p.mmproject", "en", "hu", memory.store.path) as project:
        project.add_document(tmp_path / "a.txt")
        assert pretranslate(project, memory, Choice(least_score=100)).drafts == []
        assert [draft.change.score for draft in pretranslate(project, memory, Choice()).drafts] == [95]


@pytest.mark.parametrize(
    "review",
    [
        lambda memory: memory.confirm(SOURCE, TARGET),
        lambda memory: editing.mark_reviewed(memory.store, [1, 99]),
        lambda memory: editing.edit_unit(memory.store, 1, PLAIN.source, Segment("Javítva.")),
        lambda memory: editing.edit_unit(memory.store, 1, PLAIN.source, PLAIN.target),
        lambda memory: bring(memory, PLAIN),
    ],
)
def test_a_review_lifts_the_penalty_for_good(memory, review):
    bring(memory, ALIGNED)
    assert browsing.find(memory.store, "units", browsing.Search(only="aligned")).total == 1
    review(memory)
    (unit,) = memory.store.units()
    bring(memory, replace(ALIGNED, target=unit.target))
    assert [match.score for match in memory.suggest(SOURCE, Context(), options=Options(only="exact"))] == [101]
    assert browsing.find(memory.store, "units", browsing.Search(only="aligned")).total == 0


@pytest.mark.parametrize("units", [(ALIGNED, PLAIN), (PLAIN, ALIGNED)])
@pytest.mark.parametrize("undone", [0, 1])
def test_undoing_an_import_leaves_the_mark_of_the_other(memory, units, undone):
    ids = [bring(memory, unit) for unit in units]
    assert marks(memory) == [False]
    imports.undo_import(memory.store, ids[undone])
    assert marks(memory) == [units[1 - undone].aligned]


@pytest.mark.parametrize("units", [(ALIGNED, PLAIN), (PLAIN, ALIGNED), (ALIGNED, PLAIN, ALIGNED)])
def test_one_approval_of_a_repeated_pair_is_enough(memory, units):
    bring(memory, *units)
    assert marks(memory) == [False]


@pytest.mark.parametrize(
    ("attributes", "of_unit", "of_target", "aligned"),
    [
        ("", '<prop type="x-aligned">yes</prop>', "", True),
        ('creationid="ALIGN!"', "", "", True),
        ('creationid="ALIGN!" changeid="anna"', "", "", False),
        ("", '<prop type="x-Origin">Alignment</prop>', "", True),
        ("", '<prop type="x-Origin">TM</prop>', "", False),
        ("", '<prop type="aligned">yes</prop>', "", True),
        ("", '<prop type="aligned">no</prop>', "", False),
        ("", "", '<prop type="aligned">true</prop>', True),
    ],
)
def test_the_mark_and_its_review_survive_tmx(memory, tmp_path, attributes, of_unit, of_target, aligned):
    def after_a_trip(name):
        export_tmx(memory.store.path, tmp_path / f"{name}.tmx")
        import_file(tmp_path / name, tmp_path / f"{name}.tmx")
        with Store.open(tmp_path / name) as store:
            return [unit.aligned for unit in store.units()]

    (tmp_path / "in.tmx").write_text(
        f'<tmx version="1.4"><header srclang="en"/><body><tu {attributes}>{of_unit}<tuv xml:lang="en"><seg>Lid</seg>'
        f'</tuv><tuv xml:lang="hu">{of_target}<seg>Tető</seg></tuv></tu></body></tmx>',
        "utf-8",
    )
    import_file(memory.store.path, tmp_path / "in.tmx")
    assert marks(memory) == after_a_trip("before") == [aligned]
    editing.mark_reviewed(memory.store, [1])
    assert after_a_trip("after") == [False]
