"""A strip above the grid for reports and errors. Unlike a message box, it never takes the keys from the typist."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence, QPainter, QPaintEvent, QShortcut
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QSizePolicy, QWidget

from metamorpho_ui.i18n import tr
from metamorpho_ui.views.colours import wash


def plain_label(text: str, parent: QWidget, *, wrap: bool = False) -> QLabel:
    """A label that shows `<b>` as `<b>`. Qt's own guesses whether its text is HTML."""
    return QLabel(text, parent, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)


class Notice(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._hue = "blue"
        self._offers: dict[str, QPushButton] = {}
        self.label = plain_label("", self, wrap=True)
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.label.setAccessibleName(tr("Notice"))
        close = QPushButton(tr("Close"), self)
        QShortcut(QKeySequence(Qt.Key.Key_Escape), self).activated.connect(self.hide)
        close.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        close.clicked.connect(self.hide)
        self._row = layout = QHBoxLayout(self)
        layout.addWidget(self.label, stretch=1)
        layout.addWidget(close, alignment=Qt.AlignmentFlag.AlignTop)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        self.hide()

    def offer(self, mention: str, action: QAction) -> None:
        """Gives a button for the command to each notice that mentions it."""
        button = self._offers[mention] = QPushButton(action.iconText(), self)
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        button.clicked.connect(action.trigger)
        self._row.insertWidget(1, button, alignment=Qt.AlignmentFlag.AlignTop)

    def tell(self, text: str) -> None:
        self._show(text, "blue")

    def warn(self, text: str) -> None:
        self._show(f"⚠ {text}", "red")

    def _show(self, text: str, hue: str) -> None:
        self._hue = hue
        self.label.setText(text)
        for mention, button in self._offers.items():
            button.setVisible(mention in text)
        self.show()
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), wash(self._hue, self.palette(), 0.16))
