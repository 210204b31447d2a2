"""What the name and the first bytes of a memory or a glossary say about its format."""

import re
from dataclasses import dataclass
from pathlib import Path

from metamorpho_tm.text.decoding import unicode_encoding
from metamorpho_tm.text.files import read_blocks

TEXT_SUFFIXES = (".csv", ".tsv", ".tab", ".txt", ".utf8")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")

_ROOT = re.compile(r"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE(?:[^\[>]|\[.*?\])*+>)*+<(?:[\w.-]+:)?([\w.-]+)", re.S)
_WORDFAST = re.compile(
    r'(?:^|\r)(?:"?%[^\t\r\n]*\t[^\t\r\n]*\t"?%TU=|[0-9x]{8}.[0-9]{6}\t[^\t\r\n]*\t[0-9]*\t[A-Za-z0-9-]{2,5}\t)', re.M
)


@dataclass(frozen=True, slots=True)
class Look:
    suffix: str
    """In lower case, and without that of gzip or xz."""
    start: bytes
    root: str | None
    """The first element, if it begins as XML does."""
    wordfast: bool


def suffix_of(path: Path) -> str:
    return Path(path.name.lower().removesuffix(".gz").removesuffix(".xz")).suffix


def look_at(path: Path) -> Look:
    start = next(read_blocks(path), b"")
    text = start.decode(unicode_encoding(start) or "latin-1", "replace").lstrip("\ufeff")
    root = _ROOT.match(text)
    return Look(suffix_of(path), start, root[1] if root else None, not root and bool(_WORDFAST.search(text[:4000])))
