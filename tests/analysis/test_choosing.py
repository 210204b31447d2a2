"""Choosing an analyser, and what becomes of a memory. Dutch has no folder; its tiny pipeline knows German words."""

import shutil
import sys

import pytest

from memories import imported
from metamorpho_tm import Options, TranslationMemory, knowledge
from metamorpho_tm.analysis.choices import save_analyser
from metamorpho_tm.enrichment import analysing
from metamorpho_tm.errors import Cancelled
from metamorpho_tm.languages import language_for
from metamorpho_tm.languages.chosen import choose_analyser, installed_pipelines, setup_of
from metamorpho_tm.memory.units import NounPhrase
from metamorpho_tm.progress import ignore_progress
from tiny_models import train_spacy

pytestmark = pytest.mark.usefixtures("home")

PAIRS = [
    (f"{source} geht zum {goal}.", f"The {target} goes to the {aim}.")
    for source, target in (("Der Knopf", "button"), ("Das Menü", "menu"))
    for goal, aim in (("Ordner", "folder"), ("Fenster", "window"))
]
QUERY = "Der Knopf führt zum Ordner."


@pytest.fixture(scope="module")
def trained(tmp_path_factory):
    return train_spacy(tmp_path_factory.mktemp("spacy") / "tiny", "nl")


@pytest.fixture
def pipeline(trained, tmp_path):
    return shutil.copytree(trained, tmp_path / "tiny")


@pytest.fixture
def memory(tmp_path):
    with imported(tmp_path, PAIRS, languages=("nl", "en")) as opened:
        yield opened


def choose(pipeline):
    choose_analyser("nl", f"spacy:{pipeline}", ignore_progress)


def analysers(memory):
    return [row[0].split(";")[0] for row in memory.store.db.execute("SELECT analysers FROM analyses ORDER BY unit")]


def nearest(memory):
    return memory.suggest(QUERY, options=Options(only="fuzzy", min_score=0))[0]


def test_a_language_without_a_folder_gets_tags_and_noun_phrases(cli, pipeline, monkeypatch):
    monkeypatch.chdir(pipeline.parent)
    (shown,) = cli("analyser", "nl-BE", "spacy:tiny", "--json").json
    assert (shown["choice"], shown["analyser"]) == (f"spacy:{pipeline}", "spacy nl_tiny 1.0.0")
    rows = [line.split("\t") for line in cli("parse", "nl", stdin=QUERY).stdout.splitlines()[1:-1]]
    assert [row[3] for row in rows] == ["DET", "NOUN", "VERB", "ADP", "NOUN", "PUNCT"]
    assert [row[9][:4] for row in rows] == ["NP=B", "NP=I", "_", "_", "NP=B", "_"]
    assert cli("analyser", "nl", "shipped", "--json").json[0]["analyser"] == "simplemma"


def test_an_installed_package_is_offered_and_loaded(trained, tmp_path, monkeypatch):
    """Laid out as `spacy package` does."""
    package, record = tmp_path / "nl_tiny", tmp_path / "nl_tiny-1.0.0.dist-info"
    shutil.copytree(trained, package / "nl_tiny-1.0.0")
    shutil.copy(trained / "meta.json", package)
    loader = "from spacy.util import load_model_from_init_py as f\ndef load(**options): return f(__file__, **options)"
    (package / "__init__.py").write_text(loader)
    record.mkdir()
    (record / "METADATA").write_text("Name: nl_tiny\nVersion: 1.0.0\n")
    (record / "entry_points.txt").write_text("[spacy_models]\nnl_tiny = nl_tiny\n")
    monkeypatch.syspath_prepend(tmp_path)
    assert "nl_tiny" in set(installed_pipelines("nl")) - set(installed_pipelines("hu"))
    choose("nl_tiny")
    assert language_for("nl").analyser.name == "spacy nl_tiny 1.0.0"
    del sys.modules["nl_tiny"]


