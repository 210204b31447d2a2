"""Models from a folder or from the Hugging Face hub. A model that was downloaded once needs no network again."""

import io
import re
from collections.abc import Collection
from fnmatch import fnmatch
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.progress import Progress, ignore_progress

_CONFIG = "config.json"
_SETTINGS = (_CONFIG, "generation_config.json", "tokenizer_config.json", "special_tokens_map.json", "added_tokens.json")
_VOCABULARIES = (
    "tokenizer.json",
    "*vocab.json",
    "vocab.txt",
    "merges.txt",
    "*.spm",
    "*piece*.model",
    "tokenizer.model",
)
_WEIGHTS = ("model.safetensors", "pytorch_model.bin")
"""The better first. Each may instead come in shards, with an index."""
_NAME = re.compile(r"(\w[\w.-]*/)?\w[\w.-]*", re.ASCII)
_TIMEOUT_S = 20


def model_folder(name_or_folder: str, progress: Progress = ignore_progress) -> Path:
    """Where the model's settings, vocabulary and weights are. No code is downloaded."""
    if not all(map(find_spec, ("torch", "transformers", "huggingface_hub"))):
        raise MetaMorphoError(
            f"The model {name_or_folder} needs the extra `neural`. In the checkout, run: pip install '.[neural]'"
        )
    if name_or_folder and (folder := Path(name_or_folder).expanduser()).is_dir():
        if lacking := _lacking([path.name for path in folder.iterdir()]):
            raise MetaMorphoError(
                f"The folder {folder} holds no model in the Transformers format: it has no {lacking}."
            )
        return folder.resolve()
    if not _NAME.fullmatch(name_or_folder):
        raise MetaMorphoError(f"{name_or_folder!r} is neither a folder nor a model's name, such as owner/model.")
    return _cached(name_or_folder) or _download(name_or_folder, progress)


def _weights(files: Collection[str]) -> list[str]:
    for whole in _WEIGHTS:
        if whole in files:
            return [whole]
        if (index := f"{whole}.index.json") in files:
            return [*sorted(file for file in files if fnmatch(file, whole.replace(".", "-*-of-*."))), index]
    return []


def _vocabularies(files: Collection[str]) -> list[str]:
    return [file for file in files if any(fnmatch(file, pattern) for pattern in _VOCABULARIES)]


def _lacking(files: Collection[str]) -> str:
    parts = {_CONFIG: _CONFIG in files, "tokenizer": _vocabularies(files), "PyTorch weights": _weights(files)}
    return " and no ".join(name for name, found in parts.items() if not found)


def _cached(name: str) -> Path | None:
    from huggingface_hub import try_to_load_from_cache

    try:
        config = try_to_load_from_cache(name, _CONFIG)
    except ValueError as error:
        raise MetaMorphoError(f"{name!r} is neither a folder nor a model's name: {error}") from error
    if not isinstance(config, str):
        return None
    folder = Path(config).parent
    return None if _lacking([path.name for path in folder.iterdir() if path.exists()]) else folder


def _download(name: str, progress: Progress) -> Path:
    from huggingface_hub import errors, hf_hub_download, model_info

    progress(f"Looking for {name}", 0, 0)
    try:
        files = [each.rfilename for each in model_info(name, timeout=_TIMEOUT_S).siblings or ()]
        files = [file for file in files if "/" not in file]
        if lacking := _lacking(files):
            raise MetaMorphoError(f"{name} is no model in the Transformers format: it has no {lacking}.")
        # The weights come last, so a download that was stopped never passes for a whole one.
        for file in (*(file for file in _SETTINGS if file in files), *_vocabularies(files), *_weights(files)):
            path = hf_hub_download(name, file, tqdm_class=_bar(f"Downloading {file}", progress))
    except errors.HfHubHTTPError as error:
        if (status := error.response.status_code) in (401, 403, 404):
            raise MetaMorphoError(
                f"{name} is not a folder, and the Hugging Face hub has no such model that you may download "
                f"(status {status}). Check the name."
            ) from error
        raise MetaMorphoError(
            f"The Hugging Face hub did not give {name} (status {status}). Try again later."
        ) from error
    except (errors.HTTPError, errors.LocalEntryNotFoundError, ConnectionError) as error:
        raise MetaMorphoError(
            f"{name} is not on this computer, and the Hugging Face hub cannot be reached. "
            "Connect to the internet once, or name a folder that holds the model."
        ) from error
    except OSError as error:
        raise MetaMorphoError(f"{name} could not be downloaded: {error}") from error
    return Path(path).parent


def _bar(stage: str, progress: Progress) -> Any:
    """The hub's client reports to a class of progress bars."""
    from tqdm import tqdm

    class Bar(tqdm):  # type: ignore[misc]
        def __init__(self, *arguments: Any, **options: Any) -> None:
            super().__init__(total=options.get("total"), initial=options.get("initial", 0), file=io.StringIO())

        def update(self, n: float | None = 1) -> None:
            self.n += n or 0
            progress(stage, int(self.n), int(self.total or 0))

    return Bar
