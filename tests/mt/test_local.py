"""The real Apertium, and a real neural model."""

import json
import shutil
import subprocess
from importlib.util import find_spec

import pytest

from metamorpho_tm import MetaMorphoError, Segment, hub, mt
from metamorpho_tm.mt import Request, Setup, apertium

T5 = "google-t5/t5-small"


def ask(service, target, *texts):
    requests = [Request(Segment.parse(text), "en", target) for text in texts]
    return [reply and str(reply).strip() for reply in service.translate(requests)]


@pytest.fixture(scope="module")
def spanish():
    if not (shutil.which("apertium") and b"eng-spa" in subprocess.run(["apertium", "-l"], capture_output=True).stdout):
        pytest.skip("needs apertium and apertium-eng-spa")
    return mt.service(Setup("apertium"))


@pytest.fixture(scope="module")
def t5():
    if not (find_spec("torch") and find_spec("transformers")):
        pytest.skip("needs the extra `neural`")
    try:
        hub.model_folder(T5)
    except MetaMorphoError as error:
        pytest.skip(str(error))
    return mt.service(Setup("neural", model=T5))


def test_apertium_moves_tags_with_their_words_and_stars_nothing(spanish):
    assert ask(spanish, "es-MX", "The <1>red</1> car<2/> is big.", "<1>The <2>red</2> zorblax</1>") == [
        "El coche <1>rojo</1><2/> es grande.",
        "<1>El <2>rojo</2> zorblax</1>",
    ]


@pytest.mark.parametrize("signs", [*"\\[]^$/@<>{}~#*+|\n", "[]", "[[/]]", "😀"])
def test_apertiums_own_signs_are_text(spanish, signs):
    assert ask(spanish, "es", f"A dog, {signs} a cat") == [f"Un perro, {signs} un gato"]


def test_apertium_stays_running_and_keeps_many_replies_apart(spanish, monkeypatch):
    ask(spanish, "es", "dog\0cat")
    monkeypatch.setattr(subprocess, "Popen", None)
    replies = ask(spanish, "es", *(f"{n} dogs" for n in range(2, 302)))
    assert replies == [f"{n} perros" for n in range(2, 302)]


def test_modes_are_found_by_either_kind_of_code():
    modes = ["spa-eng_US", "spa-eng", "fr-es", "eng-spa-tagger", "eng-cat_valencia"]
    pairs = [("es", "en"), ("es", "en-US"), ("fra", "es-MX"), ("en", "ca")]
    assert [apertium.mode_for(modes, *pair) for pair in pairs] == ["spa-eng", "spa-eng_US", "fr-es", "eng-cat_valencia"]
    with pytest.raises(MetaMorphoError, match="no pair from English into Spanish"):
        apertium.mode_for(modes, "en", "es")


def test_a_missing_apertium_is_told(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    service = mt.service(Setup("apertium"))
    assert ask(service, "es", "dog") == [None] and "not installed" in service.take_problems()[0]


def test_t5_translates_and_the_tags_find_their_words(t5):
    assert (
        ask(t5, "de-AT", "The house is wonderful.", "I like <1>Berlin</1> very much.")[0] == "Das Haus ist wunderbar."
    )
    assert "<1>Berlin</1>" in ask(t5, "de", "I like <1>Berlin</1> very much.")[0]


def test_t5_refuses_a_language_that_it_lacks(t5):
    service = mt.service(t5.setup)
    assert ask(service, "hu", "The house.") == [None]
    assert "does not translate English into Hungarian" in service.take_problems()[0]


def test_a_marian_model_is_read_from_a_folder_and_told_its_target(tmp_path):
    """Its weights are random, so only the way there and back is tested."""
    transformers, sentencepiece = pytest.importorskip("transformers"), pytest.importorskip("sentencepiece")
    with (tmp_path / "source.spm").open("wb") as file:
        lines = iter(["the dog sleeps", "a kutya alszik"])
        sentencepiece.SentencePieceTrainer.train(
            sentence_iterator=lines, model_writer=file, model_type="char", minloglevel=2
        )
    shutil.copy(tmp_path / "source.spm", tmp_path / "target.spm")
    pieces = ["</s>", "<unk>", "<pad>", ">>fin<<", ">>hun<<", *"▁thedogslpakuyzi"]
    (tmp_path / "vocab.json").write_text(json.dumps({piece: number for number, piece in enumerate(pieces)}))
    sizes = {
        f"{side}_{size}": 2 for side in ("encoder", "decoder") for size in ("layers", "attention_heads", "ffn_dim")
    }
    ids = {"eos_token_id": 0, "pad_token_id": 2, "decoder_start_token_id": 2}
    model = transformers.MarianMTModel(transformers.MarianConfig(vocab_size=len(pieces), d_model=8, **sizes, **ids))
    model.final_logits_bias[0, pieces.index("k")] = 100
    model.save_pretrained(tmp_path)
    service = mt.service(Setup("neural", model=str(tmp_path)))
    assert set(ask(service, "hu", "dog")[0]) == {"k"}
    assert ask(service, "de", "dog") == [None] and "English into German" in service.take_problems()[0]
