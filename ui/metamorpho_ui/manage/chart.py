"""A bar for each band of a word count. Every bar has its name and its number beside it."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from metamorpho_ui import i18n
from metamorpho_ui.views.colours import ink

_GAP_PX = 8


class BarChart(QWidget):
    def __init__(self, title: str, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAccessibleName(title)
        self.bars: Sequence[tuple[str, int]] = ()
        self._pitch_px = self.fontMetrics().height() + 10

    def show_bars(self, bars: Sequence[tuple[str, int]]) -> None:
        self.bars = bars
        self.setAccessibleDescription("; ".join(f"{label}: {i18n.number(value)}" for label, value in bars))
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(340, 10 * self._pitch_px)

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self.bars:
            return
        advance, pitch, middle = self.fontMetrics().horizontalAdvance, self._pitch_px, Qt.AlignmentFlag.AlignVCenter
        most = max(1, *(value for _, value in self.bars))
        left = max(advance(label) for label, _ in self.bars) + 2 * _GAP_PX
        room = self.width() - left - advance(i18n.number(most)) - 2 * _GAP_PX
        with QPainter(self) as painter:
            painter.drawText(QRectF(left, 0, self.width() - left, pitch), middle, self.accessibleName())
            for number, (label, value) in enumerate(self.bars, 1):
                top, length = number * pitch, max(1, room * value / most)
                painter.drawText(QRectF(0, top, left - _GAP_PX, pitch), middle | Qt.AlignmentFlag.AlignRight, label)
                painter.fillRect(QRectF(left, top + 4, length, pitch - 8), ink("blue", self.palette()))
                painter.drawText(QRectF(left + length + _GAP_PX, top, self.width(), pitch), middle, i18n.number(value))
