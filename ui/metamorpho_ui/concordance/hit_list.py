"""A page of hits: each unit's source above its translation, with the hit and its counterpart marked."""

from collections.abc import Sequence
from html import escape
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAbstractTextDocumentLayout, QPainter, QPalette, QTextDocument
from PySide6.QtWidgets import QFrame, QListWidget, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from metamorpho_tm.concordance.hits import Hit
from metamorpho_ui.i18n import tr
from metamorpho_ui.models.segments import Index
from metamorpho_ui.views.colours import ink, wash

_CONTEXT_LETTERS = 160
_MOST_MARKS = 8


class HitList(QListWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.hits: list[tuple[str, Hit]] = []
        self.setAccessibleName(tr("Hits"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setItemDelegate(_Delegate(self))
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)

    def show_hits(self, hits: list[tuple[str, Hit]]) -> None:
        if hits != self.hits:
            # A page that has only grown keeps the user's place.
            row = self.currentRow() if self.hits and hits[: len(self.hits)] == self.hits else 0
            self.clear()
            self.hits = hits
            self.addItems([f"{hit.source.text}\n{hit.target.text}" for _, hit in hits])
            self.setCurrentRow(row)

    def card(self, row: int) -> QTextDocument:
        memory, hit = self.hits[row]
        palette = self.palette()
        origin = f' <small style="color: {ink("grey", palette).name()}">{escape(Path(memory).name)}</small>'
        document = QTextDocument()
        document.setDefaultFont(self.font())
        document.setHtml(
            f"<div>{_marked(hit.source.text, hit.source_marks, 'amber', palette)}</div>"
            f'<div style="margin-left: 12px">{_marked(hit.target.text, hit.target_marks, "green", palette)}'
            f"{origin if memory else ''}</div>"
        )
        document.setTextWidth(self.viewport().width())
        return document


class _Delegate(QStyledItemDelegate):
    def __init__(self, view: HitList) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return self._view.card(index.row()).size().toSize()

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        palette, area = self._view.palette(), option.rect
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(area, wash("blue", palette, 0.18 if self._view.hasFocus() else 0.07))
        painter.setPen(wash("grey", palette, 0.3))
        painter.drawLine(area.bottomLeft(), area.bottomRight())
        painter.translate(area.topLeft())
        context = QAbstractTextDocumentLayout.PaintContext()
        context.palette = palette
        document = self._view.card(index.row())
        document.documentLayout().draw(painter, context)
        painter.restore()


def _marked(text: str, marks: Sequence[tuple[int, int]], hue: str, palette: QPalette) -> str:
    """Of a long text, only what is near the marks."""
    ground = wash(hue, palette, 0.28)
    look = f"background-color: rgba({ground.red()}, {ground.green()}, {ground.blue()}, {ground.alphaF():.2f})"
    shown, done = "", 0
    for start, end in marks[:_MOST_MARKS]:
        before = text[done:start]
        if len(before) > 2 * _CONTEXT_LETTERS:
            before = f"{before[:_CONTEXT_LETTERS] if done else ''}… {before[-_CONTEXT_LETTERS:]}"
        shown += f'{escape(before)}<b style="{look}">{escape(text[start:end])}</b>'
        done = end
    rest = text[done:]
    return shown + escape(rest if len(rest) <= 2 * _CONTEXT_LETTERS else f"{rest[:_CONTEXT_LETTERS]}…")
