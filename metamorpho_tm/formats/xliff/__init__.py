"""XLIFF 1.0 to 2.2, the dialects of Trados and memoQ, and their packages."""

from metamorpho_tm.formats.document import Document, Reading
from metamorpho_tm.formats.xliff.document import Xliff
from metamorpho_tm.formats.xliff.packages import read_package


def read(name: str, data: bytes, reading: Reading) -> Document:
    """The content tells the dialect: memoQ once wrote .xlf, and people rename files."""
    return read_package(name, data, reading) if data.startswith(b"PK") else Xliff(name, data)
