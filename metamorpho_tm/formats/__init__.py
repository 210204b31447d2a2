"""File formats. A document format is one module with a `read` function, and one line in `DOCUMENT_FORMATS`."""

from importlib import import_module
from pathlib import PurePath

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Document, DocumentFormat, Reading
from metamorpho_tm.formats.recognition import kind_of, package_suffix


def _format(name: str, suffixes: tuple[str, ...], reader: str, output_suffix: str | None = None) -> DocumentFormat:
    """`reader` is "module:name". The module is imported when it is first needed, so that commands start quickly."""

    def read(file_name: str, data: bytes, reading: Reading) -> Document:
        module, _, function = reader.partition(":")
        document: Document = getattr(import_module(f"{__name__}.{module}"), function)(file_name, data, reading)
        return document

    return DocumentFormat(name, suffixes, read, output_suffix)


DOCUMENT_FORMATS = (
    _format("Word", (".docx", ".docm", ".dotx", ".dotm"), "office.docx.reader:WordDocument"),
    _format("Excel", (".xlsx", ".xlsm", ".xltx"), "office.xlsx:Workbook"),
    _format("PowerPoint", (".pptx", ".pptm", ".ppsx", ".potx"), "office.pptx:Presentation"),
    _format("OpenDocument text", (".odt", ".ott"), "odt.document:OpenDocumentText"),
    _format("XLIFF", (".xlf", ".xliff", ".sdlxliff", ".mqxliff", ".mqxlz"), "xliff:read"),
    _format("Trados package", (".sdlppx", ".sdlrpx"), "xliff:read", ".sdlrpx"),
    _format("Plain text", (".txt", ".text", ""), "plain_text:PlainText"),
    _format("Gettext PO", (".po", ".pot"), "po.document:Catalogue", ".po"),
    _format("HTML", (".html", ".htm", ".xhtml", ".xht", ".shtml"), "html.page:WebPage"),
    _format("Markdown", (".md", ".markdown", ".mdown", ".mkd"), "markdown.document:Markdown"),
    _format("SubRip", (".srt",), "subtitles.srt:SubRip"),
    _format("WebVTT", (".vtt",), "subtitles.vtt:WebVtt"),
)  # fmt: skip


def format_of(name: str) -> DocumentFormat | None:
    suffix = PurePath(name).suffix.lower()
    return next((each for each in DOCUMENT_FORMATS if suffix in each.suffixes), None)


def output_suffix(name: str) -> str:
    """The suffix that a translation of this file gets."""
    found = format_of(name)
    return (found and found.output_suffix) or PurePath(name).suffix


def read_document(name: str, data: bytes, reading: Reading) -> Document:
    """Reads `data` in the format that the file's name shows."""
    document_format, kind = format_of(name), kind_of(data)
    if kind and (document_format is None or not data.startswith(b"PK")):
        raise MetaMorphoError(f"{name} cannot be opened: {kind}.")
    if document_format is None:
        known = ", ".join(f"{each.name} ({each.suffixes[0]})" for each in DOCUMENT_FORMATS)
        raise MetaMorphoError(f"{name}: {PurePath(name).suffix} files cannot be read as documents. These can: {known}.")
    if kind and (suffix := package_suffix(data)) and suffix not in document_format.suffixes:
        raise MetaMorphoError(f"{name} cannot be opened: {kind}.")
    return document_format.read(name, data, reading)
