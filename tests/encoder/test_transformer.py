"""On a tiny model with random weights."""

import json
import shutil

import numpy as np
import pytest

from memories import imported
from metamorpho_tm.encoder import choose_encoder, chosen_encoder, load_encoder
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project.alignment_work import Chosen, align_files
from metamorpho_tm.project.project import Project
from tiny_encoder import save_encoder
from tmx_files import save, tmx, tu

transformers = pytest.importorskip("transformers", reason="needs the extra `neural`")
torch = pytest.importorskip("torch", reason="needs the extra `neural`")


@pytest.fixture(autouse=True)
def own_preferences(tmp_path, monkeypatch):
    monkeypatch.setenv("METAMORPHO_TM_HOME", str(tmp_path / "home"))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return save_encoder(tmp_path_factory.mktemp("tiny"))


@pytest.fixture(scope="module")
def encoder(folder):
    return load_encoder(str(folder))


def test_pieces_come_from_the_middle_layer_and_meanings_from_the_last(folder, encoder):
    model, tokenizer = (
        transformers.AutoModel.from_pretrained(folder),
        transformers.AutoTokenizer.from_pretrained(folder),
    )
    with torch.inference_mode():
        layers = model(**tokenizer("ab c", return_tensors="pt"), output_hidden_states=True).hidden_states
    unit = torch.nn.functional.normalize
    # The longer sentence pads the shorter.
    _, pieces = encoder.pieces([["much", "longer"], ["ab", "c"]])
    assert pieces.words.tolist() == [0, 0, 1]
    assert np.allclose(pieces.vectors, unit(layers[2][0, 1:-1]).numpy(), atol=1e-4)
    assert np.allclose(encoder.meanings(["much longer", "ab c"])[1], unit(layers[4].mean(1))[0].numpy(), atol=1e-4)


def test_text_past_the_length_of_the_model_is_read_to_its_end(encoder):
    counts = []
    (pieces,) = encoder.pieces([["abc"] * 50], counts.append)
    assert pieces.words.tolist() == [word for word in range(50) for _ in range(3)]
    assert counts[-1] == 1
    one, other = encoder.meanings(["abc " * 50 + end for end in ("xyz xyz", "def def")])
    assert not np.allclose(one, other, atol=1e-3)


def test_nothing_to_read_gives_nothing(encoder):
    empty, invisible = encoder.pieces([[], ["\u200b", "a"]])
    assert (len(empty.vectors), invisible.words.tolist()) == (0, [1])
    assert not encoder.meanings([""]).any()
    assert encoder.pieces([]) == []


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"num_hidden_layers": 5}, "incomplete"),
        ({"architectures": ["BertLMHeadModel"]}, "writes text"),
        ({"model_type": "own", "auto_map": {"AutoConfig": "own.Config"}}, "cannot be loaded"),
        (None, "cannot be loaded"),
    ],
)
def test_a_wrong_model_is_not_chosen_and_nothing_is_imported(folder, tmp_path, cli, change, cause):
    wrong = shutil.copytree(folder, tmp_path / "wrong")
    (wrong / "config.json").write_text(json.dumps(json.loads((folder / "config.json").read_text()) | (change or {})))
    if not change:
        (wrong / "model.safetensors").write_bytes((folder / "model.safetensors").read_bytes()[:5000])
    with pytest.raises(MetaMorphoError, match=cause):
        choose_encoder(str(wrong))
    assert chosen_encoder() == ""
    run = cli("import", tmp_path / "new.mmtm", save(tmp_path, tmx(tu("a", "b"))), "--encoder-model", wrong)
    assert (run.status, cause in run.stderr, (tmp_path / "new.mmtm").exists()) == (1, True, False)


def test_commands_follow_the_choice_unless_told_otherwise(folder, tmp_path, cli, monkeypatch):
    imported(tmp_path, [("Open the door.", "Nyissa ki az ajtót.")]).close()
    memory = tmp_path / "memory.db"
    monkeypatch.chdir(folder.parent)
    choose_encoder(folder.name)
    monkeypatch.chdir(tmp_path)
    assert cli("enrich", "--no-encoder", memory, "--json").json == [{"analysed": 0}]
    assert cli("enrich", memory, "--json").json == [{"analysed": 1}]
    assert cli("enrich", "--encoder", memory, "--json").json == [{"analysed": 0}]
    assert len(cli("links", "--encoder", memory, "--json", stdin="a door\tegy ajtó\n\n\u200b\tx\n").json) == 3
    assert cli("enrich", memory, "--no-encoder", "--encoder-model", folder).status == 2
    choose_encoder("")
    assert chosen_encoder() == ""


def test_losing_the_chosen_model_says_how_to_go_on(folder, tmp_path, cli):
    imported(tmp_path, []).close()
    choose_encoder(str(shutil.copytree(folder, tmp_path / "copy")))
    shutil.rmtree(tmp_path / "copy")
    run = cli("enrich", tmp_path / "memory.db")
    assert (run.status, "--no-encoder" in run.stderr) == (1, True)


def test_documents_are_aligned_with_it_in_the_workbench_and_on_the_command_line(folder, tmp_path, cli):
    files = save(tmp_path, "One cat. Two dogs.", "a.txt"), save(tmp_path, "Egy macska. Két kutya.", "b.txt")
    plain, encoded = (
        cli("align", *files, "--source", "en", "--target", "hu", "--json", *options).json
        for options in ([], ["--encoder-model", folder])
    )
    assert plain != encoded
    choose_encoder(str(folder))
    stages = []
    with Project.create(tmp_path / "job.mmproj", "en", "hu", tmp_path / "memory.db") as project:
        align_files(project.path, *map(Chosen, files), project.memory_path(), lambda stage, *_: stages.append(stage))
    assert "Encoding" in stages
