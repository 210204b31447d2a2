"""Finds and downloads Stanza's models. Its own downloader has no time-out and no progress callback."""

import json
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from hashlib import md5
from pathlib import Path
from typing import Any

import httpx
from stanza.resources import common

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.preferences import data_folder
from metamorpho_tm.progress import Progress
from metamorpho_tm.text.files import file_errors, read_bytes, write_bytes, writing
from metamorpho_tm.text.language_codes import display_name

_LIST = "resources.json"
_PROCESSORS = "tokenize", "mwt", "pos", "lemma"
_PACKAGES = "default_fast", "default"
"""The first does without character language models, which every look-up would wait for."""
_FILE_NAME = re.compile(r"\w[\w.-]*")
_TIMEOUT_S = 20


@dataclass(frozen=True)
class Models:
    language: str
    """Stanza's code."""
    processors: dict[str, str]
    """The package of each."""
    files: dict[str, tuple[str, ...]]
    """By path in the language's folder: the checksums that are accepted."""

    @property
    def name(self) -> str:
        digest = _checksum(repr(sorted(sums[0] for sums in self.files.values())).encode())
        return f"stanza {self.language} {self.processors['pos']} {digest[:8]}"

    def lacking(self, folder: Path) -> list[str]:
        return [file for file in self.files if not (folder / self.language / file).is_file()]


def own_folder(code: str) -> Path:
    """One for each language, so that its files stay with the list that they were checked against."""
    return data_folder() / "stanza" / str(common.DEFAULT_RESOURCES_VERSION) / code


def installed(code: str, folder: Path) -> Models:
    if (folder / _LIST).is_file():
        for models in _packages(read_bytes(folder / _LIST), code, str(folder / _LIST))[1]:
            if not models.lacking(folder):
                return models
    advice = (
        "Choose Stanza again to download them." if folder == own_folder(code) else "Name Stanza's resources folder."
    )
    raise MetaMorphoError(f"Stanza's models for {display_name(code)} are not in {folder}. {advice}")


def download(code: str, progress: Progress) -> None:
    """Needs no network where all files are there and sound. A file takes its name only once its checksum is right."""
    folder, version = own_folder(code), common.DEFAULT_RESOURCES_VERSION
    if _is_sound(code, folder):
        return
    address = f"{os.environ.get('STANZA_RESOURCES_URL', common.DEFAULT_RESOURCES_URL)}/resources_{version}.json"
    listing = b"".join(_blocks(address, "Downloading Stanza's list of models", progress))
    pattern, (models, *_) = _packages(listing, code, address)
    if (mirror := os.environ.get("STANZA_MODEL_URL", "default")).lower() != "default":
        pattern = mirror
    for number, (file, checksums) in enumerate(models.files.items(), 1):
        path = folder / models.language / file
        if path.is_file() and _checksum(read_bytes(path)) in checksums:
            continue
        address = pattern
        for name, value in (("resources_version", version), ("lang", models.language), ("filename", file)):
            address = address.replace(f"{{{name}}}", value)
        _save(_blocks(address, f"Downloading {file} ({number} of {len(models.files)})", progress), path, checksums)
    write_bytes(folder / _LIST, listing)


def _is_sound(code: str, folder: Path) -> bool:
    try:
        models = installed(code, folder)
    except MetaMorphoError:
        return False
    return all(_checksum(read_bytes(folder / models.language / file)) in sums for file, sums in models.files.items())


def _packages(listing: bytes, code: str, place: str) -> tuple[str, list[Models]]:
    """The pattern of the files' addresses, and the packages that can tag the language, the preferred one first."""
    try:
        resources = json.loads(listing)
        language = resources.get(code, {}).get("alias", code)
        packages = resources.get(language, {}).get("packages", {})
        usable = [packages[name] for name in _PACKAGES if {"tokenize", "pos"} <= set(packages.get(name, ()))]
        found = str(resources.get("url", "")), [_models(language, resources[language], each) for each in usable]
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise MetaMorphoError(f"{place} is not Stanza's list of models, or is damaged.") from error
    if not usable:
        raise MetaMorphoError(f"Stanza has no tagger for {display_name(code)}.")
    return found


def _models(language: str, resources: dict[str, Any], package: dict[str, str]) -> Models:
    processors = {processor: package[processor] for processor in _PROCESSORS if processor in package}
    needed = [each for each in processors.items() if each != ("lemma", "identity")]
    for processor, name in tuple(needed):
        needed += [(each["model"], each["package"]) for each in resources[processor][name].get("dependencies", ())]
    files: dict[str, tuple[str, ...]] = {}
    for kind, name in needed:
        if not all(map(_FILE_NAME.fullmatch, (language, kind, name))):
            raise ValueError(name)
        entry = resources[kind][name]
        files[f"{kind}/{name}.pt"] = str(entry["md5"]), str(entry.get("alternate_md5", entry["md5"]))
    return Models(language, processors, files)


def _blocks(address: str, stage: str, progress: Progress) -> Iterator[bytes]:
    progress(stage, 0, 0)
    try:
        with httpx.stream("GET", address, follow_redirects=True, timeout=_TIMEOUT_S) as response:
            if not response.is_success:
                raise MetaMorphoError(f"{address} was not given (status {response.status_code}). Try again later.")
            size = response.headers.get("content-length", "")
            for block in response.iter_bytes():
                yield block
                progress(stage, response.num_bytes_downloaded, int(size) if size.isdecimal() else 0)
    except (httpx.HTTPError, httpx.InvalidURL) as error:
        raise MetaMorphoError(
            f"Stanza's models cannot be downloaded: there is no connection to {address}. "
            "Connect to the internet and try again, or name a folder that holds the models."
        ) from error


def _save(blocks: Iterator[bytes], path: Path, checksums: tuple[str, ...]) -> None:
    with file_errors(path, "written"):
        path.parent.mkdir(parents=True, exist_ok=True)
    digest = md5(usedforsecurity=False)
    with writing(path) as file:
        for block in blocks:
            digest.update(block)
            file.write(block)
        if digest.hexdigest() not in checksums:
            raise MetaMorphoError(f"Stanza's {path.parent.name}/{path.name} arrived damaged. Try again.")


def _checksum(data: bytes) -> str:
    return md5(data, usedforsecurity=False).hexdigest()
