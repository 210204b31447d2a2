"""Source and target side by side. The current row is edited in place."""

from collections.abc import Sequence
from contextlib import suppress
from math import ceil

from PySide6.QtCore import QLocale, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QResizeEvent, QTextCursor, QTextDocument
from PySide6.QtWidgets import QFrame, QHeaderView, QTableView, QWidget

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project.rows import Row
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.i18n import tr
from metamorpho_ui.models.filtered import ShownRows
from metamorpho_ui.models.finder import Query
from metamorpho_ui.models.segments import Column, SegmentModel
from metamorpho_ui.views.cells import CellPainter, status_width
from metamorpho_ui.views.editor import SegmentEditor
from metamorpho_ui.views.segment_text import MARGIN_PX, found_look, insert_segment, new_document, set_direction

_ROWS_AHEAD = 2
_FRAME_PX = 2


class SegmentGrid(QTableView):
    """`current` and the other numbers are those of the document. Lines are places among the rows that are shown."""

    moved = Signal(int)
    """Another row has become the current one."""
    finishing = Signal()
    """Text that is still being composed for the current row must be handed in now."""

    def __init__(self, segments: SegmentModel, parent: QWidget) -> None:
        super().__init__(parent)
        self.segments = segments
        self.shown = ShownRows(segments, self)
        self.current = -1
        self.source = SegmentEditor(tr("Source segment"), self.viewport())
        self.target = SegmentEditor(tr("Translation"), self.viewport())
        self._editors = {Column.SOURCE: self.source, Column.TARGET: self.target}
        self._query = Query()
        # Measuring every row of a long document takes seconds, so only those in sight are measured, and once.
        self._fitted: dict[int, Row] = {}
        self._fitting = QTimer(self, singleShot=True, interval=0)
        self._fitting.timeout.connect(self._fit_rows_in_sight)
        self.setModel(self.shown)
        self.setItemDelegate(CellPainter(self))
        self._set_look()
        self._set_editors()
        self.verticalScrollBar().valueChanged.connect(lambda: self._fitting.start())
        self.horizontalHeader().sectionResized.connect(self._refit)
        self.shown.modelReset.connect(self._refit)
        segments.modelReset.connect(self._start_over)
        segments.rows_changed.connect(self._follow_changes)
        segments.findings_changed.connect(self.viewport().update)

    def _set_look(self) -> None:
        self.setAccessibleName(tr("Segments"))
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
        for editor, language in zip(self._editors.values(), self.segments.languages, strict=True):
            editor.setFont(font)
            set_direction(editor.document(), QLocale(language).textDirection())
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self._height_of(Segment(""), Column.SOURCE))
        header.setSectionsClickable(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        number_px = metrics.horizontalAdvance("00000") + 3 * MARGIN_PX
        for column, width_px in ((Column.NUMBER, number_px), (Column.STATUS, status_width(metrics))):
            header.setSectionResizeMode(column, QHeaderView.ResizeMode.Fixed)
            header.resizeSection(column, width_px)

    def _set_editors(self) -> None:
        self.setFocusProxy(self.target)
        self.source.set_editable(False)
        self.source.viewport().setAutoFillBackground(False)
        for editor in self._editors.values():
            editor.document().setDocumentMargin(MARGIN_PX - _FRAME_PX)
            editor.left.connect(self.step)
            editor.paged.connect(lambda direction: self.step(direction * self._rows_per_page()))
            editor.jumped.connect(lambda direction: self.step(direction * self.shown.rowCount()))
            editor.hide()
        self.source.refused.connect(self._type_in_target)
        self.target.edited.connect(self._store)
        self.target.composed.connect(self._grow)
        self.target.paused.connect(self.segments.steps.seal)
        self.target.cursorPositionChanged.connect(self._show_cursor)

    def go_to(self, number: int, *, focus: bool = True) -> None:
        """A row that the filter hides is shown too."""
        number = max(0, min(number, self.segments.rowCount() - 1))
        if number != self.current and self.segments.rowCount():
            self.finish_typing()
            if not self.shown.shows(number):
                self.shown.show(sorted([*self.shown.numbers, number]))
            self.current = number
            row = self.segments.row(number)
            for editor, segment in ((self.source, row.source), (self.target, row.target)):
                editor.load(segment)
                editor.show()
            self._dress_editors()
            self.setCurrentIndex(self.shown.index(self._line(), Column.TARGET))
            self.viewport().update()
            self.moved.emit(number)
        self.reveal()
        if focus:
            self.target.setFocus()

    def step(self, lines: int) -> None:
        if numbers := self.shown.numbers:
            self.go_to(numbers[max(0, min(self._line() + lines, len(numbers) - 1))])

    def show_only(self, numbers: Sequence[int] | None) -> None:
        """None shows every row. There is always a current row, so with no numbers that one stays."""
        everything = numbers is None or len(numbers) == self.segments.rowCount()
        if self.current < 0 or (everything and not self.shown.filtered):
            return
        self.shown.show(None if everything else numbers or [self.current])
        self.go_to(self.shown.numbers[min(self._line(), self.shown.rowCount() - 1)], focus=False)

    def set_query(self, query: Query) -> None:
        """Marks the text that it finds."""
        self._query = query
        self._dress_editors()
        self.viewport().update()

    def found_spans(self, row: Row, column: Column) -> list[tuple[int, int]]:
        with suppress(MetaMorphoError):
            return self._query.spans(row, column)
        # The pattern has run out of time on new text, and would do so at every repaint.
        self._query = Query()
        return []

    def show_hard_spaces(self, shown: bool) -> None:
        for editor in self._editors.values():
            editor.shows_hard_spaces = shown
            editor.viewport().update()
        self.viewport().update()

    def finish_typing(self) -> None:
        """Takes the text that an input method is still composing."""
        self.target.finish_typing()
        self.finishing.emit()

    def reveal(self) -> None:
        """Scrolls to the current row, with the next ones below it."""
        if self.current < 0:
            return
        last = min(self._line() + _ROWS_AHEAD, self.shown.rowCount() - 1)
        for line in range(max(0, last - self._rows_per_page()), last + 1):
            self._fit_row(line)
        self.updateGeometries()
        for line in (last, self._line()):
            self.scrollTo(self.shown.index(line, Column.TARGET))
        self._fit_rows_in_sight()

    def cell_document(self, segment: Segment, column: int) -> QTextDocument:
        document = new_document(self.target.font(), self.columnWidth(column) - 1)
        set_direction(document, self._editors[Column(column)].document().defaultTextOption().textDirection())
        insert_segment(QTextCursor(document), segment, self.palette())
        return document

    def _line(self) -> int:
        return self.shown.line_of(self.current)

    def _rows_per_page(self) -> int:
        return max(1, self.viewport().height() // self.verticalHeader().defaultSectionSize())

    def _start_over(self) -> None:
        self.current = -1
        self.shown.show(None)

    def _follow_changes(self, numbers: list[int]) -> None:
        if self.current in numbers:
            self.target.show_instead(self.segments.row(self.current).target)
            self._dress_editors()
        if numbers == [self.current]:
            self.update(self.shown.index(self._line(), Column.STATUS))
        else:
            self.viewport().update()
        self._fitting.start()

    def _dress_editors(self) -> None:
        if self.current >= 0:
            row, look = self.segments.row(self.current), found_look(self.palette())
            if row.locked != self.target.isReadOnly():
                self.target.set_editable(not row.locked)
                self.viewport().update()
            for column, editor in self._editors.items():
                editor.set_marks("found", [(*span, look) for span in self.found_spans(row, column)])

    def _type_in_target(self, text: str) -> None:
        self.target.setFocus()
        self.target.insert(Segment(text))

    def _store(self, target: Segment) -> None:
        if self.current >= 0:
            self.segments.edit(self.current, target)
            self.target.show_instead(self.segments.row(self.current).target)
            self._grow()

    def _grow(self) -> None:
        line, before_px = self._line(), self.rowHeight(self._line())
        self._fit_row(line)
        # Text that is being composed is in the editor alone.
        self.setRowHeight(line, max(self.rowHeight(line), ceil(self.target.document().size().height()) + 2 * _FRAME_PX))
        if self.rowHeight(line) != before_px:
            self.updateGeometries()
            self._place_editors()
        self._show_cursor()

    def _show_cursor(self) -> None:
        line = self.target.cursorRect().translated(self.target.pos())
        hidden_px = min(line.top() - MARGIN_PX, 0) or max(line.bottom() + MARGIN_PX - self.viewport().height(), 0)
        self.verticalScrollBar().setValue(self.verticalScrollBar().value() + hidden_px)

    def _height_of(self, segment: Segment, column: Column) -> int:
        return ceil(self.cell_document(segment, column).size().height()) + 1

    def _refit(self) -> None:
        self._fitted.clear()
        self._fitting.start()

    def _fit_row(self, line: int) -> None:
        row = self.segments.row(self.shown.numbers[line])
        if self._fitted.get(line) is not row:
            self._fitted[line] = row
            target_px = self._height_of(row.target, Column.TARGET) if row.has_target else 0
            self.setRowHeight(line, max(self._height_of(row.source, Column.SOURCE), target_px))

    def _fit_rows_in_sight(self) -> None:
        line = max(self.rowAt(0), 0)
        while line < self.shown.rowCount() and self.rowViewportPosition(line) < self.viewport().height():
            self._fit_row(line)
            line += 1
        self._place_editors()

    def _place_editors(self) -> None:
        for column, editor in self._editors.items():
            cell = self.visualRect(self.shown.index(self._line(), column))
            if cell.isValid():
                editor.setGeometry(cell.adjusted(_FRAME_PX, _FRAME_PX, -_FRAME_PX, -_FRAME_PX))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        QTimer.singleShot(0, self, self.reveal)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        place = event.position().toPoint()
        if (line := self.rowAt(place.y())) >= 0:
            within_row = place.y() - self.rowViewportPosition(line)
            self.go_to(self.shown.numbers[line])
            place.setY(self.rowViewportPosition(line) + within_row)
            if editor := self._editors.get(Column(max(self.columnAt(place.x()), 0))):
                editor.setTextCursor(editor.cursorForPosition(place - editor.pos()))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        """Dragging would move the table's current cell away from the row that is being edited."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The editors have the keys. What they pass up must not move the table's current cell."""
