"""What the dialogs of this package share."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPushButton, QVBoxLayout, QWidget

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_ui.i18n import tr
from metamorpho_ui.messages import tr_message
from metamorpho_ui.views.notice import plain_label


class SettingsDialog(QDialog):
    """Each change takes effect at once, so there is only Close. One that is refused is explained above it."""

    def __init__(self, title: str, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.problem = plain_label("", self, wrap=True)
        self.problem.setAccessibleName(tr("Problem"))
        self.problem.hide()

    def attempt(self, change: Callable[[], object]) -> bool:
        self.problem.hide()
        try:
            change()
        except MetaMorphoError as error:
            self.problem.setText(f"⚠ {tr_message(str(error))}")
            self.problem.show()
            return False
        return True

    def button(self, label: str, handler: Callable[[], object]) -> QPushButton:
        button = QPushButton(label, self, autoDefault=False)
        button.clicked.connect(lambda: handler())
        return button

    def end_with_close(self, layout: QVBoxLayout) -> None:
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close, self)
        buttons.rejected.connect(self.reject)
        layout.addWidget(self.problem)
        layout.addWidget(buttons)
