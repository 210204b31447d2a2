"""An encoder with random weights, which reads 30 letters at once."""

import string

import pytest


def save_encoder(folder):
    transformers = pytest.importorskip("transformers", reason="needs the extra `neural`")
    torch = pytest.importorskip("torch", reason="needs the extra `neural`")
    folder.mkdir(exist_ok=True)
    pieces = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", "[MASK]", ".", *string.ascii_lowercase]
    pieces += [f"##{letter}" for letter in string.ascii_lowercase]
    (folder / "vocab.txt").write_text("\n".join(pieces))
    sizes = {"hidden_size": 16, "num_hidden_layers": 4, "num_attention_heads": 2, "intermediate_size": 16}
    torch.manual_seed(1)
    config = transformers.BertConfig(vocab_size=len(pieces), max_position_embeddings=32, **sizes)
    config.initializer_range = 0.5
    transformers.BertModel(config).save_pretrained(folder)
    return folder
