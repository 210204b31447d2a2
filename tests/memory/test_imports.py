import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from metamorpho_tm import Cancelled, Context, MetaMorphoError, NounPhrase, Segment, Unit, exchange
from metamorpho_tm.memory.editing import edit_unit
from metamorpho_tm.memory.imports import UndoReport, list_imports, undo_import
from metamorpho_tm.memory.store import Store
from tmx_files import save, tmx, tu, tuv


@pytest.fixture
def store(tmp_path):
    with Store.create(tmp_path / "m.mmtm", "en", "hu") as opened:
        yield opened


def bring(store, *units, duplicates="keep-both"):
    """Each unit is "source=target", or a whole `<tu>`."""
    units = (unit if unit.startswith("<tu") else tu(*unit.split("=")) for unit in units)
    return exchange.import_file(store.path, save(store.path.parent, tmx(*units)), duplicates=duplicates)


def held(store):
    return sorted(f"{unit.source}={unit.target}" for unit in store.units())


def confirm(store, source, target):
    with store.writing():
        unit_id, _ = store.add(Unit(Segment(source), Segment(target), (Context(),), confirmed=True))
        store.mark_confirmed(unit_id, "Eva")


def after(context, source, target):
    variant = f'<tuv xml:lang="en"><prop type="x-context-pre">{context}</prop><seg>{source}</seg></tuv>'
    return f"<tu>{variant}{tuv('hu', target)}</tu>"


@pytest.mark.parametrize(
    ("duplicates", "counts", "units"),
    [
        ("keep-both", (3, 1, 0, 0), ["a=1", "a=2", "b=1", "c=1", "c=2"]),
        ("keep-stored", (2, 2, 1, 0), ["a=1", "b=1", "c=1", "c=2"]),
        ("replace", (3, 1, 0, 1), ["a=2", "b=1", "c=1", "c=2"]),
    ],
)
def test_each_choice_accounts_for_every_unit(store, duplicates, counts, units):
    bring(store, "a=1", "b=1")
    report = bring(store, "a=2", "b=1", "c=1", "c=2", "d=", duplicates=duplicates)
    assert (report.imported, report.duplicates, report.passed_over, report.replaced) == counts
    assert (report.read, held(store)) == (5, units)


@pytest.mark.parametrize("duplicates", ["keep-stored", "replace"])
def test_a_source_with_other_tags_is_another_source(store, duplicates):
    bring(store, "a=1")
    bring(store, "a<ph>x</ph>=2", duplicates=duplicates)
    assert held(store) == ["a<1/>=2", "a=1"]


def test_replacing_spares_a_persons_work_and_says_so(store):
    bring(store, "a=1", "b=1", "c=1")
    confirm(store, "a", "1")
    edit_unit(store, 2, Segment("b"), Segment("3"))
    with store.writing():
        store.correct(3, NounPhrase((0, 1), (0, 1)))
    report = bring(store, "a=2", "b=2", "c=2", duplicates="replace")
    assert held(store) == ["a=1", "a=2", "b=2", "b=3", "c=1", "c=2"]
    assert report.notices[0].endswith("Units kept so: 3.")


def test_the_report_names_each_skipped_unit(store):
    report = bring(store, "a=1", "Lone &lt;b&gt;=", tu("Go", "Geh", ("en", "de")))
    assert exchange.report_of(list_imports(store)[0]) == report
    assert [(skip.number, skip.reason, skip.text) for skip in report.skips] == [
        (2, "empty target", "Lone <b>"),
        (3, "no text in hu", "Go | Geh"),
    ]


def test_a_preview_counts_the_whole_file(tmp_path):
    file = save(tmp_path, tmx(tu("Go", "Geh", ("en", "de")), *(tu(f"a{n}", f"b{n}") for n in range(30))))
    preview = exchange.preview_file(file, "en", "hu")
    assert (preview.languages, preview.units, preview.skipped) == ({"en": 31, "de": 1, "hu": 30}, 31, 1)
    assert [unit.source.text for unit in preview.first] == [f"a{n}" for n in range(20)]


def test_undoing_restores_the_units_with_their_history_and_contexts(store):
    bring(store, after("x", "a", "1").replace("<tu>", '<tu creationid="Eva"><note>n</note>'), after("x", "b", "1"))
    before = list(store.units())
    report = bring(store, "a=2", after("y", "b", "1"), "c=1", duplicates="replace")
    assert exchange.report_of(list_imports(store)[0]) == report
    assert undo_import(store, report.import_id) == UndoReport(removed=2, kept=0, restored=1)
    assert list(store.units()) == before
    with pytest.raises(MetaMorphoError, match="undone already"):
        undo_import(store, report.import_id)


def test_undoing_keeps_what_a_person_or_a_later_import_stands_for(store):
    first = bring(store, "a=1", "b=1", after("x", "c", "1"), "d=1")
    confirm(store, "a", "1")
    edit_unit(store, 2, Segment("b"), Segment("2"))
    second = bring(store, after("x", "c", "1"))
    assert undo_import(store, first.import_id) == UndoReport(removed=1, kept=2, restored=0)
    assert held(store) == ["a=1", "b=2", "c=1"]
    assert store.unit(3).contexts == (Context("x", ""),)
    undo_import(store, second.import_id)
    assert held(store) == ["a=1", "b=2"]


def test_what_a_later_import_would_have_replaced_waits_for_its_undoing(store):
    _, second, third = (bring(store, f"a={n}", duplicates="replace") for n in (1, 2, 3))
    undo_import(store, second.import_id)
    assert held(store) == ["a=3"]
    undo_import(store, third.import_id)
    assert held(store) == ["a=1"]


def test_a_cancelled_undoing_changes_nothing(store):
    def cancel(stage, done, total):
        if stage == "Restoring":
            raise Cancelled

    bring(store, "a=1")
    report = bring(store, "a=2", duplicates="replace")
    with pytest.raises(Cancelled):
        undo_import(store, report.import_id, cancel)
    assert (held(store), len(list_imports(store))) == (["a=2"], 2)


files = st.lists(st.sampled_from(["a=1", "a=2", "a=3", "b=1", "b=2"]), min_size=1, max_size=3)
histories = st.lists(st.tuples(files, st.sampled_from(["keep-both", "keep-stored", "replace"])), min_size=1, max_size=5)


@settings(max_examples=40, deadline=None)
@given(histories, st.data())
def test_imports_can_be_undone_in_any_order(history, data):
    with tempfile.TemporaryDirectory() as folder, Store.create(Path(folder, "m.mmtm"), "en", "hu") as store:
        bring(store, "a=1", "b=1")
        standing = {bring(store, *units, duplicates=choice).import_id: units for units, choice in history}
        for import_id in data.draw(st.permutations(list(standing))):
            undo_import(store, import_id)
            del standing[import_id]
            assert set(held(store)) <= {"a=1", "b=1"}.union(*standing.values())
            assert {unit[0] for unit in held(store)} == {"a", "b"}
        assert held(store) == ["a=1", "b=1"]


def test_the_command_takes_the_choice(cli, store, tmp_path):
    bring(store, "a=1")
    arguments = "import", store.path, save(tmp_path, tmx(tu("a", "2"))), "--defer-analysis", "--duplicates"
    assert "1 of the duplicates left out" in cli(*arguments, "keep-stored").stdout
    assert cli(*arguments, "replace", "--json").json[0]["replaced"] == 1
    assert cli(*arguments, "merge").status == 2
