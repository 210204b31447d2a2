"""A plain-text editor with line numbers, which marks faulty lines and those that a trial used."""

from collections.abc import Collection, Iterator, Mapping
from html import escape
from itertools import islice

from PySide6.QtCore import QEvent, QRect, QRectF, Qt
from PySide6.QtGui import (
    QFontDatabase,
    QHelpEvent,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QTextBlock,
    QTextCursor,
    QTextFormat,
)
from PySide6.QtWidgets import QPlainTextEdit, QTextEdit, QToolTip, QWidget

from metamorpho_ui.views.colours import ink, wash

_MOST_WASHED = 200
_PADDING_PX = 5


class CodeEditor(QPlainTextEdit):
    """Lines count from 1."""

    def __init__(self, name: str, text: str, hint: str, parent: QWidget) -> None:
        super().__init__(parent, tabChangesFocus=True, placeholderText=hint)
        self.faults: Mapping[int, str] = {}
        self.used: Collection[int] = ()
        self._gutter = _Gutter(self)
        self.setAccessibleName(name)
        font = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont)
        font.setPointSizeF(self.font().pointSizeF())
        self.setFont(font)
        self.setPlainText(text)
        self.blockCountChanged.connect(self._fit_gutter)
        self.updateRequest.connect(lambda *_: self._gutter.update())
        self._fit_gutter()

    def text(self) -> str:
        """`toPlainText` would turn non-breaking spaces into plain ones."""
        return self.document().toRawText().replace("\u2029", "\n").replace("\u2028", "\n")

    def line(self) -> int:
        return self.textCursor().blockNumber() + 1

    def go_to(self, line: int) -> None:
        block = self.document().findBlockByNumber(min(max(line, 1), self.blockCount()) - 1)
        self.setTextCursor(QTextCursor(block))
        self.centerCursor()
        self.setFocus()

    def rewrite(self, text: str, line: int = 1) -> None:
        """As one step of undo."""
        cursor = self.textCursor()
        cursor.beginEditBlock()
        cursor.select(QTextCursor.SelectionType.Document)
        cursor.insertText(text)
        cursor.endEditBlock()
        self.go_to(line)

    def mark(self, faults: Mapping[int, str], used: Collection[int]) -> None:
        self.faults, self.used = faults, used
        washes = []
        for hue, lines in (("green", [line for line in used if line not in faults]), ("red", faults)):
            for line in islice(lines, _MOST_WASHED):
                if (block := self.document().findBlockByNumber(line - 1)).isValid():
                    selection = QTextEdit.ExtraSelection()
                    cursor = QTextCursor(block)
                    cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock, QTextCursor.MoveMode.KeepAnchor)
                    look = cursor.charFormat()
                    look.setBackground(wash(hue, self.palette(), 0.14))
                    look.setProperty(QTextFormat.Property.FullWidthSelection, not block.text())
                    selection.cursor, selection.format = cursor, look
                    washes.append(selection)
        self.setExtraSelections(washes)
        self._gutter.update()

    def paint_gutter(self, painter: QPainter) -> None:
        palette, height = self.palette(), self.fontMetrics().height()
        painter.fillRect(self._gutter.rect(), wash("grey", palette, 0.1))
        for block, top in self._visible_blocks():
            line = block.blockNumber() + 1
            sign, hue = ("✖", "red") if line in self.faults else ("✔", "green") if line in self.used else ("", "grey")
            area = QRectF(_PADDING_PX, top, self._gutter.width() - 2 * _PADDING_PX, height)
            painter.setPen(ink(hue, palette))
            painter.drawText(area, Qt.AlignmentFlag.AlignLeft, sign)
            painter.drawText(area, Qt.AlignmentFlag.AlignRight, str(line))

    def _visible_blocks(self) -> Iterator[tuple[QTextBlock, float]]:
        block = self.firstVisibleBlock()
        while block.isValid():
            top = self.blockBoundingGeometry(block).translated(self.contentOffset()).top()
            if top > self.height():
                return
            yield block, top
            block = block.next()

    def _fit_gutter(self) -> None:
        width = self.fontMetrics().horizontalAdvance("9" * (max(len(str(self.blockCount())), 2) + 2)) + 2 * _PADDING_PX
        self.setViewportMargins(width, 0, 0, 0)
        area = self.contentsRect()
        self._gutter.setGeometry(QRect(area.left(), area.top(), width, area.height()))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_gutter()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Qt's break within a paragraph would be a line without a number.
        if event.matches(QKeySequence.StandardKey.InsertLineSeparator):
            self.textCursor().insertBlock()
        else:
            super().keyPressEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() is QEvent.Type.ToolTip:
            fault = self.faults.get(self.cursorForPosition(event.pos()).blockNumber() + 1)
            QToolTip.showText(event.globalPos(), f"<p>{escape(fault)}</p>" if fault else "", self)
            return True
        return super().viewportEvent(event)


class _Gutter(QWidget):
    def __init__(self, editor: CodeEditor) -> None:
        super().__init__(editor)
        self._editor = editor

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self._editor.paint_gutter(painter)
