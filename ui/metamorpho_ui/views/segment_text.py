"""Puts segments into Qt's text documents and reads them back.

No HTML is involved, so nothing that a user types is ever taken for markup. A tag is one image character, a chip,
which cannot be half deleted.
"""

import json
import re
from bisect import bisect_right
from collections.abc import Iterator
from math import ceil

from PySide6.QtCore import QPointF, QRectF, Qt, QUrl
from PySide6.QtGui import (
    QFont,
    QFontMetrics,
    QGuiApplication,
    QImage,
    QPainter,
    QPalette,
    QPen,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextImageFormat,
)

from metamorpho_tm.text.segment import Segment, Tag
from metamorpho_ui.views.colours import ink, wash

MARGIN_PX = 6
_TAG_PROPERTY = QTextFormat.Property.UserProperty + 1
_HARD_SPACE = re.compile("[\u00a0\u2007\u202f]")
_RING_PX = 1.8


def new_document(font: QFont, width_px: int) -> QTextDocument:
    document = QTextDocument()
    document.setDefaultFont(font)
    document.setDocumentMargin(MARGIN_PX)
    document.setTextWidth(width_px)
    return document


def set_direction(document: QTextDocument, direction: Qt.LayoutDirection) -> None:
    """Left to itself, Qt would lay out an Arabic sentence that begins with "USB" from the left."""
    option = document.defaultTextOption()
    option.setTextDirection(direction)
    document.setDefaultTextOption(option)


def found_look(palette: QPalette) -> QTextCharFormat:
    look = QTextCharFormat()
    look.setBackground(wash("amber", palette, 0.3))
    look.setFontUnderline(True)
    return look


def insert_segment(
    cursor: QTextCursor, segment: Segment, palette: QPalette, look: QTextCharFormat | None = None
) -> None:
    for piece in segment.pieces():
        if isinstance(piece, Tag):
            cursor.insertImage(_chip(piece, cursor.document(), palette))
        else:
            cursor.insertText(piece, look or QTextCharFormat())


def read_segment(document: QTextDocument) -> Segment:
    return Segment.join(_pieces(document))


def position_at(segment: Segment, offset: int, *, after_tags: bool) -> int:
    """Qt counts a chip as one place, and a character beyond the basic plane as two."""
    chips = sum(tag.position < offset + after_tags for tag in segment.tags)
    return len(segment.text[:offset].encode("utf-16-le", "surrogatepass")) // 2 + chips


def cursor_over(document: QTextDocument, segment: Segment, start: int, end: int) -> QTextCursor:
    """Selects these characters of the segment that the document holds, without the tags beside them."""
    cursor, last = QTextCursor(document), document.characterCount() - 1
    cursor.setPosition(min(position_at(segment, start, after_tags=True), last))
    if end > start:
        cursor.setPosition(min(position_at(segment, end, after_tags=False), last), QTextCursor.MoveMode.KeepAnchor)
    return cursor


def offset_at(segment: Segment, position: int) -> int:
    offsets = range(1, len(segment.text) + 1)
    return bisect_right(offsets, position, key=lambda offset: position_at(segment, offset, after_tags=False))


def draw_document(painter: QPainter, document: QTextDocument, area: QRectF, palette: QPalette) -> None:
    context = document.documentLayout().PaintContext()
    context.palette = palette
    painter.save()
    painter.setClipRect(area, Qt.ClipOperation.IntersectClip)
    painter.translate(area.topLeft())
    document.documentLayout().draw(painter, context)
    painter.restore()


def draw_hard_spaces(painter: QPainter, document: QTextDocument, palette: QPalette) -> None:
    """A ring on each non-breaking space, in the document's coordinates."""
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(ink("blue", palette), 1.2))
    block = document.begin()
    while block.isValid():
        text, corner = block.text(), document.documentLayout().blockBoundingRect(block).topLeft()
        for found in _HARD_SPACE.finditer(text):
            position = position_at(Segment(text), found.start(), after_tags=False)
            line = block.layout().lineForTextPosition(position)
            for run in line.glyphRuns(position, 1):
                centre = QPointF(run.boundingRect().center().x(), line.y() + line.ascent() * 0.45)
                painter.drawEllipse(corner + centre, _RING_PX, _RING_PX)
        block = block.next()


def _pieces(document: QTextDocument) -> Iterator[str | Tag]:
    # `toPlainText` would turn non-breaking spaces into plain ones.
    block = document.begin()
    while block.isValid():
        if block.blockNumber():
            yield "\n"
        place = block.begin()
        while not place.atEnd():
            fragment = place.fragment()
            tag = fragment.charFormat().stringProperty(_TAG_PROPERTY)
            if tag:
                yield from (Tag(*json.loads(tag)) if sign == "\ufffc" else sign for sign in fragment.text())
            else:
                yield fragment.text()
            place += 1
        block = block.next()


def _chip(tag: Tag, document: QTextDocument, palette: QPalette) -> QTextImageFormat:
    mirrored = document.defaultTextOption().textDirection() is Qt.LayoutDirection.RightToLeft
    opens, closes = ("◂{}", "{}▸") if mirrored else ("{}▸", "◂{}")
    label = {"open": opens, "close": closes, "empty": "{}"}[tag.kind].format(tag.number)
    font = document.defaultFont()
    metrics = QFontMetrics(font)
    width, height = metrics.horizontalAdvance(label) + 8, metrics.height() - 1
    scale = ceil(max((screen.devicePixelRatio() for screen in QGuiApplication.screens()), default=1))
    image = QImage(width * scale, height * scale, QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(scale)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(ink("grey", palette))
        painter.drawRoundedRect(QRectF(1, 0, width - 2, height), 4, 4)
        painter.setPen(palette.base().color())
        painter.setFont(font)
        painter.drawText(QRectF(0, 0, width, height), Qt.AlignmentFlag.AlignCenter, label)
    name = f"tag:{tag.kind}{tag.number}"
    document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), image)
    chip = QTextImageFormat()
    chip.setName(name)
    chip.setWidth(width)
    chip.setHeight(height)
    chip.setVerticalAlignment(QTextCharFormat.VerticalAlignment.AlignBottom)
    chip.setProperty(_TAG_PROPERTY, json.dumps([tag.number, tag.kind, 0, tag.native]))
    return chip
