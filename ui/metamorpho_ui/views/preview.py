"""The text around the current segment, in paragraphs, as it would be exported."""

from bisect import bisect_right

from PySide6.QtCore import QEvent, QTimer
from PySide6.QtGui import QMouseEvent, QShowEvent, QTextBlockFormat, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QFrame, QTextEdit

from metamorpho_tm.project.rows import Row
from metamorpho_ui.views.colours import ink, wash
from metamorpho_ui.views.grid import SegmentGrid
from metamorpho_ui.views.segment_text import insert_segment, set_direction

_ROWS_AROUND = 15
_PADDING_PX = 10


class Preview(QTextEdit):
    """Untranslated segments show their source, in italics. A double click goes to a segment."""

    def __init__(self, grid: SegmentGrid) -> None:
        super().__init__(readOnly=True, undoRedoEnabled=False)
        self._grid = grid
        self._first = 0
        self._starts: list[int] = []
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.document().setDocumentMargin(_PADDING_PX)
        set_direction(self.document(), grid.target.document().defaultTextOption().textDirection())
        self._writing = QTimer(self, singleShot=True, interval=0)
        self._writing.timeout.connect(self._write)
        for changed in (grid.moved, grid.segments.rows_changed):
            changed.connect(self._write_soon)

    def _write_soon(self) -> None:
        if self.isVisible():
            self._writing.start()

    def _write(self) -> None:
        current, middle = self._grid.current, 0
        self._first, self._starts = max(current - _ROWS_AROUND, 0), []
        self.clear()
        cursor, paragraph = QTextCursor(self.document()), QTextBlockFormat()
        paragraph.setTopMargin(_PADDING_PX / 2)
        cursor.beginEditBlock()
        for number, row in enumerate(self._grid.segments.rows()[self._first : current + _ROWS_AROUND + 1], self._first):
            if self._starts and row.place.gap is None:
                cursor.insertBlock(paragraph)
            elif self._starts:
                cursor.insertText(row.place.gap or "", QTextCharFormat())
            self._starts.append(cursor.position())
            middle = cursor.position() if number == current else middle
            shown = row.target if row.has_target else row.source
            insert_segment(cursor, shown, self.palette(), self._look(row, number == current))
        cursor.endEditBlock()
        cursor.setPosition(middle)
        self.setTextCursor(cursor)
        bar = self.verticalScrollBar()
        bar.setValue(bar.value() + self.cursorRect().top() - self.viewport().height() // 3)

    def _look(self, row: Row, current: bool) -> QTextCharFormat:
        look = QTextCharFormat()
        if not row.has_target:
            look.setFontItalic(True)
            look.setForeground(ink("grey", self.palette()))
        if current:
            look.setFontUnderline(True)
            look.setBackground(wash("blue", self.palette()))
        return look

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._writing.start()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() is QEvent.Type.PaletteChange:
            self._write_soon()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        position = self.cursorForPosition(event.position().toPoint()).position()
        self._grid.go_to(self._first + bisect_right(self._starts, position) - 1)
