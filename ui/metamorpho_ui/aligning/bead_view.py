"""Shows the beads side by side, with their whole texts."""

from PySide6.QtCore import QItemSelectionModel, QLocale, QRectF, Qt
from PySide6.QtGui import QPainter, QResizeEvent, QTextBlockFormat, QTextCharFormat, QTextCursor, QTextDocument
from PySide6.QtWidgets import QHeaderView, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QTableView, QWidget

from metamorpho_ui.aligning.models import SOURCE, STATE, STATE_TEXTS, TARGET, BeadModel, state_of
from metamorpho_ui.i18n import tr
from metamorpho_ui.models.segments import Index
from metamorpho_ui.views.colours import ink, wash
from metamorpho_ui.views.segment_text import MARGIN_PX, draw_document, insert_segment, new_document, set_direction

_NOTHING = {SOURCE: tr("No source"), TARGET: tr("No translation")}
_CELLS_KEPT = 400


class BeadView(QTableView):
    """Only the rows in sight are measured, so the length of the documents costs nothing."""

    def __init__(self, model: BeadModel, languages: tuple[str, str], parent: QWidget) -> None:
        super().__init__(parent)
        self.beads = model
        self._directions = [QLocale(language).textDirection() for language in languages]
        self._cells: dict[tuple[int, tuple[int, ...]], QTextDocument] = {}
        self._drawn_for: object = None
        self.setAccessibleName(tr("Beads"))
        self.setModel(model)
        self.setItemDelegate(_Painter(self))
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.ContiguousSelection)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerItem)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setSectionsClickable(False)
        # With a selection model, the header asks of every row whether it is selected each time that it is painted.
        header.setSelectionModel(QItemSelectionModel(model, self))
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(STATE, QHeaderView.ResizeMode.Fixed)
        header.resizeSection(STATE, max(map(self.fontMetrics().horizontalAdvance, STATE_TEXTS)) + 4 * MARGIN_PX)
        header.sectionResized.connect(self._fit_visible)
        self.verticalScrollBar().valueChanged.connect(self._fit_visible)

    @property
    def row(self) -> int:
        return max(self.currentIndex().row(), 0)

    @property
    def span(self) -> tuple[int, int]:
        """The first and the last selected row."""
        selection = self.selectionModel().selection()
        ranges = [selection.at(number) for number in range(selection.count())]
        return (min(r.top() for r in ranges), max(r.bottom() for r in ranges)) if ranges else (self.row, self.row)

    def go_to(self, row: int) -> None:
        """Selects a bead. Unless its neighbours are in sight already, it is brought to the middle."""
        count = self.beads.rowCount()
        if not count:
            return
        row = max(0, min(row, count - 1))
        self._fit_visible()
        height, above, below = self.viewport().height(), max(row - 1, 0), min(row + 1, count - 1)
        if self.rowViewportPosition(above) < 0 or self.rowViewportPosition(below) + self.rowHeight(below) > height:
            top, room = row, (height - self._fit(row)) // 2
            while top > 0 and (room := room - self._fit(top - 1)) >= 0:
                top -= 1
            if top == row and self._fit(above) + self._fit(row) <= height:
                top = above
            self._fit_from(top)
            self.updateGeometries()
            self.verticalScrollBar().setValue(top)
        flags = QItemSelectionModel.SelectionFlag
        self.selectionModel().setCurrentIndex(self.beads.index(row, SOURCE), flags.ClearAndSelect | flags.Rows)

    def cell(self, row: int, column: int) -> QTextDocument:
        looks = self.columnWidth(SOURCE), self.columnWidth(TARGET), self.palette().cacheKey(), self.beads.texts
        if looks != self._drawn_for or len(self._cells) > _CELLS_KEPT:
            self._cells, self._drawn_for = {}, looks
        key = column, self.beads.places(row, column)
        if key not in self._cells:
            self._cells[key] = self._write(*key)
        return self._cells[key]

    def keyboardSearch(self, search: str) -> None:
        """Letters are commands here, and a mistyped one must not jump to another bead."""

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_visible()

    def _write(self, column: int, places: tuple[int, ...]) -> QTextDocument:
        document, palette = new_document(self.font(), self.columnWidth(column)), self.palette()
        set_direction(document, self._directions[column])
        cursor, grey, apart = QTextCursor(document), QTextCharFormat(), QTextBlockFormat()
        grey.setForeground(ink("grey", palette))
        apart.setTopMargin(MARGIN_PX)
        for place in places:
            if place != places[0]:
                cursor.insertBlock(apart)
            cursor.insertText(f"{place + 1}  ", grey)
            insert_segment(cursor, self.beads.texts[column].segment(place).source, palette, QTextCharFormat())
        if not places:
            grey.setFontItalic(True)
            cursor.insertText(_NOTHING[column], grey)
        return document

    def _fit(self, row: int) -> int:
        height = round(max(self.cell(row, column).size().height() for column in (SOURCE, TARGET))) + 1
        self.setRowHeight(row, height)
        return height

    def _fit_from(self, top: int) -> None:
        room = self.viewport().height()
        for row in range(top, self.beads.rowCount()):
            room -= self._fit(row)
            if room < 0:
                break

    def _fit_visible(self) -> None:
        self._fit_from(self.verticalScrollBar().value())


class _Painter(QStyledItemDelegate):
    def __init__(self, view: BeadView) -> None:
        super().__init__(view)
        self._view = view

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        view, area, palette = self._view, QRectF(option.rect), self._view.palette()
        bead = view.beads.beads.all[index.row()]
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            # The view has filled the row with a highlight on which the marks could not be read.
            painter.fillRect(area, palette.base())
            painter.fillRect(area, wash("blue", palette, 0.2))
            if index.column() == SOURCE:
                painter.fillRect(QRectF(area.left(), area.top(), 3, area.height()), ink("blue", palette))
        elif bead.doubtful:
            painter.fillRect(area, wash("amber", palette, 0.08))
        if index.column() == STATE:
            label, hue = state_of(bead)
            painter.setPen(ink(hue, palette))
            painter.drawText(area.adjusted(MARGIN_PX, MARGIN_PX, 0, 0), label)
        else:
            draw_document(painter, view.cell(index.row(), index.column()), area, palette)
        painter.restore()
