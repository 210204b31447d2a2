"""The text field that lies over a cell of the grid's current row."""

from collections.abc import Iterable
from itertools import takewhile

from PySide6.QtCore import QByteArray, QEvent, QMimeData, Qt, Signal
from PySide6.QtGui import (
    QGuiApplication,
    QInputMethodEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
)
from PySide6.QtWidgets import QFrame, QTextEdit, QWidget

from metamorpho_tm.memory.store import load_segment
from metamorpho_tm.project.rows import dump_segment
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.views.segment_text import (
    MARGIN_PX,
    cursor_over,
    draw_hard_spaces,
    insert_segment,
    offset_at,
    read_segment,
)

_TAGS_TYPE = "application/x-metamorpho-tags"
_STEPS = {
    Qt.Key.Key_Up: (QTextCursor.MoveOperation.Up, -1),
    Qt.Key.Key_Down: (QTextCursor.MoveOperation.Down, 1),
}
_MODIFIER_KEYS = (Qt.Key.Key_Shift, Qt.Key.Key_Control, Qt.Key.Key_Alt, Qt.Key.Key_AltGr, Qt.Key.Key_Meta)


class SegmentEditor(QTextEdit):
    edited = Signal(Segment)
    left = Signal(int)
    """The user went past the first line (-1) or the last (1)."""
    paged = Signal(int)
    jumped = Signal(int)
    """Ctrl+Home (-1) or Ctrl+End (1), with the cursor there already."""
    entered = Signal()
    escaped = Signal()
    refused = Signal(str)
    """Text that was typed or inserted while the field is read-only."""
    paused = Signal()
    """The next edit begins a new step of undo."""
    composed = Signal()
    """An input method has changed the text that it has not yet handed in."""

    def __init__(self, name: str, parent: QWidget) -> None:
        super().__init__(parent)
        self.shows_hard_spaces = False
        self._loading = False
        self._deleting = False
        self._composing = ""
        self._marks: dict[str, list[QTextEdit.ExtraSelection]] = {}
        # Undo belongs to the model, where it spans segments.
        self.setUndoRedoEnabled(False)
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
        return cursor_over(self.document(), self.segment(), start, end)

    def set_editable(self, editable: bool) -> None:
        """A read-only field keeps its cursor."""
        self.setReadOnly(not editable)
        self.setTextInteractionFlags(self.textInteractionFlags() | Qt.TextInteractionFlag.TextSelectableByKeyboard)

    def set_marks(self, layer: str, marks: Iterable[tuple[int, int, QTextCharFormat]]) -> None:
        """Replaces a layer's marks, given in offsets of `Segment.text`. They last until another segment is loaded."""
        segment, self._marks[layer] = self.segment(), []
        for start, end, look in marks:
            mark = QTextEdit.ExtraSelection()
            mark.cursor, mark.format = cursor_over(self.document(), segment, start, end), look
            self._marks[layer].append(mark)
        self.setExtraSelections([mark for each in self._marks.values() for mark in each])

    def load(self, segment: Segment) -> None:
        """Shows another segment. That is no edit."""
        self._loading = True
        self._marks.clear()
        self.setExtraSelections([])
        self.clear()
        self._write([segment], self.textCursor())
        self._loading = False

    def show_instead(self, segment: Segment) -> None:
        """Shows a change that was made elsewhere, with the cursor after it."""
        if (old := self.segment()) != segment:
            self.load(segment)
            pairs = zip(reversed(old.text), reversed(segment.text), strict=False)
            end = len(segment.text) - sum(1 for _ in takewhile(lambda pair: pair[0] == pair[1], pairs))
            self.setTextCursor(self.cursor_over(end, end))

    def finish_typing(self) -> None:
        """Takes the text that an input method is still composing, also from one that will not hand it in."""
        if self._composing:
            QGuiApplication.inputMethod().commit()
        if self._composing:
            event = QInputMethodEvent()
            event.setCommitString(self._composing)
            QGuiApplication.inputMethod().reset()
            self.inputMethodEvent(event)

    def insert(self, segment: Segment) -> None:
        self.finish_typing()
        self._edit([segment], self.textCursor())

    def replace(self, pieces: Iterable[Segment], selected: int | None = None) -> None:
        """Replaces everything as one step of undo, and selects one of the pieces."""
        self.finish_typing()
        cursor = self.textCursor()
        cursor.select(QTextCursor.SelectionType.Document)
        bounds = self._edit(list(pieces), cursor)
        if bounds and selected is not None:
            cursor.setPosition(bounds[selected])
            cursor.setPosition(bounds[selected + 1], QTextCursor.MoveMode.KeepAnchor)
            self.setTextCursor(cursor)

    def _edit(self, pieces: list[Segment], cursor: QTextCursor) -> list[int]:
        if self.isReadOnly():
            self.refused.emit(Segment.join(pieces).text)
            return []
        self.paused.emit()
        bounds = self._write(pieces, cursor)
        self.paused.emit()
        return bounds

    def _write(self, pieces: list[Segment], cursor: QTextCursor) -> list[int]:
        """In place of the cursor's selection. Returns the positions between which the pieces lie."""
        cursor.beginEditBlock()
        cursor.removeSelectedText()
        bounds = [cursor.position()]
        for piece in pieces:
            insert_segment(cursor, piece, self.palette())
            bounds.append(cursor.position())
        cursor.endEditBlock()
        self.setTextCursor(cursor)
        return bounds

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
        self._note_pause(event)
        if enter and modifiers == Qt.KeyboardModifier.ShiftModifier and not self.isReadOnly():
            self.insert(Segment("\n"))
        elif self.isReadOnly() and event.text() and event.text().isprintable() and not _is_command(event):
            self.refused.emit(event.text())
        elif event.matches(QKeySequence.StandardKey.MoveToStartOfDocument) and self.textCursor().atStart():
            self.jumped.emit(-1)
        elif event.matches(QKeySequence.StandardKey.MoveToEndOfDocument) and self.textCursor().atEnd():
            self.jumped.emit(1)
        elif modifiers:
            super().keyPressEvent(event)
        elif enter:
            self.entered.emit()
        elif key is Qt.Key.Key_Escape:
            self.escaped.emit()
        elif key in _STEPS and not self.textCursor().movePosition(_STEPS[key][0]):
            self.left.emit(_STEPS[key][1])
        elif key in (Qt.Key.Key_PageUp, Qt.Key.Key_PageDown):
            self.paged.emit(-1 if key is Qt.Key.Key_PageUp else 1)
        else:
            super().keyPressEvent(event)
        # The table below would take a key that nobody wanted for a search among its rows.
        event.accept()

    def _note_pause(self, event: QKeyEvent) -> None:
        """A step of undo is a word, a run of deletions, or what replaced a selection."""
        if event.key() in _MODIFIER_KEYS:
            return
        deleting = event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete)
        within_word = event.text().strip() and not _is_command(event)
        if deleting != self._deleting or not (deleting or within_word) or self.textCursor().hasSelection():
            self.paused.emit()
        self._deleting = deleting

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        if self._deleting or self.textCursor().hasSelection():
            self.paused.emit()
        self._deleting = False
        self._composing = "" if self.isReadOnly() else event.preeditString()
        super().inputMethodEvent(event)
        self.composed.emit()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.paused.emit()
        super().mousePressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.shows_hard_spaces:
            with QPainter(self.viewport()) as painter:
                draw_hard_spaces(painter, self.document(), self.palette())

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
