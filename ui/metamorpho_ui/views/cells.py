"""Paints the grid's cells."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetrics, QPainter
from PySide6.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem

from metamorpho_tm.project.rows import REPETITION, Row
from metamorpho_ui.i18n import tr
from metamorpho_ui.models.segments import STATUS_LABELS, Column, Index
from metamorpho_ui.views.colours import STATUS_HUES, ink, wash
from metamorpho_ui.views.segment_text import MARGIN_PX, cursor_over, draw_document, draw_hard_spaces, found_look

if TYPE_CHECKING:
    from metamorpho_ui.views.grid import SegmentGrid

_WIDEST_MARKS = "   100% ✎ ⚠"


def status_width(metrics: QFontMetrics) -> int:
    return max(metrics.horizontalAdvance(label + _WIDEST_MARKS) for label in STATUS_LABELS.values()) + 2 * MARGIN_PX


class CellPainter(QStyledItemDelegate):
    def __init__(self, grid: "SegmentGrid") -> None:
        super().__init__(grid)
        self._grid = grid

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        grid, column, palette = self._grid, Column(index.column()), self._grid.palette()
        number = grid.shown.numbers[index.row()]
        row, area, current = grid.segments.row(number), QRectF(option.rect), number == grid.current
        painter.save()
        if current or row.locked:
            painter.fillRect(area, wash("blue" if current else "grey", palette, 0.12))
        if column in (Column.NUMBER, Column.STATUS):
            area.setHeight(grid.verticalHeader().defaultSectionSize())
            area.adjust(MARGIN_PX, 0, -MARGIN_PX, 0)
            painter.setPen(ink(STATUS_HUES[row.status] if column is Column.STATUS else "grey", palette))
            label = STATUS_LABELS[row.status] if column is Column.STATUS else str(number + 1)
            painter.drawText(area, Qt.AlignmentFlag.AlignVCenter, label)
            if column is Column.STATUS:
                self._paint_marks(painter, area, row)
        elif not current:
            self._paint_text(painter, area, row, column)
        elif column is Column.TARGET:
            painter.fillRect(area, ink("grey" if row.locked else "blue", palette))
        painter.restore()

    def _paint_text(self, painter: QPainter, area: QRectF, row: Row, column: Column) -> None:
        grid, segment = self._grid, row.source if column is Column.SOURCE else row.target
        if segment.text or segment.tags:
            document = grid.cell_document(segment, column)
            for start, end in grid.found_spans(row, column):
                cursor_over(document, segment, start, end).mergeCharFormat(found_look(grid.palette()))
            draw_document(painter, document, area, grid.palette())
            if grid.target.shows_hard_spaces:
                painter.translate(area.topLeft())
                draw_hard_spaces(painter, document, grid.palette())

    def _paint_marks(self, painter: QPainter, area: QRectF, row: Row) -> None:
        origin = {REPETITION: "=", "mt": tr("MT")}.get(row.kind, "" if row.score is None else f"{row.score}%")
        marks = (
            ("⚠" if self._grid.segments.findings(row.id) else "", "red"),
            ("✎" if row.comment else "", "purple"),
            (origin, "grey"),
        )
        for mark, hue in marks:
            if mark:
                painter.setPen(ink(hue, self._grid.palette()))
                painter.drawText(area, Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignRight, mark)
                area.setRight(area.right() - painter.fontMetrics().horizontalAdvance(f" {mark}"))
