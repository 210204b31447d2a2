"""The text field that lies over a cell of the grid's current row."""

from collections.abc import Iterable

from PySide6.QtCore import QByteArray, QEvent, QMimeData, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QTextCharFormat, QTextCursor, QTextDocument
from PySide6.QtWidgets import QFrame, QTextEdit, QWidget

from metamorpho_tm.memory.store import load_segment
from metamorpho_tm.project.rows import dump_segment
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.views.segment_text import MARGIN_PX, insert_segment, offset_at, position_at, read_segment

_TAGS_TYPE = "application/x-metamorpho-tags"
_STEPS = {
    Qt.Key.Key_Up: (QTextCursor.MoveOperation.Up, -1),
    Qt.Key.Key_Down: (QTextCursor.MoveOperation.Down, 1),
}


class SegmentEditor(QTextEdit):
    edited = Signal(Segment)
    left = Signal(int)
    """The user went past the first line (-1) or the last (1)."""
    paged = Signal(int)
    refused = Signal(str)
    """Text that was typed while the field is read-only."""

    def __init__(self, name: str, parent: QWidget) -> None:
        super().__init__(parent)
        self._loading = False
        self._marks: dict[str, list[QTextEdit.ExtraSelection]] = {}
        self.setAccessibleName(name)
        self.setAcceptRichText(False)
        self.setTabChangesFocus(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.document().setDocumentMargin(MARGIN_PX)
        self.textChanged.connect(self._report)

    def segment(self) -> Segment:
        return read_segment(self.document())

    def selection(self) -> Segment:
        selected = QTextDocument()
        QTextCursor(selected).insertFragment(self.textCursor().selection())
        return read_segment(selected)

    def cursor_offset(self) -> int:
        """In characters of `Segment.text`."""
        return offset_at(self.segment(), self.textCursor().position())

    def cursor_over(self, start: int, end: int) -> QTextCursor:
        """A cursor that selects these characters of `Segment.text`, without the tags beside them."""
        segment, cursor = self.segment(), QTextCursor(self.document())
        cursor.setPosition(position_at(segment, start, after_tags=True))
        if end > start:
            cursor.setPosition(position_at(segment, end, after_tags=False), QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def set_marks(self, layer: str, marks: Iterable[tuple[int, int, QTextCharFormat]]) -> None:
        """Replaces a layer's marks, given in offsets of `Segment.text`. They last until another segment is loaded."""
        self._marks[layer] = []
        for start, end, look in marks:
            mark = QTextEdit.ExtraSelection()
            mark.cursor, mark.format = self.cursor_over(start, end), look
            self._marks[layer].append(mark)
        self.setExtraSelections([mark for each in self._marks.values() for mark in each])

    def load(self, segment: Segment) -> None:
        """Shows another segment. That is no edit, and cannot be undone."""
        self._loading = True
        self._marks.clear()
        self.setExtraSelections([])
        self.clear()
        self.insert(segment)
        self.document().clearUndoRedoStacks()
        self._loading = False

    def insert(self, segment: Segment) -> None:
        cursor = self.textCursor()
        cursor.beginEditBlock()
        cursor.removeSelectedText()
        insert_segment(cursor, segment, self.palette())
        cursor.endEditBlock()
        self.setTextCursor(cursor)

    def replace(self, pieces: Iterable[Segment], selected: int | None = None) -> None:
        """Replaces everything as one step of undo, and selects one of the pieces."""
        cursor = self.textCursor()
        cursor.beginEditBlock()
        cursor.select(QTextCursor.SelectionType.Document)
        cursor.removeSelectedText()
        bounds = [0]
        for piece in pieces:
            insert_segment(cursor, piece, self.palette())
            bounds.append(cursor.position())
        cursor.endEditBlock()
        if selected is not None:
            cursor.setPosition(bounds[selected])
            cursor.setPosition(bounds[selected + 1], QTextCursor.MoveMode.KeepAnchor)
        self.setTextCursor(cursor)

    def _report(self) -> None:
        if not self._loading:
            self.edited.emit(self.segment())

    def event(self, event: QEvent) -> bool:
        # A text field claims Ctrl+Insert, and on X11 Ctrl+E, before the window's commands see them.
        if event.type() is QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            keys = QKeySequence(event.keyCombination())
            if any(keys in action.shortcuts() for action in self.window().actions()):
                event.ignore()
                return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, modifiers = Qt.Key(event.key()), event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
        enter = key in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if enter and modifiers == Qt.KeyboardModifier.ShiftModifier and not self.isReadOnly():
            self.insert(Segment("\n"))
        elif self.isReadOnly() and event.text() and event.text().isprintable() and not _is_command(event):
            self.refused.emit(event.text())
        elif modifiers:
            super().keyPressEvent(event)
        elif enter:
            self.left.emit(1)
        elif key in _STEPS and not self.textCursor().movePosition(_STEPS[key][0]):
            self.left.emit(_STEPS[key][1])
        elif key in (Qt.Key.Key_PageUp, Qt.Key.Key_PageDown):
            self.paged.emit(-1 if key is Qt.Key.Key_PageUp else 1)
        else:
            super().keyPressEvent(event)
        # The table below would take a key that nobody wanted for a search among its rows.
        event.accept()

    def createMimeDataFromSelection(self) -> QMimeData:
        text, tags = dump_segment(self.selection())
        # A QMimeData made in Python crashes the program at exit if the clipboard still holds it.
        data = super().createMimeDataFromSelection()
        # Qt fills in its rich-text formats on the first reading, so they can be removed only after it.
        data.text()
        data.clear()
        data.setText(text)
        if tags:
            data.setData(_TAGS_TYPE, QByteArray(tags.encode()))
        return data

    def canInsertFromMimeData(self, source: QMimeData) -> bool:
        # A dropped file is for the window.
        return source.hasText() and not any(url.isLocalFile() for url in source.urls())

    def insertFromMimeData(self, source: QMimeData) -> None:
        if source.hasText() and not self.isReadOnly():
            self.insert(load_segment(source.text(), bytes(source.data(_TAGS_TYPE).data()).decode()))


def _is_command(event: QKeyEvent) -> bool:
    """Ctrl with Alt is how Windows reports AltGr."""
    held = event.modifiers()
    return bool(held & Qt.KeyboardModifier.ControlModifier) != bool(held & Qt.KeyboardModifier.AltModifier)
