"""Keeps what was learned from a large memory in the user's cache folder, so that the next start need not learn it.

A snapshot belongs to one build of the program, has a checksum, and is compared with the memory before it is used.
"""

import io
import os
import pickle
import struct
import zlib
from contextlib import suppress
from functools import cache
from hashlib import blake2b
from importlib.metadata import version
from pathlib import Path
from typing import Any

import numpy as np
from platformdirs import user_cache_path

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.languages import language_for
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.corpus import StoredCorpus
from metamorpho_tm.memory.store import Store
from metamorpho_tm.text.files import writing

LEAST_UNITS = 2000
"""A smaller corpus is learned in no time."""
_MOST_KEPT = 6
_SUFFIX = ".learned"
_ALIGNMENT = 64
_HEAD = struct.Struct("<16sIQ")
_FOREIGN_PARTS = {
    "builtins": {"dict", "list", "int"},
    "collections": {"Counter", "defaultdict"},
    "numpy": {"dtype", "ndarray"},
    "numpy._core.multiarray": {"_reconstruct", "scalar"},
    "numpy._core.numeric": {"_frombuffer"},
}

Parts = dict[str, Any]
"""The corpus and the things that follow it, under their names in `Knowledge`."""


def snapshot_path(store: Store) -> Path:
    """Named after the oldest units and the chosen analysers, so that a memory that is copied or moved finds it."""
    query = "SELECT id, source, target FROM units ORDER BY id LIMIT 20"
    languages = [(code, language_for(code).choice) for code in (store.source_language, store.target_language)]
    oldest = repr((languages, store.db.execute(query).fetchall()))
    home = os.environ.get("METAMORPHO_TM_HOME")
    folder = Path(home, "cache") if home else user_cache_path("metamorpho-tm", appauthor=False)
    return folder / f"{blake2b(oldest.encode('utf-8', 'replace'), digest_size=12).hexdigest()}{_SUFFIX}"


def save_snapshot(path: Path, parts: Parts, languages: tuple[Language, Language]) -> None:
    """Does nothing where the folder cannot be written to."""
    arrays: list[pickle.PickleBuffer] = []
    shared = {id(each): number for number, each in enumerate(_shared(languages))}
    pickler = _Pickler(stream := io.BytesIO(), shared, arrays)
    pickler.dump(parts)
    corpus: StoredCorpus = parts["corpus"]
    reached = pickler.memo.copy()
    pickler.dump([learner for learner in corpus.learners if id(learner) in reached])
    blocks = [memoryview(stream.getvalue()), *(array.raw() for array in arrays)]
    pieces: list[bytes | memoryview] = [struct.pack(f"<{len(blocks)}Q", *(block.nbytes for block in blocks))]
    size = len(pieces[0])
    for block in blocks:
        pieces += [bytes(-size % _ALIGNMENT), block]
        size += -size % _ALIGNMENT + block.nbytes
    checksum = 0
    for piece in pieces:
        checksum = zlib.crc32(piece, checksum)
    with suppress(OSError, MetaMorphoError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with writing(path) as file:
            file.write(_HEAD.pack(_build(), checksum, len(blocks)))
            file.writelines(pieces)
        newest_first = sorted(path.parent.iterdir(), key=lambda each: -each.stat().st_mtime)
        for old in [each for each in newest_first if each.suffix in (_SUFFIX, ".part")][_MOST_KEPT:]:
            old.unlink()


def load_snapshot(path: Path, languages: tuple[Language, Language]) -> Parts | None:
    """None if there is none, or it is damaged or of another build. Its corpus must still be attached to the memory."""
    try:
        with path.open("rb") as file:
            build, checksum, count = _HEAD.unpack(file.read(_HEAD.size))
            data = np.fromfile(file, np.uint8).data if build == _build() else None
        if data is None or zlib.crc32(data) != checksum:
            return None
        blocks, start = [], 8 * count
        for size in struct.unpack_from(f"<{count}Q", data):
            start += -start % _ALIGNMENT
            blocks.append(data[start : start + size])
            start += size
        unpickler = _Unpickler(blocks, _shared(languages))
        parts: Parts = unpickler.load()
        parts["corpus"].learners = unpickler.load()
        os.utime(path)
    except (OSError, struct.error, pickle.UnpicklingError):
        return None
    return parts


class _Pickler(pickle.Pickler):
    def __init__(self, stream: io.BytesIO, shared: dict[int, int], arrays: list[pickle.PickleBuffer]) -> None:
        super().__init__(stream, 5, buffer_callback=arrays.append)
        self._shared = shared

    def reducer_override(self, value: Any) -> Any:
        return (_Shared, (self._shared[id(value)],)) if id(value) in self._shared else NotImplemented


class _Shared:
    """Stands for an object that every process has its own of."""


class _Unpickler(pickle.Unpickler):
    """Makes arrays, containers and the product's own classes, and calls nothing else."""

    def __init__(self, blocks: list[memoryview], shared: list[object]) -> None:
        super().__init__(io.BytesIO(blocks[0]), buffers=blocks[1:])
        self._shared = shared

    def find_class(self, module: str, name: str) -> Any:
        if (module, name) == (__name__, _Shared.__name__):
            return self._shared.__getitem__
        if name in _FOREIGN_PARTS.get(module, ()):
            return super().find_class(module, name)
        if module.startswith("metamorpho_tm.") and "__" not in module and name.isidentifier():
            found = super().find_class(module, name)
            if isinstance(found, type) and found.__module__ == module:
                return found
        raise pickle.UnpicklingError(f"{module}.{name} is no part of a snapshot")


def _shared(languages: tuple[Language, Language]) -> list[object]:
    return [*languages, *(language.grammar for language in languages)]


@cache
def _build() -> bytes:
    """Changes with any file of the engine."""
    stats = (path.stat() for path in sorted(Path(__file__).parent.rglob("*.py")))
    facts = version("metamorpho-tm"), [(stat.st_mtime_ns, stat.st_size) for stat in stats]
    return blake2b(repr(facts).encode(), digest_size=16).digest()
