"""Source and target side by side. The current row is edited in place."""

from math import ceil

from PySide6.QtCore import QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QMouseEvent, QPainter, QResizeEvent, QTextCursor, QTextDocument
from PySide6.QtWidgets import QFrame, QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView, QWidget

from metamorpho_tm.text.segment import Segment
from metamorpho_ui.models.segments import STATUS_LABELS, Column, Index, SegmentModel
from metamorpho_ui.views.colours import STATUS_HUES, ink, wash
from metamorpho_ui.views.editor import SegmentEditor
from metamorpho_ui.views.segment_text import MARGIN_PX, draw_document, insert_segment, new_document

_ROWS_AHEAD = 2
_FRAME_PX = 2


class SegmentGrid(QTableView):
    moved = Signal(int)
    """Another row has become the current one."""

    def __init__(self, segments: SegmentModel, parent: QWidget) -> None:
        super().__init__(parent)
        self.segments = segments
        self.current = -1
        self.source = SegmentEditor("Source segment", self.viewport())
        self.target = SegmentEditor("Translation", self.viewport())
        # Measuring every row of a long document takes seconds, so only those in sight are measured.
        self._fitting = QTimer(self, singleShot=True, interval=0)
        self._fitting.timeout.connect(self._fit_rows_in_sight)
        self.setModel(segments)
        self.setItemDelegate(_CellPainter(self))
        self._set_look()
        self._set_editors()
        self.verticalScrollBar().valueChanged.connect(lambda: self._fitting.start())
        self.horizontalHeader().sectionResized.connect(lambda: self._fitting.start())
        segments.modelReset.connect(self._forget_current)
        segments.rows_changed.connect(self._reload_target)

    def _set_look(self) -> None:
        self.setAccessibleName("Segments")
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setSelectionMode(QTableView.SelectionMode.NoSelection)
        self.setEditTriggers(QTableView.EditTrigger.NoEditTriggers)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setTabKeyNavigation(False)
        self.setAutoScroll(False)
        font = self.font()
        font.setPointSizeF(font.pointSizeF() + 1.5)
        header, metrics = self.horizontalHeader(), self.fontMetrics()
        for editor in (self.source, self.target):
            editor.setFont(font)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self._height_of(Segment(""), Column.SOURCE))
        header.setSectionsClickable(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        for column, labels in ((Column.NUMBER, ["00000"]), (Column.STATUS, STATUS_LABELS.values())):
            header.setSectionResizeMode(column, QHeaderView.ResizeMode.Fixed)
            header.resizeSection(column, max(map(metrics.horizontalAdvance, labels)) + 3 * MARGIN_PX)

    def _set_editors(self) -> None:
        self.setFocusProxy(self.target)
        self.source.setReadOnly(True)
        self.source.setTextInteractionFlags(
            Qt.TextInteractionFlag.TextSelectableByMouse | Qt.TextInteractionFlag.TextSelectableByKeyboard
        )
        self.source.viewport().setAutoFillBackground(False)
        for editor in (self.source, self.target):
            editor.document().setDocumentMargin(MARGIN_PX - _FRAME_PX)
            editor.left.connect(self.step)
            editor.paged.connect(self._page)
            editor.hide()
        self.source.refused.connect(self._type_in_target)
        self.target.edited.connect(self._store)
        self.target.cursorPositionChanged.connect(self._show_cursor)

    def go_to(self, number: int) -> None:
        number = max(0, min(number, self.segments.rowCount() - 1))
        if number != self.current and self.segments.rowCount():
            self.finish_typing()
            self.current = number
            row = self.segments.row(number)
            for editor, segment in ((self.source, row.source), (self.target, row.target)):
                editor.load(segment)
                editor.show()
            self.setCurrentIndex(self.segments.index(number, Column.TARGET))
            self.viewport().update()
            self.moved.emit(number)
        self.reveal()
        self.target.setFocus()

    def finish_typing(self) -> None:
        """Takes the text that an input method is still composing."""
        QGuiApplication.inputMethod().commit()

    def step(self, rows: int) -> None:
        self.go_to(self.current + rows)

    def reveal(self) -> None:
        """Scrolls to the current row, with the next ones below it."""
        if self.current < 0:
            return
        last = min(self.current + _ROWS_AHEAD, self.segments.rowCount() - 1)
        for number in range(max(0, last - self._rows_per_page()), last + 1):
            self._fit_row(number)
        self.updateGeometries()
        for number in (last, self.current):
            self.scrollTo(self.segments.index(number, Column.TARGET))
        self._fit_rows_in_sight()

    def cell_document(self, segment: Segment, column: int) -> QTextDocument:
        document = new_document(self.target.font(), self.columnWidth(column) - 1)
        insert_segment(QTextCursor(document), segment, self.palette())
        return document

    def _rows_per_page(self) -> int:
        return max(1, self.viewport().height() // self.verticalHeader().defaultSectionSize())

    def _page(self, direction: int) -> None:
        self.step(direction * self._rows_per_page())

    def _forget_current(self) -> None:
        self.current = -1

    def _reload_target(self, numbers: list[int]) -> None:
        if self.current in numbers and self.target.segment() != self.segments.row(self.current).target:
            self.target.load(self.segments.row(self.current).target)
        self._fitting.start()

    def _type_in_target(self, text: str) -> None:
        self.target.setFocus()
        self.target.insert(Segment(text))

    def _store(self, target: Segment) -> None:
        if self.current >= 0:
            self.segments.edit(self.current, target)
            self._fit_row(self.current)
            self.updateGeometries()
            self._place_editors()
            self._show_cursor()

    def _show_cursor(self) -> None:
        line = self.target.cursorRect().translated(self.target.pos())
        hidden_px = min(line.top() - MARGIN_PX, 0) or max(line.bottom() + MARGIN_PX - self.viewport().height(), 0)
        self.verticalScrollBar().setValue(self.verticalScrollBar().value() + hidden_px)

    def _height_of(self, segment: Segment, column: Column) -> int:
        return ceil(self.cell_document(segment, column).size().height()) + 1

    def _fit_row(self, number: int) -> None:
        row = self.segments.row(number)
        heights = self._height_of(row.source, Column.SOURCE), self._height_of(row.target, Column.TARGET)
        self.setRowHeight(number, max(heights))

    def _fit_rows_in_sight(self) -> None:
        number = max(self.rowAt(0), 0)
        while number < self.segments.rowCount() and self.rowViewportPosition(number) < self.viewport().height():
            self._fit_row(number)
            number += 1
        self._place_editors()

    def _place_editors(self) -> None:
        for editor, column in ((self.source, Column.SOURCE), (self.target, Column.TARGET)):
            cell = self.visualRect(self.segments.index(self.current, column))
            if cell.isValid():
                editor.setGeometry(cell.adjusted(_FRAME_PX, _FRAME_PX, -_FRAME_PX, -_FRAME_PX))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        QTimer.singleShot(0, self, self.reveal)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        place = event.position().toPoint()
        if (number := self.rowAt(place.y())) >= 0:
            within_row = place.y() - self.rowViewportPosition(number)
            self.go_to(number)
            if self.columnAt(place.x()) == Column.TARGET:
                place.setY(self.rowViewportPosition(number) + within_row)
                self.target.setTextCursor(self.target.cursorForPosition(place - self.target.pos()))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        """Dragging would move the table's current cell away from the row that is being edited."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The editors have the keys. What they pass up must not move the table's current cell."""


class _CellPainter(QStyledItemDelegate):
    def __init__(self, grid: SegmentGrid) -> None:
        super().__init__(grid)
        self._grid = grid

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        grid, column, palette = self._grid, index.column(), self._grid.palette()
        row, area = grid.segments.row(index.row()), QRectF(option.rect)
        current = index.row() == grid.current
        painter.save()
        if current:
            painter.fillRect(area, wash("blue", palette, 0.12))
        if column in (Column.NUMBER, Column.STATUS):
            painter.setPen(ink(STATUS_HUES[row.status] if column == Column.STATUS else "grey", palette))
            area.setHeight(grid.verticalHeader().defaultSectionSize())
            painter.drawText(area.adjusted(MARGIN_PX, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, index.data())
        elif not current:
            segment = row.source if column == Column.SOURCE else row.target
            draw_document(painter, grid.cell_document(segment, column), area, palette)
        elif column == Column.TARGET:
            painter.fillRect(area, ink("blue", palette))
        painter.restore()
