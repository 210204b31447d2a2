"""File formats. A document format is one module with a `read` function, and one line in `DOCUMENT_FORMATS`."""

from pathlib import PurePath

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats import plain_text
from metamorpho_tm.formats.document import Document, DocumentFormat

DOCUMENT_FORMATS = (DocumentFormat("Plain text", (".txt", ".text", ""), plain_text.read),)


def read_document(name: str, data: bytes, source_language: str, *, encoding: str | None = None) -> Document:
    """Reads `data` in the format that the file's name shows. `encoding` is for files that do not state their own."""
    suffix = PurePath(name).suffix.lower()
    for document_format in DOCUMENT_FORMATS:
        if suffix in document_format.suffixes:
            return document_format.read(name, data, source_language, encoding)
    known = ", ".join(f"{each.name.lower()} ({each.suffixes[0]})" for each in DOCUMENT_FORMATS)
    raise MetaMorphoError(f"{name}: {suffix} files cannot be read as documents. These can: {known}.")
