"""Other programs' memories. A format is one module with a `MemoryFile`, and a case in `_reader`."""

from collections.abc import Callable

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats import format_of
from metamorpho_tm.formats.glossaries import tbx
from metamorpho_tm.formats.memories import sdltm
from metamorpho_tm.formats.memories.bilingual import Bilingual
from metamorpho_tm.formats.memories.pairs import MemoryFile, Request
from metamorpho_tm.formats.memories.table import TableMemory
from metamorpho_tm.formats.memories.tmx import Tmx
from metamorpho_tm.formats.memories.wordfast import Wordfast
from metamorpho_tm.formats.recognition import kind_of
from metamorpho_tm.formats.tables.sniffing import TEXT_SUFFIXES, WORKBOOK_SUFFIXES, Look, look_at

MEMORY_SUFFIXES = (".tmx", ".tmx.gz", ".tmx.xz", ".sdltm")
"""Those that nothing but a memory has."""


def open_memory(request: Request) -> MemoryFile:
    look = look_at(request.path)
    if not look.start:
        raise MetaMorphoError(f"{request.path} is empty.")
    if look.root in tbx.ROOTS:
        raise MetaMorphoError(f"{request.path} is a termbase in TBX, not a memory. Import it as terms.")
    if reader := _reader(look, request.path.name):
        return reader(request)
    cause = kind_of(look.start) or "its name shows no format that is known"
    raise MetaMorphoError(
        f"{request.path} cannot be imported: {cause}. A memory is TMX, SDLTM, Wordfast text, CSV, TSV, XLSX, "
        "or a bilingual document."
    )


def _reader(look: Look, name: str) -> Callable[[Request], MemoryFile] | None:
    """The content decides where it can, since memories travel under any name."""
    if look.root == "tmx":
        return Tmx
    if look.wordfast:
        return Wordfast
    if look.start.startswith(sdltm.MAGIC) or look.suffix == ".sdltm":
        return sdltm.Sdltm
    if look.suffix in (*TEXT_SUFFIXES, *WORKBOOK_SUFFIXES) or (not look.suffix and not look.root):
        return TableMemory
    if look.suffix and format_of(name):
        return Bilingual
    return Tmx if look.suffix == ".tmx" or look.root else None
