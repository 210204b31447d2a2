"""Holds the units of an import while their file is read, so that the memory is neither locked nor made until then."""

import marshal
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Self

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.memory.store import dump_contexts, dump_json, dump_tags, text_hash
from metamorpho_tm.memory.units import Unit

Row = tuple[str | int, ...]

PLAIN_COLUMNS = ("source", "target", "source_hash", "pair_hash")
"""The row of a unit that has nothing but its two texts. These are stored much faster."""
ALL_COLUMNS = (
    *PLAIN_COLUMNS,
    *("source_tags", "target_tags", "created", "creator", "changed", "changer"),
    *("metadata", "contexts", "confirmed", "aligned"),
)

_BATCH_UNITS = 2000


class Staged:
    """Rows in a temporary file without a name, which the system removes even if the process is killed."""

    def __init__(self) -> None:
        self.count = 0
        self._rows: list[Row] = []
        self._sizes: list[int] = []
        with _temporary_errors():
            self._file = tempfile.TemporaryFile()  # noqa: SIM115 (closed by `__exit__`)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        # Closing writes what is buffered, which a full disk would refuse once more.
        with suppress(OSError):
            self._file.close()

    def add_plain(self, source: str, target: str) -> None:
        self._append((source, target, text_hash(source), hash((source, target, "", ""))))

    def add(self, unit: Unit) -> None:
        texts, tags = (unit.source.text, unit.target.text), (dump_tags(unit.source), dump_tags(unit.target))
        history = unit.created, unit.creator, unit.changed, unit.changer
        details = dump_json(unit.metadata), dump_contexts(unit.contexts), int(unit.confirmed), int(unit.aligned)
        self._append((*texts, text_hash(texts[0]), hash(texts + tags), *tags, *history, *details))

    def _append(self, row: Row) -> None:
        self._rows.append(row)
        self.count += 1
        if len(self._rows) == _BATCH_UNITS:
            with _temporary_errors():
                self._sizes.append(self._file.write(marshal.dumps(self._rows, 2)))
            self._rows = []

    def batches(self) -> Iterator[list[Row]]:
        """In the order of adding. Add nothing afterwards."""
        with _temporary_errors():
            self._file.seek(0)
            for size in self._sizes:
                yield marshal.loads(self._file.read(size))
        yield self._rows


@contextmanager
def _temporary_errors() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise MetaMorphoError(
            f"The import needs room in the folder for temporary files ({tempfile.tempdir or 'none is usable'}): "
            f"{error.strerror or error}. Nothing was imported."
        ) from error
