"""Runs a model of BERT's family on the processor."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import torch
from transformers import AutoConfig, AutoModel, AutoTokenizer
from transformers.utils import logging

from metamorpho_tm.encoder.vectors import Counter, Pieces, unit_length
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.numeric.arrays import Floats, Ints

_MOST_PIECES = 512
_BATCH_PIECES = 1024
_TOKENIZED_AT_ONCE = 2000


class _Window(NamedTuple):
    """As much of a sentence as the model reads at once."""

    sentence: int
    start: int
    ids: list[int]
    words: Ints
    """-1 for the marks that the model wants around it."""


class _FarEnough(Exception):
    """Carries a layer's output out of the model."""


class Transformer:
    def __init__(self, name: str, folder: Path) -> None:
        self.name = name
        try:
            with _quietly():
                self._load(folder)
                self.pieces([["A", "trial", "."]])
        except MetaMorphoError:
            raise
        except Exception as error:
            # Three libraries read the files, each with errors of its own.
            cause = str(error).strip().partition("\n")[0] or type(error).__name__
            raise MetaMorphoError(f"{name} cannot be loaded as an encoder: {cause}") from error

    def pieces(self, sentences: Sequence[Sequence[str]], count: Counter | None = None) -> list[Pieces]:
        found: list[list[tuple[int, Floats, Ints]]] = [[] for _ in sentences]
        for window, states in self._run(sentences, self._middle, count):
            own = window.words >= 0
            found[window.sentence].append((window.start, unit_length(states[own]), window.words[own]))
        parts = (sorted(each, key=lambda part: part[0]) for each in found)
        return [Pieces(*(np.concatenate([part[k] for part in each]) for k in (1, 2))) for each in parts]

    def meanings(self, texts: Sequence[str], count: Counter | None = None) -> Floats:
        sums = np.zeros((len(texts), self._model.config.hidden_size), np.float32)
        for window, states in self._run([[text] for text in texts], None, count):
            if window.words.max() >= 0:
                sums[window.sentence] += states.sum(axis=0)
        return unit_length(sums)

    def _load(self, folder: Path) -> None:
        safely = {"local_files_only": True, "trust_remote_code": False}
        config = AutoConfig.from_pretrained(folder, **safely)
        if config.is_encoder_decoder or any("LMHead" in n or "CausalLM" in n for n in config.architectures or ()):
            raise MetaMorphoError(f"{self.name} writes text. An encoder is a model such as BERT or XLM-R.")
        self._tokenizer = AutoTokenizer.from_pretrained(folder, **safely)
        model, report = AutoModel.from_pretrained(folder, dtype=torch.float32, output_loading_info=True, **safely)
        if missing := sorted(key for key in report["missing_keys"] if not key.startswith("pooler.")):
            raise MetaMorphoError(f"{self.name} is incomplete: it has no weights for {missing[0]}.")
        self._model = model.eval()
        # RoBERTa keeps two positions for itself.
        positions = getattr(config, "max_position_embeddings", _MOST_PIECES + 2) - 2
        self._length = min(_MOST_PIECES, self._tokenizer.model_max_length, positions)
        # Words are most alike across languages halfway up. A model that shares its layers is run whole.
        depth = config.num_hidden_layers
        stacks = (each for each in model.modules() if isinstance(each, torch.nn.ModuleList) and len(each) == depth)
        self._middle = next((stack[(depth - 1) // 2] for stack in stacks), None)

    def _run(
        self, sentences: Sequence[Sequence[str]], last_layer: Any, count: Counter | None
    ) -> Iterator[tuple[_Window, Floats]]:
        """Windows of like length go together, so that little is padding."""
        done = 0
        for batch in _batches(sorted(self._windows(sentences), key=lambda window: len(window.ids))):
            ids = np.full((len(batch), len(batch[-1].ids)), self._tokenizer.pad_token_id or 0, np.int64)
            mask = np.arange(ids.shape[1]) < np.array([len(window.ids) for window in batch])[:, None]
            ids[mask] = np.concatenate([window.ids for window in batch])
            for window, states in zip(batch, self._states(ids, mask.astype(np.int64), last_layer), strict=True):
                yield window, states[: len(window.ids)]
            done += sum(not window.start for window in batch)
            if count:
                count(done)

    def _windows(self, sentences: Sequence[Sequence[str]]) -> Iterator[_Window]:
        for first in range(0, len(sentences), _TOKENIZED_AT_ONCE):
            some = [list(words) or [""] for words in sentences[first : first + _TOKENIZED_AT_ONCE]]
            encoded = self._tokenizer(some, is_split_into_words=True, verbose=False)
            for row, ids in enumerate(encoded["input_ids"]):
                words = np.array([-1 if word is None else word for word in encoded.word_ids(row)], np.int64)
                for start, places in enumerate(_cuts(words, self._length)):
                    yield _Window(first + row, start, [ids[place] for place in places], words[places])

    def _states(self, ids: Ints, mask: Ints, last_layer: Any) -> Floats:
        hook = last_layer.register_forward_hook(_stop) if last_layer else None
        try:
            with torch.inference_mode():
                output = self._model(input_ids=torch.from_numpy(ids), attention_mask=torch.from_numpy(mask))[0]
        except _FarEnough as stop:
            output = stop.args[0]
        finally:
            if hook:
                hook.remove()
        states: Floats = output.numpy()
        return states


def _cuts(words: Ints, length: int) -> list[list[int]]:
    """The places of each window's pieces: equal parts of the sentence, each between the model's marks."""
    places = list(range(len(words)))
    if len(words) <= length:
        return [places]
    inner = np.flatnonzero(words >= 0)
    before, after = places[: inner[0]], places[inner[-1] + 1 :]
    parts = np.array_split(inner, -(-len(inner) // (length - len(before) - len(after))))
    return [[*before, *part.tolist(), *after] for part in parts]


def _batches(windows: list[_Window]) -> Iterator[list[_Window]]:
    batch: list[_Window] = []
    for window in windows:
        if batch and (len(batch) + 1) * len(window.ids) > _BATCH_PIECES:
            yield batch
            batch = []
        batch.append(window)
    if batch:
        yield batch


def _stop(layer: Any, inputs: Any, output: Any) -> None:
    raise _FarEnough(output[0] if isinstance(output, tuple) else output)


@contextmanager
def _quietly() -> Iterator[None]:
    """Transformers draws bars and tables on standard error."""
    verbosity, bars = logging.get_verbosity(), logging.is_progress_bar_enabled()
    logging.set_verbosity_error()
    logging.disable_progress_bar()
    try:
        yield
    finally:
        logging.set_verbosity(verbosity)
        if bars:
            logging.enable_progress_bar()
