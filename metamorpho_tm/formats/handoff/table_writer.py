"""Writes segments as a table of two columns in a DOCX file, for a reviewer who has only a word processor."""

import re
import zipfile
from collections.abc import Iterable
from io import BytesIO

from metamorpho_tm.formats.document import DocumentSegment
from metamorpho_tm.formats.xml_text import escape
from metamorpho_tm.text.segment import Segment

TAG_STYLE = "Tag"

_OOXML = "http://schemas.openxmlformats.org"
_NAMESPACE = f'xmlns:w="{_OOXML}/wordprocessingml/2006/main"'
_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"
_COLUMN_TWIPS = 7280
_BREAKS = {"\n": "<w:br/>", "\t": "<w:tab/>"}
_RIGHT_TO_LEFT = {"ar", "fa", "he", "ps", "ur", "yi"}
_ADVICE = (
    "Correct the right column; changes are tracked. Keep the rows, their numbers, and tags such as <1> and </1>. "
    "Grey cells are locked. Comments go back to the translator."
)
_STYLES = f"""<w:styles {_NAMESPACE}>
<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri" w:cs="Arial"/><w:sz w:val="22"/>
</w:rPr></w:rPrDefault><w:pPrDefault><w:pPr><w:spacing w:before="40" w:after="40"/></w:pPr></w:pPrDefault>
</w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>
<w:style w:type="paragraph" w:styleId="Label"><w:name w:val="Label"/>
<w:rPr><w:noProof/><w:color w:val="595959"/><w:sz w:val="16"/></w:rPr></w:style>
<w:style w:type="character" w:styleId="{TAG_STYLE}"><w:name w:val="{TAG_STYLE}"/>
<w:rPr><w:noProof/><w:color w:val="9C1F8C"/></w:rPr></w:style></w:styles>"""


def write_table(segments: Iterable[DocumentSegment], name: str, languages: tuple[str, str], titles: list[str]) -> bytes:
    sides = ("top", "left", "bottom", "right", "insideH", "insideV")
    borders = "".join(f'<w:{side} w:val="single" w:sz="4" w:space="0" w:color="A6A6A6"/>' for side in sides)
    heads = "".join(_cell(f"<w:p>{_run(title, '<w:b/>')}</w:p>", "DEEAF6") for title in titles)
    body = (
        f"<w:p>{_run(name, '<w:b/>')}</w:p><w:p>{_run(_ADVICE)}</w:p>"
        f'<w:tbl><w:tblPr><w:tblW w:w="{2 * _COLUMN_TWIPS}" w:type="dxa"/><w:tblBorders>{borders}</w:tblBorders>'
        '<w:tblLayout w:type="fixed"/><w:tblCellMar><w:left w:w="100" w:type="dxa"/><w:right w:w="100" w:type="dxa"/>'
        f'</w:tblCellMar></w:tblPr><w:tblGrid><w:gridCol w:w="{_COLUMN_TWIPS}"/><w:gridCol w:w="{_COLUMN_TWIPS}"/>'
        f"</w:tblGrid><w:tr><w:trPr><w:tblHeader/></w:trPr>{heads}</w:tr>"
        f"{''.join(_row(segment, languages) for segment in segments)}</w:tbl><w:p/>"
        '<w:sectPr><w:pgSz w:w="16838" w:h="11906" w:orient="landscape"/><w:pgMar w:top="1134" w:right="1134" '
        'w:bottom="1134" w:left="1134" w:header="567" w:footer="567" w:gutter="0"/></w:sectPr>'
    )
    kinds = {"document": "document.main", "styles": "styles", "settings": "settings"}
    overrides = (f'<Override PartName="/word/{part}.xml" ContentType="{_TYPE}.{kinds[part]}+xml"/>' for part in kinds)
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{_OOXML}/package/2006/content-types"><Default Extension="rels" '
        f'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>{"".join(overrides)}</Types>',
        "_rels/.rels": _relationships(officeDocument="word/document.xml"),
        "word/_rels/document.xml.rels": _relationships(styles="styles.xml", settings="settings.xml"),
        "word/document.xml": f"<w:document {_NAMESPACE}><w:body>{body}</w:body></w:document>",
        "word/styles.xml": _STYLES,
        "word/settings.xml": f"<w:settings {_NAMESPACE}><w:trackRevisions/></w:settings>",
    }
    out = BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for entry, text in parts.items():
            archive.writestr(entry, f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n{text}')
    return out.getvalue()


def _row(segment: DocumentSegment, languages: tuple[str, str]) -> str:
    """The source's cell begins with one paragraph of the id, the status and the comment."""
    label = " · ".join(filter(None, (segment.id, "locked" if segment.locked else segment.status, segment.comment)))
    source = f'<w:p><w:pPr><w:pStyle w:val="Label"/></w:pPr>{_run(label)}</w:p>{_text(segment.source, languages[0])}'
    target = _text(segment.target or Segment(""), languages[1])
    fill = "E7E6E6" if segment.locked else "auto"
    return f"<w:tr><w:trPr><w:cantSplit/></w:trPr>{_cell(source, fill)}{_cell(target, fill)}</w:tr>"


def _cell(content: str, fill: str) -> str:
    width, shade = f'<w:tcW w:w="{_COLUMN_TWIPS}" w:type="dxa"/>', f'<w:shd w:val="clear" w:fill="{fill}"/>'
    return f'<w:tc><w:tcPr>{width}{shade}<w:vAlign w:val="bottom"/></w:tcPr>{content}</w:tc>'


def _text(segment: Segment, language: str) -> str:
    backwards = language.partition("-")[0] in _RIGHT_TO_LEFT
    manner = f'<w:rtl/><w:lang w:bidi="{language}"/>' if backwards else f'<w:lang w:val="{language}"/>'
    runs = (
        _run(piece, manner) if isinstance(piece, str) else _run(str(piece), f'<w:rStyle w:val="{TAG_STYLE}"/>')
        for piece in segment.pieces()
    )
    return f"<w:p><w:pPr>{'<w:bidi/>' * backwards}<w:rPr>{manner}</w:rPr></w:pPr>{''.join(runs)}</w:p>"


def _run(text: str, properties: str = "") -> str:
    pieces = filter(None, re.split("([\n\t])", text))
    content = "".join(_BREAKS.get(piece) or f'<w:t xml:space="preserve">{escape(piece)}</w:t>' for piece in pieces)
    return f"<w:r><w:rPr>{properties}</w:rPr>{content}</w:r>"


def _relationships(**targets: str) -> str:
    listed = "".join(
        f'<Relationship Id="{kind}" Type="{_OOXML}/officeDocument/2006/relationships/{kind}" Target="{target}"/>'
        for kind, target in targets.items()
    )
    return f'<Relationships xmlns="{_OOXML}/package/2006/relationships">{listed}</Relationships>'
