"""The languages that a memory or a bilingual document names, for proposing them to a new project."""

from pathlib import Path

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats import read_document
from metamorpho_tm.formats.document import Reading
from metamorpho_tm.text.files import read_bytes

Stated = tuple[str | None, str | None]


def of_memory(memory: Path) -> Stated:
    with TranslationMemory.open(memory) as opened:
        info = opened.info()
    return info.source, info.target


def of_document(file: Path) -> Stated:
    try:
        return read_document(file.name, read_bytes(file), Reading("en")).languages or (None, None)
    except MetaMorphoError:
        # It is reported when the document is added, where the user can also name its encoding.
        return None, None
