"""The namespaces of OpenDocument, each ready to stand before a local name."""

_BASE = "urn:oasis:names:tc:opendocument:xmlns"

DRAW = f"{{{_BASE}:drawing:1.0}}"
FO = f"{{{_BASE}:xsl-fo-compatible:1.0}}"
OFFICE = f"{{{_BASE}:office:1.0}}"
STYLE = f"{{{_BASE}:style:1.0}}"
SVG = f"{{{_BASE}:svg-compatible:1.0}}"
TABLE = f"{{{_BASE}:table:1.0}}"
TEXT = f"{{{_BASE}:text:1.0}}"
DC = "{http://purl.org/dc/elements/1.1/}"
XLINK = "{http://www.w3.org/1999/xlink}"
