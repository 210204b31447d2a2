"""Writes segments as XLIFF 1.2, the version that every tool reads."""

from collections.abc import Iterable

from metamorpho_tm.formats.document import DocumentSegment
from metamorpho_tm.formats.xml_text import escape, start_tag
from metamorpho_tm.text.segment import Segment

_STATES = {
    "new": 'state="new"',
    "draft": 'state="needs-review-translation"',
    "translated": 'state="translated"',
    "reviewed": 'state="signed-off"',
    "rejected": 'state="needs-review-translation" state-qualifier="x-rejected"',
}


def write_xliff(segments: Iterable[DocumentSegment], name: str, source: str, target: str) -> bytes:
    """The tags of each target must be nested."""
    file = {"original": name, "source-language": source, "target-language": target, "datatype": "x-metamorpho"}
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">',
        f"{start_tag('file', file)}<body>",
        *map(_unit, segments),
        "</body></file></xliff>\n",
    ]
    return "\n".join(lines).encode()


def _unit(segment: DocumentSegment) -> str:
    attributes = {"id": segment.id, "xml:space": "preserve"} | ({"translate": "no"} if segment.locked else {})
    parts = [start_tag("trans-unit", attributes), f"<source>{_content(segment.source)}</source>"]
    if segment.target:
        parts.append(f"<target {_STATES[segment.status]}>{_content(segment.target)}</target>")
    if segment.comment:
        parts.append(f"<note>{escape(segment.comment)}</note>")
    return "\n  ".join(parts) + "\n</trans-unit>"


def _content(segment: Segment) -> str:
    forms = {"open": '<g id="{}">', "close": "</g>", "empty": '<x id="{}"/>'}
    return "".join(
        escape(piece) if isinstance(piece, str) else forms[piece.kind].format(piece.number)
        for piece in segment.pieces()
    )
