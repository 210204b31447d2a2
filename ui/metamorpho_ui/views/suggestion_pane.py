"""The list of suggestions, and the account of where the selected one came from."""

from math import ceil

from PySide6.QtCore import QEvent, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QPainter, QPaintEvent, QTextDocument
from PySide6.QtWidgets import (
    QFrame,
    QLabel,
    QListView,
    QSplitter,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTextEdit,
    QVBoxLayout,
    QWidget,
)

from metamorpho_tm.project.lookup import MOST_SUGGESTIONS
from metamorpho_ui.i18n import tr
from metamorpho_ui.models.segments import Index
from metamorpho_ui.models.suggestions import SuggestionModel
from metamorpho_ui.views.colours import ink, wash
from metamorpho_ui.views.segment_text import draw_document, new_document
from metamorpho_ui.views.suggestion_text import SuggestionWriter

_BAR_PX = 4
_PADDING_PX = 10


class SuggestionPane(QSplitter):
    def __init__(self, suggestions: SuggestionModel, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Vertical, parent)
        self._suggestions = suggestions
        self.list = SuggestionList(suggestions, self)
        self.origins = QTextEdit(readOnly=True, undoRedoEnabled=False)
        """The workspace gives it a place among its panels."""
        self.origins.setFrameShape(QFrame.Shape.NoFrame)
        self.origins.document().setDocumentMargin(_PADDING_PX)
        self._add(tr("Suggestions"), self.list)
        self.setChildrenCollapsible(False)
        self.list.selectionModel().currentChanged.connect(self._show_origins)
        suggestions.modelReset.connect(self._select_first)
        suggestions.rowsInserted.connect(self._select_if_none)

    def _add(self, title: str, content: QWidget) -> None:
        section = QWidget(self)
        label = QLabel(title, section)
        label.setContentsMargins(_PADDING_PX, 4, 0, 4)
        content.setAccessibleName(title)
        layout = QVBoxLayout(section)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(label)
        layout.addWidget(content)
        self.addWidget(section)

    def _select_first(self) -> None:
        self.origins.clear()
        self.list.setCurrentIndex(self._suggestions.index(0))

    def _select_if_none(self) -> None:
        if not self.list.currentIndex().isValid():
            self._select_first()

    def _show_origins(self) -> None:
        self.origins.clear()
        if offer := self._suggestions.offer(self.list.currentIndex().row()):
            writer = SuggestionWriter(self.origins.document(), self.palette())
            # Outside an edit block, the text is laid out again after every piece.
            cursor = self.origins.textCursor()
            cursor.beginEditBlock()
            writer.write_origins(offer)
            cursor.endEditBlock()
            self.origins.moveCursor(self.origins.textCursor().MoveOperation.Start)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() is QEvent.Type.PaletteChange:
            self._show_origins()


class SuggestionList(QListView):
    chosen = Signal(int)

    def __init__(self, suggestions: SuggestionModel, parent: QWidget) -> None:
        super().__init__(parent)
        self._suggestions = suggestions
        self._cards: dict[int, QTextDocument] = {}
        suggestions.modelAboutToBeReset.connect(self._cards.clear)
        self.setModel(suggestions)
        self.setItemDelegate(_CardPainter(self))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setWordWrap(True)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        # A bar that comes and goes changes the width, and every card would be laid out again.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        # A click shows a suggestion's origins and leaves the typing where it is.
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.doubleClicked.connect(lambda index: self.chosen.emit(index.row()))

    def step(self, rows: int) -> None:
        if count := self._suggestions.rowCount():
            self.setCurrentIndex(self._suggestions.index((self.currentIndex().row() + rows) % count))

    def card(self, number: int) -> QTextDocument:
        """The view asks for each card several times in one layout, and writing it takes a millisecond or more."""
        if number not in self._cards:
            document = self._cards[number] = new_document(self.font(), self.viewport().width())
            document.setDocumentMargin(_PADDING_PX)
            if offer := self._suggestions.offer(number):
                keys = QKeySequence(f"Ctrl+{number + 1}").toString(QKeySequence.SequenceFormat.NativeText)
                SuggestionWriter(document, self.palette()).write_suggestion(offer, keys * (number < MOST_SUGGESTIONS))
        if self._cards[number].textWidth() != self.viewport().width():
            self._cards[number].setTextWidth(self.viewport().width())
        return self._cards[number]

    def changeEvent(self, event: QEvent) -> None:
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange):
            self._cards.clear()
        super().changeEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.chosen.emit(self.currentIndex().row())
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self._suggestions.rowCount():
            with QPainter(self.viewport()) as painter:
                painter.setPen(ink("grey", self.palette()))
                area = self.viewport().rect().adjusted(_PADDING_PX, _PADDING_PX, -_PADDING_PX, 0)
                painter.drawText(area, Qt.TextFlag.TextWordWrap, self._suggestions.note)


class _CardPainter(QStyledItemDelegate):
    def __init__(self, view: SuggestionList) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(self._view.viewport().width(), ceil(self._view.card(index.row()).size().height()))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        area, palette = QRectF(option.rect), self._view.palette()
        if index.row() == self._view.currentIndex().row():
            painter.fillRect(area, wash("blue", palette, 0.06))
            painter.fillRect(QRectF(area.x(), area.y(), _BAR_PX, area.height()), ink("blue", palette))
        painter.fillRect(QRectF(area.x(), area.bottom() - 1, area.width(), 1), wash("grey", palette))
        draw_document(painter, self._view.card(index.row()), area, palette)
