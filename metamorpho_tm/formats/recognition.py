"""Tells from its content what a wrongly named file is, for the message that refuses it."""

import zipfile
from contextlib import suppress
from io import BytesIO

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_SIGNATURES = {
    b"%PDF-": "it is a PDF file. Ask for the document that it was made from",
    b"{\\rtf": "it is an RTF file. Save it as DOCX",
    b"SQLite format 3\0": "it is a database, perhaps a memory",
    b"\x89PNG": "it is a picture",
    b"\xff\xd8\xff": "it is a picture",
    b"\x1f\x8b": "it is packed with gzip. Unpack it first",
    b"Rar!\x1a": "it is a RAR archive. Unpack it first",
    b"7z\xbc\xaf": "it is a 7-Zip archive. Unpack it first",
}
_TELLING_ENTRIES = {
    "word/document.xml": ".docx",
    "xl/workbook.xml": ".xlsx",
    "ppt/presentation.xml": ".pptx",
    "document.mqxliff": ".mqxlz",
    ".sdlproj": ".sdlppx",
}
_ODF = b"mimetypeapplication/vnd.oasis.opendocument."


def kind_of(data: bytes) -> str | None:
    """A clause that says what a binary file is and what to do with it, if that can be told."""
    if data.startswith(_COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            return "it is protected by a password. Save a copy without it"
        return "it is in an old Office format. Save it as DOCX, XLSX or PPTX"
    if data.startswith(b"PK\x03\x04"):
        if suffix := package_suffix(data):
            return f"it is a {suffix[1:].upper()} file. Give it a name that ends in {suffix}"
        return "it is a ZIP archive. Unpack it, and choose the file inside"
    return next((kind for signature, kind in _SIGNATURES.items() if data.startswith(signature)), None)


def package_suffix(data: bytes) -> str | None:
    """The suffix that a ZIP archive ought to have."""
    for kind, suffix in {b"text": ".odt", b"spreadsheet": ".ods", b"presentation": ".odp"}.items():
        if _ODF + kind in data[:128]:
            return suffix
    with suppress(zipfile.BadZipFile, ValueError, OSError, NotImplementedError), zipfile.ZipFile(BytesIO(data)) as file:
        names = [name.lower() for name in file.namelist()]
        for entry, suffix in _TELLING_ENTRIES.items():
            if any(name.endswith(entry) if entry.startswith(".") else name == entry for name in names):
                return suffix
    return None
