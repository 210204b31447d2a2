"""ZIP archives, read and patched in memory. No entry is ever unpacked to the disk, whatever its name."""

import struct
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from io import BytesIO

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.recognition import kind_of
from metamorpho_tm.formats.xml_tree import XmlFile, parse_xml

MOST_ENTRIES = 50_000
MOST_UNPACKED_BYTES = 2 << 30
MOST_EXPANSION = 200
"""Of the whole archive, once it unpacks to more than `FREE_BYTES`."""
FREE_BYTES = 64 << 20

_FAULTS = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, OSError, ValueError, OverflowError)


class Archive:
    def __init__(self, name: str, data: bytes) -> None:
        self.name = name
        self.data = data
        if not data:
            raise MetaMorphoError(f"{name} is empty.")
        if not data.startswith(b"PK"):
            raise MetaMorphoError(f"{name} cannot be opened: {kind_of(data) or 'it is not what its name says'}.")
        with self._errors("it is cut short, or its directory is broken"):
            self._zip = zipfile.ZipFile(BytesIO(data))
        entries = self._zip.infolist()
        self._refuse_excess(entries)
        if any(entry.flag_bits & 1 for entry in entries):
            raise MetaMorphoError(f"{name} is protected by a password. Save a copy without it.")
        self._entries = {_key(entry.filename): entry for entry in entries}
        self.names = [entry.filename for entry in self._entries.values() if entry.filename and not entry.is_dir()]

    def __contains__(self, entry: str) -> bool:
        """As in Office's packages, names are the same in either case, and with either slash."""
        return _key(entry) in self._entries

    def read(self, entry: str) -> bytes:
        if entry not in self:
            raise MetaMorphoError(f"{self.name} is damaged, or not what its name says: it has no {entry}.")
        return self._unpacked(self._entries[_key(entry)])

    def xml(self, entry: str) -> XmlFile:
        return parse_xml(self.read(entry), f"{self.name}, {entry}")

    def patched(self, changes: Mapping[str, bytes | None]) -> bytes:
        """The archive with these entries replaced, added, or for None left out. The others keep their order."""
        if not changes:
            return self.data
        waiting = {_key(name): (name, data) for name, data in changes.items()}
        out = BytesIO()
        with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
            for key, entry in self._entries.items():
                data = waiting.pop(key)[1] if key in waiting else self._unpacked(entry)
                if data is not None:
                    copy = zipfile.ZipInfo(entry.filename, max(entry.date_time, (1980, 1, 1, 0, 0, 0)))
                    copy.external_attr, copy.create_system = entry.external_attr, entry.create_system
                    archive.writestr(copy, data, entry.compress_type)
            for name, data in waiting.values():
                if data is not None:
                    archive.writestr(name, data)
        return out.getvalue()

    def _unpacked(self, entry: zipfile.ZipInfo) -> bytes:
        with self._errors(f"{entry.filename} cannot be unpacked"), self._zip.open(entry) as file:
            # Asking for the stated size, and no more, keeps a false one from filling the memory.
            return file.read(entry.file_size + 1)

    def _refuse_excess(self, entries: list[zipfile.ZipInfo]) -> None:
        unpacked = sum(entry.file_size for entry in entries)
        excesses = {
            f"has more than {MOST_ENTRIES:,} entries": len(entries) > MOST_ENTRIES,
            f"unpacks to more than {MOST_UNPACKED_BYTES >> 30} GB": unpacked > MOST_UNPACKED_BYTES,
            f"unpacks to more than {MOST_EXPANSION} times its size": unpacked
            > max(FREE_BYTES, MOST_EXPANSION * len(self.data)),
        }
        if excess := next((excess for excess, found in excesses.items() if found), None):
            raise MetaMorphoError(f"{self.name} {excess}, which is the limit for an archive.")
        if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in entries):
            raise MetaMorphoError(f"{self.name} is encrypted, or packed in an unusual way. Save it again.")

    @contextmanager
    def _errors(self, cause: str) -> Iterator[None]:
        try:
            yield
        except (*_FAULTS, NotImplementedError) as error:
            raise MetaMorphoError(f"{self.name} is damaged: {cause}. Copy or download it again.") from error


def _key(name: str) -> str:
    return name.replace("\\", "/").lstrip("/").lower()
