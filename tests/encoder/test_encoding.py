"""Enrichment with a stand-in for the model, which needs no PyTorch."""

import subprocess
import sys
import zlib

import numpy as np
import pytest

from memories import imported
from metamorpho_tm import Term, TranslationMemory, enrichment
from metamorpho_tm.encoder import Pieces
from metamorpho_tm.encoder.vectors import unit_length
from metamorpho_tm.enrichment import encoding
from metamorpho_tm.errors import Cancelled
from metamorpho_tm.memory.units import NounPhrase
from metamorpho_tm.patterns.similarity import Similarity
from metamorpho_tm.patterns.stored_words import LinkedWords
from metamorpho_tm.progress import ignore_progress
from metamorpho_tm.upkeep import verifying

PAIRS = [
    ("The dog and the cat.", "A macska és a kutya."),
    ("Take the bus.", "Menjen busszal."),
    ("Call the taxi.", "Hívja a taxit."),
    ("Long " * 300, "Hosszú"),
]
SAME = {"kutya": "dog", "macska": "cat", "és": "and", "a": "the", "taxi": "bus", "tram": "bus"}


class Glossary:
    """Gives the words of `SAME` one vector, and every other word its own."""

    def __init__(self, name="glossary", meanwhile=lambda: None):
        self.name, self._meanwhile = name, meanwhile

    def pieces(self, sentences, count=None):
        self._meanwhile()
        return [Pieces(self.meanings(words), np.arange(len(words))) for words in sentences]

    def meanings(self, texts, count=None):
        seeds = (zlib.crc32(SAME.get(text.lower(), text.lower()).encode()) for text in texts)
        return unit_length(np.array([np.random.default_rng(seed).normal(size=256) for seed in seeds], np.float32))


@pytest.fixture
def memory(tmp_path):
    with imported(tmp_path, PAIRS) as opened:
        yield opened


def encode(memory, encoder=None, progress=ignore_progress):
    return enrichment.encode(memory.knowledge, encoder or Glossary(), progress)


def phrases(memory):
    source, target = PAIRS[0]
    return {source[slice(*pair.source)]: target[slice(*pair.target)] for pair in memory.noun_phrases(1)}


def test_an_aligned_memory_is_aligned_again_once_for_each_encoder(memory):
    assert phrases(memory).get("the cat") != "A macska"
    assert encode(memory) == len(PAIRS)
    assert phrases(memory) == {"The dog": "a kutya", "the cat": "A macska"}
    assert not enrichment.waits_for_encoder(memory.knowledge, "glossary")
    memory.confirm("Feed the dog.", "Etesse meg a kutyát.")
    assert encode(memory) == 1
    assert encode(memory, Glossary("another")) == len(PAIRS) + 1
    assert not verifying.verify(memory.store.path, ignore_progress).faults


def test_a_stopped_run_leaves_every_unit_aligned_and_resumes(memory, monkeypatch):
    def stop(stage, done, total):
        if done:
            raise Cancelled

    monkeypatch.setattr(encoding, "BATCH_UNITS", 3)
    with pytest.raises(Cancelled):
        encode(memory, progress=stop)
    assert memory.info().analysed == len(PAIRS)
    assert encode(memory) == len(PAIRS) - 3


def test_a_correction_stays_even_if_it_is_made_while_the_encoder_runs(memory):
    def correct():
        with TranslationMemory.open(memory.store.path) as other:
            other.correct_noun_phrase(1, NounPhrase((0, 7), (0, 8)))

    assert encode(memory, Glossary(meanwhile=correct)) == len(PAIRS) - 1
    assert phrases(memory)["The dog"] == "A macska"
    assert encode(memory) == 1
    assert phrases(memory)["The dog"] == "A macska"


def test_patterns_take_the_distance_of_words_from_the_stored_vectors(memory):
    knowledge = memory.knowledge
    similarity = Similarity(LinkedWords(knowledge.corpus, knowledge.target), memory.store, knowledge.source)
    memory.add_terms([Term("tram", "villamos")])
    assert not similarity.near("tram", {"bus", "dog"}, 0.5)
    encode(memory)
    assert set(similarity.near("tram", {"bus", "dog"}, 0.5)) == {"bus"}
    assert set(similarity.near("taxi", {"bus", "dog", "unknown"}, 0.5)) == {"bus"}
    verifying.discard_derived(memory.store.path, ignore_progress)
    assert not similarity.near("tram", {"bus", "dog"}, 0.5)


def test_looking_up_and_confirming_never_import_pytorch(memory, tmp_path, monkeypatch):
    encode(memory)
    monkeypatch.setenv("METAMORPHO_TM_HOME", str(tmp_path / "home"))
    script = """
import sys
from metamorpho_tm import TranslationMemory
from metamorpho_tm.cli import main
from metamorpho_tm.preferences import set_preference
set_preference("encoder", "owner/model")
main(["suggest", sys.argv[1], "Take the taxi."], standalone_mode=False)
TranslationMemory.open(sys.argv[1]).confirm("Take the tram.", "Menjen villamossal.")
assert not {"torch", "transformers", "huggingface_hub"} & set(sys.modules)
"""
    done = subprocess.run([sys.executable, "-c", script, memory.store.path], capture_output=True, text=True)
    assert not done.returncode, done.stderr
