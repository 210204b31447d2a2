"""Moves units and terms between a memory and other programs' files. An import is stored whole or not at all."""

from metamorpho_tm.exchange.reports import ImportReport, Preview, report_of
from metamorpho_tm.exchange.terms import export_terms, import_terms, preview_terms
from metamorpho_tm.exchange.tmx_export import Found, export_tmx
from metamorpho_tm.exchange.units import Duplicates, import_file, import_units, preview_file, undo_import
from metamorpho_tm.formats.glossaries import GLOSSARY_SUFFIXES
from metamorpho_tm.formats.memories import MEMORY_SUFFIXES
from metamorpho_tm.formats.tables.choices import AUTOMATIC, SEPARATORS, AmbiguousColumns, Choices, Findings
from metamorpho_tm.formats.tmx.languages import AmbiguousLanguages

__all__ = [
    "AUTOMATIC",
    "GLOSSARY_SUFFIXES",
    "MEMORY_SUFFIXES",
    "SEPARATORS",
    "AmbiguousColumns",
    "AmbiguousLanguages",
    "Choices",
    "Duplicates",
    "Findings",
    "Found",
    "ImportReport",
    "Preview",
    "export_terms",
    "export_tmx",
    "import_file",
    "import_terms",
    "import_units",
    "preview_file",
    "preview_terms",
    "report_of",
    "undo_import",
]
