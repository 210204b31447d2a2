"""The languages that a memory, a TMX file or a bilingual document names, for proposing them to a new project."""

from itertools import islice
from pathlib import Path

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats import read_document
from metamorpho_tm.formats.document import Reading
from metamorpho_tm.formats.memories import open_memory
from metamorpho_tm.formats.memories.pairs import Request
from metamorpho_tm.formats.tables.choices import AUTOMATIC, Findings
from metamorpho_tm.formats.tmx.languages import Survey, choose_pair
from metamorpho_tm.progress import ignore_progress
from metamorpho_tm.text.files import read_bytes

Stated = tuple[str | None, str | None]

_SURVEYED_UNITS = 200


def of_memory(memory: Path) -> Stated:
    with TranslationMemory.open(memory) as opened:
        info = opened.info()
    return info.source, info.target


def of_tmx(file: Path) -> Stated:
    """Judges by the first units, since the file may hold millions."""
    survey = Survey()
    try:
        # The survey notes every language, whichever pair is asked for.
        opened = open_memory(Request(file, "en", "hu", AUTOMATIC, Findings(), ignore_progress))
        list(islice(opened.units("en", "hu", survey), _SURVEYED_UNITS))
        return choose_pair(survey, file.name, None, None)
    except MetaMorphoError:
        return None, None


def of_document(file: Path) -> Stated:
    try:
        return read_document(file.name, read_bytes(file), Reading("en")).languages or (None, None)
    except MetaMorphoError:
        # It is reported when the document is added, where the user can also name its encoding.
        return None, None