@pytest.mark.parametrize(
    ("code", "choice", "message"),
    [
        ("nl", "udpipe", "is no analyser"),
        ("nl", "spacy:", "is no analyser"),
        ("nl", "spacy:nl_absent_sm", "neither an installed package nor a folder"),
        ("nl", "spacy:json", "is no spaCy pipeline"),
        ("nl", "spacy:{}/vocab", "holds no spaCy pipeline"),
        ("hu", "spacy:{}", "is for Dutch, not for Hungarian"),
    ],
)
def test_a_choice_that_cannot_work_is_refused(cli, trained, code, choice, message):
    run = cli("analyser", code, choice.format(trained))
    assert (run.status, setup_of(code).analyser) == (1, "shipped")
    assert message in run.stderr


def test_a_pipeline_without_tags_or_with_damaged_weights_is_refused(cli, pipeline, tmp_path):
    import spacy

    spacy.blank("nl").to_disk(tmp_path / "blank")
    assert "no Universal Dependencies parts" in cli("analyser", "nl", f"spacy:{tmp_path / 'blank'}").stderr
    (pipeline / "morphologizer" / "model").write_bytes(b"half")
    assert "cannot be loaded" in cli("analyser", "nl", f"spacy:{pipeline}").stderr


def test_an_open_memory_follows_while_another_connection_analyses_again(memory, pipeline, monkeypatch):
    monkeypatch.setattr(analysing, "_ROUND_UNITS", (2, 2))
    corrected = NounPhrase((4, 9), (4, 10))
    memory.correct_noun_phrase(1, corrected)
    assert not analysing.is_outdated(memory.knowledge)
    choose(pipeline)
    assert analysing.is_outdated(memory.knowledge)
    assert nearest(memory).distance[2] > 0.5

    def look_up_then_stop(stage, done, total):
        assert nearest(memory).unit.id == 1
        assert memory.info().analysed >= 2
        if stage == "Analysing again" and done:
            raise Cancelled

    with TranslationMemory.open(memory.store.path) as other:
        with pytest.raises(Cancelled):
            other.enrich(progress=look_up_then_stop)
        assert analysers(memory) == ["spacy nl_tiny 1.0.0"] * 2 + ["simplemma"] * 2
        assert (other.enrich(), other.enrich()) == (4, 0)
    assert analysers(memory) == ["spacy nl_tiny 1.0.0"] * 4
    assert nearest(memory).distance[2] == 0
    assert corrected in memory.noun_phrases(1)


def test_the_snapshot_holds_only_the_new_analyses(memory, pipeline, monkeypatch):
    monkeypatch.setattr(knowledge, "LEAST_UNITS", 2)
    memory.prepare()
    choose(pipeline)
    memory.enrich()
    monkeypatch.delattr(knowledge, "CorpusIndex")
    with TranslationMemory.open(memory.store.path) as reopened:
        assert nearest(reopened).distance[2] == 0
        assert reopened.knowledge.corpus.alive.tolist() == [True] * 4


def test_the_work_of_an_older_shipped_analyser_is_done_again(memory, cli):
    with memory.store.writing():
        memory.store.db.execute("UPDATE analyses SET analysers = 'simplemma; metamorpho_en 0.9' WHERE unit > 1")
    assert [cli("enrich", memory.store.path, "--json").json for _ in range(2)] == [[{"analysed": 3}], [{"analysed": 0}]]


def test_a_missing_analyser_costs_neither_the_memory_nor_its_analyses(memory, pipeline, caplog):
    choose(pipeline)
    memory.enrich()
    away = pipeline.rename(pipeline.with_name("away"))
    forget_loaded_analyser(f"spacy:{pipeline}")
    assert nearest(memory).unit.id == 1
    assert "nl is analysed by the shipped analyser" in caplog.text
    memory.confirm(QUERY, "The button leads to the folder.")
    assert memory.enrich() == 0
    assert analysers(memory) == ["spacy nl_tiny 1.0.0"] * 4 + ["simplemma"]
    choose(away.rename(pipeline))
    assert (memory.enrich(), set(analysers(memory))) == (1, {"spacy nl_tiny 1.0.0"})


def test_damaged_preferences_cost_no_analyses(memory, pipeline, home):
    choose(pipeline)
    memory.enrich()
    (home / "preferences.json").write_text("{")
    assert (nearest(memory).unit.id, memory.enrich()) == (1, 0)
    assert "not valid JSON" in memory.knowledge.problems()[0]


def forget_loaded_analyser(choice):
    """As a new start of the program does."""
    save_analyser("nl", "")
    language_for("nl")
    save_analyser("nl", choice)
