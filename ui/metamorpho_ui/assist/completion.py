"""Offers phrases under the cursor while the user types."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, QPoint, Qt
from PySide6.QtGui import QInputMethodEvent, QKeyEvent
from PySide6.QtWidgets import QFrame, QListWidget, QVBoxLayout, QWidget

from metamorpho_ui.assist.editing import replace_text
from metamorpho_ui.assist.proposals import Proposal, proposals
from metamorpho_ui.i18n import tr
from metamorpho_ui.views.editor import SegmentEditor
from metamorpho_ui.views.notice import plain_label

_LEAST_TYPED = 2
_PADDING_PX = 6
_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_STEPS = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}
_MODIFIERS = (Qt.Key.Key_Shift, Qt.Key.Key_Control, Qt.Key.Key_Alt, Qt.Key.Key_AltGr, Qt.Key.Key_Meta)


class CompletionPopup(QFrame):
    """A plain child widget. A pop-up window would grab the keyboard from the editor and its input method."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.list = QListWidget(self)
        self._hint = plain_label(tr("Tab inserts, Esc closes"), self)
        self._hint.setContentsMargins(_PADDING_PX, 2, _PADDING_PX, 2)
        self.list.setAccessibleName(tr("Completions"))
        self.list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.list.setFrameShape(QFrame.Shape.NoFrame)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFrameShape(QFrame.Shape.Box)
        self.setAutoFillBackground(True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.list)
        layout.addWidget(self._hint)
        self.hide()

    def offer(self, texts: Sequence[str], editor: SegmentEditor, area: QWidget) -> None:
        self.list.setFont(editor.font())
        self.list.clear()
        self.list.addItems(texts)
        self.list.setCurrentRow(0)
        hint, frame_px = self._hint.sizeHint(), 2 * self.frameWidth()
        width = min(max(self.list.sizeHintForColumn(0) + 2 * _PADDING_PX, hint.width()) + frame_px, area.width())
        height = len(texts) * self.list.sizeHintForRow(0) + hint.height() + frame_px
        line = editor.cursorRect().translated(editor.viewport().mapTo(area, QPoint()))
        below = line.bottom() + _PADDING_PX
        top = below if below + height <= area.height() else max(0, line.top() - _PADDING_PX - height)
        self.setFixedSize(width, height)
        self.move(max(0, min(line.left() - 4 * _PADDING_PX, area.width() - width)), top)
        self.show()
        self.raise_()


class Completer(QObject):
    """Only Tab takes a proposal that came unasked, so that keys typed without looking do what they always do."""

    def __init__(self, editor: SegmentEditor, area: QWidget) -> None:
        super().__init__(editor)
        self._editor = editor
        # A splitter would take a child widget for one of its panes.
        self._area = area.parentWidget() or area
        self.popup = CompletionPopup(self._area)
        self._phrases: Sequence[str] = ()
        self._proposals: list[Proposal] = []
        self._typing = False
        self._asked = False
        """The user opened the list or moved in it, so Enter is meant for it."""
        editor.installEventFilter(self)
        editor.viewport().installEventFilter(self)
        editor.edited.connect(self._follow)
        editor.cursorPositionChanged.connect(self._follow)
        editor.destroyed.connect(self.popup.deleteLater)
        self.popup.list.clicked.connect(self._accept)

    def set_phrases(self, phrases: Sequence[str]) -> None:
        """An open list stays as it is until the next key."""
        self._phrases = phrases

    def ask(self) -> bool:
        """Opens the list however little has been typed. False if it would be empty."""
        self._editor.setFocus()
        self._asked = True
        self._offer()
        return bool(self._proposals)

    def dismiss(self) -> None:
        self._typing = self._asked = False
        self._proposals = []
        self.popup.hide()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if isinstance(event, QKeyEvent) and kind is QEvent.Type.ShortcutOverride:
            if self._is_for_list(event):
                event.accept()
                return True
            # A command is about to run, or else the key press follows and says whether it is typing.
            self._typing = False
        elif isinstance(event, QKeyEvent) and kind is QEvent.Type.KeyPress:
            return self._press(event)
        elif isinstance(event, QInputMethodEvent):
            self.dismiss()
            self._typing = bool(event.commitString()) and not event.preeditString()
        elif kind in (QEvent.Type.FocusOut, QEvent.Type.MouseButtonPress, QEvent.Type.Hide, QEvent.Type.Wheel):
            self.dismiss()
        return False

    def _is_for_list(self, event: QKeyEvent) -> bool:
        if not self._proposals or event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier:
            return False
        key = Qt.Key(event.key())
        if key in _STEPS:
            return self._asked or len(self._proposals) > 1
        return key in (Qt.Key.Key_Tab, Qt.Key.Key_Escape) or (key in _ENTER and self._asked)

    def _press(self, event: QKeyEvent) -> bool:
        key = Qt.Key(event.key())
        if self._is_for_list(event):
            if key in _STEPS:
                self._asked = True
                self.popup.list.setCurrentRow((self.popup.list.currentRow() + _STEPS[key]) % len(self._proposals))
            elif key is Qt.Key.Key_Escape:
                self.dismiss()
            else:
                self._accept()
            return True
        if (event.text() and event.text().isprintable()) or (key is Qt.Key.Key_Backspace and self._proposals):
            self._typing = True
        elif key not in _MODIFIERS:
            self.dismiss()
        return False

    def _follow(self) -> None:
        if self._typing:
            self._offer()
        else:
            self.dismiss()

    def _offer(self) -> None:
        segment, offset = self._editor.segment(), self._editor.cursor_offset()
        within_word = offset and segment.text[offset - 1 : offset + 1].isalnum() and offset < len(segment.text)
        start = max((tag.position for tag in segment.tags if tag.position < offset), default=0)
        unfit = within_word or self._editor.isReadOnly() or self._editor.textCursor().hasSelection()
        # A list that the user has typed a whole word past is no longer the one that was asked for.
        self._asked &= not (self._typing and segment.text[offset - 1 : offset].isspace())
        least_typed = 0 if self._asked else _LEAST_TYPED
        self._proposals = [] if unfit else proposals(segment.text[start:offset], self._phrases, least_typed)
        if self._proposals:
            self.popup.offer([proposal.text for proposal in self._proposals], self._editor, self._area)
        else:
            self._asked = False
            self.popup.hide()

    def _accept(self) -> None:
        proposal, offset = self._proposals[self.popup.list.currentRow()], self._editor.cursor_offset()
        self.dismiss()
        replace_text(self._editor, offset - proposal.replaces, offset, proposal.text)
