import pickle
import shutil

import pytest

from metamorpho_tm import TranslationMemory, knowledge, snapshots
from metamorpho_tm.memory import corpus
from metamorpho_tm.memory.editing import delete_units

PAIRS = {"Close the cover.": "Zárja be a fedelet.", "the door": "az ajtó", "the window": "az ablak"}


@pytest.fixture
def path(tmp_path, monkeypatch):
    monkeypatch.setenv("METAMORPHO_TM_HOME", str(tmp_path))
    monkeypatch.setattr(knowledge, "LEAST_UNITS", 2)
    # The name of a snapshot would follow these few units.
    monkeypatch.setattr(knowledge, "snapshot_path", lambda store: tmp_path / "cache" / "a.learned")
    with TranslationMemory.create(tmp_path / "a.mmtm", "en", "hu") as memory:
        for pair in PAIRS.items():
            memory.confirm(*pair)
        memory.prepare()
    return tmp_path / "a.mmtm"


def first(path, text="Close the door."):
    with TranslationMemory.open(path) as memory:
        return memory.suggest(text)[0].target.text


def test_nothing_is_learned_again_at_the_start(path, monkeypatch):
    for name in ("Usage", "CorpusIndex", "Lexicon"):
        monkeypatch.delattr(knowledge, name)
    with TranslationMemory.open(path) as memory:
        memory.confirm("the tray", "a tálca")
        assert memory.suggest("Close the tray.")[0].target.text == "Zárja be a tálcát."
        delete_units(memory.store, [2])
    assert first(path, "Close the tray.") == "Zárja be a tálcát."
    assert "ajtó" not in first(path)


def test_the_snapshot_of_a_copy_that_went_another_way_is_not_used(path, tmp_path):
    other = shutil.copy(path, tmp_path / "b.mmtm")
    for file, target in ((other, "a fiók"), (path, "a tálca")):
        with TranslationMemory.open(file) as memory:
            memory.confirm("the tray", target)
            memory.confirm("the lid", "a fedő")
            memory.prepare()
    assert first(other, "Close the tray.") == "Zárja be a fiókot."


@pytest.mark.parametrize("harm", [lambda data: data[:-9], lambda data: data[:99] + b"?" + data[100:], lambda data: b""])
def test_a_damaged_snapshot_is_not_used(path, harm):
    file = path.parent / "cache" / "a.learned"
    file.write_bytes(harm(file.read_bytes()))
    assert first(path) == "Zárja be az ajtót."


def test_a_snapshot_can_name_no_function():
    with pytest.raises(pickle.UnpicklingError):
        snapshots._Unpickler([memoryview(pickle.dumps(print))], []).load()


def test_units_beyond_the_corpus_are_still_matched(path, monkeypatch):
    monkeypatch.setattr(corpus, "MOST_UNITS", 2)
    with TranslationMemory.open(path) as memory:
        for number in range(6):
            memory.confirm(f"item {number}", f"{number}. tétel")
        assert len(memory.knowledge.corpus.alive) <= 3
        assert "Zárja be a fedelet." in [each.target.text for each in memory.suggest("Close the covers.")]
        assert len(memory.noun_phrases(1)) == 1
